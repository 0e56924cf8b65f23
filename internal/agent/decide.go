package agent

import (
	"context"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/policy"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/agent/wording"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// decide answers a turn and updates the moment's memory: it reads the Intent, plans moves, and words them.
func (c *Conversation) decide(ctx context.Context, desk booking.Desk, m *moment, before dialog.State, turn dialog.Turn) (Reply, error) {
	ix, today, number := m.edition.index, booking.DateOf(c.today), len(m.turns)-1
	writer := wording.Writer{Wording: c.agent.script.Wording, Index: ix, Today: today}
	setting := m.memory.Setting(today, number)
	setting.Analyse = func(text string) []semrep.Pair {
		alone, _ := c.newSession(m.edition, 0).Add(dialog.User, text) // A remark that yields no pairs is never removed by name.
		return alone.Pairs
	}
	if setting.Pending != "" {
		setting.Question = writer.Line(string(setting.Pending))
	}
	plan, err := policy.Decide(ctx, &m.memory.Memory, policy.Turn{
		Intent: intent.Read(ix, setting, before, turn),
		Before: intent.ReadNeeds(ix, before), After: intent.ReadNeeds(ix, turn.State),
		Dialog: c.options.ID, Number: number, Today: today,
		Index: ix, Desk: desk, Tasks: tasks{c, m, writer},
	})
	if err != nil {
		return Reply{}, err
	}
	return newReply(writer, plan), nil
}

// task is a stretch of the dialog with a state of its own: a second booking, or work on a stored one.
type task struct {
	// Start is its first turn. Seed is heard before that, and states the reservation that it concerns.
	Start int    `json:"start"`
	Seed  string `json:"seed,omitempty"`
}

// tasks is the policy.Tasks of a moment.
type tasks struct {
	c      *Conversation
	m      *moment
	writer wording.Writer
}

func (t tasks) Begin(start int, known booking.Request) (search.Needs, error) {
	return t.enter(task{start, t.writer.Seed(known)})
}

// longestSeed, in bytes, stops a seed from growing with each 同じ.
const longestSeed = 500

func (t tasks) Assume(known booking.Request) (search.Needs, error) {
	next := *t.m.memory.Task
	if seed := next.Seed + t.writer.Seed(known); len(seed) < longestSeed {
		next.Seed = seed
	}
	return t.enter(next)
}

func (t tasks) enter(next task) (search.Needs, error) {
	t.m.memory.Task = &next
	err := t.c.beginTask(t.m)
	return intent.ReadNeeds(t.m.edition.index, t.m.task.State()), err
}

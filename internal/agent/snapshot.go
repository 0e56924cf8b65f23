package agent

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/agent/policy"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/input/logs"
)

// Version 1 had no remarks: it made the note from the state's wishes.
const snapshotVersion = 2

// memory is the data of a Snapshot.
type memory struct {
	Task *task `json:"task,omitempty"`
	policy.Memory
}

// Snapshot returns what Resume needs besides the turns.
func (c *Conversation) Snapshot() booking.Snapshot {
	data, _ := json.Marshal(c.memory) // plain data, which cannot fail
	return booking.Snapshot{Version: snapshotVersion, Data: data}
}

// Resume goes on with a conversation from its options, its last Snapshot and the turns of its Log.
// It analyses the turns again and touches no store. A zero snapshot is that of a new conversation.
func (a *Agent) Resume(o Options, snapshot booking.Snapshot, turns []logs.Turn) (*Conversation, error) {
	if snapshot.Version > snapshotVersion {
		return nil, fmt.Errorf("the dialog's snapshot has version %d, newer than this okami reads (%d); upgrade okami", snapshot.Version, snapshotVersion)
	}
	var m memory
	if len(snapshot.Data) > 0 {
		if err := json.Unmarshal(snapshot.Data, &m); err != nil {
			return nil, fmt.Errorf("the dialog's snapshot is damaged: %w", err)
		}
	}
	if m.Task != nil && (m.Task.Start < 0 || m.Task.Start > len(turns)) {
		return nil, fmt.Errorf("the dialog's snapshot speaks of turn %d, but there are only %d", m.Task.Start, len(turns))
	}
	c := a.Start(o)
	c.today = c.dayOf(turns)
	var err error
	if c.moment, err = c.replay(c.edition, turns, m); err != nil {
		return nil, err
	}
	if snapshot.Version == 1 && a.script != nil {
		err = c.recoverRemarks()
	}
	return c, err
}

// recoverRemarks finds the sentences for the note in the turns of the task in hand.
func (c *Conversation) recoverRemarks() error {
	m, start := &c.memory, 0
	if m.Task != nil {
		start = m.Task.Start
	}
	if m.Held != nil {
		m.Remarks = note.Read(m.Held.Note)
	}
	session := c.newSession(c.edition, 0)
	for i, said := range c.turns {
		before := session.State()
		turn, err := hearTurn(session, said)
		if err != nil {
			return err
		}
		if i >= start && said.Speaker == logs.User {
			remarks := intent.Read(c.edition.index, intent.Setting{Turn: i}, before, turn).Remarks
			m.Remarks = append(m.Remarks, slices.DeleteFunc(remarks, func(r note.Remark) bool { return r.Kind == note.Asked })...)
		}
	}
	return nil
}

// replay rebuilds a moment's sessions from its turns.
func (c *Conversation) replay(e *edition, turns []logs.Turn, memory memory) (m moment, err error) {
	m = moment{edition: e, turns: slices.Clone(turns), memory: memory, session: c.newSession(e, c.options.Readings)}
	if err = hear(m.session, turns); err == nil && memory.Task != nil {
		err = c.beginTask(&m)
	}
	return m, err
}

// beginTask gives the moment a session that has heard the seed and the turns of the task in hand.
func (c *Conversation) beginTask(m *moment) error {
	m.task = c.newSession(m.edition, 0)
	m.task.SetToday(c.dayOf(m.turns[:m.memory.Task.Start]))
	if m.memory.Task.Seed != "" {
		if _, err := m.task.Add(dialog.User, m.memory.Task.Seed); err != nil {
			return err
		}
	}
	return hear(m.task, m.turns[m.memory.Task.Start:])
}

func hearTurn(session *dialog.Session, turn logs.Turn) (dialog.Turn, error) {
	session.SetToday(turn.Date)
	return session.Add(dialog.Speaker(turn.Speaker), turn.Text)
}

func hear(session *dialog.Session, turns []logs.Turn) error {
	for i, turn := range turns {
		if _, err := hearTurn(session, turn); err != nil {
			return fmt.Errorf("turn %d: %w", i, err)
		}
	}
	return nil
}

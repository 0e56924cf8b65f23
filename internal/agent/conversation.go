package agent

import (
	"context"
	"crypto/rand"
	"errors"
	"slices"
	"time"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/clock"
	"github.com/okami-dialog/okami/internal/input/logs"
)

// Options adjusts a Conversation.
type Options struct {
	// ID names the dialog; empty means a random one. With a turn's number it is the key that
	// makes a booking happen once, so no two dialogs on one store may share it.
	ID string
	// Today is the day on which the dialog begins; see SetToday. The zero value means the present day.
	Today time.Time
	// Readings is how many readings of each of the guest's sentences to explain.
	Readings int
}

// Errors of Undo.
var (
	ErrNothingToUndo = errors.New("there is no turn to undo")
	ErrUndoBooking   = errors.New("that turn stored a booking, which undo cannot take back; ask to change or cancel it")
)

const undoDepth = 50

// Conversation is one guest's dialog with the agent. It is not safe for concurrent use.
type Conversation struct {
	agent   *Agent
	options Options
	today   time.Time
	moment
	// earlier holds the moments that Undo can return to, and stored says that a booking precedes them.
	earlier []moment
	stored  bool
}

// moment is a conversation between two turns. Nothing that it points to is changed later.
type moment struct {
	edition *edition
	turns   []logs.Turn
	// session has heard every turn, as a replay of the log does.
	session *dialog.Session
	// task has heard only the seed of memory.Task and the turns since. It is nil during the first task.
	task   *dialog.Session
	memory memory
}

// Start begins a conversation.
func (a *Agent) Start(o Options) *Conversation {
	if o.ID == "" {
		o.ID = rand.Text()
	}
	o.Today = booking.DateOf(clock.OrToday(o.Today)).Time()
	c := &Conversation{agent: a, options: o, today: o.Today}
	c.edition = a.current.Load()
	c.session = c.newSession(c.edition, o.Readings)
	return c
}

func (c *Conversation) newSession(e *edition, readings int) *dialog.Session {
	return e.engine.NewSession(dialog.SessionOptions{ID: c.options.ID, Today: c.options.Today, Readings: readings})
}

// SetToday gives the day of the turns that follow. 明日 counts from it, and writes are checked against it.
func (c *Conversation) SetToday(day time.Time) { c.today = booking.DateOf(day).Time() }

// dayOf returns the day of the last of the dialog's turns given.
func (c *Conversation) dayOf(turns []logs.Turn) time.Time {
	for _, turn := range slices.Backward(turns) {
		if !turn.Date.IsZero() {
			return turn.Date
		}
	}
	return c.options.Today
}

// ID returns the dialog's ID.
func (c *Conversation) ID() string { return c.options.ID }

// Greeting returns words to show before the first turn. They are no turn of the dialog.
func (c *Conversation) Greeting() string {
	if c.agent.script == nil {
		return plainGreeting
	}
	return c.agent.script.Line("greeting")
}

// State returns what the guest has said or agreed to so far.
func (c *Conversation) State() dialog.State { return c.session.State() }

// Say takes the guest's next turn and answers it. After an error, such as dialog.ErrTooLong
// or a failure of the store, the conversation is as it was.
func (c *Conversation) Say(ctx context.Context, text string) (Reply, error) {
	return c.SayAt(ctx, c.agent.config.Store, text)
}

// SayAt is Say at a given desk: that of a booking.Dialogs.Append, or one from booking.LimitLookups.
func (c *Conversation) SayAt(ctx context.Context, desk booking.Desk, text string) (Reply, error) {
	latest, err := c.agent.refresh(ctx, desk)
	if err != nil {
		return Reply{}, err
	}
	next := c.moment
	if latest != next.edition {
		if next, err = c.replay(latest, next.turns, next.memory); err != nil {
			return Reply{}, err
		}
	}
	reply, err := c.exchange(ctx, desk, &next, text)
	if err != nil {
		return Reply{}, err
	}
	if reply.Booking != nil {
		c.earlier, c.stored = nil, true
	} else {
		if len(c.earlier) == undoDepth {
			c.earlier, c.stored = c.earlier[1:], false
		}
		c.earlier = append(slices.Clip(c.earlier), c.moment)
	}
	c.moment = next
	return reply, nil
}

// exchange moves a moment on by the guest's turn and the agent's.
func (c *Conversation) exchange(ctx context.Context, desk booking.Desk, m *moment, text string) (Reply, error) {
	before := m.working().State()
	said := logs.Turn{Speaker: logs.User, Text: text}
	if !c.today.Equal(c.dayOf(m.turns)) {
		said.Date = c.today
	}
	turn, working, err := m.add(said)
	if err != nil {
		return Reply{}, err
	}
	var reply Reply
	if c.agent.script == nil {
		reply = plainReply(before, turn)
	} else if reply, err = c.decide(ctx, desk, m, before, working); err != nil {
		return Reply{}, err
	}
	reply.Turn = turn
	if runes := []rune(reply.Text); len(runes) > dialog.MaxTurnLength {
		reply.Text = string(runes[:dialog.MaxTurnLength])
	}
	reply.AgentTurn, _, err = m.add(logs.Turn{Speaker: logs.Agent, Text: reply.Text})
	return reply, err
}

// working returns the session whose state is that of the task in hand.
func (m *moment) working() *dialog.Session {
	if m.task != nil {
		return m.task
	}
	return m.session
}

// add returns a turn's meaning in the whole dialog, and in the task in hand.
func (m *moment) add(said logs.Turn) (whole, working dialog.Turn, err error) {
	m.session = m.session.Clone()
	if whole, err = hearTurn(m.session, said); err != nil {
		return whole, whole, err
	}
	m.turns = append(slices.Clip(m.turns), said)
	if m.task == nil {
		return whole, whole, nil
	}
	m.task = m.task.Clone()
	working, err = hearTurn(m.task, said)
	return whole, working, err
}

// Undo takes back the last turn and its reply. It fails with ErrNothingToUndo or ErrUndoBooking.
func (c *Conversation) Undo() error {
	last := len(c.earlier) - 1
	switch {
	case last >= 0:
		c.moment, c.earlier = c.earlier[last], c.earlier[:last]
		return nil
	case c.stored:
		return ErrUndoBooking
	}
	return ErrNothingToUndo
}

// Reset starts a new dialog, under a new ID. Reservations stay.
func (c *Conversation) Reset() {
	options := c.options
	options.ID, options.Today = "", c.today
	*c = *c.agent.Start(options)
}

// Clone returns an independent conversation at the same point. It costs next to nothing.
func (c *Conversation) Clone() *Conversation {
	clone := *c
	return &clone
}

// Log returns the turns so far, which `okami replay` reads back to the same states.
func (c *Conversation) Log() logs.Dialog {
	return logs.Dialog{ID: c.options.ID, Date: c.options.Today, Turns: slices.Clone(c.turns)}
}

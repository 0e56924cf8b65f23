// Package policy decides what the agent does next. It sees a turn's Intent, the needs and the
// catalog, never a pair or any wording, and yields a plan of moves.
package policy

import (
	"cmp"
	"context"
	"slices"

	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// Turn is all that a decision rests on.
type Turn struct {
	Intent intent.Intent
	// Before and After are the needs until the turn, and with it.
	Before, After search.Needs
	// Dialog and Number name the turn.
	Dialog string
	Number int
	Today  booking.Date
	Index  *search.Index
	Desk   booking.Desk
	Tasks  Tasks
}

// Tasks gives a stretch of the dialog a state of its own: a second booking, or work on a stored one.
type Tasks interface {
	// Begin starts a task at a turn, from what is set in known, and returns its needs.
	Begin(start int, known booking.Request) (search.Needs, error)
	// Assume adds to what the task in hand started from.
	Assume(known booking.Request) (search.Needs, error)
}

// decision is the work of answering one turn.
type decision struct {
	*Memory
	ctx  context.Context
	turn Turn
	ix   *search.Index
	in   intent.Intent

	// pending is the question that the turn responds to.
	pending move.Question
	// needs and before are those of the Turn, without what was only asked about.
	needs, before search.Needs
	// thrifty is set while the guest wishes for something cheap.
	thrifty bool
	// newGuest is set if the turn changed the name, the phone number or the time of arrival.
	newGuest bool
	// oddPhone is set if the turn's phone number was doubted, and otherPhone if it replaced an earlier one.
	oddPhone, otherPhone bool
	// kept holds the remarks that the turn added to the note.
	kept []note.Remark
	// picked is set if the turn chose a lodging. Proposed is the offer that it may have meant to choose.
	picked   bool
	proposed *booking.Hotel
	// noted is set if the turn told the agent something, and understood once it has had any effect.
	noted, understood bool
	free              map[booking.Stay]booking.Availability

	plan move.Plan
	// err is the store's first failure, which voids the decision.
	err error
}

// Decide answers a turn and updates the memory. After an error the memory is not to be used.
func Decide(ctx context.Context, m *Memory, turn Turn) (move.Plan, error) {
	d := &decision{Memory: m, ctx: ctx, turn: turn, ix: turn.Index, in: turn.Intent, pending: m.Question, free: map[booking.Stay]booking.Availability{}}
	d.Question, d.Waiting, d.CanPassOn = "", false, false
	d.takeGuest()
	d.takeNeeds(turn.Before, turn.After)
	if !d.callStaff() && !d.steer() && !d.manage() {
		d.advance()
	} else {
		d.keepAside()
	}
	d.giveUpUnderstanding()
	if !d.plan.Missed && d.understood {
		d.Misses, d.Missed = 0, ""
	}
	if d.plan.Question = d.Question; d.Question.Awaits() == move.Choice {
		d.plan.Offers = d.offered()
	}
	return d.plan, d.err
}

// advance moves a booking, or a change to one, as far as the turn allows. A step that returns true has ended the reply.
func (d *decision) advance() {
	d.Paused = false
	if d.confirm() {
		return
	}
	d.takeOver()
	d.takeRemarks()
	answered := d.answer()
	d.pick(answered)
	if d.clarify() {
		return
	}
	d.acknowledge()
	d.tellKept()
	switch {
	case d.askAllergy(), !answered && d.reopen(), d.gather(), d.Chosen != nil && d.reconsider():
	case d.Chosen == nil:
		d.offer()
	default:
		d.complete()
	}
}

func (d *decision) add(m move.Move) { d.plan.Moves = append(d.plan.Moves, m) }

func (d *decision) say(n move.Notice) { d.add(move.Tell{Notice: n}) }

func (d *decision) tell(n move.Notice, about move.About) { d.add(move.Tell{Notice: n, About: about}) }

// silent reports whether the reply is still empty.
func (d *decision) silent() bool { return len(d.plan.Moves) == 0 }

func (d *decision) ask(q move.Question) { d.askAbout(q, move.About{}) }

// askAbout ends the reply with a question. If the turn had no effect it says so, and rephrases.
func (d *decision) askAbout(q move.Question, about move.About) {
	// A fact that is still missing after a turn that gave no other is asked for in new words.
	forFact := slices.Contains([]move.Awaited{move.Area, move.Date, move.Nights, move.Party, move.Name}, q.Awaits()) && q != move.AskDay
	if d.Repeats++; q != d.pending || d.understood && !(forFact && d.silent()) {
		d.Repeats = 0
	}
	d.react()
	d.Question = q
	d.add(move.Ask{Question: q, Repeats: d.Repeats, About: about})
}

// react acknowledges the turn or admits that it was not understood, if nothing has been said to it yet.
func (d *decision) react() {
	switch {
	case !d.silent():
	case d.noted:
		d.say(move.Noted)
	case !d.understood:
		d.miss()
	}
}

func (d *decision) miss() {
	d.add(move.Miss{Repeats: d.Misses})
	d.plan.Missed = true
	d.Misses++
}

func (d *decision) fail(err error) { d.err = cmp.Or(d.err, err) }

func (d *decision) search() search.Search {
	return search.Search{Index: d.ix, Needs: d.needs, Area: d.Area, Thrifty: d.thrifty, Free: d.availability}
}

// availability reads the store once a turn. The rooms of the reservation in hand count as free.
func (d *decision) availability(stay booking.Stay) booking.Availability {
	if free, ok := d.free[stay]; ok {
		return free
	}
	except := ""
	if d.Held != nil {
		except = d.Held.Number
	}
	free, err := d.turn.Desk.Availability(d.ctx, stay, except)
	d.fail(err)
	d.free[stay] = free
	return free
}

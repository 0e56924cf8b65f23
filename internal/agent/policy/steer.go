package policy

import (
	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/search"
)

// begun reports whether the task had any fact or choice before the turn.
func (d *decision) begun() bool { return d.before.Slots != search.Slots{} || d.Chosen != nil }

// underWay reports whether a booking or a change has been begun and not stored.
func (d *decision) underWay() bool {
	if d.Held != nil {
		return d.ReadBack != nil || d.pending != ""
	}
	return d.Errand != "" || !d.Paused && (d.begun() || d.pending != "")
}

// idle reports whether the turn has neither told nor asked anything.
func (d *decision) idle() bool { return !d.understood && !d.in.Asks }

// steer handles a turn that is about the conversation itself, and reports whether that was all of it.
func (d *decision) steer() bool {
	switch steer := d.in.Steer; {
	case steer == intent.Restart && d.Held == nil:
		d.beginTask(d.turn.Number, nil)
		d.say(move.StartOver)
		return false
	case d.quits():
		d.quit()
	case steer == intent.Wait && d.sameSlots() && !d.newGuest && len(d.newWishes().Foreground()) == 0:
		d.say(move.TakeYourTime)
		d.Question, d.Waiting, d.understood = d.pending, true, true
	case steer == intent.Repeat && !d.understood:
		return d.repeat()
	case steer == intent.Resume && d.idle():
		d.understood = true
		return false
	case steer == intent.Nod && d.idle() && d.Held == nil:
		d.say(move.AnythingElse)
	default:
		return d.returnCourtesy()
	}
	return true
}

// quits reports whether the guest gives up what is under way, rather than changes it.
func (d *decision) quits() bool {
	unstored := d.Held == nil && d.Errand == "" && d.before.Slots != search.Slots{}
	steer := d.in.Steer
	return (steer == intent.Quit || steer == intent.Restart || steer == intent.CallOff && unstored) &&
		d.underWay() && d.sameSlots() && len(d.newWishes()) == 0 && len(d.pointedAt()) == 0
}

func (d *decision) quit() {
	switch {
	case d.Held != nil:
		d.keepHeld()
		return
	case d.Errand != "":
		d.say(move.ErrandDropped)
	default:
		d.say(move.GivenUp)
	}
	d.Paused, d.ReadBack, d.Errand, d.Searched, d.understood = true, nil, "", "", true
}

// repeat forgets what was shown, which has it shown again.
func (d *decision) repeat() bool {
	d.understood, d.in, d.ReadBack = true, intent.Intent{}, nil
	if offered := d.offered(); d.pending.Awaits() == move.Choice && len(offered) > 0 {
		d.present(offered)
		return true
	}
	return false
}

func (d *decision) returnCourtesy() bool {
	switch courtesy := d.in.Courtesy; {
	case courtesy == intent.Farewell && d.idle():
		if d.Held == nil && d.underWay() {
			d.say(move.NotBooked)
		}
		d.say(move.Goodbye)
		d.Paused, d.ReadBack, d.Searched, d.understood = d.Held == nil, nil, "", true
		return true
	case courtesy == intent.Thanks && d.idle() && d.pending == "":
		d.say(move.Welcome)
		d.understood = true
		return true
	case courtesy == intent.Hello:
		d.say(move.Hello)
		d.understood = true
	}
	return false
}

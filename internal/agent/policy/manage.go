package policy

import (
	"errors"
	"slices"

	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// manage handles what concerns a stored reservation, and reports whether the reply is complete.
func (d *decision) manage() bool {
	number := d.in.Number
	if d.Held != nil && (number == "" || number == d.Held.Number) {
		return d.manageHeld()
	}
	if e := d.errand(); e != "" && (d.Errand == "" || e != intent.LookUp) {
		if d.Errand == "" {
			d.ErrandStart, d.LostNumber = d.turn.Number, d.in.Lost
		}
		d.understood, d.Errand = d.understood || d.Errand != e, e
	}
	if d.Errand == "" {
		return false
	}
	if number != "" {
		d.Number, d.understood = number, true
	}
	return d.identify()
}

// errand returns what the turn wants of a reservation made earlier, or "".
func (d *decision) errand() intent.Errand {
	// While a booking is being made, 変更 and キャンセル speak of that one.
	if d.begun() && !d.Paused && d.Errand == "" && d.in.Number == "" && !d.in.Recalls {
		return ""
	}
	switch e := d.in.Errand; {
	case e == intent.Mention && d.sameNeeds():
		return intent.LookUp
	case e == intent.Mention || e == intent.Another:
		return ""
	default:
		return e
	}
}

// identify asks for a reservation's number and name.
func (d *decision) identify() bool {
	in := d.in
	if in.Asks && !d.understood && d.pending != "" && in.Errand != intent.LookUp && !in.Told.Mentioned.Has(intent.Name) {
		d.understood = true
		d.say(move.FindFirst)
	}
	switch {
	case d.pending.Awaits() == move.Number && !d.understood && (in.Answer == intent.Refusal || d.Misses > 0 || d.LostNumber):
		d.say(move.NoNumber)
		d.beginNextTask(nil)
		d.handOver(booking.LostNumber, in.Words, "")
	case d.pending != "" && in.Errand == intent.Another:
		d.beginTask(d.turn.Number, nil)
		return false
	case d.Number == "" && d.pending != move.AskNumber:
		d.say(move.Noted)
		d.ask(move.AskNumber)
	case d.Number != "" && d.Guest.Name == "":
		d.ask(move.AskName)
	case d.Number == "" || !d.understood:
		d.ask(move.AskNumber)
	default:
		return d.find()
	}
	return true
}

// find looks the reservation up, and begins the errand.
func (d *decision) find() bool {
	r, err := d.turn.Desk.Find(d.ctx, d.Number, d.Guest.Name)
	if errors.Is(err, booking.ErrNotFound) {
		d.say(move.NotFound)
		d.pending = ""
		d.ask(move.AskNumberAgain)
		return true
	}
	errand := d.Errand
	if err == nil && (errand != intent.LookUp || r.Status == booking.Cancelled) {
		err = r.CheckOpen(d.turn.Today)
	}
	if err != nil {
		d.refuse(err)
		return true
	}
	// Remarks from before the errand belong to another booking.
	said := slices.DeleteFunc(slices.Clone(d.Remarks), func(r note.Remark) bool { return r.Turn < d.ErrandStart })
	if errand == intent.Change {
		// What the guest has already said of the change counts from the reservation.
		d.beginTask(d.ErrandStart, &r)
		d.Remarks = append(d.Remarks, said...)
	} else {
		d.beginNextTask(&r)
	}
	d.before = search.Needs{Slots: search.Slots{Request: r.Request, Area: d.needs.Area}}
	if errand == intent.Change && (!d.heldUnchanged() || note.Write(d.Remarks) != r.Note) {
		return false
	}
	d.say(move.Found)
	if errand == intent.LookUp && d.addsToNote(said) {
		return false
	}
	d.show(r)
	switch errand {
	case intent.Cancel:
		d.askCancel()
	case intent.Change:
		d.ask(move.AskCorrection)
	default:
		d.say(move.AnythingElse)
	}
	return true
}

// addsToNote turns a lookup into a change of the note, if a need or a refusal came with it.
func (d *decision) addsToNote(earlier []note.Remark) bool {
	d.in.Remarks = slices.Concat(earlier, d.in.Remarks)
	if d.keep(firm); !d.noteUnstored() {
		return false
	}
	d.in = intent.Intent{}
	return true
}

// refuse says why a reservation cannot be reached, and lets go of it.
func (d *decision) refuse(err error) {
	switch {
	case errors.Is(err, booking.ErrCancelled):
		d.say(move.IsCancelled)
	case errors.Is(err, booking.ErrStayBegun):
		d.say(move.StayBegun)
	case errors.Is(err, booking.ErrTooManyLookups):
		d.say(move.TooManyLookups)
	case errors.Is(err, booking.ErrNotFound):
		d.say(move.NotFound)
	default:
		d.fail(err)
	}
	d.beginNextTask(nil)
}

func (d *decision) manageHeld() bool {
	in, closed := d.in, d.Held.CheckOpen(d.turn.Today)
	unchanged := d.heldUnchanged() && !d.newGuest
	cancels := in.Errand == intent.Cancel && d.sameSlots()
	switch {
	case d.pending == move.AskCancel && unchanged && !in.Corrects:
		d.settleCancellation()
	case in.Errand == intent.Another:
		d.beginTask(d.turn.Number, nil)
		d.say(move.Another)
		return false
	case closed != nil && (cancels || !unchanged || len(in.Remarks) > 0 && !in.Asks):
		d.refuse(closed)
	case cancels:
		d.beginNextTask(d.Held)
		d.say(move.Found)
		d.show(*d.Held)
		d.askCancel()
	case in.Errand == intent.LookUp && unchanged && d.ReadBack == nil:
		if d.addsToNote(nil) {
			return false
		}
		d.understood = true
		d.tell(move.FoundNumber, move.About{Number: d.Held.Number})
		d.show(*d.Held)
	case d.declinesChange():
		d.keepHeld()
	default:
		return false
	}
	return true
}

// declinesChange reports a no to a change that puts nothing in its place.
func (d *decision) declinesChange() bool {
	return d.refused(move.AskChange) && d.sameNeeds() && !d.newGuest && !d.in.Asks && !d.in.Told.Mentioned.Has(intent.Essentials)
}

func (d *decision) askCancel() {
	if d.Held.Cancellation != "" {
		d.tell(move.CancellationTerms, move.About{Terms: d.Held.Cancellation})
	}
	d.ask(move.AskCancel)
}

func (d *decision) settleCancellation() {
	switch a := d.in.Answer; {
	case a == intent.Consent:
		r, err := d.turn.Desk.Cancel(d.ctx, d.Held.Number, d.Held.Name, d.turn.Today)
		if err != nil {
			d.refuse(err)
			return
		}
		d.tell(move.Cancelled, move.About{Number: r.Number})
		d.plan.Stored = &r
		d.beginNextTask(nil)
	case !d.in.Asks && (a == intent.Refusal || a == intent.Doubt || a == intent.HedgedYes):
		d.keepHeld()
	default:
		d.answer()
		d.understood = d.understood || d.in.Content != intent.Empty
		d.ask(move.AskCancel)
	}
}

// keepHeld drops a change or a cancellation that was not confirmed.
func (d *decision) keepHeld() {
	d.say(move.Kept)
	d.beginNextTask(d.Held)
}

// restWithHeld answers a turn that leaves the reservation in hand as it is.
func (d *decision) restWithHeld() {
	in := d.in
	d.ReadBack = nil
	switch {
	case d.Unanswered == in.Words && in.Asks:
		d.say(move.CanPassOn)
		d.CanPassOn = true
	case in.Told.Given.Has(intent.Essentials) || !d.sameNeeds():
		d.say(move.SameAsBooked)
	case in.Corrects:
		d.agreeAndAsk(move.AskCorrection)
	case !d.silent():
	case in.Answer == intent.Refusal || in.Answer.Agrees() || in.Courtesy != 0 || in.Content == intent.Empty:
		d.understood = true
		d.say(move.Goodbye)
	case in.Content == intent.Substantial:
		d.understood = true
		d.say(move.AskTheHotel)
		d.Unanswered = in.Words
	default:
		d.understood, d.noted = false, false
		d.react()
		d.say(move.Help)
	}
}

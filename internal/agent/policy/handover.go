package policy

import (
	"strings"

	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/booking"
)

// mostMisses is how many turns in a row may be misunderstood before the staff take over.
const mostMisses = 2

// callStaff handles a call for the staff, or the contact for one, and reports whether the reply is complete.
func (d *decision) callStaff() bool {
	switch in := d.in; {
	case in.Contact == intent.ByPhone && d.oddPhone:
		d.askContact()
	case in.Contact != 0 && d.Handover != nil:
		d.takeContact(in.Words)
		d.keep(firm)
		d.understood, d.in = true, intent.Intent{}
		return !d.noteUnstored() && (!d.begun() || d.Paused || d.Held != nil)
	case d.pending == move.AskContact && (in.Answer == intent.Refusal || in.Steer == intent.Quit):
		d.say(move.NoContact)
	case in.Staff == intent.PassOn:
		d.handOver(booking.Unanswered, d.Unanswered, d.pending)
	case in.Staff == intent.Person:
		d.handOver(booking.AskedForPerson, in.Words, d.pending)
	case d.otherPhone && d.Handover != nil:
		d.takeContact(d.phoneContact())
		return d.pending == "" && d.Held == nil && d.sameNeeds() && in.Errand == "" && !in.Asks
	default:
		return false
	}
	d.understood = true
	if d.keep(firm); d.Question == move.AskContact || !d.noteUnstored() {
		return true
	}
	// The guest may leave now, so the change to the note is read back at once.
	d.in, d.Question, d.Waiting = intent.Intent{}, "", false
	return false
}

// handOver stores a request for the staff at once, since the guest may leave, and asks for a contact if there is none.
// Otherwise the pending question stands.
func (d *decision) handOver(reason booking.Reason, words string, pending move.Question) {
	h := booking.Handover{Reason: reason, Words: words}
	if d.Guest.Phone != "" {
		h.Contact = d.phoneContact()
	} else if d.Handover != nil {
		h.Contact = d.Handover.Contact
	}
	d.Handover, d.Unanswered = &h, ""
	d.storeHandover()
	d.say(move.HandedOver)
	if h.Contact == "" {
		d.askContact()
		return
	}
	d.say(move.StaffWillCall)
	d.Question, d.Waiting = pending, true
}

func (d *decision) phoneContact() string {
	return strings.TrimSpace(d.Guest.Name + " " + d.Guest.Phone)
}

func (d *decision) askContact() {
	d.Repeats, d.Question = 0, move.AskContact
	d.add(move.Ask{Question: move.AskContact})
}

// takeContact stores the last request again, with a new contact.
func (d *decision) takeContact(contact string) {
	d.Handover = &booking.Handover{Reason: d.Handover.Reason, Words: d.Handover.Words, Contact: contact}
	d.storeHandover()
	d.say(move.ContactTaken)
}

func (d *decision) storeHandover() {
	h := *d.Handover
	h.Dialog, h.Turn = d.turn.Dialog, d.turn.Number
	if h.Name, h.Booking = d.Guest.Name, d.Number; d.Held != nil {
		h.Booking = d.Held.Number
	}
	d.fail(d.turn.Desk.HandOver(d.ctx, h))
	d.plan.Handover = &h
}

// giveUpUnderstanding replaces a reply that is the second miss in a row, once in a dialog.
func (d *decision) giveUpUnderstanding() {
	if !d.plan.Missed {
		return
	}
	words := strings.TrimSpace(d.Missed + "\n" + d.in.Words)
	if d.Missed = d.in.Words; d.Misses == mostMisses && d.Handover == nil {
		d.plan.Moves = []move.Move{move.Miss{Repeats: d.Misses - 1}}
		if len(d.kept) > 0 {
			d.ReadBack = nil // It changed, and is not shown.
		}
		d.handOver(booking.Misunderstood, words, d.Question)
	}
}

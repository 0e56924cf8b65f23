package policy

import (
	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// beginNextTask starts a task with the reply, so that the guest's turn is no part of it.
func (d *decision) beginNextTask(held *booking.Reservation) { d.beginTask(d.turn.Number+1, held) }

// beginTask starts a task at a turn, and reads the needs again in its terms. Held is the reservation that it concerns, or nil.
func (d *decision) beginTask(start int, held *booking.Reservation) {
	last := d.Last
	if d.Held != nil {
		last = &d.Held.Order
	}
	*d.Memory = Memory{Last: last, Held: held, Guest: booking.Guest{Name: d.Guest.Name, Phone: d.Guest.Phone}, AskedPhone: d.AskedPhone, Handover: d.Handover}
	var known booking.Request
	if held != nil {
		d.Guest, d.Chosen, d.Area = held.Guest, &held.Choice, held.Prefecture
		d.AskedPhone, d.AskedChildren, d.Remarks = true, true, note.Read(held.Note)
		// The number of rooms was the guest's wish only if fewer would have done.
		known = booking.Request{Stay: held.Stay, Party: held.Party}
		if fewest, err := d.ix.Catalog.Quote(held.Choice, known); err == nil && fewest.Rooms < held.Rooms {
			known.Rooms = held.Rooms
		}
	}
	needs, err := d.turn.Tasks.Begin(start, known)
	d.fail(err)
	clear(d.free)
	d.pending, d.understood = "", true
	d.takeNeeds(search.Needs{}, needs)
}

// takeOver gives a second booking the party, the date or the lodging of the first, if the guest asks for the same.
func (d *decision) takeOver() {
	if d.Last == nil || d.Held != nil {
		return
	}
	var known booking.Request
	if d.in.Same.Has(intent.Party) {
		known.Party = d.Last.Party
	}
	if d.in.Same.Has(intent.Date) && d.needs.CheckIn == 0 {
		known.CheckIn = d.Last.CheckIn
	}
	if known != (booking.Request{}) {
		needs, err := d.turn.Tasks.Assume(known)
		d.fail(err)
		d.needs, d.understood = d.wanted(needs), true
	}
	if hotel := d.ix.Catalog.Hotel(d.Last.HotelID); hotel != nil && d.in.Same.Has(intent.Lodging) {
		d.Dropped = &d.Last.Choice
		d.choose(hotel)
	}
}

package policy

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// complete asks for the guest's name and phone number, and then reads the order back.
func (d *decision) complete() {
	order, ok := d.order()
	if !ok {
		d.Chosen, d.Searched = nil, ""
		d.offer()
		return
	}
	d.Chosen = &order.Choice
	if errors.Is(d.Guest.Check(), booking.ErrTooLong) {
		d.say(move.NameTooLong)
		d.Guest.Name, d.Guest.Phone = "", ""
	}
	switch {
	case d.Guest.Name == "":
		d.ask(move.AskName)
	case d.Guest.Phone == "" && (!d.AskedPhone || d.pending == move.AskPhone && d.in.Asks):
		d.AskedPhone = true
		d.ask(move.AskPhone)
	case d.Held != nil && order == d.Held.Order:
		d.restWithHeld()
	default:
		d.readBack(order)
	}
}

func (d *decision) readBack(order booking.Order) {
	if d.AskedPhone = true; d.pending == move.AskPhone && d.Guest.Phone == "" && d.silent() && !d.noted {
		d.say(move.WithoutPhone)
	}
	q, opening := move.AskBook, move.ReadBack
	if d.Held != nil {
		q, opening = move.AskChange, move.ReadBackChange
	}
	if d.ReadBack != nil && *d.ReadBack == order && (d.pending == q || d.pending == move.AskCorrection) {
		d.confirmAgain(q)
		return
	}
	d.ReadBack, d.understood, d.pending = &order, true, ""
	d.react()
	d.say(opening)
	var r booking.Reservation
	if quote, err := d.ix.Catalog.Quote(order.Choice, order.Request); err == nil {
		r.Fill(quote, order.Guest)
	} else if d.Held != nil {
		r = *d.Held
	}
	r.Order = order
	d.show(r)
	d.ask(q)
}

// confirmAgain follows a turn that neither confirmed the order nor changed it.
func (d *decision) confirmAgain(q move.Question) {
	in := d.in
	declines := d.pending == q && (in.Answer == intent.Refusal || in.Answer == intent.Doubt)
	if !in.Asks && (in.Corrects || declines) {
		if d.understood = true; d.pending == q && d.Held == nil {
			d.say(move.NotBooked)
		}
		d.ask(move.AskCorrection)
		return
	}
	d.understood = d.understood || in.Content != intent.Empty || in.Answer.Yes()
	if c, ok := d.settle(); ok {
		for _, w := range d.newWishes().Foreground() {
			if !w.Refused && d.ix.Meets(c.Quote, w) {
				d.tellFeature(w, c)
			}
		}
	}
	if d.react(); in.Answer.Yes() && d.silent() {
		d.say(move.SayYes)
	}
	d.Question = q
	d.add(move.AskAgain{Question: q, Hotel: d.hotelOf(*d.ReadBack), Order: *d.ReadBack})
}

// heldUnchanged reports whether there is a reservation in hand and the needs are still just that.
func (d *decision) heldUnchanged() bool {
	r, n := d.Held, d.needs
	return r != nil && d.Chosen != nil && *d.Chosen == r.Choice && n.Stay == r.Stay && n.Party == r.Party &&
		cmp.Or(n.Rooms, r.Rooms) == r.Rooms && n.Meals.Missed(r.Meals) == 0 && len(d.newWishes()) == 0
}

// order returns what a yes would store.
func (d *decision) order() (booking.Order, bool) {
	c, ok := d.settle()
	guest := d.Guest
	guest.Note = d.note(c.Quote)
	// What leaves the stay alone keeps its price, whatever the catalog now says.
	if r := d.Held; d.heldUnchanged() || r != nil && ok && c.Choice() == r.Choice && c.Request == r.Request {
		order := r.Order
		order.Guest = guest
		return order, true
	}
	if !ok {
		return booking.Order{}, false
	}
	return c.Order(guest), true
}

// hotelOf returns an order's hotel. Only that of a stored reservation can have left the catalog.
func (d *decision) hotelOf(o booking.Order) *booking.Hotel {
	if hotel := d.ix.Catalog.Hotel(o.HotelID); hotel != nil {
		return hotel
	}
	return &booking.Hotel{ID: o.HotelID, Name: d.Held.HotelName, Prefecture: d.Held.Prefecture}
}

func (d *decision) show(r booking.Reservation) {
	summary := move.Summary{Reservation: r, Hotel: d.hotelOf(r.Order)}
	if d.Held != nil {
		summary.Was = ifNew(d.Held.Total, r.Total)
	}
	d.add(summary)
	if last := summary.Hotel.LastCheckIn; last != "" && pastMidnight(r.ArrivalTime) > pastMidnight(last) {
		d.tell(move.LateArrival, move.About{Terms: last})
	}
}

// pastMidnight writes the small hours as a hotel does: 01:00 is 25:00.
func pastMidnight(clock string) string {
	if clock != "" && clock < "06:00" {
		return fmt.Sprintf("%d%s", 24+int(clock[1]-'0'), clock[2:])
	}
	return clock
}

// changesNothing reports whether the turn leaves the order that was read back as it is.
// What a yes takes over from the read-back itself is no change.
func (d *decision) changesNothing() bool {
	o := d.ReadBack
	elsewhere := slices.ContainsFunc(d.pointedAt(), func(h *booking.Hotel) bool { return h.ID != o.HotelID })
	if d.needs.Stay != o.Stay || d.needs.Party != o.Party || d.newGuest || elsewhere {
		return false
	}
	q, err := d.ix.Catalog.Quote(o.Choice, o.Request)
	if err != nil {
		return len(d.newWishes()) == 0
	}
	return d.satisfies(q, d.in.Provisos)
}

func (d *decision) satisfies(q booking.Quote, v intent.Provisos) bool {
	n := d.needs
	unmet := []bool{
		v.Wishes.Any(func(w search.Wish) bool {
			// はい、その旅館で only points at the lodging.
			points := d.ix.Is(w.Concept, "lodging") && !w.Refused && (w.Background || d.ix.Meets(q, w))
			return !points && !d.before.Wishes.Has(w)
		}),
		slices.ContainsFunc(v.Areas, func(area string) bool { return area == "" || !d.ix.In(q.Hotel, area) }),
		slices.ContainsFunc(v.Days, func(day booking.Date) bool { return day != q.CheckIn }),
		v.Budget && n.Budget < d.ReadBack.Total,
		v.Rooms && n.Rooms != q.Rooms,
		v.Meals && n.Meals.Missed(q.Plan.Meals) > 0,
	}
	return !slices.Contains(unmet, true)
}

// confirm stores the order that was read back if the turn is a clear yes to it, and reports whether that ends the reply.
func (d *decision) confirm() bool {
	asked := d.pending == move.AskBook || d.pending == move.AskChange
	if !asked || d.ReadBack == nil || d.in.Answer != intent.Consent || !d.changesNothing() {
		return false
	}
	// Words of a yes that were not understood are no reason to doubt it, and none to lose them.
	order := *d.ReadBack
	if d.keep(func(r note.Remark) bool { return r.Kind == note.Unread }); len(d.kept) > 0 {
		order.Note = note.Write(append(note.Read(order.Note), d.kept...))
	}
	d.understood = true
	switch r, done, err := d.store(order); {
	case err == nil:
		d.tell(done, move.About{Number: r.Number})
		d.plan.Stored = &r
		d.beginNextTask(&r)
	case slices.ContainsFunc(overtaken, func(e error) bool { return errors.Is(err, e) }):
		d.say(move.JustTaken)
		d.ReadBack, d.pending = nil, ""
		return false
	default:
		d.refuse(err)
	}
	return true
}

func (d *decision) store(order booking.Order) (booking.Reservation, move.Notice, error) {
	t := d.turn
	if d.Held != nil {
		r, err := t.Desk.Change(d.ctx, d.Held.Number, d.Held.Name, order, t.Today)
		return r, move.Changed, err
	}
	r, err := t.Desk.Book(d.ctx, order, t.Today, d.key())
	return r, move.Booked, err
}

// key makes what a turn stores happen once, however often the turn is played.
func (d *decision) key() string { return fmt.Sprintf("%s/%d", d.turn.Dialog, d.turn.Number) }

// overtaken are the failures that another guest or an import can cause between a read-back and its yes.
var overtaken = []error{booking.ErrSoldOut, booking.ErrPriceChanged, booking.ErrNotInCatalog, booking.ErrNotOnSale, booking.ErrTooFewRooms, booking.ErrPastDate}

package agent

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// mostNotes keeps a note within what the store takes, and a read-back short.
const (
	mostNotes      = 20
	mostNoteLength = 40
)

// complete asks for the guest's name and phone number, and then reads the order back.
func (s *step) complete() {
	h := s.heard
	order, ok := s.order()
	if !ok {
		s.Chosen, s.Searched = nil, ""
		s.offer()
		return
	}
	s.Chosen = &order.Choice
	if errors.Is(s.Guest.Check(), booking.ErrTooLong) {
		s.say("name_too_long")
		s.Guest.Name, s.Guest.Phone = "", ""
	}
	switch {
	case s.Guest.Name == "":
		s.ask(askName)
		return
	case s.Guest.Phone == "" && (!s.AskedPhone || s.pending == askPhone && h.asks):
		s.AskedPhone = true
		s.ask(askPhone)
		return
	case s.Held != nil && order == s.Held.Order:
		s.restWithHeld()
		return
	}
	if s.AskedPhone = true; s.pending == askPhone && s.Guest.Phone == "" && s.text.Len() == 0 && !s.noted {
		s.say("without_phone")
	}
	q, opening := askBook, "read_back"
	if s.Held != nil {
		q, opening = askChange, "read_back_change"
	}
	if s.ReadBack != nil && *s.ReadBack == order && (s.pending == q || s.pending == askCorrection) {
		s.confirmAgain(q)
		return
	}
	s.ReadBack, s.understood, s.pending = &order, true, ""
	s.sayNoted()
	s.say(opening)
	s.sayOrder(order)
	s.ask(q)
}

// confirmAgain follows a turn that neither confirmed the order nor changed it.
func (s *step) confirmAgain(q question) {
	h, order := s.heard, *s.ReadBack
	if !h.asks && (h.says("change") || s.pending == q && (h.refuses() || h.says("doubt") && !h.says("assent"))) {
		if s.understood = true; s.pending == q && s.Held == nil {
			s.say("not_booked")
		}
		s.ask(askCorrection)
		return
	}
	s.understood = s.understood || len(h.pairs) > 0 || h.answer == "yes"
	if c, ok := s.settle(); ok {
		for _, w := range s.needs.since(s.before) {
			if !w.refused && !w.background && s.meets(c.Quote, w) {
				s.say("about_one", "hotel", c.Hotel.Name, "fact", s.featureFact(w, c))
			}
		}
	}
	s.sayNoted()
	s.admitMiss()
	if h.answer == "yes" && s.text.Len() == 0 {
		s.say("say_yes")
	}
	s.endLine()
	s.Question = q
	hotel := s.hotelOf(order)
	s.say(string(q)+"_again", "hotel", hotel.Name, "place", s.placeText(hotel), "stay", s.stayText(order.Stay), "party", s.partyText(order.Party), "name", order.Name)
}

// heldUnchanged reports whether there is a reservation in hand and the needs are still just that.
func (s *step) heldUnchanged() bool {
	r := s.Held
	return r != nil && s.Chosen != nil && *s.Chosen == r.Choice && s.needs.Stay == r.Stay && s.needs.Party == r.Party &&
		cmp.Or(s.needs.Rooms, r.Rooms) == r.Rooms && s.needs.mealsMissed(r.Meals) == 0 && len(s.needs.since(s.before)) == 0
}

// order returns what a yes would store.
func (s *step) order() (booking.Order, bool) {
	c, ok := s.settle()
	guest := s.Guest
	var notes []string
	if s.Held != nil && s.Held.Note != "" {
		notes = strings.Split(s.Held.Note, s.line("comma"))
	}
	for _, word := range wishWords(slices.DeleteFunc(slices.Clone(s.needs.wishes), func(w wish) bool { return !ok || !s.noteworthy(c, w) })) {
		if runes := []rune(word); !slices.Contains(notes, word) && len(notes) < mostNotes {
			notes = append(notes, string(runes[:min(len(runes), mostNoteLength)]))
		}
	}
	if len(s.Ages) > 0 && s.needs.Children > 0 && !slices.Contains(notes, s.agesText()) {
		notes = append(notes, s.agesText())
	}
	guest.Note = s.list(notes)
	// What leaves the stay alone keeps its price, whatever the catalog now says.
	if r := s.Held; s.heldUnchanged() || r != nil && ok && c.Choice() == r.Choice && c.Request == r.Request {
		order := r.Order
		order.Guest = guest
		return order, true
	}
	if !ok {
		return booking.Order{}, false
	}
	return c.Order(guest), true
}

// noteworthy reports whether the hotel should hear of a wish: the catalog does not confirm it, or it is a service to have ready.
func (s *step) noteworthy(c candidate, w wish) bool {
	return !w.refused && s.isAny(w.concept, s.wishes["to_prepare"]) || !w.background && !s.is(w.concept, "lodging") && !s.meets(c.Quote, w)
}

// hotelOf returns an order's hotel. Only that of a stored reservation can have left the catalog.
func (s *step) hotelOf(o booking.Order) *booking.Hotel {
	if hotel := s.edition.catalog.Hotel(o.HotelID); hotel != nil {
		return hotel
	}
	return &booking.Hotel{ID: o.HotelID, Name: s.Held.HotelName, Prefecture: s.Held.Prefecture}
}

func (s *step) sayOrder(o booking.Order) {
	r := booking.Reservation{Order: o}
	if q, err := s.edition.catalog.Quote(o.Choice, o.Request); err == nil {
		r.Fill(q, o.Guest)
		r.Order = o
	} else if s.Held != nil {
		r = *s.Held
		r.Order = o
	}
	s.sayReservation(&r)
}

func (s *step) sayReservation(r *booking.Reservation) {
	hotel := s.hotelOf(r.Order)
	s.sayApart(s.line("summary_hotel", "hotel", r.HotelName, "place", s.placeText(hotel), "room", s.roomText(r.RoomName, r.Rooms), "plan", r.PlanName))
	s.sayApart(s.line("summary_stay", "stay", s.stayText(r.Stay), "party", s.partyText(r.Party)))
	switch total := s.yen(r.Total); {
	case s.Held != nil && s.Held.Total != r.Total:
		s.sayApart(s.line("summary_total_change", "total", total, "before", s.yen(s.Held.Total)))
	case hotel.Fees != "":
		s.sayApart(s.line("summary_total_fees", "total", total, "fees", hotel.Fees))
	default:
		s.sayApart(s.line("summary_total", "total", total))
	}
	if r.Phone != "" {
		s.sayApart(s.line("summary_name_phone", "name", r.Name, "phone", r.Phone))
	} else {
		s.sayApart(s.line("summary_name", "name", r.Name))
	}
	if r.ArrivalTime != "" {
		s.sayApart(s.line("summary_arrival", "time", r.ArrivalTime))
	}
	if r.Note != "" {
		s.sayApart(s.line("summary_note", "note", r.Note))
	}
	if r.Fictional {
		s.sayApart(s.line("fictional"))
	}
	if hotel.LastCheckIn != "" && pastMidnight(r.ArrivalTime) > pastMidnight(hotel.LastCheckIn) {
		s.say("late_arrival", "until", hotel.LastCheckIn)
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
func (s *step) changesNothing() bool {
	n, o := s.needs, s.ReadBack
	if n.Stay != o.Stay || n.Party != o.Party || s.newGuest {
		return false
	}
	if pointed := s.pointedAt(); len(pointed) > 1 || len(pointed) == 1 && pointed[0].ID != o.HotelID {
		return false
	}
	q, err := s.edition.catalog.Quote(o.Choice, o.Request)
	if err != nil {
		return len(n.since(s.before)) == 0
	}
	return !s.heard.any(func(p semrep.Pair) bool {
		w, isWish := s.readWish(p)
		switch {
		case isWish && p.Class != "":
			// はい、その旅館で only points at the lodging.
			return !s.before.has(w) && !(s.is(w.concept, "lodging") && !w.refused && (w.background || s.meets(q, w)))
		case s.isAny(p.Attribute, s.parts["area"]):
			return !s.edition.hotelIn(q.Hotel, s.hierarchy.Find(p.Value.Concept))
		case s.isAny(p.Attribute, s.parts["budget"]):
			return n.budget < o.Total
		case s.isAny(p.Attribute, s.parts["rooms"]):
			return n.Rooms != o.Rooms
		case p.Value.Date != nil:
			day, exact := p.Value.Date.Time()
			return !exact || booking.DateOf(day) != o.CheckIn
		}
		return s.mentions(p, s.facts["meals"]) && n.mealsMissed(q.Plan.Meals) > 0
	})
}

// confirmed stores the order that was read back if the turn is a clear yes to it, and reports whether it did.
func (s *step) confirmed() bool {
	allowed := map[question]string{askBook: "reserve", askChange: "change"}[s.pending]
	if allowed == "" || s.ReadBack == nil || !s.heard.clearYes(allowed) || !s.changesNothing() {
		return false
	}
	var r booking.Reservation
	var err error
	done := "booked"
	if s.Held == nil {
		r, err = s.desk.Book(s.ctx, *s.ReadBack, s.today, fmt.Sprintf("%s/%d", s.c.options.ID, s.thisTurn()))
	} else {
		done = "changed"
		r, err = s.desk.Change(s.ctx, s.Held.Number, s.Held.Name, *s.ReadBack, s.today)
	}
	s.understood = true
	switch {
	case err == nil:
		s.say(done, "number", r.Number)
		s.report(r)
		s.beginTask(s.nextTurn(), &r)
	case slices.ContainsFunc(overtaken, func(e error) bool { return errors.Is(err, e) }):
		s.say("just_taken")
		s.ReadBack, s.pending = nil, ""
		return false
	default:
		s.refuse(err)
	}
	return true
}

// overtaken are the failures that another guest or an import can cause between a read-back and its yes.
var overtaken = []error{booking.ErrSoldOut, booking.ErrPriceChanged, booking.ErrNotInCatalog, booking.ErrNotOnSale, booking.ErrTooFewRooms, booking.ErrPastDate}

func (s *step) report(r booking.Reservation) {
	s.reply.Booking = &Booking{
		ID: r.Number, Status: r.Status, Prefecture: s.word(r.Prefecture), CheckIn: r.CheckIn.String(), Nights: r.Nights,
		Adults: r.Adults, Children: r.Children, Name: r.Name,
		Hotel: r.HotelName, Room: r.RoomName, Rooms: r.Rooms, Plan: r.PlanName, Total: r.Total, Note: r.Note, Fictional: r.Fictional,
	}
}

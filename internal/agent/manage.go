package agent

import (
	"cmp"
	"errors"
	"strconv"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// manage handles what concerns a stored reservation, and reports whether the reply is complete.
func (s *step) manage() bool {
	number := s.heard.number()
	if s.Held != nil && (number == "" || number == s.Held.Number) {
		return s.manageHeld()
	}
	if e := s.errandHeard(number != ""); e != "" {
		if s.Errand == "" {
			s.ErrandStart = s.thisTurn()
		}
		if s.Errand == "" || e != toLookUp {
			s.understood = s.understood || s.Errand != e
			s.Errand = e
		}
	}
	if s.Errand == "" {
		return false
	}
	if number != "" {
		s.Number, s.understood = number, true
	}
	return s.find()
}

// errandHeard returns what the turn wants of a reservation made earlier, or "".
func (s *step) errandHeard(numbered bool) errand {
	h := s.heard
	// While a booking is being made, 変更 and キャンセル speak of that one.
	earlier := numbered || s.Errand != "" || s.Paused || s.before.slots == slots{} && s.Chosen == nil
	details := h.gives("area") && !numbered && s.Errand == ""
	if s.Last != nil && h.recallsBooking() {
		earlier, details = true, false
	}
	switch {
	case earlier && !details && h.says("cancel") && !h.any(func(p semrep.Pair) bool { return p.Value.Asked }):
		return toCancel
	case earlier && !details && h.says("change") && (numbered || h.says("reserve") || s.Errand != "" || !h.asks && (h.only("change") || h.aboutAnyPart() && !h.gives("party"))):
		return toChange
	case earlier && s.pending == "" && h.denies("attend") && h.only("attend", "greet"):
		return toCancel
	case numbered || earlier && h.says("look_up"),
		earlier && s.Errand == "" && s.needs.equal(s.before) && h.says("formerly") && h.names("reserve"): // 先日予約した者ですが
		return toLookUp
	}
	return ""
}

// find asks for a reservation's number and name, and looks it up.
func (s *step) find() bool {
	h := s.heard
	if h.asks && !s.understood && s.pending != "" && !h.says("look_up") && !h.about("name") {
		s.understood = true
		s.say("find_first")
	}
	switch {
	case awaited[s.pending] == AsksNumber && !s.understood && (h.says("unknown") || h.refuses() || s.Misses > 0 || h.any(func(p semrep.Pair) bool { return p.Negated })):
		s.say("no_number")
		s.beginTask(s.nextTurn(), nil)
		return true
	case s.pending != "" && s.thisTurn() > s.ErrandStart && h.number() == "" && !h.says("change") && !h.says("cancel") && !h.says("look_up") && (h.says("another") && h.says("reserve") || h.gives("area") && awaited[s.pending] == AsksNumber):
		s.beginTask(s.thisTurn(), nil)
		return false
	case s.Number == "":
		if s.pending != askNumber {
			s.say("noted")
		}
		s.ask(askNumber)
		return true
	case s.Guest.Name == "":
		s.ask(askName)
		return true
	case !s.understood:
		s.ask(askNumber)
		return true
	}
	r, err := s.desk.Find(s.ctx, s.Number, s.Guest.Name)
	if errors.Is(err, booking.ErrNotFound) {
		s.say("not_found")
		s.pending = ""
		s.ask(askNumberAgain)
		return true
	}
	if err == nil && (s.Errand != toLookUp || r.Status == booking.Cancelled) {
		err = r.CheckOpen(s.today)
	}
	if err != nil {
		s.refuse(err)
		return true
	}
	errand, start := s.Errand, s.nextTurn()
	if errand == toChange {
		// What the guest has already said of the change counts from the reservation.
		start = s.ErrandStart
	}
	s.beginTask(start, &r)
	s.before = needs{slots: slots{Request: r.Request, area: s.needs.area}}
	if errand == toChange && !s.heldUnchanged() {
		return false
	}
	s.say("found")
	s.sayReservation(&r)
	switch errand {
	case toCancel:
		s.askCancel()
	case toChange:
		s.ask(askCorrection)
	default:
		s.say("anything_else")
	}
	return true
}

// refuse says why a reservation cannot be reached, and lets go of it.
func (s *step) refuse(err error) {
	switch {
	case errors.Is(err, booking.ErrCancelled):
		s.say("is_cancelled")
	case errors.Is(err, booking.ErrStayBegun):
		s.say("stay_begun")
	case errors.Is(err, booking.ErrTooManyLookups):
		s.say("too_many_lookups")
	case errors.Is(err, booking.ErrNotFound):
		s.say("not_found")
	default:
		s.err = cmp.Or(s.err, err)
	}
	s.beginTask(s.nextTurn(), nil)
}

func (s *step) manageHeld() bool {
	h := s.heard
	unchanged := s.heldUnchanged() && !s.newGuest
	switch {
	case s.pending == askCancel && unchanged && h.clearYes("cancel") && !h.denies("cancel"):
		s.cancel()
	case s.pending == askCancel && unchanged && !h.asks && !h.says("change") && (h.refuses() || h.denies("cancel") || h.says("doubt")):
		s.keepHeld()
	case s.pending == askCancel && unchanged && !h.says("change"):
		s.answer()
		s.understood = s.understood || len(h.pairs) > 0
		s.ask(askCancel)
	case s.wantsAnotherBooking():
		s.beginTask(s.thisTurn(), nil)
		s.say("another")
		return false
	case h.says("cancel") && s.needs.slots == s.before.slots && !h.any(func(p semrep.Pair) bool { return p.Value.Asked || p.Mood == semrep.Condition }):
		if err := s.Held.CheckOpen(s.today); err != nil {
			s.refuse(err)
			return true
		}
		s.beginTask(s.nextTurn(), s.Held)
		s.say("found")
		s.sayReservation(s.Held)
		s.askCancel()
	case unchanged && s.ReadBack == nil && (h.says("look_up") || h.number() != "") && !h.says("change"):
		s.understood = true
		s.say("found_number", "number", s.Held.Number)
		s.sayReservation(s.Held)
	case !unchanged && s.Held.CheckOpen(s.today) != nil:
		s.refuse(s.Held.CheckOpen(s.today))
	case s.pending == askChange && s.needs.equal(s.before) && !s.newGuest && h.refuses() && !h.asks && !h.aboutAnyPart():
		s.keepHeld()
	default:
		return false
	}
	return true
}

// wantsAnotherBooking reports whether the guest has turned from the reservation in hand to a new one.
func (s *step) wantsAnotherBooking() bool {
	h := s.heard
	if h.says("change") || h.says("cancel") || h.says("look_up") || s.pending != "" && !(h.says("reserve") && h.says("another")) {
		return false
	}
	oneMore := h.any(func(p semrep.Pair) bool {
		q := p.Value.Quantity
		return q != nil && q.Change && (q.Unit == "item" || q.Unit == "piece") || p.Focus == semrep.Also && (p.Value.Date != nil || s.isAny(p.Attribute, s.parts["area"]))
	})
	hotel := s.edition.catalog.Hotel(s.Held.HotelID)
	elsewhere := h.gives("area") && s.needs.area != "" && (hotel == nil || !s.edition.hotelIn(hotel, s.hierarchy.Find(s.needs.area)))
	return oneMore || elsewhere && !h.says("doubt") || h.says("reserve") && (h.says("another") || h.gives("date") && s.needs.CheckIn != s.Held.CheckIn || h.gives("area"))
}

func (s *step) askCancel() {
	if s.Held.Cancellation != "" {
		s.say("cancellation_terms", "terms", s.Held.Cancellation)
	}
	s.ask(askCancel)
}

func (s *step) cancel() {
	r, err := s.desk.Cancel(s.ctx, s.Held.Number, s.Held.Name, s.today)
	if err != nil {
		s.refuse(err)
		return
	}
	s.say("cancelled", "number", r.Number)
	s.report(r)
	s.beginTask(s.nextTurn(), nil)
}

// keepHeld drops a change or a cancellation that was not confirmed.
func (s *step) keepHeld() {
	s.say("kept")
	s.beginTask(s.nextTurn(), s.Held)
}

// restWithHeld answers a turn that leaves the reservation in hand as it is.
func (s *step) restWithHeld() {
	h := s.heard
	s.ReadBack = nil
	switch {
	case h.says("change") && s.needs.equal(s.before) && !h.givesAnyPart():
		s.understood = true
		s.say("noted")
		s.ask(askCorrection)
	case h.givesAnyPart() || !s.needs.equal(s.before):
		s.say("same_as_booked")
	case s.text.Len() > 0:
	case h.refuses() || h.answer == "yes" || h.says("assent") || h.says("greet") || h.says("thank") || len(h.pairs) == 0:
		s.understood = true
		s.say("goodbye")
	case h.any(func(p semrep.Pair) bool {
		return !p.Value.Guessed && p.Value.Concept != "" && !h.valueIs(p, "affirming")
	}):
		s.understood = true
		s.say("ask_the_hotel")
	default:
		s.understood = false
		s.admitMiss()
		s.say("help")
	}
}

// longestSeed, in bytes, stops a seed from growing with each 同じ.
const longestSeed = 500

// takeOver gives a second booking the party, the date or the lodging of the first, if the guest asks for the same.
func (s *step) takeOver() {
	h := s.heard
	if s.Last == nil || s.Task == nil || s.Held != nil || !h.says("same") {
		return
	}
	seed := s.Task.Seed
	if h.about("party") || awaited[s.pending] == AsksParty && !h.says("day") {
		seed += s.line("seed_party", "adults", strconv.Itoa(s.Last.Adults), "children", strconv.Itoa(s.Last.Children))
	}
	if year, month, day := s.Last.CheckIn.Time().Date(); s.needs.CheckIn == 0 && (h.about("date") || h.says("day")) {
		seed += s.line("seed_date", "year", strconv.Itoa(year), "month", strconv.Itoa(int(month)), "day", strconv.Itoa(day))
	}
	if seed != s.Task.Seed && len(seed) < longestSeed {
		s.Task = &task{s.Task.Start, seed}
		s.err = cmp.Or(s.err, s.c.beginTask(s.moment))
		s.needs, s.understood = s.readNeeds(s.moment.task.State()), true
	}
	if hotel := s.edition.catalog.Hotel(s.Last.HotelID); hotel != nil && (h.names("lodging") || s.pending == askArea && !h.aboutAnyPart()) {
		s.Dropped = &s.Last.Choice
		s.choose(hotel)
	}
}

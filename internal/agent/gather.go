package agent

import (
	"errors"
	"slices"
	"strconv"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// acknowledge echoes what the turn changed, unless a read-back is about to.
func (s *step) acknowledge() {
	h, n, was := s.heard, s.needs, s.before
	for _, p := range h.pairs {
		if p.Value.Guessed && !p.Negated && p.Mood != semrep.Past && s.is(p.Value.Concept, "lodging") && s.Chosen == nil && len(s.Offers) == 0 {
			s.say("unknown_hotel", "word", p.Value.Text)
			s.understood = true
			break
		}
	}
	restates := slices.ContainsFunc([]string{"area", "date", "nights", "party"}, h.gives) && awaited[s.pending] != AsksDate
	if s.pending == "" || restates || h.says("greet") || h.says("thank") || h.names("stay") && s.Chosen == nil && len(s.Offers) == 0 {
		s.understood = s.understood || restates || h.any(func(p semrep.Pair) bool { return !p.Value.Guessed && p.Value.Concept != "" })
	}
	s.noted = !n.equal(was) || s.newGuest || s.picked
	// A wish that is said again is understood, though it changes nothing.
	s.noted = s.noted || s.text.Len() == 0 && !h.asks && h.any(func(p semrep.Pair) bool {
		w, ok := s.readWish(p)
		return ok && p.Class != "" && n.has(w)
	})
	s.understood = s.understood || s.noted
	if s.Chosen != nil && s.Guest.Name != "" && s.AskedPhone && n.complete(s.today) {
		return
	}
	var facts []string
	if s.picked {
		facts = append(facts, s.edition.catalog.Hotel(s.Chosen.HotelID).Name)
	}
	if n.area != was.area && s.Area != "" && len(s.hotelsIn(s.widestArea())) > 0 {
		facts = append(facts, s.areaText())
	}
	stay := n.Stay
	if stay.CheckIn == was.CheckIn || stay.CheckIn < s.today {
		stay.CheckIn = 0
	}
	if stay.Nights == was.Nights || stay.Nights > booking.MaxNights {
		stay.Nights = 0
	}
	facts = append(facts, s.stayText(stay))
	if n.Party != was.Party && n.Party.Check() == nil && !s.childrenUncounted() {
		facts = append(facts, s.partyText(n.Party))
	}
	if n.Rooms != was.Rooms && n.Rooms > 0 {
		facts = append(facts, s.line("rooms", "n", strconv.Itoa(n.Rooms)))
	}
	if n.breakfast != was.breakfast || n.dinner != was.dinner {
		facts = append(facts, s.mealsText())
	}
	if n.budget != was.budget && n.budget > 0 && h.gives("budget") {
		facts = append(facts, s.line("budget_in_all", "yen", s.yen(n.budget)))
	}
	if text := s.list(facts); text != "" && (h.givesRange("nights") || h.givesRange("party")) {
		s.say("echo_for_now", "facts", text)
	} else if text != "" {
		s.say("echo", "facts", text)
	}
	news := slices.DeleteFunc(n.since(was), func(w wish) bool { return w.background })
	if len(news) > 0 && (s.Chosen != nil || !n.complete(s.today) || s.lacksArea()) {
		s.say("echo_wishes", "wishes", s.quoted(wishWords(news)))
	}
}

// reopen asks anew for a part that the guest calls wrong without giving its value: 日付を変えたい.
func (s *step) reopen() bool {
	h := s.heard
	if !s.needs.equal(s.before) || s.newGuest || !(h.says("change") || h.refuses() && (s.ReadBack != nil || h.says("dissent")) || s.pending == askCorrection) {
		return false
	}
	for _, part := range []struct {
		name string
		ask  question
	}{{"date", askDate}, {"nights", askNights}, {"party", askParty}, {"area", askArea}, {"name", askName}, {"phone", askPhone}} {
		if h.about(part.name) && !h.gives(part.name) && s.pending != part.ask {
			s.understood = true
			s.say("noted")
			s.ask(part.ask)
			return true
		}
	}
	if h.names("children") && !h.gives("party") && s.pending != askChildren && s.needs.hasAdults {
		s.understood = true
		s.say("noted")
		s.ask(askChildren)
		return true
	}
	return false
}

// gather asks for the first thing that a search lacks, and reports whether there was one.
func (s *step) gather() bool {
	s.notePeriod()
	// What cannot be booked is answered at once, whatever else is missing.
	if q := s.object(); q != "" {
		s.understood = true
		s.ask(q)
		return true
	}
	switch n := s.needs; {
	case s.Chosen == nil && s.gatherArea():
	case n.CheckIn == 0:
		s.gatherDate()
	case !n.hasNights && s.pending == askNights && s.heard.indifferent():
		s.understood = true
		s.ask(proposeNights)
	case !n.hasNights:
		s.understood = s.understood || s.pending == proposeNights && s.heard.refuses()
		s.ask(askNights)
	case !n.hasAdults && (n.hasChildren || n.hasGuests):
		s.ask(askAdults)
	case !n.hasAdults:
		if s.pending == askParty && s.heard.indifferent() {
			s.understood = true
			s.say("rough_party")
		}
		s.ask(askParty)
	case s.childrenUncounted():
		s.AskedChildren = true
		if s.heard.names("adults") {
			s.ask(askChildren)
		} else {
			s.ask(askBreakdown)
		}
	case s.pending == askBreakdown && !n.hasChildren && n.Adults < s.before.Adults:
		s.ask(askChildren)
	default:
		s.understood = s.understood || s.pending == askChildren || s.pending == askBreakdown
		return false
	}
	return true
}

// childrenUncounted reports whether children have come up with no figure for them, or a family with a bare head count.
func (s *step) childrenUncounted() bool {
	n := s.needs
	return !s.AskedChildren && !n.hasChildren && slices.ContainsFunc(n.wishes, func(w wish) bool {
		return !w.refused && (s.is(w.concept, "children") || s.is(w.concept, "family") && n.Adults > 2 && s.BareCount)
	})
}

// object says why no hotel could take the stay or the party, and returns what to ask again.
func (s *step) object() question {
	n := s.needs
	switch party := n.Party.Check(); {
	case s.heard.any(func(p semrep.Pair) bool { return p.Value.Date != nil && p.Value.Date.Impossible && !p.Negated }):
		s.say("no_such_date")
		return askDate
	case n.CheckIn != 0 && n.CheckIn < s.today:
		s.say("past_date")
		return askDate
	case n.CheckIn != 0 && errors.Is(n.Stay.Check(s.today), booking.ErrNoDate):
		s.say("no_such_date")
		return askDate
	case n.hasNights && n.Nights < 1 || s.heard.givesZero("nights") || s.pending == askNights && !n.hasNights && s.heard.says("day_trip"):
		s.say("no_nights")
		return askNights
	case n.Nights > booking.MaxNights:
		s.say("too_many_nights", "n", strconv.Itoa(booking.MaxNights))
		return askNights
	case !n.hasAdults && !n.hasChildren && s.heard.givesZero("party"):
		s.say("no_guests")
	case !n.hasAdults || party == nil:
		return ""
	case errors.Is(party, booking.ErrNoAdult):
		s.say("no_adult")
		return askAdults
	case errors.Is(party, booking.ErrTooManyGuests):
		s.say("too_many_guests", "n", strconv.Itoa(booking.MaxGuests))
	default:
		s.say("no_guests")
	}
	return askParty
}

// lacksArea reports whether the area is still to be asked, which it never is of a catalog within one prefecture.
func (s *step) lacksArea() bool {
	hotels := s.edition.catalog.Hotels
	return s.Area == "" && slices.ContainsFunc(hotels, func(h booking.Hotel) bool { return h.Prefecture != hotels[0].Prefecture })
}

func (s *step) gatherArea() bool {
	switch {
	case s.Area != "" && len(s.hotelsIn(s.widestArea())) == 0:
		s.say("no_hotels", "area", s.word(s.Area))
		s.suggestAreas()
		s.Area = ""
	case !s.lacksArea():
		return false
	case s.pending == askArea && s.heard.indifferent() && s.Suggested:
		s.understood = true
		s.ask(proposeArea, "area", s.likelyAreas()[0])
		return true
	case s.pending == askArea && s.heard.indifferent() || s.pending == proposeArea && s.heard.refuses() || s.heard.names("anywhere"):
		s.suggestAreas()
	default:
		for _, p := range s.heard.pairs {
			if s.isAny(p.Attribute, s.parts["area"]) && !p.Negated && !p.Value.Asked && (p.Value.Guessed || p.Value.Concept == "") {
				s.say("unknown_place", "word", p.Value.Text)
				break
			}
		}
	}
	s.ask(askArea)
	return true
}

func (s *step) suggestAreas() {
	s.understood, s.Suggested = true, true
	if areas := s.likelyAreas(); len(areas) > 0 {
		s.say("hotels_in", "areas", s.list(areas))
	}
}

// likelyAreas words a few prefectures that have hotels: those nearest the area, and those that meet most wishes.
func (s *step) likelyAreas() []string {
	hotels := s.hotelsIn("")
	for _, whole := range s.hierarchy.Wholes(s.hierarchy.Find(s.Area)) {
		if near := s.hotelsIn(s.hierarchy.Name(whole)); len(near) > 0 {
			hotels = near
			break
		}
	}
	points := map[string]int{}
	var prefectures []string
	for _, hotel := range hotels {
		word := s.word(hotel.Prefecture)
		if points[word]++; points[word] == 1 {
			prefectures = append(prefectures, word)
		}
		for _, w := range s.needs.wishes {
			points[word] += w.weight * rank(!w.refused && s.has(hotel, nil, w.features))
		}
	}
	slices.SortStableFunc(prefectures, func(a, b string) int { return points[b] - points[a] })
	return prefectures[:min(len(prefectures), mostOffers)]
}

package agent

import (
	"errors"
	"slices"
	"strconv"
	"time"

	"github.com/okami-dialog/okami/concepts"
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
	s.understood = s.understood || s.pending == "" && len(h.pairs) == 0
	if s.Chosen != nil && s.Guest.Name != "" && s.AskedPhone && n.complete(s.today) {
		return
	}
	var facts []string
	if s.picked {
		facts = append(facts, s.edition.catalog.Hotel(s.Chosen.HotelID).Name)
	}
	if n.area != was.area && s.Area != "" && len(s.hotelsIn(s.widestArea())) > 0 {
		facts = append(facts, s.word(s.Area))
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
	if text := s.list(facts); text != "" {
		s.say("echo", "facts", text)
	}
	news := slices.DeleteFunc(n.since(was), func(w wish) bool { return w.background })
	if len(news) > 0 && (s.Chosen != nil || !n.complete(s.today) || s.lacksArea()) {
		s.say("echo_wishes", "wishes", s.quoted(wishWords(news)))
	}
}

// clarify asks which was meant, if a word or a sentence has two readings that lead different ways.
func (s *step) clarify() bool {
	if s.pending == askPlace {
		s.settlePlace()
	}
	for _, p := range s.heard.pairs {
		if len(p.Value.Rivals) == 0 || p.Negated || !s.isAny(p.Attribute, s.parts["area"]) || s.pending == askPlace {
			continue
		}
		places := append([]string{p.Value.Concept}, p.Value.Rivals...)
		if within := s.narrowed(places); len(within) > 0 {
			places = within
		}
		s.Rivals = nil
		var readings []string
		for _, place := range places {
			if word := s.word(s.prefectureOf(place)); word != "" && !slices.Contains(readings, word) {
				s.Rivals, readings = append(s.Rivals, place), append(readings, word)
			}
		}
		if len(readings) > 1 {
			s.Area, s.understood = "", true
			s.ask(askPlace, "word", p.Value.Text, "readings", s.list(readings))
			return true
		}
		s.Area = places[0]
	}
	s.Rivals = nil
	if best, rival := s.closeReadings(); best != "" && s.pending != askReading {
		s.understood = true
		s.ask(askReading, "readings", s.quoted([]string{best})+s.line("and")+s.quoted([]string{rival}))
		return true
	}
	return false
}

// narrowed returns the places that lie in an area named beside them, or before them: 札幌の北区.
func (s *step) narrowed(places []string) []string {
	areas := []string{s.before.area}
	for _, p := range s.heard.pairs {
		if !p.Negated && len(p.Value.Rivals) == 0 && p.Mood != semrep.Past && s.hierarchy.Proper(s.hierarchy.Find(p.Value.Concept)) {
			areas = append(areas, p.Value.Concept)
		}
	}
	for _, area := range slices.Backward(areas) {
		within := slices.DeleteFunc(slices.Clone(places), func(place string) bool {
			return !s.hierarchy.PartOf(s.hierarchy.Find(place), s.hierarchy.Find(area))
		})
		if len(within) > 0 {
			return within
		}
	}
	return nil
}

// settlePlace takes the answer to which of several places of one name was meant.
func (s *step) settlePlace() {
	for _, n := range s.heard.positions(len(s.Rivals), true) {
		if n <= len(s.Rivals) {
			s.Area, s.understood = s.Rivals[n-1], true
		}
	}
	for _, p := range s.heard.pairs {
		for _, place := range s.Rivals {
			if !p.Negated && s.hierarchy.PartOf(s.hierarchy.Find(place), s.hierarchy.Find(p.Value.Concept)) {
				s.Area, s.understood = place, true
			}
		}
	}
}

// closeReadings words two readings of the same words that would book different things.
func (s *step) closeReadings() (best, rival string) {
	for _, r := range s.heard.rivals {
		for _, p := range s.heard.pairs {
			if p.Class == "" || p.Value.Text != r.Value.Text || isQuestion(p) {
				continue
			}
			// A total beside its parts is booked as neither: 大人2人と子供2人で計4人.
			if q, n := p.Value.Quantity, s.needs; q != nil && (!slices.Contains([]int{n.Adults, n.Children, n.Nights, n.Rooms}, int(q.Amount)) || n.hasAdults && n.hasChildren) {
				continue
			}
			if best, rival = s.readingText(p), s.readingText(r); best != "" && rival != "" && best != rival && (p.Value.Quantity != nil || p.Negated != r.Negated) {
				return best, rival
			}
		}
	}
	return "", ""
}

func (s *step) readingText(p semrep.Pair) string {
	if q := p.Value.Quantity; q != nil && !q.Change && !p.Negated {
		for _, key := range []string{"children", "adults", "nights", "rooms"} {
			if s.isAny(p.Attribute, s.counts[key]) {
				return s.line(key, "n", strconv.Itoa(int(q.Amount)))
			}
		}
	} else if w, ok := s.readWish(p); ok && s.edition.knows(w) {
		return w.word
	}
	return ""
}

func (s *step) prefectureOf(place string) string {
	id := s.hierarchy.Find(place)
	for _, whole := range append([]concepts.ID{id}, s.hierarchy.Wholes(id)...) {
		if name := s.hierarchy.Name(whole); s.is(name, "prefecture") {
			return name
		}
	}
	return ""
}

// reopen asks anew for a part that the guest calls wrong without giving its value: 日付を変えたい.
func (s *step) reopen() bool {
	h := s.heard
	if !s.needs.equal(s.before) || s.newGuest || !(h.says("change") || h.refuses() && s.ReadBack != nil || s.pending == askCorrection) {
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
	case !n.hasNights:
		s.ask(askNights)
	case !n.hasAdults && (n.hasChildren || n.hasGuests):
		s.ask(askAdults)
	case !n.hasAdults:
		s.ask(askParty)
	case s.childrenUncounted():
		s.AskedChildren = true
		s.ask(askChildren)
	default:
		s.understood = s.understood || s.pending == askChildren
		return false
	}
	return true
}

// childrenUncounted reports whether children, or a family of more than two, have come up with no figure for them.
func (s *step) childrenUncounted() bool {
	return !s.AskedChildren && !s.needs.hasChildren && slices.ContainsFunc(s.needs.wishes, func(w wish) bool { return !w.refused && s.is(w.concept, "children") })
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
	case n.hasNights && n.Nights < 1 || s.heard.givesZero("nights"):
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
	case s.pending == askArea && s.heard.indifferent():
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

// suggestAreas names a few prefectures that have hotels: those nearest the area, and those that meet most wishes.
func (s *step) suggestAreas() {
	s.understood = true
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
	if len(prefectures) > 0 {
		s.say("hotels_in", "areas", s.list(prefectures[:min(len(prefectures), mostOffers)]))
	}
}

// notePeriod keeps a vague time, and the first Saturday in it or else its first day.
func (s *step) notePeriod() {
	for _, p := range s.heard.pairs {
		d := p.Value.Date
		if d == nil || p.Negated || p.Mood == semrep.Past || d.Impossible {
			continue
		}
		if _, exact := d.Time(); exact {
			s.Period, s.Likely = "", 0
			continue
		}
		first, last := span(*d)
		if first = max(first, s.today); first > last {
			continue
		}
		s.understood = s.understood || s.Period != p.Value.Text
		s.Period, s.Likely = p.Value.Text, first
		if saturday := nextSaturday(first); saturday <= last {
			s.Likely = saturday
		}
	}
}

func nextSaturday(from booking.Date) booking.Date {
	return from + booking.Date(time.Saturday-from.Time().Weekday())
}

// span returns the first and last day of a vague time, or zeros.
func span(d semrep.Date) (first, last booking.Date) {
	day := func(d *semrep.Date) booking.Date { return booking.NewDate(d.Year, time.Month(d.Month), d.Day) }
	switch {
	case d.From != nil && d.To != nil:
		return day(d.From), day(d.To)
	case d.Year == 0 || d.Month == 0:
		return 0, 0
	}
	first, last = booking.NewDate(d.Year, time.Month(d.Month), 1), booking.NewDate(d.Year, time.Month(d.Month)+1, 0)
	switch d.Part {
	case semrep.Early:
		return first, first + 9
	case semrep.Mid:
		return first + 10, first + 19
	case semrep.Late:
		return first + 20, last
	}
	return first, last
}

func (s *step) gatherDate() {
	asked := s.pending == askDate || s.pending == askDay
	switch {
	case asked && s.heard.indifferent():
		day := s.Likely
		if day == 0 {
			day = nextSaturday(s.today + 1)
		}
		s.understood = true
		s.ask(proposeDate, "date", s.dateText(day))
	case s.pending == proposeDate && s.heard.refuses():
		s.understood = true
		s.say("noted")
		s.ask(askDate)
	case s.Period != "":
		s.ask(askDay, "period", s.Period)
	default:
		s.ask(askDate)
	}
}

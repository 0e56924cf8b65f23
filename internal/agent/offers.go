package agent

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/okami-dialog/okami/internal/booking"
)

// request returns what to price. A number of rooms that nothing in the area can give is left to the catalog.
func (s *step) request() booking.Request {
	request := s.needs.Request
	if request.Rooms > 0 && len(s.search(s.widestArea(), request, anyCandidate)) == 0 {
		request.Rooms = 0
	}
	return request
}

// offered prices the standing offers, in their order. It returns nil if one of them can no longer be priced.
func (s *step) offered() (list []candidate) {
	for _, choice := range s.Offers {
		request := s.needs.Request
		q, err := s.edition.catalog.Quote(choice, request)
		if request.Rooms = 0; err != nil {
			q, err = s.edition.catalog.Quote(choice, request)
		}
		if err != nil {
			return nil
		}
		list = append(list, s.weigh(q))
	}
	return list
}

func (s *step) wantsCheaper() bool {
	h := s.heard
	if h.says("most") && !h.denies("dear") || h.says("which") || h.accepts("dear") {
		return false
	}
	return h.says("cheap") && (h.says("more") || h.says("other") || h.asks || s.Chosen != nil) || h.says("dear") && !h.says("more") && !h.asks || h.denies("dear")
}

func (s *step) wantsOthers() bool {
	return s.heard.says("other") || s.heard.says("more") && s.needs.equal(s.before) && !s.understood
}

// offer lists lodgings for the needs, or asks again for a choice among those listed.
func (s *step) offer() {
	if s.gatherArea() {
		return
	}
	standing := s.offered()
	fresh := s.Searched != s.needs.summary(s.Area) || len(standing) == 0
	if len(s.Offers) > 0 && s.needs.Request == s.before.Request && s.needs.area == s.before.area && len(standing) > 0 {
		switch {
		case s.wantsCheaper():
			if !s.offerCheaper(slices.MinFunc(standing, byTotal).Total) {
				s.askChoice()
			}
			return
		case !fresh && (s.wantsOthers() || (s.heard.refuses() || s.heard.turnsDown()) && !s.understood && awaited[s.pending] == AsksChoice):
			if !s.offerOthers() {
				s.askChoice()
			}
			return
		}
	}
	if !fresh {
		s.tellNotes(standing)
		s.askChoice()
		return
	}
	request := s.request()
	list := s.searchOutward(request, anyCandidate)
	if len(list) == 0 {
		s.proposeOtherDay(func(r booking.Request) bool { return len(s.search(s.widestArea(), r, anyCandidate)) > 0 })
		return
	}
	// A lodging a little farther off comes before one that lacks what was asked for.
	if lacking := s.blocking(list[0]); len(lacking) > 0 || list[0].overBudget {
		if best := s.search(s.widestArea(), request, anyCandidate)[0]; rank(best.overBudget) < rank(list[0].overBudget) || best.overBudget == list[0].overBudget && len(s.blocking(best)) < len(lacking) {
			list = append([]candidate{best}, slices.DeleteFunc(list, func(c candidate) bool { return c.Hotel == best.Hotel })...)
		}
	}
	list = s.shortlist(list)
	if news := s.needs.since(s.before); s.stillSuit(list, standing, news) {
		s.Searched = s.needs.summary(s.Area)
		s.say("all_suit", "wishes", s.quoted(wishWords(news)))
		s.askChoice()
		return
	}
	s.understood, s.Seen = true, nil
	opening := s.text.Len()
	if s.searchedAnew {
		opening = 0
	}
	s.sayWidened(list)
	if request.Rooms != s.needs.Rooms {
		s.say("other_rooms")
	}
	if list[0].overBudget {
		s.say("over_budget")
	} else if words := s.blocking(list[0]); len(words) > 0 {
		s.say("blocked", "wishes", s.quoted(words))
	}
	if s.text.Len() == opening {
		s.sayNoted()
		s.say("offers")
	}
	s.present(list)
}

func (s *step) sayWidened(list []candidate) {
	outside := func(area string) func(candidate) bool {
		return func(c candidate) bool { return area != "" && !s.edition.hotelIn(c.Hotel, s.hierarchy.Find(area)) }
	}
	areas := s.areas()
	i := slices.IndexFunc(areas, func(area string) bool { return !slices.ContainsFunc(list, outside(area)) })
	switch {
	case i <= 0:
	case outside(s.Area)(list[0]):
		s.say("widened", "area", s.areaText(), "wider", s.word(areas[i]))
	default:
		s.say("padded", "wider", s.word(areas[i]))
	}
}

// stillSuit reports whether a search for new wishes gave the standing offers again, each of which meets them.
func (s *step) stillSuit(list, standing []candidate, news []wish) bool {
	return len(news) > 0 && len(list) > 1 && s.needs.slots == s.before.slots && slices.EqualFunc(list, standing, func(a, b candidate) bool {
		return a.Choice() == b.Choice() && !slices.ContainsFunc(news, func(w wish) bool { return w.background || !s.meets(a.Quote, w) })
	})
}

// shortlist keeps the best few, and drops those that fall short where the best does not:
// in meals, in budget, in a decisive wish or in every wish.
func (s *step) shortlist(list []candidate) []candidate {
	best := list[0]
	list = slices.DeleteFunc(list, func(c candidate) bool {
		return c.mealsMissed > best.mealsMissed || c.overBudget && !best.overBudget || len(c.met) == 0 && len(best.met) > 0 ||
			len(c.met) < len(best.met) && slices.ContainsFunc(best.met, func(w wish) bool { return w.decisive && !s.meets(c.Quote, w) })
	})
	return list[:min(len(list), mostOffers)]
}

// blocking words what a candidate lacks of the things that the catalog speaks of.
func (s *step) blocking(c candidate) []string {
	known := slices.DeleteFunc(slices.Clone(c.missed), func(w wish) bool { return w.refused || !s.edition.knows(w) })
	return append(s.mealsLacking(c.Plan.Meals), wishWords(known)...)
}

func byTotal(a, b candidate) int { return a.Total - b.Total }

func (s *step) offerCheaper(than int) bool {
	s.understood, s.thrifty = true, true
	list := s.searchOutward(s.request(), func(c candidate) bool { return c.Total < than && c.mealsMissed == 0 })
	if len(list) == 0 {
		s.Searched = s.needs.summary(s.Area)
		s.say("no_cheaper")
		return false
	}
	list = s.shortlist(list)
	s.sayWidened(list)
	if words := s.blocking(list[0]); len(words) > 0 {
		s.say("cheaper_without", "wishes", s.quoted(words))
	} else {
		s.say("offers_cheaper")
	}
	s.present(list)
	return true
}

func (s *step) offerOthers() bool {
	s.understood = true
	list := s.searchOutward(s.request(), func(c candidate) bool {
		return !slices.Contains(s.Seen, c.Hotel.ID) && (s.Chosen == nil || s.Chosen.HotelID != c.Hotel.ID)
	})
	if len(list) == 0 {
		s.say("no_others")
		return false
	}
	list = s.shortlist(list)
	s.sayWidened(list)
	if words := s.blocking(list[0]); list[0].overBudget {
		s.say("others_over_budget")
	} else if len(words) > 0 {
		s.say("others_without", "wishes", s.quoted(words))
	} else {
		s.say("offers_other")
	}
	s.present(list)
	return true
}

// present lists offers and asks for a choice.
func (s *step) present(list []candidate) {
	s.Dropped = cmp.Or(s.Chosen, s.Dropped)
	s.Offers, s.Chosen, s.ReadBack, s.Focus, s.Searched = nil, nil, nil, "", s.needs.summary(s.Area)
	for i, card := range s.cards(list) {
		c := list[i]
		s.Offers, s.Seen = append(s.Offers, c.Choice()), append(slices.Clip(s.Seen), c.Hotel.ID)
		text := s.line("offer", "number", strconv.Itoa(card.Number), "hotel", card.Name, "place", s.placeText(c.Hotel),
			"room", s.roomText(card.Room, card.Rooms), "plan", card.Plan, "total", s.yen(card.Total))
		if len(card.Reasons) > 0 {
			text = s.line("offer_reasons", "offer", text, "reasons", s.list(card.Reasons))
		}
		s.sayApart(text)
	}
	if slices.ContainsFunc(list, func(c candidate) bool { return c.Hotel.Fictional }) {
		s.sayApart(s.line("fictional"))
	}
	s.tellNotes(list)
	s.pending = ""
	s.askChoice()
}

// tellNotes says, once for each, which wishes the catalog cannot confirm.
func (s *step) tellNotes(list []candidate) {
	var untold []wish
	for _, w := range list[0].missed {
		if (w.refused || !s.edition.knows(w)) && !slices.Contains(s.Told, w.key) && !slices.ContainsFunc(list, func(c candidate) bool { return s.meets(c.Quote, w) }) {
			untold, s.Told = append(untold, w), append(slices.Clip(s.Told), w.key)
		}
	}
	if len(untold) > 0 {
		s.say("to_note", "wishes", s.quoted(wishWords(untold)))
	}
}

func (s *step) askChoice() {
	if len(s.Offers) == 1 {
		s.ask(askOnlyChoice)
	} else {
		s.ask(askChoice)
	}
}

const mostHighlights = 2

func (s *step) cards(list []candidate) []Offer {
	cards := make([]Offer, len(list))
	for i, c := range list {
		reasons := wishWords(slices.DeleteFunc(slices.Clone(c.met), func(w wish) bool { return w.refused }))
		var implied []string
		for _, w := range c.met {
			for _, feature := range w.features {
				implied = append(implied, s.word(s.hierarchy.Name(feature)))
			}
		}
		for _, word := range slices.Concat(c.suits, s.highlights(c.Hotel, mostHighlights)) {
			if len(reasons) < mostHighlights && !slices.Contains(implied, word) && !slices.ContainsFunc(reasons, func(r string) bool { return strings.Contains(r, word) }) {
				reasons = append(reasons, word)
			}
		}
		cards[i] = Offer{
			Number: i + 1, Name: c.Hotel.Name, Prefecture: s.word(c.Hotel.Prefecture), Place: s.word(c.Hotel.Place),
			Room: c.Room.Name, Rooms: c.Rooms, Plan: c.Plan.Name, Total: c.Total, Reasons: reasons, Fictional: c.Hotel.Fictional,
		}
	}
	return cards
}

// highlights words a hotel's most attractive features.
func (s *step) highlights(hotel *booking.Hotel, most int) (words []string) {
	for _, name := range s.wishes["highlights"] {
		if len(words) < most && s.edition.hotelHas(hotel, s.hierarchy.Find(name)) {
			words = append(words, s.word(name))
		}
	}
	return words
}

// daysToTry is how far either side of a full date to look for a free one.
const daysToTry = 14

// proposeOtherDay proposes the nearest date on which free holds.
func (s *step) proposeOtherDay(free func(booking.Request) bool) {
	s.Offers, s.ReadBack, s.understood = nil, nil, true
	if s.pending == proposeDate && s.needs.Stay == s.before.Stay && s.needs.area == s.before.area {
		s.say("noted")
		s.ask(askDate)
		return
	}
	request := s.needs.Request
	request.Rooms = 0
	for distance := booking.Date(1); distance <= daysToTry; distance++ {
		for _, request.CheckIn = range []booking.Date{s.needs.CheckIn + distance, s.needs.CheckIn - distance} {
			if request.CheckIn >= s.today && free(request) {
				s.say("sold_out")
				s.ask(proposeDate, "date", s.dateText(request.CheckIn))
				return
			}
		}
	}
	if request.Stay, request.Party = s.needs.Stay, (booking.Party{Adults: 1}); s.needs.Party != s.before.Party && free(request) {
		s.say("party_too_big")
		s.ask(askParty)
		return
	}
	s.say("sold_out_for_long")
	s.ask(askDate)
}

package agent

import (
	"slices"

	"github.com/okami-dialog/okami/internal/booking"
)

// pointedAt returns the hotels that the turn names, or gives the numbers of among the offers.
func (s *step) pointedAt() (hotels []*booking.Hotel) {
	ids := s.heard.hotels()
	if h := s.heard; len(ids) == 0 && s.Dropped != nil && s.Chosen == nil && len(h.positions(0, false)) == rank(h.says("first")) && (h.says("back") || h.says("first") && h.says("second_thought")) {
		ids = []string{s.Dropped.HotelID}
	}
	if len(ids) == 0 && s.pending != askPlace {
		for _, n := range s.heard.positions(len(s.Offers), awaited[s.pending] == AsksChoice && s.needs.Request == s.before.Request) {
			if n <= len(s.Offers) {
				ids = append(ids, s.Offers[n-1].HotelID)
			}
		}
	}
	for _, id := range ids {
		if hotel := s.edition.catalog.Hotel(id); hotel != nil {
			hotels = append(hotels, hotel)
		}
	}
	return hotels
}

// pick takes the guest's choice of a lodging, if the turn makes one. A turn that was answered as a question makes none.
func (s *step) pick(answered bool) {
	pointed := s.pointedAt()
	if s.Chosen != nil && (s.needs.area != s.before.area || s.heard.gives("area")) && s.Area != "" && len(pointed) == 0 {
		if hotel := s.edition.catalog.Hotel(s.Chosen.HotelID); hotel == nil || !s.edition.hotelIn(hotel, s.hierarchy.Find(s.Area)) {
			s.Chosen, s.ReadBack = nil, nil
		}
	}
	choosing := awaited[s.pending] == AsksChoice
	switch {
	case answered && !(len(pointed) == 1 && len(s.Offers) == 0 && s.Chosen == nil):
	case len(pointed) == 1 && (s.wantsCheaper() || s.heard.says("other")):
	case len(pointed) == 1:
		s.choose(pointed[0])
	case len(pointed) > 1:
		s.understood = true
	case choosing && len(s.heard.positions(len(s.Offers), s.needs.Request == s.before.Request)) > 0:
		s.say("no_such_offer")
	case choosing && s.needs.Request == s.before.Request:
		if hotel := s.described(); hotel != nil {
			s.choose(hotel)
		}
	}
}

func (s *step) choose(hotel *booking.Hotel) {
	s.understood, s.Focus = true, hotel.ID
	if s.Chosen != nil && s.Chosen.HotelID == hotel.ID {
		return
	}
	s.Chosen = &booking.Choice{HotelID: hotel.ID}
	if i := slices.IndexFunc(s.Offers, func(c booking.Choice) bool { return c.HotelID == hotel.ID }); i >= 0 {
		s.Chosen = &s.Offers[i]
	} else if s.Dropped != nil && s.Dropped.HotelID == hotel.ID {
		s.Chosen = s.Dropped
	}
	if s.Area == "" || !s.edition.hotelIn(hotel, s.hierarchy.Find(s.widestArea())) {
		s.Area = hotel.Prefecture
	}
	// The words that picked the lodging out ask for nothing more.
	s.before.area, s.before.budget = s.needs.area, s.needs.budget
	s.before.wishes = slices.DeleteFunc(slices.Clone(s.needs.wishes), func(w wish) bool {
		return !s.before.has(w) && !w.background && !s.has(hotel, nil, w.features)
	})
	s.picked = true
}

// described returns the one offer that the turn's words fit, or nil.
func (s *step) described() *booking.Hotel {
	h, list := s.heard, s.offered()
	if len(list) == 0 || h.says("other") || h.says("more") || s.wantsCheaper() || h.refuses() {
		return nil
	}
	switch {
	case h.says("cheap"):
		return slices.MinFunc(list, byTotal).Hotel
	case h.says("dear") && h.says("most"):
		return slices.MaxFunc(list, byTotal).Hotel
	case h.denies("decide") || h.asks && h.says("you_choose"):
		s.say("recommend", "number", "1", "hotel", list[0].Hotel.Name)
		s.Focus = list[0].Hotel.ID
		return nil
	case h.indifferent() && s.needs.equal(s.before):
		return list[0].Hotel
	}
	var wishes []wish
	for _, p := range h.pairs {
		if w, ok := s.readWish(p); ok && !w.refused && s.edition.knows(w) {
			wishes = append(wishes, w)
		}
	}
	place := h.gives("area") && s.widestArea() != s.Area
	price := 0
	for _, p := range h.pairs {
		if q := p.Value.Quantity; q != nil && q.Unit == "yen" && q.Bound == "" && slices.ContainsFunc(list, func(c candidate) bool { return c.Total == int(q.Amount) }) {
			price = int(q.Amount)
		}
	}
	if len(wishes) > 0 || place || price > 0 {
		list = slices.DeleteFunc(list, func(c candidate) bool {
			return place && !s.edition.hotelIn(c.Hotel, s.hierarchy.Find(s.Area)) || price > 0 && c.Total != price ||
				slices.ContainsFunc(wishes, func(w wish) bool { return !s.meets(c.Quote, w) })
		})
		if len(list) == 1 && !h.asks {
			return list[0].Hotel
		}
		return nil
	}
	if h.answer == "yes" || h.says("that") || h.says("assent") || h.says("reserve") || len(h.borrowed) > 0 || len(h.pairs) == 0 && s.Focus != "" {
		s.understood = true
		if len(list) == 1 {
			return list[0].Hotel
		}
		if s.Focus == "" {
			s.say("which_one")
		}
		return s.edition.catalog.Hotel(s.Focus)
	}
	return nil
}

// reconsiders reopens the choice if the guest asks to, or the chosen lodging no longer suits. It reports whether the reply is complete.
func (s *step) reconsiders() bool {
	h, hotel := s.heard, s.edition.catalog.Hotel(s.Chosen.HotelID)
	if s.heldUnchanged() && !h.says("change") && !s.wantsCheaper() {
		return false
	}
	c, free := s.settle()
	switch {
	case hotel == nil:
		s.Chosen, s.Searched = nil, ""
		s.say("hotel_gone")
	case !free && (s.Held != nil || len(s.search(s.widestArea(), s.request(), anyCandidate)) == 0):
		s.proposeOtherDay(func(r booking.Request) bool { return len(s.candidates(hotel, r)) > 0 })
		return true
	case !free:
		s.Chosen, s.Searched = nil, ""
		s.say("hotel_full", "hotel", hotel.Name)
	case s.picked:
	case s.wantsCheaper():
		return s.offerCheaper(c.Total)
	case h.says("other") && !h.asks && s.needs.slots == s.before.slots || s.wantsAnotherLodging():
		if s.Searched == s.needs.summary(s.Area) && len(s.Offers) > 1 {
			s.understood = true
			s.say("offers")
			s.present(s.offered())
			return true
		}
		return s.offerOthers()
	default:
		return s.offerBetter(c)
	}
	return false
}

// wantsAnotherLodging reports a wish to change the lodging that names no other: 宿を変えたい, 他のホテルはありますか.
func (s *step) wantsAnotherLodging() bool {
	h := s.heard
	return s.needs.slots == s.before.slots && !s.newGuest && h.names("lodging") && (h.says("change") || h.says("other") || h.says("dissent") && h.only("dissent", "lodging", "greet") && len(s.pointedAt()) == 0 || s.pending == askCorrection)
}

// offerBetter lists other lodgings beside the chosen one, if they meet a weighty new wish that it cannot.
func (s *step) offerBetter(chosen candidate) bool {
	var lacking []string
	if s.needs.breakfast != s.before.breakfast || s.needs.dinner != s.before.dinner {
		lacking = s.mealsLacking(chosen.Plan.Meals)
	}
	if chosen.overBudget && s.heard.gives("budget") {
		lacking = append(lacking, s.line("budget", "yen", s.yen(s.needs.budget)))
	}
	news := slices.DeleteFunc(s.needs.since(s.before), func(w wish) bool {
		return !w.decisive || w.background || !s.edition.knows(w) || s.meets(chosen.Quote, w)
	})
	if lacking = append(lacking, wishWords(news)...); len(lacking) == 0 {
		return false
	}
	list := s.searchOutward(s.request(), func(c candidate) bool {
		return c.mealsMissed == 0 && !c.overBudget && c.mustsMissed <= chosen.mustsMissed && !slices.ContainsFunc(news, func(w wish) bool { return !s.meets(c.Quote, w) })
	})
	if len(list) == 0 {
		s.say("hotel_cannot", "hotel", chosen.Hotel.Name, "wishes", s.quoted(lacking))
		return false
	}
	s.say("hotel_lacks", "wishes", s.quoted(lacking))
	if words := s.blocking(list[0]); len(words) > 0 {
		s.say("others_without", "wishes", s.quoted(words))
	}
	list = list[:min(len(list), mostOffers-1)]
	if !slices.ContainsFunc(list, func(c candidate) bool { return c.Hotel == chosen.Hotel }) {
		list = append(list, chosen)
	}
	s.present(list)
	return true
}

package agent

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// The shortest part of a name, in characters, that picks a hotel out of those offered, and out of the whole catalog.
const (
	shortestAmongOffers = 2
	shortestInCatalog   = 3
)

// linkNames gives a value that is part of just one hotel's name that hotel's concept, as the analyzer
// does for a whole name: カワウソのところ, 松乃井に泊まりたい. What the state made of the word is no wish.
func (s *step) linkNames() {
	for i, p := range s.heard.pairs {
		hotel := s.bearerOf(p)
		if hotel == nil {
			continue
		}
		if w, ok := s.readWish(p); ok {
			s.Queried = append(slices.Clip(s.Queried), w.key)
		}
		s.heard.pairs[i].Attribute, s.heard.pairs[i].Class = "", ""
		s.heard.pairs[i].Value = semrep.Value{Concept: hotelPrefix + hotel.ID, Text: p.Value.Text}
	}
}

// bearerOf returns the only hotel whose name holds a pair's value, or nil.
func (s *step) bearerOf(p semrep.Pair) *booking.Hotel {
	v, length := p.Value, utf8.RuneCountInString(strings.TrimSpace(p.Value.Text))
	unknown := v.Guessed || v.Concept == ""
	personal := s.isAny(p.Attribute, s.parts["name"])
	switch {
	case length < shortestAmongOffers || v.Asked || v.Quantity != nil || v.Date != nil || v.Clock != nil:
		return nil
	case s.heard.any(func(o semrep.Pair) bool { return o.Value.Text == v.Text && s.is(o.Subject, "pastime") }): // カピバラが見たい
		return nil
	case personal && (awaited[s.pending] != AsksChoice || s.heard.says("introduce")) || s.Errand != "":
		return nil
	case !unknown && (s.pending == askName || s.hierarchy.Proper(s.hierarchy.Find(v.Concept)) || s.is(v.Concept, "in_many_names") || s.edition.stated[s.hierarchy.Find(v.Concept)]):
		return nil
	}
	bearers := func(hotels []*booking.Hotel) []*booking.Hotel {
		return slices.DeleteFunc(hotels, func(h *booking.Hotel) bool { return h == nil || !booking.NameHolds(h.Name, v.Text) })
	}
	var offered, seen []*booking.Hotel
	for _, choice := range s.Offers {
		offered = append(offered, s.edition.catalog.Hotel(choice.HotelID))
	}
	for _, id := range slices.Compact(slices.Sorted(slices.Values(s.Seen))) {
		seen = append(seen, s.edition.catalog.Hotel(id))
	}
	found := bearers(offered)
	if len(found) == 0 && unknown {
		found = bearers(seen)
	}
	// Far from any offer the word must be used as a lodging's name is.
	asLodging := s.is(v.Concept, "lodging") || s.is(p.Subject, "stay") && p.Class == "" || p.Mood == semrep.Question && s.Chosen != nil || len(s.heard.pairs) == 1 && p.Class == ""
	if len(found) == 0 && unknown && asLodging && !personal && length >= shortestInCatalog {
		found = bearers(s.hotelsIn(s.widestArea()))
	}
	if len(found) != 1 {
		return nil
	}
	return found[0]
}

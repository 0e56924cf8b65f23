package intent

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// The shortest part of a name, in characters, that picks a hotel out of those offered, and out of the whole catalog.
const (
	shortestAmongOffers = 2
	shortestInCatalog   = 3
)

// linkNames gives a value that is part of just one hotel's name that hotel's concept, as the analyzer does
// for a whole name: カワウソのところ, 松乃井に泊まりたい. It returns the wishes that those words were taken for.
func (r *reader) linkNames() (mistaken search.Wishes) {
	for i, p := range r.pairs {
		if r.OnErrand || !r.mayNameHotel(p) {
			continue
		}
		if found := r.bearers(p); len(found) == 1 {
			if w, ok := readWish(r.Index, p); ok {
				mistaken = mistaken.With(w)
			}
			p.Attribute, p.Class, p.Value = "", "", semrep.Value{Concept: search.HotelPrefix + found[0].ID, Text: p.Value.Text}
			r.pairs[i] = p
		}
	}
	return mistaken
}

func length(text string) int { return utf8.RuneCountInString(strings.TrimSpace(text)) }

func (r *reader) mayNameHotel(p semrep.Pair) bool {
	switch v := p.Value; {
	case length(v.Text) < shortestAmongOffers || v.Asked || v.Quantity != nil || v.Date != nil || v.Clock != nil:
		return false
	case r.any(func(o semrep.Pair) bool { return o.Value.Text == v.Text && r.Is(o.Subject, "pastime") }): // カピバラが見たい
		return false
	case r.fills(p, "name") && (r.Pending.Awaits() != move.Choice || r.says("introduce")):
		return false
	case known(p):
		return r.Pending != move.AskName && !r.Proper(v.Concept) && !r.Is(v.Concept, "in_many_names") && !r.States(r.Hierarchy.Find(v.Concept))
	}
	return true
}

// bearers returns the hotels whose names hold a pair's value: among the offers, or else those seen, or else those of the area.
func (r *reader) bearers(p semrep.Pair) []*booking.Hotel {
	among := func(test func(id string) bool, area string) []*booking.Hotel {
		return slices.DeleteFunc(r.HotelsIn(area), func(h *booking.Hotel) bool { return !test(h.ID) || !booking.NameHolds(h.Name, p.Value.Text) })
	}
	found := among(func(id string) bool {
		return slices.ContainsFunc(r.Offers, func(c booking.Choice) bool { return c.HotelID == id })
	}, "")
	if len(found) > 0 || known(p) {
		return found
	}
	if found = among(func(id string) bool { return slices.Contains(r.Seen, id) }, ""); len(found) > 0 || !r.usedAsName(p) {
		return found
	}
	return among(func(string) bool { return true }, r.Widest(r.Area))
}

// usedAsName reports whether a word stands where a lodging's name would.
func (r *reader) usedAsName(p semrep.Pair) bool {
	if r.fills(p, "name") || length(p.Value.Text) < shortestInCatalog {
		return false
	}
	return r.Is(p.Value.Concept, "lodging") || inQuestion(p) && r.Chosen || p.Class == "" && (r.Is(p.Subject, "stay") || len(r.pairs) == 1)
}

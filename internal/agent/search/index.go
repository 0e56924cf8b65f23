// Package search finds and ranks the catalog's lodgings for a guest's needs. It knows nothing of the dialog.
package search

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/agent/script"
	"github.com/okami-dialog/okami/internal/booking"
)

// HotelPrefix starts the name of the concept that stands for a hotel of the catalog.
const HotelPrefix = "catalog:"

// Index is a catalog seen through a pack's hierarchy. It is immutable.
type Index struct {
	script.Terms
	Catalog *booking.Catalog
	// Pack knows the catalog's names.
	Pack       *frames.Pack
	Vocabulary *booking.Vocabulary
	// stated holds every feature that some hotel or room has, and all that they are kinds of.
	stated map[concepts.ID]bool
}

// NewIndex adds the catalog's names to the pack, and indexes its features.
func NewIndex(pack *frames.Pack, meaning *script.Meaning, catalog *booking.Catalog) (*Index, error) {
	names := make([]frames.Name, len(catalog.Hotels))
	for i, h := range catalog.Hotels {
		names[i] = frames.Name{Concept: HotelPrefix + h.ID, Kind: "lodging", Words: []string{h.Name}}
	}
	pack, err := pack.With(names)
	if err != nil {
		return nil, err
	}
	hierarchy := pack.Concepts()
	ix := &Index{script.Terms{Meaning: meaning, Hierarchy: hierarchy}, catalog, pack, booking.NewVocabulary(hierarchy), map[concepts.ID]bool{}}
	for _, h := range catalog.Hotels {
		features := append([]string{h.Kind}, h.Features...)
		for _, room := range h.Rooms {
			features = append(features, room.Features...)
		}
		for _, feature := range features {
			if id := hierarchy.Find(feature); !ix.stated[id] {
				for _, kind := range hierarchy.Ancestors(id) {
					ix.stated[kind] = true
				}
			}
		}
	}
	return ix, nil
}

// States reports whether the catalog speaks of a feature.
func (ix *Index) States(feature concepts.ID) bool { return ix.stated[feature] }

// Has reports whether the catalog gives the hotel, or the room if there is one, any of the features.
func (ix *Index) Has(hotel *booking.Hotel, room *booking.RoomType, features ...concepts.ID) bool {
	return slices.ContainsFunc(features, func(f concepts.ID) bool {
		return hotel.Has(ix.Hierarchy, f) || room != nil && room.Has(ix.Hierarchy, f)
	})
}

// Meets reports whether the catalog confirms a wish. Its silence confirms no refusal, unless the
// thing refused is a kind of lodging or room, which it always states.
func (ix *Index) Meets(q booking.Quote, w Wish) bool {
	has := ix.Has(q.Hotel, q.Room, w.Features...)
	if !w.Refused || len(w.Features) == 0 {
		return has || len(w.Parts) > 0 && !slices.ContainsFunc(w.Parts, func(part concepts.ID) bool { return !q.Hotel.Has(ix.Hierarchy, part) })
	}
	opposed := func(f string) bool { return ix.Hierarchy.Opposed(ix.Hierarchy.Find(f), w.Features[0]) }
	return !has && (ix.alwaysStated(w) || q.Room != nil && slices.ContainsFunc(q.Room.Features, opposed))
}

// MeetsAll reports whether the catalog confirms every wish.
func (ix *Index) MeetsAll(q booking.Quote, wishes Wishes) bool {
	return !wishes.Any(func(w Wish) bool { return !ix.Meets(q, w) })
}

func (ix *Index) alwaysStated(w Wish) bool { return ix.IsAny(w.Concept, ix.Wishes["always_stated"]) }

// Pet returns the wish of a guest who brings one, which no other wish outweighs.
func (ix *Index) Pet() Wish {
	w := Wish{Weight: Must, Decisive: true}
	for _, name := range ix.Wishes["with_pet"] {
		w.Concept, w.Word = name, ix.Word(name)
		w.Features = append(w.Features, ix.Hierarchy.Find(name))
	}
	w.Stated = slices.ContainsFunc(w.Features, ix.States)
	return w
}

// Provision is what the catalog says of a feature at one lodging.
type Provision int

// The values of a Provision.
const (
	Unstated Provision = iota
	Provided
	InOtherRoom
	Lacking
)

// Provides looks a feature up for a quote, which may lack its room.
func (ix *Index) Provides(q booking.Quote, w Wish) Provision {
	switch {
	case ix.Has(q.Hotel, q.Room, w.Features...):
		return Provided
	case slices.ContainsFunc(q.Hotel.Rooms, func(r booking.RoomType) bool { return ix.Has(q.Hotel, &r, w.Features...) }):
		return InOtherRoom
	case w.Stated && ix.alwaysStated(w):
		return Lacking
	}
	return Unstated
}

// Highlights returns the concepts of a hotel's most attractive features.
func (ix *Index) Highlights(hotel *booking.Hotel, most int) (names []string) {
	for _, name := range ix.Wishes["highlights"] {
		if len(names) < most && hotel.Has(ix.Hierarchy, ix.Hierarchy.Find(name)) {
			names = append(names, name)
		}
	}
	return names
}

package search

import (
	"fmt"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
)

// Needs is a dialog's state in the terms of the catalog.
type Needs struct {
	Slots
	Wishes Wishes
}

// Slots are the needs that have a field of their own.
type Slots struct {
	booking.Request
	HasNights, HasAdults, HasChildren, HasGuests bool
	Meals                                        Meals
	// Budget is in yen, for the whole party and stay.
	Budget int
	// Area is the concept of the narrowest place named.
	Area string
}

// Meals says which meals the guest wants and which they do not.
type Meals struct{ Breakfast, Dinner booking.Fact }

// Missed counts the meals of a plan that are not as wished.
func (m Meals) Missed(plan booking.Meals) int {
	differs := func(wished booking.Fact, served bool) int {
		return rank(wished != booking.Unknown && served != (wished == booking.Yes))
	}
	return differs(m.Breakfast, plan.Breakfast) + differs(m.Dinner, plan.Dinner)
}

// Label is what it takes to name a wish.
type Label struct {
	Word string
	// Of is the concept that a quality belongs to: the room of 部屋が広い.
	Of            string
	Near, Refused bool
}

// What meeting a wish counts for.
const (
	NiceToHave = 2
	Plain      = 4
	Must       = 8
)

// Wish is a standing wish that no slot holds.
type Wish struct {
	Label
	Concept string
	// Features are the catalog's concepts, any of which meets it.
	Features []concepts.ID
	// Parts meet it together: a 旅館 with a 温泉 is a 温泉旅館.
	Parts  []concepts.ID
	Weight int
	// Background and Decisive are as in meaning.yaml.
	Background, Decisive bool
	// Stated is set if the catalog speaks of one of its features.
	Stated bool
}

// Key tells one wish from another. Snapshots store it.
func (w Wish) Key() string { return fmt.Sprint(w.Concept, " ", w.Refused) }

// Searchable reports whether the catalog can tell lodgings apart by the wish.
func (w Wish) Searchable() bool { return w.Stated || len(w.Parts) > 0 }

// Wishes is a list that its methods never change.
type Wishes []Wish

// Has reports whether the list holds a wish.
func (ws Wishes) Has(w Wish) bool {
	return ws.Any(func(o Wish) bool {
		return o.Refused == w.Refused && o.Concept == w.Concept
	})
}

// Any reports whether some wish passes a test.
func (ws Wishes) Any(test func(Wish) bool) bool { return slices.ContainsFunc(ws, test) }

// Where returns the wishes that pass a test.
func (ws Wishes) Where(test func(Wish) bool) Wishes {
	return slices.DeleteFunc(slices.Clone(ws), func(w Wish) bool { return !test(w) })
}

// Foreground leaves out those that only say why or with whom the guest travels.
func (ws Wishes) Foreground() Wishes { return ws.Where(func(w Wish) bool { return !w.Background }) }

// With adds a wish, unless the list has it.
func (ws Wishes) With(w Wish) Wishes {
	if ws.Has(w) {
		return ws
	}
	return append(slices.Clip(ws), w)
}

// Since returns the wishes that are new since earlier.
func (n Needs) Since(earlier Needs) Wishes {
	return n.Wishes.Where(func(w Wish) bool { return !earlier.Wishes.Has(w) })
}

// Equal reports whether two needs ask for the same.
func (n Needs) Equal(o Needs) bool {
	return n.Slots == o.Slots && len(n.Wishes) == len(o.Wishes) && len(n.Since(o)) == 0
}

// Complete reports whether there is enough to price a stay.
func (n Needs) Complete(today booking.Date) bool {
	return n.Stay.Check(today) == nil && n.Party.Check() == nil
}

// Summary differs whenever a search of the area could. Snapshots store it.
func (n Needs) Summary(area string) string {
	text := fmt.Sprint(area, n.Request, n.Meals.Breakfast, "/", n.Meals.Dinner, n.Budget)
	for _, w := range n.Wishes.Where(Wish.Searchable) {
		text += " " + w.Key()
	}
	return text
}

func rank(b bool) int {
	if b {
		return 1
	}
	return 0
}

package intent

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/semrep"
)

// places sets what the turn says of places.
func (r *reader) places(t *Told) {
	for _, p := range r.pairs {
		v, area := p.Value, r.fills(p, "area")
		if r.Proper(v.Concept) && !isHotel(v.Concept) {
			place := move.Place{Concept: v.Concept}
			if len(v.Rivals) == 0 && !r.Is(v.Concept, "prefecture") {
				place.Words = v.Text
			}
			t.Places = append(t.Places, place)
		}
		switch {
		case p.Negated:
		case area && len(v.Rivals) > 0 && len(t.Namesakes) < 2:
			t.Namesakes = r.namesakes(v)
		case area && !known(p) && !v.Asked:
			t.UnknownPlace = cmp.Or(t.UnknownPlace, v.Text)
		}
		if v.Guessed && !p.Negated && p.Mood != semrep.Past && r.Is(v.Concept, "lodging") && length(v.Text) >= shortestInCatalog {
			t.UnknownHotel = cmp.Or(t.UnknownHotel, v.Text)
		}
	}
	if r.Pending == move.AskPlace {
		t.Namesakes = r.chosenRival()
	}
}

// namesakes returns the places that a word may mean, one to a prefecture.
func (r *reader) namesakes(v semrep.Value) (list []move.Place) {
	for _, place := range r.narrowed(append([]string{v.Concept}, v.Rivals...)) {
		if !slices.ContainsFunc(list, func(o move.Place) bool { return r.Widest(o.Concept) == r.Widest(place) }) {
			list = append(list, move.Place{Concept: place, Words: v.Text})
		}
	}
	if inOne := slices.DeleteFunc(slices.Clone(list), func(p move.Place) bool { return !r.Is(r.Widest(p.Concept), "prefecture") }); len(inOne) > 1 {
		return inOne
	}
	return list[:1]
}

// narrowed keeps the places that lie in an area named beside them, or before them, if any do: 札幌の北区.
func (r *reader) narrowed(places []string) []string {
	areas := []string{r.was.Area}
	for _, p := range r.pairs {
		if !p.Negated && len(p.Value.Rivals) == 0 && p.Mood != semrep.Past && r.Proper(p.Value.Concept) {
			areas = append(areas, p.Value.Concept)
		}
	}
	for _, area := range slices.Backward(areas) {
		if within := slices.DeleteFunc(slices.Clone(places), func(place string) bool { return !r.Within(place, area) }); len(within) > 0 {
			return within
		}
	}
	return places
}

// chosenRival returns the place that the turn says was meant, by its prefecture or its position.
func (r *reader) chosenRival() (chosen []move.Place) {
	for _, n := range r.positions(len(r.Rivals), true) {
		if n <= len(r.Rivals) {
			chosen = []move.Place{{Concept: r.Rivals[n-1]}}
		}
	}
	for _, p := range r.pairs {
		for _, place := range r.Rivals {
			if !p.Negated && r.Within(place, p.Value.Concept) {
				chosen = []move.Place{{Concept: place}}
			}
		}
	}
	return chosen
}

package intent

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// ReadNeeds puts a state in the terms of the catalog.
func ReadNeeds(ix *search.Index, state dialog.State) (n search.Needs) {
	if text, ok := state.Text("check_in"); ok {
		n.CheckIn, _ = booking.ParseDate(text) // a day that no calendar has stays unknown
	}
	n.Nights, n.HasNights = state.Number("nights")
	n.Adults, n.HasAdults = state.Number("adults")
	n.Children, n.HasChildren = state.Number("children")
	_, n.HasGuests = state.Number("guests")
	n.Rooms, _ = state.Number("rooms")
	n.Budget, _ = state.Number("budget_total_max")
	n.Meals = search.Meals{Breakfast: fact(state.Flag("breakfast")), Dinner: fact(state.Flag("dinner"))}
	n.Area = areaOf(ix, state)
	for _, p := range state.Wishes() {
		if w, ok := readWish(ix, p); ok {
			n.Wishes = n.Wishes.With(w)
		}
		if ix.Is(p.Value.Concept, "apart") && !p.Negated && n.Rooms == 0 && n.Adults > 1 {
			n.Rooms = n.Adults
		}
	}
	return n
}

func fact(value, known bool) booking.Fact {
	switch {
	case !known:
		return booking.Unknown
	case value:
		return booking.Yes
	}
	return booking.No
}

// areaOf returns the concept of the narrowest place that the state names, or "".
func areaOf(ix *search.Index, state dialog.State) string {
	if place, _ := state.Text("place"); ix.Hierarchy.Find(place) != concepts.None && !isHotel(place) && !ix.Is(place, "anywhere") {
		return place
	}
	word, _ := state.Text("prefecture")
	prefecture, _ := ix.Vocabulary.Prefecture(word)
	return prefecture
}

var weights = map[semrep.Stance]int{semrep.Must: search.Must, semrep.Refused: search.Plain, "": search.Plain, semrep.NiceToHave: search.NiceToHave}

// readWish returns the wish that a pair makes, if it makes one that no slot holds.
// A word that the pack lacks makes none: its sentence goes into the note.
func readWish(ix *search.Index, p semrep.Pair) (search.Wish, bool) {
	v := p.Value
	w := search.Wish{Label: search.Label{Word: v.Text, Refused: p.Negated}, Concept: v.Concept, Weight: weights[p.Stance]}
	unreal := p.Mood == semrep.Past || supposed(p) && p.Negated // シングルがないなら
	if !known(p) || w.Weight == 0 || v.Asked || unreal || isHotel(v.Concept) || inSlot(ix, p) || slices.Contains(ix.Wishes["empty"], w.Concept) {
		return w, false
	}
	if v.Quantity == nil {
		findFeatures(ix, &w)
	}
	if ix.Is(w.Concept, "relative") && ix.Word(p.Subject) != "" {
		w.Of = p.Subject
	}
	w.Near = ix.Is(v.Concept, "landmark") && !ix.Is(v.Concept, "near") && ix.Is(p.Attribute, "whereabouts")
	// That a lodging caters for allergies ranks it, but is never held out to the guest.
	w.Background = ix.Is(w.Concept, "allergy") || ix.IsAny(w.Concept, ix.Wishes["background"]) || slices.Contains(ix.Wishes["loose"], w.Concept)
	w.Decisive = ix.IsAny(p.Attribute, ix.Wishes["decisive"]) || p.Stance == semrep.Must
	return w, w.Word != ""
}

func inSlot(ix *search.Index, p semrep.Pair) bool {
	for part, kinds := range ix.Parts {
		if ix.IsAny(p.Attribute, kinds) && (part != "budget" || p.Value.Quantity != nil) {
			return true
		}
	}
	return p.Value.Date != nil || p.Value.Clock != nil
}

// findFeatures sets what in the catalog would meet a wish.
func findFeatures(ix *search.Index, w *search.Wish) {
	for _, name := range append([]string{w.Concept}, ix.MetBy[w.Concept]...) {
		w.Features = append(w.Features, ix.Hierarchy.Find(name))
	}
	if ix.Is(w.Concept, "pets") {
		w.Features = append(w.Features, ix.Pet().Features...)
	}
	id := w.Features[0]
	w.Stated = slices.ContainsFunc(w.Features, ix.States)
	// A concept may be wider than its word, so the guest's is kept: カジノ, not レジャースポット.
	if w.Stated || !slices.Contains(ix.Hierarchy.Words(id), w.Word) {
		w.Word = cmp.Or(ix.Word(w.Concept), w.Word)
	}
	if includes := ix.Pack.Frame(id).Includes; len(includes) > 0 && ix.Is(w.Concept, "lodging") {
		kinds := ix.Hierarchy.Ancestors(id)
		if plain := slices.IndexFunc(kinds, func(kind concepts.ID) bool { return len(ix.Pack.Frame(kind).Includes) == 0 }); plain >= 0 {
			w.Parts = append(slices.Clip(includes), kinds[plain])
		}
	}
}

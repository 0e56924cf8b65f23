package agent

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// needs is a state in the terms of the catalog.
type needs struct {
	slots
	wishes []wish
}

type slots struct {
	booking.Request
	hasNights, hasAdults, hasChildren, hasGuests bool
	breakfast, dinner                            booking.Fact
	budget                                       int
	area                                         string
}

// wish is a standing wish that no slot holds.
type wish struct {
	// key tells one wish from another, and word is how to say it.
	key, word string
	concept   string
	// features are the catalog's concepts, any of which meets it.
	features []concepts.ID
	// parts meet it together: a 旅館 with a 温泉 is a 温泉旅館.
	parts   []concepts.ID
	refused bool
	weight  int
	// background and decisive are as in meaning.yaml.
	background, decisive bool
	// searchable is set if the catalog can tell lodgings apart by it.
	searchable bool
}

var weights = map[semrep.Stance]int{semrep.Must: 8, semrep.Refused: 4, "": 4, semrep.NiceToHave: 2}

func (s *step) readNeeds(state dialog.State) (n needs) {
	if text, ok := state.Text("check_in"); ok {
		n.CheckIn, _ = booking.ParseDate(text) // a day that no calendar has stays unknown
	}
	n.Nights, n.hasNights = state.Number("nights")
	n.Adults, n.hasAdults = state.Number("adults")
	n.Children, n.hasChildren = state.Number("children")
	_, n.hasGuests = state.Number("guests")
	n.Rooms, _ = state.Number("rooms")
	n.budget, _ = state.Number("budget_total_max")
	n.breakfast, n.dinner = fact(state.Flag("breakfast")), fact(state.Flag("dinner"))
	if s.QueriedMeals {
		n.breakfast, n.dinner = booking.Unknown, booking.Unknown
	}
	n.area = s.areaOf(state)
	for _, p := range state.Wishes() {
		if w, ok := s.readWish(p); ok && !slices.Contains(s.Queried, w.key) && !n.has(w) {
			n.wishes = append(n.wishes, w)
		}
		if s.is(p.Value.Concept, "apart") && !p.Negated && n.Rooms == 0 && n.Adults > 1 {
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
func (s *step) areaOf(state dialog.State) string {
	word, _ := state.Text("prefecture")
	prefecture, _ := s.edition.words.Prefecture(word)
	place, _ := state.Text("place")
	if s.hierarchy.Find(place) == concepts.None || strings.HasPrefix(place, hotelPrefix) || s.is(place, "anywhere") {
		place = ""
	}
	return cmp.Or(place, prefecture)
}

func (s *step) readWish(p semrep.Pair) (wish, bool) {
	v := p.Value
	w := wish{word: v.Text, refused: p.Negated, weight: weights[p.Stance]}
	if !v.Guessed {
		w.concept = v.Concept
	}
	inSlot := v.Date != nil || v.Clock != nil
	for part, kinds := range s.parts {
		inSlot = inSlot || s.isAny(p.Attribute, kinds) && (part != "budget" || v.Quantity != nil)
	}
	if w.weight == 0 || inSlot || v.Asked || p.Mood == semrep.Past || slices.Contains(s.wishes["empty"], w.concept) || strings.HasPrefix(v.Concept, hotelPrefix) {
		return w, false
	}
	if v.Guessed && s.is(v.Concept, "lodging") {
		return w, false
	}
	if v.Quantity == nil && w.concept != "" {
		for _, name := range append([]string{w.concept}, s.metBy[w.concept]...) {
			w.features = append(w.features, s.hierarchy.Find(name))
		}
		w.parts = s.partsOf(w.features[0])
		// A concept may be wider than its word, so what goes to the hotel keeps the guest's: カジノ, not レジャースポット.
		if s.edition.knows(w) || !slices.Contains(s.hierarchy.Words(w.features[0]), v.Text) {
			w.word = cmp.Or(s.word(w.concept), v.Text)
		}
	}
	if subject := s.word(p.Subject); subject != "" && s.is(w.concept, "relative") {
		w.word = s.line("quality_of", "subject", subject, "word", w.word)
	}
	if s.is(v.Concept, "landmark") && !s.is(v.Concept, "near") && s.isAny(p.Attribute, s.cues["whereabouts"]) {
		w.word = s.line("near", "word", w.word)
	}
	if w.refused {
		w.word = s.line("refused", "word", w.word)
	}
	w.key = fmt.Sprint(cmp.Or(w.concept, w.word), " ", w.refused)
	w.background = s.isAny(w.concept, s.wishes["background"]) || slices.Contains(s.wishes["loose"], w.concept)
	w.decisive = s.isAny(p.Attribute, s.wishes["decisive"]) || p.Stance == semrep.Must
	w.searchable = s.edition.knows(w) || len(w.parts) > 0
	return w, w.word != ""
}

// partsOf returns what a kind of lodging includes and the plain kind that it is, or nil if it includes nothing.
func (s *step) partsOf(id concepts.ID) []concepts.ID {
	pack := s.edition.engine.Pack()
	if includes := pack.Frame(id).Includes; len(includes) > 0 && s.is(s.hierarchy.Name(id), "lodging") {
		for _, kind := range s.hierarchy.Ancestors(id) {
			if len(pack.Frame(kind).Includes) == 0 {
				return append(slices.Clip(includes), kind)
			}
		}
	}
	return nil
}

func (n needs) has(w wish) bool {
	return slices.ContainsFunc(n.wishes, func(o wish) bool { return o.key == w.key })
}

// since returns the wishes that are new since earlier.
func (n needs) since(earlier needs) []wish {
	return slices.DeleteFunc(slices.Clone(n.wishes), earlier.has)
}

func (n needs) equal(o needs) bool {
	return n.slots == o.slots && len(n.wishes) == len(o.wishes) && len(n.since(o)) == 0
}

func (n needs) complete(today booking.Date) bool {
	return n.Stay.Check(today) == nil && n.Party.Check() == nil
}

// summary differs whenever a search could.
func (n needs) summary(area string) string {
	text := fmt.Sprint(area, n.Request, n.breakfast, "/", n.dinner, n.budget)
	for _, w := range n.wishes {
		if w.searchable {
			text += " " + w.key
		}
	}
	return text
}

// mealsMissed counts the meals that are not as wished.
func (n needs) mealsMissed(m booking.Meals) (missed int) {
	if n.breakfast != booking.Unknown && n.breakfast != fact(m.Breakfast, true) {
		missed++
	}
	if n.dinner != booking.Unknown && n.dinner != fact(m.Dinner, true) {
		missed++
	}
	return missed
}

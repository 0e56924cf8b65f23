// Package plan is a pack's state.yaml: what the dialog is to arrange, and the slots that describe it.
// The analyzer reads it to tell which values bear on the plan, and the state to know where they go.
package plan

import (
	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/semrep"
)

// WishesField is the one name that no slot may take.
const WishesField = "wishes"

// MostCounted is the largest count that is believed.
const MostCounted = 999

// Plan is immutable. Its strings are the names of slots, and are empty for a slot that the pack does without.
type Plan struct {
	Pack      *frames.Pack
	Hierarchy *concepts.Hierarchy
	Base      Base
	// About lists what the dialog is to arrange.
	About   []concepts.ID
	Place   *Place
	Period  *Period
	Party   *Party
	Counts  []Count
	Flags   []Flag
	Money   []Money
	Clocks  []Clock
	Texts   []Text
	Choices []Choice
}

// Place is where the plan is carried out.
type Place struct {
	Attribute concepts.ID
	Finest    string
	Levels    []Level
}

// Level is a slot for the place of some kind that holds the finest one.
type Level struct {
	Slot string
	Kind concepts.ID
}

// Period is the first day and the length in nights.
type Period struct {
	Start, Month, Day, Part, Length string
	// Legs and ByNight are lists, given only where there are several legs, or flags that differ by night.
	Legs, ByNight string
	// Begins and Ends are the events of the first and the last day.
	Begins, Ends []concepts.ID
}

// Party is who comes.
type Party struct {
	Total, Adults, Children string
	AdultAge                int
	// Implied gives the head count that a word such as 一人旅 brings with it.
	Implied map[concepts.ID]int
}

// Count is a number of things. Sorts is a list of how many there are of each kind of them.
type Count struct {
	Slot, Sorts   string
	Attribute, Of concepts.ID
}

// Flag is something that is wanted or not.
type Flag struct {
	Slot           string
	Concept, Among concepts.ID
	// A figure of the concept Counted brings the flag with it from the amount Least up.
	Counted concepts.ID
	Least   int
	// NextDay marks what comes on the morning after its night.
	NextDay bool
}

// Money is an upper limit.
type Money struct {
	Slot      string
	Attribute concepts.ID
	Per       []Rate
}

// Rate names the slot that multiplies an amount given for one of a unit.
type Rate struct {
	Unit semrep.Unit
	Slot string
}

// Clock is the time of day of some events. An hour below Earliest is in the afternoon, unless the morning is named.
type Clock struct {
	Slot     string
	Events   []concepts.ID
	Earliest int
}

// Text is a value that is kept as written.
type Text struct {
	Slot      string
	Attribute concepts.ID
}

// Choice is one of the kinds of a concept.
type Choice struct {
	Slot  string
	Among concepts.ID
}

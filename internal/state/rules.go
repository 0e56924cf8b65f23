package state

import (
	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/semrep"
)

// rules is a pack's state.yaml. Strings are slot names.
type rules struct {
	// about lists what the dialog is to arrange. A figure said of anything else fills no slot.
	about  []concepts.ID
	place  *placeRule
	period *periodRule
	party  *partyRule
	counts []countRule
	flags  []flagRule
	money  []moneyRule
	clocks []clockRule
	texts  []textRule
}

type placeRule struct {
	attribute concepts.ID
	finest    string
	levels    []level
}

// level is a slot for the place of some kind that holds the finest one.
type level struct {
	slot string
	kind concepts.ID
}

type periodRule struct {
	start, month, day, part, length string
	begins, ends                    []concepts.ID
}

type partyRule struct {
	total, adults, children string
	adultAge                int
	// implied gives the head count that a word such as 一人旅 brings with it.
	implied map[concepts.ID]int
}

type countRule struct {
	slot          string
	attribute, of concepts.ID
}

type flagRule struct {
	slot           string
	concept, among concepts.ID
	// A figure of the concept counted brings the flag with it from the amount least up.
	counted concepts.ID
	least   int
}

type moneyRule struct {
	slot      string
	attribute concepts.ID
	per       []rate
}

// rate names the slot that multiplies an amount given for one of a unit.
type rate struct {
	unit semrep.Unit
	slot string
}

type clockRule struct {
	slot     string
	events   []concepts.ID
	earliest int
}

type textRule struct {
	slot      string
	attribute concepts.ID
}

package plan

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// Base holds the concepts of the base pack by which values are sorted and counted.
type Base struct {
	Area, Spot, Money, Price, Number, Pieces, Light                           concepts.ID
	Nights, Days, Hours, Minutes, Time, Duration, HeadCount                   concepts.ID
	People, Self, Adult, Child, Offspring, Spouse, Couple, Student, Youngster concepts.ID
	Beginning, Middle, Ending, InTotal                                        concepts.ID
	// Neighbours gives the days by which 翌日 and its like lie from the first day.
	Neighbours map[concepts.ID]int
}

func findBase(h *concepts.Hierarchy) Base {
	f := h.Find
	return Base{
		Area: f("area"), Spot: f("spot"), Money: f("money"), Price: f("price"), Number: f("number"), Pieces: f("pieces"), Light: f("light"),
		Nights: f("nights"), Days: f("days"), Hours: f("hours"), Minutes: f("minutes"),
		Time: f("time"), Duration: f("duration"), HeadCount: f("head_count"),
		People: f("people"), Self: f("self"), Adult: f("adult"), Child: f("child"), Offspring: f("offspring"),
		Spouse: f("spouse"), Couple: f("couple"), Student: f("student"), Youngster: f("youngster"),
		Beginning: f("beginning"), Middle: f("middle"), Ending: f("ending"), InTotal: f("in_total"),
		Neighbours: map[concepts.ID]int{f("day_after"): 1, f("day_before"): -1, f("week_after"): 7, f("week_before"): -7},
	}
}

// Kind is the sort of slot that a value could go to.
type Kind uint8

// The kinds. A value of Other can only be a wish.
const (
	Other Kind = iota
	TextKind
	PlaceKind
	DateKind
	LengthKind
	PartyKind
	CountKind
	FlagKind
	MoneyKind
	ClockKind
	ChoiceKind
)

// Value is a value with its concepts looked up.
type Value struct {
	*semrep.Value
	// ID is the value's concept, Attribute what it fills, and Of what it describes. Any may be None.
	ID, Attribute, Of concepts.ID
}

// KindOf sorts a value by what it is, whatever it is said of.
func (p *Plan) KindOf(v Value) Kind {
	b := &p.Base
	switch {
	case v.Asked:
		return Other
	case slices.ContainsFunc(p.Texts, func(r Text) bool { return p.Fills(r, v) }):
		return TextKind
	case slices.ContainsFunc(p.Flags, func(r Flag) bool { return p.Concerns(r, v) }):
		return FlagKind
	case v.Quantity != nil:
		return p.kindOfQuantity(v)
	case v.Clock != nil && len(p.Clocks) > 0:
		return ClockKind
	case p.Period != nil && (v.Date != nil || b.Neighbours[v.ID] != 0 || p.Is(v.ID, b.Beginning, b.Middle, b.Ending)):
		return DateKind
	case v.Guessed:
		return Other
	case slices.ContainsFunc(p.Choices, func(r Choice) bool { return v.ID != r.Among && p.Is(v.ID, r.Among) }):
		return ChoiceKind
	case p.Place != nil && p.Hierarchy.Proper(v.ID) && p.Is(v.ID, b.Area, b.Spot):
		return PlaceKind
	case p.Party != nil && (p.NamesPeople(v) || p.Party.Implied[v.ID] > 0):
		return PartyKind
	}
	return Other
}

func (p *Plan) kindOfQuantity(v Value) Kind {
	b, unit := &p.Base, v.Quantity.Unit
	_, whole := v.Amount()
	switch {
	case len(p.Money) > 0 && p.Is(v.ID, b.Money):
		return MoneyKind
	case len(p.Clocks) > 0 && p.Is(v.ID, b.Hours, b.Minutes):
		return ClockKind
	case p.Party != nil && p.NamesPeople(v):
		return PartyKind
	case !whole:
		return Other
	case p.Party != nil && (p.Is(v.ID, b.People) || unit == values.Group):
		return PartyKind
	case p.Period != nil && (p.Is(v.ID, b.Nights, b.Days) || unit == values.Week):
		return LengthKind
	case slices.ContainsFunc(p.Counts, func(r Count) bool { return p.Counted(r, v) }):
		return CountKind
	}
	return Other
}

// Is reports whether a concept is of any of the kinds.
func (p *Plan) Is(id concepts.ID, kinds ...concepts.ID) bool {
	return slices.ContainsFunc(kinds, func(kind concepts.ID) bool { return p.Hierarchy.IsA(id, kind) })
}

// Fills reports whether a value is one that a text slot keeps: an unknown word or a figure of the right kind.
func (p *Plan) Fills(r Text, v Value) bool {
	return (v.Guessed || v.Quantity != nil) && p.Is(v.ID, p.Pack.Frame(r.Attribute).Values...)
}

// Counted reports whether a figure counts a slot's things. A plain 2つ does only under the slot's attribute.
func (p *Plan) Counted(r Count, v Value) bool {
	if p.Is(v.ID, p.Base.Number, p.Base.Pieces) {
		return v.Attribute == r.Attribute
	}
	return p.Is(v.ID, p.Pack.Frame(r.Attribute).Values...)
}

// Concerns reports whether a value brings a flag, rules it out, or is of its family.
func (p *Plan) Concerns(r Flag, v Value) bool {
	return p.Brings(v.ID, r.Concept) || p.Hierarchy.Opposed(v.ID, r.Concept) || p.Is(v.ID, r.Among, r.Counted) || p.Is(v.Of, r.Concept)
}

// Brings reports whether a concept is a thing, a kind of it, or includes it.
func (p *Plan) Brings(id, thing concepts.ID) bool {
	return p.Is(id, thing) || slices.Contains(p.Pack.Frame(id).Includes, thing)
}

// NamesPeople reports whether a value stands for people who could be of the party, if only by their age.
func (p *Plan) NamesPeople(v Value) bool {
	_, aged := v.Age()
	return aged || !v.Guessed && p.Is(v.ID, p.Base.Adult, p.Base.Child, p.Base.Offspring, p.Base.Self)
}

// TellsAge reports whether a concept tells children from adults more closely than 子供, 子 or 息子 does.
func (p *Plan) TellsAge(id concepts.ID) bool {
	return p.Is(id, p.Base.Student, p.Base.Child) && id != p.Base.Child && !p.Is(id, p.Base.Youngster)
}

// Age returns the age in years that a figure gives.
func (v Value) Age() (int, bool) {
	const ageBeforeSchool = 6
	switch q := v.Quantity; {
	case q == nil || v.Asked || q.Bound != "":
	case q.Unit == values.Age:
		return int(q.Amount), true
	case q.Unit == values.Grade:
		return ageBeforeSchool + int(q.Amount), true
	}
	return 0, false
}

// Amount returns the size of a whole number that can be believed, or for a range its lower end.
func (v Value) Amount() (int, bool) {
	q := v.Quantity
	if q == nil || q.Ordinal || v.Asked || max(q.Amount, -q.Amount) > MostCounted {
		return 0, false
	}
	return int(max(q.Amount, -q.Amount)), q.Amount == float64(int(q.Amount))
}

// Within reports whether a place is another or lies in it.
func (p *Plan) Within(part, whole concepts.ID) bool {
	return part != concepts.None && (part == whole || p.Hierarchy.PartOf(part, whole))
}

// Lift returns the place of a kind that is or holds this one, or None.
func (p *Plan) Lift(id, kind concepts.ID) concepts.ID {
	if p.Is(id, kind) {
		return id
	}
	for _, whole := range p.Hierarchy.Wholes(id) {
		if p.Hierarchy.Proper(whole) && p.Is(whole, kind) {
			return whole
		}
	}
	return concepts.None
}

// LevelOf lifts a place to the first of the plan's levels, such as its prefecture.
func (p *Plan) LevelOf(id concepts.ID) concepts.ID {
	if levels := p.Place.Levels; len(levels) > 0 {
		return p.Lift(id, levels[0].Kind)
	}
	return id
}

package state

import (
	"slices"
	"time"

	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// Turn is all that the state is told of a turn of the guest's.
type Turn struct {
	Number int
	Day    time.Time
	Pairs  []semrep.Pair
	// Sentences holds where each sentence ends.
	Sentences []int
}

// facts is what the slots are worked out from. The slices after party follow the order of the plan's.
type facts struct {
	// legs is never empty.
	legs           []leg
	party          party
	counts         []count
	flags          []flag
	money          []money
	clocks         []clock
	texts, choices []string
	wishes         []semrep.Pair
	// changed is the last turn that bore on the plan.
	changed int
}

// fact is a pair with its concepts looked up.
type fact struct {
	*semrep.Pair
	value    plan.Value
	kind     plan.Kind
	sentence int
}

func (f fact) agreed() bool { return f.From != nil }

// change returns the amount by which the pair raises or postpones what stands, which is 0 under any other role.
func (f fact) change(amount int) int {
	switch f.Role {
	case semrep.More, semrep.Later:
		return amount
	case semrep.Less, semrep.Earlier:
		return -amount
	}
	return 0
}

// sets reports whether the pair gives a slot its value, given whether the slot has one.
func (f fact) sets(filled bool) bool {
	return !f.Negated && (f.Role == semrep.Own || f.Role == semrep.Hint && !filled)
}

// denies reports whether the pair rules its value out for the plan.
func (f fact) denies() bool { return f.Negated && f.Role == semrep.Own }

// update is the work on one turn.
type update struct {
	*plan.Plan
	facts
	turn  int
	today time.Time
}

// Update returns the state after a turn.
func Update(p *plan.Plan, before State, turn Turn) State {
	var agreed, said []fact
	for i := range turn.Pairs {
		pair, find := &turn.Pairs[i], p.Hierarchy.Find
		if pair.Role == "" && pair.Class == "" {
			continue
		}
		f := fact{Pair: pair, value: plan.Value{Value: &pair.Value, ID: find(pair.Value.Concept), Attribute: find(pair.Attribute), Of: find(pair.Scope.Of)}}
		f.sentence, _ = slices.BinarySearch(turn.Sentences, pair.Span[0]+1)
		if f.kind = p.KindOf(f.value); f.agreed() {
			agreed = append(agreed, f)
		} else {
			said = append(said, f)
		}
	}
	if agreed == nil && said == nil {
		return before
	}
	u := &update{Plan: p, turn: turn.Number, today: dayOf(turn.Day.Year(), int(turn.Day.Month()), turn.Day.Day())}
	if before.snapshot != nil {
		u.facts = before.facts
	}
	u.legs, u.counts, u.flags = own(u.legs, 1), own(u.counts, len(p.Counts)), own(u.flags, len(p.Flags))
	u.money, u.clocks, u.wishes = own(u.money, len(p.Money)), own(u.clocks, len(p.Clocks)), own(u.wishes, 0)
	u.texts, u.choices = own(u.texts, len(p.Texts)), own(u.choices, len(p.Choices))
	// What the guest says overrides what they only agree to: はい、でも3泊で.
	u.apply(agreed)
	u.apply(said)
	u.changed = turn.Number
	return State{&snapshot{facts: u.facts, slots: u.slots()}}
}

// own returns a copy of a list to change, or a new one of that length.
func own[T any](list []T, length int) []T {
	if len(list) == 0 {
		return make([]T, length)
	}
	return slices.Clone(list)
}

func (u *update) apply(facts []fact) {
	// Places go first, since they open the legs that other values are scoped to.
	for _, f := range facts {
		// A leg keeps its turn when another place takes it over: 高山をやめて金沢に.
		replaced := func(o fact) bool { return o.Replaces != nil && o.Replaces.Span == f.Span && o.sets(true) }
		if f.kind == plan.PlaceKind && (len(u.legs) == 1 || !slices.ContainsFunc(facts, replaced)) {
			u.takePlace(f)
		}
	}
	for _, f := range facts {
		switch {
		case f.Role == semrep.Dropped:
			u.drop(f)
		case f.kind == plan.DateKind:
			u.takeDate(u.periodOf(f), f)
		case f.kind == plan.LengthKind:
			u.takeLength(u.periodOf(f), f)
		case f.kind == plan.ClockKind:
			u.takeClock(f)
		case f.kind == plan.TextKind || f.kind == plan.ChoiceKind:
			u.takeWord(f)
		}
	}
	u.takeParty(facts)
	for i, r := range u.Counts {
		u.counts[i].take(u, r, facts)
	}
	for i, r := range u.Flags {
		u.flags[i].take(u, r, facts)
	}
	for i, r := range u.Money {
		u.money[i].take(u, r, facts)
	}
	u.takeWishes(facts)
}

// drop leaves a matter open again, or takes back what the guest asked for a moment ago.
func (u *update) drop(f fact) {
	switch p, attribute := u.periodOf(f), f.value.Attribute; {
	case u.Is(f.value.ID, u.Base.Light):
		u.waiveLast()
	case f.Value.Concept != "":
	case u.Is(attribute, u.Base.Time):
		*p = period{year: p.year, month: p.month, length: p.length}
	case u.Is(attribute, u.Base.Duration):
		p.length = 0
	case u.Is(attribute, u.Base.HeadCount):
		u.party = party{}
	}
}

func (u *update) slots() slots {
	l := make(slots, 0, 12)
	u.legSlots(&l)
	if u.Party != nil {
		u.party.slots(u.Party, &l)
	}
	for i, r := range u.Counts {
		u.counts[i].slots(u, r, &l)
	}
	u.flagSlots(&l)
	for i, r := range u.Money {
		l.number(r.Slot, u.money[i].total(u, r, l))
	}
	for i, r := range u.Clocks {
		l.text(r.Slot, u.clocks[i].String())
	}
	for i, r := range u.Texts {
		l.text(r.Slot, u.texts[i])
	}
	for i, r := range u.Choices {
		l.text(r.Slot, u.choices[i])
	}
	return l
}

package state

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// leg is a stay in one place.
type leg struct {
	place
	period
}

type place struct {
	id concepts.ID
	// outer is the place that this one narrowed, to go back to if it is dropped.
	outer concepts.ID
	// shared is the name of several places, kept until something tells them apart.
	shared string
	claim  claim
}

// claim is how firmly a place is known to be the one sought.
type claim uint8

const (
	hintedSpot claim = iota + 1
	hintedArea
	named
)

const mostLegs = 8

// legAt returns the index of the leg in or around a place, or -1.
func (u *update) legAt(id concepts.ID) int {
	if at := slices.IndexFunc(u.legs, func(l leg) bool { return l.id == id && id != concepts.None }); at >= 0 {
		return at
	}
	return slices.IndexFunc(u.legs, func(l leg) bool { return u.Within(id, l.id) || u.Within(l.id, id) })
}

// periodOf returns that of the leg that a pair is scoped to. A length with no scope is for the first leg that lacks one.
func (u *update) periodOf(f fact) *period {
	at := u.legAt(u.Hierarchy.Find(f.Scope.Leg))
	if at < 0 && f.kind == plan.LengthKind && !f.Correction {
		at = slices.IndexFunc(u.legs, func(l leg) bool { return l.length == 0 })
	}
	p := &u.legs[max(at, 0)].period
	if at > 0 && p.month == 0 && f.kind == plan.DateKind { // Its days count from the leg before.
		*p = u.legs[at-1].following(p.length)
	}
	return p
}

// following returns the period of that length that comes next, as far as its start is known.
func (p period) following(length int) period {
	next := period{year: p.year, month: p.month, length: length}
	if start, ok := p.start(); ok && p.length > 0 {
		next.startOn(start.AddDate(0, 0, p.length))
	}
	return next
}

func (u *update) takePlace(f fact) {
	found, at := place{id: f.value.ID, claim: named}, u.legAt(f.value.ID)
	if f.Replaces != nil && at < 0 {
		at = u.legAt(u.Hierarchy.Find(f.Replaces.Value))
	}
	if len(f.Value.Rivals) > 0 {
		found.id, found.shared = concepts.None, f.Value.Text
	}
	switch {
	case f.denies() && at >= 0:
		u.dropPlace(at, found.id)
		return
	case f.Negated:
		return
	case f.Role == semrep.Hint && u.Is(f.value.ID, u.Base.Area):
		found.claim = hintedArea
	case f.Role == semrep.Hint:
		found.claim = hintedSpot
	case f.Role == semrep.Next && u.legs[0].place == (place{}): // There is nowhere to go on from.
	case f.Role == semrep.Next && at < 0 && len(u.legs) < mostLegs:
		at, u.legs = len(u.legs), append(u.legs, leg{})
	case f.Role != semrep.Own:
		return
	}
	at = max(at, 0)
	u.legs[at].place = u.merge(u.legs[at].place, found)
	// 2泊目は奈良 and 最後の1泊は奈良 give this leg's length, and end the one before.
	if nights, first := f.Scope.Nights, &u.legs[0]; len(nights) > 0 && at > 0 {
		if u.legs[at].length = len(nights); at == 1 && nights[0] > 1 {
			first.length = nights[0] - 1
		} else if at == 1 && first.length > len(nights) {
			first.length -= len(nights)
		}
	}
}

func (u *update) dropPlace(at int, refused concepts.ID) {
	switch p := &u.legs[at].place; {
	case !u.Within(p.id, refused):
	case len(u.legs) > 1:
		u.legs = slices.Delete(u.legs, at, at+1)
	case p.outer == concepts.None || u.Within(p.outer, refused):
		*p = place{}
	default:
		*p = place{id: p.outer, claim: p.claim}
	}
}

// merge joins two places if one holds the other, and otherwise keeps the firmer, or of two that were named the newer.
func (u *update) merge(old, found place) place {
	old, found = u.settle(old, found.id), u.settle(found, old.id)
	switch {
	case u.Within(found.id, old.id):
		// 三陸 lies in 宮城県, but no less in 岩手県.
		if level := u.LevelOf(old.id); level == concepts.None || found.claim > hintedSpot && level == u.LevelOf(found.id) {
			old.outer, old.id = cmp.Or(old.outer, old.id), found.id
		}
	case u.Within(old.id, found.id):
		if u.Is(old.id, u.Base.Spot) && found.claim > old.claim && u.LevelOf(found.id) != concepts.None {
			old.id = found.id
		} else if old.outer == concepts.None {
			old.outer = found.id
		}
	case found.claim == named || found.claim > old.claim:
		return found
	default:
		return old
	}
	old.claim = max(old.claim, found.claim)
	return old
}

// settle picks the one place of a shared name that lies with another place, if there is one.
func (u *update) settle(p place, other concepts.ID) place {
	if p.shared == "" || other == concepts.None {
		return p
	}
	namesakes, _ := u.Pack.Senses(p.shared)
	fitting := slices.DeleteFunc(slices.Clone(namesakes), func(id concepts.ID) bool {
		sameLevel := u.LevelOf(id) != concepts.None && u.LevelOf(id) == u.LevelOf(other)
		return !u.Hierarchy.Proper(id) || !u.Within(id, other) && !sameLevel
	})
	if len(fitting) == 1 {
		p.id, p.shared = fitting[0], ""
	}
	return p
}

// legSlots adds the slots of the first leg, and if there are more a list of all. Each leg ends where the next begins.
func (u *update) legSlots(l *slots) {
	legs, list := slices.Clone(u.legs), make([]slots, len(u.legs))
	for i := range legs {
		leg := &legs[i]
		if i > 0 && leg.day == 0 {
			leg.period = legs[i-1].following(leg.length)
		}
		if i+1 < len(legs) && leg.length == 0 && leg.day != 0 && legs[i+1].day != 0 {
			leg.endOn(semrep.Date{Year: legs[i+1].year, Month: legs[i+1].month, Day: legs[i+1].day})
		}
		if leg.day == 0 && leg.length > 0 && !leg.end.IsZero() {
			leg.startOn(leg.end.AddDate(0, 0, -leg.length))
		}
		leg.slots(u, &list[i])
	}
	if *l = append(*l, list[0]...); len(legs) > 1 && u.Period != nil {
		l.list(u.Period.Legs, list)
	}
}

func (g leg) slots(u *update, l *slots) {
	if u.Place != nil {
		for _, level := range u.Place.Levels {
			l.text(level.Slot, u.wordFor(u.Lift(g.id, level.Kind)))
		}
		l.text(u.Place.Finest, u.Hierarchy.Name(g.id))
	}
	if u.Period != nil {
		g.period.slots(u.Period, l)
	}
}

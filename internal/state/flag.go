package state

import (
	"cmp"
	"maps"
	"slices"

	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// verdict is whether something is wanted.
type verdict uint8

const (
	undecided verdict = iota
	wanted
	unwanted
)

func (v verdict) opposite() verdict { return [...]verdict{undecided, unwanted, wanted}[v] }

// flag is a verdict for the whole period, and those of the nights that differ.
type flag struct {
	every  verdict
	nights map[int]verdict
	// since is the turn that gave every its present value.
	since int
}

// verdictOn returns what a pair says of a flag, and whether it speaks of the thing itself.
func (u *update) verdictOn(r plan.Flag, f fact) (v verdict, direct bool) {
	id := f.value.ID
	n, _ := f.value.Amount()
	counted := u.Is(id, r.Counted)
	switch brings := u.Brings(id, r.Concept) || counted && n >= r.Least; {
	case brings && f.Negated:
		return unwanted, true
	case f.Negated && id == r.Among:
		return unwanted, false
	case f.Negated:
		return undecided, false
	case brings || u.Is(f.value.Of, r.Concept):
		return wanted, true
	case counted, u.Hierarchy.Opposed(id, r.Concept), f.Focus == semrep.Only && id != r.Among && u.Is(id, r.Among):
		return unwanted, false
	}
	return undecided, false
}

func (g *flag) take(u *update, r plan.Flag, facts []fact) {
	// What is said of the thing itself outranks what follows from something else: 朝食だけ、いや夕食も.
	settled, nights := false, map[int]verdict{}
	for _, f := range facts {
		if f.kind != plan.FlagKind {
			continue
		}
		v, direct := u.verdictOn(r, f)
		switch on := u.nightsOf(r, f); {
		case f.Role == semrep.Dropped && direct:
			*g = flag{}
		case v == undecided || f.Role != semrep.Own && (f.Role != semrep.Hint || g.every != undecided):
		case on != nil:
			for _, night := range on {
				nights[night] = v
			}
			if f.Scope.Only && direct {
				g.set(v.opposite(), u.turn)
			}
		case direct || !settled:
			g.set(v, u.turn)
			settled = direct
		}
	}
	if len(nights) > 0 {
		g.nights = maps.Collect(maps.All(g.nights))
		maps.Copy(g.nights, nights)
	}
}

func (g *flag) set(v verdict, turn int) {
	if g.nights = nil; g.every != v {
		g.every, g.since = v, turn
	}
}

// nightsOf returns the nights that a pair holds for, counted through all the legs, or nil for all.
func (u *update) nightsOf(r plan.Flag, f fact) (nights []int) {
	first := &u.legs[0].period
	if start, ok := first.start(); ok && f.Scope.Date != nil {
		day, _ := first.complete(*f.Scope.Date, u.today)
		night := daysBetween(start, day) + 1
		if r.NextDay && night > 1 {
			night--
		}
		if night >= 1 && night <= cmp.Or(u.nights(), longestSpan) {
			return []int{night}
		}
	}
	if at := u.legAt(u.Hierarchy.Find(f.Scope.Leg)); at >= 0 && len(u.legs) > 1 {
		before := 0
		for _, l := range u.legs[:at] {
			before += max(l.length, 1)
		}
		for night := range min(max(u.legs[at].length, 1), longestSpan) {
			nights = append(nights, before+night+1)
		}
		return nights
	}
	return slices.DeleteFunc(slices.Clone(f.Scope.Nights), func(night int) bool { return night > longestSpan })
}

// nights is the length of all the legs, or 0 while that of the first is unknown.
func (u *update) nights() (n int) {
	for _, l := range u.legs {
		n += max(l.length, 1)
	}
	return min(n, longestSpan) * min(u.legs[0].length, 1)
}

func (g *flag) on(night, last int) verdict {
	if night == last {
		return cmp.Or(g.nights[night], g.nights[semrep.LastNight], g.every)
	}
	return cmp.Or(g.nights[night], g.every)
}

func (l *slots) verdict(name string, v verdict) {
	l.add(slot{name: name, flag: new(v == wanted)}, v != undecided)
}

// otherNights stands for the nights that were not named, while the length is unknown.
const otherNights = 0

// flagSlots adds each flag, which is true if any night of the first leg has it, and a list of the nights if they differ.
func (u *update) flagSlots(l *slots) {
	last, nights := u.nights(), u.nightsToList()
	for i, r := range u.Flags {
		var seen [3]bool
		for _, night := range nights {
			if night <= u.legs[0].length || last == 0 {
				seen[u.flags[i].on(night, last)] = true
			}
		}
		switch {
		case nights == nil:
			l.verdict(r.Slot, u.flags[i].every)
		case seen[wanted]:
			l.verdict(r.Slot, wanted)
		case !seen[undecided]:
			l.verdict(r.Slot, unwanted)
		}
	}
	if len(nights) < 2 || u.Period == nil {
		return
	}
	list := make([]slots, len(nights))
	for at, night := range nights {
		list[at].add(slot{name: "night", number: &night}, night != otherNights)
		for i, r := range u.Flags {
			list[at].verdict(r.Slot, u.flags[i].on(night, cmp.Or(last, semrep.LastNight)))
		}
	}
	l.list(u.Period.ByNight, list)
}

// nightsToList returns nil if no flag names a night, and else all the nights, or those named and the others.
func (u *update) nightsToList() (nights []int) {
	for _, g := range u.flags {
		nights = slices.AppendSeq(nights, maps.Keys(g.nights))
	}
	switch {
	case nights == nil:
		return nil
	case u.nights() == 0:
		slices.Sort(nights)
		return append(slices.Compact(nights), otherNights)
	}
	nights = nights[:0]
	for night := range u.nights() {
		nights = append(nights, night+1)
	}
	return nights
}

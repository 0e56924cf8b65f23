package state

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// mostWishes bounds the state. Beyond it the oldest wish goes.
const mostWishes = 40

func (u *update) takeWishes(facts []fact) {
	// Wishes of one turn stand side by side, so only those before it can be replaced.
	var fresh []semrep.Pair
	for _, f := range facts {
		if f.Role == semrep.Dropped {
			u.wishes = slices.DeleteFunc(u.wishes, func(old semrep.Pair) bool { return u.withdraws(f, old) })
		} else if u.isWish(f) {
			wish := u.wishOf(f)
			u.wishes = slices.DeleteFunc(u.wishes, func(old semrep.Pair) bool { return u.replaces(f, wish, old) })
			fresh = slices.DeleteFunc(fresh, func(old semrep.Pair) bool { return repeats(wish, old) })
			fresh = append(fresh[max(0, len(fresh)-mostWishes):], wish)
		}
	}
	u.wishes = append(u.wishes, fresh...)
	u.wishes = u.wishes[max(0, len(u.wishes)-mostWishes):]
}

// isWish reports whether a pair asks for something that no slot holds.
// A slot holds the prefecture of 清水寺 and the number of a 赤ちゃん, but not the temple or the baby.
func (u *update) isWish(f fact) bool {
	id, asked := f.value.ID, f.Class != "" && (f.Mood == "" || f.Role != semrep.Incidental)
	switch f.kind {
	case plan.Other:
		return f.Role == semrep.Own
	case plan.PlaceKind:
		return (asked || f.agreed()) && (!u.Is(id, u.Base.Area) || f.Negated && !f.agreed() && !f.Correction)
	case plan.PartyKind:
		return asked && !u.Is(id, u.Base.People, u.Base.Self) && id != u.Base.Adult && id != u.Base.Child
	case plan.FlagKind:
		return (asked || f.agreed()) && !slices.ContainsFunc(u.Flags, func(r plan.Flag) bool { return u.holds(r, f) })
	case plan.MoneyKind, plan.ClockKind:
		return asked && f.Role == semrep.Incidental
	}
	return false
}

// holds reports whether a flag says all that a pair does.
func (u *update) holds(r plan.Flag, f fact) bool {
	v, _ := u.verdictOn(r, f)
	id := f.value.ID
	return id == r.Concept || v != undecided && !u.Is(id, r.Concept) && !u.Is(f.value.Of, r.Concept)
}

func (u *update) wishOf(f fact) semrep.Pair {
	wish, frame := *f.Pair, u.Pack.Frame(f.value.Attribute)
	wish.Class, wish.Mood, wish.Role, wish.Replaces, wish.Correction = frame.Class, "", "", nil, false
	if len(frame.Subjects) > 0 {
		wish.Subject = u.Hierarchy.Name(frame.Subjects[0])
	}
	if wish.From == nil {
		wish.From = &semrep.Origin{Turn: u.turn, Span: wish.Span}
	}
	return wish
}

// waiveLast takes back what the guest asked for in their turn before.
func (u *update) waiveLast() {
	if u.turn-u.changed > 2 {
		return
	}
	for i, g := range u.flags {
		if g.every == wanted && g.since == u.changed {
			u.flags[i].set(unwanted, u.turn)
		}
	}
	u.wishes = slices.DeleteFunc(u.wishes, func(w semrep.Pair) bool { return !w.Negated && w.From.Turn == u.changed })
}

// withdraws reports whether a pair drops a wish: one for its thing or a kind of that, or under its attribute.
func (u *update) withdraws(f fact, old semrep.Pair) bool {
	switch h := u.Hierarchy; {
	case f.Value.Concept == "":
		return h.IsA(h.Find(old.Attribute), f.value.Attribute)
	case f.Value.Guessed || f.Value.Quantity != nil:
		return old.Value.Text == f.Value.Text
	default:
		return h.IsA(h.Find(old.Value.Concept), f.value.ID) && !(old.Negated && f.Negated)
	}
}

func repeats(wish, old semrep.Pair) bool {
	return old.Value.String() == wish.Value.String() && old.Scope.String() == wish.Scope.String()
}

func (u *update) replaces(f fact, wish, old semrep.Pair) bool {
	concept := u.Hierarchy.Find(old.Value.Concept)
	switch {
	case repeats(wish, old):
		return true
	case wish.Scope.String() != "" && wish.Scope.String() != old.Scope.String(), wish.Condition != nil:
		return false // シングルは喫煙 is an exception, and 満室なら洋室 a fallback.
	case old.Value.String() == wish.Value.String(), semrep.Compare(u.Hierarchy, wish, old) == semrep.Conflicting:
		return true
	case f.Value.Guessed || f.Value.Quantity != nil || old.Value.Guessed || old.Negated:
		return false
	case f.Negated:
		return u.Is(concept, f.value.ID)
	}
	instead := f.Focus == semrep.Only || f.Correction && f.Focus != semrep.Also
	return u.Hierarchy.Opposed(concept, f.value.ID) || instead && old.Attribute == wish.Attribute && u.siblings(concept, f.value.ID)
}

// siblings reports whether two concepts are different kinds of the same thing: 和室 and 洋室.
func (u *update) siblings(a, b concepts.ID) bool {
	under := func(a, b concepts.ID) bool {
		above := u.Hierarchy.Ancestors(b)
		return len(above) > 1 && u.Is(a, above[1])
	}
	return !u.Is(a, b) && !u.Is(b, a) && (under(a, b) || under(b, a))
}

package semrep

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
)

// Relation is how two pairs stand to each other.
type Relation string

// The relations.
const (
	// Identical pairs say the same thing.
	Identical Relation = "identical"
	// Related pairs have subjects, attributes and values that are each equal or in an is-a or part-of relation.
	Related Relation = "related"
	// Linked pairs have a primary attribute and one of its sub-attributes.
	Linked Relation = "linked"
	// Conflicting pairs cannot both hold.
	Conflicting Relation = "conflicting"
	// Unrelated pairs are none of these.
	Unrelated Relation = "unrelated"
)

// Compare says how two pairs stand to each other. It is symmetric.
func Compare(h *concepts.Hierarchy, a, b Pair) Relation {
	if !related(h, a.Subject, b.Subject) || !related(h, a.Attribute, b.Attribute) {
		if h.Linked(h.Find(a.Attribute), h.Find(b.Attribute)) {
			return Linked
		}
		return Unrelated
	}
	same := sameValue(a.Value, b.Value)
	switch {
	case a.Negated != b.Negated:
		refused, wanted := a.Value, b.Value
		if b.Negated {
			refused, wanted = wanted, refused
		}
		// Refusing baths rules out an open-air one, but refusing an open-air bath leaves the others.
		if same || within(h, wanted, refused) {
			return Conflicting
		}
		if relatedValue(h, a.Value, b.Value) {
			return Related
		}
	case same && a.Subject == b.Subject && a.Attribute == b.Attribute:
		return Identical
	case same || relatedValue(h, a.Value, b.Value):
		return Related
	case a.Negated || a.Alternative && b.Alternative:
	case h.Opposed(h.Find(a.Value.Concept), h.Find(b.Value.Concept)),
		h.Single(h.Find(a.Attribute)) && h.Single(h.Find(b.Attribute)):
		return Conflicting
	}
	return Unrelated
}

// Equivalent reports whether two sets of pairs mean the same, in whatever order and however
// many sentences: each pair needs a partner with the same value and polarity, whose subject
// and attribute are the same or a more or less specific name for them (origin, departure place).
func Equivalent(h *concepts.Hierarchy, a, b []Pair) bool { return covers(h, a, b) && covers(h, b, a) }

func covers(h *concepts.Hierarchy, pairs, others []Pair) bool {
	for _, p := range pairs {
		if !slices.ContainsFunc(others, func(o Pair) bool {
			return p.Negated == o.Negated && sameValue(p.Value, o.Value) && sameKind(h, p.Subject, o.Subject) && sameKind(h, p.Attribute, o.Attribute)
		}) {
			return false
		}
	}
	return true
}

func sameKind(h *concepts.Hierarchy, a, b string) bool {
	return a == b || h.IsA(h.Find(a), h.Find(b)) || h.IsA(h.Find(b), h.Find(a))
}

func related(h *concepts.Hierarchy, a, b string) bool {
	return a == b || h.Related(h.Find(a), h.Find(b))
}

// named reports whether the value is wholly given by its concept.
func (v Value) named() bool {
	return v.Concept != "" && !v.Guessed && !v.Asked && v.Quantity == nil && v.Date == nil && v.Clock == nil
}

func sameValue(a, b Value) bool {
	if a.named() && b.named() {
		return a.Concept == b.Concept
	}
	return a.String() == b.String()
}

func within(h *concepts.Hierarchy, part, whole Value) bool {
	p, w := h.Find(part.Concept), h.Find(whole.Concept)
	return whole.named() && (h.IsA(p, w) || h.Proper(w) && h.PartOf(p, w))
}

func relatedValue(h *concepts.Hierarchy, a, b Value) bool {
	switch {
	case a.Asked || b.Asked:
		return true
	case a.Quantity != nil && b.Quantity != nil:
		return a.Quantity.Overlaps(*b.Quantity)
	case a.Date != nil && b.Date != nil:
		return a.Date.Overlaps(*b.Date)
	case a.Clock != nil && b.Clock != nil:
		return a.Clock.Overlaps(*b.Clock)
	}
	return a.named() && b.named() && related(h, a.Concept, b.Concept)
}

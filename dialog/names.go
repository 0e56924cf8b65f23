package dialog

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// ownNames turns the concept names of the analysis, which runs on a pack's BuiltInView, into the pack's own.
// It is nil, and costs nothing, for a pack that has taken no built-in name.
type ownNames struct {
	own, view *concepts.Hierarchy
	plan      *plan.Plan
}

func newOwnNames(pack *frames.Pack, p *plan.Plan) *ownNames {
	if pack.Concepts() == p.Hierarchy {
		return nil
	}
	return &ownNames{own: pack.Concepts(), view: p.Hierarchy, plan: p}
}

// name leaves alone whatever names no concept, such as a subject that the pack lacks.
func (n *ownNames) name(name string) string {
	if id := n.view.Find(name); id != concepts.None {
		return n.own.Name(id)
	}
	return name
}

func (n *ownNames) names(names []string) []string {
	names = slices.Clone(names)
	for i := range names {
		names[i] = n.name(names[i])
	}
	return names
}

// pairs returns a copy, since the session shares what pairs point to.
func (n *ownNames) pairs(pairs []semrep.Pair) []semrep.Pair {
	if n == nil {
		return pairs
	}
	pairs = slices.Clone(pairs)
	for i := range pairs {
		p, scope := &pairs[i], &pairs[i].Scope
		for _, name := range [...]*string{&p.Subject, &p.Attribute, &p.Value.Concept, &scope.Leg, &scope.Room, &scope.Person, &scope.Of} {
			*name = n.name(*name)
		}
		p.Value.Rivals, p.Condition, p.Replaces = n.names(p.Value.Rivals), n.ref(p.Condition), n.ref(p.Replaces)
	}
	return pairs
}

func (n *ownNames) ref(r *semrep.Ref) *semrep.Ref {
	const betweenRivals = " or " // as Value.String joins them
	if r == nil {
		return nil
	}
	renamed := *r
	renamed.Value = strings.Join(n.names(strings.Split(r.Value, betweenRivals)), betweenRivals)
	return &renamed
}

// slot renames the text of a slot of the state, or of one of its legs, if that text is a concept's name.
func (n *ownNames) slot(slot, text string) string {
	switch place := n.plan.Place; {
	case place != nil && slot == place.Finest:
		return n.name(text)
	case slices.ContainsFunc(n.plan.Texts, func(r plan.Text) bool { return r.Slot == slot }):
		return text // the guest's own words
	case len(n.view.Words(n.view.Find(text))) == 0: // A level or a choice is a name only for want of a word.
		return n.name(text)
	}
	return text
}

// listsSorts reports whether a slot is a list such as "room_types", every text of which names a concept.
func (n *ownNames) listsSorts(slot string) bool {
	return n != nil && slices.ContainsFunc(n.plan.Counts, func(r plan.Count) bool { return r.Sorts == slot })
}

// Package domain is a pack as the stages consult it: the concepts that the grammar refers to, the traits
// of every concept, and the questions about frames that more than one stage asks.
package domain

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Domain is immutable and safe for concurrent use.
type Domain struct {
	Pack      *frames.Pack
	Hierarchy *concepts.Hierarchy
	Kinds     Kinds
	// Traits and Names are indexed by concept. Names holds the hash of each one's name, so that a model outlives changes to the pack.
	Traits     []Traits
	Names      []linear.Feature
	Background []Fact
}

// New works out what the stages ask of a pack.
func New(pack *frames.Pack) *Domain {
	h := pack.Concepts()
	d := &Domain{Pack: pack, Hierarchy: h, Kinds: findKinds(h)}
	d.Traits = findTraits(pack, &d.Kinds)
	d.findLinked()
	d.findNamedKinds()
	d.findUnits()
	d.Names = hashNames(h)
	for _, f := range pack.Background() {
		d.Background = append(d.Background, Fact{d.Traits[f.Subject].Term, d.Traits[f.Value].Term, f.Attribute})
	}
	return d
}

// NamedAs returns the domain for a model that knows the same concepts by other names: see frames.Pack.NamesIn.
func (d *Domain) NamedAs(h *concepts.Hierarchy) *Domain {
	if h == nil || h == d.Hierarchy {
		return d
	}
	renamed := *d
	renamed.Names = hashNames(h)
	return &renamed
}

func hashNames(h *concepts.Hierarchy) []linear.Feature {
	names := make([]linear.Feature, h.Len()+1)
	for id := range names {
		names[id] = linear.Hash(h.Name(concepts.ID(id)))
	}
	return names
}

// Fact is a piece of the pack's background knowledge, ready to compare.
type Fact struct {
	Subject, Value discourse.Term
	Attribute      concepts.ID
}

// Takes reports whether a concept is of any of the kinds.
func (d *Domain) Takes(kinds []concepts.ID, id concepts.ID) bool {
	return slices.ContainsFunc(kinds, func(kind concepts.ID) bool { return d.Hierarchy.IsA(id, kind) })
}

// ObjectSlot returns the attribute by which a verb's frame takes a noun with を, and whether it takes any.
func (d *Domain) ObjectSlot(verb, noun concepts.ID) (attribute concepts.ID, takesObject bool) {
	for _, slot := range d.Pack.Frame(verb).Slots {
		if slices.Contains(slot.Particles, "を") {
			if takesObject = true; d.Takes(slot.Values, noun) {
				return slot.Attribute, true
			}
		}
	}
	return concepts.None, takesObject
}

// Fits reports whether a concept may fill a slot that takes these values. どこ fits wherever an area does.
func (d *Domain) Fits(concept concepts.ID, values []concepts.ID) bool {
	if concept == d.Kinds.Where {
		concept = d.Kinds.Area
	}
	for _, ancestor := range d.Hierarchy.Ancestors(concept) {
		if slices.Contains(values, ancestor) {
			return true
		}
	}
	return false
}

// UsualSubject is what has an attribute when nothing says.
func (d *Domain) UsualSubject(attribute concepts.ID) concepts.ID {
	if f := d.Pack.Frame(attribute); len(f.Subjects) > 0 && (len(f.Subjects) <= 2 || f.Class != "") {
		return f.Subjects[0]
	}
	return d.Kinds.Thing
}

// LinkedAs returns the attribute that the frames gave a mention in its sentence, or None.
func (d *Domain) LinkedAs(s *discourse.Sentence, index int) concepts.ID {
	for _, l := range s.Links {
		if l.Value == index && l.Attribute != d.Kinds.RelatedTo {
			return l.Attribute
		}
	}
	return concepts.None
}

// MentionIs reports whether a mention is of a kind in the base pack.
func (d *Domain) MentionIs(m *discourse.Mention, kind string) bool {
	return d.Hierarchy.IsA(m.Concept, d.Hierarchy.Find(kind))
}

// AskedIn lists the attributes whose values the other speaker has just asked for. The prompt may be nil.
func (d *Domain) AskedIn(prompt *discourse.Turn) (asked []concepts.ID) {
	if prompt == nil {
		return nil
	}
	for _, s := range prompt.Sentences {
		for i := 0; i < len(s.Mentions) && s.Asks; i++ {
			m := &s.Mentions[i]
			attribute := concepts.None
			if d.Traits[m.Concept].Category == AttributeWord && !slices.ContainsFunc(s.Links, func(l discourse.Link) bool {
				return d.Hierarchy.IsA(l.Attribute, m.Concept) && !s.Mentions[l.Value].Value.Asked
			}) {
				attribute = m.Concept
			} else if m.Value.Asked {
				attribute = m.Attribute
			}
			if attribute != concepts.None && !slices.Contains(asked, attribute) {
				asked = append(asked, attribute)
			}
		}
	}
	return asked
}

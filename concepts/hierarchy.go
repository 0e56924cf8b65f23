// Package concepts holds a hierarchy of concepts joined by is-a, part-of and
// primary/sub-attribute links, each with the words that name it.
package concepts

import "slices"

// ID identifies a concept within one Hierarchy.
type ID int32

// None is no concept. Every test on it is false.
const None ID = 0

// Hierarchy is an immutable set of concepts, safe for concurrent use.
type Hierarchy struct {
	nodes  []node
	byName map[string]ID
}

type node struct {
	name   string
	words  []string
	proper bool
	single bool
	// Closures are kept nearest first. They hold about ten entries, so a scan beats a set.
	ancestors []ID
	wholes    []ID
	subs      []ID
	excludes  []ID
}

// Len returns the number of concepts. Their IDs run from 1 to Len.
func (h *Hierarchy) Len() int { return len(h.nodes) - 1 }

// Find returns the concept of that name, or None.
func (h *Hierarchy) Find(name string) ID { return h.byName[name] }

// Name returns the concept's English name, or "" for None.
func (h *Hierarchy) Name(id ID) string { return h.nodes[id].name }

// Words returns the concept's synonyms, the usual one first. The caller must not change them.
func (h *Hierarchy) Words(id ID) []string { return h.nodes[id].words }

// Proper reports whether the concept is one named thing, such as 箱根, rather than a kind.
func (h *Hierarchy) Proper(id ID) bool { return h.nodes[id].proper }

// Ancestors returns the concept and all that it is a kind of, nearest first.
// The caller must not change them.
func (h *Hierarchy) Ancestors(id ID) []ID { return h.nodes[id].ancestors }

// Wholes returns all that the concept is part of, nearest first. The caller must not change them.
func (h *Hierarchy) Wholes(id ID) []ID { return h.nodes[id].wholes }

// IsA reports whether id is kind, or a kind of it at any depth.
func (h *Hierarchy) IsA(id, kind ID) bool { return slices.Contains(h.nodes[id].ancestors, kind) }

// PartOf reports whether part belongs to whole at any depth. Parts are inherited:
// a room is part of a lodging, and so a twin room is part of a hotel.
func (h *Hierarchy) PartOf(part, whole ID) bool { return h.isAnyOf(whole, h.nodes[part].wholes) }

// Related reports whether a and b are equal, or stand in an is-a or part-of relation either way.
func (h *Hierarchy) Related(a, b ID) bool {
	return h.IsA(a, b) || h.IsA(b, a) || h.PartOf(a, b) || h.PartOf(b, a)
}

// Single reports whether the attribute takes one value at a time, so that a second conflicts with the first.
func (h *Hierarchy) Single(attribute ID) bool { return h.nodes[attribute].single }

// Linked reports whether one attribute's value depends on the other's, as a room rate does on the room type.
func (h *Hierarchy) Linked(a, b ID) bool {
	return h.isAnyOf(b, h.nodes[a].subs) || h.isAnyOf(a, h.nodes[b].subs)
}

// Opposed reports whether one concept rules the other out, as non-smoking does smoking.
func (h *Hierarchy) Opposed(a, b ID) bool {
	return h.isAnyOf(b, h.nodes[a].excludes) || h.isAnyOf(a, h.nodes[b].excludes)
}

func (h *Hierarchy) isAnyOf(id ID, kinds []ID) bool {
	for _, kind := range kinds {
		if h.IsA(id, kind) {
			return true
		}
	}
	return false
}

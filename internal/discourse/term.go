package discourse

import "github.com/okami-dialog/okami/concepts"

// Term is what a word stands for when it is compared with the context.
type Term struct {
	Concept concepts.ID
	// Word tells apart things that share a concept: figures, and words whose concept is a guess.
	// It is empty where the concept says it all.
	Word string
	// One bit stands for the term and one for each thing above it, so most comparisons end at an AND.
	own, above uint64
}

// NewTerm returns the term for a concept, narrowed to one word unless word is empty.
func NewTerm(h *concepts.Hierarchy, concept concepts.ID, word string) Term {
	t := Term{Concept: concept, Word: word, own: 1 << (concept & 63)}
	for _, id := range h.Ancestors(concept) {
		t.above |= 1 << (id & 63)
	}
	if h.Proper(concept) {
		for _, id := range h.Wholes(concept) {
			t.above |= 1 << (id & 63)
		}
	}
	if word != "" {
		hash := uint64(0)
		for i := range len(word) {
			hash = hash*31 + uint64(word[i])
		}
		t.own = 1 << (hash % 61)
		t.above |= t.own
	}
	return t
}

// Same reports whether two terms stand for the same thing.
func (t *Term) Same(o *Term) bool {
	return t.Word == o.Word && (t.Word != "" || t.Concept == o.Concept)
}

// Under reports whether t is o, a kind of it, or a named place within it.
func (t *Term) Under(h *concepts.Hierarchy, o *Term) bool {
	return t.above&o.own != 0 && t.under(h, o)
}

func (t *Term) under(h *concepts.Hierarchy, o *Term) bool {
	if o.Word != "" {
		return t.Word == o.Word
	}
	return h.IsA(t.Concept, o.Concept) || h.Proper(o.Concept) && h.PartOf(t.Concept, o.Concept)
}

// Akin reports whether either term is under the other.
func (t *Term) Akin(h *concepts.Hierarchy, o *Term) bool {
	return (t.above&o.own|o.above&t.own) != 0 && (t.under(h, o) || o.under(h, t))
}

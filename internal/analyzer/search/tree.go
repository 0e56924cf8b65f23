package search

import (
	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Tree is the stage's output: one reading of a sentence.
type Tree struct {
	words.Setting
	Text    string
	Words   []words.Word
	Phrases []Node
	// Meaning has a mention for each word, in order. Later stages fill in its attitudes and acts,
	// and it alone outlives the tree.
	Meaning *discourse.Sentence
}

// Node is a phrase at its place in the tree.
type Node struct {
	*phrases.Phrase
	// Head is -1 for the root.
	Head int
	// Own is the phrase's last content word in this reading. Core is Own, or for a light phrase
	// the argument that it passes on. Either may be Nowhere.
	Own, Core int
	// ActsAsNoun marks a phrase that stands to its head as a noun would, even with a copula or verb: 2泊で, 泊まるのは.
	ActsAsNoun bool
}

// Sense returns the sense that the search chose for a word, before any neighbour narrowed it.
func (t *Tree) Sense(word int) concepts.ID { return t.Meaning.Mentions[word].Plain.Concept }

// HasDependent reports whether any nearby dependent of a phrase passes a test.
func (t *Tree) HasDependent(head int, test func(*Node) bool) bool {
	for i := head - 1; i >= 0 && i >= head-Nearby; i-- {
		if t.Phrases[i].Head == head && test(&t.Phrases[i]) {
			return true
		}
	}
	return false
}

// ArcKeys returns the st0 keys of the arcs, for training.
func (t *Tree) ArcKeys() (keys [][2]linear.Feature) {
	for _, n := range t.Phrases {
		if n.Head < 0 {
			continue
		}
		if key, ok := arcKey(t.Words, n.Phrase, t.Phrases[n.Head].Phrase); ok {
			keys = append(keys, key)
		}
	}
	return keys
}

package criteria

import (
	"strings"

	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// Hit is a criterion that fired.
type Hit struct {
	Criterion Criterion
	Points    float32
	Evidence
}

// Evidence is the earlier words that a criterion matched. It is empty for one that needs none.
type Evidence struct {
	// Sentence holds the one or two Mentions; the second may be Nowhere.
	Sentence *discourse.Sentence
	Mentions [2]int
	// Fact is set in place of Sentence when background knowledge matched.
	Fact *domain.Fact
	// Relation or Use is set in its place when a word's use in another sentence or a knowledge file matched.
	Relation *discourse.Relation
	Use      *discourse.Use
}

// Note is a decision that a method made once the tree was settled.
type Note struct {
	Method Criterion
	// Span is the words that the decision is about.
	Span semrep.Span
	Text string
	Evidence
}

// Notes collects the decisions about one reading. A nil *Notes discards them.
type Notes []Note

// Add records a decision. The text is given in parts, to cost nothing when it is discarded.
func (n *Notes) Add(method Criterion, span semrep.Span, e Evidence, text ...string) {
	if n != nil {
		*n = append(*n, Note{method, span, strings.Join(text, ""), e})
	}
}

package acts

import (
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/learning/linear"
	"github.com/okami-dialog/okami/semrep"
)

// Examples is what the classifiers saw of one turn.
type Examples struct {
	Sentences []SentenceExample
	// Answer is nil unless the turn before was the other speaker's.
	Answer []linear.Feature
}

// add starts the example of a sentence. It returns nil if e is.
func (e *Examples) add(t *search.Tree) *SentenceExample {
	if e == nil {
		return nil
	}
	e.Sentences = append(e.Sentences, SentenceExample{Span: t.Span, Arcs: t.ArcKeys()})
	return &e.Sentences[len(e.Sentences)-1]
}

// SentenceExample is what the classifiers saw of one sentence.
type SentenceExample struct {
	Span       semrep.Span
	Act        []linear.Feature
	Candidates []Candidate
	// Arcs are the st0 keys of the sentence's arcs: the dependent with its particle, and that with its head.
	Arcs [][2]linear.Feature
}

// Candidate is a word that could stand for a request.
type Candidate struct {
	Span     semrep.Span
	Surface  string
	Features []linear.Feature
	Hints    Hints
	// Negated is the grammar's verdict, and Polarity the features for doubting it.
	Negated  bool
	Polarity []linear.Feature
}

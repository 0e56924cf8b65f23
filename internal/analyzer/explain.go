package analyzer

import (
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/discourse"
)

// Reading is one analysis of a sentence with the reasons for its score. It is read off the
// search's own steps, so it cannot drift from what the search did.
type Reading struct {
	Meaning *discourse.Sentence
	Phrases []Phrase
	// Score is Syntax plus the points of all Steps, less a little for each unusual sense.
	Score, Syntax float32
	Steps         []Step
}

// Step is the criteria that fired when a phrase was opened (Head is its own index) or attached.
type Step struct {
	Phrase, Head int
	Hits         []Hit
}

func (p *parse) explain(result stack.Result, meaning *discourse.Sentence) Reading {
	p.flatten(result.Root)
	r := Reading{Meaning: meaning, Phrases: p.drawTree(), Score: result.Score, Syntax: result.Score}
	add := func(phrase, head int, id int32) {
		r.Syntax -= p.steps[id].score
		if hits := p.hits[p.steps[id].firstHit:p.steps[id].endHit]; len(hits) > 0 {
			r.Steps = append(r.Steps, Step{p.shown(phrase), p.shown(head), slices.Clone(hits)})
		}
	}
	for i, place := range p.tree {
		add(i, i, place.reading)
		if place.head >= 0 {
			add(i, place.head, place.arc)
		}
	}
	return r
}

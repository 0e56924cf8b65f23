package search

import (
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/semrep"
)

// Report is what a reading shows besides its meaning.
type Report struct {
	Phrases []Phrase
	// Usage is what the sentence shows of how its words are used.
	Usage   discourse.Usage
	Repairs []words.Repair
}

// Report describes the reading that was settled last.
func (p *Parser) Report() Report {
	drawn := p.drawTree()
	return Report{drawn, p.usage(p.out.Meaning), p.repairs(drawn)}
}

// Phrase is a bunsetsu and its arc.
type Phrase struct {
	Span semrep.Span
	// Head is -1 for the root. Type is 'D' for a plain arc, 'P' for coordination and 'A' for apposition.
	Head int
	Type byte
	// Tokens are set for prose.
	Tokens []Token
}

// Token is a morpheme and its place in the turn's text.
type Token struct {
	morph.Token
	Span semrep.Span
}

// drawTree returns the phrases of the reading that was settled last, in the order in which they were said.
func (p *Parser) drawTree() []Phrase {
	list, root := make([]Phrase, len(p.Phrases)), len(p.Phrases)-1
	for i := range p.Phrases {
		ph, head, drawn := &p.Phrases[i], p.tree[i].head, &list[p.Shown(i)]
		end := min(ph.End(), p.BodyEnd())
		drawn.Span, drawn.Head, drawn.Type = p.SpanOf(ph.Start(), end), -1, 'D'
		switch {
		case head < 0:
		case p.InTail(i) != p.InTail(head):
			// Any other arc between the tail and the rest would pass over the root. The pair keeps the true head.
			drawn.Head = p.Shown(root)
		default:
			drawn.Head, drawn.Type = p.Shown(head), p.Syntax.ArcType(i, head)
		}
		if !p.Prose {
			continue
		}
		drawn.Tokens = make([]Token, 0, len(ph.Tokens))
		for _, t := range ph.Tokens {
			owner := drawn
			if t.Start >= end {
				owner = &list[root]
			}
			if span := p.SpanOf(t.Start, t.End); span[0] < span[1] {
				owner.Tokens = append(owner.Tokens, Token{t, span})
			}
		}
	}
	// What the words stage dropped between two phrases, such as a line break, goes with the first.
	for i := 1; i < len(list) && !p.Prose; i++ {
		list[i-1].Span[1] = list[i].Span[0]
	}
	list[0].Span[0], list[root].Span[1] = p.Span[0], p.Span[1]
	return list
}

// repairs lists the sentence's repairs, each with the join that the best reading made of it and that join's level.
func (p *Parser) repairs(drawn []Phrase) (list []words.Repair) {
	phrase := 0
	for _, m := range p.Mends {
		for phrase < len(p.Phrases)-1 && p.Phrases[phrase].End() <= m.At {
			phrase++
		}
		m.Phrase = p.Shown(phrase)
		m.Head = drawn[m.Phrase].Head
		if head := p.tree[phrase].head; head >= 0 && (m.Kind == words.DroppedParticle || m.Kind == words.Inversion) {
			match := p.seen(phrase, head)
			m.Level, m.Relation = match.Level, match.Relation
		}
		list = append(list, m.Repair)
	}
	return list
}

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
	Hits         []criteria.Hit
}

// Explain gives the reasons for the reading that was settled last.
func (p *Parser) Explain() Reading {
	r := Reading{Meaning: p.out.Meaning, Phrases: p.drawTree(), Score: p.score, Syntax: p.score}
	add := func(phrase, head int, id int32) {
		r.Syntax -= p.steps[id].score
		if hits := p.hits[p.steps[id].firstHit:p.steps[id].endHit]; len(hits) > 0 {
			r.Steps = append(r.Steps, Step{p.Shown(phrase), p.Shown(head), slices.Clone(hits)})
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

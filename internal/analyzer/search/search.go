// Package search is the third stage: it builds dependency trees and attribute-value pairs in one stack
// search, scoring each step by the learned syntax and by named criteria that consult the frames and the
// dialog so far. All that chooses a sense, an arc or an attribute belongs here. A reading is handed on
// as a Tree, with no attitude and no act.
package search

import (
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Config is what a Parser is made from. Parsers may share one.
type Config struct {
	*domain.Domain
	Off criteria.Switches
	// Arcs holds the pairs of words for st0, and Transitive the verbs that usually take an object. Either may be nil.
	Arcs, Transitive *linear.Model
	// Beam overrides the width of the search when above zero.
	Beam int
}

// Parser is the stage's working memory, and the Judge of its beam. It is not safe for concurrent use.
type Parser struct {
	Config
	*phrases.Sentence
	memory   *discourse.Memory
	context  []discourse.Visible
	echoes   []echo
	seenArcs [Nearby]seenArc

	// nodes holds the senses of all words, and firstNode the index of each word's first.
	nodes     []node
	firstNode []int32

	// Steps keep ranges of these lists, which only grow during a search.
	options []stack.Option
	steps   []step
	links   []link
	hits    []criteria.Hit
	senses  []int32

	known     []knownArc
	knownHead int32
	// arc is the dependent and head phrase being read, and clause the criterion that a filled slot earns there.
	arc     [2]int32
	clause  criteria.Criterion
	fitting []int

	searcher stack.Searcher
	results  []stack.Result
	scores   []float32
	settling
}

// Search finds a sentence's readings and returns their scores, the best first. There is at least one.
// Settle then gives any of them.
func (p *Parser) Search(s *phrases.Sentence, memory *discourse.Memory) []float32 {
	return p.searchWith(s.Syntax, s, memory)
}

func (p *Parser) searchWith(grammar stack.Grammar, s *phrases.Sentence, memory *discourse.Memory) []float32 {
	p.Sentence, p.memory = s, memory
	p.options, p.steps, p.links, p.hits, p.senses = p.options[:0], p.steps[:0], p.links[:0], p.hits[:0], p.senses[:0]
	p.context, p.knownHead, p.clause = memory.Context(p.Hierarchy, p.context[:0]), none, criteria.None
	clear(p.seenArcs[:])
	p.makeNodes()
	p.results, p.scores = p.searcher.Search(len(s.Phrases), grammar, p, p.findEchoes()), p.scores[:0]
	for _, result := range p.results {
		p.scores = append(p.scores, result.Score)
	}
	return p.scores
}

// The margin leaves room for c1 to lift a tree that the syntax alone would drop.
var usualSearch = stack.Options{Beam: 10, Margin: 9}

func (p *Parser) bounds() stack.Options {
	bounds := usualSearch
	if p.Beam > 0 {
		bounds.Beam = p.Beam
	}
	return bounds
}

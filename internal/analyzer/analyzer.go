// Package analyzer builds dependency trees and attribute-value pairs in one stack search,
// scoring each step by a learned syntactic model and by named criteria that consult the
// frames and the dialog so far.
package analyzer

import (
	"fmt"
	"sync"
	"time"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/morph"
	"github.com/okami-dialog/okami/internal/stack"
	"github.com/okami-dialog/okami/internal/syntax"
	"github.com/okami-dialog/okami/internal/values"
	"github.com/okami-dialog/okami/semrep"
)

// Config is what an Analyzer is made from.
type Config struct {
	Pack   *frames.Pack
	Syntax *syntax.Model
	// Model holds what was learned from labelled dialogs. Without one, the frames alone decide.
	Model     *Model
	Off       Switches
	NoContext bool
	// Knowledge holds relations from other texts, or is nil.
	Knowledge *discourse.Index
	// Beam overrides the width of the search when above zero.
	Beam int
}

// Analyzer is immutable and safe for concurrent use.
type Analyzer struct {
	pack       *frames.Pack
	hierarchy  *concepts.Hierarchy
	tokenizer  *morph.Tokenizer
	parser     *syntax.Model
	learned    *learned
	off        Switches
	noContext  bool
	knowledge  *discourse.Index
	search     stack.Options
	kinds      kinds
	traits     []traits
	background []Fact
	// units gives the unit of each concept that has one, and linked marks attributes that c4 or c5 can favour.
	units  map[concepts.ID]semrep.Unit
	linked []bool
	parses sync.Pool
}

// The margin leaves room for c1 to lift a tree that the syntax alone would drop.
var defaultSearch = stack.Options{Beam: 10, Margin: 9}

// New returns an analyzer. It waits for the tokenizer's dictionary to load.
func New(c Config) (*Analyzer, error) {
	h := c.Pack.Concepts()
	a := &Analyzer{
		pack: c.Pack, hierarchy: h, parser: c.Syntax, off: c.Off, noContext: c.NoContext, knowledge: c.Knowledge, search: defaultSearch,
		kinds: findKinds(h), units: map[concepts.ID]semrep.Unit{}, linked: make([]bool, h.Len()+1),
	}
	if c.Beam > 0 {
		a.search.Beam = c.Beam
	}
	a.traits = findTraits(c.Pack, &a.kinds)
	for _, unit := range values.Units() {
		if id := c.Pack.Counted(string(unit)); id != concepts.None {
			a.units[id] = unit
		}
	}
	for _, f := range c.Pack.Background() {
		a.background = append(a.background, Fact{a.traits[f.Subject].term, a.traits[f.Value].term, f.Attribute})
	}
	a.findLinked()
	a.learned = a.bind(c.Model)
	var err error
	if a.tokenizer, err = morph.NewTokenizer(a.nouns()); err != nil {
		return nil, fmt.Errorf("adding the words of pack %s to the tokenizer: %w", c.Pack.Name(), err)
	}
	return a, nil
}

// Pack returns the domain pack.
func (a *Analyzer) Pack() *frames.Pack { return a.pack }

func (a *Analyzer) findLinked() {
	var attributes []concepts.ID
	for id := range a.traits {
		if a.traits[id].category == attributeWord {
			attributes = append(attributes, concepts.ID(id))
		}
	}
	for _, id := range attributes {
		a.linked[id] = len(a.hierarchy.Wholes(id)) > 0
		for _, other := range attributes {
			a.linked[id] = a.linked[id] || a.hierarchy.Linked(id, other)
		}
	}
}

// nouns lists the pack's words for things. Those for events and qualities may inflect, and so stay the tokenizer's own.
func (a *Analyzer) nouns() (words []string) {
	for id := range a.traits {
		if t := &a.traits[id]; t.role == discourse.Content && t.category == entityWord && !a.hierarchy.IsA(t.term.Concept, a.kinds.position) {
			words = append(words, a.hierarchy.Words(concepts.ID(id))...)
		}
	}
	return words
}

// parse is the working memory for one sentence, and the Judge of its search.
type parse struct {
	*Analyzer
	input    *Input
	normal   *morph.Text
	offset   int
	text     string
	syntax   *syntax.Sentence
	searcher stack.Searcher
	memory   *discourse.Memory
	context  []discourse.Visible
	asked    []concepts.ID

	words   []word
	nodes   []node
	phrases []phrase
	signs   []sign
	joined  [][2]int

	// Steps keep ranges of these lists, which only grow during a search.
	options []stack.Option
	steps   []step
	links   []link
	hits    []Hit
	senses  []int32

	known     []knownArc
	knownHead int32
	// arc is the dependent and head phrase being read, and clause the criterion that a filled slot earns there.
	arc     [2]int32
	clause  Criterion
	fitting []int

	// uses has an entry for each word.
	uses      []discourse.Word
	elsewhere discourse.Elsewhere
	seenArcs  [nearbyArcs]seenArc
	mends     []mend

	settling
	scoring
}

func (a *Analyzer) newParse() *parse {
	if p, ok := a.parses.Get().(*parse); ok {
		return p
	}
	return &parse{Analyzer: a}
}

// prepare does all that comes before the search, for the sentence at these bytes of the normalised text.
func (p *parse) prepare(bounds [2]int, today time.Time) {
	p.offset, p.text = bounds[0], p.normal.Normal[bounds[0]:bounds[1]]
	p.words, p.nodes, p.phrases, p.signs, p.joined = p.words[:0], p.nodes[:0], p.phrases[:0], p.signs[:0], p.joined[:0]
	p.options, p.steps, p.links, p.hits, p.senses = p.options[:0], p.steps[:0], p.links[:0], p.hits[:0], p.senses[:0]
	p.context, p.asked, p.knownHead, p.clause = p.memory.Context(p.hierarchy, p.context[:0]), p.asked[:0], none, criterionCount
	p.findAsked(p.memory.Prompt())
	p.elsewhere.Reset(p.memory, p.knowledge, discourse.Place{Turn: p.input.Number, Start: p.span(0, len(p.text))[0]})
	clear(p.seenArcs[:])

	tokens := p.tokenize()
	p.findWords(tokens, values.Scan(p.text, tokens, today))
	p.readNames()
	for i := range p.words {
		if w := &p.words[i]; w.nominal && !w.guessed && w.start < w.last.Start {
			p.joined = append(p.joined, [2]int{w.start, w.end})
		}
	}
	p.syntax = p.parser.Chunk(tokens, p.joined)
	p.describePhrases()
	p.makeNodes()
	p.describeUses(tokens)
}

// span turns bytes of the sentence into code points of the turn as it was given.
func (p *parse) span(start, end int) semrep.Span { return p.normal.Span(p.offset+start, p.offset+end) }

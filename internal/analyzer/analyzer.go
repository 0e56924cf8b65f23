// Package analyzer builds dependency trees and attribute-value pairs in one stack search,
// scoring each step by a learned syntactic model and by named criteria that consult the
// frames and the dialog so far.
package analyzer

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/japanese/values"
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
	methods    *Methods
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
	// hasNames marks the kinds that have proper names below them.
	hasNames []bool
	parses   sync.Pool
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
	a.findNamedKinds()
	a.learned = a.bind(c.Model)
	var err error
	if a.methods, err = builtInMethods(); err != nil {
		return nil, err
	}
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

func (a *Analyzer) findNamedKinds() {
	a.hasNames = make([]bool, len(a.traits))
	for id := range concepts.ID(len(a.traits)) {
		for _, kind := range a.hierarchy.Ancestors(id) {
			a.hasNames[kind] = a.hasNames[kind] || a.hierarchy.Proper(id) && !a.hierarchy.Proper(kind)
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
	return slices.DeleteFunc(words, cutsLongerWords)
}

// cutsLongerWords reports whether a word ends in の and one character, which may only begin the
// text's next word: 上の階 in 上の階級. The lexicon still finds such a word across tokens.
func cutsLongerWords(word string) bool {
	_, size := utf8.DecodeLastRuneInString(word)
	return strings.HasSuffix(word[:len(word)-size], "の")
}

// parse is the working memory for one sentence, and the Judge of its search.
type parse struct {
	*Analyzer
	input    *Input
	normal   *morph.Text
	text     string
	syntax   *syntax.Sentence
	searcher stack.Searcher
	memory   *discourse.Memory
	context  []discourse.Visible
	echoes   []echo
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

	// draft is the sentence that text is made from, by pieces and mends.
	draft  *draft
	pieces []piece
	mends  []mend
	tokens []morph.Token
	gaps   []gap
	// moved is where an inversion's tail, its clause and the stop start in text, and tailPhrases the same in phrases.
	moved       [3]int
	tailPhrases [2]int
	leadIn      *discourse.Sentence
	notes       []Note
	references  []reference

	settling
	scoring
}

// start takes working memory for a turn, and end gives it back.
func (a *Analyzer) start(in *Input, memory *discourse.Memory) *parse {
	p, ok := a.parses.Get().(*parse)
	if !ok {
		p = &parse{Analyzer: a}
	}
	if a.noContext {
		memory = &discourse.Memory{}
	}
	normal := morph.Normalize(in.Text)
	p.input, p.normal, p.memory, p.references = in, &normal, memory, nil
	return p
}

func (p *parse) end() {
	p.input, p.normal, p.memory = nil, nil, nil
	p.parses.Put(p)
}

// read finds the tokens and words of a sentence.
func (p *parse) read(d *draft) {
	p.layOut(d)
	p.words, p.asked = p.words[:0], p.asked[:0]
	p.findAsked(p.memory.Prompt())
	p.elsewhere.Reset(p.memory, p.knowledge, discourse.Place{Turn: p.input.Number, Start: p.sentenceSpan()[0]})
	p.tokens = p.tokenize()
	p.retag()
	p.findWords(p.tokens, values.Scan(p.text, p.tokens, p.input.Today))
	p.readNames()
	p.describeUses()
}

// prepare does all else that comes before the search.
func (p *parse) prepare() {
	p.nodes, p.phrases, p.signs, p.joined = p.nodes[:0], p.phrases[:0], p.signs[:0], p.joined[:0]
	p.options, p.steps, p.links, p.hits, p.senses = p.options[:0], p.steps[:0], p.links[:0], p.hits[:0], p.senses[:0]
	p.context, p.knownHead, p.clause = p.memory.Context(p.hierarchy, p.context[:0]), none, criterionCount
	clear(p.seenArcs[:])
	for i := range p.words {
		if w := &p.words[i]; w.nominal && !w.guessed && w.start < w.last.Start {
			p.joined = append(p.joined, [2]int{w.start, w.end})
		}
	}
	// What was put back belongs to the phrase before it.
	for _, m := range p.mends {
		if m.Kind == DroppedParticle || m.Kind == DroppedStop {
			p.joined = append(p.joined, [2]int{m.at - 1, m.at + len(m.Restored)})
		}
	}
	if p.draft.inversion.found() {
		p.joined = append(p.joined, [2]int{p.moved[2] - 1, len(p.text)})
	}
	slices.SortFunc(p.joined, func(a, b [2]int) int { return a[0] - b[0] })
	p.syntax = p.parser.Chunk(p.tokens, p.joined)
	p.describePhrases()
	p.makeNodes()
}

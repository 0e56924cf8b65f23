// Package analyzer reads a turn into its meaning by running the stages below it in order: words, phrases,
// search, attitude, acts, reference and roles. Each stage's package comment says what belongs there.
package analyzer

import (
	"sync"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/analyzer/attitude"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/methods"
	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/analyzer/reference"
	"github.com/okami-dialog/okami/internal/analyzer/roles"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/plan"
)

// Config is what an Analyzer is made from.
type Config struct {
	Pack   *frames.Pack
	Syntax *syntax.Model
	// Model holds what was learned from labelled dialogs. Without one, the frames alone decide.
	Model *acts.Model
	// ModelNames has the concepts under the names that Model was trained with, where those are not Pack's.
	ModelNames *concepts.Hierarchy
	Off        criteria.Switches
	NoContext  bool
	// Knowledge holds relations from other texts, or is nil.
	Knowledge *discourse.Index
	// Beam overrides the width of the search when above zero.
	Beam int
}

// Analyzer is immutable and safe for concurrent use.
type Analyzer struct {
	domain    *domain.Domain
	plan      *plan.Plan
	noContext bool
	// pool lends each turn a *Stages.
	pool sync.Pool
}

// Stages is the stages in order, each with its working memory. It serves one turn at a time.
type Stages struct {
	Words     words.Reader
	Phrases   phrases.Reader
	Search    search.Parser
	Attitude  attitude.Reader
	Acts      acts.Reader
	Reference reference.Finder
	Roles     *roles.Stage
}

// New returns an analyzer. It waits for the tokenizer's dictionary to load.
func New(c Config) (*Analyzer, error) {
	d := domain.New(c.Pack)
	model, modelDomain := acts.Bind(c.Model, d), d.NamedAs(c.ModelNames)
	learned, err := methods.BuiltIn()
	if err != nil {
		return nil, err
	}
	arranged, err := plan.Load(c.Pack)
	if err != nil {
		return nil, err
	}
	purposes, err := roles.New(arranged)
	if err != nil {
		return nil, err
	}
	tokenizer, err := words.NewTokenizer(d)
	if err != nil {
		return nil, err
	}
	if c.NoContext {
		c.Off |= 1<<criteria.Pronouns | 1<<criteria.Ellipsis
	}
	a := &Analyzer{domain: d, plan: arranged, noContext: c.NoContext}
	a.pool.New = func() any {
		return &Stages{
			Words:     words.Reader{Config: words.Config{Domain: d, Off: c.Off, Tokenizer: tokenizer, Parser: c.Syntax, GapModel: learned.Gaps, Knowledge: c.Knowledge}},
			Phrases:   phrases.Reader{Domain: d},
			Search:    search.Parser{Config: search.Config{Domain: d, Off: c.Off, Arcs: model.Arcs, Transitive: learned.Transitive, Beam: c.Beam}},
			Attitude:  attitude.Reader{Domain: d, Off: c.Off},
			Acts:      acts.Reader{Config: acts.Config{Domain: modelDomain, Model: model, NoContext: c.NoContext}},
			Reference: reference.Finder{Config: reference.Config{Ranker: reference.Ranker{Domain: d, Model: learned.Referents}, Off: c.Off}},
			Roles:     purposes,
		}
	}
	return a, nil
}

// Stages returns a set of the caller's own, to run a stage alone: for training, and for tests.
func (a *Analyzer) Stages() *Stages { return a.pool.Get().(*Stages) }

// Pack returns the domain pack.
func (a *Analyzer) Pack() *frames.Pack { return a.domain.Pack }

// Plan returns what the pack's dialogs are to arrange.
func (a *Analyzer) Plan() *plan.Plan { return a.plan }

// Package dialog is okami's public engine. An Engine holds the dictionary, a domain pack and
// the models; each Session follows one dialog and returns the meaning of every turn.
package dialog

import (
	"fmt"
	"maps"
	"os"

	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/discourse/knowledge"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/semrep"
)

// Options adjusts an Engine. The zero value gives the built-in hotel engine.
type Options struct {
	// Pack is the domain pack, from frames.Load; nil means frames.Hotel.
	Pack *frames.Pack
	// ParserModel and DialogModel name files that okami-train made, to use in place of the usual ones.
	ParserModel, DialogModel string
	// Without names criteria and methods to switch off. Switches lists them.
	Without []string
	// NoContext analyses every sentence as if nothing had been said before it.
	NoContext bool
	// Knowledge names files that `okami learn` made. Their relations count as evidence, even with NoContext.
	Knowledge []string
}

// Switches returns the names that Options.Without takes.
func Switches() []string { return criteria.Names() }

// Engine is immutable, and serves any number of Sessions at once.
type Engine struct {
	pack      *frames.Pack
	names     *ownNames
	analyzer  *analyzer.Analyzer
	noContext bool
}

// New returns an engine. The first call in a process loads the dictionary, which takes most of a second.
func New(o Options) (*Engine, error) {
	off, err := criteria.ParseSwitches(o.Without)
	if err != nil {
		return nil, err
	}
	go morph.Preload()
	if o.Pack == nil {
		if o.Pack, err = frames.Hotel(); err != nil {
			return nil, err
		}
	}
	config := analyzer.Config{Pack: o.Pack.BuiltInView(), Off: off, NoContext: o.NoContext}
	if config.Syntax, err = loadParser(o.ParserModel); err != nil {
		return nil, err
	}
	if config.Model, err = loadDialogModel(config.Pack, o.DialogModel); err != nil {
		return nil, err
	}
	if config.ModelNames = o.Pack.NamesIn(acts.ModelFile); o.DialogModel != "" {
		config.ModelNames = o.Pack.Concepts()
	}
	if config.Knowledge, err = loadKnowledge(config.Pack, o.Knowledge); err != nil {
		return nil, err
	}
	e := &Engine{pack: o.Pack, noContext: o.NoContext}
	if e.analyzer, err = analyzer.New(config); err != nil {
		return nil, err
	}
	e.names = newOwnNames(o.Pack, e.analyzer.Plan())
	return e, nil
}

func loadParser(path string) (*syntax.Model, error) {
	if path == "" {
		return syntax.Default(), nil
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("parser model: %w", err)
	}
	model, err := syntax.Load(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return model, nil
}

func loadDialogModel(pack *frames.Pack, path string) (*acts.Model, error) {
	if path == "" {
		return acts.PackModel(pack)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("dialog model: %w", err)
	}
	model, err := acts.DecodeModel(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return model, nil
}

func loadKnowledge(pack *frames.Pack, paths []string) (*discourse.Index, error) {
	if len(paths) == 0 {
		return nil, nil
	}
	all := knowledge.Counts{}
	for _, path := range paths {
		counts, err := knowledge.ReadFile(path)
		if err != nil {
			return nil, err
		}
		maps.Copy(all, counts)
	}
	return words.IndexKnowledge(pack, all), nil
}

// Pack returns the engine's domain pack.
func (e *Engine) Pack() *frames.Pack { return e.pack }

// SameMeaning reports whether two texts give equivalent pairs, however many sentences each takes.
func (e *Engine) SameMeaning(a, b string) (bool, error) {
	var pairs [2][]semrep.Pair
	for i, text := range [2]string{a, b} {
		// The frames alone read an agent's turn, so no learned guess at a request sways the comparison.
		turn, err := e.NewSession(SessionOptions{}).Add(Agent, text)
		if err != nil {
			return false, err
		}
		pairs[i] = turn.Pairs
	}
	return semrep.Equivalent(e.Pack().Concepts(), pairs[0], pairs[1]), nil
}

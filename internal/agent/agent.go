// Package agent is the reservation agent. It keeps conversations, and answers each turn in three steps:
//
//	intent   what the turn asks of the agent, from its pairs and acts
//	policy   what to do about it, as a plan of moves (package move), with the help of package search
//	wording  how to say that
//
// The wording, and the concepts that it acts on, come from the domain pack through package script.
package agent

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/agent/script"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/demo"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// Config is what an Agent is made from.
type Config struct {
	Options dialog.Options
	// Store gets the demo catalog if it has never had one. The caller closes it.
	// A pack with no agent wording leaves it untouched, and then it may be nil.
	Store booking.Store
}

// Agent serves any number of Conversations at once.
type Agent struct {
	config Config
	// script is nil for a pack with no agent wording.
	script     *script.Script
	current    atomic.Pointer[edition]
	rebuilding sync.Mutex
}

// New returns an agent. It waits for the dictionary, which takes most of a second to load.
func New(ctx context.Context, config Config) (*Agent, error) {
	go morph.Preload()
	var err error
	if config.Options.Pack == nil {
		if config.Options.Pack, err = frames.Hotel(); err != nil {
			return nil, err
		}
	}
	a := &Agent{config: config}
	if a.script, err = script.Read(config.Options.Pack); err != nil {
		return nil, err
	}
	if a.script == nil {
		engine, err := dialog.New(config.Options)
		if err != nil {
			return nil, err
		}
		a.current.Store(&edition{engine: engine})
		return a, nil
	}
	if config.Store == nil {
		return nil, errors.New("the reservation agent needs a store")
	}
	if err := demo.Seed(ctx, config.Store, config.Options.Pack.Concepts()); err != nil {
		return nil, err
	}
	if _, err := a.refresh(ctx, config.Store); err != nil {
		return nil, err
	}
	return a, nil
}

// Check returns the faults of a pack's agent files as frames.Faults, or nil. A pack may have none of those files.
func Check(pack *frames.Pack) error {
	_, err := script.Read(pack)
	return err
}

// Engine returns the engine that knows the names of the catalog last seen.
func (a *Agent) Engine() *dialog.Engine { return a.current.Load().engine }

// refresh returns the edition for the desk's catalog, building it after an import.
func (a *Agent) refresh(ctx context.Context, desk booking.Desk) (*edition, error) {
	if a.script == nil {
		return a.current.Load(), nil
	}
	catalog, err := desk.Catalog(ctx)
	if err != nil {
		return nil, err
	}
	upToDate := func(e *edition) bool { return e != nil && e.index.Catalog.Revision >= catalog.Revision }
	if e := a.current.Load(); upToDate(e) {
		return e, nil
	}
	a.rebuilding.Lock()
	defer a.rebuilding.Unlock()
	if e := a.current.Load(); upToDate(e) {
		return e, nil
	}
	e, err := a.newEdition(catalog)
	if err != nil {
		return nil, err
	}
	a.current.Store(e)
	return e, nil
}

// edition is a catalog and an engine that knows its names. For a pack with no agent wording it is the engine alone.
type edition struct {
	engine *dialog.Engine
	index  *search.Index
}

func (a *Agent) newEdition(catalog *booking.Catalog) (*edition, error) {
	options := a.config.Options
	index, err := search.NewIndex(options.Pack, &a.script.Meaning, catalog)
	if err != nil {
		return nil, fmt.Errorf("the catalog's names: %w", err)
	}
	options.Pack = index.Pack
	engine, err := dialog.New(options)
	return &edition{engine, index}, err
}

package batch

import (
	"fmt"
	"slices"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/input/lognames"
	"github.com/okami-dialog/okami/internal/input/logs"
)

// maxNames bounds the names that a run remembers.
const maxNames = 10000

// engines picks the engine for each dialog. One that knows further names takes long to build,
// so it keeps those of earlier dialogs and is built again only for a new one.
type engines struct {
	options      dialog.Options
	plain, named *dialog.Engine
	names        []frames.Name
}

func (e *engines) pick(d logs.Dialog) (*dialog.Engine, error) {
	needed := lognames.Of(d, e.plain.Pack())
	if len(needed) == 0 {
		return e.plain, nil
	}
	names := slices.Clip(e.names)
	for _, n := range needed {
		at := slices.IndexFunc(e.names, func(known frames.Name) bool { return known.Concept == n.Concept })
		if at >= 0 && e.names[at].Kind == n.Kind && slices.Equal(e.names[at].Words, n.Words) {
			continue
		}
		if at >= 0 || len(names) >= maxNames || slices.ContainsFunc(e.names, func(known frames.Name) bool { return slices.Equal(known.Words, n.Words) }) {
			// The dialog had another catalog.
			return e.build(needed)
		}
		names = append(names, n)
	}
	if len(names) == len(e.names) {
		return e.named, nil
	}
	return e.build(names)
}

func (e *engines) build(names []frames.Name) (*dialog.Engine, error) {
	options := e.options
	var err error
	if options.Pack, err = e.plain.Pack().With(names); err != nil {
		return nil, fmt.Errorf("the dialog's names: %w", err)
	}
	engine, err := dialog.New(options)
	if err == nil {
		e.named, e.names = engine, names
	}
	return engine, err
}

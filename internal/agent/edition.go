package agent

import (
	"fmt"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/booking"
)

// hotelPrefix starts the name of the concept that stands for a hotel of the catalog.
const hotelPrefix = "catalog:"

// edition is a catalog and an engine that knows its names. For a pack with no agent wording it is the engine alone.
type edition struct {
	engine  *dialog.Engine
	catalog *booking.Catalog
	words   *booking.Vocabulary
	// stated holds every feature that some hotel or room has, and all that they are kinds of.
	stated map[concepts.ID]bool
}

func newEdition(options dialog.Options, catalog *booking.Catalog) (*edition, error) {
	names := make([]frames.Name, len(catalog.Hotels))
	for i, h := range catalog.Hotels {
		names[i] = frames.Name{Concept: hotelPrefix + h.ID, Kind: "lodging", Words: []string{h.Name}}
	}
	var err error
	if options.Pack, err = options.Pack.With(names); err != nil {
		return nil, fmt.Errorf("the catalog's names: %w", err)
	}
	hierarchy := options.Pack.Concepts()
	e := &edition{catalog: catalog, words: booking.NewVocabulary(hierarchy), stated: map[concepts.ID]bool{}}
	for _, h := range catalog.Hotels {
		features := append([]string{h.Kind}, h.Features...)
		for _, room := range h.Rooms {
			features = append(features, room.Features...)
		}
		for _, feature := range features {
			if id := hierarchy.Find(feature); !e.stated[id] {
				for _, kind := range hierarchy.Ancestors(id) {
					e.stated[kind] = true
				}
			}
		}
	}
	e.engine, err = dialog.New(options)
	return e, err
}

// knows reports whether the catalog speaks of what a wish asks for, so that a search can tell hotels apart by it.
func (e *edition) knows(w wish) bool {
	return slices.ContainsFunc(w.features, func(f concepts.ID) bool { return e.stated[f] })
}

func (e *edition) hotelHas(h *booking.Hotel, feature concepts.ID) bool {
	return h.Has(e.engine.Pack().Concepts(), feature)
}

func (e *edition) hotelIn(h *booking.Hotel, area concepts.ID) bool {
	return h.In(e.engine.Pack().Concepts(), area)
}

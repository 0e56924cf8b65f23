// Package state tracks what the guest has said or agreed to so far.
package state

import (
	"slices"
	"time"

	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// Tracker holds a pack's state rules. It is immutable and safe for concurrent use.
type Tracker struct{ analyzer *analyzer.Analyzer }

// NewTracker reads the state rules of the analyzer's pack.
func NewTracker(a *analyzer.Analyzer) (*Tracker, error) { return &Tracker{a}, nil }

// State is a snapshot. The zero value is empty, and an update never changes an earlier one.
type State struct {
	Slots  []Slot
	Wishes []semrep.Pair
}

// Slot is a named value. One of its fields is set.
type Slot struct {
	Name   string
	Text   *string
	Number *int
	Flag   *bool
}

// Update returns the state after a turn, which responds to prompt unless that is nil.
func (t *Tracker) Update(before State, turn, prompt *discourse.Turn, today time.Time) State {
	for _, s := range turn.Sentences {
		for _, pair := range t.analyzer.Pairs(nil, s) {
			if pair.Class != "" {
				before.Wishes = append(slices.Clip(before.Wishes), pair)
			}
		}
	}
	return before
}

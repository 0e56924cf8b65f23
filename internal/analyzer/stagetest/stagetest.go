// Package stagetest feeds one stage of the analyzer with what the earlier ones make of a text, for its tests.
package stagetest

import (
	"iter"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
)

var hotel = sync.OnceValues(func() (*analyzer.Analyzer, error) {
	pack, err := frames.Hotel()
	if err != nil {
		return nil, err
	}
	model, err := acts.PackModel(pack)
	if err != nil {
		return nil, err
	}
	return analyzer.New(analyzer.Config{Pack: pack, Syntax: syntax.Default(), Model: model})
})

// Rig is a test's own set of stages, about to read the last turn of a dialog.
type Rig struct {
	*analyzer.Stages
	Input  words.Input
	Memory *discourse.Memory
	// Turn is the last turn, so far with no sentences.
	Turn *discourse.Turn
}

// New analyses all but the last turn of a dialog in the hotel pack, on 20 December 2026.
// A slash parts the turns, and those that start with A: are the agent's.
func New(t testing.TB, dialog string) *Rig {
	t.Helper()
	a, err := hotel()
	if err != nil {
		t.Fatal(err)
	}
	r, turns := &Rig{Memory: &discourse.Memory{}}, strings.Split(dialog, "/")
	for i, turn := range turns {
		text, agent := strings.CutPrefix(turn, "A:")
		r.Input = words.Input{Text: text, Turn: i, Guest: !agent, Today: time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)}
		if i < len(turns)-1 {
			a.Analyze(analyzer.Input{Text: text, Number: i, Guest: !agent, Today: r.Input.Today}, r.Memory)
		}
	}
	r.Memory.StartTurn(r.Input.Guest)
	r.Stages, r.Turn = a.Stages(), &discourse.Turn{Number: r.Input.Turn, Guest: r.Input.Guest}
	return r
}

// AfterWords yields the last turn's sentences as the words stage hands them on. The methods below do
// the same for the later stages, with each sentence's best reading.
func (r *Rig) AfterWords() iter.Seq[*words.Sentence] { return r.Words.Read(r.Input, r.Memory) }

// AfterPhrases yields what search reads.
func (r *Rig) AfterPhrases() iter.Seq[*phrases.Sentence] { return then(r.AfterWords(), r.Phrases.Read) }

// AfterSearch yields what attitude reads.
func (r *Rig) AfterSearch() iter.Seq[*search.Tree] {
	return then(r.AfterPhrases(), func(s *phrases.Sentence) *search.Tree {
		r.Search.Search(s, r.Memory)
		return r.Search.Settle(0, nil)
	})
}

// AfterAttitude yields what acts reads.
func (r *Rig) AfterAttitude() iter.Seq[*search.Tree] {
	return then(r.AfterSearch(), func(t *search.Tree) *search.Tree {
		r.Attitude.Read(t, r.Memory, nil)
		return t
	})
}

// AfterActs yields what reference reads.
func (r *Rig) AfterActs() iter.Seq[*search.Tree] {
	return then(r.AfterAttitude(), func(t *search.Tree) *search.Tree {
		r.Acts.Read(t, r.Turn, r.Memory, nil)
		return t
	})
}

// Keep adds a finished sentence to the turn and the memory, for the next to be read against.
func (r *Rig) Keep(s *discourse.Sentence) {
	r.Turn.Sentences = append(r.Turn.Sentences, s)
	r.Memory.Add(s)
}

func then[In, Out any](inputs iter.Seq[In], stage func(In) Out) iter.Seq[Out] {
	return func(yield func(Out) bool) {
		inputs(func(in In) bool { return yield(stage(in)) })
	}
}

// Mention returns the last mention in the turn with a surface, and fails the test if there is none.
func (r *Rig) Mention(t testing.TB, surface string) *discourse.Mention {
	t.Helper()
	for _, s := range slices.Backward(r.Turn.Sentences) {
		for i, m := range slices.Backward(s.Mentions) {
			if m.Surface == surface {
				return &s.Mentions[i]
			}
		}
	}
	t.Fatalf("%s has no word %s", r.Input.Text, surface)
	return nil
}

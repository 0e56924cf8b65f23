package dialog

import (
	"fmt"
	"time"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/clock"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/state"
)

// Speaker is one of a dialog's two sides.
type Speaker string

// The speakers.
const (
	User  Speaker = "user"
	Agent Speaker = "agent"
)

// MaxTurnLength is the most characters that one turn may have.
const MaxTurnLength = 10000

// ErrTooLong is returned, wrapped, for a turn of more than MaxTurnLength characters.
var ErrTooLong = fmt.Errorf("a turn may have at most %d characters", MaxTurnLength)

// SessionOptions adjusts a Session.
type SessionOptions struct {
	// ID is copied into each Turn.
	ID string
	// Today is the day of the dialog, for words like 明日. The zero value means the present day in Japan.
	Today time.Time
	// Readings is how many readings of each sentence to keep and explain, the best first.
	Readings int
}

// Session follows one dialog. It is not safe for concurrent use.
type Session struct {
	engine  *Engine
	options SessionOptions
	turns   int
	memory  discourse.Memory
	state   state.State
}

// NewSession starts a dialog.
func (e *Engine) NewSession(o SessionOptions) *Session {
	o.Today = clock.OrToday(o.Today)
	return &Session{engine: e, options: o}
}

// Clone returns an independent session at the same point of the dialog. It costs next to nothing.
func (s *Session) Clone() *Session {
	clone := *s
	return &clone
}

// SetToday gives the day of the turns that follow, for a dialog that lasts more than one. What earlier
// turns said keeps its dates. The zero value changes nothing, as for a logged turn that has no date.
func (s *Session) SetToday(day time.Time) {
	if !day.IsZero() {
		s.options.Today = day
	}
}

// State returns what the guest has said or agreed to so far.
func (s *Session) State() State { return State{state: s.state, names: s.engine.names} }

// Add analyses the next turn. Any text within MaxTurnLength gives a result, however broken.
// After an error the session is as it was.
func (s *Session) Add(speaker Speaker, text string) (Turn, error) {
	if speaker != User && speaker != Agent {
		return Turn{}, fmt.Errorf("speaker %q is neither %q nor %q", speaker, User, Agent)
	}
	result, err := s.analyze(analyzer.Input{Text: text, Guest: speaker == User})
	if err != nil {
		return Turn{}, err
	}
	turn := s.publish(speaker, text, result)
	if speaker == User {
		s.state = state.Update(s.engine.analyzer.Plan(), s.state, state.Turn{Number: turn.Number, Day: s.options.Today, Pairs: turn.Pairs, Sentences: result.Ends()})
	}
	// The state reads the names of the analysis, so the pairs take the pack's own only now.
	turn.Pairs, turn.Rivals, turn.State = s.engine.names.pairs(turn.Pairs), s.engine.names.pairs(turn.Rivals), s.State()
	return turn, nil
}

// Parse reads the next sentence of a document and returns exactly one tree, with its tokens,
// whatever the punctuation. Earlier sentences are its context. Blank text has no phrases.
func (s *Session) Parse(sentence string) (Sentence, error) {
	result, err := s.analyze(analyzer.Input{Text: sentence, OneSentence: true})
	if err != nil || len(result.Trees) == 0 {
		return Sentence{Phrases: []Phrase{}}, err
	}
	return s.publishSentence(newSlicer(sentence), result.Sentences[0], result.Trees[0]), nil
}

func (s *Session) analyze(in analyzer.Input) (analyzer.Result, error) {
	if length := utf8.RuneCountInString(in.Text); length > MaxTurnLength {
		return analyzer.Result{}, fmt.Errorf("%w; this one has %d", ErrTooLong, length)
	}
	in.Number, in.Today, in.Explain = s.turns, s.options.Today, s.options.Readings
	s.turns++
	return s.engine.analyzer.Analyze(in, &s.memory), nil
}

package dialog

import (
	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/discourse"
)

// Utterance is a turn before it is analysed.
type Utterance struct {
	Speaker Speaker
	Text    string
}

// ReadAhead is the first of two passes over a dialog. It gathers how the turns use their words, so that
// when the same turns are then given to Add, in the same order, a later one can settle an earlier one.
// The session does not move on. A turn that Add would refuse is passed over. With NoContext it does nothing.
func (s *Session) ReadAhead(turns []Utterance) {
	inputs := make([]analyzer.Input, 0, len(turns))
	for _, turn := range turns {
		if turn.Speaker == User || turn.Speaker == Agent {
			inputs = append(inputs, analyzer.Input{Text: turn.Text, Guest: turn.Speaker == User})
		}
	}
	s.readAhead(inputs)
}

// ParseAhead is ReadAhead for a document whose sentences will be given to Parse.
func (s *Session) ParseAhead(sentences []string) {
	inputs := make([]analyzer.Input, len(sentences))
	for i, sentence := range sentences {
		inputs[i] = analyzer.Input{Text: sentence, OneSentence: true}
	}
	s.readAhead(inputs)
}

func (s *Session) readAhead(inputs []analyzer.Input) {
	if s.engine.noContext {
		return
	}
	first, whole := s.Clone(), &discourse.Index{}
	first.options.Readings = 0
	for _, in := range inputs {
		result, _ := first.analyze(in) // the second pass reports the error
		for _, tree := range result.Trees {
			whole.Add(tree.Usage)
		}
	}
	s.memory.Foresee(whole)
}

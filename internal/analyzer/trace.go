package analyzer

import (
	"strings"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// Repair is one step that made a whole tree of a sentence's fragments.
type Repair struct {
	Kind  RepairKind
	Level discourse.Level
	// Phrase and Head are the ends of the join. Head is -1 where nothing was joined.
	Phrase, Head int
	// Restored is the particle, stop or part of speech that was put in.
	Restored string
	Evidence
}

// RepairKind is what was wrong with a sentence.
type RepairKind string

// The kinds of repair.
const (
	DroppedParticle RepairKind = "particle"
	DroppedStop     RepairKind = "boundary"
	Inversion       RepairKind = "inversion"
	WrongTag        RepairKind = "retag"
)

// Note is a decision that a method made once the tree was settled.
type Note struct {
	Method Criterion
	// Span is the words that the decision is about.
	Span semrep.Span
	Text string
	Evidence
}

// note records a decision if the reading is to be explained. The text is given in parts, to cost nothing otherwise.
func (p *parse) note(method Criterion, span semrep.Span, e Evidence, text ...string) {
	if p.input.Explain > 0 {
		p.notes = append(p.notes, Note{method, span, strings.Join(text, ""), e})
	}
}

// mend is a repair in the making, at a byte of the mended text.
type mend struct {
	Repair
	at int
}

// mendOf returns the repair that gave a phrase its particle, or nil.
func (p *parse) mendOf(phrase int) *mend {
	ph := &p.phrases[phrase]
	for i := range p.mends {
		if m := &p.mends[i]; m.Kind != DroppedStop && m.Kind != WrongTag && ph.start() <= m.at && m.at < ph.end() {
			return m
		}
	}
	return nil
}

package words

import (
	"time"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// Sentence is the stage's output.
type Sentence struct {
	Setting
	// Text is the sentence in its usual order, normalised, with what was dropped put back.
	Text  string
	Words []Word
	// Syntax holds the tokens and phrase boundaries, and scores the arcs.
	Syntax *syntax.Sentence
	// Mends are in order of place.
	Mends []Mend
	// Elsewhere is what other sentences show of how words are used.
	Elsewhere discourse.Elsewhere
	layout
}

// Setting is where a sentence stands in its turn and in the dialog.
type Setting struct {
	Turn         int
	Guest, Prose bool
	Today        time.Time
	// Asked lists the attributes whose values the other speaker has just asked for.
	Asked []concepts.ID
	// Span is the whole sentence in the turn, with its bullet, and Rest the text after it.
	Span semrep.Span
	Rest string
	// Bulleted marks a list item whose bullet was set apart, and KeepsBullet one of prose, which is read with it.
	Bulleted, KeepsBullet bool
	// StartsLine marks a sentence that follows a line break.
	StartsLine bool
	// Inverted marks one whose tail was moved back before its clause.
	Inverted bool
}

// Word is a run of tokens with one frame for each sense: a lexicon entry, a figure or an unknown word.
type Word struct {
	// Start and end count bytes in the sentence.
	Start, End int
	Lemma      string
	// Last is the word's last token, whose tags are the word's.
	Last   *morph.Token
	Senses []concepts.ID
	Figure *values.Match
	// Guessed marks a word that the lexicon lacks, whose sense is only a kind.
	Guessed bool
	// Nominal marks a word made of nouns alone, which no phrase boundary may cut.
	Nominal bool
	// Phrase is the one that the word ends in.
	Phrase int
	// Use is the word as other sentences may match it, in its usual sense.
	Use discourse.Word
}

// Repair is one step that made a whole tree of a sentence's fragments.
type Repair struct {
	Kind  RepairKind
	Level discourse.Level
	// Phrase and Head are the ends of the join. Head is -1 where nothing was joined.
	Phrase, Head int
	// Restored is the particle, stop or part of speech that was put in.
	Restored string
	criteria.Evidence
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

// Mend is a repair in the making, at a byte of the mended text.
type Mend struct {
	Repair
	At int
}

// Package words is the first stage: it turns typed text into sentences of words, each with its candidate
// senses. All that mends or reinterprets the text belongs here: typing, bullets, tokens, the lexicon, figures,
// guesses, names, wrong tags, dropped particles and stops, and inversion. It also draws the phrase
// boundaries, since a repair stands only if they agree with it. It chooses no sense and no arc.
package words

import (
	"iter"
	"slices"
	"time"

	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/words/typing"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Config is what a Reader is made from. Readers may share one.
type Config struct {
	*domain.Domain
	Off       criteria.Switches
	Tokenizer *morph.Tokenizer
	Parser    *syntax.Model
	// GapModel scores the Fillers of a gap.
	GapModel *linear.Model
	// Knowledge holds relations from other texts, or is nil.
	Knowledge *discourse.Index
}

// Input is one turn as it was typed.
type Input struct {
	Text  string
	Turn  int
	Guest bool
	Today time.Time
	// Prose takes the whole text as one sentence of a document, whatever its punctuation.
	Prose bool
	// Forget, if set, picks words to read as if the lexicon lacked them, for training.
	Forget func(surface string) bool
}

// Reader is the stage's working memory. It is not safe for concurrent use.
type Reader struct {
	Config
	// Sentence is the one in the making, from draft.
	Sentence
	input    Input
	memory   *discourse.Memory
	draft    *draft
	tokens   []morph.Token
	names    []nameSpan
	given    givenName
	gaps     []gap
	joined   [][2]int
	features []linear.Feature
}

// lookAhead bounds how many words ahead a gap's predicate is sought.
const lookAhead = 8

// Read yields a turn's sentences, mended where they are in fragments. Each is read only when its
// turn comes, against the memory as it then stands, and is valid until the next.
func (r *Reader) Read(in Input, memory *discourse.Memory) iter.Seq[*Sentence] {
	return func(yield func(*Sentence) bool) {
		hand := func() bool {
			r.finish()
			defer r.Syntax.Release()
			return yield(&r.Sentence)
		}
		r.start(in, memory)
		for _, d := range r.drafts() {
			r.read(&d)
			mended := r.diagnose()
			if mended == nil && !hand() {
				return
			}
			for i := range mended {
				if r.read(&mended[i]); !hand() {
					return
				}
			}
		}
	}
}

func (r *Reader) start(in Input, memory *discourse.Memory) {
	r.input, r.memory, r.normal, r.given = in, memory, morph.Normalize(in.Text), givenName{}
	r.Setting = Setting{Turn: in.Turn, Guest: in.Guest, Prose: in.Prose, Today: in.Today, Asked: r.AskedIn(memory.Prompt())}
	if !in.Prose {
		r.normal = typing.Tidier{Domain: r.Domain, Tokenizer: r.Tokenizer, Asked: r.Asked}.Tidy(r.normal)
	}
}

// read finds the tokens and words of a draft.
func (r *Reader) read(d *draft) {
	r.layOut(d)
	r.Elsewhere.Reset(r.memory, r.Knowledge, discourse.Place{Turn: r.Turn, Start: r.Span[0]})
	r.names = r.names[:0]
	mends := len(r.Mends)
	r.cover()
	// A name is found by the words around it, and the sentence is then read again with the name in one piece.
	if r.findNames(); len(r.names) > 0 {
		r.Mends = r.Mends[:mends]
		r.cover()
	}
	r.describeUses()
}

// cover finds the tokens and words of the text.
func (r *Reader) cover() {
	r.Words, r.tokens = r.Words[:0], r.tokenize()
	r.retag()
	r.findWords(r.tokens, values.Scan(r.Text, r.tokens, r.Today))
	r.joinLongerNames()
	r.locateStations()
	r.guessUnknown()
	r.readPlaceNames()
}

// finish does what only a draft that is to be handed on needs.
func (r *Reader) finish() {
	r.chunk()
	slices.SortStableFunc(r.Mends, func(a, b Mend) int { return a.At - b.At })
	for i := range r.Words {
		if w := &r.Words[i]; w.Senses[0] == r.Kinds.Number {
			r.addUnitSenses(w)
		}
	}
}

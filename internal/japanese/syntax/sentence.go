// Package syntax finds the phrases (bunsetsu) of a sentence and scores the arcs between them.
//
// Callers need Default or Load, Chunk, and the Sentence's Step, ArcType and Release.
// The other exported names let the trainer reach the very features and network that parsing uses.
package syntax

import (
	"strings"
	"sync"

	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/learning/nn"
)

// Phrase is a run of tokens: content words and the function words after them.
type Phrase struct {
	// Start and End index Sentence.Tokens.
	Start, End int
}

// Sentence is a chunked sentence, and the stack.Grammar over its phrases. It is not safe for concurrent use.
type Sentence struct {
	Tokens  []morph.Token
	Phrases []Phrase
	model   *Model
	*workspace
}

// workspace is the memory that scoring needs, which Release hands on to another sentence.
type workspace struct {
	words    []word
	profiles []profile
	// scripts has a bit for each script in the sentence.
	scripts         uint32
	register, style uint32
	features        []uint32
	starts          []int
	// odds holds the log odds that each token opens a phrase.
	odds []float32

	graph, arcGraph         nn.Graph
	bags                    nn.Bags
	wordVectors, wordStates *nn.Matrix
	vectors                 phraseVectors

	previous, firsts, cores, lasts, dependents, heads []int32

	// arcs holds each phrase's candidates, starting at its entry in rows.
	arcs   []arc
	rows   []int
	forest Forest
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

// NewSentence returns a sentence that has no phrases yet.
func (m *Model) NewSentence(tokens []morph.Token) *Sentence {
	s := &Sentence{Tokens: splitCompounds(tokens), model: m, workspace: workspaces.Get().(*workspace)}
	s.words, s.scripts = s.words[:0], 0
	for i := range s.Tokens {
		s.words = append(s.words, describeWord(&s.Tokens[i]))
		s.scripts |= 1 << (s.words[i].shape & 15)
	}
	s.register, s.style = register(s.Tokens), uint32(MainStyle)
	return s
}

// SetPhrases starts a phrase at each of the given tokens, the first of which is 0.
func (s *Sentence) SetPhrases(starts []int) {
	s.Phrases = make([]Phrase, len(starts))
	end := len(s.Tokens)
	for i := len(starts) - 1; i >= 0; i-- {
		s.Phrases[i], end = Phrase{starts[i], end}, starts[i]
	}
	s.describePhrases()
}

// Chunk groups tokens into phrases and readies their arcs' scores. No boundary falls inside one of
// the sorted byte ranges in joined. No tokens give no phrases.
func (m *Model) Chunk(tokens []morph.Token, joined [][2]int) *Sentence {
	s := m.NewSentence(tokens)
	s.SetStyle(s.guessStyle())
	s.graph.Reset()
	s.weighBoundaries(s.ReadWords(&s.graph))
	s.starts = s.starts[:0]
	worded := false
	for i := range s.Tokens {
		t := &s.Tokens[i]
		for len(joined) > 0 && joined[0][1] <= t.Start {
			joined = joined[1:]
		}
		inside := len(joined) > 0 && joined[0][0] < t.Start
		blank := s.words[i].role == symbol && strings.TrimSpace(t.Surface) == ""
		if i == 0 || worded && !inside && !blank && s.odds[i] > 0 {
			s.starts = append(s.starts, i)
		}
		worded = worded || !blank
	}
	s.SetPhrases(s.starts)
	s.scoreArcs()
	return s
}

// Release gives the sentence's scoring buffers back for reuse. Tokens and Phrases stay valid;
// Step and ArcType must not be called afterwards. Calling it is optional, but saves much time.
func (s *Sentence) Release() {
	// The buffers of a huge sentence are not worth keeping.
	if s.workspace != nil && len(s.words) < 1000 {
		workspaces.Put(s.workspace)
	}
	s.workspace = nil
}

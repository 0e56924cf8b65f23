// Package syntax finds the phrases (bunsetsu) of a sentence and scores the arcs between them.
package syntax

import (
	"errors"

	"github.com/okami-dialog/okami/internal/morph"
	"github.com/okami-dialog/okami/internal/stack"
)

// Model scores phrase boundaries and arcs. It is immutable and safe for concurrent use.
type Model struct{}

// Default returns the built-in model: for now the textbook rules, with no learned weights.
func Default() *Model { return &Model{} }

// Phrase is a run of tokens: content words and the function words after them.
type Phrase struct {
	// Start and End index Sentence.Tokens.
	Start, End int
}

// Sentence is a chunked sentence, and the stack.Grammar over its phrases.
type Sentence struct {
	Tokens  []morph.Token
	Phrases []Phrase
}

// Chunk groups tokens into phrases. No boundary falls inside one of the sorted byte ranges in joined.
func (m *Model) Chunk(tokens []morph.Token, joined [][2]int) *Sentence {
	s := &Sentence{Tokens: tokens}
	for i := range tokens {
		for len(joined) > 0 && joined[0][1] <= tokens[i].Start {
			joined = joined[1:]
		}
		inside := len(joined) > 0 && joined[0][0] < tokens[i].Start
		if i == 0 || !inside && opens(&tokens[i-1], &tokens[i]) {
			s.Phrases = append(s.Phrases, Phrase{Start: i})
		}
		s.Phrases[len(s.Phrases)-1].End = i + 1
	}
	return s
}

func opens(before, t *morph.Token) bool {
	switch {
	case t.POS[0] == "助詞", t.POS[0] == "助動詞", t.POS[0] == "記号", t.POS[1] == "接尾", before.POS[0] == "接頭詞":
		return false
	case t.POS[1] == "非自立":
		return t.POS[0] == "名詞" && t.Surface != "の" && t.Surface != "ん"
	}
	return before.POS[0] != "名詞" || t.POS[0] != "名詞" && t.Lemma != "する" && t.Lemma != "できる"
}

// Step implements stack.Grammar.
func (s *Sentence) Step(dependent, head *stack.Tree) (attach, refuse float32) {
	if head.Phrase == len(s.Phrases)-1 {
		return 0, 0
	}
	last := &s.Tokens[s.Phrases[dependent.Phrase].End-1]
	adnominal := last.POS[1] == "連体化" || last.POS[1] == "並立助詞" || last.POS[0] == "連体詞" || last.Form == "基本形" || last.Form == "体言接続"
	predicate := false
	for _, t := range s.Tokens[s.Phrases[head.Phrase].Start:s.Phrases[head.Phrase].End] {
		predicate = predicate || t.Conjugation != ""
	}
	if adnominal != predicate && last.Surface != "は" && last.Surface != "、" {
		return -0.1, -2.4
	}
	return -3, -0.05
}

// ArcType tells plain dependency ('D') from coordination ('P') and apposition ('A').
func (s *Sentence) ArcType(dependent, head int) byte {
	if s.Tokens[s.Phrases[dependent].End-1].POS[1] == "並立助詞" {
		return 'P'
	}
	return 'D'
}

// Release gives the sentence's scoring buffers back for reuse. Tokens and Phrases stay valid;
// Step and ArcType must not be called afterwards. Calling it is optional.
func (s *Sentence) Release() {}

// Load reads a model file. No file format exists until weights are learned.
func Load(data []byte) (*Model, error) { return nil, errors.New("this build reads no model files") }

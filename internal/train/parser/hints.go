package parser

import (
	"slices"

	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/learning/nn"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

// The treebanks also label word classes and case roles. The network learns to predict them in
// its spare output columns; parsing never reads those, but the shared layers generalise better.
const hintWeight = 0.5

var (
	wordHints = []string{"接尾辞", "副詞", "時相名詞", "形容詞", "判定詞", "地名"}
	roleHints = []string{"ガ", "ヲ", "ニ", "ノ", "修飾", "時間"}
)

func hint(m *nn.Matrix, row, column int, wanted bool) {
	m.GradRow(row)[column] = hintWeight * logisticGradient(m.Row(row)[column], wanted)
}

// hintWords teaches where the treebank's basic units start, and some of its word classes.
func hintWords(e example, odds *nn.Matrix) {
	text, morphemes := morph.Normalize(e.source.Text), e.source.Morphemes
	for i := range e.Tokens {
		at := text.Span(e.Tokens[i].Start, e.Tokens[i].End)[0]
		for len(morphemes) > 1 && morphemes[0].Span[1] <= at {
			morphemes = morphemes[1:]
		}
		hint(odds, i, 1, slices.ContainsFunc(e.source.Units, func(u treebank.Unit) bool { return u.Span[0] == at }))
		for k, class := range wordHints {
			hint(odds, i, 2+k, morphemes[0].POS == class || morphemes[0].SubPOS == class)
		}
	}
}

// hintRoles teaches the roles that either of two phrases has in the other.
func hintRoles(e example, scores *nn.Matrix) {
	s := e.source
	if len(s.Phrases) != len(e.Phrases) {
		return
	}
	roles := map[[3]int]bool{}
	for _, unit := range s.Units {
		for _, r := range unit.Relations {
			if r.Sentence == s.ID && 0 <= r.Unit && r.Unit < len(s.Units) {
				other := s.Units[r.Unit].Phrase
				roles[[3]int{min(unit.Phrase, other), max(unit.Phrase, other), slices.Index(roleHints, r.Type)}] = true
			}
		}
	}
	row := 0
	for dependent := range e.Phrases {
		for head := dependent + 1; head < len(e.Phrases); head++ {
			if place, ok := e.Candidate(dependent, head); ok {
				for k := range roleHints {
					hint(scores, row+place, syntax.SpareColumn+k, roles[[3]int{dependent, head, k}])
				}
			}
		}
		row += e.Candidates(dependent)
	}
}

package discourse

import (
	"fmt"
	"io"
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/analyzer/reference"
	memory "github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

// unitAt is a unit of a document.
type unitAt struct{ sentence, unit int }

// anaphorCase is a labelled pronoun or omitted argument, with the analyzer's candidates for it.
type anaphorCase struct {
	omitted    bool
	candidates []reference.Referent
	right      []bool
}

var particles = map[string]string{"ガ": "が", "ヲ": "を", "ニ": "に"}

func morphemesOf(s *treebank.Sentence, u treebank.Unit) []treebank.Morpheme {
	first := slices.IndexFunc(s.Morphemes, func(m treebank.Morpheme) bool { return m.Span[0] >= u.Span[0] })
	if first < 0 {
		return nil
	}
	end := first
	for end < len(s.Morphemes) && s.Morphemes[end].Span[1] <= u.Span[1] {
		end++
	}
	return s.Morphemes[first:end]
}

// labels is a document's references.
type labels struct {
	treebank.Document
	// same leads from a unit towards the one that stands for all that corefer with it.
	same map[unitAt]unitAt
}

func readLabels(d treebank.Document) labels {
	l := labels{d, map[unitAt]unitAt{}}
	for i, s := range d.Sentences {
		for j := range s.Units {
			for _, target := range l.targets(unitAt{i, j}, "=") {
				if a, b := l.entity(unitAt{i, j}), l.entity(target); a != b {
					l.same[a] = b
				}
			}
		}
	}
	return l
}

func (l labels) entity(u unitAt) unitAt {
	for next, ok := l.same[u]; ok; next, ok = l.same[u] {
		u = next
	}
	return u
}

// targets returns the units of the text that a unit's relations of one type point at.
func (l labels) targets(from unitAt, kind string) (found []unitAt) {
	for _, r := range l.Sentences[from.sentence].Units[from.unit].Relations {
		if r.Type != kind {
			continue
		}
		if i := slices.IndexFunc(l.Sentences, func(s treebank.Sentence) bool { return s.ID == r.Sentence }); i >= 0 && 0 <= r.Unit && r.Unit < len(l.Sentences[i].Units) {
			found = append(found, unitAt{i, r.Unit})
		}
	}
	return found
}

// refersBack reports whether a target is a noun earlier in the text, and for an argument, whether no arc joins one to its predicate.
func (l labels) refersBack(from unitAt, targets []unitAt, omitted bool) bool {
	s := &l.Sentences[from.sentence]
	joined := func(t unitAt) bool {
		if t.sentence != from.sentence {
			return false
		}
		a, b := s.Units[from.unit].Phrase, s.Units[t.unit].Phrase
		return a == b || s.Phrases[a].Head == b || s.Phrases[b].Head == a
	}
	earlier := func(t unitAt) bool {
		// それ may stand for a whole clause, which is no noun to choose.
		words := morphemesOf(&l.Sentences[t.sentence], l.Sentences[t.sentence].Units[t.unit])
		noun := !slices.ContainsFunc(words, func(m treebank.Morpheme) bool { return m.POS == "動詞" || m.POS == "形容詞" })
		return noun && (t.sentence < from.sentence || t.sentence == from.sentence && t.unit < from.unit)
	}
	return slices.ContainsFunc(targets, earlier) && !(omitted && slices.ContainsFunc(targets, joined))
}

func overlap(a, b [2]int) bool { return a[0] < b[1] && b[0] < a[1] }

// anaphorCases analyses a document's raw text and returns its labelled anaphors that refer back.
// One for which the analysis has no word, or no candidate, is a case with nothing right.
func anaphorCases(a *analyzer.Analyzer, d treebank.Document) (cases []anaphorCase) {
	l, said := readLabels(d), &memory.Memory{}
	ranker := a.Stages().Reference.Ranker
	for i := range d.Sentences {
		gold, earlier := &d.Sentences[i], said.Recent()
		result := a.Analyze(analyzer.Input{Text: gold.Text, Number: i, OneSentence: true}, said)
		for j, u := range gold.Units {
			for _, kind := range anaphorKinds(morphemesOf(gold, u)) {
				c, targets := anaphorCase{omitted: kind != "="}, l.targets(unitAt{i, j}, kind)
				if len(result.Sentences) == 0 || !l.refersBack(unitAt{i, j}, targets, c.omitted) {
					continue
				}
				s := result.Sentences[0]
				if word := slices.IndexFunc(s.Mentions, func(m memory.Mention) bool { return m.From == nil && overlap(m.Span, u.Span) }); word >= 0 {
					c.candidates = ranker.Referents(reference.Anaphor{Sentence: s, Mention: word, Case: particles[kind]}, earlier)
				}
				for _, r := range c.candidates {
					c.right = append(c.right, l.isAmong(r, targets))
				}
				cases = append(cases, c)
			}
		}
	}
	return cases
}

// anaphorKinds returns the relations to look for on a unit: coreference on a pronoun, and the three main cases on a verb or adjective.
func anaphorKinds(words []treebank.Morpheme) []string {
	switch {
	case len(words) == 0:
	case words[0].SubPOS == "名詞形態指示詞" || words[0].Lemma == "彼" || words[0].Lemma == "彼女":
		return []string{"="}
	case slices.ContainsFunc(words, func(m treebank.Morpheme) bool { return m.POS == "動詞" || m.POS == "形容詞" }):
		return []string{"ガ", "ヲ", "ニ"}
	}
	return nil
}

// isAmong reports whether a candidate is one of the targets, or corefers with one.
func (l labels) isAmong(r reference.Referent, targets []unitAt) bool {
	for j, u := range l.Sentences[r.Sentence.Turn].Units {
		if overlap(u.Span, r.Word().Span) && slices.ContainsFunc(targets, func(t unitAt) bool { return l.entity(t) == l.entity(unitAt{r.Sentence.Turn, j}) }) {
			return true
		}
	}
	return false
}

// Accuracy counts the cases that the ranker, and the nearest noun, get right.
type Accuracy struct{ Cases, Ranker, Nearest int }

// ReferentScores is the accuracy on pronouns and on omitted arguments.
type ReferentScores struct{ Pronouns, Omitted Accuracy }

// ScoreReferents ranks the candidates of every labelled anaphor. The baseline takes the nearest of the same candidates.
func ScoreReferents(documents []treebank.Document) (scores ReferentScores, err error) {
	a, err := newAnalyzer()
	if err != nil {
		return scores, err
	}
	for _, d := range documents {
		for _, c := range anaphorCases(a, d) {
			tally := &scores.Pronouns
			if c.omitted {
				tally = &scores.Omitted
			}
			if tally.Cases++; len(c.candidates) == 0 {
				continue
			}
			if c.right[0] {
				tally.Nearest++
			}
			if c.right[reference.BestReferent(c.candidates)] {
				tally.Ranker++
			}
		}
	}
	return scores, nil
}

func percent(part, whole int) float64 { return 100 * float64(part) / float64(max(1, whole)) }

// Write prints the scores as a table.
func (s ReferentScores) Write(w io.Writer) {
	fmt.Fprintln(w, "anaphor\tcases\tnearest noun\tranker")
	for i, a := range [...]Accuracy{s.Pronouns, s.Omitted} {
		fmt.Fprintf(w, "%s\t%d\t%.1f\t%.1f\n", [...]string{"pronoun", "omitted argument"}[i], a.Cases, percent(a.Nearest, a.Cases), percent(a.Ranker, a.Cases))
	}
}

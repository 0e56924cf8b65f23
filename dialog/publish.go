package dialog

import (
	"math"
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/discourse/knowledge"
	"github.com/okami-dialog/okami/semrep"
)

// slicer cuts spans, which count code points, out of a text.
type slicer struct {
	text    string
	offsets []int32
}

func newSlicer(text string) slicer {
	s := slicer{text, make([]int32, 0, len(text)/2+1)}
	for at := range text {
		s.offsets = append(s.offsets, int32(at))
	}
	s.offsets = append(s.offsets, int32(len(text)))
	return s
}

func (s slicer) cut(span semrep.Span) string { return s.text[s.offsets[span[0]]:s.offsets[span[1]]] }

// publish copies an analysis into the public types.
func (s *Session) publish(speaker Speaker, text string, result analyzer.Result) Turn {
	words := 0
	for _, meaning := range result.Sentences {
		words += len(meaning.Mentions)
	}
	turn := Turn{
		Dialog: s.options.ID, Number: result.Number, Speaker: speaker, Text: text, Answer: string(result.Answer),
		Sentences: make([]Sentence, len(result.Trees)), Acts: make([]Act, len(result.Trees)), Pairs: make([]semrep.Pair, 0, words*3/4),
	}
	cutter := newSlicer(text)
	for i, meaning := range result.Sentences {
		turn.Sentences[i] = s.publishSentence(cutter, meaning, result.Trees[i])
		turn.Acts[i] = Act{meaning.Span, string(meaning.Act)}
		first := len(turn.Pairs)
		turn.Pairs = s.engine.analyzer.Pairs(turn.Pairs, meaning)
		if rival := result.Trees[i].Rival; rival != nil {
			turn.Rivals = append(turn.Rivals, differing(s.engine.analyzer.Pairs(nil, rival), turn.Pairs[first:])...)
		}
	}
	return turn
}

// differing returns the requests among pairs that best lacks.
func differing(pairs, best []semrep.Pair) []semrep.Pair {
	return slices.DeleteFunc(pairs, func(p semrep.Pair) bool {
		return p.Class == "" || slices.ContainsFunc(best, func(b semrep.Pair) bool {
			return b.Class == p.Class && b.Negated == p.Negated && b.Value.Text == p.Value.Text
		})
	})
}

func (s *Session) publishSentence(text slicer, meaning *discourse.Sentence, tree analyzer.Tree) Sentence {
	sentence := Sentence{Span: meaning.Span, Phrases: publishPhrases(text, tree.Phrases)}
	for _, r := range tree.Readings {
		reading := Reading{
			Score: rounded(r.Score), Syntax: rounded(r.Syntax), Phrases: publishPhrases(text, r.Phrases),
			Frames: s.publishFrames(text, r.Meaning), Points: []Points{},
			Pairs: s.engine.names.pairs(s.engine.analyzer.Pairs([]semrep.Pair{}, r.Meaning)),
		}
		for _, step := range r.Steps {
			for _, hit := range step.Hits {
				reading.Points = append(reading.Points, s.publishHit(step, hit))
			}
		}
		sentence.Readings = append(sentence.Readings, reading)
	}
	if len(sentence.Readings) > 0 {
		s.publishMethods(&sentence.Readings[0], tree)
	}
	for _, r := range tree.Repairs {
		matched, background := s.publishEvidence(r.Evidence)
		sentence.Repairs = append(sentence.Repairs, Repair{string(r.Kind), r.Level.String(), r.Phrase, r.Head, r.Restored, matched, background})
	}
	return sentence
}

// rounded keeps three decimals, and adds zero so that none prints as -0.
func rounded(score float32) float64 { return math.Round(float64(score)*1000)/1000 + 0 }

func publishPhrases(text slicer, phrases []search.Phrase) []Phrase {
	public := make([]Phrase, len(phrases))
	for i, ph := range phrases {
		public[i] = Phrase{Text: text.cut(ph.Span), Span: ph.Span, Head: ph.Head}
		switch ph.Type {
		case 'P':
			public[i].Arc = "coordination"
		case 'A':
			public[i].Arc = "apposition"
		}
		if ph.Tokens != nil {
			public[i].Tokens = make([]Token, len(ph.Tokens))
		}
		for j, t := range ph.Tokens {
			public[i].Tokens[j] = Token{text.cut(t.Span), t.Span, t.Lemma, t.POS, t.Conjugation, t.Form}
		}
	}
	return public
}

func (s *Session) publishFrames(text slicer, meaning *discourse.Sentence) []Frame {
	h := s.engine.pack.Concepts()
	list := make([]Frame, 0, len(meaning.Mentions))
	for _, m := range meaning.Mentions {
		if m.From != nil {
			continue
		}
		frame := Frame{Word: text.cut(m.Span), Span: m.Span, Concept: h.Name(m.Concept), Guessed: m.Value.Guessed}
		if ancestors := h.Ancestors(m.Concept); len(ancestors) > 1 {
			frame.Kind = h.Name(ancestors[1])
		}
		list = append(list, frame)
	}
	return list
}

func (s *Session) publishHit(step search.Step, hit criteria.Hit) Points {
	points := Points{Criterion: hit.Criterion.String(), Reason: hit.Criterion.Reason(), Points: rounded(hit.Points), Phrase: step.Phrase, Head: step.Head}
	points.Matched, points.Background = s.publishEvidence(hit.Evidence)
	return points
}

func (s *Session) publishEvidence(e criteria.Evidence) (matched []Words, background string) {
	switch h, r := s.engine.pack.Concepts(), e.Relation; {
	case e.Fact != nil:
		background = h.Name(e.Fact.Subject.Concept) + "." + h.Name(e.Fact.Attribute) + " = " + h.Name(e.Fact.Value.Concept)
	case r != nil && r.Place == discourse.Outside:
		background = r.Dependent.Lemma + " " + r.Case + " " + r.Head.Lemma
	case r != nil:
		matched = []Words{{r.Turn, r.Dependent.Span, r.Dependent.Lemma}, {r.Turn, r.Head.Span, r.Head.Lemma}}
	case e.Use != nil && e.Use.Place == discourse.Outside:
		background = e.Use.Lemma
	case e.Use != nil:
		matched = []Words{{e.Use.Turn, e.Use.Span, e.Use.Lemma}}
	case e.Sentence != nil:
		for _, index := range e.Mentions {
			if index != discourse.Nowhere {
				m := &e.Sentence.Mentions[index]
				words := Words{e.Sentence.Turn, m.Span, m.Surface}
				if m.From != nil {
					words.Turn, words.Span = m.From.Turn, m.From.Span
				}
				matched = append(matched, words)
			}
		}
	}
	slices.SortFunc(matched, func(a, b Words) int { return a.Span[0] - b.Span[0] })
	return matched, background
}

// publishMethods adds the trace of the discourse methods to the best reading.
func (s *Session) publishMethods(best *Reading, tree analyzer.Tree) {
	for _, r := range tree.Usage.Relations {
		best.Relations = append(best.Relations, Relation{r.Dependent.Lemma, r.Case, r.Head.Lemma, knowledge.Classes[r.Head.Class-discourse.Noun], r.Reliable})
	}
	for _, note := range tree.Notes {
		matched, _ := s.publishEvidence(note.Evidence)
		best.Notes = append(best.Notes, Note{note.Method.String(), note.Span, note.Text, matched})
	}
}

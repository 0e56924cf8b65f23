package discourse

import (
	"fmt"
	"io"
	"slices"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

// TreeScores is how well documents were parsed.
type TreeScores struct {
	treebank.Score
	// Ambiguous counts the arcs from a noun with a particle that had more than one verb to go to, and AmbiguousRight those found.
	Ambiguous, AmbiguousRight int
}

// ScoreTrees parses the raw text of each document in one session.
func ScoreTrees(options dialog.Options, twoPass bool, documents []treebank.Document) (scores TreeScores, err error) {
	engine, err := dialog.New(options)
	if err != nil {
		return scores, err
	}
	for _, d := range documents {
		session := engine.NewSession(dialog.SessionOptions{})
		if twoPass {
			var texts []string
			for _, s := range d.Sentences {
				texts = append(texts, s.Text)
			}
			session.ParseAhead(texts)
		}
		for i := range d.Sentences {
			parsed, err := session.Parse(d.Sentences[i].Text)
			if err != nil {
				return scores, fmt.Errorf("sentence %s: %w", d.Sentences[i].ID, err)
			}
			scores.add(&d.Sentences[i], parsed.Phrases)
		}
	}
	return scores, nil
}

func (t *TreeScores) add(gold *treebank.Sentence, parsed []dialog.Phrase) {
	found := make([]treebank.Phrase, len(parsed))
	for i, ph := range parsed {
		found[i] = treebank.Phrase{Text: ph.Text, Span: ph.Span, Head: ph.Head}
	}
	t.Add(gold.Phrases, found)
	for i, ph := range gold.Phrases {
		if !isAmbiguous(gold, i) {
			continue
		}
		t.Ambiguous++
		// A phrase is known by its end here, so that only the choice of head is judged.
		if slices.ContainsFunc(found, func(f treebank.Phrase) bool {
			return f.Span[1] == ph.Span[1] && f.Head >= 0 && found[f.Head].Span[1] == gold.Phrases[ph.Head].Span[1]
		}) {
			t.AmbiguousRight++
		}
	}
}

// isAmbiguous reports whether a noun with a particle depends on a verb, and another verb was open to it:
// the next phrase, or one above that.
func isAmbiguous(s *treebank.Sentence, dependent int) bool {
	words := func(i int) []treebank.Morpheme { return morphemesOf(s, treebank.Unit{Span: s.Phrases[i].Span}) }
	isVerb := func(i int) bool {
		return slices.ContainsFunc(words(i), func(m treebank.Morpheme) bool { return m.POS == "動詞" })
	}
	head := s.Phrases[dependent].Head
	marked := slices.ContainsFunc(words(dependent), func(m treebank.Morpheme) bool { return m.SubPOS == "格助詞" || m.SubPOS == "副助詞" })
	if head <= dependent || head >= len(s.Phrases) || !marked || isVerb(dependent) || !isVerb(head) {
		return false
	}
	for at, before := dependent+1, dependent; before < at && at < len(s.Phrases); at, before = s.Phrases[at].Head, at {
		if at != head && isVerb(at) {
			return true
		}
	}
	return false
}

// WriteTrees prints the scores of documents under each use of context.
func WriteTrees(w io.Writer, documents []treebank.Document, base dialog.Options) error {
	fmt.Fprintln(w, "context\tarc_f1\tambiguous verb-noun arcs\tof")
	for _, row := range []struct {
		name               string
		noContext, twoPass bool
		without            []string
	}{
		{"no context", true, false, nil},
		{"one pass", false, false, nil},
		{"two passes, no relations", false, true, []string{"reliable", "semi-reliable"}},
		{"two passes, reliable only", false, true, []string{"semi-reliable"}},
		{"two passes", false, true, nil},
	} {
		options := base
		options.NoContext, options.Without = row.noContext, slices.Concat(base.Without, row.without)
		s, err := ScoreTrees(options, row.twoPass, documents)
		if err != nil {
			return err
		}
		fmt.Fprintf(w, "%s\t%.2f\t%.2f\t%d\n", row.name, s.Arcs.F1(), percent(s.AmbiguousRight, s.Ambiguous), s.Ambiguous)
	}
	return nil
}

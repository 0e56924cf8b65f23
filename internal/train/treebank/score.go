package treebank

import (
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Count tallies the items that were found, wanted, and both.
type Count struct{ Right, Found, Wanted int }

// F1 is the harmonic mean of precision and recall, in percent.
func (c Count) F1() float64 { return percent(2*c.Right, c.Found+c.Wanted) }

// Score compares trees with labelled ones. Phrases match by their place in the text, width and
// white space aside, and an arc is right when both of its phrases are.
type Score struct {
	Phrases, Arcs Count
	// Coordinations counts the arcs of that type; the type too must be right.
	Coordinations             Count
	Sentences, RightSentences int
}

// SentenceAccuracy is the percentage of sentences with every arc right.
func (s Score) SentenceAccuracy() float64 { return percent(s.RightSentences, s.Sentences) }

// Add scores one sentence by the Text, Head and Type of its phrases, and reports whether every arc is right.
func (s *Score) Add(wanted, found []Phrase) bool {
	want, got := locate(wanted), locate(found)
	tally(&s.Phrases, want.spans, got.spans)
	tally(&s.Coordinations, want.coordinations, got.coordinations)
	right := tally(&s.Arcs, want.arcs, got.arcs)
	s.Sentences++
	if right {
		s.RightSentences++
	}
	return right
}

type span [2]int

type arc [2]span

type located struct {
	spans         map[span]bool
	arcs          map[arc]bool
	coordinations map[arc]bool
}

func locate(phrases []Phrase) located {
	l := located{map[span]bool{}, map[arc]bool{}, map[arc]bool{}}
	spans := make([]span, len(phrases))
	at := 0
	for i, phrase := range phrases {
		start := at
		for _, r := range norm.NFKC.String(phrase.Text) {
			if !unicode.IsSpace(r) {
				at++
			}
		}
		spans[i] = span{start, at}
		l.spans[spans[i]] = true
	}
	for i, phrase := range phrases {
		if 0 <= phrase.Head && phrase.Head < len(spans) {
			a := arc{spans[i], spans[phrase.Head]}
			l.arcs[a] = true
			if phrase.Type == 'P' {
				l.coordinations[a] = true
			}
		}
	}
	return l
}

// tally adds two sets to the count and reports whether they are equal.
func tally[T comparable](c *Count, wanted, found map[T]bool) bool {
	right := 0
	for item := range found {
		if wanted[item] {
			right++
		}
	}
	c.Right += right
	c.Found += len(found)
	c.Wanted += len(wanted)
	return right == len(wanted) && right == len(found)
}

func percent(part, whole int) float64 {
	if whole == 0 {
		return 0
	}
	return 100 * float64(part) / float64(whole)
}

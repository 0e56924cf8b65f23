package words

import (
	"slices"

	"github.com/okami-dialog/okami/internal/japanese/syntax"
)

// chunk draws the phrase boundaries. An inversion whose tail does not come out as whole phrases is left as it was said.
func (r *Reader) chunk() {
	r.Syntax = r.Parser.Chunk(r.tokens, r.unbroken())
	if r.Inverted {
		var ok bool
		if r.tailPhrases[0], r.tailPhrases[1], ok = r.movedPhrases(); !ok {
			r.Syntax.Release()
			r.draft.inversion = inversion{}
			r.read(r.draft)
			r.Syntax = r.Parser.Chunk(r.tokens, r.unbroken())
		}
	}
	next := 0
	for i, ph := range r.Syntax.Phrases {
		for end := r.Syntax.Tokens[ph.End-1].End; next < len(r.Words) && r.Words[next].End <= end; next++ {
			r.Words[next].Phrase = i
		}
	}
}

// unbroken lists the stretches of text inside which no boundary may fall.
func (r *Reader) unbroken() [][2]int {
	r.joined = r.joined[:0]
	for i := range r.Words {
		if w := &r.Words[i]; w.Nominal && !w.Guessed && w.Start < w.Last.Start {
			r.joined = append(r.joined, [2]int{w.Start, w.End})
		}
		if i > 0 && r.continuesName(&r.Words[i-1], &r.Words[i]) {
			r.joined = append(r.joined, [2]int{r.Words[i-1].End, r.Words[i].Start + 1})
		}
	}
	// What was put back belongs to the phrase before it.
	for _, m := range r.Mends {
		if m.Kind == DroppedParticle || m.Kind == DroppedStop {
			r.joined = append(r.joined, [2]int{m.At - 1, m.At + len(m.Restored)})
		}
	}
	if r.Inverted {
		r.joined = append(r.joined, [2]int{r.moved[2] - 1, len(r.Text)})
	}
	slices.SortFunc(r.joined, func(a, b [2]int) int { return a[0] - b[0] })
	return r.joined
}

// continuesName reports whether a space is one inside the name of a place, not between two items: グランド ハイアット 福岡.
func (r *Reader) continuesName(a, b *Word) bool {
	named := func(w *Word) bool { return w.Nominal && (w.Guessed || r.Hierarchy.IsA(w.Senses[0], r.Kinds.Place)) }
	return b.Start == a.End+1 && r.Text[a.End] == ' ' && !b.Guessed && named(a) && named(b)
}

// movedPhrases returns the first phrase of an inversion's tail, and the first of its clause.
// It fails if a phrase or a word runs over a seam.
func (r *Reader) movedPhrases() (tail, clause int, ok bool) {
	chunks, tokens := r.Syntax.Phrases, r.Syntax.Tokens
	startsAt := func(at int) int {
		if slices.ContainsFunc(r.Words, func(w Word) bool { return w.Start < at && at < w.End }) {
			return -1
		}
		return slices.IndexFunc(chunks, func(ph syntax.Phrase) bool { return tokens[ph.Start].Start == at })
	}
	tail, clause = startsAt(r.moved[0]), startsAt(r.moved[1])
	return tail, clause, tail >= 0 && clause >= 0 && tokens[chunks[len(chunks)-1].Start].Start < r.moved[2]
}

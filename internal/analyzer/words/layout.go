package words

import (
	"cmp"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/semrep"
)

// layout ties the text that is analysed to the turn as it was typed.
type layout struct {
	normal morph.Text
	pieces []piece
	// moved is where an inversion's tail, its clause and the stop start in the text, and tailPhrases the first two in phrases.
	moved       [3]int
	tailPhrases [2]int
}

// piece ties a stretch of the text that is analysed to the bytes of the turn that it copies.
type piece struct{ at, from, length int }

// layOut makes the text to analyse: the draft's words, in their usual order, with what was dropped put back.
func (r *Reader) layOut(d *draft) {
	normal := r.normal.Normal
	r.draft, r.pieces, r.Mends = d, r.pieces[:0], r.Mends[:0]
	r.place(d)
	if len(d.insertions) == 0 && !d.inversion.found() {
		r.Text, r.pieces = normal[d.words:d.end], append(r.pieces, piece{0, d.words, d.end - d.words})
		return
	}
	var text strings.Builder
	take := func(from, to int) {
		if from < to {
			r.pieces = append(r.pieces, piece{text.Len(), from, to - from})
			text.WriteString(normal[from:to])
		}
	}
	mended := func(from, to int) {
		for _, m := range d.insertions {
			if from < m.At && m.At <= to {
				take(from, m.At)
				from, m.At = m.At, text.Len()
				r.Mends = append(r.Mends, m)
				text.WriteString(m.Restored)
			}
		}
		take(from, to)
	}
	if v := d.inversion; v.found() {
		mended(d.words, v.clause)
		r.moved[0] = text.Len()
		mended(v.tail, v.stop)
		r.moved[1] = text.Len()
		r.Mends = append(r.Mends, Mend{Repair{Kind: Inversion}, text.Len() - 1})
		mended(v.clause, v.tail)
		r.moved[2] = text.Len()
		mended(v.stop, d.end)
	} else {
		mended(d.words, d.end)
	}
	r.Text = text.String()
}

// place notes where a draft stands in its turn.
func (r *Reader) place(d *draft) {
	normal := r.normal.Normal
	r.Span, r.Rest = r.normal.Span(d.start, d.end), strings.TrimSpace(normal[d.end:])
	r.Bulleted, r.KeepsBullet = d.words > d.start, r.Prose && r.bulletLength(d.start, d.end) > 0
	r.StartsLine = strings.HasSuffix(strings.TrimRight(normal[:d.start], " "), "\n")
	r.Inverted = d.inversion.found()
}

// SpanOf turns bytes of the analysed text into code points of the turn as it was given. What was put back has no width.
func (s *Sentence) SpanOf(start, end int) semrep.Span {
	if len(s.pieces) == 1 && end <= s.pieces[0].length {
		return s.normal.Span(s.pieces[0].from+start, s.pieces[0].from+end)
	}
	first, _ := slices.BinarySearchFunc(s.pieces, start+1, func(c piece, at int) int { return cmp.Compare(c.at, at) })
	before := s.pieces[max(first-1, 0)]
	from, to := len(s.normal.Normal), 0
	for _, c := range s.pieces[max(first-1, 0):] {
		if c.at >= end {
			break
		}
		if lo, hi := max(start, c.at), min(end, c.at+c.length); lo < hi {
			from, to = min(from, c.from+lo-c.at), max(to, c.from+hi-c.at)
		}
	}
	if from > to {
		from = before.from + min(start-before.at, before.length)
		to = from
	}
	return s.normal.Span(from, to)
}

// Shown returns the place that a phrase has in the sentence as it was said.
func (s *Sentence) Shown(phrase int) int {
	if !s.Inverted {
		return phrase
	}
	switch tail, clause := s.tailPhrases[0], s.tailPhrases[1]; {
	case phrase >= clause:
		return phrase - (clause - tail)
	case phrase >= tail:
		return phrase + len(s.Syntax.Phrases) - clause
	}
	return phrase
}

// InTail reports whether a phrase was said after the clause that it now stands before.
func (s *Sentence) InTail(phrase int) bool {
	return s.Inverted && s.tailPhrases[0] <= phrase && phrase < s.tailPhrases[1]
}

// BodyEnd returns the byte at which the stop of an inverted sentence starts, which was said after the tail.
// In any other sentence it is the end of the text.
func (s *Sentence) BodyEnd() int {
	if s.Inverted {
		return s.moved[2]
	}
	return len(s.Text)
}

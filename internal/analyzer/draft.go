package analyzer

import (
	"cmp"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/semrep"
)

// draft is a sentence of the turn and the changes under which it is read. All places are bytes of the normalised turn.
type draft struct {
	// The words start after any bullet.
	start, words, end int
	// insertions are in order of place.
	insertions []mend
	// inversion is the zero value where the order is as usual.
	inversion inversion
}

// inversion is a tail that stands after the clause it belongs in: [clause]泊まりたいです、[tail]京都に[stop]。
type inversion struct{ clause, tail, stop int }

func (v inversion) found() bool { return v.tail > 0 }

// piece ties a stretch of the text that is analysed to the bytes of the turn that it copies.
type piece struct{ at, from, length int }

// layOut makes the text to analyse: the draft's words, in their usual order, with what was dropped put back.
func (p *parse) layOut(d *draft) {
	normal := p.normal.Normal
	p.draft, p.pieces, p.mends = d, p.pieces[:0], p.mends[:0]
	if len(d.insertions) == 0 && !d.inversion.found() {
		p.text, p.pieces = normal[d.words:d.end], append(p.pieces, piece{0, d.words, d.end - d.words})
		return
	}
	var text strings.Builder
	take := func(from, to int) {
		if from < to {
			p.pieces = append(p.pieces, piece{text.Len(), from, to - from})
			text.WriteString(normal[from:to])
		}
	}
	mended := func(from, to int) {
		for _, m := range d.insertions {
			if from < m.at && m.at <= to {
				take(from, m.at)
				from, m.at = m.at, text.Len()
				p.mends = append(p.mends, m)
				text.WriteString(m.Restored)
			}
		}
		take(from, to)
	}
	if v := d.inversion; v.found() {
		mended(d.words, v.clause)
		p.moved[0] = text.Len()
		mended(v.tail, v.stop)
		p.moved[1] = text.Len()
		p.mends = append(p.mends, mend{Repair{Kind: Inversion}, text.Len() - 1})
		mended(v.clause, v.tail)
		p.moved[2] = text.Len()
		mended(v.stop, d.end)
	} else {
		mended(d.words, d.end)
	}
	p.text = text.String()
}

// span turns bytes of the analysed text into code points of the turn as it was given. What was put back has no width.
func (p *parse) span(start, end int) semrep.Span {
	if len(p.pieces) == 1 && end <= p.pieces[0].length {
		return p.normal.Span(p.pieces[0].from+start, p.pieces[0].from+end)
	}
	first, _ := slices.BinarySearchFunc(p.pieces, start+1, func(c piece, at int) int { return cmp.Compare(c.at, at) })
	before := p.pieces[max(first-1, 0)]
	from, to := len(p.normal.Normal), 0
	for _, c := range p.pieces[max(first-1, 0):] {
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
	return p.normal.Span(from, to)
}

// sentenceSpan is the whole sentence, with its bullet.
func (p *parse) sentenceSpan() semrep.Span { return p.normal.Span(p.draft.start, p.draft.end) }

// movedPhrases returns the first phrase of an inversion's tail, and the first of its clause.
// It fails if a phrase or a word runs over a seam.
func (p *parse) movedPhrases() (tail, clause int, ok bool) {
	startsAt := func(at int) int {
		if slices.ContainsFunc(p.words, func(w word) bool { return w.start < at && at < w.end }) {
			return -1
		}
		return slices.IndexFunc(p.phrases, func(ph phrase) bool { return ph.start() == at })
	}
	tail, clause = startsAt(p.moved[0]), startsAt(p.moved[1])
	return tail, clause, tail >= 0 && clause >= 0 && p.phrases[len(p.phrases)-1].start() < p.moved[2]
}

// shown returns the place that a phrase has in the sentence as it was said.
func (p *parse) shown(phrase int) int {
	if !p.draft.inversion.found() {
		return phrase
	}
	switch tail, clause := p.tailPhrases[0], p.tailPhrases[1]; {
	case phrase >= clause:
		return phrase - (clause - tail)
	case phrase >= tail:
		return phrase + len(p.phrases) - clause
	}
	return phrase
}

// drawTree returns the phrases of the reading that was settled last, in the order in which they were said.
func (p *parse) drawTree() []Phrase {
	phrases, root := make([]Phrase, len(p.phrases)), len(p.phrases)-1
	inverted := p.draft.inversion.found()
	inTail := func(i int) bool { return inverted && p.tailPhrases[0] <= i && i < p.tailPhrases[1] }
	for i := range p.phrases {
		ph, head, drawn := &p.phrases[i], p.tree[i].head, &phrases[p.shown(i)]
		end := ph.end()
		if inverted {
			end = min(end, p.moved[2])
		}
		drawn.Span, drawn.Head, drawn.Type = p.span(ph.start(), end), -1, 'D'
		switch {
		case head < 0:
		case inTail(i) != inTail(head):
			// Any other arc between the tail and the rest would pass over the root. The pair keeps the true head.
			drawn.Head = p.shown(root)
		default:
			drawn.Head, drawn.Type = p.shown(head), p.syntax.ArcType(i, head)
		}
		if !p.input.OneSentence {
			continue
		}
		drawn.Tokens = make([]Token, 0, len(ph.tokens))
		for _, t := range ph.tokens {
			owner := drawn
			if t.Start >= end {
				owner = &phrases[root]
			}
			if span := p.span(t.Start, t.End); span[0] < span[1] {
				owner.Tokens = append(owner.Tokens, Token{t, span})
			}
		}
	}
	whole := p.sentenceSpan()
	phrases[0].Span[0], phrases[root].Span[1] = whole[0], whole[1]
	return phrases
}

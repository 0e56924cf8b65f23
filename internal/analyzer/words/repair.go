package words

import (
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// How likely it must be that something is missing from a gap.
const (
	// A sentence is in fragments if a gap that the grammar faults passes faultyGap, or any other passes
	// glaringGap. Prose that ends with a stop gets the benefit of more doubt.
	faultyGap, faultyGapInProse, glaringGap = 0.55, 0.95, 0.85
	// In a fragmented sentence every gap that passes likelyGap is filled, or seenGap if the text has the very relation.
	likelyGap, seenGap = 0.6, 0.25
)

// diagnose returns the sentences to read in place of the one just read, or nil if that is well formed.
func (r *Reader) diagnose() []draft {
	if r.Off.Has(criteria.Repairing) {
		return nil
	}
	whole, offset := *r.draft, r.draft.words
	seam := r.findInversion(&whole)
	r.findGaps()
	if r.fragmented(seam) {
		for i := range r.gaps {
			if g := &r.gaps[i]; g.left != seam {
				if m, ok := r.fill(g); ok {
					m.At += offset
					whole.insertions = append(whole.insertions, m)
				}
			}
		}
	}
	if len(whole.insertions) == 0 && !whole.inversion.found() {
		return nil
	}
	return r.cutAtStops(whole)
}

// fragmented weighs the gaps, and reports whether grammar and frames license no whole tree.
func (r *Reader) fragmented(seam int) bool {
	// In prose a line with no kanji spells out a word, and its tokens mean little.
	if len(r.gaps) == 0 || r.Prose && !hasKanji(r.Text) {
		return false
	}
	style, stopped := r.wellWritten()
	// A few words with no predicate are a terse answer, as on a form: 大人2名, 駐車場無料.
	terse := len(r.Words) < 5 && !slices.ContainsFunc(r.Words, func(w Word) bool { return w.Use.Class > discourse.Noun })
	careful := stopped || r.Bulleted
	suspect := func(g gap) bool {
		return g.left != seam && (g.fault != noFault || !careful && !terse && !r.followsAdverbial(&g))
	}
	if !slices.ContainsFunc(r.gaps, suspect) {
		return false
	}
	found := false
	for i := range r.gaps {
		g, enough := &r.gaps[i], float32(faultyGap)
		r.weighGap(g, style)
		missing := 1 - g.chances[noFiller]
		switch {
		case g.fault == noFault:
			enough, missing = glaringGap, missing-g.chances[commaFiller]
		case stopped && r.Prose:
			enough = faultyGapInProse
		}
		found = found || suspect(*g) && missing > enough
	}
	return found
}

// followsAdverbial reports whether a gap comes after a figure or a time, which needs no particle: 明日行きます.
func (r *Reader) followsAdverbial(g *gap) bool {
	left := &r.tokens[g.left]
	return left.POS[1] == "副詞可能" || g.word > 0 && r.Words[g.word-1].End == left.End && r.Words[g.word-1].Figure != nil
}

// fill chooses what to put in a gap: a stop, or the particle that the noun has elsewhere at the
// closest of the three levels, or by default the likeliest that the frames allow.
func (r *Reader) fill(g *gap) (Mend, bool) {
	m := Mend{Repair{Kind: DroppedStop}, r.tokens[g.left].End}
	missing, particles := 1-g.chances[noFiller], float32(0)
	for _, chance := range g.chances[firstParticle:] {
		particles += chance
	}
	if stop, comma := g.chances[stopFiller], g.chances[commaFiller]; stop+comma > particles || g.fault == runOn {
		if m.Restored = Fillers[stopFiller]; comma > stop && g.fault != runOn || r.Prose {
			m.Restored = Fillers[commaFiller]
		}
		return m, missing > likelyGap
	}
	if missing < seenGap {
		return m, false
	}
	m.Kind = DroppedParticle
	match := r.particleElsewhere(g, particles)
	if match.Level > discourse.ByDefault {
		m.Restored = match.Case
	} else {
		m.Restored = r.particleByFrames(g)
	}
	return m, missing > likelyGap || match.Level == discourse.Identical
}

// leastShare is how likely a particle must be in its gap, among particles, for a match at each level to restore it.
var leastShare = [...]float32{discourse.ByClass: 0.3, discourse.BySynonym: 0.1, discourse.Identical: 0.03}

func (r *Reader) particleElsewhere(g *gap, particles float32) (best discourse.Match) {
	if g.word == 0 || r.Words[g.word-1].End != r.tokens[g.left].End || r.Elsewhere.Empty() {
		return best
	}
	noun := &r.Words[g.word-1].Use
	for level := discourse.Identical; level > discourse.ByDefault; level-- {
		plausible := func(r *discourse.Relation) bool {
			// も would add a meaning that the speaker may not have had.
			i := slices.Index(Fillers[:], r.Case)
			return i >= firstParticle && r.Case != "も" && g.chances[i] >= leastShare[level]*particles
		}
		for head := g.word; head < len(r.Words) && head < g.word+lookAhead; head++ {
			if best = r.Elsewhere.Find(discourse.Query{Dependent: noun, Head: &r.Words[head].Use, Least: level, Accept: plausible}); best.Level > discourse.ByDefault {
				return best
			}
		}
	}
	return best
}

// particleByFrames returns the likeliest particle, counting double those by which the next word's frame takes the noun.
func (r *Reader) particleByFrames(g *gap) string {
	chances := g.chances
	if g.word > 0 && g.word < len(r.Words) && r.Words[g.word].Use.Class == discourse.Verb {
		noun := r.Words[g.word-1].Senses[0]
		for _, slot := range r.Pack.Frame(r.Words[g.word].Senses[0]).Slots {
			for _, particle := range slot.Particles {
				if i := slices.Index(Fillers[:], particle); i > 0 && particle != "の" && r.Takes(slot.Values, noun) {
					chances[i] = 2 * g.chances[i]
				}
			}
		}
	}
	chances[slices.Index(Fillers[:], "も")] = 0
	return Fillers[firstParticle+linear.Likeliest(chances[firstParticle:])]
}

// cutAtStops makes a sentence of each stretch up to a restored stop.
func (r *Reader) cutAtStops(whole draft) (drafts []draft) {
	for {
		i := slices.IndexFunc(whole.insertions, func(m Mend) bool { return m.Restored == Fillers[stopFiller] })
		if i < 0 {
			return append(drafts, whole)
		}
		at := whole.insertions[i].At
		drafts = append(drafts, draft{start: whole.start, words: whole.words, end: at, insertions: whole.insertions[:i+1]})
		for r.normal.Normal[at] == ' ' {
			at++
		}
		whole.start, whole.words, whole.insertions = at, at, whole.insertions[i+1:]
		if whole.inversion.clause = max(whole.inversion.clause, at); whole.inversion.clause >= whole.inversion.tail {
			whole.inversion = inversion{}
		}
	}
}

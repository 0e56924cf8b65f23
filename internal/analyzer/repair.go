package analyzer

import (
	"slices"

	"github.com/okami-dialog/okami/internal/discourse"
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
func (p *parse) diagnose() []draft {
	if p.off.off(Repairing) {
		return nil
	}
	whole, offset := *p.draft, p.draft.words
	seam := p.findInversion(&whole)
	p.findGaps()
	if p.fragmented(seam) {
		for i := range p.gaps {
			if g := &p.gaps[i]; g.left != seam {
				if m, ok := p.fill(g); ok {
					m.at += offset
					whole.insertions = append(whole.insertions, m)
				}
			}
		}
	}
	if len(whole.insertions) == 0 && !whole.inversion.found() {
		return nil
	}
	return p.cutAtStops(whole)
}

// fragmented weighs the gaps, and reports whether grammar and frames license no whole tree.
func (p *parse) fragmented(seam int) bool {
	// In prose a line with no kanji spells out a word, and its tokens mean little.
	if len(p.gaps) == 0 || p.input.OneSentence && !hasKanji(p.text) {
		return false
	}
	style, stopped := p.wellWritten()
	// A few words with no predicate are a terse answer, as on a form: 大人2名, 駐車場無料.
	terse := len(p.words) < 5 && !slices.ContainsFunc(p.uses, func(w discourse.Word) bool { return w.Class > discourse.Noun })
	careful := stopped || p.draft.words > p.draft.start
	suspect := func(g gap) bool {
		return g.left != seam && (g.fault != noFault || !careful && !terse && !p.followsAdverbial(&g))
	}
	if !slices.ContainsFunc(p.gaps, suspect) {
		return false
	}
	found := false
	for i := range p.gaps {
		g, enough := &p.gaps[i], float32(faultyGap)
		p.weighGap(g, style)
		missing := 1 - g.chances[noFiller]
		switch {
		case g.fault == noFault:
			enough, missing = glaringGap, missing-g.chances[commaFiller]
		case stopped && p.input.OneSentence:
			enough = faultyGapInProse
		}
		found = found || suspect(*g) && missing > enough
	}
	return found
}

// followsAdverbial reports whether a gap comes after a figure or a time, which needs no particle: 明日行きます.
func (p *parse) followsAdverbial(g *gap) bool {
	left := &p.tokens[g.left]
	return left.POS[1] == "副詞可能" || g.word > 0 && p.words[g.word-1].end == left.End && p.words[g.word-1].figure != nil
}

// fill chooses what to put in a gap: a stop, or the particle that the noun has elsewhere at the
// closest of the three levels, or by default the likeliest that the frames allow.
func (p *parse) fill(g *gap) (mend, bool) {
	m := mend{Repair{Kind: DroppedStop}, p.tokens[g.left].End}
	missing, particles := 1-g.chances[noFiller], float32(0)
	for _, chance := range g.chances[firstParticle:] {
		particles += chance
	}
	if stop, comma := g.chances[stopFiller], g.chances[commaFiller]; stop+comma > particles || g.fault == runOn {
		if m.Restored = Fillers[stopFiller]; comma > stop && g.fault != runOn || p.input.OneSentence {
			m.Restored = Fillers[commaFiller]
		}
		return m, missing > likelyGap
	}
	if missing < seenGap {
		return m, false
	}
	m.Kind = DroppedParticle
	match := p.particleElsewhere(g, particles)
	if match.Level > discourse.ByDefault {
		m.Restored = match.Case
	} else {
		m.Restored = p.particleByFrames(g)
	}
	return m, missing > likelyGap || match.Level == discourse.Identical
}

// leastShare is how likely a particle must be in its gap, among particles, for a match at each level to restore it.
var leastShare = [...]float32{discourse.ByClass: 0.3, discourse.BySynonym: 0.1, discourse.Identical: 0.03}

func (p *parse) particleElsewhere(g *gap, particles float32) (best discourse.Match) {
	if g.word == 0 || p.words[g.word-1].end != p.tokens[g.left].End || p.elsewhere.Empty() {
		return best
	}
	noun := &p.uses[g.word-1]
	for level := discourse.Identical; level > discourse.ByDefault; level-- {
		plausible := func(r *discourse.Relation) bool {
			// も would add a meaning that the speaker may not have had.
			i := slices.Index(Fillers[:], r.Case)
			return i >= firstParticle && r.Case != "も" && g.chances[i] >= leastShare[level]*particles
		}
		for head := g.word; head < len(p.words) && head < g.word+highest; head++ {
			if best = p.elsewhere.Find(discourse.Query{Dependent: noun, Head: &p.uses[head], Least: level, Accept: plausible}); best.Level > discourse.ByDefault {
				return best
			}
		}
	}
	return best
}

// particleByFrames returns the likeliest particle, counting double those by which the next word's frame takes the noun.
func (p *parse) particleByFrames(g *gap) string {
	chances := g.chances
	if g.word > 0 && g.word < len(p.words) && p.uses[g.word].Class == discourse.Verb {
		noun := p.words[g.word-1].senses[0]
		for _, slot := range p.pack.Frame(p.words[g.word].senses[0]).Slots {
			for _, particle := range slot.Particles {
				if i := slices.Index(Fillers[:], particle); i > 0 && particle != "の" && p.takes(slot.Values, noun) {
					chances[i] = 2 * g.chances[i]
				}
			}
		}
	}
	chances[slices.Index(Fillers[:], "も")] = 0
	return Fillers[firstParticle+likeliest(chances[firstParticle:])]
}

// cutAtStops makes a sentence of each stretch up to a restored stop.
func (p *parse) cutAtStops(whole draft) (drafts []draft) {
	for {
		i := slices.IndexFunc(whole.insertions, func(m mend) bool { return m.Restored == Fillers[stopFiller] })
		if i < 0 {
			return append(drafts, whole)
		}
		at := whole.insertions[i].at
		drafts = append(drafts, draft{start: whole.start, words: whole.words, end: at, insertions: whole.insertions[:i+1]})
		for p.normal.Normal[at] == ' ' {
			at++
		}
		whole.start, whole.words, whole.insertions = at, at, whole.insertions[i+1:]
		if whole.inversion.clause = max(whole.inversion.clause, at); whole.inversion.clause >= whole.inversion.tail {
			whole.inversion = inversion{}
		}
	}
}

// repairs lists the sentence's repairs, each with the join that the best reading made of it and that join's level.
func (p *parse) repairs(phrases []Phrase) (list []Repair) {
	phrase := 0
	slices.SortStableFunc(p.mends, func(a, b mend) int { return a.at - b.at })
	for _, m := range p.mends {
		for phrase < len(p.phrases)-1 && p.phrases[phrase].end() <= m.at {
			phrase++
		}
		m.Phrase = p.shown(phrase)
		m.Head = phrases[m.Phrase].Head
		if head := p.tree[phrase].head; head >= 0 && (m.Kind == DroppedParticle || m.Kind == Inversion) {
			match := p.seen(phrase, head)
			m.Level, m.Relation = match.Level, match.Relation
		}
		list = append(list, m.Repair)
	}
	return list
}

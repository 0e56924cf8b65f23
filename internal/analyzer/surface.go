package analyzer

import "github.com/okami-dialog/okami/internal/learning/linear"

// weighArc applies the criteria that judge an arc by its phrases, whatever it means.
func (p *parse) weighArc(dependent, head int) {
	if p.skipsPossibleHead(dependent, head) {
		p.fire(LongArc)
	}
	if p.frequent(dependent, head) {
		p.fire(FrequentPair)
	}
	p.weighRelation(dependent, head)
}

// skipsPossibleHead reports whether a phrase of the kind that the dependent modifies stands before the head.
func (p *parse) skipsPossibleHead(dependent, head int) bool {
	from := &p.phrases[dependent]
	for i := dependent + 1; i < head && i <= dependent+nearbyArcs && !from.topical; i++ {
		if from.adnominal && p.phrases[i].nominal || !from.adnominal && p.phrases[i].predicate {
			return true
		}
	}
	return false
}

// arcKey identifies an arc for st0: first its dependent word and relation, then those with its head word.
func (p *parse) arcKey(dependent, head int) (key [2]linear.Feature, ok bool) {
	from, to := &p.phrases[dependent], &p.phrases[head]
	if from.firstWord == from.endWord || to.firstWord == to.endWord {
		return key, false
	}
	key[0] = linear.Hash(p.words[p.mainWord(from)].lemma).With(linear.Hash(from.particle)).With(flag(from.adnominal))
	key[1] = key[0].With(linear.Hash(p.words[p.mainWord(to)].lemma))
	return key, true
}

func (p *parse) mainWord(ph *phrase) int { return max(p.lastContent(ph), ph.firstWord) }

// frequent reports whether, in the domain's text, this dependent usually goes to this head.
func (p *parse) frequent(dependent, head int) bool {
	key, ok := p.arcKey(dependent, head)
	return ok && p.learned.Arcs.Has(key[1])
}

func (p *parse) arcKeys() (keys [][2]linear.Feature) {
	for i, place := range p.tree {
		if place.head < 0 {
			continue
		}
		if key, ok := p.arcKey(i, place.head); ok {
			keys = append(keys, key)
		}
	}
	return keys
}

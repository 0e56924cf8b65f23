package search

import (
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// weighArc applies the criteria that judge an arc by its phrases, whatever it means.
func (p *Parser) weighArc(dependent, head int) {
	if p.skipsPossibleHead(dependent, head) {
		p.fire(criteria.LongArc)
	}
	if p.frequent(dependent, head) {
		p.fire(criteria.FrequentPair)
	}
	p.weighRelation(dependent, head)
}

// skipsPossibleHead reports whether a phrase of the kind that the dependent modifies stands before the head.
func (p *Parser) skipsPossibleHead(dependent, head int) bool {
	from := &p.Phrases[dependent]
	for i := dependent + 1; i < head && i <= dependent+Nearby && !from.Topical; i++ {
		if from.Adnominal && p.Phrases[i].Nominal || !from.Adnominal && p.Phrases[i].Predicate {
			return true
		}
	}
	return false
}

// arcKey identifies an arc for st0: first its dependent word and relation, then those with its head word.
func arcKey(list []words.Word, from, to *phrases.Phrase) (key [2]linear.Feature, ok bool) {
	if from.FirstWord == from.EndWord || to.FirstWord == to.EndWord {
		return key, false
	}
	key[0] = linear.Hash(list[from.MainWord()].Lemma).With(linear.Hash(from.Particle)).With(linear.Flag(from.Adnominal))
	key[1] = key[0].With(linear.Hash(list[to.MainWord()].Lemma))
	return key, true
}

// frequent reports whether, in the domain's text, this dependent usually goes to this head.
func (p *Parser) frequent(dependent, head int) bool {
	key, ok := arcKey(p.Words, &p.Phrases[dependent], &p.Phrases[head])
	return ok && p.Arcs.Has(key[1])
}

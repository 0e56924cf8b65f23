package search

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/discourse"
)

// How much each kind of match counts, as a share of c1's weight. What was said outranks what is
// merely usual, and the same words outrank a kind of them.
const (
	akinEnd         = 0.75
	otherAttribute  = 0.9
	endsSwapped     = 0.9
	backgroundShare = 0.55
	// A guest repeats a wish, but a writer who repeats two words often relates them anew. So in
	// prose a match counts this much less, unless it repeats a wish word for word.
	looseInProse = 0.01
)

// weighPair applies c1: it finds the best match for a new pair in the context or the background.
func (p *Parser) weighPair(l link) {
	if l.attribute != p.Kinds.RelatedTo {
		p.weighKind(&p.nodes[l.subject])
	}
	if p.Off.Has(criteria.PairInContext) {
		return
	}
	h, subject, value := p.Hierarchy, &p.nodes[l.subject].Term, &p.nodes[l.value].Term
	best, evidence := float32(0), criteria.Evidence{}
	for i := range p.echoes {
		e := &p.echoes[i]
		strength := p.endsMatch(subject, value, e.subject, e.value)
		if strength == 0 {
			strength = endsSwapped * p.endsMatch(subject, value, e.value, e.subject)
		}
		exact := strength >= endsSwapped
		if strength == 0 || e.exact && !exact {
			continue
		}
		if l.attribute != e.Attribute {
			strength *= otherAttribute
		}
		if e.faint {
			strength *= looseInProse
		}
		if strength *= e.Weight; strength > best {
			best, evidence = strength, criteria.Evidence{Sentence: e.Sentence, Mentions: [2]int{e.Value, e.Subject}}
		}
	}
	for i := 0; i < len(p.Background) && best < backgroundShare; i++ {
		if f := &p.Background[i]; subject.Under(h, &f.Subject) && value.Under(h, &f.Value) && h.IsA(l.attribute, f.Attribute) && !p.spokenFor(subject, value) {
			best, evidence = backgroundShare, criteria.Evidence{Fact: f}
		}
	}
	p.award(criteria.PairInContext, best, evidence)
}

// spokenFor reports whether the context gives a value to another word of the sentence than this subject.
func (p *Parser) spokenFor(subject, value *discourse.Term) bool {
	return slices.ContainsFunc(p.echoes, func(e echo) bool { return e.exact && e.value.Same(value) && !e.subject.Same(subject) })
}

func (p *Parser) endsMatch(subject, value, earlierSubject, earlierValue *discourse.Term) float32 {
	if !value.Akin(p.Hierarchy, earlierValue) || !subject.Akin(p.Hierarchy, earlierSubject) {
		return 0
	}
	return p.endMatch(subject, earlierSubject) * p.endMatch(value, earlierValue)
}

// endMatch rates two akin terms. Nothing follows from a word's being a kind of "person" or "event".
func (p *Parser) endMatch(a, b *discourse.Term) float32 {
	broad := func(t *discourse.Term) bool {
		return t.Word == "" && (len(p.Hierarchy.Ancestors(t.Concept)) <= 2 || t.Concept == p.Kinds.Person)
	}
	switch {
	case p.Traits[a.Concept].Role != discourse.Content:
		return 0
	case a.Same(b):
		return 1
	case broad(a) || broad(b) || a.Word != b.Word:
		return 0
	}
	return akinEnd
}

// weighAttribute applies c4, and c5 to the thing that an attribute belongs to: a parking fee after talk of parking.
func (p *Parser) weighAttribute(attribute concepts.ID) {
	if !p.Traits[attribute].Linked {
		return
	}
	h := p.Hierarchy
	p.awardFirst(criteria.LinkedInContext, func(m *discourse.Mention) bool { return h.Linked(attribute, m.Attribute) })
	p.awardFirst(criteria.ConceptInContext, func(m *discourse.Mention) bool {
		wholes := h.Wholes(attribute)
		return h.IsA(m.Concept, attribute) || len(wholes) > 0 && h.IsA(m.Concept, wholes[0])
	})
}

// weighSense applies c5 and c6 to one sense of a word that has several.
func (p *Parser) weighSense(index int32) {
	h, n := p.Hierarchy, &p.nodes[index]
	if n.word.Figure != nil {
		p.awardFirst(criteria.ConceptInContext, func(m *discourse.Mention) bool {
			return n.rank > 0 && (m.Concept == n.Concept && m.Value.Asked || slices.Contains(p.Asked, m.Concept) && slices.Contains(p.Pack.Frame(m.Concept).Values, n.Concept))
		})
		return
	}
	p.weighUse(n)
	p.awardFirst(criteria.ConceptInContext, func(m *discourse.Mention) bool {
		// The word's own earlier sense may have been only its default. Where it was not, weighUse counts it.
		if m.Word != "" || m.Value.Rivals != nil || m.Value.Text == n.word.Lemma && !h.Proper(m.Concept) {
			return false
		}
		// A shared place name is settled by the area around it: 府中 after 広島.
		return !h.Proper(m.Concept) && h.IsA(m.Concept, n.Concept) || m.Concept == n.Concept || h.Proper(n.Concept) && p.sameDistrict(n.Concept, m.Concept)
	})
	p.weighKind(n)
}

// weighKind applies c6 to a sense, or to the subject of a pair: after 京都駅, more is likely to be said of 駅.
func (p *Parser) weighKind(n *node) {
	if h := p.Hierarchy; n.HasNames && n.Word == "" {
		p.awardFirst(criteria.NameInContext, func(m *discourse.Mention) bool { return h.Proper(m.Concept) && h.IsA(m.Concept, n.Concept) })
	}
}

// sameDistrict reports whether another named place holds this one, or lies directly in the same place.
func (p *Parser) sameDistrict(name, other concepts.ID) bool {
	h := p.Hierarchy
	if !h.Proper(other) || len(h.Wholes(name)) == 0 || len(h.Wholes(other)) == 0 {
		return false
	}
	return h.PartOf(name, other) || h.PartOf(other, h.Wholes(name)[0])
}

// awardFirst fires a criterion for the newest mention in the context that passes the test.
func (p *Parser) awardFirst(c criteria.Criterion, test func(*discourse.Mention) bool) {
	for _, visible := range p.context {
		for i := len(visible.Mentions) - 1; i >= 0; i-- {
			if test(&visible.Mentions[i]) {
				// Squaring the weight lets recency count for more among these small points.
				p.award(c, visible.Weight*visible.Weight, criteria.Evidence{Sentence: visible.Sentence, Mentions: [2]int{i, discourse.Nowhere}})
				return
			}
		}
	}
}

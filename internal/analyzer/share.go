package analyzer

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// shareObjects gives an object to both of two coordinated verbs, though the tree can give it to only one:
// in 部品を取り付けビスで固定する the part is mounted and fixed. So evidence for one verb never robs the other.
func (p *parse) shareObjects(s *discourse.Sentence) {
	if p.off.off(SharedNoun) {
		return
	}
	for i := range p.phrases {
		head := p.tree[i].head
		if p.phrases[i].particle != "を" || head < 0 {
			continue
		}
		noun, verb, ok := p.endsOf(i, head)
		if !ok || p.uses[verb].Class != discourse.Verb {
			continue
		}
		for at := i + 1; at < head && at <= i+nearbyArcs; at++ {
			if p.tree[at].head == head && p.continues(at) {
				p.share(s, noun, at)
			}
		}
		for at, steps := head, 0; steps < highest && p.continues(at) && p.share(s, noun, p.tree[at].head); steps++ {
			at = p.tree[at].head
		}
	}
}

// continues reports whether a phrase is an active verb that runs on to another, by its stem or by て.
func (p *parse) continues(phrase int) bool {
	ph := &p.phrases[phrase]
	if p.tree[phrase].head < 0 || !ph.predicate || ph.adnominal || ph.particle != "" && ph.particle != "て" && ph.particle != "で" {
		return false
	}
	return slices.ContainsFunc(ph.tokens, func(t morph.Token) bool { return t.POS[0] == "動詞" })
}

// share makes the noun the object of a verb that takes one and has none.
func (p *parse) share(s *discourse.Sentence, noun, at int) bool {
	ph := &p.phrases[at]
	verb := p.lastContent(ph)
	if verb < 0 || p.uses[verb].Class != discourse.Verb || isVoiced(ph) || p.hasDependent(at, func(d *phrase) bool { return d.particle == "を" }) {
		return false
	}
	attribute, takesObject := p.objectSlot(s.Mentions[verb].Concept, s.Mentions[noun].Concept)
	seen := p.elsewhere.Find(discourse.Query{Dependent: &p.uses[noun], Head: &p.uses[verb], Least: discourse.BySynonym, Accept: func(r *discourse.Relation) bool { return r.Case == "を" }})
	// One frame serves 収める and 収まる alike, so of a native verb the word itself must be known to take an object.
	w := &p.words[verb]
	transitive := p.methods.Transitive.Has(linear.Hash(w.lemma)) || takesObject && !inflects(w.last)
	if seen.Level == discourse.ByDefault && (!transitive || takesObject && attribute == concepts.None) {
		return false
	}
	if attribute == concepts.None {
		attribute = p.kinds.relatedTo
	}
	s.Links = append(s.Links, discourse.Link{Subject: verb, Value: noun, Attribute: attribute})
	p.note(SharedNoun, s.Mentions[noun].Span, Evidence{Relation: seen.Relation}, s.Mentions[noun].Surface, " is also the object of ", p.words[verb].lemma)
	return true
}

// objectSlot returns the attribute by which a verb's frame takes a noun with を, and whether it takes any.
func (a *Analyzer) objectSlot(verb, noun concepts.ID) (attribute concepts.ID, takesObject bool) {
	for _, slot := range a.pack.Frame(verb).Slots {
		if slices.Contains(slot.Particles, "を") {
			if takesObject = true; a.takes(slot.Values, noun) {
				return slot.Attribute, true
			}
		}
	}
	return concepts.None, takesObject
}

// takes reports whether a concept is of any of the kinds.
func (a *Analyzer) takes(kinds []concepts.ID, id concepts.ID) bool {
	return slices.ContainsFunc(kinds, func(kind concepts.ID) bool { return a.hierarchy.IsA(id, kind) })
}

func (p *parse) hasDependent(head int, test func(*phrase) bool) bool {
	for i := head - 1; i >= 0 && i >= head-nearbyArcs; i-- {
		if p.tree[i].head == head && test(&p.phrases[i]) {
			return true
		}
	}
	return false
}

// isVoiced reports whether a verb is causative or passive.
func isVoiced(ph *phrase) bool {
	return slices.ContainsFunc(ph.tokens, func(t morph.Token) bool { return t.POS[0] == "動詞" && t.POS[1] == "接尾" })
}

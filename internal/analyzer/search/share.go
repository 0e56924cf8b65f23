package search

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// mostSharers bounds the later verbs that share one object.
const mostSharers = 8

// shareObjects gives an object to both of two coordinated verbs, though the tree can give it to only one:
// in 部品を取り付けビスで固定する the part is mounted and fixed. So evidence for one verb never robs the other.
func (p *Parser) shareObjects(s *discourse.Sentence, notes *criteria.Notes) {
	if p.Off.Has(criteria.SharedNoun) {
		return
	}
	for i := range p.Phrases {
		head := p.tree[i].head
		if p.Phrases[i].Particle != "を" || head < 0 {
			continue
		}
		noun, verb, ok := p.endsOf(i, head)
		if !ok || p.Words[verb].Use.Class != discourse.Verb {
			continue
		}
		for at := i + 1; at < head && at <= i+Nearby; at++ {
			if p.tree[at].head == head && p.continues(at) {
				p.share(s, noun, at, notes)
			}
		}
		for at, steps := head, 0; steps < mostSharers && p.continues(at) && p.share(s, noun, p.tree[at].head, notes); steps++ {
			at = p.tree[at].head
		}
	}
}

// continues reports whether a phrase is an active verb that runs on to another, by its stem or by て.
func (p *Parser) continues(phrase int) bool {
	ph := &p.Phrases[phrase]
	if p.tree[phrase].head < 0 || !ph.Predicate || ph.Adnominal || ph.Particle != "" && ph.Particle != "て" && ph.Particle != "で" {
		return false
	}
	return slices.ContainsFunc(ph.Tokens, func(t morph.Token) bool { return t.POS[0] == "動詞" })
}

// share makes the noun the object of a verb that takes one and has none.
func (p *Parser) share(s *discourse.Sentence, noun, at int, notes *criteria.Notes) bool {
	ph := &p.Phrases[at]
	verb := ph.Content
	if verb < 0 || p.Words[verb].Use.Class != discourse.Verb || ph.Voiced() || p.out.HasDependent(at, func(d *Node) bool { return d.Particle == "を" }) {
		return false
	}
	attribute, takesObject := p.ObjectSlot(s.Mentions[verb].Concept, s.Mentions[noun].Concept)
	seen := p.Elsewhere.Find(discourse.Query{Dependent: &p.Words[noun].Use, Head: &p.Words[verb].Use, Least: discourse.BySynonym, Accept: func(r *discourse.Relation) bool { return r.Case == "を" }})
	// One frame serves 収める and 収まる alike, so of a native verb the word itself must be known to take an object.
	w := &p.Words[verb]
	transitive := p.Transitive.Has(linear.Hash(w.Lemma)) || takesObject && !words.Inflects(w.Last)
	if seen.Level == discourse.ByDefault && (!transitive || takesObject && attribute == concepts.None) {
		return false
	}
	if attribute == concepts.None {
		attribute = p.Kinds.RelatedTo
	}
	s.Links = append(s.Links, discourse.Link{Subject: verb, Value: noun, Attribute: attribute})
	notes.Add(criteria.SharedNoun, s.Mentions[noun].Span, criteria.Evidence{Relation: seen.Relation}, s.Mentions[noun].Surface, " is also the object of ", p.Words[verb].Lemma)
	return true
}

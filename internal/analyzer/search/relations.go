package search

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/discourse"
)

// endsOf returns the words that an arc relates, if it is from a noun with a particle.
func (p *Parser) endsOf(dependent, head int) (noun, governor int, ok bool) {
	from, to := &p.Phrases[dependent], &p.Phrases[head]
	if from.FirstWord == from.EndWord || to.FirstWord == to.EndWord || from.Particle == "" || from.Predicate && from.Particle != "で" {
		return 0, 0, false
	}
	noun, governor = from.MainWord(), to.MainWord()
	return noun, governor, p.Words[noun].Use.Class == discourse.Noun && p.Words[governor].Use.Class != discourse.NoClass
}

// caseOf is the particle by which a relation is filed. Before a noun, からの is の as much as の is.
func caseOf(ph *phrases.Phrase) string {
	if ph.Adnominal {
		return "の"
	}
	return ph.Particle
}

// hidesCase reports whether a particle stands in for が or を and so leaves the role open.
func hidesCase(particle string) bool { return particle == "は" || particle == "も" }

func casesAgree(a, b string) bool {
	direct := func(particle string) bool { return particle == "が" || particle == "を" || hidesCase(particle) }
	return a == b || hidesCase(a) && direct(b) || hidesCase(b) && direct(a)
}

// usage returns the relations and senses of the reading that was settled last.
// A sentence that needed repair is no witness to how words are used.
func (p *Parser) usage(s *discourse.Sentence) (u discourse.Usage) {
	if slices.ContainsFunc(p.Mends, func(m words.Mend) bool { return m.Kind != words.DroppedStop }) {
		return u
	}
	here := discourse.Place{Turn: s.Turn, Start: s.Span[0]}
	u.Uses = make([]discourse.Use, 0, len(p.Words))
	for i := range p.Words {
		w := &p.Words[i]
		if w.Figure == nil && w.Use.Class != discourse.NoClass {
			u.Uses = append(u.Uses, discourse.Use{Word: p.useOf(i), Settled: len(w.Senses) > 1 && p.senseIsSettled(s, i), Place: here})
		}
	}
	for i, place := range p.tree {
		if place.head < 0 || p.steps[place.arc].conjunct {
			continue
		}
		if noun, governor, ok := p.endsOf(i, place.head); ok {
			r := discourse.Relation{Dependent: p.useOf(noun), Head: p.useOf(governor), Case: caseOf(&p.Phrases[i]), Place: here}
			r.Reliable = p.isGeneral(noun) && p.isGeneral(governor) && p.onlyHead(i) && p.onlyRole(i, noun, governor)
			if u.Relations == nil {
				u.Relations = make([]discourse.Relation, 0, len(p.tree)-1-i)
			}
			u.Relations = append(u.Relations, r)
		}
	}
	return u
}

// useOf returns a word's use in the sense that was chosen.
func (p *Parser) useOf(word int) discourse.Word {
	use := p.Words[word].Use
	if !p.Words[word].Guessed {
		use.Concept = p.nodes[p.chosen[word]].Concept
	}
	return use
}

// isGeneral rules out the words that say nothing of another text: figures, pronouns and people's names.
func (p *Parser) isGeneral(index int) bool {
	n := &p.nodes[p.chosen[index]]
	return n.word.Figure == nil && n.Role != discourse.Pointer && n.Concept != p.Kinds.PersonalName
}

// onlyHead reports whether a phrase could have no other head. Without crossing, its candidates
// are the next phrase and all above that.
func (p *Parser) onlyHead(dependent int) bool {
	adnominal := p.Phrases[dependent].Adnominal
	for at, steps := dependent+1, 0; at >= 0; at, steps = p.tree[at].head, steps+1 {
		ph := &p.Phrases[at]
		possible := adnominal && ph.Nominal || !adnominal && (ph.Predicate || p.tree[at].head < 0)
		if possible != (at == p.tree[dependent].head) || steps > Nearby {
			return false
		}
	}
	return true
}

// onlyRole reports whether a noun's particle leaves it one role. は and も hide the case, the causative
// and the passive give に and が a second use, and a frame may have two slots that would both take it.
func (p *Parser) onlyRole(dependent, noun, governor int) bool {
	from, to := &p.Phrases[dependent], &p.Phrases[p.tree[dependent].head]
	if from.Adnominal {
		return true
	}
	if !phrases.IsCase(from.Particle) || p.Words[governor].Use.Class == discourse.Noun || to.Voiced() && (from.Particle == "に" || from.Particle == "が" || from.Particle == "を") {
		return false
	}
	role := concepts.None
	for _, slot := range p.Pack.Frame(p.nodes[p.chosen[governor]].Concept).Slots {
		if slices.Contains(slot.Particles, from.Particle) && p.fits(p.chosen[noun], slot.Values) {
			if role != concepts.None && !p.Hierarchy.Related(role, slot.Attribute) {
				return false
			}
			role = slot.Attribute
		}
	}
	return true
}

// senseIsSettled reports whether a word's sense beat its usual one, or a frame took it as a value.
func (p *Parser) senseIsSettled(s *discourse.Sentence, index int) bool {
	return p.nodes[p.chosen[index]].rank > 0 || slices.ContainsFunc(s.Links, func(l discourse.Link) bool {
		return l.Value == index && l.Attribute != p.Kinds.RelatedTo && !slices.ContainsFunc(p.Words[index].Senses[1:], func(other concepts.ID) bool {
			return slices.ContainsFunc(p.Pack.Frame(l.Attribute).Values, func(kind concepts.ID) bool { return p.Hierarchy.IsA(other, kind) })
		})
	})
}

// seenArc is what other sentences say of an arc.
type seenArc struct {
	dependent, head int
	match           discourse.Match
}

// seen returns the closest relation elsewhere to an arc. The search asks again and again about the arcs to one head.
func (p *Parser) seen(dependent, head int) discourse.Match {
	cached := &p.seenArcs[dependent%len(p.seenArcs)]
	if cached.dependent != dependent || cached.head != head {
		*cached = seenArc{dependent: dependent, head: head}
		if noun, governor, ok := p.endsOf(dependent, head); ok && !p.Elsewhere.Empty() {
			particle, least := caseOf(&p.Phrases[dependent]), discourse.BySynonym
			if p.mendOf(dependent) != nil {
				least = discourse.ByClass
			}
			cached.match = p.Elsewhere.Find(discourse.Query{Dependent: &p.Words[noun].Use, Head: &p.Words[governor].Use, Least: least, Accept: func(r *discourse.Relation) bool {
				// A doubtful AのB is right too seldom to overrule the parser, though it still shows a missing particle.
				sound := r.Reliable || r.Case != "の" || least == discourse.ByClass
				return sound && casesAgree(r.Case, particle) && !p.Off.Has(criterionOf(r))
			}})
		}
	}
	return cached.match
}

func criterionOf(r *discourse.Relation) criteria.Criterion {
	if r.Reliable {
		return criteria.ReliableRelation
	}
	return criteria.SemiReliableRelation
}

// weighRelation scores an arc by the same or a like relation in another sentence.
func (p *Parser) weighRelation(dependent, head int) {
	switch m := p.seen(dependent, head); {
	case m.Level == discourse.ByDefault:
	case p.mendOf(dependent) != nil:
		p.award(criteria.JoinSeen, joinStrength[m.Level], criteria.Evidence{Relation: m.Relation})
	case m.Level == discourse.Identical:
		p.award(criterionOf(m.Relation), 1, criteria.Evidence{Relation: m.Relation})
	default:
		p.award(criteria.SimilarRelation, 1, criteria.Evidence{Relation: m.Relation})
	}
}

var joinStrength = [...]float32{discourse.ByClass: 0.1, discourse.BySynonym: 0.6, discourse.Identical: 1}

// weighUse favours the sense that a word has elsewhere in the text, and at the root the kind
// of word that the sentence before ended in.
func (p *Parser) weighUse(n *node) {
	inText := func(u *discourse.Use) bool { return u.Settled && slices.Contains(n.word.Senses, u.Concept) }
	if use := p.Elsewhere.UseOf(n.word.Lemma, inText); use != nil && use.Concept == n.Concept {
		p.award(criteria.OneSense, 1, criteria.Evidence{Use: use})
	}
	recent := p.memory.Recent()
	if n.word != &p.Words[len(p.Words)-1] || len(recent) == 0 {
		return
	}
	before := recent[0]
	for i := len(before.Mentions) - 1; i >= 0; i-- {
		if m := &before.Mentions[i]; m.From == nil {
			sameKind := func(id concepts.ID) bool {
				return p.Traits[id].Category == p.Traits[m.Concept].Category && p.Traits[id].Role == m.Role
			}
			if sameKind(n.Concept) && slices.ContainsFunc(n.word.Senses, func(id concepts.ID) bool { return !sameKind(id) }) {
				p.award(criteria.LikeRoot, 1, criteria.Evidence{Sentence: before, Mentions: [2]int{i, discourse.Nowhere}})
			}
			return
		}
	}
}

// mendOf returns the repair that gave a phrase its particle, or nil.
func (p *Parser) mendOf(phrase int) *words.Mend {
	ph := &p.Phrases[phrase]
	for i := range p.Mends {
		if m := &p.Mends[i]; m.Kind != words.DroppedStop && m.Kind != words.WrongTag && ph.Start() <= m.At && m.At < ph.End() {
			return m
		}
	}
	return nil
}

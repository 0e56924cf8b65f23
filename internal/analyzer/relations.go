package analyzer

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/discourse/knowledge"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/semrep"
)

// IndexKnowledge readies the relations of knowledge files for look-up, with the pack's synonyms.
func IndexKnowledge(pack *frames.Pack, counts knowledge.Counts) *discourse.Index {
	word := func(lemma string, class discourse.Class) discourse.Word {
		concept := concepts.None
		if senses, _ := pack.Senses(lemma); senses != nil {
			concept = senses[0]
		}
		return discourse.NewWord(lemma, concept, class, semrep.Span{})
	}
	var u discourse.Usage
	for _, r := range counts.Sorted() {
		dependent, head := word(r.Noun, discourse.Noun), word(r.Head, discourse.Noun+discourse.Class(slices.Index(knowledge.Classes, r.Class)))
		u.Relations = append(u.Relations, discourse.Relation{Dependent: dependent, Head: head, Case: r.Particle, Reliable: true, Place: discourse.Outside})
		u.Uses = append(u.Uses, discourse.Use{Word: dependent, Place: discourse.Outside}, discourse.Use{Word: head, Place: discourse.Outside})
	}
	index := &discourse.Index{}
	index.Add(u)
	return index
}

// classOf returns the part of speech of a word, given the token after it, which may be nil.
func classOf(w *word, next *morph.Token) discourse.Class {
	switch pos := w.last.POS; {
	case pos[0] == "動詞", pos[1] == "サ変接続" && next != nil && next.POS[0] == "動詞" && (isSupport(next) || next.Lemma == "できる" || next.Lemma == "出来る" || next.POS[1] != "自立"):
		return discourse.Verb
	case pos[0] == "形容詞", pos[1] == "形容動詞語幹" && (next == nil || next.POS[0] != "助詞" || next.POS[1] == "副詞化"):
		return discourse.Adjective
	case pos[0] == "名詞":
		return discourse.Noun
	}
	return discourse.NoClass
}

// describeUses lists each word as other sentences may match it.
func (p *parse) describeUses() {
	p.uses = p.uses[:0]
	tokens, at := p.tokens, 0
	for i := range p.words {
		w := &p.words[i]
		for at < len(tokens) && tokens[at].Start < w.end {
			at++
		}
		var next *morph.Token
		if at < len(tokens) {
			next = &tokens[at]
		}
		concept := w.senses[0]
		if w.guessed {
			concept = concepts.None
		}
		p.uses = append(p.uses, discourse.NewWord(w.lemma, concept, classOf(w, next), p.span(w.start, w.end)))
	}
}

// endsOf returns the words that an arc relates, if it is from a noun with a particle.
func (p *parse) endsOf(dependent, head int) (noun, governor int, ok bool) {
	from, to := &p.phrases[dependent], &p.phrases[head]
	if from.firstWord == from.endWord || to.firstWord == to.endWord || from.particle == "" || from.predicate && from.particle != "で" {
		return 0, 0, false
	}
	noun, governor = p.mainWord(from), p.mainWord(to)
	return noun, governor, p.uses[noun].Class == discourse.Noun && p.uses[governor].Class != discourse.NoClass
}

// caseOf is the particle by which a relation is filed. Before a noun, からの is の as much as の is.
func caseOf(ph *phrase) string {
	if ph.adnominal {
		return "の"
	}
	return ph.particle
}

// hidesCase reports whether a particle stands in for が or を and so leaves the role open.
func hidesCase(particle string) bool { return particle == "は" || particle == "も" }

func casesAgree(a, b string) bool {
	direct := func(particle string) bool { return particle == "が" || particle == "を" || hidesCase(particle) }
	return a == b || hidesCase(a) && direct(b) || hidesCase(b) && direct(a)
}

// usage returns the relations and senses of the reading that was settled last.
// A sentence that needed repair is no witness to how words are used.
func (p *parse) usage(s *discourse.Sentence) (u discourse.Usage) {
	if slices.ContainsFunc(p.mends, func(m mend) bool { return m.Kind != DroppedStop }) {
		return u
	}
	here := discourse.Place{Turn: s.Turn, Start: s.Span[0]}
	u.Uses = make([]discourse.Use, 0, len(p.words))
	for i := range p.words {
		w := &p.words[i]
		if !w.guessed {
			p.uses[i].Concept = p.nodes[p.chosen[i]].Concept
		}
		if w.figure == nil && p.uses[i].Class != discourse.NoClass {
			u.Uses = append(u.Uses, discourse.Use{Word: p.uses[i], Settled: len(w.senses) > 1 && p.senseIsSettled(s, i), Place: here})
		}
	}
	for i, place := range p.tree {
		if place.head < 0 || p.steps[place.arc].conjunct {
			continue
		}
		if noun, governor, ok := p.endsOf(i, place.head); ok {
			r := discourse.Relation{Dependent: p.uses[noun], Head: p.uses[governor], Case: caseOf(&p.phrases[i]), Place: here}
			r.Reliable = p.isGeneral(noun) && p.isGeneral(governor) && p.onlyHead(i) && p.onlyRole(i, noun, governor)
			if u.Relations == nil {
				u.Relations = make([]discourse.Relation, 0, len(p.tree)-1-i)
			}
			u.Relations = append(u.Relations, r)
		}
	}
	return u
}

// isGeneral rules out the words that say nothing of another text: figures, pronouns and people's names.
func (p *parse) isGeneral(index int) bool {
	n := &p.nodes[p.chosen[index]]
	return n.word.figure == nil && n.role != discourse.Pointer && n.Concept != p.kinds.personalName
}

// onlyHead reports whether a phrase could have no other head. Without crossing, its candidates
// are the next phrase and all above that.
func (p *parse) onlyHead(dependent int) bool {
	adnominal := p.phrases[dependent].adnominal
	for at, steps := dependent+1, 0; at >= 0; at, steps = p.tree[at].head, steps+1 {
		ph := &p.phrases[at]
		possible := adnominal && ph.nominal || !adnominal && (ph.predicate || p.tree[at].head < 0)
		if possible != (at == p.tree[dependent].head) || steps > nearbyArcs {
			return false
		}
	}
	return true
}

// onlyRole reports whether a noun's particle leaves it one role. は and も hide the case, the causative
// and the passive give に and が a second use, and a frame may have two slots that would both take it.
func (p *parse) onlyRole(dependent, noun, governor int) bool {
	from, to := &p.phrases[dependent], &p.phrases[p.tree[dependent].head]
	if from.adnominal {
		return true
	}
	if !isCase(from.particle) || p.uses[governor].Class == discourse.Noun || isVoiced(to) && (from.particle == "に" || from.particle == "が" || from.particle == "を") {
		return false
	}
	role := concepts.None
	for _, slot := range p.pack.Frame(p.nodes[p.chosen[governor]].Concept).Slots {
		if slices.Contains(slot.Particles, from.particle) && p.fits(p.chosen[noun], slot.Values) {
			if role != concepts.None && !p.hierarchy.Related(role, slot.Attribute) {
				return false
			}
			role = slot.Attribute
		}
	}
	return true
}

// senseIsSettled reports whether a word's sense beat its usual one, or a frame took it as a value.
func (p *parse) senseIsSettled(s *discourse.Sentence, index int) bool {
	return p.nodes[p.chosen[index]].rank > 0 || slices.ContainsFunc(s.Links, func(l discourse.Link) bool {
		return l.Value == index && l.Attribute != p.kinds.relatedTo && !slices.ContainsFunc(p.words[index].senses[1:], func(other concepts.ID) bool {
			return slices.ContainsFunc(p.pack.Frame(l.Attribute).Values, func(kind concepts.ID) bool { return p.hierarchy.IsA(other, kind) })
		})
	})
}

// seenArc is what other sentences say of an arc.
type seenArc struct {
	dependent, head int
	match           discourse.Match
}

// seen returns the closest relation elsewhere to an arc. The search asks again and again about the arcs to one head.
func (p *parse) seen(dependent, head int) discourse.Match {
	cached := &p.seenArcs[dependent%len(p.seenArcs)]
	if cached.dependent != dependent || cached.head != head {
		*cached = seenArc{dependent: dependent, head: head}
		if noun, governor, ok := p.endsOf(dependent, head); ok && !p.elsewhere.Empty() {
			particle, least := caseOf(&p.phrases[dependent]), discourse.BySynonym
			if p.mendOf(dependent) != nil {
				least = discourse.ByClass
			}
			cached.match = p.elsewhere.Find(discourse.Query{Dependent: &p.uses[noun], Head: &p.uses[governor], Least: least, Accept: func(r *discourse.Relation) bool {
				// A doubtful AのB is right too seldom to overrule the parser, though it still shows a missing particle.
				sound := r.Reliable || r.Case != "の" || least == discourse.ByClass
				return sound && casesAgree(r.Case, particle) && !p.off.off(criterionOf(r))
			}})
		}
	}
	return cached.match
}

func criterionOf(r *discourse.Relation) Criterion {
	if r.Reliable {
		return ReliableRelation
	}
	return SemiReliableRelation
}

// weighRelation scores an arc by the same or a like relation in another sentence.
func (p *parse) weighRelation(dependent, head int) {
	switch m := p.seen(dependent, head); {
	case m.Level == discourse.ByDefault:
	case p.mendOf(dependent) != nil:
		p.award(JoinSeen, joinStrength[m.Level], Evidence{Relation: m.Relation})
	case m.Level == discourse.Identical:
		p.award(criterionOf(m.Relation), 1, Evidence{Relation: m.Relation})
	default:
		p.award(SimilarRelation, 1, Evidence{Relation: m.Relation})
	}
}

var joinStrength = [...]float32{discourse.ByClass: 0.1, discourse.BySynonym: 0.6, discourse.Identical: 1}

// weighUse favours the sense that a word has elsewhere in the text, and at the root the kind
// of word that the sentence before ended in.
func (p *parse) weighUse(n *node) {
	inText := func(u *discourse.Use) bool { return u.Settled && slices.Contains(n.word.senses, u.Concept) }
	if use := p.elsewhere.UseOf(n.word.lemma, inText); use != nil && use.Concept == n.Concept {
		p.award(OneSense, 1, Evidence{Use: use})
	}
	recent := p.memory.Recent()
	if n.word != &p.words[len(p.words)-1] || len(recent) == 0 {
		return
	}
	before := recent[0]
	for i := len(before.Mentions) - 1; i >= 0; i-- {
		if m := &before.Mentions[i]; m.From == nil {
			sameKind := func(id concepts.ID) bool {
				return p.traits[id].category == p.traits[m.Concept].category && p.traits[id].role == m.Role
			}
			if sameKind(n.Concept) && slices.ContainsFunc(n.word.senses, func(id concepts.ID) bool { return !sameKind(id) }) {
				p.award(LikeRoot, 1, Evidence{Sentence: before, Mentions: [2]int{i, discourse.Nowhere}})
			}
			return
		}
	}
}

package analyzer

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// reference is a word of the sentence that stands for an earlier one. It joins the sentence only when
// the turn is complete, since an answer to a question may take over the same word.
type reference struct {
	method   Criterion
	sentence int
	// anaphor is the word that refers, or for an omitted argument its predicate.
	anaphor  int
	referent Referent
	// mention is the referent as this sentence has it.
	mention discourse.Mention
	// link, for an omitted argument, has Nowhere as its Value.
	link *discourse.Link
	// wish marks one that the guest asks for or refuses by these words.
	wish bool
}

// mostReferences bounds the work on one turn.
const mostReferences = 32

// findReferences resolves the pronouns and omitted arguments of the reading that was settled last.
func (p *parse) findReferences(s *discourse.Sentence, number int) {
	if p.noContext {
		return
	}
	for i := 0; i < len(p.words) && len(p.references) < mostReferences; i++ {
		r, ok := reference{}, false
		if !p.off.off(Pronouns) {
			r, ok = p.resolvePronoun(s, i)
		}
		if !ok && !p.off.off(Ellipsis) {
			r, ok = p.resolveOmission(s, i)
		}
		if ok {
			r.sentence, r.anaphor = number, i
			p.references = append(p.references, r)
		}
	}
}

// choose returns the best referent among those that pass the test.
func (p *parse) choose(x Anaphor, test func(Referent) bool) (Referent, bool) {
	list := slices.DeleteFunc(p.Referents(x, p.memory.Recent()), func(r Referent) bool {
		m := r.Word()
		category := p.traits[m.Concept].category
		return m.Value.Asked || category == figureWord || category == attributeWord || p.hierarchy.IsA(m.Concept, p.kinds.position) || !test(p.withKind(r))
	})
	if len(list) == 0 {
		return Referent{}, false
	}
	return p.withKind(list[BestReferent(list)]), true
}

// resolvePronoun finds what a pronoun, an ordinal or a noun after その or さっきの stands for.
func (p *parse) resolvePronoun(s *discourse.Sentence, index int) (r reference, ok bool) {
	h, m, x := p.hierarchy, &s.Mentions[index], Anaphor{Sentence: s, Mention: index}
	switch q := m.Value.Quantity; {
	case q != nil && q.Ordinal && countsAnything(q.Unit):
		r.referent, ok = p.nthOffered(int(q.Amount))
	case m.Role == discourse.Pointer && h.IsA(m.Concept, p.kinds.pronoun):
		fits := p.pronounFits(s, index)
		// そこ is said of a place with a name sooner than of a kind of place, and そちら of a name just offered.
		if strings.HasSuffix(m.Surface, "こ") || strings.HasSuffix(m.Surface, "ちら") {
			r.referent, ok = p.choose(x, func(c Referent) bool {
				offered := c.Sentence.Turn == s.Turn-1 && !h.Proper(c.Word().Concept)
				return fits(c) && (offered || m.Concept != p.kinds.pronoun && c.Sentence.Turn >= s.Turn-2) && p.isNamed(c)
			})
		}
		// A speaker takes up what was just said far more surely than a writer does.
		if !ok && !p.input.OneSentence {
			r.referent, ok = p.choose(x, func(c Referent) bool { return fits(c) && c.Sentence.Turn >= s.Turn-1 })
		}
		if !ok {
			r.referent, ok = p.choose(x, fits)
		}
	case m.Role == discourse.Content && m.Class == discourse.Noun && m.Word == "" && p.isDefinite(s, index):
		r.referent, ok = p.choose(x, func(c Referent) bool {
			o := c.Word()
			// Any lodging may be called ホテル.
			above := h.Ancestors(m.Concept)
			return h.IsA(o.Concept, m.Concept) && (o.Concept != m.Concept || p.isNamed(c)) || len(above) > 5 && h.IsA(o.Concept, above[1]) && p.isNamed(c)
		})
	}
	if !ok {
		return r, false
	}
	r.method = Pronouns
	r.mention, _ = p.nameOf(r.referent)
	r.mention.Attitude, r.mention.Span, r.mention.Phrase, r.mention.Particle = m.Attitude, m.Span, m.Phrase, m.Particle
	// そこから and そこの only place or own what is wished for.
	direct := m.Particle != "から" && m.Particle != "より" && m.Particle != "まで" && !p.phrases[m.Phrase].adnominal
	chosen := m.Wished || m.Negated || m.Particle == "に" && m.Governor != discourse.Nowhere && p.traits[s.Mentions[m.Governor].Concept].operator == does
	r.wish = direct && chosen && m.Mood == "" && !m.Reason && (r.mention.Word == "" || !r.mention.Named) && (r.referent.Sentence.Turn >= s.Turn-1 || m.Concept != p.kinds.pronoun)
	return r, true
}

// countsAnything tells 2番目 and 2つ目, which pick from a list, from 2泊目.
func countsAnything(unit semrep.Unit) bool {
	return unit == "" || unit == values.Number || unit == values.Piece || unit == values.Item
}

// pronounFits returns the test that a pronoun's referent must pass: そこ needs a place, and a frame may need more.
func (p *parse) pronounFits(s *discourse.Sentence, index int) func(Referent) bool {
	m, h := &s.Mentions[index], p.hierarchy
	var kinds []concepts.ID
	if m.Governor != discourse.Nowhere && isCase(m.Particle) {
		for _, slot := range p.pack.Frame(s.Mentions[m.Governor].Concept).Slots {
			if slices.Contains(slot.Particles, m.Particle) {
				kinds = append(kinds, slot.Values...)
			}
		}
	}
	// In a dialog こちら and これ are the speaker's own side, or what is about to be shown.
	deictic := !p.input.OneSentence && strings.HasPrefix(m.Surface, "こ") && (!s.Guest || m.Surface == "こちら" && !m.Wished)
	// An agent's そちらの条件 sums up what was said, rather than any noun of it.
	if head := p.tree[m.Phrase].head; head >= 0 && p.phrases[m.Phrase].adnominal && p.lastContent(&p.phrases[head]) < 0 && m.Concept == p.kinds.pronoun && !s.Guest {
		deictic = true
	}
	return func(r Referent) bool {
		o := r.Word()
		unknown := o.Value.Guessed && o.Concept == p.kinds.entity
		switch {
		case deictic, !p.input.OneSentence && (h.IsA(o.Concept, p.kinds.person) || p.traits[o.Concept].category == eventWord && p.traits[o.Concept].usual == concepts.None):
			return false
		case m.Concept != p.kinds.pronoun && !h.IsA(o.Concept, p.kinds.place) && !(unknown && (o.Named || p.input.OneSentence)):
			return false
		}
		return kinds == nil || unknown || p.takes(kinds, o.Concept)
	}
}

// isDefinite reports whether a noun follows その, あの, この, 例の or さっきの.
func (p *parse) isDefinite(s *discourse.Sentence, index int) bool {
	at := s.Mentions[index].Phrase
	if p.lastContent(&p.phrases[at]) != index {
		return false
	}
	earlier := p.hierarchy.Find("earlier")
	return p.hasDependent(at, func(d *phrase) bool {
		switch d.tokens[0].Surface {
		case "その", "あの", "この", "例", "同じ":
			return true
		}
		return d.adnominal && d.firstWord < d.endWord && p.words[d.firstWord].senses[0] == earlier
	}) || at > 0 && p.phrases[at-1].predicate && p.tree[at-1].head == at && index > 1 && s.Mentions[index-2].Concept == earlier
}

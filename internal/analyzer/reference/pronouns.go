package reference

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// resolvePronoun finds what a pronoun, an ordinal or a noun after その or さっきの stands for.
func (f *Finder) resolvePronoun(s *discourse.Sentence, index int) (r reference, ok bool) {
	m, x := &s.Mentions[index], Anaphor{Sentence: s, Mention: index}
	switch q := m.Value.Quantity; {
	case q != nil && q.Ordinal && countsAnything(q.Unit):
		r.referent, ok = f.nthOffered(int(q.Amount))
	case m.Role == discourse.Pointer && f.Hierarchy.IsA(m.Concept, f.Kinds.Pronoun):
		r.referent, ok = f.antecedent(x)
	case m.Role == discourse.Content && m.Class == discourse.Noun && m.Word == "" && f.isDefinite(s, index):
		r.referent, ok = f.choose(x, func(c Referent) bool { return f.mayBeCalled(c, m.Concept) })
	}
	if !ok {
		return r, false
	}
	r.method = criteria.Pronouns
	r.mention, _ = f.nameOf(r.referent)
	r.mention.Attitude, r.mention.Span, r.mention.Phrase, r.mention.Particle = m.Attitude, m.Span, m.Phrase, m.Particle
	unknownName, stale := r.mention.Word != "" && r.mention.Named, r.referent.Sentence.Turn < s.Turn-1 && m.Concept == f.Kinds.Pronoun
	r.wish = f.chooses(s, m) && !unknownName && !stale
	return r, true
}

// antecedent finds a pronoun's referent: a name, then a noun just said, then any that fits.
func (f *Finder) antecedent(x Anaphor) (Referent, bool) {
	m, turn, fits := &x.Sentence.Mentions[x.Mention], x.Sentence.Turn, f.pronounFits(x.Sentence, x.Mention)
	// そこ is said of a place with a name sooner than of a kind of place, and そちら of a name just offered.
	if strings.HasSuffix(m.Surface, "こ") || strings.HasSuffix(m.Surface, "ちら") {
		if r, ok := f.choose(x, func(c Referent) bool {
			offered := c.Sentence.Turn == turn-1 && !f.Hierarchy.Proper(c.Word().Concept)
			return fits(c) && (offered || m.Concept != f.Kinds.Pronoun && c.Sentence.Turn >= turn-2) && f.isNamed(c)
		}); ok {
			return r, true
		}
	}
	// A speaker takes up what was just said far more surely than a writer does.
	if !f.Prose {
		if r, ok := f.choose(x, func(c Referent) bool { return fits(c) && c.Sentence.Turn >= turn-1 }); ok {
			return r, true
		}
	}
	return f.choose(x, fits)
}

// mayBeCalled reports whether a common noun can stand for a referent. Any lodging with a name may be called ホテル.
func (f *Finder) mayBeCalled(c Referent, noun concepts.ID) bool {
	h, concept := f.Hierarchy, c.Word().Concept
	above := h.Ancestors(noun)
	return h.IsA(concept, noun) && (concept != noun || f.isNamed(c)) || len(above) > 5 && h.IsA(concept, above[1]) && f.isNamed(c)
}

// chooses reports whether the speaker asks for or refuses what a word stands for. そこから and そこの only place or own a wish.
func (f *Finder) chooses(s *discourse.Sentence, m *discourse.Mention) bool {
	direct := m.Particle != "から" && m.Particle != "より" && m.Particle != "まで" && !f.Phrases[m.Phrase].Adnominal
	decided := m.Particle == "に" && m.Governor != discourse.Nowhere && f.Traits[s.Mentions[m.Governor].Concept].Operator == sign.Does
	return direct && (m.Wished || m.Negated || decided) && m.Mood == "" && !m.Reason
}

// countsAnything tells 2番目 and 2つ目, which pick from a list, from 2泊目.
func countsAnything(unit semrep.Unit) bool {
	return unit == "" || unit == values.Number || unit == values.Piece || unit == values.Item
}

// pronounFits returns the test that a pronoun's referent must pass: そこ needs a place, and a frame may need more.
func (f *Finder) pronounFits(s *discourse.Sentence, index int) func(Referent) bool {
	m, h := &s.Mentions[index], f.Hierarchy
	var kinds []concepts.ID
	if m.Governor != discourse.Nowhere && phrases.IsCase(m.Particle) {
		for _, slot := range f.Pack.Frame(s.Mentions[m.Governor].Concept).Slots {
			if slices.Contains(slot.Particles, m.Particle) {
				kinds = append(kinds, slot.Values...)
			}
		}
	}
	deictic := f.deictic(s, m)
	return func(r Referent) bool {
		o := r.Word()
		unknown := o.Value.Guessed && o.Concept == f.Kinds.Entity
		switch {
		case deictic, !f.Prose && (h.IsA(o.Concept, f.Kinds.Person) || f.Traits[o.Concept].Category == domain.EventWord && f.Traits[o.Concept].Usual == concepts.None):
			return false
		case m.Concept != f.Kinds.Pronoun && !h.IsA(o.Concept, f.Kinds.Place) && !(unknown && (o.Named || f.Prose)):
			return false
		}
		return kinds == nil || unknown || f.Takes(kinds, o.Concept)
	}
}

// deictic reports whether a pronoun stands for no noun. In a dialog こちら and これ are the speaker's own side,
// or what is about to be shown, and an agent's そちらの条件 sums up what was said.
func (f *Finder) deictic(s *discourse.Sentence, m *discourse.Mention) bool {
	ph := &f.Phrases[m.Phrase]
	sumsUp := ph.Head >= 0 && ph.Adnominal && f.Phrases[ph.Head].Content < 0 && m.Concept == f.Kinds.Pronoun && !s.Guest
	return sumsUp || !f.Prose && strings.HasPrefix(m.Surface, "こ") && (!s.Guest || m.Surface == "こちら" && !m.Wished)
}

// isDefinite reports whether a noun follows その, あの, この, 例の or さっきの.
func (f *Finder) isDefinite(s *discourse.Sentence, index int) bool {
	at := s.Mentions[index].Phrase
	if f.Phrases[at].Content != index {
		return false
	}
	earlier := f.Hierarchy.Find("earlier")
	return f.HasDependent(at, func(d *search.Node) bool {
		switch d.Tokens[0].Surface {
		case "その", "あの", "この", "例", "同じ":
			return true
		}
		return d.Adnominal && d.FirstWord < d.EndWord && f.Words[d.FirstWord].Senses[0] == earlier
	}) || at > 0 && f.Phrases[at-1].Predicate && f.Phrases[at-1].Head == at && index > 1 && s.Mentions[index-2].Concept == earlier
}

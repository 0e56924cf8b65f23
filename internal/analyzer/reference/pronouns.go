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
	h, m, x := f.Hierarchy, &s.Mentions[index], Anaphor{Sentence: s, Mention: index}
	switch q := m.Value.Quantity; {
	case q != nil && q.Ordinal && countsAnything(q.Unit):
		r.referent, ok = f.nthOffered(int(q.Amount))
	case m.Role == discourse.Pointer && h.IsA(m.Concept, f.Kinds.Pronoun):
		fits := f.pronounFits(s, index)
		// そこ is said of a place with a name sooner than of a kind of place, and そちら of a name just offered.
		if strings.HasSuffix(m.Surface, "こ") || strings.HasSuffix(m.Surface, "ちら") {
			r.referent, ok = f.choose(x, func(c Referent) bool {
				offered := c.Sentence.Turn == s.Turn-1 && !h.Proper(c.Word().Concept)
				return fits(c) && (offered || m.Concept != f.Kinds.Pronoun && c.Sentence.Turn >= s.Turn-2) && f.isNamed(c)
			})
		}
		// A speaker takes up what was just said far more surely than a writer does.
		if !ok && !f.Prose {
			r.referent, ok = f.choose(x, func(c Referent) bool { return fits(c) && c.Sentence.Turn >= s.Turn-1 })
		}
		if !ok {
			r.referent, ok = f.choose(x, fits)
		}
	case m.Role == discourse.Content && m.Class == discourse.Noun && m.Word == "" && f.isDefinite(s, index):
		r.referent, ok = f.choose(x, func(c Referent) bool {
			o := c.Word()
			// Any lodging may be called ホテル.
			above := h.Ancestors(m.Concept)
			return h.IsA(o.Concept, m.Concept) && (o.Concept != m.Concept || f.isNamed(c)) || len(above) > 5 && h.IsA(o.Concept, above[1]) && f.isNamed(c)
		})
	}
	if !ok {
		return r, false
	}
	r.method = criteria.Pronouns
	r.mention, _ = f.nameOf(r.referent)
	r.mention.Attitude, r.mention.Span, r.mention.Phrase, r.mention.Particle = m.Attitude, m.Span, m.Phrase, m.Particle
	// そこから and そこの only place or own what is wished for.
	direct := m.Particle != "から" && m.Particle != "より" && m.Particle != "まで" && !f.Phrases[m.Phrase].Adnominal
	chosen := m.Wished || m.Negated || m.Particle == "に" && m.Governor != discourse.Nowhere && f.Traits[s.Mentions[m.Governor].Concept].Operator == sign.Does
	r.wish = direct && chosen && m.Mood == "" && !m.Reason && (r.mention.Word == "" || !r.mention.Named) && (r.referent.Sentence.Turn >= s.Turn-1 || m.Concept != f.Kinds.Pronoun)
	return r, true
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
	// In a dialog こちら and これ are the speaker's own side, or what is about to be shown.
	deictic := !f.Prose && strings.HasPrefix(m.Surface, "こ") && (!s.Guest || m.Surface == "こちら" && !m.Wished)
	// An agent's そちらの条件 sums up what was said, rather than any noun of it.
	if head := f.Phrases[m.Phrase].Head; head >= 0 && f.Phrases[m.Phrase].Adnominal && f.Phrases[head].Content < 0 && m.Concept == f.Kinds.Pronoun && !s.Guest {
		deictic = true
	}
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

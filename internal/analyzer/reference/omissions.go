package reference

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer/attitude"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
)

// resolveOmission finds the argument that a predicate leaves unsaid: what is to be there in
// 部屋に付いてると安心です, or what is eaten in 部屋で食べたいです.
func (f *Finder) resolveOmission(s *discourse.Sentence, index int) (r reference, ok bool) {
	m := &s.Mentions[index]
	exist := f.Traits[m.Concept].Operator == sign.Exists
	if m.Class != discourse.Verb || !exist && m.Role != discourse.Content || !s.Guest && !f.Prose || !f.lacksArgument(m.Phrase, index) {
		return r, false
	}
	r.link = &discourse.Link{Subject: index, Value: discourse.Nowhere}
	near := func(c Referent) bool {
		return c.Sentence.Turn >= s.Turn-2 && (c.Sentence != s || !exist || c.Word().Reason || c.Word().Particle == "は" || c.Word().Particle == "が")
	}
	var attribute func(Referent) concepts.ID
	x := Anaphor{s, index, "が"}
	if exist {
		r.link.Subject = f.placeOfBeing(s, index)
		if f.HasDependent(m.Phrase, func(d *search.Node) bool {
			return d.Nominal && phrases.IsCase(d.Particle) && d.Particle != "に" && !d.Predicate
		}) {
			return r, false
		}
		attribute = func(c Referent) concepts.ID { return f.attributeAt(s, r.link.Subject, c.Word()) }
	} else if _, takesObject := f.ObjectSlot(m.Concept, concepts.None); takesObject {
		x.Case = "を"
		attribute = func(c Referent) concepts.ID { return f.attributeAsObject(m, c) }
	} else {
		return r, false
	}
	if r.referent, ok = f.choose(x, func(c Referent) bool { return near(c) && attribute(c) != concepts.None }); !ok {
		return r, false
	}
	r.method, r.link.Attribute = criteria.Ellipsis, attribute(r.referent)
	r.mention, _ = f.nameOf(r.referent)
	r.mention.Span, r.mention.Phrase, r.mention.Particle, r.mention.Attitude = m.Span, m.Phrase, x.Case, m.Attitude
	if !exist {
		return r, true
	}
	// The predicate is a light word, so it has no attitude to copy; its argument would have had this one.
	attitude.Supply(f.Domain, f.Tree, index, &r.mention)
	if r.link.Subject == discourse.Nowhere {
		// A bare ありません answers a question, and says nothing more of what was asked about.
		r.link.Owner, r.wish = f.Traits[f.UsualSubject(r.link.Attribute)].Term, r.mention.Wished && !r.mention.Negated
		return r, r.wish || s.Asks
	}
	r.wish = r.mention.Wished || r.mention.Negated
	r.mention.Span[0] = s.Mentions[r.link.Subject].Span[0]
	return r, true
}

// lacksArgument reports whether a predicate has no subject or object in its sentence.
func (f *Finder) lacksArgument(at, word int) bool {
	ph := &f.Phrases[at]
	if head := f.Phrases[at].Head; word != ph.FirstWord || ph.Voiced() || head >= 0 && ph.Adnominal && f.Phrases[head].Content >= 0 {
		return false
	}
	argument := func(d *search.Node) bool {
		marker := d.FirstWord < d.EndWord && f.Traits[f.Words[d.EndWord-1].Senses[0]].Role == discourse.Marker
		return !marker && (d.Nominal && d.MarksArgument() || d.Particle == "て" || d.Tokens[0].POS[0] == "感動詞" && !d.Comma)
	}
	if f.HasDependent(at, argument) {
		return false
	}
	// A topic goes to the last predicate, but is the argument of those before it too.
	return !slices.ContainsFunc(f.Phrases[max(0, at-search.Nearby):at], func(d search.Node) bool {
		return d.Nominal && d.MarksArgument() && d.Particle != "の" && d.Particle != "" && d.FirstWord < d.EndWord && d.Head > at
	})
}

// placeOfBeing returns the word marked by に that a verb of being depends on for its place, or Nowhere.
func (f *Finder) placeOfBeing(s *discourse.Sentence, verb int) int {
	for i := verb - 1; i >= 0 && i >= verb-highest; i-- {
		if m := &s.Mentions[i]; m.Particle == "に" && m.Role == discourse.Content && (m.Governor == verb || m.Phrase+1 == s.Mentions[verb].Phrase) && m.Class == discourse.Noun {
			return i
		}
	}
	return discourse.Nowhere
}

// attributeAt returns the attribute under which a thing is had by a place, or by its usual subject if none is given.
// A kind of that place is nothing to be had, nor with no place given is 宿 or 部屋, which has things itself.
func (f *Finder) attributeAt(s *discourse.Sentence, place int, thing *discourse.Mention) concepts.ID {
	h := f.Hierarchy
	usual := f.Traits[thing.Concept].Usual
	if f.Traits[thing.Concept].Category != domain.EntityWord || h.IsA(thing.Concept, f.Kinds.Person) || h.IsA(thing.Concept, f.Kinds.Area) {
		return concepts.None
	}
	if place != discourse.Nowhere {
		owner := s.Mentions[place].Concept
		if h.IsA(thing.Concept, owner) || h.PartOf(owner, thing.Concept) {
			return concepts.None
		}
		for _, slot := range f.Pack.Frame(owner).Slots {
			if f.Pack.Frame(slot.Attribute).Class != "" && f.Takes(slot.Values, thing.Concept) {
				return slot.Attribute
			}
		}
		if !h.IsA(owner, f.Kinds.Position) {
			return concepts.None
		}
	}
	if h.IsA(thing.Concept, f.Kinds.Place) && slices.ContainsFunc(f.Pack.Frame(thing.Concept).Slots, func(slot frames.Slot) bool {
		return slices.Contains(f.Pack.Frame(slot.Attribute).Subjects, thing.Concept) && f.Pack.Frame(slot.Attribute).Class != ""
	}) {
		return concepts.None
	}
	return usual
}

// attributeAsObject returns the role of an omitted object. Where the frame would take anything,
// the noun must have been seen with this verb.
func (f *Finder) attributeAsObject(verb *discourse.Mention, c Referent) concepts.ID {
	noun := c.Word()
	attribute, _ := f.ObjectSlot(verb.Concept, noun.Concept)
	if anything, _ := f.ObjectSlot(verb.Concept, f.Kinds.Entity); anything != concepts.None && (noun.Governor == discourse.Nowhere || c.Sentence.Mentions[noun.Governor].Concept != verb.Concept || phrases.IsCase(noun.Particle) && noun.Particle != "を") {
		return concepts.None
	}
	return attribute
}

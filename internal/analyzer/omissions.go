package analyzer

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// resolveOmission finds the argument that a predicate leaves unsaid: what is to be there in
// 部屋に付いてると安心です, or what is eaten in 部屋で食べたいです.
func (p *parse) resolveOmission(s *discourse.Sentence, index int) (r reference, ok bool) {
	m := &s.Mentions[index]
	exist := p.traits[m.Concept].operator == exists
	if m.Class != discourse.Verb || !exist && m.Role != discourse.Content || !s.Guest && !p.input.OneSentence || !p.lacksArgument(m.Phrase, index) {
		return r, false
	}
	r.link = &discourse.Link{Subject: index, Value: discourse.Nowhere}
	near := func(c Referent) bool {
		return c.Sentence.Turn >= s.Turn-2 && (c.Sentence != s || !exist || c.Word().Reason || c.Word().Particle == "は" || c.Word().Particle == "が")
	}
	var attribute func(Referent) concepts.ID
	x := Anaphor{s, index, "が"}
	if exist {
		r.link.Subject = p.placeOfBeing(s, index)
		if p.hasDependent(m.Phrase, func(d *phrase) bool { return d.nominal && isCase(d.particle) && d.particle != "に" && !d.predicate }) {
			return r, false
		}
		attribute = func(c Referent) concepts.ID { return p.attributeAt(s, r.link.Subject, c.Word()) }
	} else if _, takesObject := p.objectSlot(m.Concept, concepts.None); takesObject {
		x.Case = "を"
		attribute = func(c Referent) concepts.ID { return p.attributeAsObject(m, c) }
	} else {
		return r, false
	}
	if r.referent, ok = p.choose(x, func(c Referent) bool { return near(c) && attribute(c) != concepts.None }); !ok {
		return r, false
	}
	r.method, r.link.Attribute = Ellipsis, attribute(r.referent)
	r.mention, _ = p.nameOf(r.referent)
	r.mention.Span, r.mention.Phrase, r.mention.Particle, r.mention.Attitude = m.Span, m.Phrase, x.Case, m.Attitude
	if !exist {
		return r, true
	}
	// The predicate is a light word, so it has no attitude to copy; its argument would have had this one.
	r.mention.Attitude = discourse.Attitude{}
	chain, top := p.operatorsAbove(s, index, []operator{exists})
	p.applyOperators(&r.mention, chain)
	if s.Asks && p.tree[top].head < 0 {
		r.mention.Mood = semrep.Question
	}
	if r.link.Subject == discourse.Nowhere {
		// A bare ありません answers a question, and says nothing more of what was asked about.
		r.link.Owner, r.wish = p.traits[p.usualSubject(r.link.Attribute)].term, r.mention.Wished && !r.mention.Negated
		return r, r.wish || s.Asks
	}
	r.wish = r.mention.Wished || r.mention.Negated
	r.mention.Span[0] = s.Mentions[r.link.Subject].Span[0]
	return r, true
}

// lacksArgument reports whether a predicate has no subject or object in its sentence.
func (p *parse) lacksArgument(at, word int) bool {
	ph := &p.phrases[at]
	if head := p.tree[at].head; word != ph.firstWord || isVoiced(ph) || head >= 0 && ph.adnominal && p.lastContent(&p.phrases[head]) >= 0 {
		return false
	}
	argument := func(d *phrase) bool {
		marker := d.firstWord < d.endWord && p.traits[p.words[d.endWord-1].senses[0]].role == discourse.Marker
		return !marker && (d.nominal && d.marksArgument() || d.particle == "て" || d.tokens[0].POS[0] == "感動詞" && !d.comma)
	}
	if p.hasDependent(at, argument) {
		return false
	}
	// A topic goes to the last predicate, but is the argument of those before it too.
	return !slices.ContainsFunc(p.phrases[max(0, at-nearbyArcs):at], func(d phrase) bool {
		return d.nominal && d.marksArgument() && d.particle != "の" && d.particle != "" && p.phraseHeadIsAfter(&d, at)
	})
}

func (p *parse) phraseHeadIsAfter(d *phrase, at int) bool {
	return d.firstWord < d.endWord && p.tree[p.words[d.firstWord].phrase].head > at
}

// placeOfBeing returns the word marked by に that a verb of being depends on for its place, or Nowhere.
func (p *parse) placeOfBeing(s *discourse.Sentence, verb int) int {
	for i := verb - 1; i >= 0 && i >= verb-highest; i-- {
		if m := &s.Mentions[i]; m.Particle == "に" && m.Role == discourse.Content && (m.Governor == verb || m.Phrase+1 == s.Mentions[verb].Phrase) && m.Class == discourse.Noun {
			return i
		}
	}
	return discourse.Nowhere
}

// attributeAt returns the attribute under which a thing is had by a place, or by its usual subject if none is given.
// A kind of that place is nothing to be had, nor with no place given is 宿 or 部屋, which has things itself.
func (p *parse) attributeAt(s *discourse.Sentence, place int, thing *discourse.Mention) concepts.ID {
	h := p.hierarchy
	usual := p.traits[thing.Concept].usual
	if p.traits[thing.Concept].category != entityWord || h.IsA(thing.Concept, p.kinds.person) || h.IsA(thing.Concept, p.kinds.area) {
		return concepts.None
	}
	if place != discourse.Nowhere {
		owner := s.Mentions[place].Concept
		if h.IsA(thing.Concept, owner) || h.PartOf(owner, thing.Concept) {
			return concepts.None
		}
		for _, slot := range p.pack.Frame(owner).Slots {
			if p.pack.Frame(slot.Attribute).Class != "" && p.takes(slot.Values, thing.Concept) {
				return slot.Attribute
			}
		}
		if !h.IsA(owner, p.kinds.position) {
			return concepts.None
		}
	}
	if h.IsA(thing.Concept, p.kinds.place) && slices.ContainsFunc(p.pack.Frame(thing.Concept).Slots, func(slot frames.Slot) bool {
		return slices.Contains(p.pack.Frame(slot.Attribute).Subjects, thing.Concept) && p.pack.Frame(slot.Attribute).Class != ""
	}) {
		return concepts.None
	}
	return usual
}

// attributeAsObject returns the role of an omitted object. Where the frame would take anything,
// the noun must have been seen with this verb.
func (p *parse) attributeAsObject(verb *discourse.Mention, c Referent) concepts.ID {
	noun := c.Word()
	attribute, _ := p.objectSlot(verb.Concept, noun.Concept)
	if anything, _ := p.objectSlot(verb.Concept, p.kinds.entity); anything != concepts.None && (noun.Governor == discourse.Nowhere || c.Sentence.Mentions[noun.Governor].Concept != verb.Concept || isCase(noun.Particle) && noun.Particle != "を") {
		return concepts.None
	}
	return attribute
}

// addReferences puts the turn's resolved words into their sentences, after the sentence's own.
func (p *parse) addReferences(result *Result) {
	answered := slices.ContainsFunc(result.Sentences, func(s *discourse.Sentence) bool {
		return slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool { return m.From != nil })
	})
	for _, r := range p.references {
		s, m := result.Sentences[r.sentence], r.mention
		placed := r.link != nil && r.link.Subject != discourse.Nowhere
		if p.input.Explain > 0 {
			text := s.Mentions[r.anaphor].Surface + " stands for " + m.Surface
			if r.link != nil {
				text = s.Mentions[r.anaphor].Value.Text + " leaves " + m.Surface + " unsaid"
			}
			tree := &result.Trees[r.sentence]
			tree.Notes = append(tree.Notes, Note{r.method, s.Mentions[r.anaphor].Span, text, Evidence{Sentence: r.referent.Sentence, Mentions: [2]int{r.referent.Mention, discourse.Nowhere}}})
		}
		// An answer has already taken from the question all that it agrees to.
		if answered && !placed && (r.wish || s.Mentions[r.anaphor].Value.Quantity != nil) {
			continue
		}
		m.Governor, m.Conjunct, m.Extent = discourse.Nowhere, discourse.Nowhere, m.Span
		if m.From.Turn == s.Turn && r.referent.Word().Requested {
			r.wish = r.wish && placed
		}
		index := len(s.Mentions)
		if r.link != nil {
			r.link.Value, m.Attribute = index, r.link.Attribute
			s.Links = append(s.Links, *r.link)
		} else {
			p.standIn(s, r.anaphor, &m)
		}
		// In a yes or a no, それ is the whole proposal, and which of its words are thereby wished for is not a pronoun's to say.
		settled := result.Answer == discourse.Declined || result.Answer == discourse.Agreed && r.method == Pronouns && !m.Negated
		m.Requested = r.wish && s.Guest && p.pack.Frame(m.Attribute).Class != "" && (placed || !settled)
		if m.Requested && placed {
			// 部屋 only seemed to be the wish for want of the thing that it is to have.
			place := &s.Mentions[r.link.Subject]
			if place.Requested && p.pack.Frame(place.Attribute).Class == p.pack.Frame(m.Attribute).Class {
				place.Requested, place.Attribute = false, concepts.None
			}
		}
		s.Mentions = append(s.Mentions, m)
	}
}

// standIn gives a referent, which is about to be appended, the links of the word that stands for it.
func (p *parse) standIn(s *discourse.Sentence, anaphor int, m *discourse.Mention) {
	index, pronoun := len(s.Mentions), s.Mentions[anaphor].Role == discourse.Pointer
	if m.Attribute = p.traits[m.Concept].usual; !pronoun && m.Word != "" {
		m.Attribute = concepts.None
	}
	if pronoun {
		s.Mentions[anaphor].Attribute = concepts.None
	}
	for i, l := range s.Links {
		switch anaphor {
		case l.Subject:
			s.Links[i].Subject = index
			s.Links[i].Attribute = p.attributeBetween(m.Concept, s.Mentions[l.Value].Concept, l.Attribute)
		case l.Value:
			l.Value, l.Attribute = index, p.attributeBetween(s.SubjectOf(&l).Concept, m.Concept, l.Attribute)
			if pronoun {
				s.Links[i] = l
			} else {
				s.Links = append(s.Links, l)
			}
		}
	}
}

// attributeBetween returns the attribute that a link had if its new ends allow it, and else the first that they do.
func (p *parse) attributeBetween(subject, value, had concepts.ID) concepts.ID {
	if had != p.kinds.relatedTo && p.takes(p.pack.Frame(had).Values, value) && !p.hierarchy.IsA(had, p.kinds.role) {
		return had
	}
	slots := p.pack.Frame(subject).Slots
	if slices.ContainsFunc(slots, func(slot frames.Slot) bool { return slot.Attribute == had && p.takes(slot.Values, value) }) {
		return had
	}
	for _, slot := range slots {
		if p.takes(slot.Values, value) {
			return slot.Attribute
		}
	}
	return had
}

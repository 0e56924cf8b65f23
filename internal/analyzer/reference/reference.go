// Package reference is the sixth stage: it adds to a turn what the turn takes from earlier ones. Pronouns,
// ordinals and omitted arguments belong here, and the values that an answer carries over from a question.
// Each becomes a mention with a From, after the sentence's own.
package reference

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/discourse"
)

// Config is what a Finder is made from. Finders may share one.
type Config struct {
	Ranker
	Off criteria.Switches
}

// Finder is the stage's working memory for one turn. It is not safe for concurrent use.
type Finder struct {
	Config
	*search.Tree
	memory     *discourse.Memory
	references []reference
}

// highest bounds how far up the tree, or back along the words, a word is sought.
const highest = 8

// Complete adds to a whole turn what it carries over from the prompt, which may be nil, and then
// the references found in it. notesOf says where the notes on each sentence go.
func (f *Finder) Complete(turn, prompt *discourse.Turn, notesOf func(sentence int) *criteria.Notes) {
	if turn.Guest {
		carry(f.Domain, turn, prompt)
	}
	f.addReferences(turn, notesOf)
	f.references = nil
}

// reference is a word of the sentence that stands for an earlier one. It joins the sentence only when
// the turn is complete, since an answer to a question may take over the same word.
type reference struct {
	method   criteria.Criterion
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

// Find resolves the pronouns and omitted arguments of a tree, whose sentence has this number in its turn.
// They are held until Complete.
func (f *Finder) Find(t *search.Tree, number int, memory *discourse.Memory) {
	f.Tree, f.memory = t, memory
	s := t.Meaning
	for i := 0; i < len(f.Words) && len(f.references) < mostReferences; i++ {
		r, ok := reference{}, false
		if !f.Off.Has(criteria.Pronouns) {
			r, ok = f.resolvePronoun(s, i)
		}
		if !ok && !f.Off.Has(criteria.Ellipsis) {
			r, ok = f.resolveOmission(s, i)
		}
		if ok {
			r.sentence, r.anaphor = number, i
			f.references = append(f.references, r)
		}
	}
}

// choose returns the best referent among those that pass the test.
func (f *Finder) choose(x Anaphor, test func(Referent) bool) (Referent, bool) {
	list := slices.DeleteFunc(f.Referents(x, f.memory.Recent()), func(r Referent) bool {
		m := r.Word()
		category := f.Traits[m.Concept].Category
		return m.Value.Asked || category == domain.FigureWord || category == domain.AttributeWord || f.Hierarchy.IsA(m.Concept, f.Kinds.Position) || !test(f.withKind(r))
	})
	if len(list) == 0 {
		return Referent{}, false
	}
	return f.withKind(list[BestReferent(list)]), true
}

// addReferences puts the turn's resolved words into their sentences, after the sentence's own.
func (f *Finder) addReferences(turn *discourse.Turn, notesOf func(sentence int) *criteria.Notes) {
	answered := slices.ContainsFunc(turn.Sentences, func(s *discourse.Sentence) bool {
		return slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool { return m.From != nil })
	})
	for _, r := range f.references {
		s, m := turn.Sentences[r.sentence], r.mention
		placed := r.link != nil && r.link.Subject != discourse.Nowhere
		r.note(s, notesOf(r.sentence))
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
			f.standIn(s, r.anaphor, &m)
		}
		// In a yes or a no, それ is the whole proposal, and which of its words are thereby wished for is not a pronoun's to say.
		settled := turn.Answer == discourse.Declined || turn.Answer == discourse.Agreed && r.method == criteria.Pronouns && !m.Negated
		m.Requested = r.wish && s.Guest && f.Pack.Frame(m.Attribute).Class != "" && (placed || !settled)
		if m.Requested && placed {
			// 部屋 only seemed to be the wish for want of the thing that it is to have.
			place := &s.Mentions[r.link.Subject]
			if place.Requested && f.Pack.Frame(place.Attribute).Class == f.Pack.Frame(m.Attribute).Class {
				place.Requested, place.Attribute = false, concepts.None
			}
		}
		s.Mentions = append(s.Mentions, m)
	}
}

func (r *reference) note(s *discourse.Sentence, notes *criteria.Notes) {
	anaphor, evidence := &s.Mentions[r.anaphor], criteria.Evidence{Sentence: r.referent.Sentence, Mentions: [2]int{r.referent.Mention, discourse.Nowhere}}
	if r.link != nil {
		notes.Add(r.method, anaphor.Span, evidence, anaphor.Value.Text, " leaves ", r.mention.Surface, " unsaid")
	} else {
		notes.Add(r.method, anaphor.Span, evidence, anaphor.Surface, " stands for ", r.mention.Surface)
	}
}

// standIn gives a referent, which is about to be appended, the links of the word that stands for it.
func (f *Finder) standIn(s *discourse.Sentence, anaphor int, m *discourse.Mention) {
	index, pronoun := len(s.Mentions), s.Mentions[anaphor].Role == discourse.Pointer
	if m.Attribute = f.Traits[m.Concept].Usual; !pronoun && m.Word != "" {
		m.Attribute = concepts.None
	}
	if pronoun {
		s.Mentions[anaphor].Attribute = concepts.None
	}
	for i, l := range s.Links {
		switch anaphor {
		case l.Subject:
			s.Links[i].Subject = index
			s.Links[i].Attribute = f.attributeBetween(m.Concept, s.Mentions[l.Value].Concept, l.Attribute)
		case l.Value:
			l.Value, l.Attribute = index, f.attributeBetween(s.SubjectOf(&l).Concept, m.Concept, l.Attribute)
			if pronoun {
				s.Links[i] = l
			} else {
				s.Links = append(s.Links, l)
			}
		}
	}
}

// attributeBetween returns the attribute that a link had if its new ends allow it, and else the first that they do.
func (f *Finder) attributeBetween(subject, value, had concepts.ID) concepts.ID {
	if had != f.Kinds.RelatedTo && f.Takes(f.Pack.Frame(had).Values, value) && !f.Hierarchy.IsA(had, f.Kinds.Role) {
		return had
	}
	slots := f.Pack.Frame(subject).Slots
	if slices.ContainsFunc(slots, func(slot frames.Slot) bool { return slot.Attribute == had && f.Takes(slot.Values, value) }) {
		return had
	}
	for _, slot := range slots {
		if f.Takes(slot.Values, value) {
			return slot.Attribute
		}
	}
	return had
}

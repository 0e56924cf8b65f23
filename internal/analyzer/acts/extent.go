package acts

import (
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/discourse"
)

// widenRequests stretches each request over the words that say what is wanted, and are part of no other request:
// 地元の食材を使った料理, 駅から近い. Its verb, its topic and the nights that it holds for stay outside.
func (r *Reader) widenRequests(s *discourse.Sentence) {
	for i := range s.Mentions {
		m := &s.Mentions[i]
		figure := r.Words[i].Figure != nil
		if !m.Requested || figure && m.Value.Quantity == nil {
			continue
		}
		for j := i - 1; j >= 0 && r.specifies(&s.Mentions[j], m, i) && (!figure || s.Mentions[j].Phrase == m.Phrase); j-- {
			if before := &s.Mentions[j]; before.Role == discourse.Content {
				m.Extent[0] = min(m.Extent[0], before.Span[0])
			}
		}
		for j := i; !figure && j+1 < len(s.Mentions) && s.Mentions[j].Governor == j+1 && r.completes(&s.Mentions[j], &s.Mentions[j+1]); j++ {
			m.Extent[1] = max(m.Extent[1], s.Mentions[j+1].Span[1])
		}
	}
}

// specifies reports whether a word lies below a request and says more of it.
func (r *Reader) specifies(before, request *discourse.Mention, index int) bool {
	below := before.Governor != discourse.Nowhere && before.Governor <= index && before.Reason == request.Reason
	phrase := &r.Phrases[before.Phrase]
	setOff := before.Phrase != request.Phrase && (phrase.Comma || phrase.Topical) || before.Focus != ""
	contrary := before.Role == discourse.Content && before.Negated != request.Negated
	return below && !setOff && !contrary && !before.Requested && before.Role != discourse.Marker
}

// completes reports whether a word's head is the rest of its compound, or the quality or position that is wanted of it.
func (r *Reader) completes(word, head *discourse.Mention) bool {
	relative := r.Traits[head.Concept].Category == domain.QualityWord || r.Hierarchy.IsA(head.Concept, r.Kinds.Position)
	return !head.Requested && head.Role == discourse.Content && (head.Phrase == word.Phrase || relative || head.Concept != head.Plain.Concept && r.Traits[head.Plain.Concept].Category != domain.EntityWord)
}

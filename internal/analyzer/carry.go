package analyzer

import (
	"slices"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// carry adds to a guest's turn the values that it takes over from the question before it.
func (a *Analyzer) carry(turn, prompt *discourse.Turn) {
	if prompt == nil || len(turn.Sentences) == 0 || turn.Answer != discourse.Agreed && turn.Answer != discourse.Declined {
		return
	}
	reply := turn.Sentences[0]
	for _, question := range prompt.Sentences {
		var taken []discourse.Mention
		for _, m := range question.Mentions {
			person := a.hierarchy.IsA(m.Concept, a.kinds.person)
			if m.Value.Quantity != nil && m.Value.Quantity.Unit == "yen" || m.Value.Asked && a.hierarchy.Name(m.Concept) != "how" {
				taken = nil
				break
			}
			if question.Asks && (a.pack.Frame(m.Attribute).Class != "" || person) && !slices.Contains(a.pack.Frame(m.Attribute).Subjects, m.Concept) {
				m.From, m.Span, m.Extent = &semrep.Origin{Turn: prompt.Number, Span: m.Span}, reply.Span, reply.Span
				m.Phrase = carriedPhrase - m.Phrase
				m.Governor, m.Conjunct, m.Mood = discourse.Nowhere, discourse.Nowhere, ""
				m.Negated = m.Negated != (turn.Answer == discourse.Declined)
				taken = append(taken, m)
			}
		}
		if turn.Answer == discourse.Agreed || len(taken) == 1 {
			reply.Mentions = append(reply.Mentions, taken...)
		}
	}
}

// A carried mention stands in no phrase of its sentence. Its Phrase counts down from carriedPhrase.
const carriedPhrase = -2

// Carried reports whether a mention is one that the guest's answer took over from the question.
func Carried(m *discourse.Mention) bool { return m.From != nil && m.Phrase <= carriedPhrase }

package analyzer

import (
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// carry adds to a guest's turn the values that it takes over from the question before it.
func (a *Analyzer) carry(turn, prompt *discourse.Turn) {
	if prompt == nil || turn.Answer != discourse.Agreed || len(turn.Sentences) == 0 {
		return
	}
	reply := turn.Sentences[0]
	for _, question := range prompt.Sentences {
		for _, m := range question.Mentions {
			if question.Asks && a.pack.Frame(m.Attribute).Class != "" && !m.Value.Asked {
				m.From, m.Span, m.Extent = &semrep.Origin{Turn: prompt.Number, Span: m.Span}, reply.Span, reply.Span
				m.Governor, m.Conjunct, m.Mood = discourse.Nowhere, discourse.Nowhere, ""
				reply.Mentions = append(reply.Mentions, m)
			}
		}
	}
}

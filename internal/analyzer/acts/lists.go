package acts

import (
	"slices"

	"github.com/okami-dialog/okami/internal/discourse"
)

// takeAct makes an item do what its lead-in does. Under a wish, an item that names something to be had is a request.
func (r *Reader) takeAct(s *discourse.Sentence) {
	lead := s.LeadIn
	if lead == nil || s.Asks {
		return
	}
	wish := lead.Act == discourse.Request
	if a := lead.Announces; a != nil {
		wish = wish || a.Wished || a.Negated
	}
	switch {
	case wish && s.Guest:
		s.Act = discourse.Request
	case lead.Asks:
		s.Act = discourse.Question
	}
	if !wish || !s.Guest || slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool { return m.Requested }) {
		return
	}
	for i := len(s.Mentions) - 1; i >= 0; i-- {
		if m := &s.Mentions[i]; m.Role == discourse.Content && r.Pack.Frame(m.Attribute).Class != "" && !m.Value.Asked {
			m.Requested = true
			return
		}
	}
}

// CompleteLeadIn lets an item speak for the noun that only stood for them: 設備 in 以下の設備は不要です.
func CompleteLeadIn(item *discourse.Sentence) {
	// Only this turn's sentences may still change: snapshots of the memory share the earlier ones.
	lead := item.LeadIn
	if lead == nil || lead.Turn != item.Turn || lead.Announces == nil {
		return
	}
	a := lead.Announces
	for i := range lead.Mentions {
		if m := &lead.Mentions[i]; m.Phrase == a.Phrase && m.From == nil {
			m.Requested = false
		}
	}
	if lead.Guest && (a.Wished || a.Negated) {
		lead.Act = discourse.Request
	}
}

package attitude

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// readClause takes the mood from the clause that a word stands in.
func (r *reading) readClause(s *discourse.Sentence, m *discourse.Mention, top, past int) {
	for range highest {
		root := r.Phrases[top].Head < 0
		m.Wished = m.Wished || r.Phrases[top].Has(sign.Wants) || r.Phrases[top].Has(sign.Likes)
		// た alone may report a new fact (1人増えました); with a word of time gone by, it tells of an earlier occasion.
		if r.Phrases[top].Has(sign.WasSo) && !m.Wished && past >= 0 && s.Mentions[past].Phrase <= top && (root || !r.Phrases[top].Adnominal || s.Mentions[past].Phrase <= m.Phrase) {
			m.Mood = semrep.Past
		}
		if m.Reason = r.Phrases[top].Has(sign.GivesReason) && !root; m.Reason || r.Phrases[top].Has(sign.Contrasts) && !root || m.Mood != "" {
			return
		}
		if root {
			if s.Asks {
				m.Mood = semrep.Question
			}
			return
		}
		top = r.Phrases[top].Head
	}
}

// readNeighbours applies the words beside a mention that bear on it without standing above it.
func (r *reading) readNeighbours(s *discourse.Sentence, index int) {
	m := &s.Mentions[index]
	ph, rest := &r.Phrases[m.Phrase], r.Text[r.Words[index].End:]
	if ph.Also && m.Focus == "" && m.Particle != "" && !r.Phrases[m.Phrase].Has(sign.Concedes) {
		m.Focus = semrep.Also
	}
	if m.Particle == "より" && r.Hierarchy.IsA(r.LinkedAs(s, index), r.Kinds.Origin) {
		m.Negated, m.Stance = false, ""
	}
	if r.averted(s, index) {
		if m.Negated, m.Stance = true, semrep.Refused; m.Mood == semrep.Condition {
			m.Mood = ""
		}
	}
	if m.Value.Asked {
		r.readIndefinite(m, rest)
	}
	if r.indifferent(s, index) {
		m.Negated, m.Stance = false, semrep.NoPreference
	}
	for i := index - 1; i >= 0 && i >= index-highest && m.Stance == ""; i-- {
		switch s.Mentions[i].Concept {
		case r.Kinds.IfPossible:
			m.Stance = semrep.NiceToHave
		case r.Kinds.WithoutFail:
			m.Stance = semrep.Must
		}
	}
}

// readIndefinite tells a question word from "any" (どこでも), "every" (どちらも) and "some" (どこか).
func (r *reading) readIndefinite(m *discourse.Mention, rest string) {
	switch {
	case words.HasAnyPrefix(rest, "でも", "だって") || strings.HasSuffix(m.Surface, "でも"):
		m.Value.Asked, m.Stance = false, semrep.NoPreference
	case words.HasAnyPrefix(rest, "も", "にも", "とも"):
		m.Value.Asked = false
	case m.Role == discourse.Pointer && m.Phrase < len(r.Phrases)-1:
		m.Value.Asked = !strings.HasPrefix(rest, "か") || strings.HasPrefix(rest, "から")
	}
}

// averted reports whether a thing is what a word of aversion is about: 卵アレルギー, 夕食は外食, タオルは持参.
func (r *reading) averted(s *discourse.Sentence, index int) bool {
	m, h := &s.Mentions[index], r.Hierarchy
	if m.Governor == discourse.Nowhere || r.Traits[m.Concept].Category > domain.QualityWord || h.IsA(m.Concept, r.Kinds.Person) || h.IsA(m.Concept, r.Kinds.Place) && !h.IsA(m.Concept, r.Kinds.Premises) && !h.IsA(m.Concept, r.Kinds.Position) || h.IsA(m.Concept, r.Kinds.Aversion) {
		return false
	}
	above := m.Governor
	// The verb that a topic goes to may be a light one after the word: 夕食は外食にします.
	if s.Mentions[above].Role == discourse.Light && above-1 > index {
		above--
	}
	// 遠いのは不安: a formal noun only wraps the word.
	if next := s.Mentions[above].Governor; r.Traits[s.Mentions[above].Concept].Operator == sign.Formal && next != discourse.Nowhere {
		above = next
	}
	g := &s.Mentions[above]
	// A feeling also refuses its condition (相部屋だと不安), but an action does not (雨ならキャンセル).
	felt := r.Traits[g.Concept].Category == domain.QualityWord
	return h.IsA(g.Concept, r.Kinds.Aversion) && !g.Negated && g.Mood != semrep.Question && (felt || m.Mood != semrep.Condition && r.Traits[m.Concept].Category == domain.EntityWord)
}

// indifferent reports whether a topic is followed by どちらでも or あってもなくても.
func (r *reading) indifferent(s *discourse.Sentence, index int) bool {
	if !r.Phrases[s.Mentions[index].Phrase].MarksSubject() {
		return false
	}
	for i := index + 1; i < len(r.Words) && i <= index+3; i++ {
		next := &s.Mentions[i]
		switch {
		case next.Role == discourse.Pointer:
			return next.Stance == semrep.NoPreference
		case next.Role == discourse.Content:
			return false
		case r.Traits[next.Concept].Operator == sign.Exists:
			after := appendOperators(nil, r.Phrases[next.Phrase].SignsFrom(r.Words[i].Start))
			for at := next.Phrase + 1; at < len(r.Phrases) && len(after) < 5; at++ {
				after = appendOperators(after, r.Phrases[at].Signs)
			}
			after = after[:min(len(after), 5)]
			return len(after) >= 4 && after[1] == sign.Concedes && slices.Contains(after[2:4], sign.Negates) && slices.Contains(after[3:], sign.Concedes)
		}
	}
	return false
}

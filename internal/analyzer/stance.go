package analyzer

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// applyOperators reads a chain of operators from the inside out.
func (p *parse) applyOperators(m *discourse.Mention, chain []operator) {
	skip, conceded, supposed := 0, false, false
	soften := func() {
		if m.Stance = semrep.Acceptable; m.Negated {
			m.Stance = semrep.NotNeeded
		}
	}
	// What one does not know (わかりません) one does not refuse.
	if told := slices.Index(chain, tells); told >= 0 {
		chain = chain[:told]
	}
	// 行ったことがない tells of experience, and refuses nothing.
	if past := slices.Index(chain, wasSo); past >= 0 && past+2 < len(chain) && chain[past+1] == formal && (chain[past+2] == exists || chain[past+2] == negates) {
		if !slices.Contains(chain[past:], negates) {
			m.Mood = semrep.Past
		}
		return
	}
	for i, op := range chain {
		negatedNext := i+1 < len(chain) && chain[i+1] == negates && (op == needs || !onlyAsks(chain[i+2:])) || i+2 < len(chain) && chain[i+1] == exists && chain[i+2] == negates
		// Bare 結構 and 大丈夫 decline after は, but accept after で.
		declining := !m.Negated && !conceded && !supposed && p.phrases[m.Phrase].topical && i == 0
		switch op {
		case negates:
			if skip > 0 {
				skip--
			} else if !onlyAsks(chain[i+1:]) || i > 0 && chain[i-1] == needs {
				m.Negated = !m.Negated
			}
		case ratherThan:
			// 東京より暖かいですか compares, and 10時より starts.
			if m.Value.Quantity == nil && m.Value.Date == nil && m.Value.Clock == nil && !p.asks() {
				m.Negated = !m.Negated
			}
		case obliges:
			m.Negated, m.Stance = !m.Negated, semrep.Must
		case limitsWithNegative:
			m.Focus, skip = semrep.Only, skip+1
		case limits:
			m.Focus = semrep.Only
		case concedes:
			conceded = true
		case supposes:
			supposed = true
		case minds, cares:
			if negatedNext {
				skip++
				if soften(); op == cares {
					m.Negated, m.Stance = false, semrep.NoPreference
				}
			}
		case needs, insists:
			if m.Wished = true; negatedNext && skip == 0 {
				m.Stance = semrep.NotNeeded
			} else if op == insists || !slices.Contains(chain, questions) {
				m.Stance = semrep.Must
			}
		case dislikes:
			if m.Negated = !m.Negated; !m.Negated && !negatedNext {
				m.Stance = semrep.Must
			}
		case declines, accepts:
			if op == declines && m.Particle != "で" && !conceded && !m.Negated || declining && !slices.Contains(chain, questions) {
				m.Negated = true
			}
			m.Wished = true
			soften()
		case likes, wants:
			m.Wished = true
			switch {
			case m.Stance != "":
			case op == likes && (conceded || m.Negated && chain[i-1] == negates && !p.phrases[m.Phrase].adnominal):
				soften()
			case supposed && !m.Negated:
				m.Stance = semrep.NiceToHave
			}
			supposed = false
		}
	}
	if supposed && !m.Wished && m.Stance == "" {
		m.Mood = semrep.Condition
	}
	if m.Negated && m.Stance != semrep.NotNeeded {
		m.Stance = semrep.Refused
	}
	if m.Negated && p.traits[m.Concept].category == attributeWord {
		m.Negated, m.Stance = false, semrep.NoPreference
	}
}

// onlyAsks reports whether what follows a negative makes it a polite question: ありませんか.
func onlyAsks(rest []operator) bool {
	return len(rest) > 0 && (rest[0] == questions || rest[0] == wonders)
}

// readClause takes the mood from the clause that a word stands in.
func (p *parse) readClause(s *discourse.Sentence, m *discourse.Mention, top, past int) {
	for range highest {
		root := p.tree[top].head < 0
		m.Wished = m.Wished || p.has(top, wants) || p.has(top, likes)
		// た alone may report a new fact (1人増えました); with a word of time gone by, it tells of an earlier occasion.
		if p.has(top, wasSo) && !m.Wished && past >= 0 && s.Mentions[past].Phrase <= top && (root || !p.phrases[top].adnominal || s.Mentions[past].Phrase <= m.Phrase) {
			m.Mood = semrep.Past
		}
		if m.Reason = p.has(top, givesReason) && !root; m.Reason || p.has(top, contrasts) && !root || m.Mood != "" {
			return
		}
		if root {
			if s.Asks {
				m.Mood = semrep.Question
			}
			return
		}
		top = p.tree[top].head
	}
}

// readNeighbours applies the words beside a mention that bear on it without standing above it.
func (p *parse) readNeighbours(s *discourse.Sentence, index int) {
	m := &s.Mentions[index]
	ph, rest := &p.phrases[m.Phrase], p.text[p.words[index].end:]
	if ph.also && m.Focus == "" && m.Particle != "" && !p.has(m.Phrase, concedes) {
		m.Focus = semrep.Also
	}
	if m.Particle == "より" && p.hierarchy.IsA(p.linkedAs(s, index), p.kinds.origin) {
		m.Negated, m.Stance = false, ""
	}
	if p.averted(s, index) {
		if m.Negated, m.Stance = true, semrep.Refused; m.Mood == semrep.Condition {
			m.Mood = ""
		}
	}
	if m.Value.Asked {
		p.readIndefinite(m, rest)
	}
	if p.indifferent(s, index) {
		m.Negated, m.Stance = false, semrep.NoPreference
	}
	for i := index - 1; i >= 0 && i >= index-highest && m.Stance == ""; i-- {
		switch s.Mentions[i].Concept {
		case p.kinds.ifPossible:
			m.Stance = semrep.NiceToHave
		case p.kinds.withoutFail:
			m.Stance = semrep.Must
		}
	}
}

// readIndefinite tells a question word from "any" (どこでも), "every" (どちらも) and "some" (どこか).
func (p *parse) readIndefinite(m *discourse.Mention, rest string) {
	switch {
	case hasAnyPrefix(rest, "でも", "だって") || strings.HasSuffix(m.Surface, "でも"):
		m.Value.Asked, m.Stance = false, semrep.NoPreference
	case hasAnyPrefix(rest, "も", "にも", "とも"):
		m.Value.Asked = false
	case m.Role == discourse.Pointer && m.Phrase < len(p.phrases)-1:
		m.Value.Asked = !strings.HasPrefix(rest, "か") || strings.HasPrefix(rest, "から")
	}
}

// averted reports whether a thing is what a word of aversion is about: 卵アレルギー, 夕食は外食, タオルは持参.
func (p *parse) averted(s *discourse.Sentence, index int) bool {
	m, h := &s.Mentions[index], p.hierarchy
	if m.Governor == discourse.Nowhere || p.traits[m.Concept].category > qualityWord || h.IsA(m.Concept, p.kinds.person) || h.IsA(m.Concept, p.kinds.place) && !h.IsA(m.Concept, p.kinds.premises) && !h.IsA(m.Concept, p.kinds.position) || h.IsA(m.Concept, p.kinds.aversion) {
		return false
	}
	above := m.Governor
	// The verb that a topic goes to may be a light one after the word: 夕食は外食にします.
	if s.Mentions[above].Role == discourse.Light && above-1 > index {
		above--
	}
	// 遠いのは不安: a formal noun only wraps the word.
	if next := s.Mentions[above].Governor; p.traits[s.Mentions[above].Concept].operator == formal && next != discourse.Nowhere {
		above = next
	}
	g := &s.Mentions[above]
	// A feeling also refuses its condition (相部屋だと不安), but an action does not (雨ならキャンセル).
	felt := p.traits[g.Concept].category == qualityWord
	return h.IsA(g.Concept, p.kinds.aversion) && !g.Negated && g.Mood != semrep.Question && (felt || m.Mood != semrep.Condition && p.traits[m.Concept].category == entityWord)
}

// indifferent reports whether a topic is followed by どちらでも or あってもなくても.
func (p *parse) indifferent(s *discourse.Sentence, index int) bool {
	if !p.phrases[s.Mentions[index].Phrase].marksSubject() {
		return false
	}
	for i := index + 1; i < len(p.words) && i <= index+3; i++ {
		next := &s.Mentions[i]
		switch {
		case next.Role == discourse.Pointer:
			return next.Stance == semrep.NoPreference
		case next.Role == discourse.Content:
			return false
		case p.traits[next.Concept].operator == exists:
			signs := p.signs[p.phrases[next.Phrase].endSign-len(p.signsAfter(next.Phrase, p.words[i].start)):]
			after := appendOperators(nil, signs[:min(len(signs), 5)])
			return len(after) >= 4 && after[1] == concedes && slices.Contains(after[2:4], negates) && slices.Contains(after[3:], concedes)
		}
	}
	return false
}

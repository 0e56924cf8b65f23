package analyzer

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// highest bounds how far up the tree a word's attitude is sought.
const highest = 8

// readAttitudes gives each mention the polarity, stance and mood that the words above it express.
func (p *parse) readAttitudes(s *discourse.Sentence) {
	var buffer [32]operator
	past := slices.IndexFunc(s.Mentions, p.recallsPast)
	for i := len(s.Mentions) - 1; i >= 0; i-- {
		m := &s.Mentions[i]
		if m.Role == discourse.Light || m.Role == discourse.Marker {
			continue
		}
		if m.Conjunct != discourse.Nowhere {
			p.followConjunct(s, i)
			continue
		}
		chain, top := p.operatorsAbove(s, i, buffer[:0])
		p.applyOperators(m, chain)
		p.readClause(s, m, top, past)
		p.readNeighbours(s, i)
	}
}

func (p *parse) recallsPast(m discourse.Mention) bool {
	if m.Concept == p.kinds.inThePast {
		return true
	}
	d, today := m.Value.Date, p.input.Today
	return d != nil && d.Year != 0 && (d.Year < today.Year() || d.Year == today.Year() && d.Month != 0 && d.Month < int(today.Month()))
}

func (p *parse) followConjunct(s *discourse.Sentence, index int) {
	m, next := &s.Mentions[index], &s.Mentions[s.Mentions[index].Conjunct]
	m.Attitude = next.Attitude
	// 朝食なし、夕食付き: a conjunct with light words of its own has its own polarity.
	if own := p.signsAfter(m.Phrase, p.words[index].end); slices.ContainsFunc(own, func(s sign) bool { return s.operator == negates || s.operator == exists || s.operator == declines }) {
		m.Attitude = discourse.Attitude{Mood: next.Mood, Wished: next.Wished}
		p.applyOperators(m, appendOperators(nil, own))
	}
	if m.Particle == "か" {
		m.Alternative, next.Alternative = true, true
	}
}

func (p *parse) signsAfter(phrase, at int) []sign {
	signs := p.signsOf(phrase)
	for len(signs) > 0 && signs[0].at < at {
		signs = signs[1:]
	}
	return signs
}

func appendOperators(chain []operator, signs []sign) []operator {
	for _, s := range signs {
		chain = append(chain, s.operator)
	}
	return chain
}

// operatorsAbove collects the operators that bear on a word, innermost first, and the last phrase reached.
func (p *parse) operatorsAbove(s *discourse.Sentence, index int, chain []operator) ([]operator, int) {
	w := &p.words[index]
	at, signs := w.phrase, p.signsAfter(w.phrase, w.end)
	// In 朝食なし温泉付き each noun has only the light words up to the next.
	for next := index + 1; next < p.phrases[at].endWord; next++ {
		if s.Mentions[next].Role == discourse.Light {
			continue
		}
		if own := len(signs) - len(p.signsAfter(at, p.words[next].start)); own > 0 || w.figure != nil {
			return appendOperators(chain, signs[:own]), at
		}
		break
	}
	chain = appendOperators(chain, signs)
	for range highest {
		head := p.tree[at].head
		if head < 0 || !p.reaches(index, at, head, chain) {
			break
		}
		chain, at = p.appendVerdict(chain, at, head), head
	}
	// A topic outlasts its clause: 夕食は外で食べるので、不要です.
	if head := p.tree[at].head; p.phrases[w.phrase].topical && at != w.phrase && head >= 0 && slices.Contains(chain, givesReason) && p.onlyLightBetween(at, head) && p.tree[head].whole.own == none {
		chain = p.appendVerdict(chain[:0], at, head)
		for at = head; p.tree[at].head == at+1 && p.tree[at+1].whole.own == none && len(chain) < highest; at++ {
			chain = appendOperators(chain, p.signsOf(at+1))
		}
	}
	return chain, at
}

// appendVerdict adds the operators of a head, after those of the light phrases just before it.
// Parsers differ on whether 朝食は depends on なくても or on いい, and the meaning must not.
func (p *parse) appendVerdict(chain []operator, at, head int) []operator {
	first := head
	for p.tree[head].whole.own == none && first-1 > at && head-first < highest && p.onlyLightBetween(first-2, first) && !p.phrases[first-1].comma {
		first--
	}
	for i := first; i <= head; i++ {
		chain = appendOperators(chain, p.signsOf(i))
	}
	return chain
}

func (p *parse) onlyLightBetween(first, last int) bool {
	for i := first + 1; i < last; i++ {
		if p.tree[i].whole.own != none || i > first+highest {
			return false
		}
	}
	return true
}

// reaches reports whether the operators of head bear on a word at or below the phrase that depends on it.
func (p *parse) reaches(index, at, head int, chain []operator) bool {
	from, to, whole := &p.phrases[at], &p.phrases[head], &p.tree[head].whole
	w := &p.words[index]
	fixed := w.figure != nil || p.hierarchy.Proper(p.nodes[p.chosen[index]].Concept)
	switch {
	case slices.Contains(chain, givesReason) || slices.Contains(chain, contrasts) || slices.Contains(chain, ratherThan):
		return false
	case whole.own != none && p.nodes[whole.own].Concept == p.kinds.say && slices.ContainsFunc(p.signsOf(head), func(s sign) bool { return s.operator == ratherThan }):
		return true
	case from.adnominal && (from.predicate || whole.own == none || p.nodes[whole.own].category != qualityWord):
		// 京都の旅館は嫌 refuses the inn, not Kyoto.
		return whole.own == none || !fixed && to.nominal && !(at == w.phrase && p.hierarchy.PartOf(p.nodes[whole.own].Concept, p.nodes[p.chosen[index]].Concept))
	case p.overshadowed(at, head):
		return false
	case from.predicate && !p.actsAsNoun(p.tree[at].whole), at == w.phrase && slices.Contains(chain, negates):
		// 〜じゃなくて goes on to what is wanted instead; 〜なくていい to a verdict on the lack.
		return whole.own == none && !(from.comma && slices.Contains(chain, negates) && !slices.Contains(chain, concedes))
	case whole.own == none:
		return true
	case p.nodes[whole.own].category == eventWord:
		return from.marksArgument() || !fixed || from.topical
	}
	// The polarity of 部屋は広くない belongs to 広い.
	return false
}

// overshadowed reports whether the head has a nearer subject or object, which takes its polarity:
// in 2泊で食事はいらない, only the meal is declined.
func (p *parse) overshadowed(at, head int) bool {
	for i := head - 1; i > at && i >= head-nearbyArcs; i-- {
		ph, core := &p.phrases[i], p.tree[i].whole.core
		if p.tree[i].head != head && !(p.tree[i].head == i+1 && p.onlyLightBetween(i, head)) || core == none || ph.also && p.phrases[at].also || p.nodes[core].role == discourse.Pointer {
			continue
		}
		if p.phrases[at].predicate || p.phrases[at].comma && !p.phrases[at].topical || ph.marksArgument() || slices.ContainsFunc(p.signsOf(at), func(s sign) bool { return s.operator == negates }) {
			return true
		}
	}
	return false
}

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
	for i, op := range chain {
		negatedNext := i+1 < len(chain) && chain[i+1] == negates && !onlyAsks(chain[i+2:]) || i+2 < len(chain) && chain[i+1] == exists && chain[i+2] == negates
		// Bare 結構 and 大丈夫 decline after は, but accept after で.
		declining := !m.Negated && !conceded && !supposed && p.phrases[m.Phrase].topical && i == 0
		switch op {
		case negates:
			if skip > 0 {
				skip--
			} else if !onlyAsks(chain[i+1:]) {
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
		signs := p.signsOf(top)
		has := func(op operator) bool {
			return slices.ContainsFunc(signs, func(s sign) bool { return s.operator == op })
		}
		root := p.tree[top].head < 0
		m.Wished = m.Wished || has(wants) || has(likes)
		// た alone may report a new fact (1人増えました); with a word of time gone by, it tells of an earlier occasion.
		if has(wasSo) && !m.Wished && past >= 0 && s.Mentions[past].Phrase <= top && (root || !p.phrases[top].adnominal || s.Mentions[past].Phrase <= m.Phrase) {
			m.Mood = semrep.Past
		}
		if m.Reason = has(givesReason) && !root; m.Reason || has(contrasts) && !root || m.Mood != "" {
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
	if ph.also && m.Focus == "" && m.Particle != "" && !slices.ContainsFunc(p.signsOf(m.Phrase), func(s sign) bool { return s.operator == concedes }) {
		m.Focus = semrep.Also
	}
	if m.Particle == "より" && p.hierarchy.IsA(p.linkedAs(s, index), p.kinds.origin) {
		m.Negated, m.Stance = false, ""
	}
	if p.averted(s, index) {
		m.Negated, m.Stance = true, semrep.Refused
	}
	if m.Value.Asked && hasAnyPrefix(rest, "でも", "も", "にも", "とも", "か") && !hasAnyPrefix(rest, "から", "かか", "かな", "かしら", "か教", "か知", "か分", "かわか", "かご") && !(hasAnyPrefix(rest, "か") && m.Phrase == len(p.phrases)-1) {
		m.Value.Asked = false
		if strings.HasPrefix(rest, "でも") {
			m.Stance = semrep.NoPreference
		}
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

// averted reports whether a thing is what a word of aversion is about: 卵アレルギー, 夕食は外食, タオルは持参.
func (p *parse) averted(s *discourse.Sentence, index int) bool {
	m, h := &s.Mentions[index], p.hierarchy
	if m.Governor == discourse.Nowhere || p.traits[m.Concept].category != entityWord || h.IsA(m.Concept, p.kinds.person) || h.IsA(m.Concept, p.kinds.place) || h.IsA(m.Concept, p.kinds.aversion) {
		return false
	}
	above := m.Governor
	// The verb that a topic goes to may be a light one after the word: 夕食は外食にします.
	if s.Mentions[above].Role == discourse.Light && above-1 > index {
		above--
	}
	g := &s.Mentions[above]
	return h.IsA(g.Concept, p.kinds.aversion) && !g.Negated && g.Mood != semrep.Question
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

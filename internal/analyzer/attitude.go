package analyzer

import (
	"slices"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// highest bounds how far up the tree a word's attitude is sought.
const highest = 8

// readAttitudes gives each mention the polarity, stance and mood that the words above it express.
func (p *parse) readAttitudes(s *discourse.Sentence) {
	var buffer [32]operator
	past := slices.IndexFunc(s.Mentions, p.recallsPast)
	verdict := bareVerdict(s)
	for i := len(s.Mentions) - 1; i >= 0; i-- {
		m := &s.Mentions[i]
		if m.Role == discourse.Marker && s.Asks {
			m.Mood = semrep.Question
		}
		if m.Role == discourse.Marker || m.Role == discourse.Light && i != verdict {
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

// bareVerdict returns the first light word of a sentence that has no content (やめます, 分かりません), or Nowhere.
func bareVerdict(s *discourse.Sentence) int {
	if slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool { return m.Role == discourse.Content && m.From == nil }) {
		return discourse.Nowhere
	}
	return slices.IndexFunc(s.Mentions, func(m discourse.Mention) bool { return m.Role == discourse.Light })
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
	// In 大人2名、子供なし the figure is listed with what is refused, but is no part of the refusal.
	if (p.words[index].figure != nil || p.hierarchy.Proper(m.Concept)) && m.Concept != next.Concept && m.Particle == "" && !p.hierarchy.Proper(next.Concept) {
		m.Negated, m.Stance = false, ""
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
		// In 14日はだめなので20日で the topic has its verdict at once, wherever its arc goes.
		if next := at + 1; head > next && p.phrases[at].topical && p.phrases[next].predicate && !p.phrases[next].adnominal && p.tree[next].whole.core == none && (p.has(next, givesReason) || p.has(next, negates) || p.has(next, dislikes)) {
			head = next
		}
		if head < 0 || !p.reaches(index, at, head, chain) {
			break
		}
		chain, at = p.appendVerdict(chain, at, head), head
	}
	if clause := p.reasonAbove(w.phrase); clause >= at {
		head := p.tree[clause].head
		chain = p.appendVerdict(chain[:0], clause, head)
		for at = head; p.tree[at].head == at+1 && p.tree[at+1].whole.own == none && len(chain) < highest; at++ {
			chain = appendOperators(chain, p.signsOf(at+1))
		}
	}
	return chain, at
}

// reasonAbove returns the reason clause that a topic stands in, if a bare verdict follows it, or else -1.
// A topic outlasts its clause: 夕食は外で食べるので、不要です.
func (p *parse) reasonAbove(topic int) int {
	for at, steps := p.tree[topic].head, 0; at >= 0 && steps < 3 && p.phrases[topic].topical; at, steps = p.tree[at].head, steps+1 {
		if p.has(at, givesReason) {
			if head := p.tree[at].head; head >= 0 && p.onlyLightBetween(at, head+1) {
				return at
			}
			break
		}
	}
	return -1
}

func (p *parse) has(phrase int, op operator) bool {
	return slices.ContainsFunc(p.signsOf(phrase), func(s sign) bool { return s.operator == op })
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
	case whole.own != none && p.nodes[whole.own].Concept == p.kinds.say && p.has(head, ratherThan):
		return true
	case from.adnominal && (from.predicate || whole.own == none || p.nodes[whole.own].category != qualityWord):
		// 京都の旅館は嫌 refuses the inn, not Kyoto.
		return whole.own == none || !fixed && to.nominal && !(at == w.phrase && p.hierarchy.PartOf(p.nodes[whole.own].Concept, p.nodes[p.chosen[index]].Concept))
	case p.overshadowed(at, head):
		return false
	case from.predicate && !p.actsAsNoun(p.tree[at].whole), at == w.phrase && slices.Contains(chain, negates):
		// 〜じゃなくて goes on to what is wanted instead; 〜なくていい to a verdict on the lack.
		return whole.own == none && !(from.comma && slices.Contains(chain, negates) && !slices.Contains(chain, concedes))
	case whole.own == none, p.nodes[whole.own].Concept == p.nodes[p.chosen[index]].Concept && !fixed:
		return true
	case p.isA(whole.own, p.kinds.near):
		return !from.topical
	case p.nodes[whole.own].category == attributeWord:
		return from.particle == "が"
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
		if p.phrases[at].predicate || p.phrases[at].comma && !p.phrases[at].topical || ph.marksArgument() || p.has(i, limits) || p.has(at, negates) {
			return true
		}
	}
	return false
}

package analyzer

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/semrep"
)

// drafts returns the turn's sentences, each with its bullet set apart.
func (p *parse) drafts() (list []draft) {
	normal := p.normal.Normal
	if p.input.OneSentence {
		if trimmed := strings.TrimSpace(normal); trimmed != "" {
			start := strings.Index(normal, trimmed)
			list = append(list, draft{start: start, words: start, end: start + len(trimmed)})
		}
		return list
	}
	for _, bounds := range morph.Sentences(normal) {
		for start := bounds[0]; start < bounds[1]; {
			d := draft{start: start, words: start, end: bounds[1]}
			start = d.end
			if !p.off.off(Lists) {
				d.words += p.bulletLength(d.start, d.end)
				// A list typed on one line has a space or a colon before each bullet, but none after it as 和室 ・ 洋室 has.
				rest := normal[d.words:d.end]
				for at := 1; at < len(rest); at++ {
					if (rest[at-1] == ' ' || rest[at-1] == ':') && strings.HasPrefix(rest[at:], "・") && p.bulletLength(d.words+at, d.end) == len("・") {
						d.end, start = d.words+len(strings.TrimRight(rest[:at], " ")), d.words+at
						break
					}
				}
			}
			list = append(list, d)
		}
	}
	return list
}

// bulletLength returns the bytes that mark the start of a sentence as a list item: ・, -, 1., (2) or ③.
func (p *parse) bulletLength(start, end int) int {
	text := p.normal.Normal[start:end]
	first, size := utf8.DecodeRuneInString(text)
	number := strings.TrimPrefix(text, "(")
	rest := strings.TrimLeft(number, "0123456789")
	switch digits := len(number) - len(rest); {
	case strings.ContainsRune("・•●○◯■□◆◇*-", first):
		rest = text[size:]
	case digits == 0 || digits > 2:
		return 0
	case hasAnyPrefix(rest, ".", ")"):
		rest = rest[1:]
	case first == '(' || !p.isCircled(start):
		return 0
	default:
		return len(text) - len(afterBullet(text[1:], text))
	}
	// Not 1.5万円, -5度 or an ellipsis.
	if next, _ := utf8.DecodeRuneInString(rest); next == first || '0' <= next && next <= '9' && (first == '-' || strings.HasSuffix(text[:len(text)-len(rest)], ".")) {
		return 0
	}
	return len(text) - len(afterBullet(rest, text))
}

// afterBullet returns what follows a bullet, or the whole text if nothing does.
func afterBullet(rest, whole string) string {
	if rest = strings.TrimSpace(rest); rest == "" {
		return whole
	}
	return rest
}

// isCircled reports whether a digit was given as ① to ⑨, which normalisation makes plain.
func (p *parse) isCircled(at int) bool {
	if !strings.Contains(p.input.Text, "①") && !strings.Contains(p.input.Text, "②") && !strings.Contains(p.input.Text, "③") {
		return false
	}
	r := []rune(p.input.Text)[p.normal.Span(at, at+1)[0]]
	return '①' <= r && r <= '⑨'
}

// pointsAhead reports whether a phrase stands for a list to come: 以下の, 下記で, 次の.
func (p *parse) pointsAhead(phrase int) bool {
	ph := &p.phrases[phrase]
	switch ph.tokens[0].Surface {
	case "以下":
		return phrase == 0 || p.phrases[phrase-1].particle != "" || p.phrases[phrase-1].comma || p.phrases[phrase-1].predicate
	case "下記":
		return true
	case "次", "つぎ":
		return ph.adnominal
	}
	return false
}

// announce gives a sentence that points ahead to a list the attitude that its items will take.
func (p *parse) announce(s *discourse.Sentence) {
	for i := range p.phrases {
		if !p.pointsAhead(i) && !(i == len(p.phrases)-1 && strings.HasSuffix(p.text, ":")) {
			continue
		}
		stand := discourse.Mention{Phrase: i}
		if head := p.tree[i].head; head >= 0 && p.phrases[i].adnominal {
			stand.Phrase = head
		}
		var chain []operator
		for _, sign := range p.signs {
			if chain = append(chain, sign.operator); (sign.operator == givesReason || sign.operator == contrasts) && sign.at < p.phrases[i].start() {
				chain = chain[:0]
			}
		}
		stand.Particle = p.phrases[stand.Phrase].particle
		p.applyOperators(&stand, chain)
		s.Announces = &discourse.Announcement{Attitude: stand.Attitude, Phrase: stand.Phrase}
		return
	}
}

// findLeadIn returns the sentence whose list the present one is an item of, or nil. In chat each
// line is a turn, so the other speaker may have come between.
func (p *parse) findLeadIn() *discourse.Sentence {
	bulleted := p.draft.words > p.draft.start || p.input.OneSentence && p.bulletLength(p.draft.start, p.draft.end) > 0
	recent := p.memory.Recent()
	i := slices.IndexFunc(recent, func(s *discourse.Sentence) bool { return s.Guest == p.input.Guest })
	if i < 0 || p.off.off(Lists) {
		return nil
	}
	lead, sameTurn := recent[i], recent[i].Turn == p.input.Number
	if lead.Item && lead.LeadIn == nil {
		return nil
	}
	if lead.LeadIn != nil {
		lead = lead.LeadIn
	}
	// With no bullet, only a bare noun on a line of its own is an item.
	bare := sameTurn && !p.phrases[len(p.phrases)-1].predicate && strings.HasSuffix(strings.TrimRight(p.normal.Normal[:p.draft.start], " "), "\n")
	if lead.Announces != nil && (bulleted || bare) || bulleted && (sameTurn || p.input.OneSentence || recent[i].Item) {
		return lead
	}
	return nil
}

// takeMood gives an item's words the attitude of its lead-in, wherever they show none of their own.
func (p *parse) takeMood(s *discourse.Sentence) {
	s.LeadIn, s.Item = p.leadIn, p.leadIn != nil || p.draft.words > p.draft.start
	lead := p.leadIn
	if lead == nil || s.Asks {
		return
	}
	mood, evidence := discourse.Attitude{Wished: lead.Act == discourse.Request && !lead.Asks}, Evidence{}
	if lead.Announces != nil {
		mood = lead.Announces.Attitude
	}
	if lead.Asks && !mood.Wished {
		mood.Mood = semrep.Question
	}
	for i := range s.Mentions {
		m := &s.Mentions[i]
		if m.Role != discourse.Content || m.Wished {
			continue
		}
		if m.Wished = mood.Wished; m.Mood == "" {
			m.Mood = mood.Mood
		}
		if !m.Negated && m.Stance == "" && p.traits[m.Concept].category != attributeWord {
			m.Negated, m.Stance = mood.Negated, mood.Stance
		}
	}
	if len(lead.Mentions) > 0 {
		evidence = Evidence{Sentence: lead, Mentions: [2]int{len(lead.Mentions) - 1, discourse.Nowhere}}
	}
	p.note(Lists, p.sentenceSpan(), evidence, "an item of a list, in the mood of its lead-in")
}

// takeAct makes an item do what its lead-in does. Under a wish, an item that names something to be had is a request.
func (p *parse) takeAct(s *discourse.Sentence) {
	lead := p.leadIn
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
		if m := &s.Mentions[i]; m.Role == discourse.Content && p.pack.Frame(m.Attribute).Class != "" && !m.Value.Asked {
			m.Requested = true
			return
		}
	}
}

// completeLeadIn lets the items speak for the noun that only stood for them: 設備 in 以下の設備は不要です.
func completeLeadIn(lead *discourse.Sentence) {
	a := lead.Announces
	if a == nil {
		return
	}
	for i := range lead.Mentions {
		if m := &lead.Mentions[i]; m.Phrase == a.Phrase && m.From == nil {
			m.Requested = false
		}
	}
	if lead.Guest && (a.Wished || a.Negated) {
		lead.Act = discourse.Request
	}
}

package reference

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// verdict is what a reply says of the thing offered. はい and いいえ judge the question as it was put,
// negative and all, whereas なしで and 付けて speak of the thing itself.
type verdict uint8

const (
	silent verdict = iota
	agrees
	denies
	has
	hopes
	lacks
	indifferent
)

// attitude returns the guest's attitude to a value, given the one that it had in the question.
func (v verdict) attitude(asked discourse.Attitude) discourse.Attitude {
	a := discourse.Attitude{Wished: true}
	switch v {
	case agrees:
		a.Negated, a.Focus = asked.Negated, asked.Focus
	case denies:
		a.Negated = !asked.Negated
	case hopes:
		a.Stance = semrep.NiceToHave
	case lacks:
		a.Negated = true
	case indifferent:
		a.Stance = semrep.NoPreference
	}
	if a.Negated {
		a.Stance = semrep.NotNeeded
	}
	return a
}

// opening returns the first words of the turn, up to one with content.
func (c *carrier) opening() []discourse.Mention {
	mentions := c.turn.Sentences[0].Mentions
	if at := slices.IndexFunc(mentions, func(m discourse.Mention) bool { return m.Role == discourse.Content }); at >= 0 {
		return mentions[:at]
	}
	return mentions
}

func (c *carrier) assents() bool {
	return slices.ContainsFunc(c.opening(), func(m discourse.Mention) bool { return m.Concept == c.Kinds.Assent })
}

func (c *carrier) dissents() bool {
	return slices.ContainsFunc(c.opening(), func(m discourse.Mention) bool { return m.Concept == c.Kinds.Dissent })
}

// verdict reads the reply by its light words if it has no others, then by its はい or いいえ,
// and only then by the learned answer, which knows indirect replies but also errs.
func (c *carrier) verdict() verdict {
	// そのままで keeps what stood before the question.
	if slices.Contains(c.reply.Lemmas, "そのまま") && !c.confirms && !c.assents() {
		return silent
	}
	for _, s := range c.turn.Sentences[:min(len(c.turn.Sentences), 2)] {
		if slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool { return m.Role == discourse.Content }) {
			break
		}
		if v := c.elliptical(s); v != silent {
			c.reply = s
			return v
		}
	}
	first := c.options[0].Mentions[c.options[0].values[0]]
	if rest := afterReason(c.reply); rest != nil && !c.definite(&first) && !c.assents() && !c.dissents() {
		if v := c.elliptical(rest); v == lacks || v == agrees || v == has {
			return v
		}
	}
	// Words of planning with nothing planned put the answer off: 考えます, まだ決めていません.
	hesitant := c.said(func(m *discourse.Mention) bool { return c.MentionIs(m, "undecided") }) ||
		len(c.opening()) == len(c.reply.Mentions) && slices.ContainsFunc(c.opening(), func(m discourse.Mention) bool { return c.Traits[m.Concept].Operator == sign.Wants })
	elsewhere := slices.ContainsFunc(c.reply.Mentions, func(m discourse.Mention) bool {
		return c.MentionIs(&m, "outside") && !m.Negated && m.Particle != "の" && m.Particle != "が" && m.Particle != "を"
	})
	switch {
	case elsewhere && !c.definite(&first) && !c.assents():
		return lacks // 外で済ませます
	case c.reply.Asks && len(c.reply.Mentions) == 1: // はい?
		return silent
	case c.dissents():
		return denies
	case c.assents():
		return agrees
	case c.turn.Sentences[0].Asks || hesitant:
		return silent
	case !c.uniform() && !c.choice && c.said(isFigure) && c.corrected():
		return denies // 3名様で2泊ですね。泊数は1泊です。
	case c.turn.Answer == discourse.Agreed, c.confirms && c.adds():
		return agrees
	case c.turn.Answer == discourse.Declined && (!c.definite(&first) && !c.namesKind(&first) || c.reply.Act == discourse.No || !c.uniform()):
		return denies
	}
	return silent
}

// adds reports whether a reply only adds to what was read back, and so lets it stand: あと子供が1人います.
func (c *carrier) adds() bool {
	return c.turn.Answer != discourse.Declined && slices.ContainsFunc(c.reply.Mentions, func(m discourse.Mention) bool {
		return m.Focus == semrep.Also && !m.Negated || m.Role == discourse.Marker && m.Surface == "あと"
	})
}

// afterReason returns the bare verdict that follows a reason, as a sentence of its own, or nil: 朝が早いので、いりません.
func afterReason(s *discourse.Sentence) *discourse.Sentence {
	cut, lastReason := -1, -1
	for i, lemma := range s.Lemmas {
		if lemma == "ので" || lemma == "んで" || lemma == "から" || lemma == "ため" {
			cut = i
		}
	}
	for i := range s.Mentions {
		if m := &s.Mentions[i]; m.Role == discourse.Content {
			if !m.Reason {
				return nil
			}
			lastReason = i
		}
	}
	if cut < 0 || lastReason < 0 {
		return nil
	}
	rest := *s
	rest.Lemmas, rest.Mentions = s.Lemmas[cut+1:], nil
	for _, m := range s.Mentions[lastReason+1:] {
		if slices.Contains(rest.Lemmas, m.Value.Text) || slices.Contains(rest.Lemmas, m.Surface) {
			rest.Mentions = append(rest.Mentions, m)
		}
	}
	return &rest
}

// Waives reports whether a turn does without something that it leaves unsaid: やっぱりいりません.
func Waives(d *domain.Domain, turn *discourse.Turn) bool {
	c := carrier{Domain: d, turn: turn}
	return len(turn.Sentences) == 1 && len(c.opening()) == len(turn.Sentences[0].Mentions) && c.elliptical(turn.Sentences[0]) == lacks
}

// elliptical reads a sentence of light words, whose subject is the thing asked about: なくてもいいです.
func (c *carrier) elliptical(s *discourse.Sentence) verdict {
	var uses [256]bool
	pronoun, negatives := slices.Contains(s.Lemmas, "それで"), 0
	for i := range s.Mentions {
		m := &s.Mentions[i]
		if m.Stance == semrep.NoPreference {
			return indifferent
		}
		uses[c.Traits[m.Concept].Operator] = true
		pronoun = pronoun || c.MentionIs(m, "pronoun") && m.Particle != "は"
	}
	for i, lemma := range s.Lemmas {
		if lemma == "ない" || lemma == "無い" || lemma == "ず" || lemma == "ん" && i > 0 && s.Lemmas[i-1] == "ます" {
			negatives++
		}
	}
	if negatives == 0 && len(s.Mentions) == 1 && uses[sign.Needs] && s.Mentions[0].Negated { // いらん
		negatives++
	}
	lacking := slices.IndexFunc(s.Mentions, func(m discourse.Mention) bool { return c.Traits[m.Concept].Operator == sign.Negates })
	switch {
	case s.Asks && !uses[sign.Wants]:
		return silent
	case uses[sign.Cares] && negatives > 0, lacking > 0 && c.Traits[s.Mentions[lacking-1].Concept].Operator == sign.Exists && s.Mentions[lacking-1].Phrase != s.Mentions[lacking].Phrase:
		return indifferent
	case uses[sign.Exists] && uses[sign.Likes] && (negatives == 0 || uses[sign.Needs] || uses[sign.Insists]):
		return hopes
	case uses[sign.Minds] && negatives == 1 && (lacking < 0 || lacking > 0 && c.Traits[s.Mentions[lacking-1].Concept].Operator == sign.Minds):
		if c.dissents() {
			return silent
		}
		return agrees
	case uses[sign.Dislikes] && negatives == 0:
		return denies
	case uses[sign.Needs] && negatives > 0, lacking >= 0 && !uses[sign.Dislikes] && !uses[sign.Insists], (uses[sign.Exists] || uses[sign.Does]) && negatives > 0 && !uses[sign.Dislikes] && !uses[sign.Insists] && !uses[sign.Wants] && !uses[sign.Tells]:
		return lacks
	case uses[sign.Declines] || uses[sign.Accepts]:
		switch {
		case (c.confirms || pronoun) && !c.dissents():
			return agrees
		case c.assents() && !uses[sign.Declines]:
			return agrees
		case c.confirms:
			return denies
		}
		return lacks
	case negatives == 0 && (uses[sign.Exists] || uses[sign.Needs] || uses[sign.Insists]), lacking >= 0 && uses[sign.Dislikes]:
		return has
	case negatives > 0 || c.dissents():
	case pronoun && !uses[sign.Tells], uses[sign.Wants] && slices.ContainsFunc(s.Lemmas, isPlea):
		return agrees
	}
	return silent
}

// isPlea tells the verbs that ask the other to go ahead from others of wanting, such as 考える.
func isPlea(lemma string) bool {
	return lemma == "お願い" || lemma == "願う" || lemma == "頼む" || lemma == "おねがい"
}

// mostReplySentences bounds how far into a turn its answer is sought.
const mostReplySentences = 3

// pick returns the options that the reply points at: 前者, 2番目, 両方, 安い方.
func (c *carrier) pick() ([]option, verdict) {
	if len(c.options) < 2 {
		return nil, silent
	}
	for _, s := range c.turn.Sentences[:min(len(c.turn.Sentences), mostReplySentences)] {
		for i := range s.Mentions {
			m := &s.Mentions[i]
			picked := c.pointedAt(s, i)
			if picked == nil || m.Mood == semrep.Question && !m.Wished || m.Negated && len(picked) == 1 && len(s.Mentions) > i+2 {
				continue
			}
			c.reply, c.pointed, c.choice = s, true, true
			if len(picked) == 1 {
				c.focus = m.Focus
			}
			switch {
			case m.Stance == semrep.NoPreference:
				return picked, indifferent
			case m.Negated:
				return picked, lacks
			}
			return picked, agrees
		}
	}
	return nil, silent
}

func (c *carrier) pointedAt(s *discourse.Sentence, index int) []option {
	m, last := &s.Mentions[index], len(c.options)-1
	// 安い方, 最初の, 後の方: a word picks an option when it describes a noun that stands for nothing itself.
	describes := index+1 == len(s.Mentions) || s.Mentions[index+1].Role == discourse.Light
	switch q := m.Value.Quantity; {
	case m.Concept == c.Kinds.Both, m.Concept == c.Kinds.Which && !m.Value.Asked && m.Particle != "か" && !slices.Contains(s.Lemmas, "いう"):
		return c.options
	case m.Concept == c.Kinds.Former, describes && (c.MentionIs(m, "beginning") || c.MentionIs(m, "before")):
		return c.options[:1]
	case m.Concept == c.Kinds.Latter, describes && (c.MentionIs(m, "ending") || c.MentionIs(m, "after")):
		return c.options[last:]
	case q != nil && (q.Ordinal && (q.Unit == values.Number || q.Unit == values.Piece) || q.Unit == values.Number):
		if n := int(q.Amount); n >= 1 && n <= len(c.options) {
			return c.options[n-1 : n]
		}
	case describes && c.MentionIs(m, "price_value"):
		return c.extreme(c.MentionIs(m, "cheap"), func(m *discourse.Mention) (float64, bool) {
			if q := m.Value.Quantity; q != nil && q.Unit == values.Yen {
				return q.Amount, true
			}
			return 0, false
		})
	case describes && (c.MentionIs(m, "long") || c.MentionIs(m, "short")):
		return c.extreme(c.MentionIs(m, "short"), func(m *discourse.Mention) (float64, bool) {
			if m.Value.Quantity == nil || !c.MentionIs(m, "length_of_time") {
				return 0, false
			}
			return m.Value.Quantity.Amount, true
		})
	case describes && c.MentionIs(m, "timing_value"):
		return c.extreme(c.MentionIs(m, "early"), func(m *discourse.Mention) (float64, bool) {
			if d := m.Value.Date; d != nil {
				day, ok := d.Time()
				return float64(day.Unix()), ok
			}
			if clock := m.Value.Clock; clock != nil {
				return float64(clock.Hour*60 + clock.Minute), true
			}
			return 0, false
		})
	}
	return nil
}

// extreme returns the option with the least or greatest measure, if at least two have one.
func (c *carrier) extreme(least bool, measure func(*discourse.Mention) (float64, bool)) []option {
	type measured struct {
		option
		size float64
	}
	var all []measured
	for _, o := range c.options {
		for _, i := range o.values {
			if size, ok := measure(&o.Mentions[i]); ok {
				all = append(all, measured{o, size})
			}
		}
	}
	bySize := func(a, b measured) int { return cmp.Compare(a.size, b.size) }
	switch {
	case len(all) < 2:
		return nil
	case least:
		return []option{slices.MinFunc(all, bySize).option}
	}
	return []option{slices.MaxFunc(all, bySize).option}
}

package reference

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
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
	first := &c.options[0].Mentions[c.options[0].values[0]]
	if v := c.shortVerdict(first); v != silent {
		return v
	}
	switch {
	case !c.definite(first) && !c.assents() && slices.ContainsFunc(c.reply.Mentions, c.goesElsewhere):
		return lacks
	case c.reply.Asks && len(c.reply.Mentions) == 1: // はい?
		return silent
	case c.dissents():
		return denies
	case c.assents():
		return agrees
	case c.turn.Sentences[0].Asks || c.hesitates():
		return silent
	}
	return c.impliedVerdict(first)
}

// shortVerdict reads light words that open the turn, or that follow a reason. First is the first value offered.
func (c *carrier) shortVerdict(first *discourse.Mention) verdict {
	for _, s := range c.turn.Sentences[:min(len(c.turn.Sentences), 2)] {
		if slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool { return m.Role == discourse.Content }) {
			break
		}
		if v := c.elliptical(s); v != silent {
			c.reply = s
			return v
		}
	}
	if rest := afterReason(c.reply); rest != nil && !c.definite(first) && !c.assents() && !c.dissents() {
		if v := c.elliptical(rest); v == lacks || v == agrees || v == has {
			return v
		}
	}
	return silent
}

// impliedVerdict reads a reply that says neither yes nor no.
func (c *carrier) impliedVerdict(first *discourse.Mention) verdict {
	switch {
	case !c.uniform() && !c.choice && c.said(isFigure) && c.corrected():
		return denies // 3名様で2泊ですね。泊数は1泊です。
	case c.turn.Answer == discourse.Agreed, c.confirms && c.adds():
		return agrees
	case c.turn.Answer == discourse.Declined && (!c.definite(first) && !c.namesKind(first) || c.reply.Act == discourse.No || !c.uniform()):
		return denies
	}
	return silent
}

// goesElsewhere reports whether a word says that the guest will get the thing outside: 外で済ませます.
func (c *carrier) goesElsewhere(m discourse.Mention) bool {
	return c.MentionIs(&m, "outside") && !m.Negated && m.Particle != "の" && m.Particle != "が" && m.Particle != "を"
}

// hesitates reports whether words of planning with nothing planned put the answer off: 考えます, まだ決めていません.
func (c *carrier) hesitates() bool {
	return c.said(func(m *discourse.Mention) bool { return c.MentionIs(m, "undecided") }) ||
		len(c.opening()) == len(c.reply.Mentions) && slices.ContainsFunc(c.opening(), func(m discourse.Mention) bool { return c.Traits[m.Concept].Operator == sign.Wants })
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
		if slices.ContainsFunc(rest.Lemmas, func(lemma string) bool { return lemma == m.Value.Text || inflectsTo(lemma, m.Surface) }) {
			rest.Mentions = append(rest.Mentions, m)
		}
	}
	return &rest
}

// inflectsTo reports whether a surface is a lemma, or differs only in the last kana. The lexicon's lemma may be another spelling: 要る for いり.
func inflectsTo(lemma, surface string) bool {
	_, size := utf8.DecodeLastRuneInString(lemma)
	return lemma == surface || size < len(lemma) && len(surface) == len(lemma) && strings.HasPrefix(surface, lemma[:len(lemma)-size])
}

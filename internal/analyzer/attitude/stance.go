package attitude

import (
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// chain is the operators that bear on a word, innermost first.
type chain []sign.Op

// at returns the operator at a place, or None beyond either end.
func (c chain) at(i int) sign.Op {
	if i < 0 || i >= len(c) {
		return sign.None
	}
	return c[i]
}

// onlyAsks reports whether the negative at a place only makes a question polite: ありませんか. After 必要 it denies all the same.
func (c chain) onlyAsks(i int) bool {
	return (c.at(i+1) == sign.Questions || c.at(i+1) == sign.Wonders) && c.at(i-1) != sign.Needs
}

// denied reports whether a negative goes with the operator at a place: 構わない, 必要はありません.
func (c chain) denied(i int) bool {
	return c.at(i+1) == sign.Negates && !c.onlyAsks(i+1) || c.at(i+1) == sign.Exists && c.at(i+2) == sign.Negates
}

// experience returns the rest of the chain from たことがある or たことがない, or nil.
func (c chain) experience() chain {
	past := slices.Index(c, sign.WasSo)
	if past >= 0 && c.at(past+1) == sign.Formal && (c.at(past+2) == sign.Exists || c.at(past+2) == sign.Negates) {
		return c[past:]
	}
	return nil
}

// applyOperators reads a chain of operators from the inside out.
func (r *reading) applyOperators(m *discourse.Mention, ops chain) {
	// What one does not know (わかりません) one does not refuse.
	if told := slices.Index(ops, sign.Tells); told >= 0 {
		ops = ops[:told]
	}
	// 行ったことがない tells of experience, and refuses nothing.
	if told := ops.experience(); told != nil {
		if !slices.Contains(told, sign.Negates) {
			m.Mood = semrep.Past
		}
		return
	}
	s := stance{Mention: m, chain: ops, phrase: r.Phrases[m.Phrase].Phrase, asks: r.Meaning.Asks}
	for i := range ops {
		s.apply(i)
	}
	if s.supposed && !m.Wished && m.Stance == "" {
		m.Mood = semrep.Condition // 海が見えないなら refuses nothing.
	} else if m.Negated && m.Stance != semrep.NotNeeded {
		m.Stance = semrep.Refused
	}
	if m.Negated && r.Traits[m.Concept].Category == domain.AttributeWord {
		m.Negated, m.Stance = false, semrep.NoPreference
	}
}

// stance is a mention part of the way along its chain.
type stance struct {
	*discourse.Mention
	chain  chain
	phrase *phrases.Phrase
	asks   bool
	// spent counts the negatives to come that belong to an operator already read: しか〜ない, 構わない.
	spent              int
	conceded, supposed bool
}

func (s *stance) apply(i int) {
	switch s.chain[i] {
	case sign.Negates:
		s.negate(i)
	case sign.RatherThan:
		s.passOver()
	case sign.Obliges:
		s.Negated, s.Stance = !s.Negated, semrep.Must
	case sign.LimitsWithNegative:
		s.Focus, s.spent = semrep.Only, s.spent+1
	case sign.Limits:
		s.Focus = semrep.Only
	case sign.Concedes:
		s.conceded = true
	case sign.Supposes:
		s.supposed = true
	case sign.Minds, sign.Cares:
		s.shrug(i)
	case sign.Needs, sign.Insists:
		s.require(i)
	case sign.Dislikes:
		s.supposed = false // 卵が出ると困る is a verdict on what is supposed.
		s.dislike(i)
	case sign.Declines, sign.Accepts:
		s.accept(i)
	case sign.Likes, sign.Wants:
		s.wish(i)
	}
}

func (s *stance) negate(i int) {
	if s.spent > 0 {
		s.spent--
	} else if !s.chain.onlyAsks(i) {
		s.Negated = !s.Negated
	}
}

// passOver reads 和室より洋室. But 東京より暖かいですか compares, and 10時より starts.
func (s *stance) passOver() {
	if s.Value.Quantity == nil && s.Value.Date == nil && s.Value.Clock == nil && !s.asks {
		s.Negated = !s.Negated
	}
}

// shrug reads 構いません and こだわりません.
func (s *stance) shrug(i int) {
	if !s.chain.denied(i) {
		return
	}
	s.spent++
	if s.soften(); s.chain[i] == sign.Cares {
		s.Negated, s.Stance = false, semrep.NoPreference
	}
}

// require reads 必要です, 必要ありません and 必須です.
func (s *stance) require(i int) {
	if s.Wished = true; s.chain.denied(i) && s.spent == 0 {
		s.Stance = semrep.NotNeeded
	} else if s.chain[i] == sign.Insists || !slices.Contains(s.chain, sign.Questions) {
		s.Stance = semrep.Must
	}
}

// dislike reads 苦手です, and ないと困ります, which insists.
func (s *stance) dislike(i int) {
	if s.Negated = !s.Negated; !s.Negated && !s.chain.denied(i) {
		s.Stance = semrep.Must
	}
}

// accept reads 結構 and 大丈夫, which decline when bare after は, but accept after で.
func (s *stance) accept(i int) {
	bareTopic := i == 0 && s.phrase.Topical && !slices.Contains(s.chain, sign.Questions)
	if bareTopic || s.chain[i] == sign.Declines && s.Particle != "で" && !s.conceded {
		s.Negated = true
	}
	s.Wished = true
	s.soften()
}

// wish reads たい and いい. でもいい and なくていい only accept, and あればいい only hopes.
func (s *stance) wish(i int) {
	s.Wished = true
	switch {
	case s.Stance != "":
	case s.chain[i] == sign.Likes && (s.conceded || s.Negated && s.chain.at(i-1) == sign.Negates && !s.phrase.Adnominal):
		s.soften()
	case s.supposed && !s.Negated:
		s.Stance = semrep.NiceToHave
	}
	s.supposed = false
}

func (s *stance) soften() {
	if s.Stance = semrep.Acceptable; s.Negated {
		s.Stance = semrep.NotNeeded
	}
}

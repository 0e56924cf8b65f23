package intent

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/semrep"
)

func (r *reader) staff(sentences []sentence) Staff {
	switch {
	case r.Unanswered && r.says("pass_on") && !slices.ContainsFunc(sentences, func(s sentence) bool { return len(s.matter) > 1 }):
		return PassOn
	case r.CanPassOn && r.only("consent") && !r.any(negated) && !r.says("reserve", "change", "cancel", "never_mind"):
		return PassOn
	case slices.ContainsFunc(sentences, sentence.wantsPerson):
		return Person
	}
	return 0
}

// wantsPerson reports 人と話したい, オペレーターお願いします or 折り返し電話ください, but not スタッフは英語を話せますか.
func (s sentence) wantsPerson() bool {
	someone := func(p semrep.Pair) bool {
		return !p.Negated && (s.valueIs(p, "staff") || s.affirms("talk") && slices.Contains(s.Cues["anyone"], p.Value.Concept))
	}
	byPhone := s.affirms("talk") && s.affirms("call")
	return (s.any(someone) || byPhone || s.affirms("call_back")) && !s.denies("talk") &&
		!slices.ContainsFunc(s.matter, func(p semrep.Pair) bool {
			return !s.valueIs(p, "staff") && !s.valueIs(p, "talk") && !s.valueIs(p, "call_back")
		})
}

// contact finds a mail address or a phone number, where one was asked for.
func (r *reader) contact() Contact {
	switch {
	case r.Pending != move.AskContact:
	case strings.ContainsAny(r.in.Words, "@＠"):
		return ByMail
	case r.in.Guest.Phone != "" || r.in.Guest.Digits != "":
		return ByPhone
	}
	return 0
}

package agent

import (
	"slices"

	"github.com/okami-dialog/okami/semrep"
)

// underWay reports whether a booking or a change has been begun and not stored.
func (s *step) underWay() bool {
	if s.Held != nil {
		return s.ReadBack != nil || s.pending != ""
	}
	return s.Errand != "" || !s.Paused && (s.before.slots != slots{} || s.Chosen != nil || s.pending != "")
}

// steer handles a turn that is about the conversation itself, and reports whether that was all of it.
func (s *step) steer() bool {
	h := s.heard
	idle := !s.understood && !h.asks
	switch {
	case h.says("restart") && s.Held == nil:
		s.beginTask(s.thisTurn(), nil)
		s.say("start_over")
	case s.underWay() && s.needs.slots == s.before.slots && s.quits():
		if s.Held != nil {
			s.keepHeld()
			return true
		}
		if s.Errand != "" {
			s.say("errand_dropped")
		} else {
			s.say("given_up")
		}
		s.Paused, s.ReadBack, s.Errand, s.Searched, s.understood = true, nil, "", "", true
		return true
	case s.pending != "" && s.hesitates():
		s.say("take_your_time")
		s.Question, s.Waiting, s.understood = s.pending, true, true
		return true
	case !s.understood && s.pending != "" && h.says("pardon") && h.only("pardon", "greet", "retell"):
		// Forgetting what was shown has it shown again.
		s.understood, s.heard = true, heard{terms: s.terms}
		if s.ReadBack = nil; awaited[s.pending] == AsksChoice && len(s.offered()) > 0 {
			s.present(s.offered())
			return true
		}
	case idle && s.pending != "" && (h.says("resume") && h.only("resume", "greet", "thank", "assent") || awaited[s.pending] != AsksConfirm && len(h.pairs) > 0 && h.only("assent", "thank")):
		s.understood = true
	case idle && h.says("leave"):
		if s.Held == nil && s.underWay() {
			s.say("not_booked")
		}
		s.say("goodbye")
		s.Paused, s.ReadBack, s.Searched, s.understood = s.Held == nil, nil, "", true
		return true
	case idle && s.pending == "" && s.thisTurn() > 0 && h.says("thank") && h.only("thank", "greet", "assent", "leave"):
		s.say("welcome")
		s.understood = true
		return true
	case idle && s.pending == "" && s.thisTurn() > 0 && s.Held == nil && len(h.pairs) > 0 && h.only("assent", "dissent"):
		s.say("anything_else")
		return true
	case s.thisTurn() == 0 && h.says("greet"):
		s.say("hello")
		s.understood = true
	}
	return false
}

// hesitates reports whether the guest asks for time, and for nothing else: 少し考えます, 妻に相談します, どうしようかな.
func (s *step) hesitates() bool {
	h := s.heard
	if s.needs.slots != s.before.slots || s.newGuest || slices.ContainsFunc(s.needs.since(s.before), func(w wish) bool { return !w.background }) {
		return false
	}
	if h.only("musing") && len(h.pairs) > 1 && h.any(func(p semrep.Pair) bool { return p.Value.Asked }) {
		return true
	}
	// To a question for a fact, まだ決めてません calls for a proposal.
	undecided := h.indifferent() && awaited[s.pending] != AsksConfirm && awaited[s.pending] != AsksChoice
	putsOff := h.says("wait") || h.says("later") && h.says("get_in_touch")
	return putsOff && !h.asks && !undecided && h.only("wait", "later", "get_in_touch", "confidant", "pardon", "thank", "greet", "doubt", "reserve", "assent", "dissent")
}

// quits reports whether the guest gives up what is under way.
func (s *step) quits() bool {
	h := s.heard
	if len(s.needs.since(s.before)) > 0 || h.says("other") || h.about("phone") || s.Last != nil && s.Held == nil && h.recallsBooking() || len(s.pointedAt()) > 0 {
		return false
	}
	neverMind := h.says("stop") || h.says("second_thought") && h.only("second_thought", "never_mind") && h.answer != "yes"
	return h.says("quit") || neverMind && !h.asks && s.pending != askPhone && s.pending != askChildren && s.pending != askCancel || h.says("restart") || h.denies("reserve") && !h.says("wait") ||
		s.Held == nil && s.Errand == "" && s.before.slots != slots{} && h.says("cancel") && !h.wonders("cancel") && h.number() == ""
}

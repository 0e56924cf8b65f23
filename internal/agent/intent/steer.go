package intent

import (
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/semrep"
)

func (r *reader) steer() Steer {
	// Turning down one thing gives up nothing else: 2番はやめて, 電話はなしで.
	partial := r.says("other") || r.in.Told.Mentioned.Has(Phone) || r.in.Choice.points() || len(r.in.Choice.Rejected) > 0 || r.in.Retracts || r.in.Recalls && r.Held == nil
	switch {
	case r.says("restart"):
		return Restart
	case !partial && r.quits():
		return Quit
	case !partial && r.callsOff():
		return CallOff
	case r.Pending == "" && r.only("assent", "dissent") && r.Turn > 0:
		return Nod
	case r.Pending == "":
		return 0
	case r.hesitates():
		return Wait
	case r.just("pardon", "greet", "retell"):
		return Repeat
	case r.just("resume", "greet", "thank", "assent"), r.Pending.Awaits() != move.Confirm && r.only("assent", "thank"):
		return Resume
	}
	return 0
}

func (r *reader) quits() bool {
	neverMind := r.says("stop") && len(r.in.Remarks) == 0 || r.just("second_thought", "never_mind") && r.learned != "yes"
	// To these, なしで and やめます are answers.
	answers := r.Pending == move.AskPhone || r.Pending == move.AskChildren || r.Pending == move.AskCancel || r.Pending == move.AskAllergy
	return r.says("quit") || neverMind && !r.in.Asks && !answers || r.denies("reserve") && !r.says("wait")
}

// callsOff leaves out キャンセルしたらどうなりますか.
func (r *reader) callsOff() bool {
	return r.says("cancel") && r.in.Number == "" && !r.any(r.requests) &&
		!r.any(func(p semrep.Pair) bool { return (inQuestion(p) || supposed(p)) && r.mentions(p, r.Cues["cancel"]) })
}

// hesitates reports whether the guest asks for time, and for nothing else: 少し考えます, 妻に相談します, どうしようかな.
func (r *reader) hesitates() bool {
	if r.only("musing") && len(r.pairs) > 1 && r.any(open) {
		return true
	}
	// To a question for a fact, まだ決めてません calls for a proposal.
	undecided := r.in.Indifferent && r.Pending.Awaits() != move.Confirm && r.Pending.Awaits() != move.Choice
	putsOff := r.says("wait") || r.says("later") && r.says("get_in_touch")
	return putsOff && !r.in.Asks && !undecided &&
		r.only("wait", "later", "get_in_touch", "confidant", "pardon", "thank", "greet", "doubt", "reserve", "assent", "dissent")
}

func (r *reader) courtesy() Courtesy {
	switch {
	case r.says("leave"):
		return Farewell
	case r.Turn == 0 && r.says("greet"):
		return Hello
	case r.Turn > 0 && r.just("thank", "greet", "assent"):
		return Thanks
	case r.says("greet", "thank"), r.affirms("small_talk") && len(r.in.Remarks) == 0 && !r.affirms("fault"):
		return Polite
	}
	return 0
}

package intent

import (
	"slices"

	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

func (r *reader) answer() Answer {
	// A word of assent, and no other, is a yes in whatever dialect.
	yes, assents := r.learned == "yes" || r.learned == "neither" && r.only("outright"), r.says("assent")
	switch doubts := r.says("doubt"); {
	case r.refuses():
		return Refusal
	case yes && r.clear():
		return Consent
	case doubts && !assents:
		return Doubt
	case doubts && yes:
		return HedgedYes
	case yes:
		return UnclearYes
	case assents:
		return Assent
	}
	return 0
}

func (r *reader) refuses() bool {
	switch {
	case r.in.Retracts || slices.ContainsFunc(r.in.Remarks, func(m note.Remark) bool { return m.Kind.Firm() }):
		return false // 卵はだめです refuses the egg.
	case r.Pending == move.AskCancel && r.denies("cancel"):
		return true
	case r.Pending.Awaits() == move.Number && (r.in.Lost || r.any(negated)): // 忘れました
		return true
	case r.Pending == move.AskContact && len(r.matter) == 0 && (r.any(negated) || r.only("never_mind")):
		return true
	}
	return r.says("dissent") || r.learned == "no" && !r.says("assent") && !r.denies("objection")
}

// proposed holds the cue that a question proposes, which a yes to it may repeat.
var proposed = map[move.Question]string{move.AskBook: "reserve", move.AskChange: "change", move.AskCancel: "cancel"}

var reservations = []string{"dissent", "doubt", "wait", "later", "quit", "restart", "change", "cancel", "other", "more", "pardon"}

// clear is the second witness to a learned yes, which leans to yes even for 👎 or さあ: the pairs must hold
// a word of consent, and no question, reservation, condition, negation or new request.
func (r *reader) clear() bool {
	matter := proposed[r.Pending]
	consents := r.affirms("consent") || r.denies("objection")
	holdsBack := slices.ContainsFunc(reservations, func(cue string) bool { return cue != matter && r.affirms(cue) }) ||
		r.any(func(p semrep.Pair) bool {
			return supposed(p) || p.Negated && (!r.valueIs(p, "objection") && !r.Is(p.Subject, "objection") || r.valueIs(p, matter))
		})
	// With no word of assent, it must be about the booking and nothing else.
	strays := r.just("thank") || r.any(func(p semrep.Pair) bool { return known(p) && !r.valueIs(p, "affirming") && !r.valueIs(p, "objection") })
	adds := r.in.Retracts || slices.ContainsFunc(r.in.Remarks, func(m note.Remark) bool { return m.Kind != note.Unread && m.Wishes == nil })
	// The state passes over a hint or a request that seems incidental, though either may amend the order: はい、名前は山本で.
	unheard := r.any(func(p semrep.Pair) bool { return p.Role == semrep.Hint || p.Class != "" && p.Role == semrep.Incidental })
	return consents && !r.in.Asks && !holdsBack && !adds && !unheard && (r.says("assent") || !strays)
}

func (r *reader) provisos() (v Provisos) {
	for _, p := range r.pairs {
		switch w, isWish := readWish(r.Index, p); {
		case isWish && p.Class != "":
			v.Wishes = v.Wishes.With(w)
		case r.fills(p, "area"):
			v.Areas = append(v.Areas, p.Value.Concept)
		case r.fills(p, "budget"):
			v.Budget = true
		case r.fills(p, "rooms"):
			v.Rooms = true
		case p.Value.Date != nil:
			var day booking.Date
			if at, exact := p.Value.Date.Time(); exact {
				day = booking.DateOf(at)
			}
			v.Days = append(v.Days, day)
		case r.mentions(p, r.Facts["meals"]):
			v.Meals = true
		}
	}
	return v
}

// reopens returns the question for a part that the guest calls wrong without giving its value: 日付を変えたい.
func (r *reader) reopens() move.Question {
	readBack := r.Pending == move.AskBook || r.Pending == move.AskChange
	objects := r.in.Answer == Refusal && (readBack || r.says("dissent"))
	if !r.in.Corrects && !objects && r.Pending != move.AskCorrection {
		return ""
	}
	told := r.in.Told
	for _, part := range []struct {
		is  Parts
		ask move.Question
	}{{Date, move.AskDate}, {Nights, move.AskNights}, {Party, move.AskParty}, {Area, move.AskArea}, {Name, move.AskName}, {Phone, move.AskPhone}} {
		if (told.Mentioned &^ told.Given).Has(part.is) && r.Pending != part.ask {
			return part.ask
		}
	}
	if r.names("children") && !told.Given.Has(Party) && r.Pending != move.AskChildren && r.slots.HasAdults {
		return move.AskChildren
	}
	return ""
}

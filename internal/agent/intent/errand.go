package intent

import (
	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// number returns the reservation number in the turn, or "".
func (r *reader) number() string {
	for _, p := range r.pairs {
		for _, text := range []string{p.Value.Text, p.Subject} {
			if number, ok := booking.ParseNumber(text); ok && r.Hierarchy.Find(text) == concepts.None {
				return number
			}
		}
	}
	return ""
}

func isNumber(text string) bool {
	_, ok := booking.ParseNumber(text)
	return ok
}

func (r *reader) errand() Errand {
	if r.in.Retracts { // 花束は取り消して
		return ""
	}
	if r.Held != nil && (r.in.Number == "" || r.in.Number == r.Held.Number) {
		return r.errandWithHeld()
	}
	return r.errandToFind()
}

func (r *reader) errandToFind() Errand {
	numbered := r.in.Number != ""
	// A place with nothing to show that a reservation exists begins a new one: キャンセル無料の京都の宿.
	newTrip := r.in.Told.Given.Has(Area) && !numbered && !r.OnErrand && !r.in.Recalls && !r.actsOnReservation()
	switch {
	case !newTrip && r.says("cancel") && !r.any(open):
		return Cancel
	case !newTrip && r.in.Corrects && r.meansReservation():
		return Change
	case r.Pending == "" && r.denies("attend") && r.only("attend", "greet"): // 行けなくなりました
		return Cancel
	case numbered || r.says("look_up"):
		return LookUp
	case r.OnErrand && r.leavesErrand():
		return Another
	case r.says("formerly") && r.names("reserve"):
		return Mention
	}
	return ""
}

// actsOnReservation reports 予約をキャンセル, 宿をキャンセル or 予約を変更, but not a search for 予約をキャンセルできる宿.
func (r *reader) actsOnReservation() bool {
	actsOn := func(cue string) bool {
		return r.any(func(p semrep.Pair) bool {
			return (r.Is(p.Subject, "cancel") || r.Is(p.Subject, "change")) && r.valueIs(p, cue) && !supposed(p)
		})
	}
	return actsOn("reserve") && !actsOn("lodging") || r.says("cancel") && r.denies("lodging")
}

// meansReservation reports whether a wish for a change can be taken as one to a reservation.
func (r *reader) meansReservation() bool {
	if r.in.Number != "" || r.OnErrand || r.says("reserve") {
		return true
	}
	return !r.in.Asks && (r.only("change") || r.in.Told.Mentioned.Has(Essentials) && !r.in.Told.Given.Has(Party))
}

func (r *reader) leavesErrand() bool {
	return !r.says("change", "cancel") && (r.booksAnother() || r.in.Told.Given.Has(Area) && r.Pending.Awaits() == move.Number)
}

func (r *reader) booksAnother() bool { return r.says("reserve") && r.says("another") }

func (r *reader) errandWithHeld() Errand {
	switch {
	case !r.says("change", "cancel", "look_up") && (r.booksAnother() || r.Pending == "" && r.describesAnotherTrip()):
		return Another
	case r.says("cancel") && !r.any(open) && !r.any(supposed):
		return Cancel
	case r.in.Corrects:
		return Change
	case r.in.Number != "" || r.says("look_up"):
		return LookUp
	}
	return ""
}

// describesAnotherTrip reports もう一件, 大阪も, or a place or a booking that the reservation in hand does not fit.
func (r *reader) describesAnotherTrip() bool {
	given := r.in.Told.Given
	oneMore := r.any(func(p semrep.Pair) bool {
		q := p.Value.Quantity
		return q != nil && q.Change && (q.Unit == "item" || q.Unit == "piece") || p.Focus == semrep.Also && (p.Value.Date != nil || r.fills(p, "area"))
	})
	elsewhere := given.Has(Area) && r.slots.Area != "" && !r.In(r.Catalog.Hotel(r.Held.HotelID), r.slots.Area)
	otherDay := given.Has(Date) && r.slots.CheckIn != r.Held.CheckIn
	return oneMore || elsewhere && !r.says("doubt") || r.says("reserve") && (otherDay || given.Has(Area))
}

// same returns what 同じ points at: what the turn names, or else what was asked.
func (r *reader) same() (parts Parts) {
	if !r.says("same") {
		return 0
	}
	mentioned := r.in.Told.Mentioned
	parts = mentioned & (Party | Date)
	if r.says("day") {
		parts |= Date
	} else if r.Pending.Awaits() == move.Party {
		parts |= Party
	}
	if r.names("lodging") || r.Pending == move.AskArea && !mentioned.Has(Essentials) {
		parts |= Lodging
	}
	return parts
}

package policy

import (
	"cmp"
	"errors"

	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// clarify asks which was meant, if a word or a sentence has two readings that lead different ways.
func (d *decision) clarify() bool {
	d.Rivals = nil
	switch places := d.in.Told.Namesakes; {
	case len(places) == 1:
		d.Area, d.understood = places[0].Concept, d.understood || d.pending == move.AskPlace
	case len(places) > 1:
		about := move.About{Word: places[0].Words}
		for _, place := range places {
			d.Rivals, about.Prefectures = append(d.Rivals, place.Concept), append(about.Prefectures, d.ix.Widest(place.Concept))
		}
		d.Area, d.understood = "", true
		d.askAbout(move.AskPlace, about)
		return true
	}
	if readings := d.in.Told.Readings; readings != nil && d.pending != move.AskReading {
		d.understood = true
		d.askAbout(move.AskReading, move.About{Readings: readings})
		return true
	}
	return false
}

// reopen asks anew for a part that the guest calls wrong.
func (d *decision) reopen() bool {
	if d.in.Reopens == "" || !d.sameNeeds() || d.newGuest {
		return false
	}
	d.agreeAndAsk(d.in.Reopens)
	return true
}

func (d *decision) agreeAndAsk(q move.Question) {
	d.understood = true
	d.say(move.Noted)
	d.ask(q)
}

// leftToAgent reports whether the guest answered one of the questions by having no preference.
func (d *decision) leftToAgent(awaited move.Awaited) bool {
	return d.pending.Awaits() == awaited && d.in.Indifferent
}

func (d *decision) refused(proposal move.Question) bool {
	return d.pending == proposal && d.in.Answer == intent.Refusal
}

// gather asks for the first thing that a search lacks, and reports whether there was one.
func (d *decision) gather() bool {
	if t := d.in.Told.Time; t != nil {
		d.understood = d.understood || t.Likely != 0 && t.Period != d.Period
		d.Period, d.Likely = t.Period, t.Likely
	}
	// What cannot be booked is answered at once, whatever else is missing.
	if notice := d.objection(); notice != "" {
		d.understood = true
		d.tell(notice, move.About{N: objections[notice].limit})
		d.ask(objections[notice].ask)
		return true
	}
	switch {
	case d.Chosen == nil && d.gatherArea():
	case d.needs.CheckIn == 0:
		d.gatherDate()
	case !d.needs.HasNights && d.leftToAgent(move.Nights):
		d.understood = true
		d.ask(move.ProposeNights)
	case !d.needs.HasNights:
		d.understood = d.understood || d.refused(move.ProposeNights)
		d.ask(move.AskNights)
	default:
		return d.gatherParty()
	}
	return true
}

var objections = map[move.Notice]struct {
	ask   move.Question
	limit int
}{
	move.NoSuchDate: {move.AskDate, 0}, move.PastDate: {move.AskDate, 0},
	move.NoNights: {move.AskNights, 0}, move.TooManyNights: {move.AskNights, booking.MaxNights},
	move.NoGuests: {move.AskParty, 0}, move.TooManyGuests: {move.AskParty, booking.MaxGuests}, move.NoAdult: {move.AskAdults, 0},
}

// objection returns why no hotel could take the stay or the party, or "".
func (d *decision) objection() move.Notice {
	n := d.needs
	switch party := n.Party.Check(); {
	case d.in.Told.Impossible != "":
		return d.in.Told.Impossible
	case n.CheckIn != 0 && n.CheckIn < d.turn.Today:
		return move.PastDate
	case n.CheckIn != 0 && errors.Is(n.Stay.Check(d.turn.Today), booking.ErrNoDate):
		return move.NoSuchDate
	case n.HasNights && n.Nights < 1:
		return move.NoNights
	case n.Nights > booking.MaxNights:
		return move.TooManyNights
	case !n.HasAdults || party == nil:
		return ""
	case errors.Is(party, booking.ErrNoAdult):
		return move.NoAdult
	case errors.Is(party, booking.ErrTooManyGuests):
		return move.TooManyGuests
	}
	return move.NoGuests
}

// lacksArea reports whether the area is still to be asked, which it never is of a catalog within one prefecture.
func (d *decision) lacksArea() bool { return d.Area == "" && d.ix.SpansPrefectures() }

func (d *decision) hasHotels() bool { return len(d.ix.HotelsIn(d.ix.Widest(d.Area))) > 0 }

func (d *decision) gatherArea() bool {
	switch told := d.in.Told; {
	case d.Area != "" && !d.hasHotels():
		d.tell(move.NoHotels, move.About{Area: move.Place{Concept: d.Area}})
		d.suggestAreas()
		d.Area = ""
	case !d.lacksArea():
		return false
	case d.leftToAgent(move.Area) && d.Suggested:
		d.understood = true
		d.askAbout(move.ProposeArea, move.About{Area: move.Place{Concept: d.search().LikelyPrefectures()[0]}})
		return true
	case d.leftToAgent(move.Area) || d.refused(move.ProposeArea) || told.Anywhere:
		d.suggestAreas()
	case told.UnknownPlace != "":
		d.tell(move.UnknownPlace, move.About{Word: told.UnknownPlace})
	}
	d.ask(move.AskArea)
	return true
}

func (d *decision) suggestAreas() {
	d.understood, d.Suggested = true, true
	if prefectures := d.search().LikelyPrefectures(); len(prefectures) > 0 {
		d.tell(move.HotelsIn, move.About{Prefectures: prefectures})
	}
}

func (d *decision) gatherDate() {
	switch {
	case d.leftToAgent(move.Date):
		d.understood = true
		d.askAbout(move.ProposeDate, move.About{Date: cmp.Or(d.Likely, intent.NextSaturday(d.turn.Today+1))})
	case d.refused(move.ProposeDate):
		d.agreeAndAsk(move.AskDate)
	case d.Period != move.Period{}:
		d.askAbout(move.AskDay, move.About{Period: d.Period})
	default:
		d.ask(move.AskDate)
	}
}

func (d *decision) gatherParty() bool {
	switch n := d.needs; {
	case !n.HasAdults && (n.HasChildren || n.HasGuests):
		d.ask(move.AskAdults)
	case !n.HasAdults:
		if d.pending == move.AskParty && d.in.Indifferent {
			d.understood = true
			d.say(move.RoughParty)
		}
		d.ask(move.AskParty)
	case d.childrenUncounted() && d.in.Told.Adults:
		d.AskedChildren = true
		d.ask(move.AskChildren)
	case d.childrenUncounted():
		d.AskedChildren = true
		d.ask(move.AskBreakdown)
	case d.pending == move.AskBreakdown && !n.HasChildren && n.Adults < d.before.Adults:
		d.ask(move.AskChildren)
	default:
		d.understood = d.understood || d.pending == move.AskChildren || d.pending == move.AskBreakdown
		return false
	}
	return true
}

// childrenUncounted reports whether children have come up with no figure for them, or a family with a bare head count.
func (d *decision) childrenUncounted() bool {
	n := d.needs
	return !d.AskedChildren && !n.HasChildren && n.Wishes.Any(func(w search.Wish) bool {
		return !w.Refused && (d.ix.Is(w.Concept, "children") || d.ix.Is(w.Concept, "family") && n.Adults > 2 && d.BareCount)
	})
}

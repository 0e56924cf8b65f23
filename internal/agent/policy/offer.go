package policy

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// offered prices the standing offers. It returns nil if one of them can no longer be priced.
func (d *decision) offered() []search.Candidate { return d.search().Price(d.Offers) }

// offer lists lodgings for the needs, or asks again for a choice among those listed.
func (d *decision) offer() {
	if d.gatherArea() {
		return
	}
	standing := d.offered()
	sameTrip := len(standing) > 0 && d.sameRequest() && d.needs.Area == d.before.Area
	listed := false
	switch {
	case sameTrip && d.in.Choice.Seeks == intent.Cheaper:
		listed = d.offerCheaper(slices.MinFunc(standing, search.ByTotal).Total)
	case len(standing) == 0 || d.Searched != d.needs.Summary(d.Area):
		listed = d.offerAfresh(standing)
	case sameTrip && d.wantsOthers():
		listed = d.offerOthers()
	default:
		d.tellUnconfirmed(standing)
	}
	if !listed {
		d.askChoice()
	}
}

func (d *decision) wantsOthers() bool {
	c := d.in.Choice
	turnsDown := (c.Rejects || d.in.Answer == intent.Refusal) && d.pending.Awaits() == move.Choice
	return c.Seeks == intent.Others || !d.understood && (turnsDown || c.Seeks == intent.More && d.sameNeeds())
}

// offerAfresh searches for the needs. Like the others of its kind, it reports whether it ended the reply.
func (d *decision) offerAfresh(standing []search.Candidate) bool {
	s := d.search()
	list := s.Best()
	if len(list) == 0 {
		d.proposeOtherDay(s.Possible)
		return true
	}
	if d.stillSuit(list, standing) {
		d.Searched = d.needs.Summary(d.Area)
		d.tell(move.AllSuit, wishes(d.newWishes()))
		return false
	}
	d.understood, d.Seen = true, nil
	d.admitWidening(list)
	if s.Request().Rooms != d.needs.Rooms {
		d.say(move.OtherRooms)
	}
	if list[0].OverBudget {
		d.say(move.OverBudget)
	} else {
		d.admitLack(list[0], move.Blocked)
	}
	if !d.introduced() {
		d.react()
		d.say(move.Offers)
	}
	d.present(list)
	return true
}

// introductions are the notices that account for the offers that follow them.
var introductions = []move.Notice{move.NoneHas, move.Widened, move.Padded, move.OtherRooms, move.OverBudget, move.Blocked}

func (d *decision) introduced() bool {
	return slices.ContainsFunc(d.plan.Moves, func(m move.Move) bool {
		tell, ok := m.(move.Tell)
		return ok && slices.Contains(introductions, tell.Notice)
	})
}

// stillSuit reports whether a search for new wishes gave the standing offers again, each of which meets them.
func (d *decision) stillSuit(list, standing []search.Candidate) bool {
	news := d.newWishes()
	if len(news) == 0 || len(news.Foreground()) < len(news) || len(list) < 2 || !d.sameSlots() {
		return false
	}
	return slices.EqualFunc(list, standing, func(a, b search.Candidate) bool { return a.Choice() == b.Choice() && d.ix.MeetsAll(a.Quote, news) })
}

func (d *decision) admitWidening(list []search.Candidate) {
	areas := d.ix.Around(d.Area)
	i := slices.IndexFunc(areas, func(area string) bool {
		return !slices.ContainsFunc(list, func(c search.Candidate) bool { return !d.ix.In(c.Hotel, area) })
	})
	switch {
	case i <= 0:
	case d.ix.In(list[0].Hotel, d.Area):
		d.tell(move.Padded, move.About{Wider: areas[i]})
	default:
		d.tell(move.Widened, move.About{Area: d.area(), Wider: areas[i]})
	}
}

// admitLack gives a notice of what the best offer lacks, and reports whether it lacks anything.
func (d *decision) admitLack(best search.Candidate, notice move.Notice) bool {
	lack := d.search().Lacks(best)
	if lack.Count() > 0 {
		d.tell(notice, move.About{Wishes: lack})
	}
	return lack.Count() > 0
}

func (d *decision) offerCheaper(than int) bool {
	d.understood, d.thrifty = true, true
	s := d.search()
	list := s.Shortlist(s.Outward(func(c search.Candidate) bool { return c.Total < than && c.MealsMissed == 0 }))
	if len(list) == 0 {
		d.Searched = d.needs.Summary(d.Area)
		d.say(move.NoCheaper)
		return false
	}
	d.admitWidening(list)
	if !d.admitLack(list[0], move.CheaperWithout) {
		d.say(move.OffersCheaper)
	}
	d.present(list)
	return true
}

func (d *decision) offerOthers() bool {
	d.understood = true
	s := d.search()
	list := s.Shortlist(s.Outward(func(c search.Candidate) bool {
		return !slices.Contains(d.Seen, c.Hotel.ID) && c.Hotel != d.chosenHotel()
	}))
	if len(list) == 0 {
		d.say(move.NoOthers)
		return false
	}
	d.admitWidening(list)
	if list[0].OverBudget {
		d.say(move.OthersOverBudget)
	} else if !d.admitLack(list[0], move.OthersWithout) {
		d.say(move.OffersOther)
	}
	d.present(list)
	return true
}

// present lists offers and asks for a choice.
func (d *decision) present(list []search.Candidate) {
	d.Dropped = cmp.Or(d.Chosen, d.Dropped)
	d.Offers, d.Chosen, d.ReadBack, d.Focus, d.Searched = nil, nil, nil, "", d.needs.Summary(d.Area)
	for _, c := range list {
		d.Offers, d.Seen = append(d.Offers, c.Choice()), append(slices.Clip(d.Seen), c.Hotel.ID)
	}
	d.add(move.List{Offers: list})
	d.tellUnconfirmed(list)
	d.pending = ""
	d.askChoice()
}

// tellUnconfirmed says, once for each, which wishes the catalog cannot confirm.
func (d *decision) tellUnconfirmed(list []search.Candidate) {
	untold := list[0].Missed.Where(func(w search.Wish) bool {
		met := slices.ContainsFunc(list, func(c search.Candidate) bool { return d.ix.Meets(c.Quote, w) })
		return (w.Refused || !w.Stated) && !met && !slices.Contains(d.Told, w.Key())
	})
	for _, w := range untold {
		d.Told = append(slices.Clip(d.Told), w.Key())
	}
	if len(untold) > 0 {
		d.tell(move.ToNote, wishes(untold))
	}
}

func (d *decision) askChoice() {
	if len(d.Offers) == 1 {
		d.ask(move.AskOnlyChoice)
	} else {
		d.ask(move.AskChoice)
	}
}

// proposeOtherDay proposes the nearest date on which the stay is possible.
func (d *decision) proposeOtherDay(possible func(booking.Request) bool) {
	d.Offers, d.ReadBack, d.understood = nil, nil, true
	n := d.needs
	if d.pending == move.ProposeDate && n.Stay == d.before.Stay && n.Area == d.before.Area {
		d.agreeAndAsk(move.AskDate)
		return
	}
	switch day := search.NearestDay(booking.Request{Stay: n.Stay, Party: n.Party}, d.turn.Today, possible); {
	case day != 0:
		d.say(move.SoldOut)
		d.askAbout(move.ProposeDate, move.About{Date: day})
	case n.Party != d.before.Party && possible(booking.Request{Stay: n.Stay, Party: booking.Party{Adults: 1}}):
		d.say(move.PartyTooBig)
		d.ask(move.AskParty)
	default:
		d.say(move.SoldOutForLong)
		d.ask(move.AskDate)
	}
}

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
	sameTrip, c := len(standing) > 0 && d.sameRequest() && d.needs.Area == d.before.Area, d.in.Choice
	listed := false
	switch {
	case sameTrip && (c.Seeks == intent.Cheaper || c.Seeks == intent.Dearer):
		listed = d.offerByPrice(standing)
	case len(standing) == 0 || d.Searched != d.needs.Summary(d.Area):
		listed = d.offerAfresh(standing)
	case !sameTrip:
	case len(c.Rejected) > 0 && len(d.remaining(standing)) > 0 && c.Seeks != intent.Others:
		d.understood, d.Focus = true, ""
		d.tell(move.OtherThan, move.About{Hotel: d.ix.Catalog.Hotel(c.Rejected[0])})
	case d.refused(move.AskThisOne):
		d.understood, d.noted, d.Focus = true, true, ""
	case d.wantsOthers():
		listed = d.offerOthers()
	}
	if !listed {
		d.askChoice()
	}
}

// remaining returns the offers that the turn does not reject.
func (d *decision) remaining(standing []search.Candidate) []search.Candidate {
	return slices.DeleteFunc(slices.Clone(standing), func(c search.Candidate) bool { return slices.Contains(d.in.Choice.Rejected, c.Hotel.ID) })
}

func (d *decision) wantsOthers() bool {
	c := d.in.Choice
	turnsDown := d.in.Answer == intent.Refusal && d.pending.Awaits() == move.Choice
	return c.Seeks == intent.Others && len(d.kept) == 0 || len(c.Rejected) > 0 || !d.understood && (turnsDown || c.Seeks == intent.More && d.sameNeeds())
}

// offerAfresh searches for the needs. Like the others of its kind, it reports whether it ended the reply.
func (d *decision) offerAfresh(standing []search.Candidate) bool {
	s := d.search()
	list, shortfall := s.Best()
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
	best := list[0]
	if shortfall.Count() > 0 {
		d.tell(move.WidenedFor, move.About{Area: d.area(), Wider: d.ix.Widest(d.Area), Wishes: shortfall})
		best = slices.MinFunc(list, s.Better)
	} else {
		d.admitWidening(list, move.Widened)
	}
	if s.Request().Rooms != d.needs.Rooms {
		d.say(move.OtherRooms)
	}
	if best.OverBudget {
		d.say(move.OverBudget)
	} else if !slices.ContainsFunc(list, func(c search.Candidate) bool { return s.Lacks(c).Count() == 0 }) {
		d.admitLack(best, move.Blocked)
	}
	if !d.introduced() {
		d.react()
		d.say(move.Offers)
	}
	d.present(list)
	return true
}

// introductions are the notices that account for the offers that follow them.
var introductions = []move.Notice{move.NoneHas, move.Widened, move.WidenedFor, move.Padded, move.OtherRooms, move.OverBudget, move.Blocked}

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

// admitWidening says that offers lie outside the area, with the given notice if even the first does.
func (d *decision) admitWidening(list []search.Candidate, outside move.Notice) {
	areas := d.ix.Around(d.Area)
	i := slices.IndexFunc(areas, func(area string) bool {
		return !slices.ContainsFunc(list, func(c search.Candidate) bool { return !d.ix.In(c.Hotel, area) })
	})
	switch {
	case i <= 0:
	case d.ix.In(list[0].Hotel, d.Area):
		d.tell(move.Padded, move.About{Wider: areas[i]})
	default:
		d.tell(outside, move.About{Area: d.area(), Wider: areas[i]})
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

// offerByPrice meets a wish for somewhere cheaper or dearer than the standing offers.
func (d *decision) offerByPrice(standing []search.Candidate) bool {
	d.understood = true
	cheapest := slices.MinFunc(standing, search.ByTotal)
	switch c := d.in.Choice; {
	case c.Seeks == intent.Dearer:
		return d.offerDearer(slices.MaxFunc(standing, search.ByTotal).Total)
	case len(c.Rejected) > 0 && !slices.Contains(c.Rejected, cheapest.Hotel.ID) && d.Chosen == nil: // 3番は高い
		d.singleOut(intent.Cheapest, cheapest, standing)
		d.Searched = d.needs.Summary(d.Area)
		return false
	}
	return d.offerCheaper(cheapest.Total)
}

func (d *decision) offerDearer(than int) bool {
	s := d.search()
	list := s.Shortlist(s.Outward(func(c search.Candidate) bool { return c.Total > than && c.MealsMissed == 0 }))
	if len(list) == 0 {
		d.Searched = d.needs.Summary(d.Area)
		d.say(move.NoDearer)
		return false
	}
	d.admitWidening(list, move.ReachedOut)
	d.say(move.OffersDearer)
	d.present(list)
	return true
}

func (d *decision) offerCheaper(than int) bool {
	d.thrifty = true
	s := d.search()
	list := s.Shortlist(s.Outward(func(c search.Candidate) bool { return c.Total < than && c.MealsMissed == 0 }))
	if len(list) == 0 {
		d.Searched = d.needs.Summary(d.Area)
		d.say(move.NoCheaper)
		return false
	}
	d.admitWidening(list, move.ReachedOut)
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
	d.admitWidening(list, move.ReachedOut)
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
	d.pending, d.proposed = "", nil
	d.askChoice()
}

func (d *decision) askChoice() {
	switch {
	case len(d.Offers) == 1:
		d.ask(move.AskOnlyChoice)
	case d.proposed != nil:
		d.askAbout(move.AskThisOne, move.About{Hotel: d.proposed, Position: search.Place(d.offered(), d.proposed)})
	default:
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

package policy

import (
	"slices"

	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// chosenHotel returns nil if there is none, or it has left the catalog.
func (d *decision) chosenHotel() *booking.Hotel {
	if d.Chosen == nil {
		return nil
	}
	return d.ix.Catalog.Hotel(d.Chosen.HotelID)
}

// pointedAt returns the hotels that the turn names, or gives the positions of among the offers.
func (d *decision) pointedAt() (hotels []*booking.Hotel) {
	c := d.in.Choice
	ids := c.Hotels
	switch {
	case len(ids) > 0:
	case c.Back && d.Dropped != nil && d.Chosen == nil:
		ids = []string{d.Dropped.HotelID}
	default:
		for _, n := range c.Positions {
			if n <= len(d.Offers) {
				ids = append(ids, d.Offers[n-1].HotelID)
			}
		}
	}
	for _, id := range ids {
		if hotel := d.ix.Catalog.Hotel(id); hotel != nil {
			hotels = append(hotels, hotel)
		}
	}
	return hotels
}

// pick takes the guest's choice of a lodging, if the turn makes one.
func (d *decision) pick(answered bool) {
	pointed := d.pointedAt()
	if d.Chosen != nil && d.givesArea() && len(pointed) == 0 && !d.ix.In(d.chosenHotel(), d.Area) {
		d.Chosen, d.ReadBack = nil, nil
	}
	// A question chooses nothing, unless it is the first word of any lodging.
	if answered && (len(pointed) != 1 || len(d.Offers) > 0 || d.Chosen != nil) {
		return
	}
	switch seeks := d.in.Choice.Seeks; {
	case len(pointed) > 1:
		d.understood = true
	case seeks == intent.Cheaper || seeks == intent.Others:
	case len(pointed) == 1:
		d.choose(pointed[0])
	case d.pending.Awaits() != move.Choice:
	case len(d.in.Choice.Positions) > 0:
		d.say(move.NoSuchOffer)
	case d.sameRequest() && seeks == 0 && d.in.Answer != intent.Refusal:
		d.pickDescribed()
	}
}

func (d *decision) choose(hotel *booking.Hotel) {
	d.understood, d.Focus = true, hotel.ID
	if hotel == d.chosenHotel() {
		return
	}
	d.Chosen = &booking.Choice{HotelID: hotel.ID}
	if i := slices.IndexFunc(d.Offers, func(c booking.Choice) bool { return c.HotelID == hotel.ID }); i >= 0 {
		d.Chosen = &d.Offers[i]
	} else if d.Dropped != nil && d.Dropped.HotelID == hotel.ID {
		d.Chosen = d.Dropped
	}
	if d.Area == "" || !d.ix.In(hotel, d.ix.Widest(d.Area)) {
		d.Area = hotel.Prefecture
	}
	// The words that picked the lodging out ask for nothing more.
	d.before.Area, d.before.Budget = d.needs.Area, d.needs.Budget
	d.before.Wishes = d.needs.Wishes.Where(func(w search.Wish) bool {
		return d.before.Wishes.Has(w) || w.Background || d.ix.Has(hotel, nil, w.Features...)
	})
	d.picked = true
}

// pickDescribed takes the one offer that the turn's words fit, if there is one.
func (d *decision) pickDescribed() {
	c, list := d.in.Choice, d.offered()
	if len(list) == 0 {
		return
	}
	switch fitting, described := d.fitting(list); {
	case c.Rank == intent.Best:
		d.singleOut(c.Rank, list[0], list)
	case c.Rank != 0:
		d.choose(slices.MinFunc(list, ranks[c.Rank].order).Hotel)
	case d.in.Indifferent && d.sameNeeds():
		d.choose(list[0].Hotel)
	case described:
		if len(fitting) == 1 && !d.in.Asks {
			d.choose(fitting[0].Hotel)
		}
	case c.That || d.in.Content == intent.Empty && d.Focus != "":
		d.pickFocus(list)
	}
}

// fitting returns the offers that have the wishes, the place and the price that the turn gives, and whether it gives any.
func (d *decision) fitting(list []search.Candidate) (fitting []search.Candidate, described bool) {
	c := d.in.Choice
	atPrice := func(o search.Candidate) bool { return slices.Contains(c.Prices, o.Total) }
	byPrice := slices.ContainsFunc(list, atPrice)
	byPlace := d.in.Told.Given.Has(intent.Area) && d.ix.Widest(d.Area) != d.Area
	return slices.DeleteFunc(slices.Clone(list), func(o search.Candidate) bool {
		return byPlace && !d.ix.In(o.Hotel, d.Area) || byPrice && !atPrice(o) || !d.ix.MeetsAll(o.Quote, c.Wishes)
	}), byPrice || byPlace || len(c.Wishes) > 0
}

func (d *decision) pickFocus(list []search.Candidate) {
	d.understood = true
	switch focus := d.ix.Catalog.Hotel(d.Focus); {
	case len(list) == 1:
		d.choose(list[0].Hotel)
	case focus != nil:
		d.choose(focus)
	default:
		d.say(move.WhichOne)
	}
}

// settle returns the chosen hotel's best candidate. Only a new wish moves the guest out of the room that they chose.
func (d *decision) settle() (search.Candidate, bool) {
	earlier := d.ReadBack
	if earlier == nil && d.Held != nil {
		earlier = &d.Held.Order
	}
	mostRooms := 1
	switch {
	case earlier == nil && d.needs.Party != d.before.Party:
	case earlier == nil || earlier.HotelID != d.Chosen.HotelID:
		mostRooms = booking.MaxGuests
	case earlier.Choice == *d.Chosen:
		mostRooms = earlier.Rooms
	}
	return d.search().Settle(*d.Chosen, mostRooms, d.newWishes())
}

// reconsider reopens the choice if the guest asks to, or the chosen lodging no longer suits. It reports whether the reply is complete.
func (d *decision) reconsider() bool {
	cheaper := d.in.Choice.Seeks == intent.Cheaper
	if d.heldUnchanged() && !d.in.Corrects && !cheaper {
		return false
	}
	switch c, free := d.settle(); {
	case !free:
		return d.loseChosen()
	case d.picked:
		return false
	case cheaper:
		return d.offerCheaper(c.Total)
	case !d.wantsAnotherLodging():
		return d.offerBetter(c)
	case d.Searched == d.needs.Summary(d.Area) && len(d.Offers) > 1:
		d.understood = true
		d.say(move.Offers)
		d.present(d.offered())
		return true
	}
	return d.offerOthers()
}

func (d *decision) wantsAnotherLodging() bool {
	c := d.in.Choice
	return d.sameSlots() && (c.Seeks == intent.Others && !d.in.Asks || c.Replace && !d.newGuest)
}

// loseChosen lets go of a lodging that cannot be had, or proposes another day if nothing could replace it.
func (d *decision) loseChosen() bool {
	switch s, hotel := d.search(), d.chosenHotel(); {
	case hotel == nil:
		d.say(move.HotelGone)
	case d.Held != nil || !s.Possible(s.Request()):
		d.proposeOtherDay(func(r booking.Request) bool { return len(s.At(hotel, r)) > 0 })
		return true
	default:
		d.tell(move.HotelFull, move.About{Hotel: hotel})
	}
	d.Chosen, d.Searched = nil, ""
	return false
}

// offerBetter lists other lodgings beside the chosen one, if they meet a weighty new wish that it cannot.
func (d *decision) offerBetter(chosen search.Candidate) bool {
	s := d.search()
	lack := search.Lack{Wishes: d.newWishes().Foreground().Where(func(w search.Wish) bool { return w.Decisive && w.Stated && !s.Meets(chosen.Quote, w) })}
	if d.needs.Meals != d.before.Meals {
		lack.Meals = s.Lacks(chosen).Meals
	}
	if chosen.OverBudget && d.in.Told.Given.Has(intent.Budget) {
		lack.Budget = d.needs.Budget
	}
	if lack.Count() == 0 {
		return false
	}
	list := s.Outward(func(c search.Candidate) bool {
		return c.MealsMissed == 0 && !c.OverBudget && c.MustsMissed <= chosen.MustsMissed && s.MeetsAll(c.Quote, lack.Wishes)
	})
	if len(list) == 0 {
		d.tell(move.HotelCannot, move.About{Hotel: chosen.Hotel, Wishes: lack})
		return false
	}
	d.tell(move.HotelLacks, move.About{Wishes: lack})
	d.admitLack(list[0], move.OthersWithout)
	if list = list[:min(len(list), search.MostOffers-1)]; search.Place(list, chosen.Hotel) == 0 {
		list = append(list, chosen)
	}
	d.present(list)
	return true
}

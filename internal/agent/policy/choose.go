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
	first := len(d.Offers) == 0 && d.Chosen == nil
	if answered && !(len(pointed) == 1 && (first || d.in.Choice.Stated)) {
		return
	}
	switch seeks := d.in.Choice.Seeks; {
	case len(pointed) > 1:
		d.understood = true
	case len(pointed) == 1 && (seeks == 0 || seeks == intent.More || len(d.in.Choice.Rejected) > 0):
		d.pickPointed(pointed[0])
	case seeks != 0 || len(d.in.Choice.Rejected) > 0:
	case d.pending.Awaits() != move.Choice:
	case len(d.in.Choice.Positions) > 0:
		d.say(move.NoSuchOffer)
	case d.sameRequest() && d.in.Answer != intent.Refusal:
		d.pickDescribed()
	}
}

// pickPointed chooses a lodging that the turn points at, unless it only comments on an offer or asks whether it is free.
func (d *decision) pickPointed(hotel *booking.Hotel) {
	c, q := d.in.Choice, d.in.Query
	switch wavers := c.Comments && !c.Stated && len(c.Rejected) == 0 || q != nil && q.Vacancy; {
	case !wavers || search.Place(d.offered(), hotel) == 0:
		d.choose(hotel)
	case d.Chosen == nil:
		d.propose(hotel)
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

// pickDescribed handles a turn that points at no offer. A description may be a mere wish, so it chooses only once confirmed.
func (d *decision) pickDescribed() {
	c, list := d.in.Choice, d.offered()
	if len(list) == 0 {
		return
	}
	atPrice := slices.DeleteFunc(slices.Clone(list), func(o search.Candidate) bool { return !slices.Contains(c.Prices, o.Total) })
	switch fitting := d.fitting(list); {
	case c.Rank == intent.Best:
		d.singleOut(c.Rank, list[0], list)
	case c.Rank != 0:
		d.choose(slices.MinFunc(list, ranks[c.Rank].order).Hotel)
	case len(atPrice) == 1:
		d.choose(atPrice[0].Hotel)
	case c.Any && d.sameNeeds():
		d.choose(list[0].Hotel)
	case len(fitting) == 1 && len(list) > 1:
		if c.Cheap && len(c.Wishes) == 0 && !d.givesArea() {
			d.singleOut(intent.Cheapest, fitting[0], list)
		}
		for _, w := range c.Wishes {
			d.tellFeature(w, fitting[0])
		}
		d.propose(fitting[0].Hotel)
	case c.That && len(d.newWishes()) == 0 && !d.givesArea(), c.That && d.in.Answer.Yes():
		d.pickFocus(list)
	}
}

// fitting returns the offers that have the wishes and the place that the turn describes, or none if it describes nothing.
func (d *decision) fitting(list []search.Candidate) []search.Candidate {
	c := d.in.Choice
	byPlace := d.in.Told.Given.Has(intent.Area) && d.ix.Widest(d.Area) != d.Area
	if !c.Describes || !byPlace && !c.Cheap && len(c.Wishes) == 0 || d.needs.Meals != d.before.Meals || d.needs.Budget != d.before.Budget {
		return nil
	}
	list = slices.DeleteFunc(slices.Clone(list), func(o search.Candidate) bool {
		return byPlace && !d.ix.In(o.Hotel, d.Area) || !d.ix.MeetsAll(o.Quote, c.Wishes)
	})
	if c.Cheap && len(list) > 0 {
		return []search.Candidate{slices.MinFunc(list, search.ByTotal)}
	}
	return list
}

// propose has the reply ask whether the guest takes one of the offers.
func (d *decision) propose(hotel *booking.Hotel) {
	d.proposed, d.Focus, d.Searched, d.understood = hotel, hotel.ID, d.needs.Summary(d.Area), true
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
	byPrice := d.in.Choice.Seeks == intent.Cheaper || d.in.Choice.Seeks == intent.Dearer
	if d.heldUnchanged() && !d.in.Corrects && !byPrice {
		return false
	}
	switch c, free := d.settle(); {
	case !free:
		return d.loseChosen()
	case d.picked:
		return false
	case byPrice:
		return d.offerByPrice([]search.Candidate{c})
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
	return d.sameSlots() && (c.Seeks == intent.Others && !d.in.Asks && len(d.kept) == 0 || c.Replace && !d.newGuest || slices.Contains(c.Rejected, d.Chosen.HotelID))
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

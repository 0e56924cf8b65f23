package search

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
)

// MostOffers is how many lodgings are shown at once.
const MostOffers = 3

// Search looks through an Index for one set of needs.
type Search struct {
	*Index
	Needs Needs
	// Area is where to look.
	Area string
	// Thrifty puts the price before the wishes.
	Thrifty bool
	// Free returns the rooms that are free for a stay.
	Free func(booking.Stay) booking.Availability
}

// Candidate is a quote, weighed against the needs.
type Candidate struct {
	booking.Quote
	Met, Missed Wishes
	// Suits holds the concepts of what it offers to the guest's background: 子連れ歓迎 for a family.
	Suits                    []string
	MealsMissed, MustsMissed int
	OverBudget               bool
	score                    int
}

// Lack is what a lodging does not give of the needs.
type Lack struct {
	// Meals and Budget are as the guest wished, or zero where that is met.
	Meals  Meals
	Budget int
	Wishes Wishes
}

// Count returns how many things are lacking.
func (l Lack) Count() int { return rank(l.Meals != Meals{}) + rank(l.Budget > 0) + len(l.Wishes) }

// Lacks returns the meals, and the wishes that the catalog speaks of, that a candidate does not give.
func (s Search) Lacks(c Candidate) (l Lack) {
	if c.MealsMissed > 0 {
		l.Meals = s.Needs.Meals
	}
	l.Wishes = c.Missed.Where(func(w Wish) bool { return w.Stated && !w.Refused })
	return l
}

func (s Search) weigh(q booking.Quote) (c Candidate) {
	for _, w := range s.Needs.Wishes {
		switch met := s.Meets(q, w); {
		case met && w.Background:
			c.score++
			if i := slices.IndexFunc(w.Features, func(f concepts.ID) bool { return s.Has(q.Hotel, q.Room, f) }); i > 0 {
				c.Suits = append(c.Suits, s.Hierarchy.Name(w.Features[i]))
			}
		case met:
			c.Met, c.score = append(c.Met, w), c.score+w.Weight
		case !w.Background:
			c.Missed = append(c.Missed, w)
			c.MustsMissed += rank(w.Weight == Must)
			c.score -= w.Weight * rank(w.Refused && s.Has(q.Hotel, q.Room, w.Features...))
		}
	}
	return s.onPlan(c, q)
}

// onPlan moves a candidate to another plan of its room, which meets the same wishes.
func (s Search) onPlan(c Candidate, q booking.Quote) Candidate {
	c.Quote, c.MealsMissed, c.OverBudget = q, s.Needs.Meals.Missed(q.Plan.Meals), s.Needs.Budget > 0 && q.Total > s.Needs.Budget
	return c
}

// Better orders candidates: by meals, what the guest insists on, budget and wishes met, and then by one room for all, and price.
func (s Search) Better(a, b Candidate) int {
	order := essentials(a, b)
	if s.Thrifty || a.OverBudget {
		order = cmp.Or(order, len(a.Missed)-len(b.Missed), a.Total-b.Total)
	}
	return cmp.Or(order, b.score-a.score, rank(a.Rooms > 1)-rank(b.Rooms > 1), a.burden()-b.burden())
}

func essentials(a, b Candidate) int {
	return cmp.Or(a.MealsMissed-b.MealsMissed, a.MustsMissed-b.MustsMissed, rank(a.OverBudget)-rank(b.OverBudget))
}

// ByTotal orders candidates by price.
func ByTotal(a, b Candidate) int { return a.Total - b.Total }

// burden is the price, weighted so that a party is split further only for a clear saving.
func (c Candidate) burden() int { return c.Total * (c.Rooms + 2) }

// At returns a hotel's quotes that have rooms free.
func (s Search) At(hotel *booking.Hotel, request booking.Request) (list []Candidate) {
	free := s.Free(request.Stay)
	var last Candidate
	for i := range hotel.Rooms {
		room := &hotel.Rooms[i]
		for j := range room.Plans {
			q, err := booking.NewQuote(hotel, room, &room.Plans[j], request)
			if err != nil || !free.Covers(q) {
				continue
			}
			if last.Room != room {
				last = s.weigh(q)
			}
			list = append(list, s.onPlan(last, q))
		}
	}
	return list
}

// ranked returns the best candidate that passes keep of each hotel in an area, the best first.
func (s Search) ranked(area string, request booking.Request, keep func(Candidate) bool) (list []Candidate) {
	for _, hotel := range s.HotelsIn(area) {
		if found := slices.DeleteFunc(s.At(hotel, request), func(c Candidate) bool { return !keep(c) }); len(found) > 0 {
			list = append(list, slices.MinFunc(found, s.Better))
		}
	}
	slices.SortStableFunc(list, s.Better)
	return list
}

func every(Candidate) bool { return true }

// Possible reports whether any hotel within reach has room for a request.
func (s Search) Possible(request booking.Request) bool {
	return slices.ContainsFunc(s.HotelsIn(s.Widest(s.Area)), func(h *booking.Hotel) bool { return len(s.At(h, request)) > 0 })
}

// Request returns what to price. A number of rooms that nothing within reach can give is left to the catalog.
func (s Search) Request() booking.Request {
	request := s.Needs.Request
	if request.Rooms > 0 && !s.Possible(request) {
		request.Rooms = 0
	}
	return request
}

// Outward returns what passes keep in the area, and then, while that is too few, what each wider one adds.
func (s Search) Outward(keep func(Candidate) bool) (list []Candidate) {
	request := s.Request()
	for _, area := range s.Around(s.Area) {
		if len(list) < MostOffers {
			list = append(list, s.ranked(area, request, func(c Candidate) bool { return keep(c) && Place(list, c.Hotel) == 0 })...)
		}
	}
	return list
}

// Place returns a hotel's place in a list, counted from 1, or 0.
func Place(list []Candidate, hotel *booking.Hotel) int {
	return 1 + slices.IndexFunc(list, func(c Candidate) bool { return c.Hotel == hotel })
}

// Best returns the lodgings to offer. If the area's best falls short where one farther off does not, it lists that one too,
// and returns the shortfall. That one comes first only for meals, the budget or what the guest insists on.
func (s Search) Best() (list []Candidate, shortfall Lack) {
	if list = s.Shortlist(s.Outward(every)); len(list) == 0 {
		return nil, Lack{}
	}
	near := list[0]
	if shortfall = s.Lacks(near); near.OverBudget {
		shortfall.Budget = s.Needs.Budget
	}
	if shortfall.Count() == 0 || !s.In(near.Hotel, s.Area) {
		return list, Lack{}
	}
	far := s.ranked(s.Widest(s.Area), s.Request(), every)[0]
	rest := slices.DeleteFunc(slices.Clone(list), func(c Candidate) bool { return c.Hotel == far.Hotel })
	switch {
	case essentials(far, near) < 0:
		return s.Shortlist(append([]Candidate{far}, rest...)), shortfall
	case s.Lacks(far).Count() < s.Lacks(near).Count() && !s.In(far.Hotel, s.Area):
		shortfall.Wishes = shortfall.Wishes.Where(func(w Wish) bool { return s.Meets(far.Quote, w) })
		return append(rest[:min(len(rest), MostOffers-1)], far), Lack{Wishes: shortfall.Wishes}
	}
	return list, Lack{}
}

// Shortlist keeps the best few, and drops those that fall short where the best does not:
// in meals, in what the guest insists on, in budget, in a decisive wish or in every wish.
func (s Search) Shortlist(list []Candidate) []Candidate {
	if len(list) == 0 {
		return nil
	}
	best := list[0]
	decisive := best.Met.Where(func(w Wish) bool { return w.Decisive })
	list = slices.DeleteFunc(list, func(c Candidate) bool {
		return c.MealsMissed > best.MealsMissed || c.MustsMissed > best.MustsMissed || c.OverBudget && !best.OverBudget ||
			len(c.Met) < len(best.Met) && (len(c.Met) == 0 || !s.MeetsAll(c.Quote, decisive))
	})
	return list[:min(len(list), MostOffers)]
}

// Price weighs choices, in their order. It returns nil if one of them can no longer be priced.
func (s Search) Price(choices []booking.Choice) (list []Candidate) {
	for _, choice := range choices {
		request := s.Needs.Request
		q, err := s.Catalog.Quote(choice, request)
		if request.Rooms = 0; err != nil {
			q, err = s.Catalog.Quote(choice, request)
		}
		if err != nil {
			return nil
		}
		list = append(list, s.weigh(q))
	}
	return list
}

// Settle returns a chosen hotel's best candidate. It keeps the room, in up to so many rooms, and
// the plan, unless the meals or one of the new wishes call for others.
func (s Search) Settle(chosen booking.Choice, mostRooms int, news Wishes) (Candidate, bool) {
	hotel := s.Catalog.Hotel(chosen.HotelID)
	if hotel == nil {
		return Candidate{}, false
	}
	request := s.Needs.Request
	list := s.At(hotel, request)
	if request.Rooms = 0; len(list) == 0 {
		list = s.At(hotel, request)
	}
	if len(list) == 0 {
		return Candidate{}, false
	}
	var meals booking.Meals
	if room := hotel.Room(chosen.RoomID); room != nil && room.Plan(chosen.PlanName) != nil {
		meals = room.Plan(chosen.PlanName).Meals
	}
	upheaval := func(c Candidate) []int {
		return []int{
			c.MealsMissed,
			len(news.Where(func(w Wish) bool { return !s.Meets(c.Quote, w) })),
			rank(c.Room.ID != chosen.RoomID || c.Rooms > mostRooms),
			rank(c.Plan.Breakfast != meals.Breakfast) + rank(c.Plan.Dinner != meals.Dinner),
			rank(c.Plan.Name != chosen.PlanName),
		}
	}
	return slices.MinFunc(list, func(a, b Candidate) int { return cmp.Or(slices.Compare(upheaval(a), upheaval(b)), s.Better(a, b)) }), true
}

// daysToTry is how far either side of a full date to look for a free one.
const daysToTry = 14

// NearestDay returns the day closest to a request's on which it is possible, or zero.
func NearestDay(request booking.Request, today booking.Date, possible func(booking.Request) bool) booking.Date {
	wished := request.CheckIn
	for distance := booking.Date(1); distance <= daysToTry; distance++ {
		for _, request.CheckIn = range []booking.Date{wished + distance, wished - distance} {
			if request.CheckIn >= today && possible(request) {
				return request.CheckIn
			}
		}
	}
	return 0
}

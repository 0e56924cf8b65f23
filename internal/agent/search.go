package agent

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

const mostOffers = 3

// candidate is a quote, weighed against the guest's needs.
type candidate struct {
	booking.Quote
	met, missed []wish
	// suits holds the words for what it offers to the guest's background: 子連れ歓迎 for a family.
	suits       []string
	score       int
	mealsMissed int
	mustsMissed int
	overBudget  bool
}

// has reports whether the catalog gives the hotel, or the room if there is one, any of the features.
func (s *step) has(hotel *booking.Hotel, room *booking.RoomType, features []concepts.ID) bool {
	return slices.ContainsFunc(features, func(f concepts.ID) bool {
		return s.edition.hotelHas(hotel, f) || room != nil && room.Has(s.hierarchy, f)
	})
}

// meets reports whether the catalog confirms a wish. Its silence confirms no refusal, unless the
// thing refused is a kind of lodging or room, which it always states.
func (s *step) meets(q booking.Quote, w wish) bool {
	if !w.refused || len(w.features) == 0 {
		return s.has(q.Hotel, q.Room, w.features) ||
			len(w.parts) > 0 && !slices.ContainsFunc(w.parts, func(part concepts.ID) bool { return !s.edition.hotelHas(q.Hotel, part) })
	}
	return !s.has(q.Hotel, q.Room, w.features) && (s.isAny(w.concept, s.wishes["always_stated"]) ||
		slices.ContainsFunc(q.Room.Features, func(f string) bool { return s.hierarchy.Opposed(s.hierarchy.Find(f), w.features[0]) }))
}

func (s *step) weigh(q booking.Quote) candidate {
	c := candidate{Quote: q, mealsMissed: s.needs.mealsMissed(q.Plan.Meals), overBudget: s.needs.budget > 0 && q.Total > s.needs.budget}
	for _, w := range s.needs.wishes {
		switch {
		case s.meets(q, w) && w.background:
			c.score++
			if i := slices.IndexFunc(w.features, func(f concepts.ID) bool { return s.has(q.Hotel, q.Room, []concepts.ID{f}) }); i > 0 {
				c.suits = append(c.suits, s.word(s.hierarchy.Name(w.features[i])))
			}
		case s.meets(q, w):
			c.met, c.score = append(c.met, w), c.score+w.weight
		case !w.background:
			c.missed = append(c.missed, w)
			c.mustsMissed += rank(w.weight == weights[semrep.Must])
			if w.refused && s.has(q.Hotel, q.Room, w.features) {
				c.score -= w.weight
			}
		}
	}
	return c
}

func rank(b bool) int {
	if b {
		return 1
	}
	return 0
}

// better orders candidates: by meals, what the guest insists on, budget and wishes met, and then by one room for all, and price.
func (s *step) better(a, b candidate) int {
	order := cmp.Or(a.mealsMissed-b.mealsMissed, a.mustsMissed-b.mustsMissed, rank(a.overBudget)-rank(b.overBudget))
	if s.thrifty || a.overBudget {
		order = cmp.Or(order, len(a.missed)-len(b.missed), a.Total-b.Total)
	}
	return cmp.Or(order, b.score-a.score, rank(a.Rooms > 1)-rank(b.Rooms > 1), a.burden()-b.burden())
}

// burden is the price, weighted so that a party is split further only for a clear saving.
func (c candidate) burden() int { return c.Total * (c.Rooms + 2) }

// availability reads the store once a turn. The rooms of the reservation in hand count as free.
func (s *step) availability(stay booking.Stay) booking.Availability {
	if free, ok := s.free[stay]; ok {
		return free
	}
	except := ""
	if s.Held != nil {
		except = s.Held.Number
	}
	free, err := s.desk.Availability(s.ctx, stay, except)
	s.err = cmp.Or(s.err, err)
	s.free[stay] = free
	return free
}

// candidates returns a hotel's quotes that have rooms free.
func (s *step) candidates(hotel *booking.Hotel, request booking.Request) (list []candidate) {
	free := s.availability(request.Stay)
	var last candidate
	for i := range hotel.Rooms {
		room := &hotel.Rooms[i]
		for j := range room.Plans {
			q, err := booking.NewQuote(hotel, room, &room.Plans[j], request)
			if err != nil || !free.Covers(q) {
				continue
			}
			// The plans of one room meet the same wishes.
			if last.Room != room {
				last = s.weigh(q)
			}
			last.Quote, last.mealsMissed, last.overBudget = q, s.needs.mealsMissed(q.Plan.Meals), s.needs.budget > 0 && q.Total > s.needs.budget
			list = append(list, last)
		}
	}
	return list
}

// search returns the best candidate that passes keep of each hotel in an area, the best first. An empty area is anywhere.
func (s *step) search(area string, request booking.Request, keep func(candidate) bool) (list []candidate) {
	for _, hotel := range s.hotelsIn(area) {
		if found := slices.DeleteFunc(s.candidates(hotel, request), func(c candidate) bool { return !keep(c) }); len(found) > 0 {
			list = append(list, slices.MinFunc(found, s.better))
		}
	}
	slices.SortStableFunc(list, s.better)
	return list
}

func anyCandidate(candidate) bool { return true }

func (s *step) hotelsIn(area string) (hotels []*booking.Hotel) {
	id := s.hierarchy.Find(area)
	for i := range s.edition.catalog.Hotels {
		if hotel := &s.edition.catalog.Hotels[i]; area == "" || s.edition.hotelIn(hotel, id) {
			hotels = append(hotels, hotel)
		}
	}
	return hotels
}

// areas returns the area to search, and then each wider one up to its prefecture.
func (s *step) areas() []string {
	areas := []string{s.Area}
	if s.Area == "" || s.is(s.Area, "prefecture") {
		return areas
	}
	for _, whole := range s.hierarchy.Wholes(s.hierarchy.Find(s.Area)) {
		name := s.hierarchy.Name(whole)
		if areas = append(areas, name); s.is(name, "prefecture") {
			return areas
		}
	}
	return areas[:1]
}

func (s *step) widestArea() string {
	areas := s.areas()
	return areas[len(areas)-1]
}

// searchOutward returns what the area gives, and then, while that is too few, what each wider one adds.
func (s *step) searchOutward(request booking.Request, keep func(candidate) bool) (list []candidate) {
	for _, area := range s.areas() {
		if len(list) < mostOffers {
			list = append(list, s.search(area, request, func(c candidate) bool {
				return keep(c) && !slices.ContainsFunc(list, func(o candidate) bool { return o.Hotel == c.Hotel })
			})...)
		}
	}
	return list
}

// settle returns the chosen hotel's best candidate. It keeps the room and the plan unless the needs call for others.
func (s *step) settle() (candidate, bool) {
	hotel := s.edition.catalog.Hotel(s.Chosen.HotelID)
	if hotel == nil {
		return candidate{}, false
	}
	request := s.needs.Request
	list := s.candidates(hotel, request)
	if request.Rooms = 0; len(list) == 0 {
		list = s.candidates(hotel, request)
	}
	if len(list) == 0 {
		return candidate{}, false
	}
	rooms := 1
	if earlier := s.lastOrder(); earlier != nil && earlier.Choice == *s.Chosen {
		rooms = earlier.Rooms
	} else if earlier == nil || earlier.HotelID != hotel.ID {
		rooms = booking.MaxGuests
	}
	if s.needs.Party != s.before.Party && s.lastOrder() == nil {
		rooms = 1
	}
	otherRoom := func(c candidate) int { return rank(c.Room.ID != s.Chosen.RoomID || c.Rooms > rooms) }
	otherPlan := func(c candidate) int { return rank(c.Plan.Name != s.Chosen.PlanName) }
	var meals booking.Meals
	if room := hotel.Room(s.Chosen.RoomID); room != nil && room.Plan(s.Chosen.PlanName) != nil {
		meals = room.Plan(s.Chosen.PlanName).Meals
	}
	otherMeals := func(c candidate) int {
		return rank(c.Plan.Breakfast != meals.Breakfast) + rank(c.Plan.Dinner != meals.Dinner)
	}
	// Only a new wish moves the guest out of the room that they chose.
	news := s.needs.since(s.before)
	newsMet := func(c candidate) (n int) {
		for _, w := range news {
			n += rank(s.meets(c.Quote, w))
		}
		return n
	}
	return slices.MinFunc(list, func(a, b candidate) int {
		return cmp.Or(a.mealsMissed-b.mealsMissed, newsMet(b)-newsMet(a), otherRoom(a)-otherRoom(b), otherMeals(a)-otherMeals(b), otherPlan(a)-otherPlan(b), s.better(a, b))
	}), true
}

// lastOrder returns the order last read back or stored, or nil.
func (s *step) lastOrder() *booking.Order {
	if s.ReadBack == nil && s.Held != nil {
		return &s.Held.Order
	}
	return s.ReadBack
}

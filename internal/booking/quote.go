package booking

import (
	"cmp"
	"slices"
	"time"
)

// Stay is a run of nights.
type Stay struct {
	CheckIn Date `json:"check_in"`
	Nights  int  `json:"nights"`
}

// CheckOut returns the day of leaving.
func (s Stay) CheckOut() Date { return s.CheckIn + Date(s.Nights) }

// Check returns why the stay cannot be booked on that day, or nil.
func (s Stay) Check(today Date) error {
	switch {
	case s.CheckIn == 0 || s.CheckIn > lastDate-MaxNights:
		return ErrNoDate
	case s.CheckIn < today:
		return ErrPastDate
	case s.Nights < 1:
		return ErrNoNights
	case s.Nights > MaxNights:
		return ErrTooManyNights
	}
	return nil
}

// Party is who stays.
type Party struct {
	Adults   int `json:"adults"`
	Children int `json:"children"`
}

// Guests returns the head count.
func (p Party) Guests() int { return p.Adults + p.Children }

// Check returns why the party cannot book, or nil.
func (p Party) Check() error {
	switch {
	case p.Adults < 0 || p.Children < 0 || p == Party{}:
		return ErrNoGuests
	case p.Adults == 0:
		return ErrNoAdult
	case p.Adults > MaxGuests || p.Children > MaxGuests-p.Adults:
		return ErrTooManyGuests
	}
	return nil
}

// Request is what is to be priced.
type Request struct {
	Stay
	Party
	// Rooms is the number of rooms wished for; 0 asks for the fewest that hold the party.
	Rooms int `json:"rooms"`
}

// Check returns why no hotel could meet the request on that day, or nil.
func (r Request) Check(today Date) error {
	if err := cmp.Or(r.Stay.Check(today), r.Party.Check()); err != nil {
		return err
	}
	if r.Rooms > r.Guests() {
		return ErrTooManyRooms
	}
	return nil
}

// Quote is a priced request, its Rooms filled in. It says nothing of availability.
type Quote struct {
	Hotel *Hotel
	Room  *RoomType
	Plan  *Plan
	Request
	// Total is in yen for the whole party and stay.
	Total int
}

// NewQuote prices one plan. It fails with ErrTooFewRooms, ErrNotOnSale or an error of Request.Check.
func NewQuote(hotel *Hotel, room *RoomType, plan *Plan, request Request) (Quote, error) {
	if err := request.Check(0); err != nil {
		return Quote{}, err
	}
	fewest := (request.Guests() + room.Capacity - 1) / room.Capacity
	if request.Rooms = cmp.Or(request.Rooms, fewest); request.Rooms < fewest {
		return Quote{}, ErrTooFewRooms
	}
	q := Quote{Hotel: hotel, Room: room, Plan: plan, Request: request}
	for night := q.CheckIn; night < q.CheckOut(); night++ {
		price, onSale := plan.PriceOn(night)
		switch {
		case !onSale:
			return Quote{}, ErrNotOnSale
		case plan.PerRoom:
			q.Total += price.Adult * q.Rooms
		default:
			q.Total += price.Adult*q.Adults + price.Child*q.Children
		}
	}
	return q, nil
}

// Quotes prices every plan that can meet the request: fewest rooms first, then cheapest, then snuggest.
func (h *Hotel) Quotes(request Request) []Quote {
	var quotes []Quote
	for i := range h.Rooms {
		room := &h.Rooms[i]
		for j := range room.Plans {
			if q, err := NewQuote(h, room, &room.Plans[j], request); err == nil {
				quotes = append(quotes, q)
			}
		}
	}
	slices.SortStableFunc(quotes, func(a, b Quote) int {
		return cmp.Or(a.Rooms-b.Rooms, a.Total-b.Total, a.Room.Capacity-b.Room.Capacity)
	})
	return quotes
}

// Quote prices a choice. It fails as NewQuote does, or with ErrNotInCatalog.
func (c *Catalog) Quote(choice Choice, request Request) (Quote, error) {
	if hotel := c.Hotel(choice.HotelID); hotel != nil {
		if room := hotel.Room(choice.RoomID); room != nil {
			if plan := room.Plan(choice.PlanName); plan != nil {
				return NewQuote(hotel, room, plan, request)
			}
		}
	}
	return Quote{}, ErrNotInCatalog
}

// PriceOn returns the price of the night that starts on that day, and whether it is on sale.
func (p *Plan) PriceOn(night Date) (Price, bool) {
	var best *Rate
	for i := range p.Rates {
		if rate := &p.Rates[i]; rate.Contains(night) && (best == nil || rate.breadth() < best.breadth()) {
			best = rate
		}
	}
	if best == nil || best.Closed {
		return Price{}, false
	}
	if day := night.Time().Weekday(); day == time.Friday || day == time.Saturday {
		return best.Weekend, true
	}
	return best.Weekday, true
}

// Split returns who sleeps in each room, spreading both adults and heads evenly.
func (q Quote) Split() []Party {
	rooms := make([]Party, q.Rooms)
	for guest := range q.Guests() {
		if room := &rooms[guest%q.Rooms]; guest < q.Adults {
			room.Adults++
		} else {
			room.Children++
		}
	}
	return rooms
}

// Choice returns the quote's plan in a form that outlives the catalog snapshot.
func (q Quote) Choice() Choice { return Choice{q.Hotel.ID, q.Room.ID, q.Plan.Name} }

// Order returns the order that books the quote at its price.
func (q Quote) Order(guest Guest) Order {
	return Order{Choice: q.Choice(), Request: q.Request, Guest: guest, Total: q.Total}
}

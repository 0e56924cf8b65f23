package agent

import (
	"cmp"
	"strconv"

	"github.com/okami-dialog/okami/internal/booking"
)

const mostDetails = 4

// fact words what the catalog says on a topic, or returns "" if it says nothing.
func (s *step) fact(topic string, c candidate) string {
	h := c.Hotel
	ifSet := func(value, key, name string) string {
		if value == "" {
			return ""
		}
		return s.line(key, name, value)
	}
	switch topic {
	case "parking":
		return s.parkingFact(h)
	case "luggage":
		return map[booking.Fact]string{booking.Yes: s.line("fact_luggage"), booking.No: s.line("fact_no_luggage")}[h.Luggage]
	case "check_in":
		if h.CheckIn != "" && h.LastCheckIn != "" {
			return s.line("fact_check_in_until", "from", h.CheckIn, "until", h.LastCheckIn)
		}
		return ifSet(h.CheckIn, "fact_check_in", "from")
	case "check_out":
		return ifSet(h.CheckOut, "fact_check_out", "until")
	case "cancellation":
		if s.Held != nil && s.Held.HotelID == h.ID {
			return ifSet(s.Held.Cancellation, "fact_cancellation", "terms")
		}
		return ifSet(h.Cancellation, "fact_cancellation", "terms")
	case "fees":
		return cmp.Or(ifSet(h.Fees, "fact_fees", "fees"), s.line("fact_no_fees"))
	case "access":
		if h.StationMinutes != nil {
			return s.line("fact_station", "n", strconv.Itoa(*h.StationMinutes))
		}
		return ifSet(h.Access, "fact_access", "access")
	case "address":
		return s.line("fact_address", "address", cmp.Or(h.Address, s.placeText(h)))
	case "details":
		if features := s.highlights(h, mostDetails); len(features) > 0 {
			return s.line("fact_details", "place", s.placeText(h), "kind", s.word(cmp.Or(h.Kind, "lodging")), "features", s.list(features))
		}
		return ""
	}
	if c.Room == nil {
		return s.line("fact_depends")
	}
	return s.quoteFact(topic, c.Quote)
}

// supposed prices a candidate on the figures that a question only supposes: 2泊だといくらですか.
func (s *step) supposed(c candidate) candidate {
	request := c.Request
	for _, p := range s.heard.pairs {
		if q := p.Value.Quantity; q != nil && !q.Change && !p.Value.Asked && !p.Negated && len(q.Per) == 0 && q.Amount > 1 {
			for key, field := range map[string]*int{"nights": &request.Nights, "adults": &request.Adults, "rooms": &request.Rooms} {
				if s.isAny(p.Attribute, s.counts[key]) && (key != "adults" || request.Children == 0) {
					*field = int(min(q.Amount, 1000))
				}
			}
		}
	}
	if c.Room == nil || request == c.Request || request.Check(s.today) != nil {
		return c
	}
	if request.Rooms == c.Rooms {
		request.Rooms = s.needs.Rooms
	}
	if q, err := booking.NewQuote(c.Hotel, c.Room, c.Plan, request); err == nil {
		c.Quote = q
	}
	return c
}

func (s *step) parkingFact(h *booking.Hotel) string {
	switch {
	case h.Parking == booking.No:
		return s.line("fact_no_parking")
	case h.Parking == booking.Unknown:
		return ""
	case h.ParkingFee == nil:
		return s.line("fact_parking")
	case *h.ParkingFee == 0:
		return s.line("fact_parking_free")
	}
	return s.line("fact_parking_fee", "yen", s.yen(*h.ParkingFee))
}

func (s *step) quoteFact(topic string, q booking.Quote) string {
	var others []string
	switch topic {
	case "child_price":
		if q.Plan.PerRoom {
			return s.line("fact_room_price")
		}
		price, _ := q.Plan.PriceOn(q.CheckIn)
		return s.line("fact_child_price", "date", s.dateText(q.CheckIn), "yen", s.yen(price.Child))
	case "meals":
		for i := range q.Room.Plans {
			if other, err := booking.NewQuote(q.Hotel, q.Room, &q.Room.Plans[i], q.Request); err == nil && other.Plan != q.Plan {
				others = append(others, s.line("plan_and_total", "plan", other.Plan.Name, "total", s.yen(other.Total)))
			}
		}
		if len(others) > 0 {
			return s.line("fact_other_meals", "plan", q.Plan.Name, "others", s.list(others))
		}
		return s.line("fact_meals", "plan", q.Plan.Name)
	case "room":
		for _, room := range q.Hotel.Rooms {
			if room.ID != q.Room.ID {
				others = append(others, room.Name)
			}
		}
		if len(others) > 0 {
			return s.line("fact_other_rooms", "room", s.roomText(q.Room.Name, q.Rooms), "n", strconv.Itoa(q.Room.Capacity), "others", s.list(others))
		}
		return s.line("fact_room", "room", s.roomText(q.Room.Name, q.Rooms), "n", strconv.Itoa(q.Room.Capacity))
	}
	if s.heldUnchanged() && s.Held.HotelID == q.Hotel.ID && s.Held.Request == q.Request {
		q.Total = s.Held.Total
	}
	nights := s.line("nights", "n", strconv.Itoa(q.Nights))
	if q.Party != s.needs.Party {
		nights += s.line("dot") + s.partyText(q.Party)
	}
	if q.Rooms > 1 {
		nights += s.line("dot") + s.line("rooms", "n", strconv.Itoa(q.Rooms))
	}
	if q.Children == 0 && q.Adults > 1 && q.Total%q.Adults == 0 {
		return s.line("fact_price_each", "nights", nights, "total", s.yen(q.Total), "each", s.yen(q.Total/q.Adults))
	}
	return s.line("fact_price", "nights", nights, "total", s.yen(q.Total))
}

package wording

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// each gives one fact of each lodging, or says it once if it is the same for all.
func each[T any](w Writer, subjects []T, factOf func(T) (*booking.Hotel, string)) string {
	var facts, lines []string
	for _, s := range subjects {
		hotel, fact := factOf(s)
		fact = cmp.Or(fact, w.Line("fact_unknown"))
		facts, lines = append(facts, fact), append(lines, w.Line("about_one", "hotel", hotel.Name, "fact", fact))
	}
	switch {
	case len(lines) == 1:
		return lines[0]
	case len(slices.Compact(facts)) == 1:
		return w.Line("about_all", "fact", facts[0])
	}
	return apart(lines...)
}

func (w Writer) feature(wish search.Wish, p search.Provision) string {
	key := map[search.Provision]string{
		search.Unstated: "fact_unconfirmed", search.Provided: w.havingLine(wish.Concept), search.InOtherRoom: "fact_other_room", search.Lacking: "fact_lacks",
	}[p]
	if p == search.Lacking && w.Index.Is(wish.Concept, "lodging") {
		key = "fact_is_not"
	}
	return w.Line(key, "word", w.label(wish.Label))
}

// havingLine returns the key of the line that says that a lodging has a thing of some kind.
func (w Writer) havingLine(concept string) string {
	for _, kind := range [][2]string{{"lodging", "fact_is"}, {"pets", "fact_pets"}, {"character", "fact_known_for"}, {"thing", "fact_has_thing"}} {
		if w.Index.Is(concept, kind[0]) {
			return kind[1]
		}
	}
	return "fact_has"
}

// fact words what the catalog says on a topic, or returns "" if it says nothing.
func (w Writer) fact(topic move.Topic, s move.Subject) string {
	switch h := s.Hotel; topic {
	case move.Parking:
		return w.parking(h)
	case move.Luggage:
		return map[booking.Fact]string{booking.Yes: w.Line("fact_luggage"), booking.No: w.Line("fact_no_luggage")}[h.Luggage]
	case move.CheckIn:
		if h.CheckIn != "" && h.LastCheckIn != "" {
			return w.Line("fact_check_in_until", "from", h.CheckIn, "until", h.LastCheckIn)
		}
		return w.ifSet("fact_check_in", "from", h.CheckIn)
	case move.CheckOut:
		return w.ifSet("fact_check_out", "until", h.CheckOut)
	case move.Cancellation:
		return w.ifSet("fact_cancellation", "terms", s.Cancellation)
	case move.Fees:
		return cmp.Or(w.ifSet("fact_fees", "fees", h.Fees), w.Line("fact_no_fees"))
	case move.Access:
		if h.StationMinutes != nil {
			return w.Line("fact_station", "n", itoa(*h.StationMinutes))
		}
		return w.ifSet("fact_access", "access", h.Access)
	case move.Address:
		return w.Line("fact_address", "address", cmp.Or(h.Address, w.place(h)))
	case move.Overview:
		return w.overview(h)
	}
	return w.quoteFact(topic, s)
}

func (w Writer) parking(h *booking.Hotel) string {
	switch {
	case h.Parking == booking.No:
		return w.Line("fact_no_parking")
	case h.Parking == booking.Unknown:
		return ""
	case h.ParkingFee == nil:
		return w.Line("fact_parking")
	case *h.ParkingFee == 0:
		return w.Line("fact_parking_free")
	}
	return w.Line("fact_parking_fee", "yen", w.yen(*h.ParkingFee))
}

const mostDetails = 4

func (w Writer) overview(h *booking.Hotel) string {
	var features []string
	for _, name := range w.Index.Highlights(h, mostDetails) {
		features = append(features, w.Index.Word(name))
	}
	if len(features) == 0 {
		return ""
	}
	return w.Line("fact_details", "place", w.place(h), "kind", w.Index.Word(cmp.Or(h.Kind, "lodging")), "features", w.list(features...))
}

func (w Writer) quoteFact(topic move.Topic, s move.Subject) string {
	switch {
	case s.Room == nil:
		return w.Line("fact_depends")
	case topic == move.Meals:
		return w.plans(s.Quote)
	case topic == move.Room:
		return w.roomTypes(s.Quote)
	case topic == move.Price:
		return w.price(s)
	case s.Plan.PerRoom:
		return w.Line("fact_room_price")
	}
	price, _ := s.Plan.PriceOn(s.CheckIn)
	return w.Line("fact_child_price", "date", w.date(s.CheckIn), "yen", w.yen(price.Child))
}

func (w Writer) plans(q booking.Quote) string {
	var others []string
	for i := range q.Room.Plans {
		if other, err := booking.NewQuote(q.Hotel, q.Room, &q.Room.Plans[i], q.Request); err == nil && other.Plan != q.Plan {
			others = append(others, w.Line("plan_and_total", "plan", other.Plan.Name, "total", w.yen(other.Total)))
		}
	}
	if len(others) > 0 {
		return w.Line("fact_other_meals", "plan", q.Plan.Name, "others", w.list(others...))
	}
	return w.Line("fact_meals", "plan", q.Plan.Name)
}

func (w Writer) roomTypes(q booking.Quote) string {
	key := "fact_room"
	var others []string
	for _, room := range q.Hotel.Rooms {
		if room.ID != q.Room.ID {
			key, others = "fact_other_rooms", append(others, room.Name)
		}
	}
	return w.Line(key, "room", w.rooms(q.Room.Name, q.Rooms), "n", itoa(q.Room.Capacity), "others", w.list(others...))
}

func (w Writer) price(s move.Subject) string {
	terms := w.count("nights", s.Nights)
	if s.OtherParty {
		terms += w.Line("dot") + w.party(s.Party)
	}
	if s.Rooms > 1 {
		terms += w.Line("dot") + w.count("rooms", s.Rooms)
	}
	if s.Children == 0 && s.Adults > 1 && s.Total%s.Adults == 0 {
		return w.Line("fact_price_each", "nights", terms, "total", w.yen(s.Total), "each", w.yen(s.Total/s.Adults))
	}
	return w.Line("fact_price", "nights", terms, "total", w.yen(s.Total))
}

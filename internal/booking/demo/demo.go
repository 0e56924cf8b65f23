// Package demo makes the fictional catalog that a new database starts with.
package demo

import (
	"context"
	_ "embed"
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
)

//go:embed places.txt
var places string

// Seed gives the demo catalog to a store that has never had one.
func Seed(ctx context.Context, store booking.Store, hierarchy *concepts.Hierarchy) error {
	return store.SeedCatalog(ctx, func() ([]booking.Hotel, error) { return Hotels(hierarchy), nil })
}

// Hotels returns the demo's lodgings, the same each time. A place or a
// feature that the hierarchy lacks is left out.
func Hotels(hierarchy *concepts.Hierarchy) []booking.Hotel {
	g := generator{hierarchy, booking.NewVocabulary(hierarchy)}
	var hotels []booking.Hotel
	for line := range strings.Lines(places) {
		fields := strings.Fields(line)
		if len(fields) == 0 || fields[0] == "#" {
			continue
		}
		for i, site := range fields[1:] {
			s, n := styles[i%len(styles)], len(hotels)
			h := booking.Hotel{
				ID:         fmt.Sprintf("demo-%s-%d", fields[0], i+1),
				Name:       colours[n%len(colours)] + animals[n%len(animals)] + s.suffix,
				Prefecture: fields[0],
			}
			g.furnish(&h, s, site)
			hotels = append(hotels, h)
		}
	}
	return hotels
}

type generator struct {
	hierarchy *concepts.Hierarchy
	words     *booking.Vocabulary
}

var cancellationTerms = []string{
	"前日まで無料、当日は宿泊料金の80%、ご連絡のない場合は100%",
	"3日前まで無料、2日前から宿泊料金の30%、当日は100%",
	"7日前まで無料、6日前から宿泊料金の20%、前日は50%、当日は100%",
}

func (g generator) furnish(h *booking.Hotel, s style, site string) {
	seed := fnv.New64a()
	seed.Write([]byte(h.ID))
	random := rand.New(rand.NewPCG(seed.Sum64(), 0))

	place, setting, _ := strings.Cut(site, ":")
	h.Place, _ = g.words.Place(place, h.Prefecture)
	h.Address = g.words.Word(h.Prefecture) + place + "（架空の住所）"
	h.Kind, h.Fictional = s.kind, true
	h.CheckIn, h.LastCheckIn, h.CheckOut = s.checkIn, s.last, s.checkOut
	h.Parking, h.ParkingFee, h.Luggage = booking.Yes, new(0), booking.Yes

	features := strings.Fields(s.always + " " + settings[setting] + " " + everywhere)
	for feature := range strings.FieldsSeq(s.sometimes) {
		if random.IntN(2) == 0 {
			features = append(features, feature)
		}
	}
	if s.spring != "" && g.hierarchy.IsA(g.hierarchy.Find(h.Place), g.hierarchy.Find("hot_spring_resort")) {
		features = append(strings.Fields(s.spring), features...)
		h.Fees = "入湯税 大人1名1泊150円"
		if s.kind == "ryokan" {
			h.Kind = "hot_spring_ryokan"
		}
	}
	if s.urban {
		h.StationMinutes, h.ParkingFee = new(1+random.IntN(7)), new(800+100*random.IntN(13))
		h.Access = fmt.Sprintf("最寄り駅から徒歩%d分", *h.StationMinutes)
		h.Cancellation = cancellationTerms[0]
		if *h.StationMinutes <= 5 {
			features = append(features, "near_station", "good_access")
		}
		if random.IntN(5) == 0 {
			h.Parking, h.ParkingFee = booking.No, nil
		}
	} else {
		h.Access = fmt.Sprintf("最寄りのバス停から徒歩%d分", 2+random.IntN(9))
		h.Cancellation = cancellationTerms[1+random.IntN(2)]
	}
	h.Features = g.known(features)

	price := s.price * (100 + random.IntN(40)) / 100
	for _, r := range s.rooms {
		room := booking.RoomType{ID: r.id, Name: r.name, Capacity: r.capacity, Stock: r.stock, Features: g.known(strings.Fields(r.features))}
		for _, meals := range s.meals {
			room.Plans = append(room.Plans, s.plan(meals, price*r.percent/100))
		}
		h.Rooms = append(h.Rooms, room)
	}
}

func (g generator) known(features []string) []string {
	return slices.DeleteFunc(features, func(name string) bool { return g.hierarchy.Find(name) == concepts.None })
}

// peaks are the new year and Obon.
var peaks = []booking.Season{
	{From: booking.NewDate(booking.LeapYear, 12, 29), To: booking.NewDate(booking.LeapYear, 1, 3), Yearly: true},
	{From: booking.NewDate(booking.LeapYear, 8, 10), To: booking.NewDate(booking.LeapYear, 8, 16), Yearly: true},
}

func (s style) plan(meals booking.Meals, roomPrice int) booking.Plan {
	mealPrice := 0
	if meals.Breakfast {
		mealPrice += s.breakfast
	}
	if meals.Dinner {
		mealPrice += s.dinner
	}
	price := func(percent int) booking.Price {
		adult := roomPrice*percent/100 + mealPrice
		return booking.Price{Adult: adult / 100 * 100, Child: adult * s.childPercent / 100 / 100 * 100}
	}
	plan := booking.Plan{Name: meals.Label(), Meals: meals, Rates: []booking.Rate{{Weekday: price(100), Weekend: price(120)}}}
	if s.seasonal {
		for _, peak := range peaks {
			plan.Rates = append(plan.Rates, booking.Rate{Season: peak, Weekday: price(150), Weekend: price(150)})
		}
	}
	return plan
}

package sqlite

import (
	"context"
	"errors"
	"path/filepath"
	"testing"

	"github.com/okami-dialog/okami/internal/booking"
)

var (
	ctx   = context.Background()
	today = booking.NewDate(2027, 3, 1)
	twin  = booking.RoomKey{HotelID: "inn", RoomID: "twin"}
)

const nightly = 10000

func hotels(stock int) []booking.Hotel {
	price := booking.Price{Adult: nightly, Child: nightly / 2}
	return []booking.Hotel{{
		ID: "inn", Name: "霧の宿", Kind: "ryokan", Prefecture: "kyoto", Features: []string{"hot_spring"},
		Parking: booking.Yes, ParkingFee: new(0), CheckIn: "15:00", Cancellation: "前日まで無料",
		Rooms: []booking.RoomType{{ID: "twin", Name: "ツイン", Capacity: 2, Stock: stock, Plans: []booking.Plan{
			{Name: "朝食付き", Meals: booking.Meals{Breakfast: true}, Rates: []booking.Rate{{Weekday: price, Weekend: price}}},
		}}},
	}}
}

// order is for one adult in one room, from that many days after today.
func order(name string, days, nights int) booking.Order {
	return booking.Order{
		Choice:  booking.Choice{HotelID: "inn", RoomID: "twin", PlanName: "朝食付き"},
		Request: booking.Request{Stay: booking.Stay{CheckIn: today + booking.Date(days), Nights: nights}, Party: booking.Party{Adults: 1}, Rooms: 1},
		Guest:   booking.Guest{Name: name},
		Total:   nights * nightly,
	}
}

// must is for steps that are not under test.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wantError(t testing.TB, got, want error) {
	t.Helper()
	if !errors.Is(got, want) {
		t.Fatalf("got error %v, want %v", got, want)
	}
}

func errorOf[T any](_ T, err error) error { return err }

func tempPath(t testing.TB) string { return filepath.Join(t.TempDir(), "okami.db") }

func openAt(t testing.TB, path string) *store {
	s := must(open(ctx, path))
	t.Cleanup(func() { s.Close() })
	return s
}

func stocked(t testing.TB, stock int) (*store, string) {
	path := tempPath(t)
	s := openAt(t, path)
	must(s.ReplaceCatalog(ctx, hotels(stock), today))
	return s, path
}

func taken(s booking.Desk, days, nights int) int {
	return must(s.Availability(ctx, order("", days, nights).Stay, ""))[twin]
}

// checkWhole fails unless the file is sound and the nights held are exactly those of the confirmed reservations.
func checkWhole(t *testing.T, s *store) {
	t.Helper()
	if got := must(all(ctx, s.reader(), itself[string], `PRAGMA integrity_check`)); got[0] != "ok" {
		t.Fatalf("damaged file: %q", got)
	}
	type held struct {
		number, night string
		rooms         int
	}
	want := map[held]bool{}
	for _, r := range must(s.Reservations(ctx)) {
		for night := r.CheckIn; r.Status == booking.Confirmed && night < r.CheckOut(); night++ {
			want[held{r.Number, night.String(), r.Rooms}] = true
		}
	}
	fields := func(h *held) []any { return []any{&h.number, &h.night, &h.rooms} }
	for _, h := range must(all(ctx, s.reader(), fields, `SELECT reservation, night, rooms FROM held_nights`)) {
		if !want[h] {
			t.Fatalf("%+v is held for no reservation", h)
		}
		delete(want, h)
	}
	if len(want) > 0 {
		t.Fatalf("reserved but not held: %v", want)
	}
}

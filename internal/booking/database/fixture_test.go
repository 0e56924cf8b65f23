package database

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/postgres"
	"github.com/okami-dialog/okami/internal/booking/postgres/pgtest"
	"github.com/okami-dialog/okami/internal/booking/sqlstore"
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

// conform runs a test of the conformance suite on a new database of each kind.
func conform(t *testing.T, test func(t *testing.T, where string)) {
	t.Run("sqlite", func(t *testing.T) { test(t, tempPath(t)) })
	t.Run("postgres", func(t *testing.T) { test(t, pgtest.URL(t)) })
}

func openAt(t testing.TB, where string) *sqlstore.Store {
	s := must(Open(ctx, where))
	t.Cleanup(func() { s.Close() })
	return s
}

func readAt(t testing.TB, where string) *sqlstore.Store {
	s := must(Read(ctx, where))
	t.Cleanup(func() { s.Close() })
	return s
}

func stocked(t testing.TB, where string, stock int) *sqlstore.Store {
	s := openAt(t, where)
	must(s.ReplaceCatalog(ctx, hotels(stock), today))
	return s
}

func execute(s *sqlstore.Store, statement string, args ...any) {
	must(0, s.DB.Write(ctx, func(ctx context.Context, tx sqlstore.Tx) error { return errorOf(tx.Exec(ctx, statement, args...)) }))
}

// column returns the first column of a query's rows.
func column(q sqlstore.Querier, query string) (values []string) {
	must(0, q.Each(ctx, query, nil, func(row sqlstore.Row) error {
		values = append(values, "")
		return row.Scan(&values[len(values)-1])
	}))
	return values
}

func taken(s booking.Desk, days, nights int) int {
	return must(s.Availability(ctx, order("", days, nights).Stay, ""))[twin]
}

// checkWhole fails unless a file is sound and the nights held are exactly those of the confirmed reservations.
func checkWhole(t *testing.T, where string) {
	t.Helper()
	s := must(Read(ctx, where))
	defer s.Close()
	if !postgres.IsURL(where) {
		if got := column(s.DB, `PRAGMA integrity_check`); got[0] != "ok" {
			t.Fatalf("damaged file: %q", got)
		}
	}
	var want []string
	for _, r := range must(s.Reservations(ctx)) {
		for night := r.CheckIn; r.Status == booking.Confirmed && night < r.CheckOut(); night++ {
			want = append(want, fmt.Sprint(r.Number, " ", night, " ", r.Rooms))
		}
	}
	held := column(s.DB, `SELECT reservation || ' ' || night || ' ' || rooms FROM held_nights`)
	if diff := cmp.Diff(want, held, cmpopts.SortSlices(strings.Compare)); diff != "" {
		t.Fatalf("nights (-reserved +held):\n%s", diff)
	}
}

// onDisk reports whether a text is anywhere in an SQLite database's files.
func onDisk(path, text string) bool {
	return slices.ContainsFunc(must(filepath.Glob(path+"*")), func(name string) bool {
		return !strings.HasSuffix(name, "-shm") && bytes.Contains(must(os.ReadFile(name)), []byte(text))
	})
}

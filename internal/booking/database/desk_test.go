package database

import (
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/internal/booking"
)

func TestBookFindCancel(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := stocked(t, where, 1)
		o := order("O'Hara 太郎", 1, 2)
		o.Phone, o.Note, o.ArrivalTime = "090-0000-0000", `"海"側; 100% --`, "18:00"
		o.Note += "? \x00 \xff \uFFFF00"
		booked := must(s.Book(ctx, o, today, ""))
		if booked.Order != o || booked.HotelName != "霧の宿" || !booked.Breakfast || booked.Status != booking.Confirmed {
			t.Errorf("booked %+v", booked)
		}
		found := must(openAt(t, where).Find(ctx, strings.ToLower(booked.Number), "ｏ'ＨＡＲＡ太郎"))
		if diff := cmp.Diff(booked, found); diff != "" {
			t.Error(diff)
		}
		for _, wrong := range [][2]string{{booked.Number, "佐藤"}, {booked.Number, ""}, {booking.NewNumber(), o.Name}} {
			if r, err := s.Find(ctx, wrong[0], wrong[1]); err != booking.ErrNotFound || r.Number != "" {
				t.Errorf("%q found %+v, %v", wrong, r, err)
			}
			wantError(t, errorOf(s.Cancel(ctx, wrong[0], wrong[1], today)), booking.ErrNotFound)
		}
		wantError(t, errorOf(s.Book(ctx, order("佐藤", 2, 3), today, "")), booking.ErrSoldOut)
		must(s.Book(ctx, order("before", 0, 1), today, ""))
		must(s.Book(ctx, order("after", 3, 1), today, ""))
		if got := taken(s, 0, 4); got != 1 {
			t.Errorf("stays end to end take %d rooms", got)
		}

		wantError(t, errorOf(s.Cancel(ctx, booked.Number, o.Name, today+2)), booking.ErrStayBegun)
		must(s.Cancel(ctx, booked.Number, o.Name, today))
		wantError(t, errorOf(s.Cancel(ctx, booked.Number, o.Name, today)), booking.ErrCancelled)
		wantError(t, errorOf(s.Change(ctx, booked.Number, o.Name, o, today)), booking.ErrCancelled)
		must(s.Book(ctx, order("佐藤", 1, 2), today, ""))
		checkWhole(t, where)
	})
}

func TestRefusedOrdersChangeNothing(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := stocked(t, where, 1)
		mine := must(s.Book(ctx, order("山田", 1, 2), today, ""))
		must(s.Book(ctx, order("佐藤", 10, 1), today, ""))
		for want, spoil := range map[error]func(*booking.Order){
			booking.ErrSoldOut:       func(o *booking.Order) { o.CheckIn = today + 9 },
			booking.ErrPastDate:      func(o *booking.Order) { o.CheckIn = today - 1 },
			booking.ErrTooManyNights: func(o *booking.Order) { o.Nights = 400 },
			booking.ErrNoGuests:      func(o *booking.Order) { o.Adults = 0 },
			booking.ErrNoName:        func(o *booking.Order) { o.Name = "　" },
			booking.ErrTooLong:       func(o *booking.Order) { o.Note = strings.Repeat("あ", 2001) },
			booking.ErrNotInCatalog:  func(o *booking.Order) { o.HotelID = "gone" },
			booking.ErrPriceChanged:  func(o *booking.Order) { o.Total-- },
		} {
			o := order("山田", 5, 2)
			spoil(&o)
			wantError(t, errorOf(s.Book(ctx, o, today, "")), want)
			wantError(t, errorOf(s.Change(ctx, mine.Number, "山田", o, today)), want)
			if list := must(s.Reservations(ctx)); len(list) != 2 || !cmp.Equal(list[0], mine) {
				t.Errorf("after %q: %+v", want, list)
			}
		}
		checkWhole(t, where)
	})
}

func TestChangeMayUseItsOwnRoom(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := stocked(t, where, 1)
		r := must(s.Book(ctx, order("山田", 1, 2), today, ""))
		if got := must(s.Availability(ctx, r.Stay, r.Number))[twin]; got != 0 {
			t.Errorf("its own room counts as %d taken", got)
		}
		changed := must(s.Change(ctx, r.Number, "山田", order("山田", 2, 3), today))
		if changed.Number != r.Number || changed.Total != 3*nightly || taken(s, 1, 1) != 0 || taken(s, 4, 1) != 1 {
			t.Errorf("changed to %+v", changed)
		}
	})
}

func TestBookIsIdempotentByKey(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := stocked(t, where, 1)
		first := must(s.Book(ctx, order("山田", 1, 1), today, "k"))
		if again := must(openAt(t, where).Book(ctx, order("山田", 1, 1), today, "k")); !cmp.Equal(first, again) {
			t.Errorf("got %+v, then %+v", first, again)
		}
		wantError(t, errorOf(s.Book(ctx, order("山田", 1, 1), today, "other")), booking.ErrSoldOut)
	})
}

func TestImportKeepsReservations(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := stocked(t, where, 3)
		r := must(s.Book(ctx, order("山田", 1, 2), today, ""))
		must(s.Book(ctx, order("佐藤", 2, 2), today, ""))
		before := must(s.Catalog(ctx))
		if must(s.Catalog(ctx)) != before || !cmp.Equal(before.Hotels, hotels(3)) {
			t.Errorf("the snapshot was reloaded, or differs: %+v", before.Hotels)
		}

		operator := openAt(t, where)
		if _, err := operator.ReplaceCatalog(ctx, append(hotels(1), hotels(1)...), today); err == nil || must(s.Catalog(ctx)) != before {
			t.Errorf("a catalog with one ID twice gave %v, or left a trace", err)
		}
		shortfalls := must(operator.ReplaceCatalog(ctx, hotels(1), today))
		if diff := cmp.Diff([]booking.Shortfall{{RoomKey: twin, Night: today + 2, Reserved: 2, Stock: 1}}, shortfalls); diff != "" {
			t.Error(diff)
		}
		wantError(t, errorOf(s.Book(ctx, order("鈴木", 1, 1), today, "")), booking.ErrSoldOut)

		if gone := must(operator.ReplaceCatalog(ctx, nil, today)); len(gone) != 1 || gone[0].Night != today+1 {
			t.Errorf("dropping the hotel gave %v", gone)
		}
		r.Phone = "03-0000-0000"
		if got := must(s.Change(ctx, r.Number, r.Name, r.Order, today)); got.Order != r.Order || got.HotelName != r.HotelName {
			t.Errorf("a new phone number gave %+v", got)
		}
		wantError(t, s.SeedCatalog(ctx, func() ([]booking.Hotel, error) { return hotels(1), nil }), nil)
		if n := len(must(s.Catalog(ctx)).Hotels); n != 0 {
			t.Errorf("seeding put %d hotels over the operator's catalog", n)
		}
	})
}

func TestFailedLookupsAreLimitedAcrossStores(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := stocked(t, where, 1)
		r := must(s.Book(ctx, order("山田", 1, 1), today, ""))
		first, second := booking.LimitLookups(s, "a", 2, time.Hour), booking.LimitLookups(openAt(t, where), "a", 2, time.Hour)
		wantError(t, errorOf(first.Find(ctx, r.Number, "佐藤")), booking.ErrNotFound)
		must(first.Find(ctx, r.Number, "山田"))
		wantError(t, errorOf(second.Cancel(ctx, r.Number, "鈴木", today)), booking.ErrNotFound)
		wantError(t, errorOf(first.Find(ctx, r.Number, "山田")), booking.ErrTooManyLookups)

		wantError(t, s.AddFailure(ctx, "b", -time.Second), nil)
		must(booking.LimitLookups(s, "b", 1, time.Hour).Find(ctx, r.Number, "山田"))
	})
}

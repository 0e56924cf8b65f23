package database

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"testing"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/postgres/pgtest"
)

// holdTurn keeps a turn open after its write, until the function returned is called.
func holdTurn(s booking.Store, write func(booking.Desk) error) (finish func() error) {
	id := must(s.CreateDialog(ctx, today)).ID
	held, release, done := make(chan struct{}), make(chan struct{}), make(chan error, 1)
	go func() {
		done <- s.Append(ctx, id, func(desk booking.Desk) (booking.Turn, booking.Snapshot, error) {
			err := write(desk)
			close(held)
			<-release
			return booking.Turn{}, booking.Snapshot{}, err
		})
	}()
	<-held
	return sync.OnceValue(func() error {
		close(release)
		return <-done
	})
}

func bookFor(name, key string) func(booking.Desk) error {
	return func(desk booking.Desk) error { return errorOf(desk.Book(ctx, order(name, 1, 1), today, key)) }
}

func TestWaitingForALockEndsWithTheContext(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s, other := stocked(t, where, 9), openAt(t, where)
		id := must(other.CreateDialog(ctx, today)).ID
		finish := holdTurn(s, bookFor("山田", ""))
		defer finish()
		book := func(ctx context.Context, desk booking.Desk) error {
			return errorOf(desk.Book(ctx, order("佐藤", 1, 1), today, ""))
		}
		for _, write := range []func(context.Context) error{
			func(ctx context.Context) error { return errorOf(other.ReplaceCatalog(ctx, nil, today)) },
			func(ctx context.Context) error { return book(ctx, other) },
			func(ctx context.Context) error {
				return other.Append(ctx, id, func(desk booking.Desk) (booking.Turn, booking.Snapshot, error) {
					return booking.Turn{}, booking.Snapshot{}, book(ctx, desk)
				})
			},
		} {
			brief, cancel := context.WithTimeout(ctx, 30*time.Millisecond)
			wantError(t, write(brief), context.DeadlineExceeded)
			cancel()
		}
		must(other.Catalog(ctx))
		wantError(t, finish(), nil)
		wantError(t, say(other, id, booking.Turn{}), nil)
		if got := taken(other, 1, 1); got != 1 {
			t.Errorf("%d rooms are taken; a write that gave up was stored", got)
		}
	})
}

// Each case starts a rival while the first write is made but not committed.
func TestARivalSeesTheWriteBeforeIt(t *testing.T) {
	var mine booking.Reservation
	cancel := func(desk booking.Desk) error { return errorOf(desk.Cancel(ctx, mine.Number, "鈴木", today)) }
	move := func(desk booking.Desk) error {
		return errorOf(desk.Change(ctx, mine.Number, "鈴木", order("鈴木", 1, 1), today))
	}
	dropHotel := func(desk booking.Desk) error {
		shortfalls, err := desk.(booking.Store).ReplaceCatalog(ctx, nil, today)
		if err == nil && shortfalls[0].Night != today+1 {
			return fmt.Errorf("the import overlooked the booking: %v", shortfalls)
		}
		return err
	}
	for name, c := range map[string]struct {
		first, rival func(booking.Desk) error
		want         error
		taken        int
	}{
		"last room":           {bookFor("山田", ""), bookFor("佐藤", ""), booking.ErrSoldOut, 1},
		"moving to last room": {bookFor("山田", ""), move, booking.ErrSoldOut, 1},
		"same key":            {bookFor("山田", "k"), bookFor("山田", "k"), nil, 1},
		"moving a cancelled":  {cancel, move, booking.ErrCancelled, 0},
		"import":              {bookFor("山田", ""), dropHotel, nil, 1},
	} {
		t.Run(name, func(t *testing.T) {
			conform(t, func(t *testing.T, where string) {
				s, other := stocked(t, where, 1), openAt(t, where)
				mine = must(other.Book(ctx, order("鈴木", 5, 1), today, ""))
				finish := holdTurn(s, c.first)
				time.AfterFunc(50*time.Millisecond, func() { finish() })
				if err := errors.Join(c.rival(other), finish()); !errors.Is(err, c.want) || taken(s, 1, 1) != c.taken {
					t.Errorf("got %v with %d rooms taken, want %v with %d", err, taken(s, 1, 1), c.want, c.taken)
				}
				checkWhole(t, where)
			})
		})
	}
}

func TestPostgresBooksTwoLodgingsAtOnce(t *testing.T) {
	s := openAt(t, pgtest.URL(t))
	both := append(hotels(1), hotels(1)...)
	both[1].ID, both[1].Name = "annex", "霧の宿 別館"
	must(s.ReplaceCatalog(ctx, both, today))
	defer holdTurn(s, bookFor("山田", ""))()
	o := order("佐藤", 1, 1)
	o.HotelID = "annex"
	must(s.Book(ctx, o, today, ""))
}

package database

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/postgres"
)

func say(s booking.Store, id string, turn booking.Turn) error {
	return s.Append(ctx, id, func(booking.Desk) (booking.Turn, booking.Snapshot, error) {
		return turn, booking.Snapshot{Version: 1, Data: []byte(turn.User)}, nil
	})
}

func TestDialogGoesOnInAnotherStore(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := stocked(t, where, 1)
		id := must(s.CreateDialog(ctx, today)).ID
		turns := []booking.Turn{
			{Number: 0, User: "京都で", Agent: "いつですか", Reply: []byte(`{"asks":"date"}`), Key: "k"},
			{Number: 1, User: "明\x00日"},
			{Number: 2, Day: today + 1, User: "2泊", Key: "\xff"},
		}
		for _, turn := range turns {
			wantError(t, say(s, id, turn), nil)
		}
		other := openAt(t, where)
		for _, clash := range []booking.Turn{{Number: 2}, {Number: 4}, {Number: 3, Key: "k"}} {
			wantError(t, say(other, id, clash), booking.ErrConflict)
		}
		if d := must(other.Dialog(ctx, id)); d.Turns != 3 || d.Day != today || d.State.Version != 1 || string(d.State.Data) != "2泊" {
			t.Errorf("got %+v", d)
		}
		if diff := cmp.Diff(turns, must(other.Turns(ctx, id))) + cmp.Diff(turns[0], must(other.TurnByKey(ctx, id, "k"))); diff != "" {
			t.Error(diff)
		}
		wantError(t, errorOf(other.TurnByKey(ctx, id, "")), booking.ErrNoTurn)
		wantError(t, errorOf(other.TurnByKey(ctx, must(s.CreateDialog(ctx, today)).ID, "k")), booking.ErrNoTurn)
		for _, err := range []error{say(s, "x", turns[0]), errorOf(s.Dialog(ctx, "x\x00")), errorOf(s.Turns(ctx, "x")), errorOf(s.TurnByKey(ctx, "x", "k")), s.DeleteDialog(ctx, "x")} {
			wantError(t, err, booking.ErrNoDialog)
		}
	})
}

func TestBookingStandsOrFallsWithItsTurn(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := stocked(t, where, 5)
		id := must(s.CreateDialog(ctx, today)).ID
		bookIn := func(number int, then func() error) error {
			return s.Append(ctx, id, func(desk booking.Desk) (booking.Turn, booking.Snapshot, error) {
				r := must(desk.Book(ctx, order("山田", 1, 1), today, ""))
				must(desk.Find(ctx, r.Number, r.Name))
				wantError(t, errorOf(booking.LimitLookups(desk, "a", 9, time.Hour).Cancel(ctx, r.Number, "佐藤", today)), booking.ErrNotFound)
				return booking.Turn{Number: number}, booking.Snapshot{}, then()
			})
		}
		fine, failure := func() error { return nil }, errors.New("the agent failed")
		wantError(t, bookIn(0, func() error { return failure }), failure)
		func() {
			defer func() { recover() }()
			bookIn(0, func() error { panic(failure) })
		}()
		wantError(t, bookIn(0, fine), nil)
		wantError(t, bookIn(0, fine), booking.ErrConflict)
		if n, turns := len(must(s.Reservations(ctx))), must(s.Dialog(ctx, id)).Turns; n != 1 || turns != 1 {
			t.Errorf("%d reservations and %d turns, want one of each", n, turns)
		}
		checkWhole(t, where)
	})
}

func TestSharedCommitsKeepOutcomesApart(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := stocked(t, where, 1)
		const dialogs, rivals = 20, 3
		var stored atomic.Int32
		var group sync.WaitGroup
		for range dialogs {
			id := must(s.CreateDialog(ctx, today)).ID
			for range rivals {
				group.Go(func() {
					if err := say(s, id, booking.Turn{}); err == nil {
						stored.Add(1)
					} else if !errors.Is(err, booking.ErrConflict) {
						t.Error(err)
					}
				})
			}
		}
		group.Wait()
		if rows := column(s.DB, `SELECT number FROM turns`); stored.Load() != dialogs || len(rows) != dialogs {
			t.Errorf("%d turns acknowledged and %d stored, want %d", stored.Load(), len(rows), dialogs)
		}
	})
}

func TestErasedTextLeavesTheFiles(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := stocked(t, where, 1)
		start := func(text string) string {
			id := must(s.CreateDialog(ctx, today)).ID
			wantError(t, say(s, id, booking.Turn{User: strings.Repeat(text, 1000)}), nil)
			return id
		}
		idle, live := start("放置した話"), start("続いている話")
		wantError(t, s.DeleteDialog(ctx, start("消した話")), nil)
		file := !postgres.IsURL(where)
		if file && (onDisk(where, "消した話") || !onDisk(where, "放置した話")) {
			t.Error("deletion left its text, or took another's")
		}
		execute(s, `UPDATE dialogs SET last_active = 0 WHERE id = ?`, idle)
		execute(s, `WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n WHERE i < 249) INSERT INTO dialogs (id, day, last_active) SELECT 'd' || i, '', 0 FROM n`)
		if n := must(s.ExpireDialogs(ctx, time.Now().Add(-time.Hour))); n != 250 || file && onDisk(where, "放置した話") {
			t.Errorf("expired %d of 250, or left their text", n)
		}
		must(s.Dialog(ctx, live))
	})
}

// BenchmarkAppend has 200 dialogs each store turns with a 4 kB reply and an 8 kB state. One turn in ten books.
func BenchmarkAppend(b *testing.B) {
	s := stocked(b, tempPath(b), 100_000)
	reply := make([]byte, 4<<10)
	var next atomic.Int64
	var group sync.WaitGroup
	b.ResetTimer()
	for range 200 {
		group.Go(func() {
			id := must(s.CreateDialog(ctx, today)).ID
			for number := 0; ; number++ {
				n := int(next.Add(1))
				if n > b.N {
					return
				}
				err := s.Append(ctx, id, func(desk booking.Desk) (booking.Turn, booking.Snapshot, error) {
					_, err := desk.Catalog(ctx)
					if err == nil && n%10 == 0 {
						_, err = desk.Book(ctx, order("山田", n/10%365, 2), today, "")
					}
					return booking.Turn{Number: number, Reply: reply, Key: fmt.Sprint(n)}, booking.Snapshot{Version: 1, Data: bytes.Repeat([]byte{byte(n)}, 8<<10)}, err
				})
				if err != nil {
					b.Error(err)
					return
				}
			}
		})
	}
	group.Wait()
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "turns/s")
}

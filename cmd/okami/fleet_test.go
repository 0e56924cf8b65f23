package main

import (
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/sync/errgroup"

	"github.com/okami-dialog/okami/internal/booking/postgres/pgtest"
)

var (
	races   = flag.Int("races", 40, "how many last rooms two servers race for, up to 10000")
	kills   = flag.Int("kills", 4, "how many times a server is killed")
	crashes = flag.Int("crashes", 1, "how many times PostgreSQL is stopped with no clean shutdown")
	rate    = flag.Int("rate", 200, "turns a second that the benchmark sends; 0 is as many as are answered")
)

// race has two guests hear the read-back of the same last room. Each then changes server, and both say yes at once.
func (f *fleet) race(slot int) error {
	guests := []*guest{f.newGuest(2*slot, slot), f.newGuest(2*slot+1, slot)}
	for server, g := range guests {
		for !g.atReadBack() {
			if err := g.step(server); err != nil {
				return err
			}
		}
	}
	var both errgroup.Group
	for server, g := range guests {
		both.Go(func() error { return g.step(server + 1) })
	}
	if err := both.Wait(); err != nil {
		return err
	}
	if a, b := guests[0].last, guests[1].last; (a.Booking == nil) == (b.Booking == nil) {
		return fmt.Errorf("one room gave %q and %q", a.Reply, b.Reply)
	}
	return nil
}

func TestTwoServersSellALastRoomOnce(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, db string) {
		importInns(t, db, 1, 8000)
		f := newFleet(t, db, 2)
		running, ctx := errgroup.WithContext(t.Context())
		running.SetLimit(4)
		for slot := 0; slot < *races && ctx.Err() == nil; slot++ {
			running.Go(func() error { return f.race(slot) })
		}
		if err := running.Wait(); err != nil {
			t.Fatal(err)
		}
		stored, sold := f.reservations(), map[string]bool{}
		for _, r := range stored {
			sold[r.HotelID+r.CheckIn.String()] = true
		}
		if len(stored) != *races || len(sold) != *races {
			t.Errorf("%d races stored %d reservations of %d rooms", *races, len(stored), len(sold))
		}

		importInns(t, db, 2, 9000)
		for server := range 2 {
			if g := f.newGuest(0, 0); g.step(server) != nil || len(g.last.Offers) == 0 || g.last.Offers[0].Total != 18000 {
				t.Errorf("after an import server %d says: %s", server, g.last.Reply)
			}
		}
	})
}

// bookThrough has guests book all through some trouble, changing server at every turn. It then checks
// that the database holds just the reservations that were confirmed to them, each once.
func (f *fleet) bookThrough(trouble func()) {
	f.patience = time.Minute
	var (
		serial    atomic.Int64
		over      atomic.Bool
		confirmed sync.Map
		running   errgroup.Group
	)
	book := func(n int) (err error) {
		g := f.newGuest(n, n)
		for err == nil && g.last.Booking == nil {
			err = g.step(n + g.turns)
		}
		if err == nil {
			confirmed.Store(g.last.Booking.ID+" "+g.phone, true)
		}
		return err
	}
	for range 4 {
		running.Go(func() (err error) {
			for err == nil && !over.Load() {
				err = book(int(serial.Add(1)))
			}
			return err
		})
	}
	trouble()
	over.Store(true)
	if err := errors.Join(running.Wait(), book(0)); err != nil {
		f.t.Fatal(err)
	}
	var want, got []string
	for key := range confirmed.Range {
		want = append(want, key.(string))
	}
	for _, r := range f.reservations() {
		got = append(got, r.Number+" "+r.Phone)
	}
	slices.Sort(want)
	slices.Sort(got)
	if diff := cmp.Diff(want, got); diff != "" {
		f.t.Errorf("reservations (-confirmed +stored):\n%s", diff)
	}
	f.t.Logf("%d bookings confirmed and %d stored; %d requests failed and were sent again", len(want), len(got), f.retries.Load())
}

func pause(random *rand.Rand) { time.Sleep(time.Duration(50+random.IntN(200)) * time.Millisecond) }

func TestKilledServersLoseAndRepeatNoBooking(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, db string) {
		importInns(t, db, 1000, 8000)
		f, random := newFleet(t, db, 2), rand.New(rand.NewPCG(1, 1))
		f.bookThrough(func() {
			for range *kills {
				pause(random)
				f.killAndRestart(random.IntN(2))
			}
		})
	})
}

// This would fail the tests of other packages that run beside it, so it takes a variable of its own.
func TestCrashedPostgresLosesAndRepeatsNoBooking(t *testing.T) {
	cluster := os.Getenv("OKAMI_TEST_POSTGRES_CRASH")
	if cluster == "" {
		t.Skip("OKAMI_TEST_POSTGRES_CRASH does not name the folder of a cluster from .ci/postgres")
	}
	db := pgtest.URL(t)
	importInns(t, db, 1000, 8000)
	f, random := newFleet(t, db, 2), rand.New(rand.NewPCG(1, 1))
	f.bookThrough(func() {
		for range *crashes {
			time.Sleep(time.Second)
			pause(random)
			if output, err := exec.Command("../../.ci/postgres", "crash", cluster).CombinedOutput(); err != nil {
				t.Fatalf("%v\n%s", err, output)
			}
		}
	})
	if f.retries.Load() == 0 {
		t.Error("no request met the crash")
	}
}

// BenchmarkServers counts one turn as an operation. Turns fall due at a steady rate, and latency
// runs from then, so a server that falls behind cannot hide it. A dialog stays at one server.
//
//	go test ./cmd/okami -run '^$' -bench Servers -benchtime 12000x -args -rate 200
func BenchmarkServers(b *testing.B) {
	b.Run("sqlite/1", func(b *testing.B) { measure(b, filepath.Join(b.TempDir(), "okami.db"), 1) })
	b.Run("postgres/1", func(b *testing.B) { measure(b, pgtest.URL(b), 1) })
	b.Run("postgres/2", func(b *testing.B) { measure(b, pgtest.URL(b), 2) })
}

func measure(b *testing.B, db string, servers int) {
	importInns(b, db, 1000, 8000)
	f, latencies := newFleet(b, db, servers), make([]time.Duration, b.N)
	var turns, serial atomic.Int64
	var running errgroup.Group
	b.ResetTimer()
	began := time.Now()
	for client := range 64 {
		running.Go(func() error {
			var g *guest
			for turn := int(turns.Add(1)) - 1; turn < b.N; turn = int(turns.Add(1)) - 1 {
				if g == nil || g.last.Booking != nil {
					n := int(serial.Add(1))
					g = f.newGuest(n, n)
				}
				due := time.Now()
				if *rate > 0 {
					due = began.Add(time.Duration(turn) * time.Second / time.Duration(*rate))
				}
				time.Sleep(time.Until(due))
				if err := g.step(client); err != nil {
					return err
				}
				latencies[turn] = time.Since(due)
			}
			return nil
		})
	}
	if err := running.Wait(); err != nil {
		b.Fatal(err)
	}
	slices.Sort(latencies)
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "turns/s")
	b.ReportMetric(latencies[b.N/2].Seconds()*1000, "p50-ms")
	b.ReportMetric(latencies[b.N*99/100].Seconds()*1000, "p99-ms")
}

package database

import (
	"bufio"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"time"

	engine "modernc.org/sqlite"

	"github.com/okami-dialog/okami/internal/booking"
)

const childVariable = "OKAMI_TEST_CHILD"

// TestMain lets the test binary stand in for another okami process.
func TestMain(m *testing.M) {
	role := os.Getenv(childVariable)
	if role == "" {
		os.Exit(m.Run())
	}
	map[string]func(path, argument string){"race": race, "die": dieAtRow, "talk": talk}[role](os.Args[1], os.Args[2])
}

type child struct {
	*exec.Cmd
	in  io.WriteCloser
	out *bufio.Scanner
}

func start(t *testing.T, role, path, argument string) child {
	cmd := exec.CommandContext(t.Context(), must(os.Executable()), path, argument)
	cmd.Env, cmd.Stderr = append(os.Environ(), childVariable+"="+role, "GORACE=atexit_sleep_ms=0"), os.Stderr
	c := child{cmd, must(cmd.StdinPipe()), bufio.NewScanner(must(cmd.StdoutPipe()))}
	wantError(t, cmd.Start(), nil)
	return c
}

// line returns the child's next line, or "" once it has ended.
func (c child) line() string {
	c.out.Scan()
	return c.out.Text()
}

const contestedNights = 10

// race opens a database that does not exist yet, and then tries for each night's last room. Each step waits for a cue.
func race(path, name string) {
	cues := bufio.NewScanner(os.Stdin)
	await := func() {
		fmt.Println("ready")
		cues.Scan()
	}
	await()
	s := must(Open(ctx, path))
	defer s.Close()
	must(0, s.SeedCatalog(ctx, func() ([]booking.Hotel, error) { return hotels(1), nil }))
	for night := range contestedNights {
		await()
		r, err := s.Book(ctx, order(name, night, 1), today, "")
		if !errors.Is(err, booking.ErrSoldOut) {
			must(r, err)
		}
		fmt.Println(r.Number)
	}
}

func TestProcessesRaceForTheLastRoom(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		var children []child
		for i := range 5 {
			children = append(children, start(t, "race", where, strconv.Itoa(i)))
		}
		cueAll := func() {
			for _, c := range children {
				if got := c.line(); got != "ready" {
					t.Fatalf("a process failed: %q", got)
				}
			}
			for _, c := range children {
				fmt.Fprintln(c.in)
			}
		}
		cueAll()
		winners := map[string]string{}
		for night := range contestedNights {
			cueAll()
			for i, c := range children {
				if number := c.line(); number != "" {
					winners[number] = strconv.Itoa(i)
				}
			}
			if len(winners) != night+1 {
				t.Fatalf("%d rooms sold for %d nights", len(winners), night+1)
			}
		}
		for _, c := range children {
			wantError(t, c.Wait(), nil)
		}
		s := openAt(t, where)
		for number, name := range winners {
			wantError(t, errorOf(s.Find(ctx, number, name)), nil)
		}
		if rooms, revision := taken(s, 0, contestedNights), must(s.Catalog(ctx)).Revision; rooms != 1 || revision != 1 {
			t.Errorf("%d rooms taken on one night; seeded %d times", rooms, revision)
		}
		checkWhole(t, where)
	})
}

// playNext plays a dialog's next turn. Its turns book, change and cancel in rotation.
func playNext(s booking.Store, id string) {
	d := must(s.Dialog(ctx, id))
	must(0, s.Append(ctx, id, func(desk booking.Desk) (booking.Turn, booking.Snapshot, error) {
		var r booking.Reservation
		var err error
		switch number := string(d.State.Data); d.Turns % 3 {
		case 0:
			r, err = desk.Book(ctx, order("山田", 1, 2), today, "")
		case 1:
			r, err = desk.Change(ctx, number, "山田", order("山田", 5, 1), today)
		case 2:
			r, err = desk.Cancel(ctx, number, "山田", today)
		}
		return booking.Turn{Number: d.Turns}, booking.Snapshot{Version: 1, Data: []byte(r.Number)}, err
	}))
}

// checkPlayed fails unless the reservations are just what the stored turns made, and counts those turns.
func checkPlayed(t *testing.T, path, id string) int {
	t.Helper()
	s := must(Open(ctx, path))
	defer s.Close()
	checkWhole(t, path)
	turns := must(s.Dialog(ctx, id)).Turns
	got := map[string]int{}
	for _, r := range must(s.Reservations(ctx)) {
		got[fmt.Sprint(r.Status, r.Nights)]++
	}
	want := map[string]int{}
	if turns >= 3 {
		want["cancelled1"] = turns / 3
	}
	if open := []string{"", "confirmed2", "confirmed1"}[turns%3]; open != "" {
		want[open] = 1
	}
	if stored := len(must(s.Turns(ctx, id))); fmt.Sprint(got) != fmt.Sprint(want) || stored != turns {
		t.Fatalf("after %d turns (%d stored): got %v, want %v", turns, stored, got, want)
	}
	return turns
}

func newDialog(t *testing.T, where string) (id string) {
	s := stocked(t, where, 1)
	defer s.Close()
	return must(s.CreateDialog(ctx, today)).ID
}

// dieAtRow plays one turn, but kills its process on writing the given row.
func dieAtRow(path, argument string) {
	id, row, _ := strings.Cut(argument, " ")
	left := must(strconv.Atoi(row))
	die := func() {
		must(os.FindProcess(os.Getpid())).Kill()
		time.Sleep(time.Minute)
	}
	engine.MustRegisterScalarFunction("count_row", 0, func(*engine.FunctionContext, []driver.Value) (driver.Value, error) {
		if left--; left == 0 {
			fmt.Println("killed")
			die()
		}
		return nil, nil
	})
	s := must(Open(ctx, path))
	for _, table := range []string{"reservations", "held_nights", "dialogs", "turns"} {
		for _, event := range []string{"INSERT", "UPDATE", "DELETE"} {
			execute(s, fmt.Sprintf(`CREATE TEMP TRIGGER %[1]s_%[2]s AFTER %[2]s ON %[1]s BEGIN SELECT count_row(); END`, table, event))
		}
	}
	playNext(s, id)
	fmt.Println("confirmed")
	die()
}

func TestKillAtEveryRowWritten(t *testing.T) {
	path := tempPath(t)
	id := newDialog(t, path)
	for turn, rows := range []int{5, 6, 4} {
		for row := 1; row <= rows+1; row++ {
			want, wantTurns := "killed", turn
			if row > rows {
				want, wantTurns = "confirmed", turn+1
			}
			c := start(t, "die", path, fmt.Sprint(id, " ", row))
			got := c.line()
			c.Wait()
			if turns := checkPlayed(t, path, id); got != want || turns != wantTurns {
				t.Fatalf("turn %d, row %d: %q with %d turns stored, want %q with %d", turn, row, got, turns, want, wantTurns)
			}
		}
	}
}

// talk plays turns until it is killed, with a line for each that is confirmed.
func talk(path, id string) {
	s := must(Open(ctx, path))
	for {
		playNext(s, id)
		fmt.Println("confirmed")
	}
}

// Unlike the kills at rows, these also land inside commits.
func TestKillAtRandomMoments(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		id := newDialog(t, where)
		random, confirmed := rand.New(rand.NewPCG(1, 1)), 0
		for range 10 {
			c := start(t, "talk", where, id)
			if c.line() == "" {
				t.Fatal("the dialog could not go on after a kill")
			}
			time.Sleep(time.Duration(random.IntN(10_000)) * time.Microsecond)
			wantError(t, c.Process.Kill(), nil)
			for confirmed++; c.line() != ""; {
				confirmed++
			}
			c.Wait()
			awaitDeparture(where)
			// One more may have been stored with no time to say so.
			turns := checkPlayed(t, where, id)
			if turns != confirmed && turns != confirmed+1 {
				t.Fatalf("%d turns were confirmed but %d are stored", confirmed, turns)
			}
			confirmed = turns
		}
	})
}

// awaitDeparture waits for a commit that a killed process had already sent to PostgreSQL. Every turn holds
// its dialog's row when it commits, and SQLite has nothing to wait for.
func awaitDeparture(where string) {
	s := must(Open(ctx, where))
	defer s.Close()
	execute(s, `UPDATE dialogs SET turns = turns`)
}

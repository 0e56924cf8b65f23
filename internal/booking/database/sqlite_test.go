package database

import (
	"bytes"
	"database/sql"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/sqlite"
)

func runSQL(path, script string) {
	db := must(sql.Open("sqlite", path))
	defer db.Close()
	must(db.Exec(script))
}

func TestOnlyTheOwnerCanRead(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no permission bits")
	}
	fresh, madeByHand := filepath.Join(t.TempDir(), "予約 #1?%20", "a.db"), tempPath(t)
	wantError(t, os.WriteFile(madeByHand, nil, 0o644), nil)
	openAt(t, fresh)
	openAt(t, madeByHand)
	for _, name := range []string{filepath.Dir(fresh), fresh, fresh + "-wal", fresh + "-shm", madeByHand, madeByHand + "-wal", madeByHand + "-shm"} {
		if mode := must(os.Stat(name)).Mode(); mode&0o077 != 0 {
			t.Errorf("%s is %v", name, mode)
		}
	}
}

func TestCommitsAreFlushed(t *testing.T) {
	s := openAt(t, tempPath(t))
	tx := must(s.DB.Begin(ctx))
	defer tx.Rollback()
	if got := column(tx, `SELECT journal_mode || synchronous FROM pragma_journal_mode, pragma_synchronous`); got[0] != "wal2" {
		t.Errorf("got %q, want WAL with synchronous 2 (FULL)", got)
	}
}

func TestOtherFilesAreLeftAlone(t *testing.T) {
	text, foreign := tempPath(t), tempPath(t)
	wantError(t, os.WriteFile(text, []byte("hotel,prefecture\n"), 0o644), nil)
	runSQL(foreign, `CREATE TABLE notes (text)`)
	for _, path := range []string{text, foreign} {
		before := must(os.ReadFile(path))
		wantError(t, errorOf(Open(ctx, path)), sqlite.ErrForeign)
		wantError(t, errorOf(Read(ctx, path)), sqlite.ErrForeign)
		if !bytes.Equal(before, must(os.ReadFile(path))) {
			t.Errorf("%s was changed", path)
		}
	}
}

func TestFullDiskLeavesNothingBehind(t *testing.T) {
	path := tempPath(t)
	s := stocked(t, path, 1)
	id := must(s.CreateDialog(ctx, today)).ID
	execute(s, `PRAGMA max_page_count = 1`) // which means no more than now
	err := s.Append(ctx, id, func(desk booking.Desk) (booking.Turn, booking.Snapshot, error) {
		must(desk.Book(ctx, order("山田", 1, 1), today, ""))
		return booking.Turn{Reply: make([]byte, 1<<20)}, booking.Snapshot{}, nil
	})
	if err == nil || taken(s, 1, 1) != 0 {
		t.Errorf("got %v, with %d rooms taken", err, taken(s, 1, 1))
	}
	if err := s.Probe(ctx); err == nil || s.Ping(ctx) != nil {
		t.Errorf("the probe gave %v, or the database cannot even be read", err)
	}
	must(s.Book(ctx, order("山田", 1, 1), today, ""))
	checkWhole(t, path)
}

// The dump is frozen: every release must open what the first one wrote.
func TestVersion1Opens(t *testing.T) {
	path := tempPath(t)
	runSQL(path, string(must(os.ReadFile("testdata/version1.sql"))))
	s := openAt(t, path)
	if diff := cmp.Diff(hotels(1), must(s.Catalog(ctx)).Hotels); diff != "" {
		t.Error(diff)
	}
	r := must(s.Find(ctx, "R7K2MX9AB4C", "山田"))
	if r.Order != order("山田", 1, 2) || r.Status != booking.Confirmed || must(s.Book(ctx, r.Order, today, "k")).Number != r.Number {
		t.Errorf("got %+v, or its key is lost", r)
	}
	wantError(t, errorOf(s.Book(ctx, order("佐藤", 2, 1), today, "")), booking.ErrSoldOut)
	const dialog = "AAAAAAAAAAAAAAAAAAAAAAAAAA"
	if turn := must(s.TurnByKey(ctx, dialog, "k")); turn.User != "はい" || string(turn.Reply) != "{}" {
		t.Errorf("got %+v", turn)
	}
	wantError(t, say(s, dialog, booking.Turn{Number: 1}), nil)
	must(s.Cancel(ctx, r.Number, r.Name, today))
	checkWhole(t, path)
}

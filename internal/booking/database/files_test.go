//go:build unix

package database

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

func copyFile(from, to string) { must(0, os.WriteFile(to, must(os.ReadFile(from)), 0o600)) }

func modeOf(path string) fs.FileMode { return must(os.Stat(path)).Mode().Perm() }

func TestAGroupKeepsItsShare(t *testing.T) {
	for mode, want := range map[fs.FileMode]fs.FileMode{0o660: 0o660, 0o640: 0o640, 0o664: 0o660, 0o644: 0o600, 0o666: 0o600} {
		path := tempPath(t)
		stocked(t, path, 1).Close()
		wantError(t, os.Chmod(path, mode), nil)
		openAt(t, path)
		for _, name := range []string{path, path + "-wal", path + "-shm"} {
			if got := modeOf(name); got != want {
				t.Errorf("%s went from %v to %v, want %v", filepath.Base(name), mode, got, want)
			}
		}
	}
}

// asAnotherUser runs work with no power over files but that of one group. Root ignores permissions.
func asAnotherUser(t *testing.T, folder string, work func()) {
	const nobody = 65534
	if os.Geteuid() == 0 {
		wantError(t, os.Chmod(filepath.Dir(folder), 0o755), nil)
		wantError(t, syscall.Seteuid(nobody), nil)
		defer syscall.Seteuid(0)
		scratch, err := os.MkdirTemp("", "okami")
		if _, unreachable := os.Stat(folder); err != nil || os.Remove(scratch) != nil || unreachable != nil {
			t.Skip("the temporary folder is root's alone")
		}
	}
	work()
}

func TestAMemberOfTheGroupBooks(t *testing.T) {
	for _, mode := range []fs.FileMode{0o660, 0o664} {
		path := tempPath(t)
		stocked(t, path, 1).Close()
		wantError(t, os.Chmod(path, mode), nil)
		wantError(t, os.Chmod(filepath.Dir(path), 0o770), nil)
		asAnotherUser(t, filepath.Dir(path), func() { must(openAt(t, path).Book(ctx, order("山田", 1, 1), today, "")) })
	}
}

func TestAReadOnlyCopyIsRead(t *testing.T) {
	current, older := tempPath(t), tempPath(t)
	s, _ := filled(t, current)
	s.Close()
	runSQL(older, string(must(os.ReadFile("testdata/version1.sql")))+"; PRAGMA journal_mode = WAL")
	for _, original := range []string{current, older} {
		for _, modes := range [][2]fs.FileMode{{0o444, 0o555}, {0o444, 0o777}, {0o644, 0o555}} {
			path := tempPath(t)
			folder := filepath.Dir(path)
			copyFile(original, path)
			wantError(t, os.Chmod(path, modes[0]), nil)
			wantError(t, os.Chmod(folder, modes[1]), nil)
			asAnotherUser(t, folder, func() {
				s := must(Read(ctx, path))
				defer s.Close()
				if list := must(s.Reservations(ctx)); len(list) != 1 || list[0].Name != "山田" {
					t.Errorf("%v: read %+v", modes, list)
				}
				must(s.Handovers(ctx))
			})
			if files := must(os.ReadDir(folder)); len(files) != 1 || modeOf(path) != modes[0] || !bytes.Equal(must(os.ReadFile(path)), must(os.ReadFile(original))) {
				t.Errorf("%v: the file was changed, or is not alone in %v", modes, files)
			}
			wantError(t, os.Chmod(folder, 0o700), nil)
		}
	}
}

func TestBackupOfALiveDatabaseIsWholeAndPrivate(t *testing.T) {
	defer syscall.Umask(syscall.Umask(0))
	path, folder := tempPath(t), t.TempDir()
	id := newDialog(t, path)
	writer := start(t, "talk", path, id)
	defer writer.Wait()
	defer writer.Process.Kill()
	confirmed := 0
	for i := range 3 {
		for range 4 {
			writer.line()
			confirmed++
		}
		backup := filepath.Join(folder, fmt.Sprint(i, " it's.db"))
		wantError(t, Backup(ctx, path, backup), nil)
		if mode, files := modeOf(backup), must(os.ReadDir(folder)); mode != 0o600 || len(files) != i+1 {
			t.Errorf("the backup is %v, among %v", mode, files)
		}
		if turns := checkPlayed(t, backup, id); turns < confirmed {
			t.Errorf("the backup has %d of %d confirmed turns", turns, confirmed)
		}
	}
}

func TestBackupOverwritesAndInventsNothing(t *testing.T) {
	path, backup := tempPath(t), tempPath(t)
	wantError(t, Backup(ctx, path, backup), sqlstore.ErrNoDatabase)
	wantError(t, errorOf(os.Stat(backup)), fs.ErrNotExist)
	stocked(t, path, 1)
	for target, cause := range map[string]string{path: "already exists", filepath.Join(backup, "no", "folder"): "no such file"} {
		if err := Backup(ctx, path, target); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}

func TestRestoreBesideAStaleLog(t *testing.T) {
	path, backup, crashed := tempPath(t), tempPath(t), tempPath(t)
	s, _ := filled(t, path)
	wantError(t, Backup(ctx, path, backup), nil)
	want := dump(s)
	must(s.Book(ctx, order("佐藤", 9, 1), today, ""))
	// These are the files that a kill leaves.
	copyFile(path, crashed)
	copyFile(path+"-wal", crashed+"-wal")
	if got := len(must(readAt(t, crashed).Reservations(ctx))); got != 2 {
		t.Fatalf("a database with its own log has %d reservations", got)
	}

	restored := tempPath(t)
	copyFile(path+"-wal", restored+"-wal")
	copyFile(backup, restored)
	for _, open := range []Opener{Open, Read} {
		if _, err := open(ctx, restored); err == nil || !strings.Contains(err.Error(), "move "+restored+"-wal") {
			t.Fatalf("got %v, want the stale log named", err)
		}
	}
	wantError(t, os.Remove(restored+"-wal"), nil)
	s = openAt(t, restored)
	if !slices.Equal(want, dump(s)) {
		t.Errorf("restored %v, want %v", dump(s), want)
	}
	wantError(t, errorOf(s.Book(ctx, order("佐藤", 1, 1), today, "")), booking.ErrSoldOut)
	must(s.Book(ctx, order("佐藤", 9, 1), today, ""))
	checkWhole(t, restored)
}

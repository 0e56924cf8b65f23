package knowledge

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

// lockPatience is how long Grow waits for another run to finish writing.
var lockPatience = 10 * time.Second

// Grow adds counts to a file, which need not exist yet, and returns how many relations are new
// and how many it now holds. The file changes whole or not at all, and runs at the same time lose nothing.
func Grow(path string, counts Counts) (added, total int, err error) {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	// The lock is also the next version of the file, so one rename both commits and unlocks.
	next, err := lock(path + ".lock")
	if err != nil {
		return 0, 0, err
	}
	defer func() {
		if err != nil {
			next.Close()
			os.Remove(next.Name())
		}
	}()
	f, err := readFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		f.counts = Counts{}
	} else if err != nil {
		return 0, 0, err
	}
	if info, err := os.Stat(path); err == nil {
		if err := next.Chmod(info.Mode().Perm()); err != nil {
			return 0, 0, err
		}
	}
	before := len(f.counts)
	for r, times := range counts {
		f.counts.Add(r, times)
	}
	if err = errors.Join(f.write(next), next.Sync(), next.Close()); err == nil {
		err = os.Rename(next.Name(), path)
	}
	if err != nil {
		return 0, 0, fmt.Errorf("writing %s: %w", path, err)
	}
	return len(f.counts) - before, len(f.counts), nil
}

func lock(path string) (*os.File, error) {
	for deadline := time.Now().Add(lockPatience); ; time.Sleep(20 * time.Millisecond) {
		f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		switch {
		case err == nil:
			return f, nil
		case !errors.Is(err, fs.ErrExist):
			return nil, fmt.Errorf("knowledge file: %w", err)
		case time.Now().After(deadline):
			return nil, fmt.Errorf("%s exists, so another run is writing the file; if none is, remove it", path)
		}
	}
}

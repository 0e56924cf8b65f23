package sqlite

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

var errNotRegular = errors.New("not a regular file")

// create makes the file before SQLite can, since SQLite gives the WAL and SHM files
// its permissions. It never opens an existing file: closing that would drop this
// process's POSIX locks on it.
func create(path string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if err == nil {
		return file.Close()
	}
	info, statErr := os.Stat(path)
	switch {
	case statErr != nil:
		return err
	case !info.Mode().IsRegular():
		return errNotRegular
	}
	return nil
}

// restrict takes everybody's permissions off a database that was copied or made by hand.
func restrict(path string) error {
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	for _, name := range []string{path, path + "-wal", path + "-shm"} {
		info, err := os.Stat(name)
		if err == nil && private(info.Mode()) != info.Mode().Perm() {
			err = os.Chmod(name, private(info.Mode()))
		}
		// Only the owner may change a mode, and a member of the group must still get in.
		if err != nil && !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, fs.ErrPermission) {
			return fmt.Errorf("cannot make it private: %w", err)
		}
	}
	return nil
}

// private keeps a group's permissions where they go beyond everybody's, which takes a deliberate step.
func private(mode fs.FileMode) fs.FileMode {
	if group, others := mode>>3&0o7, mode&0o7; group&^others != 0 {
		return mode & 0o770
	}
	return mode & 0o700
}

// hasLog reports whether a write-ahead log that holds anything lies beside the file.
func hasLog(path string) bool {
	if real, err := filepath.EvalSymlinks(path); err == nil {
		path = real
	}
	info, err := os.Stat(path + "-wal")
	return err == nil && info.Size() > 0
}

// checkLog refuses a backup that was put beside the log of the database that it replaces, since SQLite
// would mix the two. A backup's header says that it has no log, and a database's is changed before it gets one.
func checkLog(ctx context.Context, path string) error {
	if !hasLog(path) {
		return nil
	}
	// This reads the file alone, and unlike os.Open leaves the process's POSIX locks on it.
	db, err := connect(path, 1, "mode=ro&immutable=1")
	if err != nil {
		return err
	}
	defer db.Close()
	var logless bool
	err = db.QueryRowContext(ctx, `SELECT substr(data, 19, 1) = x'01' FROM sqlite_dbpage WHERE pgno = 1`).Scan(&logless)
	if err == nil && logless {
		return fmt.Errorf("it is a restored backup, but the log of the database that it replaced is still there; move %[1]s-wal and %[1]s-shm away", path)
	}
	return nil
}

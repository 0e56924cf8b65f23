package sqlite

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

// Backup writes one moment's state of a database, which may be in use, to a new file that only
// its owner can read. The file appears whole or not at all, and keeps the database's schema.
func Backup(ctx context.Context, path, backup string) error {
	path = cmp.Or(path, DefaultPath())
	db, err := openToRead(ctx, path)
	if err != nil {
		return fmt.Errorf("database %s: %w", path, err)
	}
	defer db.Close()
	if _, err := os.Lstat(backup); err == nil {
		return fmt.Errorf("%s already exists; give the backup a new name", backup)
	}
	// SQLite fills an empty file and leaves its mode alone.
	partial, err := os.CreateTemp(filepath.Dir(backup), filepath.Base(backup)+".partial")
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", backup, errors.Unwrap(err))
	}
	defer os.Remove(partial.Name())
	if err := errors.Join(db.copyTo(ctx, partial.Name()), partial.Sync(), partial.Close()); err != nil {
		return fmt.Errorf("cannot write %s: %w", backup, err)
	}
	return os.Rename(partial.Name(), backup)
}

// copyTo leaves out deleted text, and takes no lock that a writer would wait for.
func (d *database) copyTo(ctx context.Context, path string) error {
	path, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	return retryBusy(ctx, func() error {
		// The pragma would forbid writing the copy too.
		_, err := d.writer.db.ExecContext(ctx, `PRAGMA query_only = OFF; VACUUM INTO ?`, path)
		return err
	})
}

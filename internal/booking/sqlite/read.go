package sqlite

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	codes "modernc.org/sqlite/lib"

	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

// Read opens a database only to read it, and needs no permission to write. It creates and
// changes nothing: one of an older release is read through a private, upgraded copy.
func Read(ctx context.Context, path string) (*sqlstore.Store, error) {
	return openStore(ctx, path, func(ctx context.Context, path string) (*database, error) {
		db, err := openToRead(ctx, path)
		if err != nil {
			return nil, err
		}
		if err = schema.Check(ctx, db); err == nil {
			return db, nil
		}
		defer db.Close()
		if errors.Is(err, sqlstore.ErrOlderSchema) {
			return upgradedCopy(ctx, db)
		}
		return nil, err
	})
}

// openToRead takes any schema.
func openToRead(ctx context.Context, path string) (*database, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, sqlstore.ErrNoDatabase
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, errNotRegular
	}
	if err := checkLog(ctx, path); err != nil {
		return nil, err
	}
	// Even a reader makes the -wal and -shm files, unless it is told that the database cannot change.
	const frozen = "mode=ro&immutable=1"
	if info.Mode()&0o222 == 0 && !hasLog(path) {
		return attach(ctx, path, frozen)
	}
	db, err := attach(ctx, path, queryOnly)
	if (hasCode(err, codes.SQLITE_READONLY) || hasCode(err, codes.SQLITE_CANTOPEN)) && !hasLog(path) {
		return attach(ctx, path, frozen)
	}
	return db, err
}

func attach(ctx context.Context, path, options string) (*database, error) {
	transactions, err := connect(path, 1, options)
	if err != nil {
		return nil, err
	}
	err = retryBusy(ctx, func() error {
		fresh, err := identify(ctx, transactions)
		if fresh {
			return sqlstore.ErrNoDatabase
		}
		return err
	})
	if err != nil {
		return nil, errors.Join(err, transactions.Close())
	}
	return newDatabase(transactions, path, options)
}

func upgradedCopy(ctx context.Context, original *database) (db *database, err error) {
	scratch, err := os.MkdirTemp("", "okami")
	if err != nil {
		return nil, err
	}
	path := filepath.Join(scratch, "okami.db")
	if err = original.copyTo(ctx, path); err == nil {
		db, err = openToWrite(ctx, path)
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("upgrading a copy to read: %w", err), os.RemoveAll(scratch))
	}
	db.scratch = scratch
	return db, nil
}

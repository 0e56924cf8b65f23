// Package sqlite keeps a store in one SQLite file, which several processes may share.
package sqlite

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/adrg/xdg"

	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

const (
	readConnections = 4
	queryOnly       = "mode=rw&_pragma=query_only(ON)"
)

// DefaultPath returns the database's place in the user's data folder.
func DefaultPath() string { return filepath.Join(xdg.DataHome, "okami", "okami.db") }

// database implements sqlstore.Database.
type database struct {
	sqlstore.Plain
	*writer
	readers *sql.DB
	// scratch is the folder of a copy that lasts only until Close, if this is one.
	scratch string
}

func (d *database) Close() error {
	return errors.Join(d.readers.Close(), d.writer.close(), os.RemoveAll(d.scratch))
}

// Open opens the database at path, or at DefaultPath if path is empty, creating
// or upgrading it as needed. A new database has an empty catalog.
func Open(ctx context.Context, path string) (*sqlstore.Store, error) {
	return openStore(ctx, path, openToWrite)
}

func openStore(ctx context.Context, path string, open func(context.Context, string) (*database, error)) (*sqlstore.Store, error) {
	path = cmp.Or(path, DefaultPath())
	db, err := open(ctx, path)
	if err != nil {
		return nil, fmt.Errorf("database %s: %w", path, err)
	}
	return sqlstore.New(db), nil
}

func openToWrite(ctx context.Context, path string) (*database, error) {
	if err := create(path); err != nil {
		return nil, err
	}
	if err := checkLog(ctx, path); err != nil {
		return nil, err
	}
	// A transaction takes the write lock at once, so that what it reads stays true until it commits.
	// On macOS only fullfsync reaches the disk.
	writes, err := connect(path, 1, "_txlock=immediate&_pragma=synchronous(FULL)&_pragma=fullfsync(ON)&_pragma=foreign_keys(ON)&_pragma=secure_delete(ON)")
	if err != nil {
		return nil, err
	}
	if err := retryBusy(ctx, func() error { return prepare(ctx, writes, path) }); err != nil {
		return nil, errors.Join(err, writes.Close())
	}
	return newDatabase(writes, path, queryOnly)
}

// newDatabase takes over the connection for transactions, and adds those for reading.
func newDatabase(transactions *sql.DB, path, readOptions string) (*database, error) {
	readers, err := connect(path, readConnections, readOptions)
	if err != nil {
		return nil, errors.Join(err, transactions.Close())
	}
	return &database{Plain: sqlstore.Plain{On: patientReader{readers}}, writer: newWriter(transactions), readers: readers}, nil
}

func connect(path string, connections int, options string) (*sql.DB, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	address := url.URL{
		Scheme:   "file",
		Path:     "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"),
		RawQuery: fmt.Sprintf("_pragma=busy_timeout(%d)&%s", busySlice.Milliseconds(), options),
	}
	db, err := sql.Open("sqlite", address.String())
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(connections)
	db.SetMaxIdleConns(connections)
	return db, nil
}

// Package sqlite keeps a booking.Store in one SQLite file, which several processes may share.
package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/adrg/xdg"

	"github.com/okami-dialog/okami/internal/booking"
)

const readConnections = 4

// DefaultPath returns the database's place in the user's data folder.
func DefaultPath() string { return filepath.Join(xdg.DataHome, "okami", "okami.db") }

type store struct {
	desk
	readers *sql.DB
	writer  *writer
}

// Open opens the database at path, or at DefaultPath if path is empty, creating
// or upgrading it as needed. A new database has an empty catalog.
func Open(ctx context.Context, path string) (booking.Store, error) {
	if path == "" {
		path = DefaultPath()
	}
	s, err := open(ctx, path)
	if err != nil {
		return nil, fmt.Errorf("database %s: %w", path, err)
	}
	return s, nil
}

func open(ctx context.Context, path string) (*store, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	if err := create(path); err != nil {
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
	readers, err := connect(path, readConnections, "_pragma=query_only(ON)")
	if err != nil {
		return nil, errors.Join(err, writes.Close())
	}
	s := &store{readers: readers, writer: newWriter(writes)}
	s.desk = desk{access: s, cache: new(catalogCache)}
	return s, nil
}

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
		return errors.New("not a regular file")
	}
	return nil
}

// restrict takes other users' permissions off a database that was copied or made by hand.
func restrict(path string) error {
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	for _, name := range []string{path, path + "-wal", path + "-shm"} {
		info, err := os.Stat(name)
		if err == nil && info.Mode().Perm()&0o077 != 0 {
			err = os.Chmod(name, info.Mode().Perm()&0o700)
		}
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("cannot make it private: %w", err)
		}
	}
	return nil
}

func connect(path string, connections int, options string) (*sql.DB, error) {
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

func (s *store) reader() querier { return patientReader{s.readers} }

func (s *store) write(ctx context.Context, change change) error { return s.writer.submit(ctx, change) }

func (s *store) note(ctx context.Context, change change) error { return s.write(ctx, change) }

func (s *store) Ping(ctx context.Context) error {
	_, err := revision(ctx, s.reader())
	return err
}

func (s *store) Close() error { return errors.Join(s.readers.Close(), s.writer.close()) }

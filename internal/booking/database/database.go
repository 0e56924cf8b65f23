// Package database opens the store that --db names: a postgres:// URL, or else an SQLite file.
package database

import (
	"context"
	"errors"
	"regexp"

	"github.com/okami-dialog/okami/internal/booking/postgres"
	"github.com/okami-dialog/okami/internal/booking/sqlite"
	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

// An Opener is Open, OpenExisting or Read.
type Opener func(ctx context.Context, where string) (*sqlstore.Store, error)

// Open creates or upgrades the database as needed.
func Open(ctx context.Context, where string) (*sqlstore.Store, error) {
	return choose(ctx, where, sqlite.Open, postgres.Open)
}

// Read leaves the database as it is, and fails with sqlstore.ErrNoDatabase if there is none.
func Read(ctx context.Context, where string) (*sqlstore.Store, error) {
	return choose(ctx, where, sqlite.Read, postgres.Read)
}

// OpenExisting is Open, but fails as Read does if there is no database.
func OpenExisting(ctx context.Context, where string) (*sqlstore.Store, error) {
	store, err := Read(ctx, where)
	if err == nil {
		err = store.Close()
	}
	if err != nil && !errors.Is(err, sqlstore.ErrOlderSchema) {
		return nil, err
	}
	return Open(ctx, where)
}

// Backup is sqlite.Backup, with advice for any other database.
func Backup(ctx context.Context, where, backup string) error {
	switch {
	case postgres.IsURL(where):
		return errors.New("okami backs up only SQLite files; use pg_dump for PostgreSQL")
	case notAFile.MatchString(where):
		return errNotAFile
	case notAFile.MatchString(backup):
		return errors.New("a backup is a file; use okami copy to fill another database")
	}
	return sqlite.Backup(ctx, where, backup)
}

// A mistyped URL must not become the name of a file, password and all.
var (
	notAFile    = regexp.MustCompile(`(?i)^\s*(\w[\w+:.-]+://|postgres(ql)?:)|password\s*=`)
	errNotAFile = errors.New("a database is a file, or a URL that begins with postgres://")
)

func choose(ctx context.Context, where string, file, url Opener) (*sqlstore.Store, error) {
	switch {
	case postgres.IsURL(where):
		return url(ctx, where)
	case notAFile.MatchString(where):
		return nil, errNotAFile
	}
	return file(ctx, where)
}

var passwords = regexp.MustCompile(`(?i)(://[^:/\s]*:).*(@)|(password=)[^&\s"]+`)

// Redact hides the password of any URL in a message, such as one that quotes a misplaced argument.
func Redact(message string) string { return passwords.ReplaceAllString(message, "${1}${3}xxxxx${2}") }

package sqlstore

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"

	"github.com/pressly/goose/v3"

	"github.com/okami-dialog/okami/internal/booking"
)

// Tables lists the tables that migrations make, each after those that it refers to.
var Tables = []string{
	"catalog", "hotels", "room_types", "plans", "rates",
	"reservations", "held_nights", "dialogs", "turns", "failed_lookups", "handovers",
}

// Errors of opening a database only to read it.
var (
	ErrNoDatabase  = errors.New("there is no okami database here")
	ErrOlderSchema = errors.New("an older okami wrote it; run a command that writes, such as okami serve, to upgrade it")
)

// Schema is the migrations of one kind of database. Both kinds number theirs alike.
type Schema struct {
	Dialect goose.Dialect
	// Files holds them in the folder "migrations".
	Files fs.FS
	// VersionTable is where goose keeps track.
	VersionTable string
}

// Check returns nil if the database is up to date, and else ErrOlderSchema or booking.ErrNewerSchema. It writes nothing.
func (s Schema) Check(ctx context.Context, q Querier) error {
	_, err := s.version(ctx, q)
	return err
}

func (s Schema) version(ctx context.Context, q Querier) (int, error) {
	names, err := fs.Glob(s.Files, "migrations/*.sql")
	if err != nil {
		return 0, err
	}
	current, err := Value[int](ctx, q, `SELECT coalesce(max(version_id), 0) FROM `+s.VersionTable)
	switch latest := len(names); {
	case err == nil && current > latest:
		err = fmt.Errorf("%w (schema %d, but this release knows up to %d)", booking.ErrNewerSchema, current, latest)
	case err == nil && current < latest:
		err = ErrOlderSchema
	}
	return current, err
}

// Upgrade brings a database to the current schema. It can be run again after any failure.
func (s Schema) Upgrade(ctx context.Context, db *sql.DB) error {
	files, err := fs.Sub(s.Files, "migrations")
	if err != nil {
		return err
	}
	provider, err := goose.NewProvider(s.Dialect, db, files, goose.WithDisableGlobalRegistry(true), goose.WithTableName(s.VersionTable))
	if err != nil {
		return err
	}
	// This makes the version table if there is none.
	if _, err := provider.GetDBVersion(ctx); err != nil {
		return err
	}
	var failure error
	for tried := -1; ; {
		current, err := s.version(ctx, Plain{db})
		switch {
		case !errors.Is(err, ErrOlderSchema):
			return err
		case current == tried:
			return fmt.Errorf("upgrading schema %d: %w", current, failure)
		}
		// A failure is only a race lost to another process if the version has moved on.
		tried = current
		_, failure = provider.Up(ctx)
	}
}

package sqlite

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"io/fs"

	"github.com/pressly/goose/v3"
	codes "modernc.org/sqlite/lib"

	"github.com/okami-dialog/okami/internal/booking"
)

//go:embed migrations/*.sql
var migrations embed.FS

// applicationID marks the file as ours. It spells OKAM.
const applicationID = 0x4f4b414d

var errForeign = errors.New("not an okami database")

// prepare brings the file to the current schema. It can be run again after any failure.
func prepare(ctx context.Context, db *sql.DB, path string) error {
	var id, tables int
	err := db.QueryRowContext(ctx, `SELECT application_id, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id`).Scan(&id, &tables)
	fresh := id == 0 && tables == 0
	if hasCode(err, codes.SQLITE_NOTADB) || err == nil && !fresh && id != applicationID {
		return errForeign
	}
	if err != nil {
		return err
	}
	if err := restrict(path); err != nil {
		return err
	}
	if _, err := db.ExecContext(ctx, `PRAGMA journal_mode = WAL`); err != nil {
		return err
	}
	if fresh {
		if err := claim(ctx, db); err != nil {
			return err
		}
	}
	return migrate(ctx, db)
}

// claim marks the file and makes goose's table. goose has no lock for SQLite, so the
// version is made unique: a migration that another process ran first then rolls back.
func claim(ctx context.Context, db *sql.DB) error {
	tx, err := db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer tx.Rollback()
	_, err = tx.ExecContext(ctx, fmt.Sprintf(`
		PRAGMA application_id = %d;
		CREATE TABLE IF NOT EXISTS goose_db_version (
			id         INTEGER PRIMARY KEY AUTOINCREMENT,
			version_id INTEGER NOT NULL UNIQUE,
			is_applied INTEGER NOT NULL,
			tstamp     TIMESTAMP DEFAULT (datetime('now'))
		);
		INSERT OR IGNORE INTO goose_db_version (version_id, is_applied) VALUES (0, 1)`, applicationID))
	if err != nil {
		return err
	}
	return tx.Commit()
}

func migrate(ctx context.Context, db *sql.DB) error {
	files, err := fs.Sub(migrations, "migrations")
	if err != nil {
		return err
	}
	provider, err := goose.NewProvider(goose.DialectSQLite3, db, files, goose.WithDisableGlobalRegistry(true))
	if err != nil {
		return err
	}
	var failure error
	for tried := int64(-1); ; {
		current, latest, err := provider.GetVersions(ctx)
		switch {
		case err != nil:
			return err
		case current > latest:
			return fmt.Errorf("%w (schema %d, but this release knows up to %d)", booking.ErrNewerSchema, current, latest)
		case current == latest:
			return nil
		case current == tried:
			return fmt.Errorf("upgrading schema %d: %w", current, failure)
		}
		// A failure is only a lost race if the version has moved on.
		tried = current
		_, failure = provider.Up(ctx)
	}
}

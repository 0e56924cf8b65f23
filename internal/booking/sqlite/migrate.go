package sqlite

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"

	"github.com/pressly/goose/v3"
	codes "modernc.org/sqlite/lib"

	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

//go:embed migrations/*.sql
var migrations embed.FS

var schema = sqlstore.Schema{Dialect: goose.DialectSQLite3, Files: migrations, VersionTable: "goose_db_version"}

// applicationID marks the file as ours. It spells OKAM.
const applicationID = 0x4f4b414d

// ErrForeign is the error of a file that another program made.
var ErrForeign = errors.New("not an okami database")

// identify tells an empty file from one of ours, and fails for any other.
func identify(ctx context.Context, db *sql.DB) (fresh bool, err error) {
	var id, tables int
	err = db.QueryRowContext(ctx, `SELECT application_id, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id`).Scan(&id, &tables)
	fresh = err == nil && id == 0 && tables == 0
	if hasCode(err, codes.SQLITE_NOTADB) || err == nil && !fresh && id != applicationID {
		return false, ErrForeign
	}
	return fresh, err
}

// prepare brings the file to the current schema. It can be run again after any failure.
func prepare(ctx context.Context, db *sql.DB, path string) error {
	fresh, err := identify(ctx, db)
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
	return schema.Upgrade(ctx, db)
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

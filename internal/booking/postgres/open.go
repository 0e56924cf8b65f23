// Package postgres keeps a store in a PostgreSQL database, which servers on several machines may share.
package postgres

import (
	"cmp"
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"

	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

//go:embed migrations/*.sql
var migrations embed.FS

// The version table has a name of its own, as another program may use goose in the same database.
var schema = sqlstore.Schema{Dialect: goose.DialectPostgres, Files: migrations, VersionTable: "okami_schema_version"}

// poolSize is the connections for reading, and as many for transactions. They are kept
// apart so that transactions that wait for a lock cannot starve the readers.
const poolSize = 8

// The locks rely on each statement seeing all commits before it. A server that hangs or
// is cut off must lose its locks, and a confirmed booking must be on disk.
const (
	toWrite = `SET default_transaction_isolation = 'read committed';
		SET lock_timeout = '30s'; SET idle_in_transaction_session_timeout = '30s';
		SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`
	toRead = `SET default_transaction_isolation = 'repeatable read'; SET default_transaction_read_only = on`
)

// Open connects to the database at a postgres:// URL, and creates or upgrades its tables as needed.
func Open(ctx context.Context, url string) (*sqlstore.Store, error) {
	return open(ctx, url, toWrite, (*database).upgrade)
}

// Read connects only to read, and so refuses a database that is not up to date.
func Read(ctx context.Context, url string) (*sqlstore.Store, error) {
	return open(ctx, url, toRead, (*database).check)
}

func open(ctx context.Context, url, settings string, prepare func(*database, context.Context) error) (*sqlstore.Store, error) {
	config, label, err := parseURL(url)
	if err != nil {
		return nil, err
	}
	config.ConnectTimeout = cmp.Or(config.ConnectTimeout, 10*time.Second)
	config.RuntimeParams["application_name"] = cmp.Or(config.RuntimeParams["application_name"], "okami")
	db := &database{readers: newPool(config, toRead), writers: newPool(config, settings)}
	db.querier = querier{sqlstore.Plain{On: db.readers}}
	if err := prepare(db, ctx); err != nil {
		return nil, fmt.Errorf("database %s: %w", label, errors.Join(err, db.Close()))
	}
	return sqlstore.New(db), nil
}

func newPool(config *pgx.ConnConfig, settings string) *sql.DB {
	pool := stdlib.OpenDB(*config, stdlib.OptionAfterConnect(func(ctx context.Context, conn *pgx.Conn) error {
		_, err := conn.Exec(ctx, settings)
		return err
	}))
	pool.SetMaxOpenConns(poolSize)
	pool.SetMaxIdleConns(poolSize)
	pool.SetConnMaxIdleTime(5 * time.Minute)
	return pool
}

// database implements sqlstore.Database.
type database struct {
	querier
	readers, writers *sql.DB
}

func (d *database) check(ctx context.Context) error {
	exists, err := sqlstore.Value[bool](ctx, d, `SELECT to_regclass(?) IS NOT NULL`, schema.VersionTable)
	switch {
	case err != nil:
		return err
	case !exists:
		return sqlstore.ErrNoDatabase
	}
	return schema.Check(ctx, d)
}

// upgrade holds a lock on one connection while goose works on another, so servers may start together.
func (d *database) upgrade(ctx context.Context) error {
	if err := d.check(ctx); !errors.Is(err, sqlstore.ErrNoDatabase) && !errors.Is(err, sqlstore.ErrOlderSchema) {
		return err
	}
	return d.Write(ctx, func(ctx context.Context, tx sqlstore.Tx) error {
		if _, err := tx.Exec(ctx, `SET LOCAL lock_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`); err != nil {
			return err
		}
		if err := tx.Lock(ctx, sqlstore.Lock{Name: "schema"}); err != nil {
			return err
		}
		return schema.Upgrade(ctx, d.writers)
	})
}

func (d *database) Begin(ctx context.Context) (sqlstore.Transaction, error) {
	tx, err := d.writers.BeginTx(ctx, nil)
	if err != nil {
		return nil, explain(ctx, err)
	}
	return transaction{querier{sqlstore.Plain{On: tx}}, ctx, tx}, nil
}

// Write leaves it to PostgreSQL to flush several commits at once.
func (d *database) Write(ctx context.Context, change sqlstore.Change) error {
	return sqlstore.Alone(ctx, d, change)
}

// Scrub can do nothing: PostgreSQL has no way to overwrite deleted rows.
func (d *database) Scrub(context.Context) error { return nil }

func (d *database) Close() error { return errors.Join(d.readers.Close(), d.writers.Close()) }

type transaction struct {
	querier
	ctx context.Context // as in sql.Tx, the one that it began with
	tx  *sql.Tx
}

// Lock mixes in the schema's name, since advisory locks belong to the whole database.
func (t transaction) Lock(ctx context.Context, lock sqlstore.Lock) error {
	function := "pg_advisory_xact_lock"
	if lock.Shared {
		function += "_shared"
	}
	_, err := t.Exec(ctx, `SELECT `+function+`(hashtextextended(concat('okami ', current_schema(), ' ', ?::text), 0))`, lock.Name)
	return err
}

func (t transaction) Commit() error { return explain(t.ctx, t.tx.Commit()) }
func (t transaction) Rollback()     { t.tx.Rollback() }

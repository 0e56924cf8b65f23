// Package sqlstore is a booking.Store on any SQL database. It holds every statement and rule;
// packages sqlite and postgres add only a schema, connections and locking.
//
// Statements keep to what both databases take, with ? for a parameter. Columns have the same
// types in both: text, bytes or integers, which hold truth values and instants too.
package sqlstore

import (
	"context"

	"github.com/okami-dialog/okami/internal/booking"
)

// A Change is a piece of work that is stored whole or not at all.
type Change func(ctx context.Context, tx Tx) error

// Database is one kind of database. Its own Querier only reads.
// A wait for a lock ends with its context, or else with booking.ErrBusy.
type Database interface {
	Querier
	Begin(ctx context.Context) (Transaction, error)
	// Write returns once the change is durable. It may share a commit with others.
	Write(ctx context.Context, change Change) error
	// Scrub rids the files of deleted text, as far as the database allows.
	Scrub(ctx context.Context) error
	Close() error
}

// Tx is what a Change works with. Other transactions may commit between two of its
// statements, so it locks whatever must stay as it was read.
type Tx interface {
	Querier
	// Lock holds a name until the transaction ends.
	Lock(ctx context.Context, lock Lock) error
}

// Transaction is a Tx as its owner sees it.
type Transaction interface {
	Tx
	Commit() error
	// Rollback does nothing after a commit.
	Rollback()
}

// Lock names something that transactions take turns at. A shared lock keeps out only one that is not.
type Lock struct {
	Name   string
	Shared bool
}

// The locks, in the order in which a change takes them.
func keyLock(key string) Lock            { return Lock{Name: "key " + key} }
func reservationLock(number string) Lock { return Lock{Name: "reservation " + number} }
func catalogLock(shared bool) Lock       { return Lock{"catalog", shared} }
func stockLock(hotel string) Lock        { return Lock{Name: "stock " + hotel} }

// Store implements booking.Store.
type Store struct {
	desk
	DB Database
}

var _ booking.Store = (*Store)(nil)

// New returns the store in a database that has the current schema.
func New(db Database) *Store {
	return &Store{desk{direct{db}, new(catalogCache)}, db}
}

// direct is the access of calls outside any turn.
type direct struct{ db Database }

func (a direct) reader() Querier                                { return a.db }
func (a direct) write(ctx context.Context, change Change) error { return a.db.Write(ctx, change) }
func (a direct) note(ctx context.Context, change Change) error  { return a.db.Write(ctx, change) }

// Ping implements booking.Store.
func (s *Store) Ping(ctx context.Context) error {
	_, err := revision(ctx, s.DB)
	return err
}

// Close implements booking.Store.
func (s *Store) Close() error { return s.DB.Close() }

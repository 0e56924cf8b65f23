package booking

import (
	"context"
	"time"
)

// Desk is what the agent needs. Each write is all or nothing.
type Desk interface {
	// Catalog returns the current snapshot: the same pointer until an import replaces it.
	Catalog(ctx context.Context) (*Catalog, error)
	// Availability covers every hotel in one query. The rooms of the reservation
	// numbered except, if any, count as free, as they would when it is changed.
	Availability(ctx context.Context, stay Stay, except string) (Availability, error)
	// Book stores the order. If a booking was already made with the same
	// non-empty key, it returns that reservation as it now stands. A key of the
	// form DIALOG/TURN ties the reservation to that dialog, for erasure.
	Book(ctx context.Context, order Order, today Date, key string) (Reservation, error)
	// Find returns a reservation, cancelled or not, or ErrNotFound.
	Find(ctx context.Context, number, name string) (Reservation, error)
	// Change replaces a reservation's order and keeps its number. An order that
	// differs only in its Guest keeps its price and terms, whatever the catalog now says.
	Change(ctx context.Context, number, name string, order Order, today Date) (Reservation, error)
	// Cancel frees a reservation's rooms. A second call fails with ErrCancelled.
	Cancel(ctx context.Context, number, name string, today Date) (Reservation, error)
	// HandOver stores a request for the staff, and sets its time. A second one for the same turn of a dialog changes nothing.
	HandOver(ctx context.Context, handover Handover) error

	// AddFailure counts a failed look-up against a key, for the length of window. See LimitLookups.
	AddFailure(ctx context.Context, key string, window time.Duration) error
	// Failures returns how many still count against a key.
	Failures(ctx context.Context, key string) (int, error)
}

// Dialogs keeps the server's dialogs. A missing one is ErrNoDialog.
type Dialogs interface {
	CreateDialog(ctx context.Context, day Date) (Dialog, error)
	Dialog(ctx context.Context, id string) (Dialog, error)
	// Turns returns all of a dialog's turns, in order.
	Turns(ctx context.Context, id string) ([]Turn, error)
	// TurnByKey returns the turn stored with an idempotency key, or ErrNoTurn.
	TurnByKey(ctx context.Context, id, key string) (Turn, error)
	// Append calls play once, and stores the turn and the state that it returns in
	// one transaction with all that it booked, changed, cancelled or handed over at the Desk
	// it was given. On an error none of that is stored. The error is ErrConflict
	// if the turn's Number is not the dialog's next, or its Key has been used.
	//
	// From its first write play holds locks, so it must be quick
	// and must write through that Desk alone.
	Append(ctx context.Context, id string, play func(Desk) (Turn, Snapshot, error)) error
	// DeleteDialog erases a dialog and its turns. Reservations made in it stay.
	DeleteDialog(ctx context.Context, id string) error
	// ExpireDialogs erases the dialogs last active before that time, and counts them.
	ExpireDialogs(ctx context.Context, before time.Time) (int, error)
}

// Eraser finds and erases what guests have told.
type Eraser interface {
	// RecordsOf finds a guest's: those of the person, or of whoever made the reservation with that number.
	RecordsOf(ctx context.Context, person Person, number string) (Records, error)
	// RecordsBefore finds the stays that ended, the handovers made and the dialogs last active before that day.
	RecordsBefore(ctx context.Context, day Date) (Records, error)
	// Erase deletes handovers and dialogs. A reservation loses its Guest, and can then
	// no longer be found; it keeps its rooms and its price, for the accounts.
	Erase(ctx context.Context, records Records) error
}

// Health tells whether a store works.
type Health interface {
	// Ping reads.
	Ping(ctx context.Context) error
	// Probe writes as a turn does, and leaves nothing behind.
	Probe(ctx context.Context) error
}

// Store is all that okami keeps. It is safe for concurrent use, by several
// processes too, and a write is durable once its call returns.
type Store interface {
	Desk
	Dialogs
	// ReplaceCatalog swaps in a whole catalog. Reservations stay, and count against
	// the room types with the same IDs; those from today on that no longer fit are returned.
	ReplaceCatalog(ctx context.Context, hotels []Hotel, today Date) ([]Shortfall, error)
	// SeedCatalog stores the hotels that generate returns, unless the store has ever had a catalog.
	SeedCatalog(ctx context.Context, generate func() ([]Hotel, error)) error
	// Reservations returns them all, by check-in date.
	Reservations(ctx context.Context) ([]Reservation, error)
	// Handovers returns them all, oldest first.
	Handovers(ctx context.Context) ([]Handover, error)
	Eraser
	Health
	Close() error
}

// Dialog is the head of a stored dialog.
type Dialog struct {
	ID         string
	Day        Date // on which it began
	LastActive time.Time
	// Turns counts the turns so far, and so is the Number of the next.
	Turns int
	// State is zero until the first turn.
	State Snapshot
}

// Snapshot is the agent's state after a turn. The store reads neither field.
type Snapshot struct {
	Version int
	Data    []byte
}

// Turn is one exchange: the guest's text and the agent's answer.
type Turn struct {
	Number int  // from 0
	Day    Date // zero in the turns of older releases, which all count as of the dialog's
	User   string
	Agent  string
	Reply  []byte // as sent, for a retry to get the same bytes
	Key    string // the idempotency key, if any
}

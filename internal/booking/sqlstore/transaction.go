package sqlstore

import (
	"context"
	"errors"
)

// Alone runs a change in a transaction of its own.
func Alone(ctx context.Context, db Database, change Change) error {
	tx, err := db.Begin(ctx)
	if err != nil {
		return err
	}
	defer tx.Rollback()
	if err := change(ctx, tx); err != nil {
		return err
	}
	return tx.Commit()
}

// Batch is a transaction of several changes, each of which may fail by itself.
type Batch struct {
	Transaction
	// Broken is set once the database has dropped the whole transaction, as on a full disk.
	// In SQLite, further statements would each commit on their own.
	Broken error
}

// Apply runs a change, and undoes that change alone if it fails.
func (b *Batch) Apply(ctx context.Context, change Change) error {
	if b.Broken == nil {
		_, b.Broken = b.Exec(ctx, `SAVEPOINT change`)
	}
	if b.Broken != nil {
		return b.Broken
	}
	end := `RELEASE change`
	failure := change(ctx, b.Transaction)
	if failure != nil {
		end = `ROLLBACK TO change; RELEASE change`
	}
	if _, err := b.Exec(ctx, end); err != nil {
		b.Broken = errors.Join(failure, err)
		return b.Broken
	}
	return failure
}

// Commit stores the changes that succeeded.
func (b *Batch) Commit() error {
	defer b.Rollback()
	if b.Broken != nil {
		return b.Broken
	}
	return b.Transaction.Commit()
}

func statement(text string, args ...any) Change {
	return func(ctx context.Context, tx Tx) error {
		_, err := tx.Exec(ctx, text, args...)
		return err
	}
}

func together(changes ...Change) Change {
	return func(ctx context.Context, tx Tx) error {
		for _, change := range changes {
			if err := change(ctx, tx); err != nil {
				return err
			}
		}
		return nil
	}
}

func locking(lock Lock) Change {
	return func(ctx context.Context, tx Tx) error { return tx.Lock(ctx, lock) }
}

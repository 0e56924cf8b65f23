package sqlite

import (
	"context"
	"database/sql"
	"fmt"
	"sync"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

const maxBatch = 256

var errClosed = fmt.Errorf("%w: it is closed", booking.ErrUnavailable)

// writer owns the one connection that writes. Changes that wait at the same time
// share a commit, since the disk's flush is most of a commit's cost.
type writer struct {
	db      *sql.DB
	lock    chan struct{}
	jobs    chan job
	closing chan struct{}
	running sync.WaitGroup
	close   func() error
}

type job struct {
	ctx    context.Context
	change sqlstore.Change
	done   chan error
}

func newWriter(db *sql.DB) *writer {
	w := &writer{db: db, lock: make(chan struct{}, 1), jobs: make(chan job), closing: make(chan struct{})}
	w.close = sync.OnceValue(func() error {
		close(w.closing)
		w.running.Wait()
		return db.Close()
	})
	w.running.Go(w.run)
	return w
}

// Write returns once the change is durable or has failed. A change that has got
// the write lock is seen through whatever happens to ctx, so the caller always learns which.
func (w *writer) Write(ctx context.Context, change sqlstore.Change) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	j := job{ctx, change, make(chan error, 1)}
	select {
	case w.jobs <- j:
		return <-j.done
	case <-w.closing:
		return errClosed
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (w *writer) run() {
	for {
		select {
		case first := <-w.jobs:
			w.commitBatch(first)
		case <-w.closing:
			return
		}
	}
}

func (w *writer) commitBatch(first job) {
	// The others have not been taken up yet, so each still waits only as long as its own context.
	begun, err := w.Begin(first.ctx)
	if err != nil {
		first.done <- err
		return
	}
	tx := sqlstore.Batch{Transaction: begun}
	batch, results := []job{first}, []error{tx.Apply(first.ctx, first.change)}
	for waiting := true; waiting && len(batch) < maxBatch && tx.Broken == nil; {
		select {
		case j := <-w.jobs:
			batch, results = append(batch, j), append(results, tx.Apply(j.ctx, j.change))
		default:
			waiting = false
		}
	}
	err = tx.Commit()
	for i, j := range batch {
		if err != nil {
			// Even a refusal may rest on a change that is now undone.
			results[i] = err
		}
		j.done <- results[i]
	}
}

func (w *writer) acquire(ctx context.Context) (release func(), err error) {
	select {
	case w.lock <- struct{}{}:
		return sync.OnceFunc(func() { <-w.lock }), nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (w *writer) Begin(ctx context.Context) (sqlstore.Transaction, error) {
	release, err := w.acquire(ctx)
	if err != nil {
		return nil, err
	}
	t := transaction{release: release}
	err = retryBusy(ctx, func() (err error) {
		t.tx, err = w.db.BeginTx(context.Background(), nil)
		return err
	})
	if err != nil {
		release()
		return nil, err
	}
	return t, nil
}

// Scrub empties the write-ahead log, where erased text would linger, even if the caller has hung up.
// If another process keeps the log busy for a second, it is left to be overwritten in the usual way.
func (w *writer) Scrub(context.Context) error {
	patience, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	release, err := w.acquire(patience)
	if err != nil {
		return nil
	}
	defer release()
	for deadline := time.Now().Add(time.Second); ; time.Sleep(time.Millisecond) {
		var busy, frames, moved int
		err := w.db.QueryRow(`PRAGMA wal_checkpoint(TRUNCATE)`).Scan(&busy, &frames, &moved)
		if err != nil || busy == 0 || time.Now().After(deadline) {
			return err
		}
	}
}

// transaction ignores contexts: it holds the write lock, so nothing makes it wait,
// and interrupting one statement would roll back the work of a whole batch.
type transaction struct {
	tx      *sql.Tx
	release func()
}

func (t transaction) Exec(_ context.Context, statement string, args ...any) (int, error) {
	return sqlstore.Plain{On: t.tx}.Exec(context.Background(), statement, args...)
}

func (t transaction) Each(_ context.Context, query string, args []any, visit func(sqlstore.Row) error) error {
	return sqlstore.Plain{On: t.tx}.Each(context.Background(), query, args, visit)
}

// Lock has nothing to add to the write lock.
func (transaction) Lock(context.Context, sqlstore.Lock) error { return nil }

func (t transaction) Commit() error {
	defer t.release()
	return t.tx.Commit()
}

func (t transaction) Rollback() {
	t.tx.Rollback()
	t.release()
}

package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"sync"
	"time"

	driver "modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"

	"github.com/okami-dialog/okami/internal/booking"
)

const (
	// SQLite's own wait backs off and ignores contexts, so it is kept short and repeated.
	busySlice = 20 * time.Millisecond
	busyLimit = 30 * time.Second
	maxBatch  = 256
)

var errClosed = errors.New("the database is closed")

// A change is a piece of work that is stored whole or not at all.
type change func(ctx context.Context, tx querier) error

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
	change change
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

// submit returns once the change is durable or has failed. A change that has been
// taken up is seen through whatever happens to ctx, so the caller always learns which.
func (w *writer) submit(ctx context.Context, change change) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	j := job{change, make(chan error, 1)}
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
	tx, err := w.begin(context.Background())
	if err != nil {
		first.done <- err
		return
	}
	batch, results := []job{first}, []error{tx.apply(first.change)}
	for waiting := true; waiting && len(batch) < maxBatch && tx.broken == nil; {
		select {
		case j := <-w.jobs:
			batch, results = append(batch, j), append(results, tx.apply(j.change))
		default:
			waiting = false
		}
	}
	err = tx.commit()
	for i, j := range batch {
		if err != nil {
			// Even a refusal may rest on a change that is now undone.
			results[i] = err
		}
		j.done <- results[i]
	}
}

// alone runs a change in a transaction of its own.
func (w *writer) alone(ctx context.Context, change change) error {
	tx, err := w.begin(ctx)
	if err != nil {
		return err
	}
	defer tx.rollback()
	if err := tx.apply(change); err != nil {
		return err
	}
	return tx.commit()
}

func (w *writer) acquire(ctx context.Context) (release func(), err error) {
	select {
	case w.lock <- struct{}{}:
		return sync.OnceFunc(func() { <-w.lock }), nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (w *writer) begin(ctx context.Context) (*transaction, error) {
	release, err := w.acquire(ctx)
	if err != nil {
		return nil, err
	}
	t := &transaction{release: release}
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

// purgeLog empties the write-ahead log, where erased text would linger. If another
// process keeps the log busy for a second, it is left to be overwritten in the usual way.
func (w *writer) purgeLog(ctx context.Context) error {
	release, err := w.acquire(ctx)
	if err != nil {
		return err
	}
	defer release()
	for deadline := time.Now().Add(time.Second); ; time.Sleep(time.Millisecond) {
		var busy, frames, moved int
		err := w.db.QueryRowContext(ctx, `PRAGMA wal_checkpoint(TRUNCATE)`).Scan(&busy, &frames, &moved)
		if err != nil || busy == 0 || time.Now().After(deadline) {
			return err
		}
	}
}

type transaction struct {
	tx      *sql.Tx
	release func()
	// broken is set once SQLite has dropped the whole transaction, as on a full disk.
	// Further statements would each commit on their own.
	broken error
}

// apply runs a change, and undoes that change alone if it fails. It takes no
// context because interrupting one statement would roll back the others' work too.
func (t *transaction) apply(change change) error {
	if t.broken != nil {
		return t.broken
	}
	if _, t.broken = t.tx.Exec(`SAVEPOINT change`); t.broken != nil {
		return t.broken
	}
	end := `RELEASE change`
	failure := change(context.Background(), t.tx)
	if failure != nil {
		end = `ROLLBACK TO change; RELEASE change`
	}
	if _, err := t.tx.Exec(end); err != nil {
		t.broken = errors.Join(failure, err)
		return t.broken
	}
	return failure
}

func (t *transaction) commit() error {
	defer t.rollback()
	if t.broken != nil {
		return t.broken
	}
	return t.tx.Commit()
}

// rollback does nothing after a commit.
func (t *transaction) rollback() {
	t.tx.Rollback()
	t.release()
}

func retryBusy(ctx context.Context, attempt func() error) error {
	for deadline := time.Now().Add(busyLimit); ; time.Sleep(time.Millisecond) {
		switch err := attempt(); {
		case !hasCode(err, codes.SQLITE_BUSY):
			return err
		case ctx.Err() != nil:
			return errors.Join(booking.ErrBusy, ctx.Err())
		case time.Now().After(deadline):
			return booking.ErrBusy
		}
	}
}

func hasCode(err error, primary int) bool {
	failure, ok := errors.AsType[*driver.Error](err)
	return ok && failure.Code()&0xff == primary
}

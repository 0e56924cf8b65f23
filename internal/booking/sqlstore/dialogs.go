package sqlstore

import (
	"context"
	"crypto/rand"
	"errors"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
)

const turnColumns = `number, day, user_text, agent_text, reply, coalesce(idempotency_key, '')`

func turnFields(t *booking.Turn) []any {
	return []any{&t.Number, dateColumn{&t.Day}, &t.User, &t.Agent, &t.Reply, &t.Key}
}

// CreateDialog implements booking.Dialogs.
func (s *Store) CreateDialog(ctx context.Context, day booking.Date) (booking.Dialog, error) {
	d := booking.Dialog{ID: rand.Text(), Day: day, LastActive: now()}
	if err := s.DB.Write(ctx, insertDialog(d)); err != nil {
		return booking.Dialog{}, err
	}
	return d, nil
}

func insertDialog(d booking.Dialog) Change {
	return statement(`INSERT INTO dialogs (id, day, last_active) VALUES (?, ?, ?)`, d.ID, d.Day.String(), d.LastActive.UnixMilli())
}

func deleteDialog(id string) Change { return statement(`DELETE FROM dialogs WHERE id = ?`, id) }

// Probe implements booking.Store.
func (s *Store) Probe(ctx context.Context) error {
	id := rand.Text()
	return s.DB.Write(ctx, together(insertDialog(booking.Dialog{ID: id}), appendTurn(id, booking.Turn{Reply: make([]byte, 8<<10)}, booking.Snapshot{}), deleteDialog(id)))
}

// Dialog implements booking.Dialogs.
func (s *Store) Dialog(ctx context.Context, id string) (booking.Dialog, error) {
	fields := func(d *booking.Dialog) []any {
		return []any{&d.ID, dateColumn{&d.Day}, timeColumn{&d.LastActive}, &d.Turns, &d.State.Version, &d.State.Data}
	}
	return one(ctx, s.DB, booking.ErrNoDialog, fields, `SELECT id, day, last_active, turns, state_version, state FROM dialogs WHERE id = ?`, id)
}

func dialogExists(ctx context.Context, q Querier, id string) error {
	_, err := one(ctx, q, booking.ErrNoDialog, itself[int], `SELECT 1 FROM dialogs WHERE id = ?`, id)
	return err
}

// Turns implements booking.Dialogs.
func (s *Store) Turns(ctx context.Context, id string) ([]booking.Turn, error) {
	turns, err := all(ctx, s.DB, turnFields, `SELECT `+turnColumns+` FROM turns WHERE dialog = ? ORDER BY number`, id)
	if err == nil && len(turns) == 0 {
		err = dialogExists(ctx, s.DB, id)
	}
	return turns, err
}

// TurnByKey implements booking.Dialogs.
func (s *Store) TurnByKey(ctx context.Context, id, key string) (booking.Turn, error) {
	turn, err := one(ctx, s.DB, booking.ErrNoTurn, turnFields, `SELECT `+turnColumns+` FROM turns WHERE dialog = ? AND idempotency_key = ?`, id, key)
	if errors.Is(err, booking.ErrNoTurn) {
		if err := dialogExists(ctx, s.DB, id); err != nil {
			return turn, err
		}
	}
	return turn, err
}

// Append implements booking.Dialogs.
func (s *Store) Append(ctx context.Context, id string, play func(booking.Desk) (booking.Turn, booking.Snapshot, error)) error {
	access := &turnAccess{db: s.DB}
	defer access.end()
	turn, state, err := play(desk{access, s.cache})
	if err != nil {
		return err
	}
	err = access.note(ctx, appendTurn(id, turn, state))
	if err != nil || access.tx == nil {
		return err
	}
	return access.tx.Commit()
}

func appendTurn(id string, turn booking.Turn, state booking.Snapshot) Change {
	return func(ctx context.Context, tx Tx) error {
		n, err := tx.Exec(ctx, `UPDATE dialogs SET turns = turns + 1, last_active = ?, state_version = ?, state = ? WHERE id = ? AND turns = ?`,
			now().UnixMilli(), state.Version, state.Data, id, turn.Number)
		if err != nil {
			return err
		}
		if n == 0 {
			if err := dialogExists(ctx, tx, id); err != nil {
				return err
			}
			return booking.ErrConflict
		}
		n, err = tx.Exec(ctx, `INSERT INTO turns (dialog, number, day, idempotency_key, user_text, agent_text, reply) VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`,
			id, turn.Number, turn.Day.String(), orNull(turn.Key), turn.User, turn.Agent, turn.Reply)
		if err == nil && n == 0 {
			return booking.ErrConflict
		}
		return err
	}
}

// turnAccess opens a transaction at a turn's first write. Most turns make none,
// so they hold no lock while they are played and can share a commit.
type turnAccess struct {
	db    Database
	tx    *Batch
	ended bool
}

func (a *turnAccess) reader() Querier {
	if a.tx == nil {
		return a.db
	}
	return a.tx
}

func (a *turnAccess) write(ctx context.Context, change Change) error {
	if a.ended {
		return errors.New("a turn's desk was used after the turn")
	}
	if a.tx == nil {
		tx, err := a.db.Begin(ctx)
		if err != nil {
			return err
		}
		a.tx = &Batch{Transaction: tx}
	}
	return a.tx.Apply(ctx, change)
}

func (a *turnAccess) note(ctx context.Context, change Change) error {
	if a.tx == nil {
		return a.db.Write(ctx, change)
	}
	return a.tx.Apply(ctx, change)
}

func (a *turnAccess) end() {
	if a.tx != nil {
		a.tx.Rollback()
	}
	a.tx, a.ended = nil, true
}

// DeleteDialog implements booking.Dialogs.
func (s *Store) DeleteDialog(ctx context.Context, id string) error {
	err := s.DB.Write(ctx, func(ctx context.Context, tx Tx) error {
		n, err := tx.Exec(ctx, `DELETE FROM dialogs WHERE id = ?`, id)
		if err == nil && n == 0 {
			return booking.ErrNoDialog
		}
		return err
	})
	if err != nil {
		return err
	}
	return s.DB.Scrub(ctx)
}

// ExpireDialogs implements booking.Dialogs.
func (s *Store) ExpireDialogs(ctx context.Context, before time.Time) (int, error) {
	expired := 0
	for n := erasureStep; n == erasureStep; expired += n {
		err := s.DB.Write(ctx, func(ctx context.Context, tx Tx) (err error) {
			if err := forgetFailures(ctx, tx); err != nil {
				return err
			}
			// The outer test spares a dialog that takes a turn just now.
			n, err = tx.Exec(ctx, `DELETE FROM dialogs WHERE last_active < ? AND id IN (SELECT id FROM dialogs WHERE last_active < ? LIMIT ?)`,
				before.UnixMilli(), before.UnixMilli(), erasureStep)
			return err
		})
		if err != nil {
			return expired, err
		}
	}
	if expired == 0 {
		return 0, nil
	}
	return expired, s.DB.Scrub(ctx)
}

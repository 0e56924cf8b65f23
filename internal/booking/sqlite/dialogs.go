package sqlite

import (
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
)

const turnColumns = `number, user_text, agent_text, reply, coalesce(idempotency_key, '')`

func turnFields(t *booking.Turn) []any { return []any{&t.Number, &t.User, &t.Agent, &t.Reply, &t.Key} }

func (s *store) CreateDialog(ctx context.Context, day booking.Date) (booking.Dialog, error) {
	d := booking.Dialog{ID: rand.Text(), Day: day, LastActive: now()}
	err := s.write(ctx, func(ctx context.Context, tx querier) error {
		_, err := tx.ExecContext(ctx, `INSERT INTO dialogs (id, day, last_active) VALUES (?, ?, ?)`, d.ID, day.String(), d.LastActive.UnixMilli())
		return err
	})
	if err != nil {
		return booking.Dialog{}, err
	}
	return d, nil
}

func (s *store) Dialog(ctx context.Context, id string) (booking.Dialog, error) {
	fields := func(d *booking.Dialog) []any {
		return []any{&d.ID, dateColumn{&d.Day}, timeColumn{&d.LastActive}, &d.Turns, &d.State.Version, &d.State.Data}
	}
	return one(ctx, s.reader(), booking.ErrNoDialog, fields, `SELECT id, day, last_active, turns, state_version, state FROM dialogs WHERE id = ?`, id)
}

func dialogExists(ctx context.Context, q querier, id string) error {
	_, err := one(ctx, q, booking.ErrNoDialog, itself[int], `SELECT 1 FROM dialogs WHERE id = ?`, id)
	return err
}

func (s *store) Turns(ctx context.Context, id string) ([]booking.Turn, error) {
	turns, err := all(ctx, s.reader(), turnFields, `SELECT `+turnColumns+` FROM turns WHERE dialog = ? ORDER BY number`, id)
	if err == nil && len(turns) == 0 {
		err = dialogExists(ctx, s.reader(), id)
	}
	return turns, err
}

func (s *store) TurnByKey(ctx context.Context, id, key string) (booking.Turn, error) {
	turn, err := one(ctx, s.reader(), booking.ErrNoTurn, turnFields, `SELECT `+turnColumns+` FROM turns WHERE dialog = ? AND idempotency_key = ?`, id, key)
	if errors.Is(err, booking.ErrNoTurn) {
		if err := dialogExists(ctx, s.reader(), id); err != nil {
			return turn, err
		}
	}
	return turn, err
}

func (s *store) Append(ctx context.Context, id string, play func(booking.Desk) (booking.Turn, booking.Snapshot, error)) error {
	access := &turnAccess{store: s}
	defer access.end()
	turn, state, err := play(desk{access, s.cache})
	if err != nil {
		return err
	}
	err = access.note(ctx, func(ctx context.Context, tx querier) error { return appendTurn(ctx, tx, id, turn, state) })
	if err != nil || access.tx == nil {
		return err
	}
	return access.tx.commit()
}

func appendTurn(ctx context.Context, tx querier, id string, turn booking.Turn, state booking.Snapshot) error {
	n, err := affected(ctx, tx, `UPDATE dialogs SET turns = turns + 1, last_active = ?, state_version = ?, state = ? WHERE id = ? AND turns = ?`,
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
	n, err = affected(ctx, tx, `INSERT INTO turns (dialog, number, idempotency_key, user_text, agent_text, reply) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`,
		id, turn.Number, sql.NullString{String: turn.Key, Valid: turn.Key != ""}, turn.User, turn.Agent, turn.Reply)
	if err == nil && n == 0 {
		return booking.ErrConflict
	}
	return err
}

// turnAccess opens a transaction at a turn's first write. Most turns make none,
// so they hold no lock while they are played and can share a commit.
type turnAccess struct {
	store *store
	tx    *transaction
	ended bool
}

func (a *turnAccess) reader() querier {
	if a.tx == nil {
		return a.store.reader()
	}
	return a.tx.tx
}

func (a *turnAccess) write(ctx context.Context, change change) (err error) {
	if a.ended {
		return errors.New("a turn's desk was used after the turn")
	}
	if a.tx == nil {
		if a.tx, err = a.store.writer.begin(ctx); err != nil {
			return err
		}
	}
	return a.tx.apply(change)
}

func (a *turnAccess) note(ctx context.Context, change change) error {
	if a.tx == nil {
		return a.store.write(ctx, change)
	}
	return a.tx.apply(change)
}

func (a *turnAccess) end() {
	if a.tx != nil {
		a.tx.rollback()
	}
	a.tx, a.ended = nil, true
}

func (s *store) DeleteDialog(ctx context.Context, id string) error {
	err := s.write(ctx, func(ctx context.Context, tx querier) error {
		n, err := affected(ctx, tx, `DELETE FROM dialogs WHERE id = ?`, id)
		if err == nil && n == 0 {
			return booking.ErrNoDialog
		}
		return err
	})
	if err != nil {
		return err
	}
	return s.writer.purgeLog(context.WithoutCancel(ctx))
}

func (s *store) ExpireDialogs(ctx context.Context, before time.Time) (int, error) {
	// Small steps let live turns in between.
	const step = 100
	expired := 0
	for n := step; n == step; expired += n {
		err := s.write(ctx, func(ctx context.Context, tx querier) (err error) {
			if err := forgetFailures(ctx, tx); err != nil {
				return err
			}
			n, err = affected(ctx, tx, `DELETE FROM dialogs WHERE id IN (SELECT id FROM dialogs WHERE last_active < ? LIMIT ?)`, before.UnixMilli(), step)
			return err
		})
		if err != nil {
			return expired, err
		}
	}
	if expired == 0 {
		return 0, nil
	}
	return expired, s.writer.purgeLog(ctx)
}

package sqlstore

import (
	"context"
	"time"
)

func (d desk) AddFailure(ctx context.Context, key string, window time.Duration) error {
	return d.access.note(ctx, together(forgetFailures,
		statement(`INSERT INTO failed_lookups (key, expires) VALUES (?, ?)`, key, now().Add(window).UnixMilli())))
}

func forgetFailures(ctx context.Context, tx Tx) error {
	_, err := tx.Exec(ctx, `DELETE FROM failed_lookups WHERE expires <= ?`, now().UnixMilli())
	return err
}

func (d desk) Failures(ctx context.Context, key string) (int, error) {
	return Value[int](ctx, d.access.reader(), `SELECT count(*) FROM failed_lookups WHERE key = ? AND expires > ?`, key, now().UnixMilli())
}

package booking

import (
	"context"
	"errors"
	"time"
)

// LimitLookups returns a Desk whose Find, Change and Cancel fail with ErrTooManyLookups
// while limit of them have ended in ErrNotFound within the window. The count is stored
// under key, so processes share it. Calls in flight at once may each pass the check.
// Wrap twice to limit by two keys, such as the dialog and the client's address.
func LimitLookups(desk Desk, key string, limit int, window time.Duration) Desk {
	return limitedDesk{desk, key, limit, window}
}

type limitedDesk struct {
	Desk
	key    string
	limit  int
	window time.Duration
}

func (d limitedDesk) Find(ctx context.Context, number, name string) (Reservation, error) {
	return d.attempt(ctx, func() (Reservation, error) { return d.Desk.Find(ctx, number, name) })
}

func (d limitedDesk) Change(ctx context.Context, number, name string, order Order, today Date) (Reservation, error) {
	return d.attempt(ctx, func() (Reservation, error) { return d.Desk.Change(ctx, number, name, order, today) })
}

func (d limitedDesk) Cancel(ctx context.Context, number, name string, today Date) (Reservation, error) {
	return d.attempt(ctx, func() (Reservation, error) { return d.Desk.Cancel(ctx, number, name, today) })
}

func (d limitedDesk) attempt(ctx context.Context, lookUp func() (Reservation, error)) (Reservation, error) {
	failures, err := d.Failures(ctx, d.key)
	if err != nil {
		return Reservation{}, err
	}
	if failures >= d.limit {
		return Reservation{}, ErrTooManyLookups
	}
	r, err := lookUp()
	if errors.Is(err, ErrNotFound) {
		// Hanging up must not make a guess free.
		ctx, cancel := untilDeadline(ctx)
		defer cancel()
		if err := d.AddFailure(ctx, d.key, d.window); err != nil {
			return Reservation{}, err
		}
	}
	return r, err
}

// untilDeadline returns a context that only the deadline of ctx can end.
func untilDeadline(ctx context.Context) (context.Context, context.CancelFunc) {
	if deadline, ok := ctx.Deadline(); ok {
		return context.WithDeadline(context.WithoutCancel(ctx), deadline)
	}
	return context.WithCancel(context.WithoutCancel(ctx))
}

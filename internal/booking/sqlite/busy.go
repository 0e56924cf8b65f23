package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"time"

	driver "modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"

	"github.com/okami-dialog/okami/internal/booking"
)

const (
	// SQLite's own wait backs off and ignores contexts, so it is kept short and repeated.
	busySlice = 20 * time.Millisecond
	busyLimit = 30 * time.Second
)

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

// patientReader waits out the moments when even readers are locked out, as while a log is recovered after a kill.
type patientReader struct{ *sql.DB }

func (r patientReader) QueryContext(ctx context.Context, query string, args ...any) (rows *sql.Rows, err error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	err = retryBusy(ctx, func() error {
		// Reads are short, and a context that can end costs each a goroutine.
		rows, err = r.DB.QueryContext(context.WithoutCancel(ctx), query, args...)
		return err
	})
	return rows, err
}

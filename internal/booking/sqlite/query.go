package sqlite

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"encoding/json"
	"fmt"
	"strings"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
)

// querier is a transaction or a pool of connections.
type querier interface {
	ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error)
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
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

// all returns a query's rows. fields lists where each column goes.
func all[T any](ctx context.Context, q querier, fields func(*T) []any, query string, args ...any) ([]T, error) {
	rows, err := q.QueryContext(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	var items []T
	for rows.Next() {
		var item T
		if err := rows.Scan(fields(&item)...); err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, rows.Err()
}

// one returns a query's first row, or the error missing.
func one[T any](ctx context.Context, q querier, missing error, fields func(*T) []any, query string, args ...any) (item T, err error) {
	items, err := all(ctx, q, fields, query, args...)
	if err != nil {
		return item, err
	}
	if len(items) == 0 {
		return item, missing
	}
	return items[0], nil
}

func itself[T any](value *T) []any { return []any{value} }

// affected runs a statement and counts the rows that it changed.
func affected(ctx context.Context, q querier, statement string, args ...any) (int, error) {
	result, err := q.ExecContext(ctx, statement, args...)
	if err != nil {
		return 0, err
	}
	n, err := result.RowsAffected()
	return int(n), err
}

func placeholders(n int) string { return "(?" + strings.Repeat(",?", n-1) + ")" }

// The types below convert a field both ways, so that one list of fields serves to read and to write.

type dateColumn struct{ *booking.Date }

func (c dateColumn) Value() (driver.Value, error) { return c.String(), nil }

func (c dateColumn) Scan(value any) error {
	text, ok := value.(string)
	if !ok {
		return fmt.Errorf("found %T for a date", value)
	}
	return c.UnmarshalText([]byte(text))
}

type timeColumn struct{ *time.Time }

func (c timeColumn) Value() (driver.Value, error) { return c.UnixMilli(), nil }

func (c timeColumn) Scan(value any) error {
	milliseconds, ok := value.(int64)
	if !ok {
		return fmt.Errorf("found %T for a time", value)
	}
	*c.Time = time.UnixMilli(milliseconds).UTC()
	return nil
}

// now is the time as a timeColumn gives it back.
func now() time.Time { return time.Now().UTC().Truncate(time.Millisecond) }

type listColumn struct{ list *[]string }

func (c listColumn) Value() (driver.Value, error) {
	text, err := json.Marshal(append([]string{}, *c.list...))
	return string(text), err
}

func (c listColumn) Scan(value any) error {
	text, ok := value.(string)
	if !ok {
		return fmt.Errorf("found %T for a list", value)
	}
	if text == "[]" {
		return nil
	}
	return json.Unmarshal([]byte(text), c.list)
}

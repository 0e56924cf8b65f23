package sqlstore

import (
	"context"
	"database/sql"
	"strings"
)

// Querier runs statements, in a transaction or on a pool of connections.
type Querier interface {
	// Exec counts the rows that the statement changed.
	Exec(ctx context.Context, statement string, args ...any) (int, error)
	// Each calls visit for each of a query's rows.
	Each(ctx context.Context, query string, args []any, visit func(Row) error) error
}

// Row is a part of sql.Rows.
type Row interface {
	Scan(fields ...any) error
	Columns() ([]string, error)
}

// Plain is the Querier that hands everything to database/sql as it is.
type Plain struct {
	On interface {
		ExecContext(ctx context.Context, statement string, args ...any) (sql.Result, error)
		QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	}
}

// Exec implements Querier.
func (p Plain) Exec(ctx context.Context, statement string, args ...any) (int, error) {
	result, err := p.On.ExecContext(ctx, statement, args...)
	if err != nil {
		return 0, err
	}
	n, err := result.RowsAffected()
	return int(n), err
}

// Each implements Querier.
func (p Plain) Each(ctx context.Context, query string, args []any, visit func(Row) error) error {
	rows, err := p.On.QueryContext(ctx, query, args...)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		if err := visit(rows); err != nil {
			return err
		}
	}
	return rows.Err()
}

// all returns a query's rows. fields lists where each column goes.
func all[T any](ctx context.Context, q Querier, fields func(*T) []any, query string, args ...any) (items []T, err error) {
	err = q.Each(ctx, query, args, func(row Row) error {
		items = append(items, *new(T))
		return row.Scan(fields(&items[len(items)-1])...)
	})
	if err != nil {
		return nil, err
	}
	return items, nil
}

// one returns a query's first row, or the error missing.
func one[T any](ctx context.Context, q Querier, missing error, fields func(*T) []any, query string, args ...any) (item T, err error) {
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

// Value returns the one value that a query gives.
func Value[T any](ctx context.Context, q Querier, query string, args ...any) (T, error) {
	return one(ctx, q, sql.ErrNoRows, itself[T], query, args...)
}

func placeholders(n int) string { return "(?" + strings.Repeat(",?", n-1) + ")" }

// inserter adds many rows to a table, several to a statement.
type inserter struct {
	tx             Tx
	table, columns string
	rows           []string
	args           []any
}

func (in *inserter) add(ctx context.Context, fields []any) error {
	const rowsPerStatement = 16
	in.rows, in.args = append(in.rows, placeholders(len(fields))), append(in.args, fields...)
	if len(in.rows) < rowsPerStatement {
		return nil
	}
	return in.flush(ctx)
}

func (in *inserter) flush(ctx context.Context) (err error) {
	if len(in.rows) > 0 {
		_, err = in.tx.Exec(ctx, `INSERT INTO `+in.table+` (`+in.columns+`) VALUES `+strings.Join(in.rows, ","), in.args...)
	}
	in.rows, in.args = nil, nil
	return err
}

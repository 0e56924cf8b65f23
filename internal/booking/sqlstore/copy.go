package sqlstore

import (
	"context"
	"errors"
	"fmt"
	"strings"
)

// ErrNotEmpty is the error of a copy that would overwrite something.
var ErrNotEmpty = errors.New("the database to copy to already has a catalog or other data; give a new one")

// Copy fills a new store with all that another holds, or with nothing, and counts the rows of each
// of Tables. It copies one moment's state if from was opened only to read.
func Copy(ctx context.Context, from, to *Store) (rows map[string]int, err error) {
	source, err := from.DB.Begin(ctx)
	if err != nil {
		return nil, err
	}
	defer source.Rollback()
	rows = map[string]int{}
	return rows, Alone(ctx, to.DB, func(ctx context.Context, tx Tx) error {
		if err := claimEmpty(ctx, tx); err != nil {
			return err
		}
		for _, table := range Tables {
			if rows[table], err = copyTable(ctx, source, tx, table); err != nil {
				return fmt.Errorf("copying %s: %w", table, err)
			}
		}
		return nil
	})
}

// claimEmpty also takes away the one row that a new database has.
func claimEmpty(ctx context.Context, tx Tx) error {
	if err := tx.Lock(ctx, catalogLock(false)); err != nil {
		return err
	}
	if err := CheckEmpty(ctx, tx); err != nil {
		return err
	}
	_, err := tx.Exec(ctx, `DELETE FROM catalog`)
	return err
}

// CheckEmpty returns ErrNotEmpty if a database holds more than a new one does. It writes nothing.
func CheckEmpty(ctx context.Context, q Querier) error {
	for _, table := range Tables {
		query := `SELECT count(*) FROM ` + table
		if table == "catalog" {
			query += ` WHERE revision <> 0`
		}
		if n, err := Value[int](ctx, q, query); err != nil {
			return err
		} else if n > 0 {
			return ErrNotEmpty
		}
	}
	return nil
}

func copyTable(ctx context.Context, from Querier, to Tx, table string) (int, error) {
	count, out := 0, inserter{tx: to, table: table}
	err := from.Each(ctx, `SELECT * FROM `+table, nil, func(row Row) error {
		columns, err := row.Columns()
		if err != nil {
			return err
		}
		values := make([]any, len(columns))
		for i := range values {
			values[i] = new(any)
		}
		if err := row.Scan(values...); err != nil {
			return err
		}
		count, out.columns = count+1, strings.Join(columns, ", ")
		return out.add(ctx, values)
	})
	if err != nil {
		return 0, err
	}
	return count, out.flush(ctx)
}

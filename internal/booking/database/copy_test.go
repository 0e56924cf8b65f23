package database

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/postgres/pgtest"
	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

// dump returns every row of every table, with the names and types of its values.
func dump(s *sqlstore.Store) (rows []string) {
	for _, table := range sqlstore.Tables {
		must(0, s.DB.Each(ctx, `SELECT * FROM `+table, nil, func(row sqlstore.Row) error {
			columns := must(row.Columns())
			fields := make([]any, len(columns))
			for i := range fields {
				fields[i] = new(any)
			}
			line, err := table, row.Scan(fields...)
			for i, field := range fields {
				line += fmt.Sprintf(" %s=%[2]T(%[2]s)", columns[i], *field.(*any))
			}
			rows = append(rows, line)
			return err
		}))
	}
	slices.Sort(rows)
	return rows
}

func contains(rows []string, text string) bool {
	return strings.Contains(strings.Join(rows, "\n"), text)
}

// filled has a row in every table.
func filled(t *testing.T, where string) (s *sqlstore.Store, dialog string) {
	s = stocked(t, where, 1)
	dialog = must(s.CreateDialog(ctx, today)).ID
	for number := range 20 {
		wantError(t, say(s, dialog, booking.Turn{Number: number, Day: today, User: "\x00\xff\uFFFF", Reply: []byte{0}, Key: fmt.Sprint(number)}), nil)
	}
	must(s.Book(ctx, order("山田", 1, 2), today, "k"))
	wantError(t, s.HandOver(ctx, booking.Handover{Dialog: dialog, Reason: booking.Misunderstood}), nil)
	wantError(t, s.AddFailure(ctx, "client", 1<<50), nil)
	return s, dialog
}

func TestCopyKeepsEveryValue(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		path := tempPath(t)
		original, dialog := filled(t, path)
		copied := openAt(t, where)
		rows := must(sqlstore.Copy(ctx, readAt(t, path), copied))
		for _, table := range sqlstore.Tables {
			if rows[table] == 0 {
				t.Errorf("no row of %s is tested", table)
			}
		}
		wantError(t, errorOf(sqlstore.Copy(ctx, readAt(t, path), copied)), sqlstore.ErrNotEmpty)
		back := openAt(t, tempPath(t))
		must(sqlstore.Copy(ctx, readAt(t, where), back))
		if diff := cmp.Diff(dump(original), dump(copied)) + cmp.Diff(dump(original), dump(back)); diff != "" {
			t.Error(diff)
		}
		wantError(t, errorOf(copied.Book(ctx, order("佐藤", 2, 1), today, "")), booking.ErrSoldOut)
		wantError(t, say(copied, dialog, booking.Turn{Number: 20}), nil)
	})
}

func TestFailedCopyLeavesNothing(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		original, _ := filled(t, tempPath(t))
		execute(original, `ALTER TABLE handovers ADD COLUMN unknown TEXT`)
		copied := openAt(t, where)
		before := dump(copied)
		if _, err := sqlstore.Copy(ctx, original, copied); err == nil || !slices.Equal(before, dump(copied)) {
			t.Errorf("got %v, and left %v", err, dump(copied))
		}
	})
}

// A table that a migration adds must be copied too.
func TestTablesListsTheWholeSchema(t *testing.T) {
	check := func(t *testing.T, where, query string) {
		if diff := cmp.Diff(slices.Sorted(slices.Values(sqlstore.Tables)), column(openAt(t, where).DB, query+` ORDER BY 1`)); diff != "" {
			t.Error(diff)
		}
	}
	check(t, tempPath(t), `SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT IN ('goose_db_version', 'sqlite_sequence')`)
	t.Run("postgres", func(t *testing.T) {
		check(t, pgtest.URL(t), `SELECT tablename FROM pg_tables WHERE schemaname = current_schema() AND tablename <> 'okami_schema_version'`)
	})
}

package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/internal/booking/database"
	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

func init() { root.AddCommand(backupCommand(), copyCommand()) }

func backupCommand() *cobra.Command {
	var db string
	cmd := &cobra.Command{
		Use:   "backup FILE",
		Short: "Save an SQLite database, even one in use, in a new private file",
		Long: `Save an SQLite database, even one in use, in a new file that only you can read.
To restore it, stop okami, move the database and its -wal and -shm files away, and put a copy of FILE in its place.`,
		Example: "  okami backup okami-$(date +%F).db",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return database.Backup(cmd.Context(), db, args[0])
		},
	}
	addDBFlag(cmd, &db)
	return cmd
}

func copyCommand() *cobra.Command {
	var db string
	cmd := &cobra.Command{
		Use:   "copy TO",
		Short: "Copy the database to a new one, as from SQLite to PostgreSQL",
		Long: `Copy all that the database holds to a new one, whole or not at all. The original stays as it is.
Stop its servers first, since what they store from then on is not copied.`,
		Example: "  okami copy --db okami.db postgres://okami@db.example/okami",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			ctx := cmd.Context()
			return withStore(ctx, database.Read, db, func(from *sqlstore.Store) error {
				return withStore(ctx, openEmpty, args[0], func(to *sqlstore.Store) error {
					rows, err := sqlstore.Copy(ctx, from, to)
					if err == nil {
						_, err = fmt.Fprintf(cmd.OutOrStdout(), "Copied %s, %s, %s and %s.\n", counted(rows["hotels"], "lodging"),
							counted(rows["reservations"], "reservation"), counted(rows["handovers"], "handover"), counted(rows["dialogs"], "dialog"))
					}
					return err
				})
			})
		},
	}
	addDBFlag(cmd, &db)
	return cmd
}

// openEmpty looks before it opens to write, which would upgrade a database that the copy then refuses.
func openEmpty(ctx context.Context, where string) (*sqlstore.Store, error) {
	err := withStore(ctx, database.Read, where, func(s *sqlstore.Store) error { return sqlstore.CheckEmpty(ctx, s.DB) })
	if err != nil && !errors.Is(err, sqlstore.ErrNoDatabase) {
		return nil, err
	}
	return database.Open(ctx, where)
}

package main

import (
	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/internal/booking/database"
	"github.com/okami-dialog/okami/internal/booking/report"
	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

func init() {
	var db, format string
	cmd := &cobra.Command{
		Use:   "handovers",
		Short: "List the requests that the agent passed to the staff",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return withStore(cmd.Context(), database.Read, db, func(store *sqlstore.Store) error {
				handovers, err := store.Handovers(cmd.Context())
				if err != nil {
					return err
				}
				return report.WriteHandovers(cmd.OutOrStdout(), format, handovers)
			})
		},
	}
	addFormatFlag(cmd, &format, report.Formats...)
	addDBFlag(cmd, &db)
	root.AddCommand(cmd)
}

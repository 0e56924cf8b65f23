package main

import (
	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/database"
	"github.com/okami-dialog/okami/internal/booking/report"
)

func init() {
	var (
		flags  storeFlags
		format string
	)
	cmd := &cobra.Command{
		Use:     "bookings",
		Short:   "List or export the reservations",
		Example: "  okami bookings\n  okami bookings --format csv > bookings.csv",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return flags.with(cmd, database.Read, func(store booking.Store, hierarchy *concepts.Hierarchy) error {
				reservations, err := store.Reservations(cmd.Context())
				if err != nil {
					return err
				}
				return report.Write(cmd.OutOrStdout(), format, reservations, hierarchy)
			})
		},
	}
	addFormatFlag(cmd, &format, report.Formats...)
	flags.register(cmd)
	root.AddCommand(cmd)
}

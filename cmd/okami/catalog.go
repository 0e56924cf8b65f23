package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/catalogcsv"
	"github.com/okami-dialog/okami/internal/booking/database"
	"github.com/okami-dialog/okami/internal/booking/demo"
	"github.com/okami-dialog/okami/internal/booking/sqlstore"
	"github.com/okami-dialog/okami/internal/clock"
	"github.com/okami-dialog/okami/internal/frontend/batch"
)

func init() {
	root.AddCommand(group("catalog", "Load or save the catalog of lodgings", importCommand(), exportCommand()))
}

func importCommand() *cobra.Command {
	var (
		flags    storeFlags
		encoding string
		today    = clock.Today()
	)
	cmd := &cobra.Command{
		Use:   "import FILE",
		Short: "Replace the catalog with that of a CSV, TSV or xlsx file",
		Long: `Replace the catalog with that of a CSV, TSV or xlsx file; - is standard input.
If any row is bad, nothing changes. Reservations are kept. 'okami catalog export' shows the format.`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			in, err := batch.Open(args[0])
			if err != nil {
				return err
			}
			defer in.Close()
			source := catalogcsv.Source{Reader: in.File, Name: in.Label, Encoding: encoding}
			return flags.with(cmd, database.Open, func(store booking.Store, hierarchy *concepts.Hierarchy) error {
				result, err := catalogcsv.Import(cmd.Context(), store, hierarchy, source, booking.DateOf(today))
				if err != nil {
					return errors.Join(err, errors.New("the catalog was not changed"))
				}
				for _, warning := range result.Warnings {
					warn(os.Stderr, warning)
				}
				_, err = fmt.Fprintf(cmd.OutOrStdout(), "Imported %s.\n", counted(len(result.Hotels), "lodging"))
				return err
			})
		},
	}
	flags.register(cmd)
	addEncodingFlag(cmd, &encoding)
	addTodayFlag(cmd, &today, "check the reservations from this day on against the new catalog (default: the present day)")
	return cmd
}

func exportCommand() *cobra.Command {
	var flags storeFlags
	cmd := &cobra.Command{
		Use:     "export",
		Short:   "Write the catalog as CSV, in the form that import reads",
		Example: "  okami catalog export > catalog.csv",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			pack, err := flags.engine.pack()
			if err != nil {
				return err
			}
			var catalog *booking.Catalog
			err = withStore(cmd.Context(), database.Read, flags.db, func(store *sqlstore.Store) (err error) {
				catalog, err = store.Catalog(cmd.Context())
				return err
			})
			// Until its first catalog, a database stands for the demo, which shows a newcomer the format.
			if flags.db == "" && errors.Is(err, sqlstore.ErrNoDatabase) || err == nil && catalog.Revision == 0 {
				return catalogcsv.Write(cmd.OutOrStdout(), demo.Hotels(pack.Concepts()), pack.Concepts())
			}
			if err != nil {
				return err
			}
			return catalogcsv.Write(cmd.OutOrStdout(), catalog.Hotels, pack.Concepts())
		},
	}
	flags.register(cmd)
	return cmd
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/catalogcsv"
	"github.com/okami-dialog/okami/internal/booking/demo"
	"github.com/okami-dialog/okami/internal/booking/sqlite"
	"github.com/okami-dialog/okami/internal/clock"
	"github.com/okami-dialog/okami/internal/frontend/batch"
)

func init() {
	root.AddCommand(group("catalog", "Load or save the catalog of lodgings", importCommand(), exportCommand()))
}

// storeFlags are the flags of the commands that use the database but analyse no text.
type storeFlags struct {
	engine engineFlags
	db     string
}

func (f *storeFlags) register(cmd *cobra.Command) {
	addDBFlag(cmd, &f.db)
	f.engine.registerDomain(cmd)
}

func (f *storeFlags) with(cmd *cobra.Command, work func(booking.Store, *concepts.Hierarchy) error) error {
	pack, err := f.engine.pack()
	if err != nil {
		return err
	}
	store, err := sqlite.Open(cmd.Context(), f.db)
	if err != nil {
		return err
	}
	return errors.Join(work(store, pack.Concepts()), store.Close())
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
			return flags.with(cmd, func(store booking.Store, hierarchy *concepts.Hierarchy) error {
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
			return flags.with(cmd, func(store booking.Store, hierarchy *concepts.Hierarchy) error {
				if err := demo.Seed(cmd.Context(), store, hierarchy); err != nil {
					return err
				}
				return catalogcsv.Export(cmd.Context(), store, hierarchy, cmd.OutOrStdout())
			})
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

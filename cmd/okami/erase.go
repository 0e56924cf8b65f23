package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/database"
	"github.com/okami-dialog/okami/internal/booking/report"
	"github.com/okami-dialog/okami/internal/booking/sqlstore"
	"github.com/okami-dialog/okami/internal/clock"
)

const maxRetainDays = 36500

type eraseFlags struct {
	store         storeFlags
	person        booking.Person
	number        string
	days          int
	yes, upcoming bool
}

func init() {
	var f eraseFlags
	cmd := &cobra.Command{
		Use:   "erase",
		Short: "Erase one guest's details, or all that are old",
		Long: `Erase the name, phone, arrival time and note of a guest's reservations, and the guest's handovers and dialogs.
The reservations keep their rooms and prices. Without --yes it only lists what it would erase.`,
		Example: "  okami erase --booking R7K2MX9AB4C\n  okami erase --phone 090-0000-0000 --yes\n  okami erase --older-than-days 365 --yes",
		Args:    cobra.NoArgs,
		RunE:    f.run,
	}
	flags := cmd.Flags()
	flags.StringVar(&f.number, "booking", "", "the guest who made the reservation with this `NUMBER`")
	flags.StringVar(&f.person.Phone, "phone", "", "the guest with this phone `NUMBER`")
	flags.StringVar(&f.person.Name, "name", "", "every guest of this `NAME`; with --phone, the one who has both")
	addCountFlag(cmd, &f.days, "older-than-days", maxRetainDays, "every stay, handover and dialog that ended more than this many days ago")
	flags.BoolVar(&f.yes, "yes", false, "erase, which cannot be undone")
	flags.BoolVar(&f.upcoming, "upcoming", false, "erase even stays that are not over; their rooms stay reserved")
	cmd.MarkFlagsOneRequired("booking", "phone", "name", "older-than-days")
	cmd.MarkFlagsMutuallyExclusive("booking", "phone", "older-than-days")
	cmd.MarkFlagsMutuallyExclusive("booking", "name", "older-than-days")
	f.store.register(cmd)
	root.AddCommand(cmd)
}

func (f *eraseFlags) run(cmd *cobra.Command, _ []string) error {
	if err := f.person.Check(); err != nil {
		return usageError{fmt.Errorf("--phone: %w", err)}
	}
	// Opening to write upgrades the database, so that waits until there is something to erase.
	var found booking.Records
	err := f.store.with(cmd, database.Read, func(store booking.Store, hierarchy *concepts.Hierarchy) (err error) {
		if found, err = f.find(cmd.Context(), store); err != nil || f.yes {
			return err
		}
		return preview(cmd.OutOrStdout(), found, hierarchy)
	})
	if err != nil || !f.yes {
		return err
	}
	if err := f.erase(cmd.Context(), found); err != nil {
		return err
	}
	_, err = fmt.Fprintf(cmd.OutOrStdout(), "Erased %s.\n", summary(found))
	return err
}

func (f *eraseFlags) erase(ctx context.Context, found booking.Records) error {
	if found.Empty() {
		return nil
	}
	if number := found.Upcoming(booking.DateOf(clock.Today())); number != "" && !f.upcoming {
		return fmt.Errorf("nothing was erased, as the stay of %s is not over; cancel it first, or pass --upcoming", number)
	}
	return withStore(ctx, database.OpenExisting, f.store.db, func(store *sqlstore.Store) error { return store.Erase(ctx, found) })
}

func (f *eraseFlags) find(ctx context.Context, store booking.Eraser) (booking.Records, error) {
	if f.days > 0 {
		return store.RecordsBefore(ctx, booking.RetentionStart(f.days))
	}
	found, err := store.RecordsOf(ctx, f.person, f.number)
	if err == nil && found.Empty() {
		err = errors.New("nothing is stored of that guest")
	}
	return found, err
}

func preview(w io.Writer, found booking.Records, hierarchy *concepts.Hierarchy) (err error) {
	if len(found.Reservations) > 0 {
		err = report.Write(w, "text", found.Reservations, hierarchy)
	}
	if err == nil && len(found.Handovers) > 0 {
		err = report.WriteHandovers(w, "text", found.Handovers)
	}
	if err == nil {
		_, err = fmt.Fprintf(w, "Nothing was erased. Add --yes to erase %s.\n", summary(found))
	}
	return err
}

func summary(r booking.Records) string {
	return fmt.Sprintf("the guest's details of %s, %s and %s",
		counted(len(r.Reservations), "reservation"), counted(len(r.Handovers), "handover"), counted(len(r.Dialogs), "dialog"))
}

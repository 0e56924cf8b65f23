package sqlstore

import (
	"context"

	"github.com/okami-dialog/okami/internal/booking"
)

const handoverColumns = `dialog, turn, reason, words, contact, created, name, booking`

func handoverFields(h *booking.Handover) []any {
	return []any{&h.Dialog, &h.Turn, &h.Reason, &h.Words, &h.Contact, timeColumn{&h.Created}, &h.Name, &h.Booking}
}

func (d desk) HandOver(ctx context.Context, h booking.Handover) error {
	h.Created = now()
	return d.access.write(ctx, func(ctx context.Context, tx Tx) error {
		fields := handoverFields(&h)
		_, err := tx.Exec(ctx, `INSERT INTO handovers (`+handoverColumns+`) VALUES `+placeholders(len(fields))+` ON CONFLICT DO NOTHING`, fields...)
		return err
	})
}

// Handovers implements booking.Store.
func (s *Store) Handovers(ctx context.Context) ([]booking.Handover, error) {
	return s.handovers(ctx, ``)
}

func (s *Store) handovers(ctx context.Context, where string, args ...any) ([]booking.Handover, error) {
	return all(ctx, s.DB, handoverFields, `SELECT `+handoverColumns+` FROM handovers `+where+` ORDER BY created, dialog, turn`, args...)
}

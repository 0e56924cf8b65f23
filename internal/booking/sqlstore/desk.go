package sqlstore

import (
	"context"
	"database/sql"
	"errors"

	"github.com/okami-dialog/okami/internal/booking"
)

// access is a way to the database: the store's own, or that of a turn being played.
type access interface {
	reader() Querier
	write(ctx context.Context, change Change) error
	// note is write for a change that need not stand or fall with a turn.
	note(ctx context.Context, change Change) error
}

type desk struct {
	access access
	cache  *catalogCache
}

const reservationColumns = `number, status, hotel_id, room_id, plan_name, check_in, nights, adults, children, rooms,
	name, phone, arrival_time, note, total, hotel_name, prefecture, room_name, breakfast, dinner,
	cancellation, fictional, created, updated`

func reservationFields(r *booking.Reservation) []any {
	return []any{&r.Number, &r.Status, &r.HotelID, &r.RoomID, &r.PlanName, dateColumn{&r.CheckIn}, &r.Nights, &r.Adults, &r.Children, &r.Rooms,
		&r.Name, &r.Phone, &r.ArrivalTime, &r.Note, &r.Total, &r.HotelName, &r.Prefecture, &r.RoomName, &r.Breakfast, &r.Dinner,
		&r.Cancellation, &r.Fictional, timeColumn{&r.Created}, timeColumn{&r.Updated}}
}

func (d desk) Catalog(ctx context.Context) (*booking.Catalog, error) {
	return d.cache.get(ctx, d.access.reader())
}

func (d desk) Book(ctx context.Context, order booking.Order, today booking.Date, key string) (booking.Reservation, error) {
	return d.transact(ctx, func(ctx context.Context, tx Tx) (booking.Reservation, error) {
		if r, err := bookedWith(ctx, tx, key); !errors.Is(err, sql.ErrNoRows) {
			return r, err
		}
		r := booking.Reservation{Number: booking.NewNumber(), Status: booking.Confirmed, Created: now()}
		r.Updated = r.Created
		if err := d.accept(ctx, tx, &r, order, today); err != nil {
			return r, err
		}
		args := append(reservationFields(&r), orNull(key))
		return r, save(ctx, tx, r, `INSERT INTO reservations (`+reservationColumns+`, idempotency_key) VALUES `+placeholders(len(args)), args)
	})
}

func bookedWith(ctx context.Context, tx Tx, key string) (booking.Reservation, error) {
	if key == "" {
		return booking.Reservation{}, sql.ErrNoRows
	}
	if err := tx.Lock(ctx, keyLock(key)); err != nil {
		return booking.Reservation{}, err
	}
	return one(ctx, tx, sql.ErrNoRows, reservationFields, `SELECT `+reservationColumns+` FROM reservations WHERE idempotency_key = ?`, key)
}

// accept fills r from the order if the catalog has it at that price and its rooms are free.
func (d desk) accept(ctx context.Context, tx Tx, r *booking.Reservation, order booking.Order, today booking.Date) error {
	if err := tx.Lock(ctx, catalogLock(true)); err != nil {
		return err
	}
	catalog, err := d.cache.get(ctx, tx)
	if err != nil {
		return err
	}
	quote, err := catalog.Accept(order, today)
	if err != nil {
		return err
	}
	r.Fill(quote, order.Guest)
	return claimRooms(ctx, tx, quote, r.Number)
}

// save stores a reservation that is new, changed or cancelled, with all that follows from that.
func save(ctx context.Context, tx Tx, r booking.Reservation, statement string, args []any) error {
	if _, err := tx.Exec(ctx, statement, args...); err != nil {
		return err
	}
	return holdNights(ctx, tx, r)
}

func (d desk) Find(ctx context.Context, number, name string) (booking.Reservation, error) {
	number, _ = booking.ParseNumber(number)
	return find(ctx, d.access.reader(), number, name)
}

func find(ctx context.Context, q Querier, number, name string) (booking.Reservation, error) {
	r, err := one(ctx, q, booking.ErrNotFound, reservationFields, `SELECT `+reservationColumns+` FROM reservations WHERE number = ? AND name <> ''`, number)
	if err == nil && !booking.SameName(r.Name, name) {
		return booking.Reservation{}, booking.ErrNotFound
	}
	return r, err
}

func (d desk) Change(ctx context.Context, number, name string, order booking.Order, today booking.Date) (booking.Reservation, error) {
	return d.amend(ctx, number, name, today, func(ctx context.Context, tx Tx, r *booking.Reservation) error {
		if r.Guest = order.Guest; r.Order == order {
			return order.Guest.Check()
		}
		return d.accept(ctx, tx, r, order, today)
	})
}

func (d desk) Cancel(ctx context.Context, number, name string, today booking.Date) (booking.Reservation, error) {
	return d.amend(ctx, number, name, today, func(_ context.Context, _ Tx, r *booking.Reservation) error {
		r.Status = booking.Cancelled
		return nil
	})
}

func (d desk) amend(ctx context.Context, number, name string, today booking.Date, edit func(context.Context, Tx, *booking.Reservation) error) (booking.Reservation, error) {
	number, _ = booking.ParseNumber(number)
	return d.transact(ctx, func(ctx context.Context, tx Tx) (booking.Reservation, error) {
		if err := tx.Lock(ctx, reservationLock(number)); err != nil {
			return booking.Reservation{}, err
		}
		r, err := find(ctx, tx, number, name)
		if err != nil {
			return r, err
		}
		if err := r.CheckOpen(today); err != nil {
			return r, err
		}
		if err := edit(ctx, tx, &r); err != nil {
			return r, err
		}
		r.Updated = now()
		fields := reservationFields(&r)
		return r, save(ctx, tx, r, `UPDATE reservations SET (`+reservationColumns+`) = `+placeholders(len(fields))+` WHERE number = ?`, append(fields, r.Number))
	})
}

// transact returns the reservation only if it was stored.
func (d desk) transact(ctx context.Context, work func(context.Context, Tx) (booking.Reservation, error)) (booking.Reservation, error) {
	var r booking.Reservation
	err := d.access.write(ctx, func(ctx context.Context, tx Tx) (err error) {
		r, err = work(ctx, tx)
		return err
	})
	if err != nil {
		return booking.Reservation{}, err
	}
	return r, nil
}

// Reservations implements booking.Store.
func (s *Store) Reservations(ctx context.Context) ([]booking.Reservation, error) {
	return s.reservations(ctx, ``)
}

func (s *Store) reservations(ctx context.Context, where string, args ...any) ([]booking.Reservation, error) {
	return all(ctx, s.DB, reservationFields, `SELECT `+reservationColumns+` FROM reservations `+where+` ORDER BY check_in, created, number`, args...)
}

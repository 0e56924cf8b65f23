package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
)

// access is a way to the database: the store's own, or that of a turn being played.
type access interface {
	reader() querier
	write(ctx context.Context, change change) error
	// note is write for a change that need not stand or fall with a turn.
	note(ctx context.Context, change change) error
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

func (d desk) Availability(ctx context.Context, stay booking.Stay, except string) (booking.Availability, error) {
	except, _ = booking.ParseNumber(except)
	return availability(ctx, d.access.reader(), stay, except)
}

func availability(ctx context.Context, q querier, stay booking.Stay, except string) (booking.Availability, error) {
	type taken struct {
		booking.RoomKey
		rooms int
	}
	rows, err := all(ctx, q, func(t *taken) []any { return []any{&t.HotelID, &t.RoomID, &t.rooms} }, `
		SELECT hotel_id, room_id, sum(rooms) FROM held_nights
		WHERE night >= ? AND night < ? AND reservation <> ? GROUP BY night, hotel_id, room_id`,
		stay.CheckIn.String(), stay.CheckOut().String(), except)
	if err != nil {
		return nil, err
	}
	fullest := make(booking.Availability, len(rows))
	for _, t := range rows {
		fullest[t.RoomKey] = max(fullest[t.RoomKey], t.rooms)
	}
	return fullest, nil
}

func (d desk) Book(ctx context.Context, order booking.Order, today booking.Date, key string) (booking.Reservation, error) {
	return d.transact(ctx, func(ctx context.Context, tx querier) (booking.Reservation, error) {
		r, err := one(ctx, tx, sql.ErrNoRows, reservationFields, `SELECT `+reservationColumns+` FROM reservations WHERE idempotency_key = ?`, key)
		if !errors.Is(err, sql.ErrNoRows) {
			return r, err
		}
		r = booking.Reservation{Number: booking.NewNumber(), Status: booking.Confirmed, Created: now()}
		r.Updated = r.Created
		if err := d.accept(ctx, tx, &r, order, today); err != nil {
			return r, err
		}
		args := append(reservationFields(&r), sql.NullString{String: key, Valid: key != ""})
		if _, err := tx.ExecContext(ctx, `INSERT INTO reservations (`+reservationColumns+`, idempotency_key) VALUES `+placeholders(len(args)), args...); err != nil {
			return r, err
		}
		return r, holdNights(ctx, tx, r)
	})
}

// accept fills r from the order if the catalog has it at that price and its rooms are free.
func (d desk) accept(ctx context.Context, tx querier, r *booking.Reservation, order booking.Order, today booking.Date) error {
	catalog, err := d.cache.get(ctx, tx)
	if err != nil {
		return err
	}
	quote, err := catalog.Accept(order, today)
	if err != nil {
		return err
	}
	free, err := availability(ctx, tx, quote.Stay, r.Number)
	if err != nil {
		return err
	}
	if !free.Covers(quote) {
		return booking.ErrSoldOut
	}
	r.Fill(quote, order.Guest)
	return nil
}

// holdNights makes the nights held for r those of its stay, or none if it is cancelled.
func holdNights(ctx context.Context, tx querier, r booking.Reservation) error {
	_, err := tx.ExecContext(ctx, `DELETE FROM held_nights WHERE reservation = ?`, r.Number)
	for night := r.CheckIn; err == nil && r.Status == booking.Confirmed && night < r.CheckOut(); night++ {
		_, err = tx.ExecContext(ctx, `INSERT INTO held_nights (night, hotel_id, room_id, reservation, rooms) VALUES (?, ?, ?, ?, ?)`,
			night.String(), r.HotelID, r.RoomID, r.Number, r.Rooms)
	}
	return err
}

func (d desk) Find(ctx context.Context, number, name string) (booking.Reservation, error) {
	return find(ctx, d.access.reader(), number, name)
}

func find(ctx context.Context, q querier, number, name string) (booking.Reservation, error) {
	number, _ = booking.ParseNumber(number)
	r, err := one(ctx, q, booking.ErrNotFound, reservationFields, `SELECT `+reservationColumns+` FROM reservations WHERE number = ?`, number)
	if err == nil && !booking.SameName(r.Name, name) {
		return booking.Reservation{}, booking.ErrNotFound
	}
	return r, err
}

func (d desk) Change(ctx context.Context, number, name string, order booking.Order, today booking.Date) (booking.Reservation, error) {
	return d.amend(ctx, number, name, today, func(ctx context.Context, tx querier, r *booking.Reservation) error {
		if r.Guest = order.Guest; r.Order == order {
			return order.Guest.Check()
		}
		return d.accept(ctx, tx, r, order, today)
	})
}

func (d desk) Cancel(ctx context.Context, number, name string, today booking.Date) (booking.Reservation, error) {
	return d.amend(ctx, number, name, today, func(_ context.Context, _ querier, r *booking.Reservation) error {
		r.Status = booking.Cancelled
		return nil
	})
}

func (d desk) amend(ctx context.Context, number, name string, today booking.Date, edit func(context.Context, querier, *booking.Reservation) error) (booking.Reservation, error) {
	return d.transact(ctx, func(ctx context.Context, tx querier) (booking.Reservation, error) {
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
		_, err = tx.ExecContext(ctx, `UPDATE reservations SET (`+reservationColumns+`) = `+placeholders(len(fields))+` WHERE number = ?`, append(fields, r.Number)...)
		if err != nil {
			return r, err
		}
		return r, holdNights(ctx, tx, r)
	})
}

// transact returns the reservation only if it was stored.
func (d desk) transact(ctx context.Context, work func(context.Context, querier) (booking.Reservation, error)) (booking.Reservation, error) {
	var r booking.Reservation
	err := d.access.write(ctx, func(ctx context.Context, tx querier) (err error) {
		r, err = work(ctx, tx)
		return err
	})
	if err != nil {
		return booking.Reservation{}, err
	}
	return r, nil
}

func (d desk) AddFailure(ctx context.Context, key string, window time.Duration) error {
	return d.access.note(ctx, func(ctx context.Context, tx querier) error {
		if err := forgetFailures(ctx, tx); err != nil {
			return err
		}
		_, err := tx.ExecContext(ctx, `INSERT INTO failed_lookups (key, expires) VALUES (?, ?)`, key, now().Add(window).UnixMilli())
		return err
	})
}

func forgetFailures(ctx context.Context, tx querier) error {
	_, err := tx.ExecContext(ctx, `DELETE FROM failed_lookups WHERE expires <= ?`, now().UnixMilli())
	return err
}

func (d desk) Failures(ctx context.Context, key string) (int, error) {
	return one(ctx, d.access.reader(), sql.ErrNoRows, itself[int], `SELECT count(*) FROM failed_lookups WHERE key = ? AND expires > ?`, key, now().UnixMilli())
}

func (s *store) Reservations(ctx context.Context) ([]booking.Reservation, error) {
	return all(ctx, s.reader(), reservationFields, `SELECT `+reservationColumns+` FROM reservations ORDER BY check_in, rowid`)
}

package sqlstore

import (
	"context"
	"slices"

	"github.com/okami-dialog/okami/internal/booking"
)

// takenNights is the one account of the rooms that are not free: a row for each night of each room type and holder.
const takenNights = `(SELECT night, hotel_id, room_id, reservation AS holder, rooms FROM held_nights) AS taken`

func (d desk) Availability(ctx context.Context, stay booking.Stay, except string) (booking.Availability, error) {
	except, _ = booking.ParseNumber(except)
	return availability(ctx, d.access.reader(), stay, except)
}

func availability(ctx context.Context, q Querier, stay booking.Stay, except string) (booking.Availability, error) {
	type taken struct {
		booking.RoomKey
		rooms int
	}
	rows, err := all(ctx, q, func(t *taken) []any { return []any{&t.HotelID, &t.RoomID, &t.rooms} }, `
		SELECT hotel_id, room_id, sum(rooms) FROM `+takenNights+`
		WHERE night >= ? AND night < ? AND holder <> ? GROUP BY night, hotel_id, room_id`,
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

// claimRooms fails with booking.ErrSoldOut unless the quote's rooms are free. They then stay so until the transaction ends.
func claimRooms(ctx context.Context, tx Tx, quote booking.Quote, except string) error {
	if err := tx.Lock(ctx, stockLock(quote.Hotel.ID)); err != nil {
		return err
	}
	free, err := availability(ctx, tx, quote.Stay, except)
	if err == nil && !free.Covers(quote) {
		return booking.ErrSoldOut
	}
	return err
}

// holdNights makes the nights held for r those of its stay, or none if it is cancelled.
func holdNights(ctx context.Context, tx Tx, r booking.Reservation) error {
	_, err := tx.Exec(ctx, `DELETE FROM held_nights WHERE reservation = ?`, r.Number)
	for night := r.CheckIn; err == nil && r.Status == booking.Confirmed && night < r.CheckOut(); night++ {
		_, err = tx.Exec(ctx, `INSERT INTO held_nights (night, hotel_id, room_id, reservation, rooms) VALUES (?, ?, ?, ?, ?)`,
			night.String(), r.HotelID, r.RoomID, r.Number, r.Rooms)
	}
	return err
}

func findShortfalls(ctx context.Context, q Querier, from booking.Date) ([]booking.Shortfall, error) {
	fields := func(s *booking.Shortfall) []any {
		return []any{&s.HotelID, &s.RoomID, dateColumn{&s.Night}, &s.Reserved, &s.Stock}
	}
	found, err := all(ctx, q, fields, `
		SELECT hotel_id, room_id, night, reserved, coalesce(stock, 0)
		FROM (SELECT night, hotel_id, room_id, sum(rooms) AS reserved FROM `+takenNights+` WHERE night >= ? GROUP BY 1, 2, 3) AS nights
		LEFT JOIN hotels h ON h.id = hotel_id
		LEFT JOIN room_types r ON r.hotel = h.position AND r.id = room_id
		WHERE reserved > coalesce(stock, 0) ORDER BY 1, 2, 3`, from.String())
	return slices.CompactFunc(found, func(a, b booking.Shortfall) bool { return a.RoomKey == b.RoomKey }), err
}

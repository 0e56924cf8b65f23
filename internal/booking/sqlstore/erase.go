package sqlstore

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/clock"
)

// erasureStep is how many things one transaction erases. Small steps let live turns in between.
const erasureStep = 100

// RecordsOf implements booking.Store.
func (s *Store) RecordsOf(ctx context.Context, person booking.Person, number string) (found booking.Records, err error) {
	if err := person.Check(); err != nil {
		return found, err
	}
	if found.Reservations, person, err = s.reservationsOf(ctx, person, number); err != nil {
		return found, err
	}
	theirs, err := s.dialogsOf(ctx, person, found.Reservations)
	if err != nil {
		return found, err
	}
	if found.Handovers, err = s.Handovers(ctx); err != nil {
		return found, err
	}
	for _, h := range found.Handovers {
		if text := h.Words + "\n。" + h.Contact; person.Named(h.Name) || person.Wrote(text) || mentions(text+h.Booking, found.Reservations) {
			theirs[h.Dialog] = true
		}
	}
	found.Handovers = slices.DeleteFunc(found.Handovers, func(h booking.Handover) bool { return !theirs[h.Dialog] })
	found.Dialogs, err = all(ctx, s.DB, itself[string], `SELECT id FROM dialogs ORDER BY last_active`)
	found.Dialogs = slices.DeleteFunc(found.Dialogs, func(id string) bool { return !theirs[id] })
	return found, err
}

// reservationsOf also returns the person, with what the numbered reservation tells of them.
func (s *Store) reservationsOf(ctx context.Context, person booking.Person, number string) ([]booking.Reservation, booking.Person, error) {
	named, err := s.reservations(ctx, `WHERE name <> ''`)
	if err != nil {
		return nil, person, err
	}
	if number != "" {
		number, _ = booking.ParseNumber(number)
		at := slices.IndexFunc(named, func(r booking.Reservation) bool { return r.Number == number })
		if at < 0 {
			return nil, booking.Person{}, nil
		}
		// A name alone may be another guest's too.
		if person = (booking.Person{Name: named[at].Name, Phone: named[at].Phone}); person.Phone == "" || person.Check() != nil {
			return named[at : at+1], booking.Person{}, nil
		}
	}
	return slices.DeleteFunc(named, func(r booking.Reservation) bool { return !person.Is(r.Guest) }), person, nil
}

// dialogsOf returns the IDs of the dialogs that made or spoke of the reservations, or in which the person gave their name or number.
func (s *Store) dialogsOf(ctx context.Context, person booking.Person, reservations []booking.Reservation) (map[string]bool, error) {
	theirs := map[string]bool{}
	for _, r := range reservations {
		key, err := Value[string](ctx, s.DB, `SELECT coalesce(idempotency_key, '') FROM reservations WHERE number = ?`, r.Number)
		if err != nil {
			return nil, err
		}
		if dialog, _, ok := strings.Cut(key, "/"); ok {
			theirs[dialog] = true
		}
	}
	err := s.DB.Each(ctx, `SELECT id, state FROM dialogs`, nil, func(row Row) error {
		var dialog string
		var snapshot booking.Snapshot
		err := row.Scan(&dialog, (*[]byte)(&snapshot.Data))
		if err == nil && person.Named(snapshot.GuestName()) {
			theirs[dialog] = true
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return theirs, s.DB.Each(ctx, `SELECT dialog, user_text, agent_text FROM turns`, nil, func(row Row) error {
		var dialog, user, agent string
		err := row.Scan(&dialog, &user, &agent)
		if err == nil && (person.Wrote(user) || mentions(user+agent, reservations)) {
			theirs[dialog] = true
		}
		return err
	})
}

func mentions(text string, reservations []booking.Reservation) bool {
	return slices.ContainsFunc(reservations, func(r booking.Reservation) bool { return booking.NameHolds(text, r.Number) })
}

// RecordsBefore implements booking.Store.
func (s *Store) RecordsBefore(ctx context.Context, day booking.Date) (found booking.Records, err error) {
	if found.Reservations, err = s.reservations(ctx, `WHERE name <> '' AND check_in < ?`, day.String()); err != nil {
		return found, err
	}
	found.Reservations = slices.DeleteFunc(found.Reservations, func(r booking.Reservation) bool { return r.CheckOut() >= day })
	year, month, date := day.Time().Date()
	midnight := time.Date(year, month, date, 0, 0, 0, 0, clock.Japan).UnixMilli()
	if found.Handovers, err = s.handovers(ctx, `WHERE created < ?`, midnight); err != nil {
		return found, err
	}
	found.Dialogs, err = all(ctx, s.DB, itself[string], `SELECT id FROM dialogs WHERE last_active < ?`, midnight)
	return found, err
}

// Erase implements booking.Store. Reservations go last, since a second try finds the rest through them.
func (s *Store) Erase(ctx context.Context, records booking.Records) error {
	var changes []Change
	for _, id := range records.Dialogs {
		changes = append(changes, deleteDialog(id))
	}
	for _, h := range records.Handovers {
		changes = append(changes, statement(`DELETE FROM handovers WHERE dialog = ? AND turn = ?`, h.Dialog, h.Turn))
	}
	for _, r := range records.Reservations {
		changes = append(changes, together(locking(reservationLock(r.Number)),
			statement(`UPDATE reservations SET name = '', phone = '', arrival_time = '', note = '' WHERE number = ?`, r.Number)))
	}
	for step := range slices.Chunk(changes, erasureStep) {
		if err := s.DB.Write(ctx, together(step...)); err != nil {
			return err
		}
	}
	if len(changes) == 0 {
		return nil
	}
	return s.DB.Scrub(ctx)
}

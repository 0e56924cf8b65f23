package booking

import (
	"fmt"
	"time"
	"unicode/utf8"
)

// Choice names one plan of the catalog.
type Choice struct {
	HotelID  string `json:"hotel_id"`
	RoomID   string `json:"room_id"`
	PlanName string `json:"plan"`
}

// Guest is what the guest tells the hotel. Only Name is required.
type Guest struct {
	Name        string `json:"name"`
	Phone       string `json:"phone,omitempty"`
	ArrivalTime string `json:"arrival_time,omitempty"`
	// Note carries the wishes that the catalog could not confirm.
	Note string `json:"note,omitempty"`
}

// Check returns ErrNoName, ErrTooLong or nil.
func (g Guest) Check() error {
	if foldName(g.Name) == "" {
		return ErrNoName
	}
	for _, field := range []struct {
		name, text string
		limit      int
	}{
		{"name", g.Name, maxNameLength},
		{"phone", g.Phone, maxPhoneLength},
		{"arrival time", g.ArrivalTime, maxNameLength},
		{"note", g.Note, maxNoteLength},
	} {
		if utf8.RuneCountInString(field.text) > field.limit {
			return fmt.Errorf("%s: %w (at most %d characters)", field.name, ErrTooLong, field.limit)
		}
	}
	return nil
}

// Order is what a guest has said yes to.
type Order struct {
	Choice
	Request
	Guest
	// Total is the price that was read back. Any other price fails with ErrPriceChanged.
	Total int `json:"total"`
}

// Status is the standing of a reservation.
type Status string

// The values of a Status.
const (
	Confirmed Status = "confirmed"
	Cancelled Status = "cancelled"
)

// Reservation is a stored order. It copies what it needs from the catalog, so it outlives an import.
type Reservation struct {
	Number string `json:"id"`
	Status Status `json:"status"`
	Order
	HotelName  string `json:"hotel"`
	Prefecture string `json:"prefecture"` // a concept's name
	RoomName   string `json:"room"`
	Meals
	Cancellation string    `json:"cancellation,omitempty"`
	Fictional    bool      `json:"fictional"`
	Created      time.Time `json:"created"`
	Updated      time.Time `json:"updated"`
}

// CheckOpen returns why the reservation can no longer be changed or cancelled, or nil.
func (r Reservation) CheckOpen(today Date) error {
	switch {
	case r.Status == Cancelled:
		return ErrCancelled
	case r.CheckIn < today:
		return ErrStayBegun
	}
	return nil
}

// Accept checks an order against the catalog and returns its quote. A Store
// calls it inside the transaction in which it then checks the stock.
func (c *Catalog) Accept(order Order, today Date) (Quote, error) {
	if err := order.Request.Check(today); err != nil {
		return Quote{}, err
	}
	if err := order.Guest.Check(); err != nil {
		return Quote{}, err
	}
	q, err := c.Quote(order.Choice, order.Request)
	if err == nil && q.Total != order.Total {
		return Quote{}, fmt.Errorf("%w: %d yen, not %d", ErrPriceChanged, q.Total, order.Total)
	}
	return q, err
}

// Fill sets all that the reservation takes from a quote and a guest.
func (r *Reservation) Fill(q Quote, guest Guest) {
	r.Order, r.Meals, r.RoomName = q.Order(guest), q.Plan.Meals, q.Room.Name
	r.HotelName, r.Prefecture = q.Hotel.Name, q.Hotel.Prefecture
	r.Cancellation, r.Fictional = q.Hotel.Cancellation, q.Hotel.Fictional
}

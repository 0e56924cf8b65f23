package booking

import (
	"errors"
	"fmt"
)

// Limits on one reservation.
const (
	MaxNights = 30
	MaxGuests = 50

	maxNameLength  = 100
	maxPhoneLength = 40
	maxNoteLength  = 2000
)

// Requests that no hotel could meet. Test for these and the rest with errors.Is.
var (
	ErrNoDate        = errors.New("the check-in date is missing or beyond the calendar")
	ErrPastDate      = errors.New("the check-in date has passed")
	ErrNoNights      = errors.New("a stay needs at least one night")
	ErrTooManyNights = fmt.Errorf("a stay is at most %d nights", MaxNights)
	ErrNoGuests      = errors.New("a party needs at least one guest")
	ErrNoAdult       = errors.New("a party needs at least one adult")
	ErrTooManyGuests = fmt.Errorf("a party is at most %d guests", MaxGuests)
	ErrTooManyRooms  = errors.New("there are more rooms than guests")
	ErrNoName        = errors.New("a reservation needs a name")
	ErrTooLong       = errors.New("the text is too long")
)

// Requests that this hotel cannot meet.
var (
	ErrTooFewRooms  = errors.New("the party does not fit in that number of rooms")
	ErrNotOnSale    = errors.New("the plan is not on sale for every night of the stay")
	ErrNotInCatalog = errors.New("the hotel, room type or plan is not in the catalog")
	ErrSoldOut      = errors.New("not enough rooms are free")
	ErrPriceChanged = errors.New("the price is no longer the one agreed to")
)

// Failures to reach a reservation.
var (
	// ErrNotFound does not tell a wrong number from a wrong name, so that neither can be probed.
	ErrNotFound       = errors.New("no reservation has that number and name")
	ErrCancelled      = errors.New("the reservation has been cancelled")
	ErrStayBegun      = errors.New("the reservation's check-in date has passed")
	ErrTooManyLookups = errors.New("too many failed look-ups; try again later")
)

// Failures of the store.
var (
	ErrNoDialog    = errors.New("no such dialog")
	ErrNoTurn      = errors.New("no turn has that idempotency key")
	ErrConflict    = errors.New("another turn was added to the dialog first")
	ErrBusy        = errors.New("the database is locked by another process")
	ErrUnavailable = errors.New("the database is unavailable")
	ErrNewerSchema = errors.New("the database was written by a newer okami; upgrade to open it")
)

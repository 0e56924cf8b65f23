package booking

import "fmt"

// Shortfall is a room type with more rooms reserved than a new catalog gives it.
type Shortfall struct {
	RoomKey
	// Night is the first such night.
	Night           Date
	Reserved, Stock int
}

// String words the shortfall as a warning to the operator.
func (s Shortfall) String() string {
	return fmt.Sprintf("hotel %q, room %q: %d reserved on %s but the catalog has %d; the reservations are kept",
		s.HotelID, s.RoomID, s.Reserved, s.Night, s.Stock)
}

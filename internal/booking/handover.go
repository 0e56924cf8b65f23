package booking

import "time"

// Reason is why a dialog was passed to the staff.
type Reason string

// The values of a Reason.
const (
	AskedForPerson Reason = "asked_for_person"
	LostNumber     Reason = "lost_number"
	Misunderstood  Reason = "misunderstood"
	Unanswered     Reason = "unanswered"
)

// Reasons lists them all.
var Reasons = []Reason{AskedForPerson, LostNumber, Misunderstood, Unanswered}

// Handover is a request for the staff to get in touch. It outlives its dialog.
type Handover struct {
	Dialog string `json:"dialog"`
	// Turn is the number, in the dialog's log, of the guest's turn that completed the request.
	Turn   int    `json:"turn"`
	Reason Reason `json:"reason"`
	// Words are the guest's own.
	Words string `json:"words"`
	// Contact is empty if the guest gave none.
	Contact string    `json:"contact"`
	Created time.Time `json:"created"`
	// Name is the guest's and Booking their reservation's number, if the agent knew them.
	Name    string `json:"name,omitempty"`
	Booking string `json:"booking,omitempty"`
}

// Package move holds what the agent can do in a reply, as data: the policy plans moves, and the wording says them.
package move

import (
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// Plan is the agent's whole answer to a turn.
type Plan struct {
	Moves []Move
	// Question is what stands open afterwards, whether or not a move asks it.
	Question Question
	// Offers are what there is to choose from, if that is the question.
	Offers []search.Candidate
	// Missed is set if one of the moves is a Miss.
	Missed bool
	// Stored is the reservation that the turn made, changed or cancelled.
	Stored *booking.Reservation
	// Handover is the request for the staff that it stored.
	Handover *booking.Handover
}

// Move is one of the types below.
type Move interface{ move() }

// Tell gives a notice.
type Tell struct {
	Notice Notice
	About
}

// Ask puts a question, which has been put so many times in a row before.
type Ask struct {
	Question Question
	Repeats  int
	About
}

// About holds whatever a notice or a question speaks of.
type About struct {
	Hotel *booking.Hotel
	// Position is a place among the offers, from 1, and Number that of a reservation.
	Position int
	Number   string
	// N is a count, and Total is in yen.
	N, Total int
	Area     Place
	Wider    string
	// Prefectures are concepts.
	Prefectures []string
	Date        booking.Date
	Period      Period
	Wishes      search.Lack
	Readings    []Reading
	// Word is the guest's own, and Terms the hotel's.
	Word, Terms string
}

// Place is an area's concept, and the guest's words for it if they have just been said: 箱根 rather than 箱根町.
type Place struct{ Concept, Words string }

// Period is a vague time: a month or part of one, or else the guest's words. Snapshots store it.
type Period struct {
	Words string      `json:"period,omitempty"`
	Month int         `json:"period_month,omitempty"`
	Part  semrep.Part `json:"period_part,omitempty"`
}

// Reading is one way to take the guest's words: as so many of a count in meaning.yaml, or as a wish.
type Reading struct {
	Count string
	N     int
	Wish  search.Label
}

// Miss admits that a turn was not understood, after so many others in a row.
type Miss struct{ Repeats int }

// Echo repeats the parts of the needs that are set in it.
type Echo struct {
	Hotel *booking.Hotel
	Area  Place
	booking.Request
	Meals  search.Meals
	Budget int
	// ForNow is set if the guest gave a range, of which this is one end.
	ForNow bool
}

// EchoWishes says that wishes were taken.
type EchoWishes struct{ Wishes search.Wishes }

// Recap answers what the guest has asked for so far.
type Recap struct{ booking.Request }

// List shows offers.
type List struct{ Offers []search.Candidate }

// Facts answers on one topic for some lodgings.
type Facts struct {
	Topic Topic
	Of    []Subject
}

// Subject is a lodging as a question concerns it. Its quote has only a Hotel while there is nothing to price.
type Subject struct {
	booking.Quote
	// Cancellation holds the terms that apply to the guest.
	Cancellation string
	// OtherParty is set if it is priced for a party that the question only supposes.
	OtherParty bool
}

// Feature answers whether some lodgings have something.
type Feature struct {
	Wish search.Wish
	At   []Provider
}

// Provider is one lodging's part in a Feature.
type Provider struct {
	Hotel     *booking.Hotel
	Provision search.Provision
}

// Summary shows an order or a reservation in full.
type Summary struct {
	booking.Reservation
	Hotel *booking.Hotel
	// Was is the total before a change, if that differs.
	Was int
}

// AskAgain puts the question that follows a Summary once more, with the order in brief.
type AskAgain struct {
	Question Question
	Hotel    *booking.Hotel
	Order    booking.Order
}

func (Tell) move()       {}
func (Ask) move()        {}
func (Miss) move()       {}
func (Echo) move()       {}
func (EchoWishes) move() {}
func (Recap) move()      {}
func (List) move()       {}
func (Facts) move()      {}
func (Feature) move()    {}
func (Summary) move()    {}
func (AskAgain) move()   {}

package policy

import (
	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/booking"
)

// Memory is what the agent keeps between turns besides the dialog's state. Snapshots store it.
// A copy shares its slices and pointers, so they are replaced and never changed.
type Memory struct {
	// Question is what was last asked, and Repeats how often in a row before that.
	Question move.Question `json:"question,omitempty"`
	Repeats  int           `json:"repeats,omitempty"`
	// Paused is set while the guest has put the booking aside. Its state stands, should they return to it.
	Paused bool `json:"paused,omitempty"`
	// Waiting is set for one turn after the guest has asked for time. A はい then may only acknowledge the reply.
	Waiting bool `json:"waiting,omitempty"`
	// Misses counts the turns in a row of which nothing was understood.
	Misses int `json:"misses,omitempty"`

	// Area is the concept of the place to stay, and Rivals are those among which the guest was asked to choose.
	Area   string   `json:"area,omitempty"`
	Rivals []string `json:"rivals,omitempty"`
	// Suggested is set once some areas have been named for a guest who has none in mind.
	Suggested bool `json:"suggested,omitempty"`
	// Period is a vague time, and Likely the day to propose in it.
	move.Period
	Likely        booking.Date `json:"likely,omitempty"`
	AskedChildren bool         `json:"asked_children,omitempty"`
	// BareCount is set if the last head count did not say that it was of adults.
	BareCount bool `json:"bare_count,omitempty"`

	// Searched sums up the needs for which Offers were found, and Seen lists every hotel offered for them.
	Searched string           `json:"searched,omitempty"`
	Offers   []booking.Choice `json:"offers,omitempty"`
	Seen     []string         `json:"seen,omitempty"`
	// Focus is the hotel last spoken of. A Chosen hotel may still lack its room and plan.
	Focus  string          `json:"focus,omitempty"`
	Chosen *booking.Choice `json:"chosen,omitempty"`
	// Dropped is the choice that the guest left to see other offers.
	Dropped *booking.Choice `json:"dropped,omitempty"`
	// Queried lists the wishes of the state that were only asked about.
	Queried []string `json:"queried,omitempty"`
	// QueriedMeals is set while all that the state says of meals comes from a question about one offer.
	QueriedMeals bool `json:"queried_meals,omitempty"`

	Guest      booking.Guest `json:"guest,omitzero"`
	AskedPhone bool          `json:"asked_phone,omitempty"`
	// DoubtedPhone is set once a number has been asked for again. The next is taken as it comes.
	DoubtedPhone bool `json:"doubted_phone,omitempty"`
	// ReadBack is the order that a yes would store.
	ReadBack *booking.Order `json:"read_back,omitempty"`

	// Remarks are the sentences for the note. Pet is set while one of them says that a pet comes along.
	Remarks      []note.Remark `json:"remarks,omitempty"`
	Pet          bool          `json:"pet,omitempty"`
	AskedAllergy bool          `json:"asked_allergy,omitempty"`

	// Unanswered is the last turn with a question that the catalog could not answer, and Missed the last that was not understood.
	Unanswered string `json:"unanswered,omitempty"`
	Missed     string `json:"missed,omitempty"`
	// CanPassOn is set for one turn after the agent has offered to pass Unanswered on.
	CanPassOn bool `json:"can_pass_on,omitempty"`
	// Handover is the last request for the staff.
	Handover *booking.Handover `json:"handover,omitempty"`

	// Errand is what the guest wants of a reservation that is still to be found, since turn ErrandStart.
	Errand      intent.Errand `json:"errand,omitempty"`
	ErrandStart int           `json:"errand_start,omitempty"`
	Number      string        `json:"number,omitempty"`
	// LostNumber is set if the guest said from the start that they had lost it.
	LostNumber bool `json:"lost_number,omitempty"`
	// Last is the reservation before the task in hand, to which 同じ人数 points.
	Last *booking.Order `json:"last,omitempty"`
	// Held is the reservation that was just made or found.
	Held *booking.Reservation `json:"held,omitempty"`
}

// Setting returns what it takes to understand the guest's next turn, which has that number.
func (m *Memory) Setting(today booking.Date, turn int) intent.Setting {
	return intent.Setting{
		Today: today, Turn: turn, Pending: m.Question, Waiting: m.Waiting,
		Area: m.Area, Rivals: m.Rivals, Likely: m.Likely, Offers: m.Offers, Seen: m.Seen, Chosen: m.Chosen != nil,
		Noted: m.Remarks, Unanswered: m.Unanswered != "", CanPassOn: m.CanPassOn,
		OnErrand: m.Errand != "", Booked: m.Last != nil, Held: m.Held,
	}
}

package agent

import "github.com/okami-dialog/okami/internal/booking"

// memory is what the agent keeps between turns besides the dialog's state. It is the Snapshot.
// A copy shares its slices and pointers, so they are replaced and never changed.
type memory struct {
	Task *task `json:"task,omitempty"`
	// Question is the wording's key for what was last asked, and Repeats how often in a row before that.
	Question question `json:"question,omitempty"`
	Repeats  int      `json:"repeats,omitempty"`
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
	// Period is a vague time in the guest's words, and Likely the day to propose in it.
	Period        string       `json:"period,omitempty"`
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
	// Queried lists the wishes that were only asked about, and Told those that are known to go into the note.
	Queried []string `json:"queried,omitempty"`
	Told    []string `json:"told,omitempty"`
	// QueriedMeals is set while all that the state says of meals comes from a question about one offer.
	QueriedMeals bool `json:"queried_meals,omitempty"`

	Guest      booking.Guest `json:"guest,omitzero"`
	AskedPhone bool          `json:"asked_phone,omitempty"`
	// Ages are those of the children, for the note.
	Ages []int `json:"ages,omitempty"`
	// DoubtedPhone is set once a number has been asked for again. The next is taken as it comes.
	DoubtedPhone bool `json:"doubted_phone,omitempty"`
	// ReadBack is the order that a yes would store.
	ReadBack *booking.Order `json:"read_back,omitempty"`

	// Errand is what the guest wants of a reservation that is still to be found, since turn ErrandStart.
	Errand      errand `json:"errand,omitempty"`
	ErrandStart int    `json:"errand_start,omitempty"`
	Number      string `json:"number,omitempty"`
	// Last is the reservation before the task in hand, to which 同じ人数 points.
	Last *booking.Order `json:"last,omitempty"`
	// Held is the reservation that was just made or found.
	Held *booking.Reservation `json:"held,omitempty"`
}

// task is a stretch of the dialog with a state of its own: a second booking, or work on a stored one.
type task struct {
	// Start is its first turn. Seed is heard before that, and states the reservation that it concerns.
	Start int    `json:"start"`
	Seed  string `json:"seed,omitempty"`
}

type errand string

const (
	toLookUp errand = "look_up"
	toChange errand = "change"
	toCancel errand = "cancel"
)

type question string

const (
	askArea        question = "ask_area"
	askDate        question = "ask_date"
	askDay         question = "ask_day"
	proposeDate    question = "propose_date"
	proposeArea    question = "propose_area"
	proposeNights  question = "propose_nights"
	askNights      question = "ask_nights"
	askParty       question = "ask_party"
	askChildren    question = "ask_children"
	askBreakdown   question = "ask_breakdown"
	askAdults      question = "ask_adults"
	askPlace       question = "ask_place"
	askReading     question = "ask_reading"
	askChoice      question = "ask_choice"
	askOnlyChoice  question = "ask_only_choice"
	askName        question = "ask_name"
	askPhone       question = "ask_phone"
	askBook        question = "ask_book"
	askChange      question = "ask_change"
	askCancel      question = "ask_cancel"
	askCorrection  question = "ask_correction"
	askNumber      question = "ask_number"
	askNumberAgain question = "ask_number_again"
)

var awaited = map[question]Asks{
	askArea: AsksArea, askDate: AsksDate, askDay: AsksDate, askNights: AsksNights,
	askParty: AsksParty, askChildren: AsksParty, askAdults: AsksParty, askBreakdown: AsksParty,
	askPlace: AsksClarify, askReading: AsksClarify, askCorrection: AsksClarify,
	askChoice: AsksChoice, askOnlyChoice: AsksChoice, askName: AsksName, askPhone: AsksPhone,
	askNumber: AsksNumber, askNumberAgain: AsksNumber,
	proposeArea: AsksConfirm, proposeDate: AsksConfirm, proposeNights: AsksConfirm,
	askBook: AsksConfirm, askChange: AsksConfirm, askCancel: AsksConfirm,
}

package move

// Question is something that the agent asks. Its value is its key in wording.yaml, and snapshots store it.
type Question string

// The questions.
const (
	AskArea        Question = "ask_area"
	AskDate        Question = "ask_date"
	AskDay         Question = "ask_day"
	ProposeDate    Question = "propose_date"
	ProposeArea    Question = "propose_area"
	ProposeNights  Question = "propose_nights"
	AskNights      Question = "ask_nights"
	AskParty       Question = "ask_party"
	AskChildren    Question = "ask_children"
	AskBreakdown   Question = "ask_breakdown"
	AskAdults      Question = "ask_adults"
	AskPlace       Question = "ask_place"
	AskReading     Question = "ask_reading"
	AskChoice      Question = "ask_choice"
	AskOnlyChoice  Question = "ask_only_choice"
	AskName        Question = "ask_name"
	AskPhone       Question = "ask_phone"
	AskBook        Question = "ask_book"
	AskChange      Question = "ask_change"
	AskCancel      Question = "ask_cancel"
	AskCorrection  Question = "ask_correction"
	AskThisOne     Question = "ask_this_one"
	AskAllergy     Question = "ask_allergy"
	AskContact     Question = "ask_contact"
	AskNumber      Question = "ask_number"
	AskNumberAgain Question = "ask_number_again"
)

// Awaited is the kind of answer that a question waits for.
type Awaited string

// The values of Awaited.
const (
	Area    Awaited = "area"
	Date    Awaited = "date"
	Nights  Awaited = "nights"
	Party   Awaited = "party"
	Choice  Awaited = "choice"
	Name    Awaited = "name"
	Phone   Awaited = "phone"
	Confirm Awaited = "confirm"
	Clarify Awaited = "clarify"
	Number  Awaited = "number"
)

var awaited = map[Question]Awaited{
	AskArea: Area, AskDate: Date, AskDay: Date, AskNights: Nights,
	AskParty: Party, AskChildren: Party, AskAdults: Party, AskBreakdown: Party,
	AskPlace: Clarify, AskReading: Clarify, AskCorrection: Clarify, AskAllergy: Clarify,
	AskChoice: Choice, AskOnlyChoice: Choice, AskThisOne: Choice, AskName: Name, AskPhone: Phone, AskContact: Phone,
	AskNumber: Number, AskNumberAgain: Number,
	ProposeArea: Confirm, ProposeDate: Confirm, ProposeNights: Confirm,
	AskBook: Confirm, AskChange: Confirm, AskCancel: Confirm,
}

// Awaits returns what answers the question, and "" for no question.
func (q Question) Awaits() Awaited { return awaited[q] }

// YesOrNo reports whether a yes or a no answers the question.
func (q Question) YesOrNo() bool {
	return q.Awaits() == Confirm || q == AskOnlyChoice || q == AskThisOne
}

// Topic is something that the catalog can answer. Its value is its key under `facts` in meaning.yaml.
type Topic string

// The topics.
const (
	Cancellation Topic = "cancellation"
	Parking      Topic = "parking"
	Luggage      Topic = "luggage"
	CheckOut     Topic = "check_out"
	CheckIn      Topic = "check_in"
	Fees         Topic = "fees"
	ChildPrice   Topic = "child_price"
	Access       Topic = "access"
	Meals        Topic = "meals"
	Address      Topic = "address"
	Price        Topic = "price"
	Room         Topic = "room"
	Overview     Topic = "details"
)

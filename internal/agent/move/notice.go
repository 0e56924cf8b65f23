package move

// Notice is a statement of one sentence or two. Its value is its key in wording.yaml.
type Notice string

// The conversation itself.
const (
	Hello         Notice = "hello"
	Welcome       Notice = "welcome"
	Goodbye       Notice = "goodbye"
	Noted         Notice = "noted"
	Help          Notice = "help"
	TakeYourTime  Notice = "take_your_time"
	GivenUp       Notice = "given_up"
	ErrandDropped Notice = "errand_dropped"
	StartOver     Notice = "start_over"
	AnythingElse  Notice = "anything_else"
)

// Gathering the needs and the guest's details.
const (
	RoughParty    Notice = "rough_party"
	WhyName       Notice = "why_name"
	WhyPhone      Notice = "why_phone"
	WithoutPhone  Notice = "without_phone"
	OddPhone      Notice = "odd_phone"
	NameTooLong   Notice = "name_too_long"
	UnknownPlace  Notice = "unknown_place"
	UnknownHotel  Notice = "unknown_hotel"
	NoHotels      Notice = "no_hotels"
	HotelsIn      Notice = "hotels_in"
	NoSuchDate    Notice = "no_such_date"
	PastDate      Notice = "past_date"
	NoNights      Notice = "no_nights"
	TooManyNights Notice = "too_many_nights"
	Limits        Notice = "limits"
	NoGuests      Notice = "no_guests"
	NoAdult       Notice = "no_adult"
	TooManyGuests Notice = "too_many_guests"
)

// Offers.
const (
	Offers           Notice = "offers"
	OffersOther      Notice = "offers_other"
	OffersCheaper    Notice = "offers_cheaper"
	CheaperWithout   Notice = "cheaper_without"
	OthersWithout    Notice = "others_without"
	OthersOverBudget Notice = "others_over_budget"
	HotelGone        Notice = "hotel_gone"
	WhichOne         Notice = "which_one"
	NoSuchOffer      Notice = "no_such_offer"
	Widened          Notice = "widened"
	Padded           Notice = "padded"
	Blocked          Notice = "blocked"
	OverBudget       Notice = "over_budget"
	OtherRooms       Notice = "other_rooms"
	ReachedOut       Notice = "reached_out"
	WidenedFor       Notice = "widened_for"
	OffersDearer     Notice = "offers_dearer"
	NoDearer         Notice = "no_dearer"
	OtherThan        Notice = "other_than"
	NoOthers         Notice = "no_others"
	NoCheaper        Notice = "no_cheaper"
	SoldOut          Notice = "sold_out"
	SoldOutForLong   Notice = "sold_out_for_long"
	PartyTooBig      Notice = "party_too_big"
	HotelFull        Notice = "hotel_full"
	HotelLacks       Notice = "hotel_lacks"
	HotelCannot      Notice = "hotel_cannot"
	AllSuit          Notice = "all_suit"
	NoneHas          Notice = "none_has"
	Recommend        Notice = "recommend"
	Cheapest         Notice = "cheapest"
	Dearest          Notice = "dearest"
	Nearest          Notice = "nearest"
)

// Questions that get no fact.
const (
	AnswerLater  Notice = "answer_later"
	CannotAnswer Notice = "cannot_answer"
	FindFirst    Notice = "find_first"
	AskTheHotel  Notice = "ask_the_hotel"
	RestUnknown  Notice = "rest_unknown"
	CanPassOn    Notice = "can_pass_on"
)

// Reading back and booking.
const (
	ReadBack       Notice = "read_back"
	ReadBackChange Notice = "read_back_change"
	LateArrival    Notice = "late_arrival"
	SayYes         Notice = "say_yes"
	NotBooked      Notice = "not_booked"
	Booked         Notice = "booked"
	Changed        Notice = "changed"
	JustTaken      Notice = "just_taken"
)

// A reservation made earlier.
const (
	Found             Notice = "found"
	FoundNumber       Notice = "found_number"
	NoNumber          Notice = "no_number"
	NotFound          Notice = "not_found"
	TooManyLookups    Notice = "too_many_lookups"
	IsCancelled       Notice = "is_cancelled"
	StayBegun         Notice = "stay_begun"
	CancellationTerms Notice = "cancellation_terms"
	Cancelled         Notice = "cancelled"
	Kept              Notice = "kept"
	SameAsBooked      Notice = "same_as_booked"
	Another           Notice = "another"
)

// The note.
const (
	KeptWish     Notice = "kept_wish"
	KeptQuestion Notice = "kept_question"
	KeptNeed     Notice = "kept_need"
	KeptUnread   Notice = "kept_unread"
	Withdrawn    Notice = "withdrawn"
	NoteFull     Notice = "note_full"
)

// Handing over to the staff.
const (
	HandedOver    Notice = "handed_over"
	StaffWillCall Notice = "staff_will_call"
	ContactTaken  Notice = "contact_taken"
	NoContact     Notice = "no_contact"
)

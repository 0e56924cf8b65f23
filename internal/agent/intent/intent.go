// Package intent works out, once, what a guest's turn asks of the agent. It is the only part of
// the agent that sees pairs and acts.
package intent

import (
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// Intent is what a turn asks of the agent. One turn can do several things (2番で。駐車場はありますか), so it has
// a field for each. The zero Intent is a turn that says nothing.
type Intent struct {
	Content  Content
	Steer    Steer
	Courtesy Courtesy
	Answer   Answer
	// Provisos are what a Consent holds besides, all of which the order must already satisfy.
	Provisos Provisos
	// Indifferent leaves the matter to the agent: どこでもいい, まだ決めてません.
	Indifferent bool

	// Asks is set if some sentence is a question. Query is nil if the turn wants nothing told of a lodging.
	Asks  bool
	Query *Query
	// Explain is what the turn asks of the agent itself.
	Explain move.Notice

	Choice Choice
	// Corrects is set if the guest wants something changed. Reopens asks for the part that they name without its new value.
	Corrects bool
	Reopens  move.Question

	Errand Errand
	// Number is a reservation's. Recalls is set if the turn speaks of the one made earlier in this dialog.
	Number  string
	Recalls bool
	// Lost is set if the guest says that they have lost or forgotten something.
	Lost bool
	// Same holds the parts to take over from that one.
	Same Parts

	Told  Told
	Guest Guest

	// Words are the turn's text, to be quoted and never read.
	Words string
	// Remarks are its sentences that no field holds, and Withdraws the places in Setting.Noted of those that it takes back.
	Remarks   []note.Remark
	Withdraws []int
	// Retracts is set if it takes back a remark, or a part of one.
	Retracts bool

	Staff   Staff
	Contact Contact
}

// Contact is the way that a turn gives for the staff to get in touch.
type Contact int

// The values of Contact.
const (
	ByPhone Contact = iota + 1
	ByMail
)

// Staff is a call for the staff.
type Staff int

// The values of Staff.
const (
	Person Staff = iota + 1 // 人と話したい
	PassOn                  // 宿に聞いてください, after a question that got no answer
)

// Content is how much of a turn was understood.
type Content int

// The values of Content, from least to most.
const (
	Empty       Content = iota
	Unread              // only words that the pack lacks
	Affirming           // only such words as a yes may hold
	Substantial         // anything else
)

// Steer is what a turn does to the conversation itself.
type Steer int

// The values of Steer.
const (
	Restart Steer = iota + 1 // 最初からやり直したい
	Quit                     // やめます
	CallOff                  // キャンセルで, which quits a booking that is not yet stored
	Wait                     // 少し考えます
	Repeat                   // もう一度お願いします
	Resume                   // お待たせしました, or a はい that answers nothing
	Nod                      // はい or いいえ when nothing was asked
)

// Courtesy is a turn's greeting, thanks or farewell.
type Courtesy int

// The values of Courtesy.
const (
	Hello    Courtesy = iota + 1 // in the first turn
	Thanks                       // and nothing else
	Farewell                     // さようなら
	Polite                       // any other greeting or thanks, or small talk
)

// Answer is how a turn takes what the agent last said.
type Answer int

// The values of Answer.
const (
	Assent     Answer = iota + 1 // a word of assent that is no yes to a question
	UnclearYes                   // はい、でも3泊で
	HedgedYes                    // はい、たぶん
	Consent                      // a clear yes, the only answer on which anything is stored
	Doubt                        // どうでしょう、高いですね
	Refusal                      // いいえ, 違います
)

// Yes reports a yes, however unclear.
func (a Answer) Yes() bool { return a == UnclearYes || a == HedgedYes || a == Consent }

// Agrees reports a yes or an assent.
func (a Answer) Agrees() bool { return a == Assent || a.Yes() }

// Provisos are the values that a yes comes with: はい、朝食付きで.
type Provisos struct {
	Wishes search.Wishes
	Areas  []string
	// Days has a zero for a vague time.
	Days                 []booking.Date
	Budget, Rooms, Meals bool
}

// Errand is what the guest wants of a reservation. Snapshots store the first three.
type Errand string

// The values of Errand.
const (
	LookUp Errand = "look_up"
	Change Errand = "change"
	Cancel Errand = "cancel"
	// Mention only says that there is one: 先日予約した者ですが.
	Mention Errand = "mention"
	// Another turns from it to a new booking.
	Another Errand = "another"
)

// Query is what the guest wants to be told of lodgings.
type Query struct {
	Rank     Rank
	Topics   []move.Topic
	Features search.Wishes
	// Supposing holds the figures that it only supposes: 2泊だといくら.
	Supposing booking.Request
	// OfAll is set if it concerns every offer, rather than the one last spoken of.
	OfAll bool
	// Open is set if it asks for a value, rather than for a yes or a no.
	Open bool
	// Recap asks what the guest has said so far, Hours the time of something that the catalog has none for,
	// and Vacancy whether there is room.
	Recap, Hours, Vacancy bool
	// Beyond is set if it asks something that neither its topics nor its features cover.
	Beyond bool
	// Request is set if it may be one in the form of a question: 変更できますか.
	Request bool
}

// Rank singles out one of the offers.
type Rank int

// The values of Rank.
const (
	Cheapest Rank = iota + 1
	Dearest
	Nearest
	Best
)

// Choice is what a turn says of lodgings to choose from.
type Choice struct {
	// Hotels are the IDs of those named, and Positions the places among the offers, from 1. These may lie beyond the list.
	Hotels    []string
	Positions []int
	// Back returns to the lodging that was chosen before: さっきの宿.
	Back bool
	// Comments is set if the turn only remarks on what it points at: 2番は広いですね.
	Comments bool
	// Stated is set if it points in a sentence of its own, whatever the others ask: 2番で。駐車場はありますか。
	Stated bool
	// That takes whichever was last spoken of, and Any leaves it to the agent.
	That, Any bool
	// Rank picks by price, or asks for advice.
	Rank Rank
	// Prices pick one out: 22,400円のところ.
	Prices []int
	// Describes is set if the turn says nothing but a place, Wishes or Cheap: 温泉があるほう. That may be a choice or a wish.
	Describes, Cheap bool
	Wishes           search.Wishes
	// Rejected are the IDs of the hotels that it turns down or finds fault with: 2番以外で, 2番はいまいち.
	Rejected []string
	Seeks    Seek
	// Replace asks to change the lodging, and names no other: 宿を変えたい.
	Replace bool
}

// Seek is a wish for other offers.
type Seek int

// The values of Seek.
const (
	Cheaper Seek = iota + 1
	Dearer
	Others
	More // more of some quality, or just more: もっと
)

// Parts is a set of the parts of a booking.
type Parts uint

// The parts.
const (
	Area Parts = 1 << iota
	Date
	Nights
	Party
	Name
	Phone
	Budget
	Meals
	Lodging

	// Trip is what a search needs, and Essentials what a booking does.
	Trip       = Area | Date | Nights | Party
	Essentials = Trip | Name | Phone
)

// Has reports whether the set holds any of the parts.
func (p Parts) Has(parts Parts) bool { return p&parts != 0 }

// Told is what a turn says of the trip, beyond the change that it makes to the state.
type Told struct {
	// Mentioned are the parts that it speaks of, and Given those that it has a value for.
	Mentioned, Given Parts
	// Ranged is set if a count is left open: 2、3泊.
	Ranged bool
	// Adults is set if it says that those counted are adults.
	Adults bool
	// Impossible is the objection to a value that the state does not take: 2月30日, 0泊.
	Impossible move.Notice
	// Requests are the wishes that it makes. NoWishes are those that the state sees in part of a hotel's name, or in an allergen.
	Requests, NoWishes search.Wishes
	// Allergy is set if it speaks of one without saying to what, and Pet if one comes along.
	Allergy, Pet bool

	Places []move.Place
	// Namesakes are the places, one to a prefecture, that a word may mean.
	Namesakes []move.Place
	Anywhere  bool
	// UnknownPlace and UnknownHotel are words that name none that the agent knows.
	UnknownPlace, UnknownHotel string
	// Time is nil if it gives none, and zero for an exact date.
	Time *Time
	// Readings are two that score close and would book different things.
	Readings []move.Reading
}

// Time is a vague one, and the day to propose in it.
type Time struct {
	move.Period
	Likely booking.Date
}

// Guest is what a turn says of the guest. What it leaves alone is empty.
type Guest struct {
	Name, Phone, ArrivalTime string
	// Digits may be a phone number, whatever was asked: 田中です、090-….
	Digits string
}

package agent

import (
	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/wording"
	"github.com/okami-dialog/okami/internal/booking"
)

// Reply is the agent's answer to one turn. Its JSON form is a line of `okami chat --format jsonl`.
type Reply struct {
	// Text may have several lines. It lists the offers too, so it can be shown alone.
	Text string `json:"reply"`
	Asks Asks   `json:"asks,omitempty"`
	// Offers are given whenever Asks is AsksChoice.
	Offers []Offer `json:"offers,omitempty"`
	// Turn is the analysis of the guest's turn.
	Turn dialog.Turn `json:"turn"`
	// Booking is set only on the turn that stored, changed or cancelled one.
	Booking *Booking `json:"booking,omitempty"`
	// Misunderstood is set if Text says that the turn was not understood.
	Misunderstood bool `json:"-"`
	// Handoff is set on a turn that passes the dialog to the staff.
	Handoff *Handoff `json:"handoff,omitempty"`
	// AgentTurn is the analysis of Text, which is the dialog's next turn.
	AgentTurn dialog.Turn `json:"-"`
}

// Asks is what the agent waits for. It is empty when the guest may say anything.
type Asks = move.Awaited

// The values of Asks.
const (
	AsksArea    = move.Area
	AsksDate    = move.Date
	AsksNights  = move.Nights
	AsksParty   = move.Party
	AsksChoice  = move.Choice
	AsksName    = move.Name
	AsksPhone   = move.Phone
	AsksConfirm = move.Confirm
	AsksClarify = move.Clarify
	// AsksNumber waits for the number of a reservation made earlier.
	AsksNumber = move.Number
)

// Offer is one lodging that the guest may choose, with the room and plan that suit best.
type Offer struct {
	// Number counts from 1, as in the reply's text.
	Number     int    `json:"number"`
	Name       string `json:"name"`
	Prefecture string `json:"prefecture"`
	Place      string `json:"place,omitempty"`
	Room       string `json:"room"`
	Rooms      int    `json:"rooms"`
	Plan       string `json:"plan"`
	// Total is in yen for the whole party and stay.
	Total     int      `json:"total"`
	Reasons   []string `json:"reasons,omitempty"`
	Fictional bool     `json:"fictional"`
}

// Booking is a stored reservation.
type Booking struct {
	ID         string         `json:"id"`
	Status     booking.Status `json:"status"`
	Prefecture string         `json:"prefecture"`
	CheckIn    string         `json:"check_in"`
	Nights     int            `json:"nights"`
	Adults     int            `json:"adults"`
	Children   int            `json:"children"`
	Name       string         `json:"name"`
	Hotel      string         `json:"hotel"`
	Room       string         `json:"room"`
	Rooms      int            `json:"rooms"`
	Plan       string         `json:"plan"`
	Total      int            `json:"total"`
	Note       string         `json:"note,omitempty"`
	Fictional  bool           `json:"fictional"`
}

// Handoff is a stored request for the staff.
type Handoff struct {
	Reason booking.Reason `json:"reason"`
	// Words are the guest's own. Contact is empty until they give one, which is a second Handoff.
	Words   string `json:"words"`
	Contact string `json:"contact,omitempty"`
}

func newReply(w wording.Writer, plan move.Plan) Reply {
	reply, word := Reply{Text: w.Text(plan.Moves), Asks: plan.Question.Awaits(), Misunderstood: plan.Missed}, w.Index.Word
	for i, c := range plan.Offers {
		reply.Offers = append(reply.Offers, Offer{
			Number: i + 1, Name: c.Hotel.Name, Prefecture: word(c.Hotel.Prefecture), Place: word(c.Hotel.Place),
			Room: c.Room.Name, Rooms: c.Rooms, Plan: c.Plan.Name, Total: c.Total, Reasons: w.Reasons(c), Fictional: c.Hotel.Fictional,
		})
	}
	if h := plan.Handover; h != nil {
		reply.Handoff = &Handoff{h.Reason, h.Words, h.Contact}
	}
	if r := plan.Stored; r != nil {
		reply.Booking = &Booking{
			ID: r.Number, Status: r.Status, Prefecture: word(r.Prefecture), CheckIn: r.CheckIn.String(), Nights: r.Nights,
			Adults: r.Adults, Children: r.Children, Name: r.Name,
			Hotel: r.HotelName, Room: r.RoomName, Rooms: r.Rooms, Plan: r.PlanName, Total: r.Total, Note: r.Note, Fictional: r.Fictional,
		}
	}
	return reply
}

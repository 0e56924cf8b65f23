package logs

import "encoding/json"

// Gold holds a turn's labels, for training and scoring. Analysis never reads it.
type Gold struct {
	Acts []GoldAct `json:"acts,omitzero"`
	// Requests is nil when requests were not labelled, and empty when there are none.
	Requests []GoldRequest `json:"requests,omitzero"`
	Answer   string        `json:"answer,omitzero"`
	State    *GoldState    `json:"state,omitzero"`
	// Restated is the turn with its omissions filled in.
	Restated []string `json:"restated,omitzero"`
	// Dependent and Head are the words of one labelled arc.
	Dependent string `json:"dependent,omitzero"`
	Head      string `json:"head,omitzero"`
}

// Span is [start, end) in code points of a turn's text.
type Span = [2]int

// GoldAct labels a sentence or clause.
type GoldAct struct {
	Span Span   `json:"span"`
	Act  string `json:"act"`
}

// GoldRequest labels one wish of the guest's.
type GoldRequest struct {
	Class   string `json:"class"`
	Text    string `json:"text"`
	Span    Span   `json:"span"`
	Negated bool   `json:"negated"`
	// From is set when the words stand in an earlier turn; Span is then the
	// sentence that chose them.
	From *GoldSource `json:"from,omitzero"`
}

// GoldSource points into an earlier turn.
type GoldSource struct {
	Turn int  `json:"turn"`
	Span Span `json:"span"`
}

// GoldState holds the slots that could be confirmed from the dialog.
type GoldState struct {
	Prefecture     Slot[string] `json:"prefecture,omitzero"`
	CheckIn        Slot[string] `json:"check_in,omitzero"`
	Month          Slot[int]    `json:"month,omitzero"`
	Day            Slot[int]    `json:"day,omitzero"`
	MonthPart      Slot[string] `json:"month_part,omitzero"`
	Nights         Slot[int]    `json:"nights,omitzero"`
	Adults         Slot[int]    `json:"adults,omitzero"`
	Children       Slot[int]    `json:"children,omitzero"`
	Guests         Slot[int]    `json:"guests,omitzero"`
	Rooms          Slot[int]    `json:"rooms,omitzero"`
	Breakfast      Slot[bool]   `json:"breakfast,omitzero"`
	Dinner         Slot[bool]   `json:"dinner,omitzero"`
	BudgetTotalMax Slot[int]    `json:"budget_total_max,omitzero"`
	ArrivalTime    Slot[string] `json:"arrival_time,omitzero"`
	Name           Slot[string] `json:"name,omitzero"`
}

// Slot is unlabelled, labelled as having to stay unknown (null), or labelled with a value.
type Slot[T any] struct {
	Labelled bool
	Value    *T
}

func (s *Slot[T]) UnmarshalJSON(data []byte) error {
	s.Labelled = true
	return json.Unmarshal(data, &s.Value)
}

func (s Slot[T]) MarshalJSON() ([]byte, error) { return json.Marshal(s.Value) }

// parseGold returns nil for malformed labels, which must not stop analysis.
func parseGold(data json.RawMessage) *Gold {
	var gold *Gold
	if len(data) == 0 || json.Unmarshal(data, &gold) != nil {
		return nil
	}
	return gold
}

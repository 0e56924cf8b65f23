package semrep

import "strings"

// Value is what fills an attribute. At most one of Quantity, Date and Clock is set.
type Value struct {
	// Concept is the value's concept in the hierarchy, or "" for words that the pack lacks.
	Concept string `json:"concept,omitempty"`
	// Text is the word in its dictionary form, or the figure as it was written.
	Text     string    `json:"text,omitempty"`
	Quantity *Quantity `json:"quantity,omitempty"`
	Date     *Date     `json:"date,omitempty"`
	Clock    *Clock    `json:"clock,omitempty"`
	// Asked marks a value that the speaker wants to be told: いくら, どこ, 何泊.
	Asked bool `json:"asked,omitempty"`
	// Guessed marks a Concept that is only the kind of thing that an unknown word seems to be.
	Guessed bool `json:"guessed,omitempty"`
	// Rivals are other concepts that the words could name just as well: the second 府中.
	Rivals []string `json:"rivals,omitempty"`
}

// String gives the value in English as far as the pack knows its words.
func (v Value) String() string {
	switch {
	case v.Asked:
		return "?"
	case v.Quantity != nil:
		return v.Quantity.String()
	case v.Date != nil:
		return v.Date.String()
	case v.Clock != nil:
		return v.Clock.String()
	case v.Concept == "" || v.Guessed:
		return "「" + v.Text + "」"
	}
	return strings.Join(append([]string{v.Concept}, v.Rivals...), " or ")
}

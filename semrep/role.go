package semrep

import (
	"fmt"
	"strings"
)

// Role is what a value does to the guest's plan.
type Role string

// The roles.
const (
	// Own is the plan's own value, in place of any earlier one: 2泊でお願いします.
	Own Role = "own"
	// Hint counts only while nothing firmer is known: USJに行くので.
	Hint Role = "hint"
	// Portion is some of what stands, and leaves the whole as it is: そのうち1人は小学生.
	Portion Role = "part"
	// Listed people come with the speaker, and add up to the party: 妻と両親と.
	Listed Role = "listed"
	// Each is a count for every member of the party: 1人1部屋.
	Each Role = "each"
	// More and Less change the standing amount by the value: もう1泊, 1人来られなくなった.
	More Role = "more"
	Less Role = "less"
	// Later and Earlier move the standing day or time by the value: 1日ずらして.
	Later   Role = "later"
	Earlier Role = "earlier"
	// End is the last day, as a date or counted from the first: 26日にチェックアウト, 3日間の旅行.
	End Role = "end"
	// Next is the place of a further leg: そのあと奈良に.
	Next Role = "next"
	// Rate says what an amount of money is for: 1人分です, 全員で.
	Rate Role = "rate"
	// Dropped takes a wish back, or leaves a matter open again: 温泉はどちらでもいい, 日程は未定.
	Dropped Role = "dropped"
	// Incidental is a value of some other matter: 駐車場は1泊いくら.
	Incidental Role = "incidental"
)

// LastNight stands in Scope.Nights for the last night of a stay, however long that is.
const LastNight = -1

// Scope is the part of a plan that a pair holds for. Its texts name concepts.
type Scope struct {
	// Leg is the place of a leg: kyoto for the 2泊 of 京都2泊、奈良1泊.
	Leg string `json:"leg,omitempty"`
	// Nights count from 1. Date stands in for them where a day is named.
	Nights []int `json:"nights,omitempty"`
	Date   *Date `json:"date,omitempty"`
	// Only says that the opposite holds on the other nights: 初日だけ夕食.
	Only bool `json:"only,omitempty"`
	// Room is a sort of room, or of whatever else the plan counts: シングルは喫煙.
	Room string `json:"room,omitempty"`
	// Person is who is counted or spoken for, and Age their age in years: 息子は卵がだめ.
	Person string `json:"person,omitempty"`
	Age    *int   `json:"age,omitempty"`
	// Of is the event that a time belongs to, or the thing that a wish describes: breakfast in 朝食は部屋で.
	Of string `json:"of,omitempty"`
}

// String gives the scope in compact English, or "" for the whole plan: "nara, night 2".
func (s Scope) String() string {
	var parts []string
	for _, name := range [...]string{s.Leg, s.Room, s.Person, s.Of} {
		if name != "" {
			parts = append(parts, name)
		}
	}
	if s.Age != nil {
		parts = append(parts, fmt.Sprint("age ", *s.Age))
	}
	for _, night := range s.Nights {
		if night == LastNight {
			parts = append(parts, "the last night")
		} else {
			parts = append(parts, fmt.Sprint("night ", night))
		}
	}
	if s.Date != nil {
		parts = append(parts, s.Date.String())
	}
	if s.Only {
		return strings.Join(parts, ", ") + " only"
	}
	return strings.Join(parts, ", ")
}

// Ref points to another pair of the same turn.
type Ref struct {
	// Value is that pair's value, as Value.String gives it.
	Value   string `json:"value"`
	Negated bool   `json:"negated,omitempty"`
	// Span is the words of that value, which lie within that pair's span.
	Span Span `json:"span"`
}

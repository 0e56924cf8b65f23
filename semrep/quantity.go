package semrep

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// Bound says on which side of a stated figure the value lies.
type Bound string

// The bounds. The empty Bound means the figure itself.
const (
	AtMost  Bound = "at_most"  // 以内, 以下, まで
	Below   Bound = "below"    // 未満, より前
	AtLeast Bound = "at_least" // 以上, 以降
	Above   Bound = "above"    // 超, 過ぎ
)

// Unit is what a Quantity counts, such as "person", "night" or "yen".
// The empty Unit is a bare number.
type Unit string

// Quantity is a number with its unit: 2泊, 7〜8000円くらい, 1人1万円以内.
type Quantity struct {
	Amount float64 `json:"amount"`
	// UpTo is the upper end of a range that starts at Amount, or zero.
	UpTo        float64 `json:"up_to,omitempty"`
	Unit        Unit    `json:"unit,omitempty"`
	Bound       Bound   `json:"bound,omitempty"`
	Approximate bool    `json:"approximate,omitempty"`
	// Per lists the units that the amount is for one of: person and night in 1人1泊1万円.
	Per []Unit `json:"per,omitempty"`
	// Each marks a share that applies to every member: 1部屋ずつ.
	Each bool `json:"each,omitempty"`
	// Ordinal marks a position rather than a count: 2番目, 2泊目.
	Ordinal bool `json:"ordinal,omitempty"`
	// Change marks a difference from the standing figure: +1 in もう1泊, -1 in 1人減る.
	Change bool `json:"change,omitempty"`
}

// String gives the quantity in compact English: "at most 15000 yen per person per night".
func (q Quantity) String() string {
	if q.Unit == "digits" {
		return "digits"
	}
	text := strconv.FormatFloat(q.Amount, 'f', -1, 64)
	if q.UpTo != 0 {
		text += "-" + strconv.FormatFloat(q.UpTo, 'f', -1, 64)
	}
	if q.Ordinal {
		text = "#" + text
	}
	if q.Change && q.Amount >= 0 {
		text = "+" + text
	}
	if q.Unit != "" {
		text += " " + string(q.Unit)
	}
	for _, unit := range q.Per {
		text += " per " + string(unit)
	}
	if q.Each {
		text += " each"
	}
	return qualify(text, strings.ReplaceAll(string(q.Bound), "_", " "), q.Approximate)
}

func qualify(text, bound string, approximate bool) string {
	if approximate {
		text = "about " + text
	}
	if bound != "" {
		text = bound + " " + text
	}
	return text
}

// inTime words the bound for a date or a time of day.
func (b Bound) inTime() string {
	switch b {
	case AtMost:
		return "by"
	case Below:
		return "before"
	case AtLeast:
		return "from"
	case Above:
		return "after"
	}
	return ""
}

// Overlaps reports whether some amount fits both quantities. A bare number fits any unit, an amount with no Per
// fits any rate, and an approximate figure reaches a fifth to either side.
func (q Quantity) Overlaps(o Quantity) bool {
	if q.Unit != o.Unit && q.Unit != "" && o.Unit != "" || q.Ordinal != o.Ordinal || q.Change != o.Change {
		return false
	}
	if len(q.Per) > 0 && len(o.Per) > 0 &&
		!slices.Equal(slices.Sorted(slices.Values(q.Per)), slices.Sorted(slices.Values(o.Per))) {
		return false
	}
	return q.extent().meets(o.extent())
}

func (q Quantity) extent() extent {
	e := extent{q.Amount, q.Amount}
	if q.UpTo != 0 {
		e.high = q.UpTo
	}
	if q.Approximate {
		e = extent{e.low - math.Abs(e.low)/5, e.high + math.Abs(e.high)/5}
	}
	return e.bounded(q.Bound)
}

// extent is a closed interval of amounts, days or minutes.
type extent struct{ low, high float64 }

func (e extent) meets(o extent) bool { return e.low <= o.high && o.low <= e.high }

func (e extent) widened(by float64) extent { return extent{e.low - by, e.high + by} }

func (e extent) bounded(b Bound) extent {
	inf := math.Inf(1)
	switch b {
	case AtMost:
		return extent{-inf, e.high}
	case Below:
		return extent{-inf, math.Nextafter(e.high, -inf)}
	case AtLeast:
		return extent{e.low, inf}
	case Above:
		return extent{math.Nextafter(e.low, inf), inf}
	}
	return e
}

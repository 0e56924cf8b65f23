package semrep

import (
	"fmt"
	"strings"
	"time"
)

// Part is a third of a month.
type Part string

// The thirds of a month.
const (
	Early Part = "early"
	Mid   Part = "mid"
	Late  Part = "late"
)

// Date is a day, or a vaguer time such as 8月下旬. Fields that the words leave open are zero.
type Date struct {
	Year  int  `json:"year,omitempty"`
	Month int  `json:"month,omitempty"`
	Day   int  `json:"day,omitempty"`
	Part  Part `json:"part,omitempty"`
	// Name is the English name of a period or holiday, such as "obon", "summer" or "next_week".
	Name string `json:"name,omitempty"`
	// Until is the last day of a stated range: the 26th in 24日から26日まで.
	Until *Date `json:"until,omitempty"`
	// From and To are the first and last day that a vague time allows.
	From *Date `json:"from,omitempty"`
	To   *Date `json:"to,omitempty"`
	// MonthAssumed and YearAssumed mark fields that were taken from the day of the dialog, not said.
	MonthAssumed bool `json:"month_assumed,omitempty"`
	YearAssumed  bool `json:"year_assumed,omitempty"`
	Approximate  bool `json:"approximate,omitempty"`
	// Bound opens the date to one side: 25日以降.
	Bound Bound `json:"bound,omitempty"`
	// Impossible marks a date that no calendar has: 2月30日.
	Impossible bool `json:"impossible,omitempty"`
}

// Time returns the day at midnight UTC, if d is one whole day that exists. For a range it is the first day.
func (d Date) Time() (time.Time, bool) {
	t := time.Date(d.Year, time.Month(d.Month), d.Day, 0, 0, 0, 0, time.UTC)
	if d.Impossible || d.Year == 0 || int(t.Month()) != d.Month || t.Day() != d.Day {
		return time.Time{}, false
	}
	return t, true
}

// String gives the date in compact English: "2027-01-08", "late 2027-08", "obon 2027-08-13..2027-08-16".
func (d Date) String() string {
	var words []string
	if d.Impossible {
		words = append(words, "impossible")
	}
	if d.Name != "" {
		words = append(words, d.Name)
	}
	if d.Part != "" {
		words = append(words, string(d.Part))
	}
	if d.Part == "" && d.From != nil && d.To != nil && !d.isWholeMonthOrYear() {
		words = append(words, d.From.figures()+".."+d.To.figures())
	} else if figures := d.figures(); figures != "" {
		words = append(words, figures)
	}
	if d.Until != nil {
		words = append(words, "to", d.Until.figures())
	}
	if len(words) == 0 {
		return "any date"
	}
	return qualify(strings.Join(words, " "), d.Bound.inTime(), d.Approximate)
}

func (d Date) figures() string {
	year := "????"
	if d.Year != 0 {
		year = fmt.Sprintf("%04d", d.Year)
	}
	switch {
	case d.Day != 0:
		return fmt.Sprintf("%s-%02d-%02d", year, d.Month, d.Day)
	case d.Month != 0:
		return fmt.Sprintf("%s-%02d", year, d.Month)
	case d.Year != 0:
		return year
	}
	return ""
}

func (d Date) isWholeMonthOrYear() bool {
	stated, _ := d.days()
	whole, ok := Date{Year: d.Year, Month: d.Month}.days()
	return ok && stated == whole
}

// Overlaps reports whether some day fits both dates. An approximate date reaches three days to either side.
// A date with no year, such as a bare 上旬, is compared by the fields that it has.
func (d Date) Overlaps(o Date) bool {
	if d.Impossible || o.Impossible {
		return false
	}
	mine, placed := d.days()
	theirs, otherPlaced := o.days()
	if placed && otherPlaced {
		return d.loosen(mine).meets(o.loosen(theirs))
	}
	return (d.Month == 0 || o.Month == 0 || d.Month == o.Month) && d.daysOfMonth().meets(o.daysOfMonth())
}

func (d Date) loosen(e extent) extent {
	if d.Approximate {
		e = e.widened(3)
	}
	switch d.Bound { // before or after a period is outside the whole of it
	case Below:
		e.high = e.low
	case Above:
		e.low = e.high
	}
	return e.bounded(d.Bound)
}

// days gives the first and last day that d allows, counted from 1970, if it has a place in the calendar.
func (d Date) days() (extent, bool) {
	count := func(year, month, day int) float64 {
		return float64(time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Unix() / (24 * 60 * 60))
	}
	switch {
	case d.From != nil && d.To != nil:
		return extent{count(d.From.Year, d.From.Month, d.From.Day), count(d.To.Year, d.To.Month, d.To.Day)}, true
	case d.Year == 0:
		return extent{}, false
	case d.Month == 0:
		return extent{count(d.Year, 1, 1), count(d.Year, 12, 31)}, true
	case d.Until != nil:
		return extent{count(d.Year, d.Month, d.Day), count(d.Until.Year, d.Until.Month, d.Until.Day)}, true
	}
	before, within := count(d.Year, d.Month, 0), d.daysOfMonth()
	return extent{before + within.low, min(before+within.high, count(d.Year, d.Month+1, 0))}, true
}

func (d Date) daysOfMonth() extent {
	switch {
	case d.Day != 0:
		return extent{float64(d.Day), float64(d.Day)}
	case d.Month != 0 && d.From != nil && d.To != nil:
		return extent{float64(d.From.Day), float64(d.To.Day)}
	case d.Part == Early:
		return extent{1, 10}
	case d.Part == Mid:
		return extent{11, 20}
	case d.Part == Late:
		return extent{21, 31}
	}
	return extent{1, 31}
}

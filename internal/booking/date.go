package booking

import (
	"fmt"
	"time"
)

// Date is a calendar day, counted so that date+1 is the next day. Zero is no date.
type Date int

const (
	secondsPerDay      = 24 * 60 * 60
	unixEpoch     Date = 719163
	lastDate      Date = 3652059 // 9999-12-31, the last that sorts as text
)

// NewDate returns that day, carrying overflow as time.Date does.
func NewDate(year int, month time.Month, day int) Date {
	return unixEpoch + Date(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix()/secondsPerDay)
}

// DateOf returns the day on which t falls in its own location.
func DateOf(t time.Time) Date { return NewDate(t.Date()) }

// ParseDate reads YYYY-MM-DD.
func ParseDate(text string) (Date, error) {
	t, err := time.Parse(time.DateOnly, text)
	if err != nil {
		return 0, fmt.Errorf("%q is not a date of the form YYYY-MM-DD", text)
	}
	return DateOf(t), nil
}

// Time returns the day's midnight in UTC.
func (d Date) Time() time.Time { return time.Unix(int64(d-unixEpoch)*secondsPerDay, 0).UTC() }

// String returns YYYY-MM-DD, or "" for no date.
func (d Date) String() string {
	if d == 0 {
		return ""
	}
	return d.Time().Format(time.DateOnly)
}

// MarshalText implements encoding.TextMarshaler.
func (d Date) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText implements encoding.TextUnmarshaler.
func (d *Date) UnmarshalText(text []byte) (err error) {
	if *d = 0; len(text) > 0 {
		*d, err = ParseDate(string(text))
	}
	return err
}

// Season is a range of nights, both ends included. The zero Season is all of time.
type Season struct {
	From, To Date
	// Yearly seasons repeat, and may run over the new year. Their dates lie in LeapYear.
	Yearly bool
}

// LeapYear holds the dates of yearly seasons, so that 29 February is one of them.
const LeapYear = 2000

// Contains reports whether the night that starts on that day is in the season.
func (s Season) Contains(night Date) bool {
	if s == (Season{}) {
		return true
	}
	if s.Yearly {
		_, month, day := night.Time().Date()
		night = NewDate(LeapYear, month, day)
	}
	if s.From > s.To {
		return night >= s.From || night <= s.To
	}
	return s.From <= night && night <= s.To
}

// breadth orders seasons from the most specific: dated before yearly, then short before long.
func (s Season) breadth() Date {
	switch {
	case s == Season{}:
		return 2 * lastDate
	case s.Yearly:
		return lastDate + (s.To-s.From+366)%366
	}
	return s.To - s.From
}

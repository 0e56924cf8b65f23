// Package clock says what day it is. Guests and inns live by Japan's day, wherever the host is.
// A day is its midnight in UTC, as in logs and for --today.
package clock

import "time"

// Japan has no daylight saving time, so the host needs no zone database.
var Japan = time.FixedZone("JST", 9*60*60)

// Today returns the present day in Japan.
func Today() time.Time {
	year, month, day := time.Now().In(Japan).Date()
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// OrToday returns the day that the user fixed, or Today for the zero value.
func OrToday(fixed time.Time) time.Time {
	if fixed.IsZero() {
		return Today()
	}
	return fixed
}

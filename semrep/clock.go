package semrep

import (
	"fmt"
)

// Clock is a time of day. Hours past 23 belong to the night before: 25時.
type Clock struct {
	Hour   int `json:"hour"`
	Minute int `json:"minute"`
	// Until ends a range: 20時 in 19時から20時.
	Until       *Clock `json:"until,omitempty"`
	Bound       Bound  `json:"bound,omitempty"`
	Approximate bool   `json:"approximate,omitempty"`
	// HalfDayOpen marks an hour said with nothing to tell morning from evening: 9時.
	HalfDayOpen bool `json:"half_day_open,omitempty"`
}

// String gives the time in compact English: "21:00", "by 18:30", "09:00 am or pm".
func (c Clock) String() string {
	text := fmt.Sprintf("%02d:%02d", c.Hour, c.Minute)
	if c.Until != nil {
		text += fmt.Sprintf("-%02d:%02d", c.Until.Hour, c.Until.Minute)
	}
	if c.HalfDayOpen {
		text += " am or pm"
	}
	return qualify(text, c.Bound.inTime(), c.Approximate)
}

// Overlaps reports whether some time of day fits both. An approximate time reaches half an hour to either side.
func (c Clock) Overlaps(o Clock) bool {
	for _, mine := range c.extents() {
		for _, theirs := range o.extents() {
			if mine.meets(theirs) {
				return true
			}
		}
	}
	return false
}

// extents lists the readings of the time, in minutes.
func (c Clock) extents() []extent {
	const halfDay, day = 12 * 60, 24 * 60
	start := float64(c.Hour*60 + c.Minute)
	e := extent{start, start}
	if c.Until != nil {
		e.high = float64(c.Until.Hour*60 + c.Until.Minute)
	}
	if c.Approximate {
		e = e.widened(30)
	}
	readings := []extent{e.bounded(c.Bound)}
	if c.HalfDayOpen {
		readings = append(readings, extent{e.low + halfDay, e.high + halfDay}.bounded(c.Bound))
	}
	if e.high >= day && c.Bound == "" { // 25時 is also 1時
		readings = append(readings, extent{e.low - day, e.high - day})
	}
	return readings
}

package catalogcsv

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/input/dates"
)

var (
	// Excel adds seconds, and shows 24:00 as 24:00:00.
	clockTime = regexp.MustCompile(`^(午[前後])? ?(\d{1,2})(?::([0-5]\d)(?::00)?|時(?:([0-5]?\d)分(?:0?0秒)?|(半))?) ?(am|pm)?$`)
	// A time in a cell with no format is a part of a day: 0.625 is 15:00.
	dayFraction = regexp.MustCompile(`^[01]\.\d+$`)
)

func parseClock(cell string) (string, error) {
	const latestHour = 29
	if minutes, ok := minutesOf(fold(cell)); ok && minutes/60 <= latestHour {
		return fmt.Sprintf("%02d:%02d", minutes/60, minutes%60), nil
	}
	return "", fmt.Errorf("%q is not a time such as 15:00", cell)
}

func minutesOf(text string) (minutes int, ok bool) {
	if dayFraction.MatchString(text) {
		days, _ := strconv.ParseFloat(text, 64)
		minutes = int(math.Round(days * 24 * 60))
		return minutes, minutes%5 == 0 // 0.30 is more likely half past midnight than 07:12
	}
	m := clockTime.FindStringSubmatch(text)
	if m == nil {
		return 0, false
	}
	hour, minute, half := atoi(m[2]), atoi(cmp.Or(m[3], m[4])), cmp.Or(m[1], m[6])
	if m[5] != "" {
		minute = 30
	}
	if half != "" && hour <= 12 && m[1]+m[2] != "午前12" { // 午前12時 is noon
		if hour %= 12; half == "pm" || half == "午後" {
			hour += 12
		}
	}
	return hour*60 + minute, true
}

// atoi reads digits that a pattern has matched; none at all are 0.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

type nightCell struct {
	date   booking.Date
	yearly bool
}

var (
	fullDate     = regexp.MustCompile(`^(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})日?$`)
	yearlyDate   = regexp.MustCompile(`^(?:every|毎年) ?(\d{1,2})[-/.月](\d{1,2})日?$`)
	yearlessDate = regexp.MustCompile(`^(\d{1,2})[/月](\d{1,2})日?$`)
)

func (w *wording) night(cell string) (nightCell, error) {
	text := fold(cell)
	if m := fullDate.FindStringSubmatch(text); m != nil {
		return calendarNight(cell, atoi(m[1]), m[2:], false)
	}
	if m := yearlyDate.FindStringSubmatch(text); m != nil {
		return calendarNight(cell, booking.LeapYear, m[1:], true)
	}
	if m := yearlessDate.FindStringSubmatch(text); m != nil {
		w.warnOnce("no year", func() string { return fmt.Sprintf("%q and other dates with no year hold every year", cell) })
		return calendarNight(cell, booking.LeapYear, m[1:], true)
	}
	// The bounds keep a price in the wrong column from passing for an Excel serial.
	if day, err := dates.Parse(cell); err == nil && day.Year() >= 2015 && day.Year() < 2100 {
		return nightCell{date: booking.DateOf(day)}, nil
	}
	return nightCell{}, fmt.Errorf(`%q is not a date; write the year first, as in 2027-08-10, or "every 08-10" for each year`, cell)
}

func calendarNight(cell string, year int, monthAndDay []string, yearly bool) (nightCell, error) {
	month, day := time.Month(atoi(monthAndDay[0])), atoi(monthAndDay[1])
	night := booking.NewDate(year, month, day)
	if _, m, d := night.Time().Date(); m != month || d != day || year == 0 {
		return nightCell{}, fmt.Errorf("%q is not in the calendar", cell)
	}
	return nightCell{night, yearly}, nil
}

func (n nightCell) String() string {
	if n.yearly {
		return n.date.Time().Format("every 01-02")
	}
	return n.date.String()
}

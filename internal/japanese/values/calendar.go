package values

import (
	"time"

	"github.com/okami-dialog/okami/semrep"
)

// civil returns a day at midnight UTC. Months and days past their range carry over, as in time.Date.
func civil(year, month, day int) time.Time {
	return time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
}

func daysIn(year, month int) int { return civil(year, month+1, 0).Day() }

func dateOf(t time.Time) semrep.Date {
	return semrep.Date{Year: t.Year(), Month: int(t.Month()), Day: t.Day()}
}

// checked returns a day as it was said, flagged if the calendar lacks it.
func checked(year, month, day int) semrep.Date {
	return semrep.Date{
		Year: year, Month: month, Day: day,
		Impossible: month < 1 || month > 12 || day < 1 || day > daysIn(year, month),
	}
}

// period returns a vague time. It has a year or a month only if it lies within one.
func period(name string, first, last time.Time) semrep.Date {
	from, to := dateOf(first), dateOf(last)
	d := semrep.Date{Name: name, From: &from, To: &to}
	if from.Year == to.Year {
		d.Year = from.Year
		if from.Month == to.Month {
			d.Month = from.Month
		}
	}
	return d
}

func wholeMonth(year, month int) semrep.Date {
	return period("", civil(year, month, 1), civil(year, month+1, 0))
}

// firstDay and lastDay give the ends of a day or a vague time.
func firstDay(d semrep.Date) time.Time {
	if d.From != nil {
		d = *d.From
	}
	return civil(d.Year, d.Month, d.Day)
}

func lastDay(d semrep.Date) time.Time {
	if d.To != nil {
		d = *d.To
	}
	return civil(d.Year, d.Month, d.Day)
}

// mondayOf returns the first day of t's week.
func mondayOf(t time.Time) time.Time { return t.AddDate(0, 0, -(int(t.Weekday())+6)%7) }

func onOrAfter(t time.Time, w time.Weekday) time.Time {
	return t.AddDate(0, 0, (int(w)-int(t.Weekday())+7)%7)
}

// nthWeekday returns the day of the month of its nth weekday w, which may lie past the month's end.
func nthWeekday(year, month, n int, w time.Weekday) int {
	return onOrAfter(civil(year, month, 1), w).Day() + 7*(n-1)
}

// addMonths moves by months and stops at the month's end: a month after 31 January is in February.
func addMonths(t time.Time, n int) time.Time {
	first := civil(t.Year(), int(t.Month())+n, 1)
	return first.AddDate(0, 0, min(t.Day(), daysIn(first.Year(), int(first.Month())))-1)
}

// NextDay returns the first day after another that has this number, unless that month lacks it.
func NextDay(after time.Time, day int) (time.Time, bool) {
	month := civil(after.Year(), int(after.Month()), 1)
	if day <= after.Day() {
		month = month.AddDate(0, 1, 0)
	}
	return semrep.Date{Year: month.Year(), Month: int(month.Month()), Day: day}.Time()
}

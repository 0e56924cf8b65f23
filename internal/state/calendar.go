package state

import (
	"strings"
	"time"

	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

func dayOf(year, month, day int) time.Time {
	return time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
}

func dateOf(t time.Time) semrep.Date {
	return semrep.Date{Year: t.Year(), Month: int(t.Month()), Day: t.Day()}
}

func timeOf(d *semrep.Date) time.Time { return dayOf(d.Year, d.Month, d.Day) }

func daysBetween(a, b time.Time) int { return int((b.Unix() - a.Unix()) / (24 * 60 * 60)) }

// moveTo moves the period to a date, filling what the words leave open from the period as it was.
func (p *period) moveTo(d semrep.Date, today time.Time) {
	// A bare month completes a bare day or third that came before it.
	if d.Month != 0 && d.Day == 0 && d.Part == "" && d.Name == "" && (p.month == 0 || p.monthAssumed) {
		d.Day, d.Part = p.day, p.part
	}
	if d.Day == 0 {
		p.moveToVague(d)
		return
	}
	day, ok := p.complete(d, today)
	if !ok {
		return
	}
	assumed := d.MonthAssumed && (p.month == 0 || p.monthAssumed)
	p.startOn(day)
	p.monthAssumed = assumed
	if p.end.After(day) {
		p.length, p.end = daysBetween(day, p.end), time.Time{}
	}
	if d.Until != nil {
		end := timeOf(d.Until)
		if next, ok := values.NextDay(day, d.Until.Day); ok && d.MonthAssumed {
			end = next
		}
		if end.After(day) {
			p.length = daysBetween(day, end)
		}
	}
}

func (p *period) moveToVague(d semrep.Date) {
	if d.Part != "" && (d.Month == 0 || d.MonthAssumed && p.month != 0) {
		d = semrep.Date{Year: p.year, Month: p.month, Part: d.Part}
	}
	bounded := d.From != nil && d.To != nil
	standing := semrep.Date{Year: p.year, Month: p.month, Day: p.day, Part: p.part}
	// A vaguer word for the same time takes nothing away: 8月 after 8月10日.
	vaguer := p.month != 0 && standing.Overlaps(d) && (p.day != 0 || d.Part == "")
	if vaguer || d.Month == 0 && d.Part == "" && !bounded {
		return
	}
	*p = period{year: d.Year, month: d.Month, part: d.Part, length: p.length}
	if bounded {
		p.from, p.to = timeOf(d.From), timeOf(d.To)
	}
}

// complete gives a bare 25日 the month that stands, unless that would put it in the past.
func (p *period) complete(d semrep.Date, today time.Time) (time.Time, bool) {
	switch {
	case !d.MonthAssumed:
	case p.month != 0 && p.year != 0:
		day, ok := semrep.Date{Year: p.year, Month: p.month, Day: d.Day}.Time()
		if !ok || !day.Before(today) {
			return day, ok
		}
	case !p.from.IsZero():
		if day, ok := values.NextDay(p.from.AddDate(0, 0, -1), d.Day); ok && !day.After(p.to) && !day.Before(today) {
			return day, true
		}
	}
	return d.Time()
}

// completeWeekday gives a bare 金曜 the week that stands, or makes it the first in the time that stands, or if late the last.
func (p *period) completeWeekday(d semrep.Date, today time.Time) semrep.Date {
	day, whole := d.Time()
	from, to := p.bounds()
	if !whole || !strings.EqualFold(d.Name, day.Weekday().String()) || from.IsZero() {
		return d
	}
	if start, ok := p.start(); ok {
		from = start.AddDate(0, 0, -(int(start.Weekday())+6)%7)
	} else if d.Part == semrep.Late {
		from = to.AddDate(0, 0, -6)
	}
	first := from.AddDate(0, 0, (int(day.Weekday())-int(from.Weekday())+7)%7)
	if !first.After(today) {
		return d
	}
	moved := dateOf(first)
	if d.Until != nil {
		moved.Until = new(dateOf(first.AddDate(0, 0, daysBetween(day, timeOf(d.Until)))))
	}
	return moved
}

// bounds returns the first and last day of a vague period, or zero times.
func (p *period) bounds() (from, to time.Time) {
	if !p.from.IsZero() || p.year == 0 || p.month == 0 {
		return p.from, p.to
	}
	first, last := dayOf(p.year, p.month, 1), dayOf(p.year, p.month+1, 0)
	switch p.part {
	case semrep.Early:
		return first, dayOf(p.year, p.month, 10)
	case semrep.Mid:
		return dayOf(p.year, p.month, 11), dayOf(p.year, p.month, 20)
	case semrep.Late:
		return dayOf(p.year, p.month, 21), last
	}
	return first, last
}

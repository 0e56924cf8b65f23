package state

import (
	"strings"
	"time"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// placeDate moves a period to a date, filling what the words leave open from the period as it was.
func (u *update) placeDate(p *period, d semrep.Date) bool {
	span := 0
	if day, ok := d.Time(); ok && d.Until != nil {
		span = daysBetween(day, dayOf(d.Until.Year, d.Until.Month, d.Until.Day))
	}
	// A bare month completes a bare day or third that came before it.
	if d.Month != 0 && d.Day == 0 && d.Part == "" && d.Name == "" && (p.month == 0 || p.monthAssumed) {
		d.Day, d.Part = p.day, p.part
		if _, ok := d.Time(); !ok && d.Day != 0 {
			return false
		}
	}
	if _, ok := d.Time(); ok {
		day, ok := u.completeDay(p, d)
		if !ok {
			return false
		}
		assumed := d.MonthAssumed && (p.month == 0 || p.monthAssumed)
		p.startOn(day)
		p.monthAssumed = assumed
		if d.Until != nil && d.MonthAssumed {
			if end, ok := nextDay(day, d.Until.Day); ok {
				span = daysBetween(day, end)
			}
		}
		if span > 0 {
			p.length = span
		}
		return true
	}
	if d.Part != "" && (d.Month == 0 || d.MonthAssumed && p.month != 0) {
		d = semrep.Date{Year: p.year, Month: p.month, Part: d.Part}
	}
	if d.Month == 0 && d.Part == "" && (d.From == nil || d.To == nil) {
		return false
	}
	// A vaguer word for the same time takes nothing away: 8月 after 8月10日.
	if standing := (semrep.Date{Year: p.year, Month: p.month, Day: p.day, Part: p.part}); p.month != 0 && standing.Overlaps(d) && (p.day != 0 || d.Part == "") {
		return true
	}
	*p = period{year: d.Year, month: d.Month, part: d.Part, length: p.length}
	if d.From != nil && d.To != nil {
		p.from, p.to = dayOf(d.From.Year, d.From.Month, d.From.Day), dayOf(d.To.Year, d.To.Month, d.To.Day)
	}
	return true
}

// completeWeekday gives a bare 金曜 the week that stands, or makes it the first or last in the time that stands.
func (u *update) completeWeekday(day time.Time, last bool) time.Time {
	from, to := u.period.bounds()
	if start, ok := u.period.start(); ok {
		from, last = start.AddDate(0, 0, -(int(start.Weekday())+6)%7), false
	}
	if last {
		from = to.AddDate(0, 0, -6)
	}
	if moved := from.AddDate(0, 0, (int(day.Weekday())-int(from.Weekday())+7)%7); !from.IsZero() && moved.After(u.today) {
		return moved
	}
	return day
}

// movedTo returns a whole date on another day, with any end as far after it as before.
func movedTo(d semrep.Date, day time.Time) semrep.Date {
	moved := semrep.Date{Year: day.Year(), Month: int(day.Month()), Day: day.Day()}
	if d.Until != nil {
		end := day.AddDate(0, 0, daysBetween(dayOf(d.Year, d.Month, d.Day), dayOf(d.Until.Year, d.Until.Month, d.Until.Day)))
		moved.Until = &semrep.Date{Year: end.Year(), Month: int(end.Month()), Day: end.Day()}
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

// takeNeighbour reads 翌日 and 前の週, which count from the standing start.
func (u *update) takeNeighbour(w *word, started bool) {
	days := 1
	if w.is(u.k.weekAfter, u.k.weekBefore) {
		days = 7
	}
	if w.is(u.k.before) {
		days = -days
	}
	start, ok := u.period.start()
	event := u.eventOf(w)
	switch moved := start.AddDate(0, 0, days); {
	case !ok || !w.affirmed() || w.inquiry:
	case days == 1 && (event.is(u.rules.period.ends...) || w.marked("まで")):
		if u.period.length == 0 {
			u.period.length = 1
		}
	case w.marked("から") && w.next.is(u.k.nights) && !moved.Before(u.today): // 式が5日なので、前日から2泊
		u.period.startOn(moved)
	case started || w.marked("は", "の", "も", "まで", "までに") || u.foreign(event) || event.is(u.k.movement) || moved.Before(u.today):
	case w.marked("から") || u.correcting || w.after() == nil:
		u.period.startOn(moved)
	}
}

// completeDay gives a bare 25日 the month that stands, unless that would put it in the past.
func (u *update) completeDay(p *period, d semrep.Date) (time.Time, bool) {
	switch {
	case !d.MonthAssumed:
	case p.month != 0 && p.year != 0:
		day, ok := semrep.Date{Year: p.year, Month: p.month, Day: d.Day}.Time()
		if !ok || !day.Before(u.today) {
			return day, ok
		}
	case !p.from.IsZero():
		if day, ok := nextDay(p.from.AddDate(0, 0, -1), d.Day); ok && !day.After(p.to) && !day.Before(u.today) {
			return day, true
		}
	}
	return d.Time()
}

// nextDay returns the first day after another that has this number.
func nextDay(after time.Time, day int) (time.Time, bool) {
	month := dayOf(after.Year(), int(after.Month()), 1)
	if day <= after.Day() {
		month = month.AddDate(0, 1, 0)
	}
	return semrep.Date{Year: month.Year(), Month: int(month.Month()), Day: day}.Time()
}

// takeBareNumber reads the 28で that answers 何日からですか as the guest's 28日.
func (u *update) takeBareNumber(w *word) {
	n, ok := w.amount()
	if !ok || !u.askedAbout(func(m *discourse.Mention) bool {
		return m.Value.Asked && m.Value.Date != nil && strings.HasSuffix(m.Surface, "日")
	}) {
		return
	}
	if day, ok := nextDay(u.today.AddDate(0, 0, -1), n); ok {
		dated := *w.Mention
		dated.Value = semrep.Value{Date: &semrep.Date{Year: day.Year(), Month: int(day.Month()), Day: n, MonthAssumed: true}}
		w.Mention, w.held = &dated, true
		u.takeDate(w, false)
	}
}

// takePart reads a 後半 or 終わり頃 that answers when, as a part of the standing month.
func (u *update) takePart(w *word) {
	p := &u.period
	if p.month == 0 || p.day != 0 || !w.affirmed() || w.before() != nil || w.marked("は", "に") && u.foreignAhead(w) || !u.asked(u.k.time, u.k.pointInTime) {
		return
	}
	switch {
	case w.is(u.k.beginning):
		p.part = semrep.Early
	case w.is(u.k.middle):
		p.part = semrep.Mid
	default:
		p.part = semrep.Late
	}
}

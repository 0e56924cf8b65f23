package state

import (
	"time"

	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// period is when something starts, as far as that is known, and how many nights it lasts.
type period struct {
	year, month, day int
	part             semrep.Part
	// monthAssumed marks a month that nobody has said: 25日 is at first the next 25th.
	monthAssumed bool
	// from and to bound a vague time, such as next week.
	from, to time.Time
	length   int
	// end is a last day that was given before any first one.
	end time.Time
}

// longestSpan is the most nights that are inferred from two dates said apart.
const longestSpan = 90

func (p *period) start() (time.Time, bool) {
	return semrep.Date{Year: p.year, Month: p.month, Day: p.day}.Time()
}

func (p *period) startOn(t time.Time) {
	*p = period{year: t.Year(), month: int(t.Month()), day: t.Day(), length: p.length, end: p.end}
}

func (p *period) slots(r *plan.Period, l *slots) {
	if start, ok := p.start(); ok {
		l.text(r.Start, start.Format(time.DateOnly))
	}
	l.number(r.Month, p.month)
	l.number(r.Day, p.day)
	l.text(r.Part, string(p.part))
	l.number(r.Length, p.length)
}

func (u *update) takeLength(p *period, f fact) {
	n, _ := f.value.Amount()
	if f.Value.Quantity.Unit == values.Week {
		n *= 7
	}
	switch {
	case f.denies() && n == p.length:
		p.length = 0
	case f.sets(p.length > 0) && n > 0:
		p.length = n
	case f.Role == semrep.End && n > 1:
		p.length = n - 1
	case f.Role == semrep.Later || f.Role == semrep.Earlier:
		if start, ok := p.start(); ok && !start.AddDate(0, 0, f.change(n)).Before(u.today) {
			p.startOn(start.AddDate(0, 0, f.change(n)))
		}
	case p.length > 0 && p.length+f.change(n) > 0:
		p.length += f.change(n)
	}
}

func (u *update) takeDate(p *period, f fact) {
	d, ok := u.dateOf(p, f)
	switch {
	case !ok:
	case f.denies():
		if d.Day != 0 && d.Day == p.day && (d.MonthAssumed || d.Month == p.month) {
			*p = period{length: p.length}
		}
	case f.Role == semrep.End:
		p.endOn(d)
	case f.Role == semrep.More || f.Role == semrep.Less:
		if day, ok := p.complete(d, u.today); ok {
			p.changeNight(day, f.change(1))
		}
	case f.Role == semrep.Portion && d.Day == 0 && d.Month != 0: // 2月の同じ日
		d.Day = p.day
		p.moveTo(d, u.today)
	case f.sets(false):
		moved := *p
		moved.moveTo(d, u.today)
		if refines := p.day == 0 && (p.month == 0 || p.month == moved.month); f.sets(!refines) {
			*p = moved
		}
	}
}

// dateOf returns the date that a pair gives. 翌日, 後半 and a bare 金曜 count from the period as it stands.
func (u *update) dateOf(p *period, f fact) (semrep.Date, bool) {
	switch id := f.value.ID; {
	case f.Value.Date != nil:
		return p.completeWeekday(*f.Value.Date, u.today), !f.Value.Date.Impossible
	case u.Base.Neighbours[id] != 0:
		start, ok := p.start()
		day := start.AddDate(0, 0, u.Base.Neighbours[id])
		return dateOf(day), ok && !day.Before(u.today)
	case u.Is(id, u.Base.Beginning):
		return semrep.Date{Part: semrep.Early}, p.month != 0
	case u.Is(id, u.Base.Middle):
		return semrep.Date{Part: semrep.Mid}, p.month != 0
	}
	return semrep.Date{Part: semrep.Late}, p.month != 0
}

func (p *period) endOn(d semrep.Date) {
	end, ok := d.Time()
	start, started := p.start()
	if !started {
		p.end = end
		return
	}
	if d.MonthAssumed {
		end, ok = values.NextDay(start, d.Day)
	}
	if length := daysBetween(start, end); ok && length > 0 && length <= longestSpan {
		p.length = length
	}
}

// changeNight adds or drops the night of a day, if it lies at either end of the period.
func (p *period) changeNight(day time.Time, by int) {
	start, ok := p.start()
	length := max(p.length, 1)
	switch gap := daysBetween(start, day); {
	case !ok || length+by < 1:
	case gap == min(-by, 0):
		p.startOn(start.AddDate(0, 0, -by))
		p.length = length + by
	case gap == length+min(by, 0):
		p.length = length + by
	}
}

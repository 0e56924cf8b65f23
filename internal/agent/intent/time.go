package intent

import (
	"time"

	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// time returns the last time that the turn gives for the stay.
func (r *reader) time() (t *Time) {
	likely := r.Likely
	for _, p := range r.pairs {
		if p.Value.Date == nil || p.Negated || p.Mood == semrep.Past || p.Value.Date.Impossible {
			continue
		}
		d := *p.Value.Date
		if _, exact := d.Time(); exact {
			t, likely = &Time{}, 0
			continue
		}
		if d.Month == 0 && d.Part != "" && likely != 0 { // 中旬 after 来月
			d = semrep.Date{Year: likely.Time().Year(), Month: int(likely.Time().Month()), Part: d.Part}
		}
		if vague := r.vagueTime(d, p.Value.Text); vague != nil {
			t, likely = vague, vague.Likely
		}
	}
	return t
}

// vagueTime proposes the first Saturday, or else the first day. It returns nil for a time that is over.
func (r *reader) vagueTime(d semrep.Date, words string) *Time {
	first, last := span(d)
	if first = max(first, r.Today); first > last {
		return nil
	}
	t := &Time{move.Period{Words: words}, first}
	if _, end := span(semrep.Date{Year: d.Year, Month: d.Month, Part: d.Part}); d.Name == "" && end == last && (d.Part != "" || d.From == nil || d.From.Day == 1) {
		t.Period = move.Period{Month: d.Month, Part: d.Part}
	}
	if saturday := NextSaturday(first); saturday <= last {
		t.Likely = saturday
	}
	return t
}

// NextSaturday returns the first Saturday from a day on.
func NextSaturday(from booking.Date) booking.Date {
	return from + booking.Date(time.Saturday-from.Time().Weekday())
}

// span returns the first and last day of a vague time, or zeros.
func span(d semrep.Date) (first, last booking.Date) {
	day := func(d *semrep.Date) booking.Date { return booking.NewDate(d.Year, time.Month(d.Month), d.Day) }
	switch {
	case d.From != nil && d.To != nil:
		return day(d.From), day(d.To)
	case d.Year == 0 || d.Month == 0:
		return 0, 0
	}
	first, last = booking.NewDate(d.Year, time.Month(d.Month), 1), booking.NewDate(d.Year, time.Month(d.Month)+1, 0)
	switch d.Part {
	case semrep.Early:
		return first, first + 9
	case semrep.Mid:
		return first + 10, first + 19
	case semrep.Late:
		return first + 20, last
	}
	return first, last
}

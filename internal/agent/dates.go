package agent

import (
	"strconv"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

var monthParts = map[semrep.Part]string{"": "month", semrep.Early: "month_early", semrep.Mid: "month_mid", semrep.Late: "month_late"}

// notePeriod keeps a vague time, and the first Saturday in it or else its first day.
func (s *step) notePeriod() {
	for _, p := range s.heard.pairs {
		d := p.Value.Date
		if d == nil || p.Negated || p.Mood == semrep.Past || d.Impossible {
			continue
		}
		if _, exact := d.Time(); exact {
			s.Period, s.Likely = "", 0
			continue
		}
		if likely := s.Likely.Time(); d.Month == 0 && d.Part != "" && s.Likely != 0 { // 中旬 after 来月
			d = &semrep.Date{Year: likely.Year(), Month: int(likely.Month()), Part: d.Part}
		}
		first, last := span(*d)
		if first = max(first, s.today); first > last {
			continue
		}
		period := p.Value.Text
		if _, end := span(semrep.Date{Year: d.Year, Month: d.Month, Part: d.Part}); d.Name == "" && end == last && (d.Part != "" || d.From == nil || d.From.Day == 1) {
			period = s.line(monthParts[d.Part], "month", strconv.Itoa(d.Month))
		}
		s.understood = s.understood || s.Period != period
		s.Period, s.Likely = period, first
		if saturday := nextSaturday(first); saturday <= last {
			s.Likely = saturday
		}
	}
}

func nextSaturday(from booking.Date) booking.Date {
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

func (s *step) gatherDate() {
	asked := s.pending == askDate || s.pending == askDay
	switch {
	case asked && s.heard.indifferent():
		day := s.Likely
		if day == 0 {
			day = nextSaturday(s.today + 1)
		}
		s.understood = true
		s.ask(proposeDate, "date", s.dateText(day))
	case s.pending == proposeDate && s.heard.refuses():
		s.understood = true
		s.say("noted")
		s.ask(askDate)
	case s.Period != "":
		s.ask(askDay, "period", s.Period)
	default:
		s.ask(askDate)
	}
}

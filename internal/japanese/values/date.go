package values

import (
	"time"

	"github.com/okami-dialog/okami/semrep"
)

// date reads: point [range mark point] [limits].
func (s *scanner) date() (Match, bool) {
	start := s.pos
	d, rule, ok := s.point(s.today)
	if !ok {
		return Match{}, false
	}
	s.inheritMonth(&d, start)
	s.weekdayGloss(d)
	s.aroundDay(&d)
	if s.endDate(&d) {
		rule = "date range"
	}
	if d.Day == 0 && !s.at("中旬", "中止", "中心") {
		s.eat("期間中", "期間", "シーズン", "の時期", "時期", "中")
	}
	if mark := s.pos; s.eat("の") && !s.at("頃", "ころ", "あたり", "辺り") {
		s.pos = mark
	}
	d.Bound, d.Approximate = s.limits()
	if d.Name != "" && d.Bound == "" {
		if s.eat("明け") {
			d.Bound = semrep.Above
		} else if !s.at("前半", "前日", "前夜") && s.eat("前") {
			d.Bound = semrep.Below
		}
	}
	if d.Approximate && d.Until == nil && s.endDate(&d) { // 10日頃から12日頃
		rule = "date range"
		s.approximation()
	}
	if rule == "named time" && s.follows(s.pos, "春", "夏", "秋", "冬") && isKanji(s.peek()) && !isNumeral(s.peek()) && !s.at("休") {
		return Match{}, false // 夏野菜
	}
	return Match{Rule: rule, Date: &d}, true
}

// point reads one day or vague time. What the words leave open is the next such time on or after from.
func (s *scanner) point(from time.Time) (d semrep.Date, rule string, ok bool) {
	start := s.pos
	for _, r := range pointRules {
		if d, ok = r.read(s, from); ok {
			return d, r.name, true
		}
		s.pos = start
	}
	return d, "", false
}

var pointRules = []struct {
	name string
	read func(s *scanner, from time.Time) (semrep.Date, bool)
}{
	{"numeric date", (*scanner).numericDate},
	{"offset from today", (*scanner).offsetDate},
	{"relative day", (*scanner).relativeDay},
	{"relative week", (*scanner).relativeWeek},
	{"named time", (*scanner).namedTime},
	{"date with year", (*scanner).yearDate},
	{"date with month", (*scanner).monthDate},
	{"day of the week", (*scanner).nextWeekday},
	{"time in the month", (*scanner).loneDay},
}

// inheritMonth gives a bare day or 下旬 the month of the date before it: 8月3日か4日.
func (s *scanner) inheritMonth(d *semrep.Date, start int) {
	bareDay, barePart := d.MonthAssumed && d.Day > 0, d.Part != "" && d.Month == 0
	if !bareDay && !barePart {
		return
	}
	for i := len(s.found) - 1; i >= max(0, len(s.found)-4); i-- {
		before := s.found[i].Date
		if before == nil || before.Month < 1 || before.Month > 12 || before.MonthAssumed || s.found[i].Rule == "relative day" || barePart && before.Name == "long_weekend" {
			continue
		}
		end := s.pos
		first := civil(before.Year, before.Month, 1)
		if bareDay && before.Day-d.Day > 20 { // 30日に着いて2日に出る
			first = first.AddDate(0, 1, 0)
		}
		s.pos = start
		if within, ok := s.inMonth(first.Year(), int(first.Month())); ok {
			*d = within
			d.YearAssumed = before.YearAssumed
		}
		s.pos = end
		return
	}
}

// weekdayGloss passes the weekday after a day: 25日(金), 25日の金曜日. The day of the month is the one believed.
func (s *scanner) weekdayGloss(d semrep.Date) {
	start := s.pos
	if d.Day == 0 {
		return
	}
	s.eat(" ")
	if s.eat("(") && s.eat("月", "火", "水", "木", "金", "土", "日", "祝") {
		s.eat("曜日", "曜")
		s.eat("・祝", "祝", "日")
		if s.eat(")") {
			return
		}
	}
	s.pos = start
	if s.eat(" "); isDigit(lastRune(s.text[:start])) && s.bareWeekday() {
		return
	}
	s.pos = start
	s.link()
	if _, ok := weekdayNames.take(s); !ok || s.follows(start, "曜", "曜日") {
		s.pos = start
	}
}

// bareWeekday passes the 土 of 1/23土 and 1/23 土.
func (s *scanner) bareWeekday() bool {
	start := s.pos
	return s.eat("月", "火", "水", "木", "金", "土", "日") && !isKanji(s.peek()) || s.back(start)
}

// aroundDay reads a time that is named by way of a day: クリスマスの翌日, 10日の週, 成人の日の連休.
func (s *scanner) aroundDay(d *semrep.Date) {
	day, ok := d.Time()
	if !ok || d.Until != nil {
		return
	}
	switch {
	case s.eat("の翌日", "の次の日"):
		*d = dateOf(day.AddDate(0, 0, 1))
	case s.eat("の前日", "の前の日"):
		*d = dateOf(day.AddDate(0, 0, -1))
	case s.eat("の週末"):
		*d = weekend.vague(mondayOf(day))
	case s.eat("の週"):
		*d = period("", mondayOf(day), mondayOf(day).AddDate(0, 0, 6))
	case s.eat("の三連休", "の3連休", "の連休"):
		if run := longWeekend(day); !firstDay(run).After(day) {
			*d = run
		}
	}
}

// endDate reads the second half of a range into d.
func (s *scanner) endDate(d *semrep.Date) bool {
	start := s.pos
	listed := d.Day > 0 && isNumeral(lastRune(s.text[:start])) && s.eat("、", ",", ".", "・")
	if d.Day > 0 && !listed {
		s.eat("の夜", "の晩", "の夕方", "の午後", "の昼", "の朝", "夜")
	}
	if d.Until != nil || !listed && !s.arrow() && !s.rangeMark() {
		return s.back(start)
	}
	from := s.today
	if d.Year != 0 && !d.Impossible || d.From != nil {
		from = firstDay(*d)
	}
	until, ok := s.closingPoint(*d, from)
	if !ok || s.atChange() || listed && until.Day != d.Day+1 {
		return s.back(start)
	}
	s.weekdayGloss(until)
	switch {
	case d.Impossible || until.Impossible:
		d.Until, d.Impossible = &until, true
	case d.Day > 0 && until.Day > 0:
		until.MonthAssumed = until.MonthAssumed && d.MonthAssumed
		until.YearAssumed = until.YearAssumed && d.YearAssumed
		d.Until, d.Impossible = &until, firstDay(until).Before(from)
	case d.From != nil && (until.To != nil || until.Day > 0) && !lastDay(until).Before(from):
		// Two vague ends make one wider vague time: 7月下旬から8月上旬.
		wide := period("", from, lastDay(until))
		wide.YearAssumed = d.YearAssumed && wide.Year != 0
		*d = wide
	default:
		return s.back(start)
	}
	return true
}

// closingPoint reads the end of a range, which may leave out the month and even the 日: 8/10〜12.
func (s *scanner) closingPoint(opening semrep.Date, from time.Time) (semrep.Date, bool) {
	start := s.pos
	if month, day, ok := s.monthDotDay(); ok && opening.Day > 0 {
		return comingDay(from, month, day), true
	}
	s.pos = start
	if s.eat("翌日") {
		return dateOf(from.AddDate(0, 0, 1)), true
	}
	if opening.Day == 0 && opening.Month > 0 && (monthParts.begins(s.rest()) || s.at("第", "最終")) {
		if d, ok := s.inMonth(opening.Year, opening.Month); ok {
			return d, true
		}
	}
	if day, ok := s.integer(); ok && day >= 1 && day <= 31 && opening.Day > 0 {
		counted := s.eat("日")
		if counted && s.atDuration(day) && !s.at("後") {
			return semrep.Date{}, false
		}
		if counted && !s.at("後") || !counted && !counters.begins(s.rest()) && !s.at("月", "/", "時", ":", ".", ",") && !isNumeral(s.peek()) {
			d := checked(from.Year(), int(from.Month()), day)
			if day <= opening.Day {
				next := civil(from.Year(), int(from.Month())+1, 1)
				d = checked(next.Year(), int(next.Month()), day)
				// 10日から3日 is three days, not twenty-four.
				if !s.atUpTo() && firstDay(d).After(from.AddDate(0, 0, 7)) {
					return d, false
				}
			}
			d.MonthAssumed, d.YearAssumed = true, true
			return d, true
		}
	}
	s.pos = start
	d, rule, ok := s.point(from)
	if rule == "offset from today" && opening.Day > 0 { // 10日から3日後 counts from the 10th
		s.pos = start
		today := s.today
		s.today = from
		d, ok = s.offsetDate(from)
		s.today = today
	}
	// 8月10日から8月5日 is a slip, not a stay of a year.
	if ok && d.YearAssumed && d.Day > 0 && opening.Day > 0 && d.Month == opening.Month && d.Year > opening.Year {
		d.Year = opening.Year
	}
	return d, ok
}

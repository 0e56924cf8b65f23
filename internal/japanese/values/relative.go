package values

import (
	"time"

	"github.com/okami-dialog/okami/semrep"
)

var relativeDays = newTable(map[string]int{
	"一昨日 おととい おとつい":          -2,
	"昨日 きのう 昨夜 昨晩":           -1,
	"今日 本日 きょう 今夜 今晩 今朝 こんや": 0,
	"明日 あした あす 明晩 明朝":        1,
	"明後日 あさって":               2,
	"明々後日 明明後日 しあさって":        3,
})

var relativeWeeks = newTable(map[string]int{"先々週": -2, "先週": -1, "今週": 0, "来週": 1, "再来週": 2})

// upcoming words pick the next of a thing. The value says whether one under way counts.
var upcoming = newTable(map[string]bool{"この 今": true, "今度の 次の こんどの 来": false})

var weekdayNames = newTable(map[string]time.Weekday{
	"月曜 月曜日": time.Monday, "火曜 火曜日": time.Tuesday, "水曜 水曜日": time.Wednesday, "木曜 木曜日": time.Thursday,
	"金曜 金曜日": time.Friday, "土曜 土曜日": time.Saturday, "日曜 日曜日": time.Sunday,
})

// weekPart is a run of days within a week.
type weekPart struct {
	name  string
	first time.Weekday
	days  int
}

var weekend = weekPart{"weekend", time.Saturday, 2}

var weekends = newTable(map[string]weekPart{"週末": weekend, "週明け": {"start_of_week", time.Monday, 2}})

// weekdayRuns name their days, so once the week is known they are a stated range.
var weekdayRuns = newTable(map[string]weekPart{
	"土日":  weekend,
	"金土":  {"friday_to_saturday", time.Friday, 2},
	"金土日": {"friday_to_sunday", time.Friday, 3},
	"土日月": {"saturday_to_monday", time.Saturday, 3},
})

// weekEdges follow a word for a week: 来週末, 来週の前半.
var weekEdges = newTable(map[string]weekPart{
	"末 週末 終わり":          weekend,
	"前半 頭 初め はじめ 始め 明け": {"start_of_week", time.Monday, 3},
	"半ば 中頃 中ごろ":         {"midweek", time.Tuesday, 3},
	"後半":                {"end_of_week", time.Thursday, 4},
	"平日":                {"weekday", time.Monday, 5},
})

func (p weekPart) vague(from time.Time) semrep.Date {
	first := onOrAfter(from, p.first)
	return period(p.name, first, first.AddDate(0, 0, p.days-1))
}

func (p weekPart) stated(from time.Time) semrep.Date {
	first := onOrAfter(from, p.first)
	d, until := dateOf(first), dateOf(first.AddDate(0, 0, p.days-1))
	d.Until = &until
	return d
}

// relativeDay reads 明日, and the day of the month that may restate it: 明日21日.
func (s *scanner) relativeDay(time.Time) (semrep.Date, bool) {
	days, ok := relativeDays.take(s)
	if !ok {
		return semrep.Date{}, false
	}
	d := dateOf(s.today.AddDate(0, 0, days))
	mark := s.pos
	s.link()
	if day, ok := s.counted("日"); !ok || day != d.Day || s.atDuration(day) {
		s.pos = mark
	}
	return d, true
}

// offsetDate reads 3日後 and 2年前.
func (s *scanner) offsetDate(time.Time) (d semrep.Date, ok bool) {
	// チェックインの3日前 counts from another day than today.
	if !isNumeral(s.peek()) && !s.at("半年") || s.follows(s.pos, "の") {
		return d, false
	}
	q, _, ok := s.figure()
	n := int(q.Amount)
	if !ok || float64(n) != q.Amount || n > 999 {
		return d, false
	}
	s.eat("ほど", "くらい", "ぐらい")
	// 2日後ろにずらす moves a day that was given earlier.
	if s.at("後ろ", "前倒", "前にずら", "後にずら", "先にずら", "先に延", "先延", "前へずら", "後へずら") {
		return d, false
	}
	if !s.at("前後", "前半", "前まで", "前から", "前より", "前以") && s.eat("前") {
		n = -n
	} else if s.at("後半", "先着") || !s.eat("後", "先") {
		return d, false
	}
	switch q.Unit {
	case Day:
		return dateOf(s.today.AddDate(0, 0, n)), true
	case Week:
		t := s.today.AddDate(0, 0, 7*n)
		if d, ok := s.inWeek(mondayOf(t)); ok {
			return d, true
		}
		return dateOf(t), true
	case Month:
		t := addMonths(s.today, n)
		return s.monthOrPart(t.Year(), int(t.Month())), true
	case Year:
		return s.yearOrPart(s.today.Year() + n), true
	}
	return d, false
}

// relativeWeek reads 来週, alone or with a day of it.
func (s *scanner) relativeWeek(time.Time) (semrep.Date, bool) {
	weeks, ok := relativeWeeks.take(s)
	if !ok {
		return semrep.Date{}, false
	}
	monday := mondayOf(s.today).AddDate(0, 0, 7*weeks)
	if d, ok := s.inWeek(monday); ok {
		return d, true
	}
	mark := s.pos
	s.link()
	if day, ok := s.counted("日"); ok && !s.atDuration(day) { // 来週の25日
		return nextDay(monday, day), true
	}
	s.pos = mark
	names := [...]string{"week_before_last", "last_week", "this_week", "next_week", "week_after_next"}
	return period(names[weeks+2], monday, monday.AddDate(0, 0, 6)), true
}

// inWeek reads a day or part of the seven days that begin at first.
func (s *scanner) inWeek(first time.Time) (semrep.Date, bool) {
	start := s.pos
	if s.link(); s.pos == start {
		s.eat("、")
	}
	if w, ok := weekdayNames.take(s); ok {
		return dateOf(onOrAfter(first, w)), true
	}
	if run, ok := weekdayRuns.take(s); ok {
		return run.stated(first), true
	}
	if part, ok := weekEdges.take(s); ok {
		if d, ok := s.inWeek(first); ok && d.Day > 0 { // 来週末の土曜
			return d, true
		}
		return part.vague(first), true
	}
	return semrep.Date{}, s.back(start)
}

// RecursWeekly reports whether a date names a day or a part of the week, as 金曜 and 週末 do, and so would fit any week.
func RecursWeekly(d semrep.Date) bool { return weeklyNames[d.Name] }

var weeklyNames = func() map[string]bool {
	names := map[string]bool{}
	for _, name := range weekdayEnglish {
		names[name] = true
	}
	for _, parts := range []*table[weekPart]{weekdayRuns, weekends} {
		for _, word := range parts.words() {
			part, _ := parts.take(&scanner{text: word})
			names[part.name] = true
		}
	}
	return names
}()

// nextWeekday reads 金曜, 今度の土日, 週末 or 三連休 with no week or month named.
func (s *scanner) nextWeekday(from time.Time) (semrep.Date, bool) {
	start := s.pos
	current, pointed := upcoming.take(s)
	if s.follows(start, "毎週", "毎") {
		return semrep.Date{}, false
	}
	after := from.AddDate(0, 0, 1)
	if w, ok := weekdayNames.take(s); ok {
		d := dateOf(onOrAfter(after, w))
		if !pointed && from.Equal(s.today) {
			d.Name = weekdayEnglish[w] // The name tells a dialog that the week was left open.
		}
		return d, true
	}
	if current || !pointed {
		after = from
	}
	if run, ok := weekdayRuns.take(s); ok {
		if pointed {
			return run.stated(after), true
		}
		return run.vague(after), true
	}
	if part, ok := weekends.take(s); ok {
		if d, ok := s.inWeek(after); ok && d.Day > 0 {
			return d, true
		}
		return part.vague(after), true
	}
	if s.eat("三連休", "3連休", "連休") {
		return longWeekend(from), true
	}
	return semrep.Date{Name: "weekday"}, !pointed && s.eat("平日")
}

// namedTime reads a holiday or season with no year named.
func (s *scanner) namedTime(from time.Time) (semrep.Date, bool) {
	if relativeYears.begins(s.rest()) {
		return semrep.Date{}, false
	}
	current, pointed := upcoming.take(s)
	named, ok := s.yearly()
	if !ok {
		return semrep.Date{}, false
	}
	for year := from.Year() - 1; ; year++ {
		d := named(year)
		if !lastDay(d).Before(from) && (current || !pointed || !firstDay(d).Before(from)) {
			d.YearAssumed = d.Year != 0
			return d, true
		}
	}
}

// yearly reads a holiday or season, unless it opens a compound such as クリスマスツリー.
func (s *scanner) yearly() (yearly, bool) {
	start := s.pos
	named, ok := namedTimes.take(s)
	if !ok || isKatakana(s.peek()) && !s.at("シーズン") || s.at("そば", "蕎麦", "料理") {
		return nil, s.back(start)
	}
	return named, true
}

package values

import (
	"time"

	"github.com/okami-dialog/okami/semrep"
)

var relativeMonths = newTable(map[string]int{"先々月": -2, "先月": -1, "今月": 0, "来月": 1, "再来月": 2})

// monthPart is a stretch of a month. Days count back from the end when negative, and 0 is the last.
type monthPart struct {
	part     semrep.Part
	from, to int
}

var (
	earlyThird = monthPart{semrep.Early, 1, 10}
	midThird   = monthPart{semrep.Mid, 11, 20}
	lateThird  = monthPart{semrep.Late, 21, 0}
	monthStart = monthPart{semrep.Early, 1, 7}
	monthEnd   = monthPart{semrep.Late, -6, 0}
)

// monthParts follow a month.
var monthParts = newTable(map[string]monthPart{
	"上旬 初旬": earlyThird,
	"中旬 半ば なかば 中頃 中ごろ なかごろ 中盤 真ん中": midThird,
	"下旬": lateThird,
	"頭 あたま 初め 始め はじめ 初頭 月初 月初め 最初": monthStart,
	"末 終わり 終り おわり 月末 終盤 最後":        monthEnd,
	"前半": {semrep.Early, 1, 15},
	"後半": {semrep.Late, 16, 0},
})

// loneParts need no month before them.
var loneParts = newTable(map[string]monthPart{
	"上旬 初旬": earlyThird, "中旬 中頃 中ごろ": midThird, "下旬": lateThird, "月初 月初め 月始め": monthStart, "月末": monthEnd,
})

func (p monthPart) of(year, month int) semrep.Date {
	day := func(n int) time.Time {
		if n <= 0 {
			return civil(year, month+1, n)
		}
		return civil(year, month, min(n, daysIn(year, month)))
	}
	d := period("", day(p.from), day(p.to))
	d.Part = p.part
	return d
}

// monthDate reads a month with no year named, alone or with a time in it.
func (s *scanner) monthDate(from time.Time) (semrep.Date, bool) {
	if months, ok := relativeMonths.take(s); ok {
		t := addMonths(s.today, months)
		mark := s.pos
		s.link()
		if month, ok := s.counted("月"); !ok || month != int(t.Month()) { // 来月の1月 says it twice
			s.pos = mark
		}
		return s.monthOrPart(t.Year(), int(t.Month())), true
	}
	month, ok := s.month()
	if !ok {
		return semrep.Date{}, false
	}
	mark := s.pos
	d := s.monthOrPart(from.Year(), month)
	if d.Impossible && month < int(from.Month()) || !d.Impossible && lastDay(d).Before(from) {
		s.pos = mark
		d = s.monthOrPart(from.Year()+1, month)
	}
	d.YearAssumed = d.Year != 0
	return d, true
}

// month reads 8月, and the 7 of 7〜8月.
func (s *scanner) month() (int, bool) {
	start := s.pos
	month, ok := s.integer()
	if !ok || month > 99 {
		return 0, s.back(start)
	}
	if mark := s.pos; s.rangeMark() {
		_, ok := s.counted("月")
		if s.pos = mark; ok && month >= 1 && month <= 12 {
			return month, true
		}
	}
	s.eat(" ")
	return month, !s.at("月曜") && s.eat("月") || s.back(start)
}

// monthOrPart reads what narrows a month, or else returns the whole of it.
func (s *scanner) monthOrPart(year, month int) semrep.Date {
	start := s.pos
	if s.link(); s.pos == start {
		s.eat("、")
	}
	d, ok := s.inMonth(year, month)
	if !ok {
		s.pos, d = start, wholeMonth(year, month)
	}
	if month < 1 || month > 12 {
		return semrep.Date{Year: year, Month: month, Day: d.Day, Impossible: true}
	}
	return d
}

// inMonth reads a time within a month: 10日, 第2土曜, 下旬, 三連休.
func (s *scanner) inMonth(year, month int) (semrep.Date, bool) {
	start := s.pos
	if d, ok := s.ordinalInMonth(year, month); ok {
		return d, true
	}
	if day, ok := s.dayOfMonth(); ok && !s.at("間") {
		return checked(year, month, day), true
	}
	s.pos = start
	if s.eat("末日", "最終日") {
		return checked(year, month, daysIn(year, month)), true
	}
	if s.eat("ついたち") {
		return checked(year, month, 1), true
	}
	if s.eat("三連休", "3連休", "連休") {
		if d := longWeekend(civil(year, month, 1)); !firstDay(d).After(civil(year, month+1, 0)) {
			return d, true
		}
		return wholeMonth(year, month), true
	}
	d := wholeMonth(year, month)
	if named, ok := s.yearly(); ok { // 8月のお盆, 8月の夏休み
		if within := named(year); within.Month == month {
			return within, true
		} else if within.Day == 0 {
			d.Name = within.Name
			return d, true
		}
		return d, s.back(start)
	}
	if part, ok := monthParts.take(s); ok && !s.at("て", "まして") {
		d = part.of(year, month)
		s.eat("の方", "のほう")
		start = s.pos
		s.link()
		if day, ok := s.counted("日"); ok && !s.atDuration(day) && day >= d.From.Day { // 8月下旬の25日
			return checked(year, month, day), true
		}
		s.pos = start
		s.link()
	} else {
		s.pos = start
	}
	// 8月の土曜 is any of them, so the time stays vague.
	if name, ok := s.kindOfDay(); ok {
		d.Name = name
		return d, true
	}
	s.pos = start
	return d, d.Part != ""
}

var weekdayEnglish = [...]string{"sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"}

func (s *scanner) kindOfDay() (name string, ok bool) {
	if w, ok := weekdayNames.take(s); ok {
		return weekdayEnglish[w], true
	}
	if run, ok := weekdayRuns.take(s); ok {
		return run.name, true
	}
	if s.eat("週末") {
		return weekend.name, true
	}
	return "weekday", s.eat("平日")
}

// dayOfMonth reads 10日, and the 10 of 10〜12日 or 10、11日.
func (s *scanner) dayOfMonth() (int, bool) {
	start := s.pos
	day, ok := s.integer()
	if !ok || day > 99 {
		return 0, s.back(start)
	}
	if s.eat("日", " 日") {
		return day, !s.at("本", "曜") || s.back(start)
	}
	mark := s.pos
	marked := s.rangeMark()
	if marked || s.eat("、", ",", ".", "・") {
		if next, ok := s.counted("日"); ok && (marked || next == day+1) && !s.at("間") {
			s.pos = mark
			return day, true
		}
	}
	// After a month the 日 may be dropped: 8月10から.
	s.pos = mark
	return day, s.follows(start, "月", "月の") && s.atDayWithoutCounter() || s.back(start)
}

func (s *scanner) atDayWithoutCounter() bool {
	return !counters.begins(s.rest()) && (s.pos == len(s.text) || s.at("から", "まで", "に", "で", "〜", "(", "、", "。"))
}

// ordinalInMonth reads 第2土曜, 最終金曜 and 第1週. The nth week is the nth seven days, so that the two agree.
func (s *scanner) ordinalInMonth(year, month int) (semrep.Date, bool) {
	start := s.pos
	var first, n int
	week := false
	if s.eat("最終", "最後の") {
		first = daysIn(year, month) - 6
	} else if s.eat("最初の") {
		first = 1
	} else {
		ok := false
		if s.eat("第") {
			n, ok = s.integer()
		} else if n, week = s.counted("週目"); week {
			ok = true
		}
		if !ok || n < 1 || n > 6 {
			return semrep.Date{}, s.back(start)
		}
		first = 7*n - 6
	}
	week = week || !s.at("週末") && s.eat("週目", "週")
	d, ok := s.inWeek(civil(year, month, first))
	switch {
	case !ok && !week:
		return d, s.back(start)
	case first > daysIn(year, month), ok && int(firstDay(d).Month()) != month:
		return semrep.Date{Year: year, Month: month, Impossible: true}, true
	case ok:
		return d, true
	}
	thirds := [...]semrep.Part{semrep.Early, semrep.Mid, semrep.Late}
	return monthPart{thirds[min((first+2)/10, 2)], first, first + 6}.of(year, month), true
}

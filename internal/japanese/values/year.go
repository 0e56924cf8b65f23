package values

import (
	"strconv"
	"strings"
	"time"

	"github.com/okami-dialog/okami/semrep"
)

var relativeYears = newTable(map[string]int{"一昨年 おととし": -2, "去年 昨年": -1, "今年 本年 ことし 年内": 0, "来年": 1, "再来年": 2})

// eras gives the year before each era's first.
var eras = newTable(map[string]int{"令和 R": 2018, "平成": 1988, "昭和": 1925, "西暦": 0})

// yearDate reads a year, alone or with a time in it.
func (s *scanner) yearDate(time.Time) (semrep.Date, bool) {
	if years, ok := relativeYears.take(s); ok {
		return s.yearOrPart(s.today.Year() + years), true
	}
	offset, inEra := eras.take(s)
	if inEra {
		if d, ok := s.dottedInEra(offset); ok {
			return d, true
		}
	}
	year, ok := 1, inEra && s.eat("元年")
	if !ok {
		year, ok = s.counted("年")
	}
	if !ok || year == 0 || s.at("間", "生", "代", "目") {
		return semrep.Date{}, false
	}
	if !inEra && year < 1900 {
		// 27年 is a year only before a month, and otherwise a length of time.
		mark := s.pos
		if _, ok := s.month(); !ok || year < 10 || year > 99 {
			return semrep.Date{}, false
		}
		s.pos, offset = mark, 2000
	}
	return s.yearOrPart(offset + year), offset+year < 2200
}

// dottedInEra reads the 9.2.14 of R9.2.14.
func (s *scanner) dottedInEra(offset int) (semrep.Date, bool) {
	start := s.pos
	var parts [3]int
	for i := range parts {
		from := s.pos
		if n := s.digitRun(); n == 0 || n > 2 {
			return semrep.Date{}, s.back(start)
		}
		parts[i], _ = strconv.Atoi(s.text[from:s.pos])
		if i < len(parts)-1 && !s.eat(".", "/") {
			return semrep.Date{}, s.back(start)
		}
	}
	return checked(offset+parts[0], parts[1], parts[2]), true
}

// yearOrPart reads what narrows a year, or else returns the whole of it.
func (s *scanner) yearOrPart(year int) semrep.Date {
	start := s.pos
	if s.link(); s.pos == start {
		s.eat("、")
	}
	mark := s.pos
	if month, day, ok := s.monthSlashDay(); ok {
		return checked(year, month, day)
	}
	if month, ok := s.month(); ok {
		return s.monthOrPart(year, month)
	}
	if named, ok := s.yearly(); ok {
		// In January, 今年の冬 is the winter that began last year.
		if d := named(year - 1); year == s.today.Year() && d.Name == "winter" && !lastDay(d).Before(s.today) {
			return d
		}
		return named(year)
	}
	s.pos = mark
	switch {
	case s.eat("末", "終わり", "暮れ"):
		return yearEnd(year)
	case !s.at("初めて", "はじめて") && s.eat("初め", "はじめ", "始め", "頭", "初頭", "早々"):
		return period("start_of_year", civil(year, 1, 1), civil(year, 1, 31))
	case s.eat("前半"):
		return period("", civil(year, 1, 1), civil(year, 6, 30))
	case s.eat("後半"):
		return period("", civil(year, 7, 1), civil(year, 12, 31))
	}
	s.pos = start
	return period("", civil(year, 1, 1), civil(year, 12, 31))
}

// numericDate reads 2027/1/5, 2027-01-05, 2027.1.5, 1/5 and 1.5(火).
func (s *scanner) numericDate(from time.Time) (semrep.Date, bool) {
	start := s.pos
	if !isDigit(s.peek()) {
		return semrep.Date{}, false
	}
	for _, mark := range [...]string{"/", "-", "."} {
		s.pos = start
		year, ok := s.counted(mark)
		if mark == "/" && year >= 20 && year <= 99 {
			year += 2000
		}
		if !ok || year < 1900 || year >= 2200 {
			continue
		}
		month, ok := s.counted(mark)
		if day, hasDay := s.integer(); ok && hasDay && month <= 99 && day <= 99 {
			return checked(year, month, day), true
		}
	}
	s.pos = start
	month, day, ok := s.monthSlashDay()
	if !ok {
		month, day, ok = s.monthDotDay()
		ok = ok && s.atSignOfDate(start)
	}
	return comingDay(from, month, day), ok
}

// comingDay returns the next such day on or after from.
func comingDay(from time.Time, month, day int) semrep.Date {
	year := from.Year()
	if month < int(from.Month()) || month == int(from.Month()) && day < from.Day() {
		year++
	}
	d := checked(year, month, day)
	d.YearAssumed = true
	return d
}

// monthDotDay reads 1.23, which may also be a decimal.
func (s *scanner) monthDotDay() (month, day int, ok bool) {
	start := s.pos
	if month, ok = s.counted("."); ok && isDigit(s.peek()) {
		day, _ = s.integer()
	}
	measured := counters.begins(s.rest()) && !s.at("日曜") || multiplier(s.peek()) > 0 || s.at("時", "/", "月") && !s.at("月曜") || s.follows(start, ".")
	return month, day, month >= 1 && month <= 12 && day >= 1 && day <= 31 && !measured || s.back(start)
}

// atSignOfDate reports whether the words around a dotted figure make it a day: a weekday, a stay that starts on it, or a label.
func (s *scanner) atSignOfDate(start int) bool {
	end := s.pos
	defer s.back(end)
	if s.weekdayGloss(semrep.Date{Day: 1}); s.pos > end {
		return true
	}
	label := strings.TrimRight(s.text[:start], ": は】")
	if s.follows(len(label), "日程", "日付", "日にち", "宿泊日", "到着日", "希望日", "チェックイン", "チェックアウト") {
		return true
	}
	ranged := s.arrow() || s.rangeMark() || s.eat("より")
	if _, day, ok := s.monthDotDay(); ok && ranged {
		return day > 9 || s.at("(") || strings.Contains(s.text, "泊") // 3.5〜4.5 is a score
	}
	s.eat("に", "の", "で", " ", "、")
	_, nights := s.counted("泊")
	return nights || s.at("泊ま", "宿泊", "チェックイン", "予約")
}

func (s *scanner) monthSlashDay() (month, day int, ok bool) {
	start := s.pos
	if month, ok = s.counted("/"); ok {
		day, ok = s.integer()
	}
	if ok && !s.at("日曜") && s.eat("日") {
		return month, day, month <= 99 && day <= 99 || s.back(start)
	}
	// 1/2人前 is a fraction and 4.5/5 a score.
	counted := counters.begins(s.rest()) && !s.at("日曜")
	return month, day, ok && month >= 1 && month <= 13 && day >= 1 && day <= 39 && !counted &&
		!s.follows(start, "/") || s.back(start)
}

package values

import (
	"time"

	"github.com/okami-dialog/okami/semrep"
)

// loneDay reads a time within a month that is not named: 25日, 第2土曜, 月末, 上旬.
func (s *scanner) loneDay(from time.Time) (semrep.Date, bool) {
	start := s.pos
	if part, ok := loneParts.take(s); ok && s.peekAt(start) != '月' {
		return semrep.Date{Part: part.part}, true
	} else if ok || s.at("第", "最終") {
		for ahead := range 5 { // a fifth Friday comes within four months
			t := addMonths(from, ahead)
			d, found := part.of(t.Year(), int(t.Month())), true
			if !ok {
				s.pos = start
				d, found = s.ordinalInMonth(t.Year(), int(t.Month()))
			}
			if !found || !d.Impossible && !lastDay(d).Before(from) {
				d.MonthAssumed, d.YearAssumed = true, true
				return d, found
			}
		}
		return semrep.Date{}, false
	}
	if s.eat("ついたち") {
		return nextDay(from, 1), true
	}
	day, ok := s.dayOfMonth()
	if !ok || day < 1 || day > 31 || s.isDuration(start, day) {
		return semrep.Date{}, false
	}
	return nextDay(from, day), true
}

// nextDay returns the next day with that number, passing months too short for it.
func nextDay(from time.Time, day int) semrep.Date {
	d := checked(from.Year(), int(from.Month()), day)
	for ahead := 1; day >= 1 && day <= 31 && (d.Impossible || firstDay(d).Before(from)); ahead++ {
		t := addMonths(from, ahead)
		d = checked(t.Year(), int(t.Month()), day)
	}
	d.MonthAssumed, d.YearAssumed = true, true
	return d
}

// isDuration reports whether the N日 that began at start counts days.
func (s *scanner) isDuration(start, day int) bool {
	if !s.follows(s.pos, "日") { // 2、3日 is "a few days", 24、25日 two dates
		defer s.back(s.pos)
		_ = s.rangeMark() || s.eat("、", ",", ".", "・")
		next, _ := s.counted("日")
		return next == day+1 && next <= 5 && !s.atUpTo() || s.atDuration(next)
	}
	before, gap := s.previous(start)
	return s.atDuration(day) ||
		before.Date != nil && (gap == "から" || gap == "から、" || gap == "より") && day <= 14 && !s.atChange() ||
		s.follows(start, "丸", "まる", "残り", "週に") ||
		s.text[start:s.pos] == "一日" && !s.at("から", "(") ||
		day == 1 && (isNumeral(s.peek()) || s.at("あたり", "当たり", "につき", "遊", "ゆっくり", "のんびり", "観光", "乗", "券", "フリー"))
}

// atDuration reports whether the words after N日 make it a number of days.
func (s *scanner) atDuration(day int) bool {
	if s.at("間", "分", "目", "以上", "以内", "以下", "未満", "連続", "続け", "とも", "共", "ずつ", "おき", "ごと", "かけ", "かか", "後") ||
		s.at("前") && !s.at("前後") {
		return true
	}
	if s.at("くらいに", "ぐらいに", "くらいから", "ぐらいから", "くらいまで", "ぐらいまで") {
		return false
	}
	return day <= 14 && s.at("ほど", "程", "くらい", "ぐらい", "位") ||
		day <= 7 && s.at("だけ", "滞在", "泊", "延", "伸", "増", "減", "追加", "早", "遅", "ずら", "短", "長", "休み")
}

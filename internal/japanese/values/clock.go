package values

import (
	"strings"

	"github.com/okami-dialog/okami/semrep"
)

// halfDay is a word that places an hour in the day.
type halfDay int

const (
	unsaid halfDay = iota
	morning
	daytime
	afternoon
	night
	noon // 正午, a time by itself
)

var halfDays = newTable(map[string]halfDay{
	"午前 午前中 朝 早朝 明け方 AM am": morning,
	"昼 お昼 昼間 昼過ぎ":           daytime,
	"午後 夕方 夕 PM pm":         afternoon,
	"夜 晩 深夜 夜中 真夜中 夜間":      night,
	"正午":                    noon,
})

// place turns an hour of the half day into an hour of the whole. The small hours continue the night: 深夜1時 is 25.
func (h halfDay) place(hour int) int {
	switch {
	case h == daytime && hour <= 6, h == afternoon && hour < 12, h == night && hour >= 5 && hour <= 12:
		return hour + 12
	case h == night && hour < 5:
		return hour + 24
	}
	return hour
}

// clock reads: time [range mark time] [limits].
func (s *scanner) clock() (Match, bool) {
	start := s.pos
	c, half, ok := s.timeOfDay(s.halfDayBefore(start))
	if !ok {
		return Match{}, false
	}
	rule := "time of day"
	mark := s.pos
	c.Approximate = s.approximation()
	if until, ok := s.endTime(&c, half); ok {
		c.Until, rule = &until, "time range"
		if !s.at("の間違") {
			s.eat("の間", "のあいだ", "までの間")
		}
	} else {
		s.pos = mark
		if !strings.ContainsAny(s.text[start:mark], "時:正") { // the 7 of a 7〜8時 that was no range
			return Match{}, false
		}
	}
	if s.follows(s.pos, "時") && c.Until == nil && s.eat("台") {
		c.Until = &semrep.Clock{Hour: c.Hour, Minute: 59, HalfDayOpen: c.HalfDayOpen}
	}
	if !s.at("前後") && s.eat("前") {
		c.Bound, c.Approximate = semrep.Below, s.approximation()
	} else {
		bound, approximate := s.limits()
		c.Bound, c.Approximate = bound, approximate || c.Approximate
	}
	if c.Bound == "" && c.Until == nil && s.atUpTo() {
		c.Bound = semrep.AtMost
	}
	// 一時 alone is "for a while".
	if s.text[start:s.pos] == "一時" && !s.at("に", "から", "まで", "です", "で") {
		return Match{}, false
	}
	return Match{Rule: rule, Clock: &c}, true
}

// halfDayBefore finds the half day that an earlier word of the sentence gives: 今夜9時, 朝は7時.
func (s *scanner) halfDayBefore(start int) halfDay {
	for _, link := range []string{"", "の", "は", "、", "は、", " "} {
		if !s.follows(start, link) {
			continue
		}
		switch end := start - len(link); {
		case s.follows(end, "夜", "晩"):
			return night
		case s.follows(end, "朝"):
			return morning
		case s.follows(end, "夕方", "午後"):
			return afternoon
		}
	}
	return unsaid
}

// timeOfDay reads 午後3時半, 15:30 or 正午, and the 7 of 7〜8時.
func (s *scanner) timeOfDay(half halfDay) (c semrep.Clock, _ halfDay, ok bool) {
	if said, ok := halfDays.take(s); ok {
		if half = said; half == noon {
			return semrep.Clock{Hour: 12}, afternoon, true
		}
		s.link()
	}
	padded := s.at("0")
	if s.eat("零") {
		padded = true
	} else if c.Hour, ok = s.integer(); !ok {
		return c, half, false
	}
	switch {
	case s.at("時間", "時点", "時期", "時代"):
		return c, half, false
	case !s.at(" 時間") && s.eat("時", " 時"):
		if s.eat("半") {
			c.Minute = 30
		} else {
			c.Minute, _ = s.counted("分")
		}
	case s.eat(":"):
		start := s.pos
		if c.Minute, ok = s.integer(); !ok || s.pos-start != 2 {
			return c, half, false
		}
		if mark := s.pos; s.eat(":") && s.digitRun() != 2 {
			s.pos = mark
		}
		if s.eat("pm", "PM", " pm", " PM") {
			half = afternoon
		} else if s.eat("am", "AM", " am", " AM") {
			half = morning
		}
	case !s.atLaterHour(c.Hour):
		return c, half, false
	}
	if c.Hour > 29 || c.Minute > 59 {
		return c, half, false
	}
	c.HalfDayOpen = half == unsaid && !padded && c.Hour >= 1 && c.Hour < 12
	c.Hour = half.place(c.Hour)
	if c.Minute > 0 && c.Minute <= 20 && c.Hour > 0 && s.follows(s.pos, "分") && s.at("前") && !s.at("前後") {
		s.eat("前") // 10時5分前 is five to ten
		c.Hour, c.Minute = c.Hour-1, 60-c.Minute
	}
	return c, half, true
}

// atLaterHour reports whether the rest of 7〜8時 or 7、8時 lies ahead.
func (s *scanner) atLaterHour(hour int) bool {
	defer s.back(s.pos)
	marked := s.rangeMark()
	if !marked && !s.eat("、", ",") {
		return false
	}
	later, ok := s.counted("時", ":")
	return ok && !s.at("間") && later <= 29 && (marked && later > hour || later == hour+1)
}

// endTime reads the second half of a range, which never comes before the first.
func (s *scanner) endTime(from *semrep.Clock, half halfDay) (semrep.Clock, bool) {
	bare := !s.follows(s.pos, "時", "半", "分") && (s.atLaterHour(from.Hour) || s.atLaterHour(from.Hour%12))
	// と makes a range only before の間: 3時と4時の間.
	between := strings.Contains(s.rest(), "の間") && s.eat("と")
	if !between && !s.rangeMark() && !(bare && s.eat("、", ",")) {
		return semrep.Clock{}, false
	}
	s.eat("翌朝", "翌日", "翌")
	until, _, ok := s.timeOfDay(unsaid)
	if !ok || s.atChange() || between && !s.at("の間") {
		return until, false
	}
	for until.Hour*60+until.Minute < from.Hour*60+from.Minute {
		if until.HalfDayOpen && (half != unsaid || from.HalfDayOpen) {
			until.Hour += 12
		} else {
			until.Hour += 24
		}
	}
	from.HalfDayOpen = from.HalfDayOpen && until.HalfDayOpen && until.Hour < 12
	until.HalfDayOpen = from.HalfDayOpen
	return until, true
}

package values

import (
	"math"
	"strings"

	"github.com/okami-dialog/okami/semrep"
)

// upperEnd extends a figure to a range: 7〜8000円, 2、3泊, 1万から1万5千円, 二三日.
func (s *scanner) upperEnd(q *semrep.Quantity, low number) bool {
	start := s.pos
	open := q.Unit == "" || q.Unit == Yen && !s.follows(start, "円")
	marked := s.rangeMark()
	// A list mark makes a range only of neighbours: 2、3泊 and 2泊か3泊, but not 2、5泊.
	listed := !marked && (open && s.eat("、", ",", ".", "・") || s.eat("か") || open && low.kanji && kanjiDigit(s.peek()) > 0)
	if !marked && !listed {
		return false
	}
	high, _, ok := s.figure()
	if !ok {
		s.pos = start
		if q.Unit == Yen && s.eat("〜") {
			q.Bound = semrep.AtLeast
		}
		return false
	}
	if high.Unit == Other && !s.follows(s.pos, "代") || s.atChange() || q.Unit != "" && high.Unit != q.Unit && (q.Unit != Yen || high.Unit != "") {
		return s.back(start)
	}
	from, to := q.Amount, high.Amount
	switch {
	case q.Unit == "" && high.Unit == Metre && s.follows(s.pos, "km", "キロ"):
		from *= 1000
	case q.Unit == "" && from < 100 && (high.Unit == Yen || to >= 1000):
		from = shareMagnitude(from, to)
	case q.Unit == "" && listed && from*10+10 == to: // 2、30分
		from *= 10
	case open && from > 1e4 && to < 1e4: // 1万5、6千円
		to += math.Floor(from/1e4) * 1e4
	}
	if to <= from || listed && !areNeighbours(from, to) {
		return s.back(start)
	}
	q.Amount, q.UpTo = from, to
	if high.Unit != "" {
		q.Unit = high.Unit
	}
	return true
}

// shareMagnitude gives the lower end the zeros that only the upper end spells out.
func shareMagnitude(low, high float64) float64 {
	for scale := 1e4; scale >= 100; scale /= 10 {
		if low*scale < high {
			return math.Round(low * scale)
		}
	}
	return low
}

// areNeighbours reports whether two figures differ by one in their last place that is not zero.
func areNeighbours(low, high float64) bool {
	for step := 1.0; step <= 1e4; step *= 10 {
		if high-low == step && math.Mod(low, step) == 0 {
			return true
		}
	}
	return false
}

// upperLimit joins the second half of 1万円以上2万円以下 to the first.
func (s *scanner) upperLimit(q *semrep.Quantity) {
	start := s.pos
	s.eat("、", " ", "〜")
	high, _, ok := s.figure()
	if ok && high.Unit == q.Unit && high.Amount > q.Amount && (s.eat("以下", "以内", "未満") || s.atUpTo()) {
		q.UpTo, q.Bound = high.Amount, ""
		return
	}
	s.pos = start
}

// digitString reads a phone number, a postcode or another run of digits that is no amount.
func (s *scanner) digitString() (Match, bool) {
	start := s.pos
	signed := s.eat("+", "〒")
	leadingZero := s.at("0")
	length := s.digitRun()
	if length == 0 {
		return Match{}, false
	}
	groups, first := 1, length
	for {
		mark := s.pos
		if !s.eat("-", "ー", "−", "‐") && !((leadingZero || signed) && s.eat(") ", " - ", " ", "(", ")", "の", "・", ".") && !s.atCountedDigits()) || !isDigit(s.peek()) {
			s.pos = mark
			break
		}
		length += s.digitRun()
		groups++
	}
	counted := counters.begins(s.rest()) && !s.at("番", "号") || s.at("号室") || multiplier(s.peek()) > 0
	postcode := groups == 2 && first == 3 && length == 7 && !s.follows(s.pos, "000")
	address := groups == 2 && first <= 4 && !counted && !s.follows(s.pos, "00") && s.follows(start, "目", "町", "丁", "字")
	if groups == 2 && length <= 4 && strings.Contains(s.text[start:s.pos], ".") { // 0.25, 01.23
		return Match{}, false
	}
	isCode := address || groups >= 3 || length > maxDigits ||
		!counted && (leadingZero && length >= 3 || postcode || (groups == 1 || signed) && length >= 7 && !s.follows(s.pos, "00000"))
	if !isCode {
		return Match{}, false
	}
	return Match{Rule: "digit string", Quantity: &semrep.Quantity{Unit: Digits}}, true
}

// atCountedDigits reports whether the digits here are a figure of their own, and so no group of a phone number.
func (s *scanner) atCountedDigits() bool {
	defer s.back(s.pos)
	return s.digitRun() <= 2 && (counters.begins(s.rest()) || s.at("時", "月", "/", ":"))
}

package values

import (
	"math"
	"strconv"
	"strings"
)

// number is a figure as it was written.
type number struct {
	value     float64
	kanji     bool // it opens with a kanji numeral
	magnitude bool // it holds 千, 万 or 億, which with no counter means yen
}

// maxDigits keeps every figure exact in a float64. Longer runs are digit strings.
const maxDigits = 12

var kanjiDigits = []rune("〇一二三四五六七八九")

func kanjiDigit(r rune) int {
	for value, digit := range kanjiDigits {
		if r == digit {
			return value
		}
	}
	return -1
}

func multiplier(r rune) float64 {
	switch r {
	case '十':
		return 10
	case '百':
		return 100
	case '千':
		return 1e3
	case '万':
		return 1e4
	case '億':
		return 1e8
	}
	return 0
}

func isNumeral(r rune) bool { return isDigit(r) || kanjiDigit(r) >= 0 || multiplier(r) > 0 }

// number reads Arabic, kanji and mixed figures: 15,000, 1.5万, 1万5千, 二十五.
func (s *scanner) number() (n number, ok bool) {
	start := s.pos
	n.kanji = !isDigit(s.peek())
	// Multipliers fall within a group of four places, and so do the groups' own 万 and 億.
	group, small, large := 0.0, 1e4, math.Inf(1)
	for {
		mark := s.pos
		digits, written := s.digits()
		m := multiplier(s.peek())
		switch {
		case m > 0 && m < small:
			if !written {
				digits = 1
			}
			group, small = group+digits*m, m
		case m >= 1e4 && m < large && (written || group > 0):
			n.value += (group + digits) * m
			group, small, large = 0, 1e4, m
		default:
			if written && mark > start {
				digits = s.tail(mark, digits, small, large)
			}
			n.value = math.Round((n.value+group+digits)*1e4) / 1e4
			return n, s.pos > start
		}
		n.magnitude = n.magnitude || m >= 1e3
		s.advance()
		s.spaceInFigure(m)
	}
}

// spaceInFigure passes the space of 3万 5千円 and 3万 5000円, but not that of 3万 2名.
func (s *scanner) spaceInFigure(after float64) {
	start := s.pos
	if after < 1e3 || !s.eat(" ") {
		return
	}
	lower, _ := s.digits()
	m := multiplier(s.peek())
	goesOn := m >= 100 && m < after && lower > 0 || lower >= 100 && lower < after && s.at("円")
	if s.pos = start; goesOn {
		s.eat(" ")
	}
}

// tail values the digits after the last multiplier, and gives them back if they open another figure.
func (s *scanner) tail(mark int, digits, small, large float64) float64 {
	c := counters.longest(s.rest())
	switch {
	case digits >= min(small, large), multiplier(s.peek()) > 0,
		digits < 10 && small >= 1e3 && c != nil && c.value.unit != Yen && c.value.unit != Year: // 1万2名で
		s.pos = mark
		return 0
	case digits < 10 && small == 1e4 && large == 1e4:
		return digits * 1000 // 1万5 is short for 1万5千
	}
	return digits
}

// digits reads a figure written place by place.
func (s *scanner) digits() (value float64, ok bool) {
	start := s.pos
	if !isDigit(s.peek()) {
		return s.kanjiPlaces()
	}
	lead := s.digitRun()
	if lead <= 3 {
		for mark := s.pos; mark-start <= maxDigits && s.eat(",", "、", "."); mark = s.pos {
			// 7,8000円 is a range and 1.5万 a decimal; 15.000円 and 15、000円 are slips for a comma.
			if s.digitRun() != 3 || s.text[mark] != ',' && (lead == 3 || !s.follows(s.pos, "000", "500")) {
				s.pos = mark
				break
			}
		}
	}
	plain := s.text[start:s.pos]
	if strings.ContainsAny(plain, ",、.") {
		plain = groupMarks.Replace(plain)
	} else if mark := s.pos; s.eat(".") {
		// In 2.3泊 and 7.8000円 the dot lists two figures.
		if s.digitRun() == 0 || s.follows(s.pos, "000") || s.at("泊", "人", "名", "部屋", "室", "日") {
			s.pos = mark
		}
		plain = s.text[start:s.pos]
	}
	if len(plain) > maxDigits {
		return 0, s.back(start)
	}
	value, err := strconv.ParseFloat(plain, 64)
	return value, err == nil
}

var groupMarks = strings.NewReplacer(",", "", "、", "", ".", "")

// kanjiPlaces reads 五 or 二〇二七. Of two neighbours such as 二三 it reads the first, for they make a range.
func (s *scanner) kanjiPlaces() (value float64, ok bool) {
	start, count := s.pos, 0
	for ; kanjiDigit(s.peek()) >= 0 && count < maxDigits; count++ {
		value = value*10 + float64(kanjiDigit(s.peek()))
		s.advance()
	}
	if first := int(value) / 10; count == 2 && int(value)%10 == first+1 && first > 0 {
		s.pos = start
		s.advance()
		return float64(first), true
	}
	return value, count > 0
}

// digitRun passes ASCII digits and counts them.
func (s *scanner) digitRun() int {
	start := s.pos
	for s.pos < len(s.text) && isDigit(rune(s.text[s.pos])) {
		s.pos++
	}
	return s.pos - start
}

// integer reads a whole number below 10000 with no separators, as dates and times have them.
func (s *scanner) integer() (int, bool) {
	start := s.pos
	if length := s.digitRun(); length > 4 {
		return 0, s.back(start)
	} else if length > 0 {
		value, err := strconv.Atoi(s.text[start:s.pos])
		return value, err == nil
	}
	if !isNumeral(s.peek()) {
		return 0, false
	}
	n, ok := s.number()
	if !ok || n.value >= 1e4 {
		return 0, s.back(start)
	}
	return int(n.value), true
}

// counted reads a whole number and one of the words after it.
func (s *scanner) counted(words ...string) (int, bool) {
	start := s.pos
	n, ok := s.integer()
	if ok {
		s.eat(" ")
	}
	if !ok || !s.eat(words...) {
		return 0, s.back(start)
	}
	return n, true
}

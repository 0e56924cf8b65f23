// Package values finds numbers, money, dates and times in a Japanese sentence.
//
// It reads characters, since a tokenizer cuts 1万5千円 or 来週末 in no dependable way.
// Tokens serve only to keep a match out of an ordinary word such as 四日市.
package values

import (
	"slices"
	"time"

	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/semrep"
)

// Match is one value. Exactly one of Quantity, Date and Clock is set.
type Match struct {
	Start, End int    // bytes of the sentence
	Rule       string // the rule that read it, for the dump
	Quantity   *semrep.Quantity
	Date       *semrep.Date
	Clock      *semrep.Clock
	// Asked marks a question word such as 何泊 or いつ. Its value holds no figure.
	Asked bool
}

// String gives the value in compact English.
func (m Match) String() string {
	switch {
	case m.Asked && m.Quantity != nil:
		return "how many " + string(m.Quantity.Unit)
	case m.Asked && m.Date != nil:
		return "what date"
	case m.Asked:
		return "what time"
	case m.Quantity != nil:
		return m.Quantity.String()
	case m.Date != nil:
		return m.Date.String()
	case m.Clock != nil:
		return m.Clock.String()
	}
	return ""
}

// Scan returns the values of a sentence that morph.Normalize has normalised, in order and without overlap.
// Relative dates count from the calendar day of today, in its own time zone.
func Scan(sentence string, tokens []morph.Token, today time.Time) []Match {
	s := scanner{text: sentence, tokens: tokens, today: civil(today.Year(), int(today.Month()), today.Day())}
	for s.pos < len(s.text) {
		start := s.pos
		if openers.begins(s.rest()) {
			if _, idiom := idioms.take(&s); idiom || s.mayStart() && s.value() {
				continue
			}
		}
		s.pos = start
		s.skip()
	}
	s.attachLooseRate()
	return s.found
}

// openers holds every word that a value can begin with, so that most characters cost one bit test.
var openers = wordSet(slices.Concat(
	split("0 1 2 3 4 5 6 7 8 9 〇 一 二 三 四 五 六 七 八 九 十 百 千 ¥ + 〒 〜 何 なん 第 最終 半日 半年 星 生後"),
	split("お一 お二 お三 お1 お2 お3 おひと おふた 連休 平日 ついたち"),
	nativeStems.words(), nativeCounts.words(), leadIns.words(), schools.words(), questionWords.words(),
	relativeDays.words(), relativeWeeks.words(), relativeMonths.words(), relativeYears.words(), eras.words(),
	upcoming.words(), weekdayNames.words(), weekends.words(), weekdayRuns.words(), loneParts.words(),
	namedTimes.words(), halfDays.words(),
))

// value tries each kind of value at the current place and records the first that fits.
func (s *scanner) value() bool {
	start := s.pos
	return s.record(start, (*scanner).question) || s.record(start, (*scanner).clock) ||
		s.record(start, (*scanner).date) || s.record(start, (*scanner).digitString) ||
		s.record(start, (*scanner).rate) || s.looseRate() || s.record(start, (*scanner).quantity)
}

func (s *scanner) record(start int, rule func(*scanner) (Match, bool)) bool {
	m, ok := rule(s)
	if !ok || !s.standsAlone(start) {
		return s.back(start)
	}
	m.Start, m.End = start, s.pos
	s.found = append(s.found, m)
	return true
}

// skip passes one character, or a whole code such as B12 or 3LDK so that no value starts inside it.
func (s *scanner) skip() {
	if !isAlphanumeric(s.peek()) {
		s.advance()
		return
	}
	if isLatin(s.peek()) {
		// A word of three letters or more before a count is no code, nor is a times sign: twin2部屋, x2泊.
		start := s.pos
		for isLatin(s.peek()) {
			s.pos++
		}
		if word := s.pos; (word-start >= 3 || s.text[start:word] == "x") && s.digitRun() > 0 && counters.begins(s.rest()) {
			s.pos = word
			return
		}
	}
	for isAlphanumeric(s.peek()) || (s.at(".", ",", ":") && isDigit(s.peekAt(s.pos+1))) {
		s.pos++
	}
}

// previous returns the last match and the text between it and the place from.
func (s *scanner) previous(from int) (m Match, gap string) {
	if len(s.found) == 0 {
		return Match{}, s.text[:from]
	}
	m = s.found[len(s.found)-1]
	return m, s.text[m.End:from]
}

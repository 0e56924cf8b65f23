package values

import (
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/semrep"
)

// scanner is a place in a sentence. A method that reads a piece and fails leaves the place where it was,
// except for those that return a Match, which record rewinds.
type scanner struct {
	text   string
	pos    int
	tokens []morph.Token
	today  time.Time
	found  []Match

	loosePer  []semrep.Unit // of a 1人あたり that stands apart from its amount
	looseAt   int           // how many matches came before it
	looseSpan [2]int
}

func (s *scanner) rest() string { return s.text[s.pos:] }

func (s *scanner) peek() rune { return s.peekAt(s.pos) }

// peekAt returns the character at a place, or zero past the end.
func (s *scanner) peekAt(pos int) rune {
	if pos >= len(s.text) {
		return 0
	}
	r, _ := utf8.DecodeRuneInString(s.text[pos:])
	return r
}

func (s *scanner) advance() {
	_, size := utf8.DecodeRuneInString(s.rest())
	s.pos += size
}

// back rewinds and reports failure.
func (s *scanner) back(pos int) bool {
	s.pos = pos
	return false
}

// eat passes the first of the words that stands here.
func (s *scanner) eat(words ...string) bool {
	for _, w := range words {
		if strings.HasPrefix(s.text[s.pos:], w) {
			s.pos += len(w)
			return true
		}
	}
	return false
}

// at reports whether one of the words stands here.
func (s *scanner) at(words ...string) bool {
	start := s.pos
	found := s.eat(words...)
	s.pos = start
	return found
}

// follows reports whether one of the words ends at pos.
func (s *scanner) follows(pos int, words ...string) bool {
	for _, w := range words {
		if strings.HasSuffix(s.text[:pos], w) {
			return true
		}
	}
	return false
}

// link passes what may join two parts of one date or time: 来年の、1月.
func (s *scanner) link() {
	if s.eat("の") {
		s.eat("、")
	}
	s.eat(" ")
}

// rangeMark passes the mark between the ends of a range.
func (s *scanner) rangeMark() bool {
	start := s.pos
	s.eat(" ")
	if s.eat("から") {
		s.eat("、")
	} else if !s.eat("〜", "~", "-", "ー", "−", "–", "‐") {
		return s.back(start)
	}
	s.eat(" ")
	return true
}

// arrow passes one between two days. Between amounts or times it shows a change, not a range: 2名→3名.
func (s *scanner) arrow() bool {
	start := s.pos
	s.eat(" ")
	if !s.eat("→", "⇒", "➡", "⇨", "->", "=>") || strings.Contains(s.text[:start], "変更") || strings.Contains(s.rest(), "変更") {
		return s.back(start)
	}
	s.eat(" ")
	return true
}

// atChange reports whether the words ahead make AからB an old and a new value: 2名から3名に変更.
func (s *scanner) atChange() bool {
	start := s.pos
	defer s.back(start)
	s.eat("様")
	if !s.eat("に", "へ") {
		return false
	}
	s.eat("、", "の", "と")
	s.eat("人数を", "日程を", "予定を", "予約を", "時間を")
	return s.pos == len(s.text) ||
		s.at("変", "かえ", "増", "ふえ", "ふや", "減", "延", "伸", "ずら", "ずれ", "早め", "遅ら", "上げ", "下げ", "訂正", "修正", "なり", "なっ", "。")
}

// approximation passes a word for "about".
func (s *scanner) approximation() bool {
	return s.eat("くらい", "ぐらい", "位", "頃", "ごろ", "ころ", "程度", "前後", "ほど", "程", "あたり", "辺り", "近辺", "付近")
}

var bounds = newTable(map[string]semrep.Bound{
	"以内 以下 圏内 以前":        semrep.AtMost,
	"未満 より前 より下":         semrep.Below,
	"以上 以降 以後":           semrep.AtLeast,
	"超 超え 過ぎ すぎ より後 より上": semrep.Above,
})

// limits passes the bounds and approximations after a figure, in either order: 1万円以内くらい.
func (s *scanner) limits() (bound semrep.Bound, approximate bool) {
	approximate = s.approximation()
	start := s.pos
	s.eat(" ")
	bound, ok := bounds.take(s)
	if !ok || bound == semrep.Above && (s.insideToken(s.pos) || s.at("る", "て", "た", "な", "ま") && !s.at("なら", "まで")) {
		s.pos = start // no bound, or the verb of 1万円超えない
		return "", approximate
	}
	return bound, s.approximation() || approximate
}

// atUpTo reports whether まで follows. It is the phrase's particle, so it stays outside the match.
func (s *scanner) atUpTo() bool { return s.at("まで", "迄") }

func isDigit(r rune) bool        { return '0' <= r && r <= '9' }
func isLatin(r rune) bool        { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }
func isAlphanumeric(r rune) bool { return isDigit(r) || isLatin(r) }
func isHiragana(r rune) bool     { return 'ぁ' <= r && r <= 'ゖ' }
func isKatakana(r rune) bool     { return 'ァ' <= r && r <= 'ヺ' }
func isKanji(r rune) bool        { return unicode.Is(unicode.Han, r) }

func lastRune(text string) rune {
	r, _ := utf8.DecodeLastRuneInString(text)
	return r
}

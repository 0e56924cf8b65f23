package values

import (
	"sort"
	"strings"

	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// idioms open with a value's words but mean none, however the tokenizer cuts them.
var idioms = wordSet(split(`一人旅 ひとり旅 一人一人 一人ひとり ひとりひとり 一人暮らし ひとり暮らし 一人前 一人っ子 一人占め ひとり占め
	一つ一つ ひとつひとつ 一日中 1日中 一晩中 一年中 1年中 一軒家 1軒家 一戸建 一昔 一時的 一時期 一時預 一時保 一歩 一杯 一枚岩 一か八か
	一石二鳥 七五三 三日月 三日坊主 二度と 十二分に 五月雨 九十九里 九十九島 四万十 四万温泉 八百屋 千畳敷 三千院 三十三間堂 五十肩
	今日この頃 春夏秋冬 明日香 今日子 きょうだい 百万石 千歳 万歳 二月堂 三月堂 五月人形 二人乗り 2人乗り 一人乗り 1人乗り 三日月湖 二人三脚 一人歩き 一人娘 一人息子 一人鍋`))

// tokenAt returns the token that holds the byte at pos, or nil.
func (s *scanner) tokenAt(pos int) *morph.Token {
	i := sort.Search(len(s.tokens), func(i int) bool { return s.tokens[i].End > pos })
	if i == len(s.tokens) || s.tokens[i].Start > pos {
		return nil
	}
	return &s.tokens[i]
}

// insideToken reports whether pos cuts a token in two.
func (s *scanner) insideToken(pos int) bool {
	t := s.tokenAt(pos)
	return t != nil && t.Start < pos
}

// mayStart reports whether a value can begin here. Digits always can; other characters must begin a word.
func (s *scanner) mayStart() bool {
	r := s.peek()
	if s.follows(s.pos, "第", "数") && isNumeral(r) && !s.follows(s.pos, "人数", "泊数", "日数", "屋数", "室数", "台数", "次第") {
		return false // 第2ターミナル, 数千円
	}
	if isDigit(r) || r == '¥' || !s.insideToken(s.pos) {
		return true
	}
	_, gap := s.previous(s.pos)
	return gap == ""
}

// standsAlone reports whether the text from start to here is a value rather than a piece of a name or a word.
func (s *scanner) standsAlone(start int) bool {
	text := s.text[start:s.pos]
	if isAlphanumeric(rune(text[len(text)-1])) && isLatin(s.peek()) {
		return false // 3LDK, 4K
	}
	if strings.ContainsAny(text, "0123456789") {
		return true
	}
	first, last := s.tokenAt(start), s.tokenAt(s.pos-1)
	if first == nil || last == nil {
		return true
	}
	if strings.HasSuffix(text, "日") && isNumeral(s.peekAt(start)) && s.at("市", "町") && !s.at("市内", "市街", "町家") { // 八日市
		return false
	}
	if first == last && first.POS[1] == "固有名詞" && isNumeral(s.peekAt(start)) { // 千歳
		return false
	}
	if last.End == s.pos {
		return true
	}
	// The tokenizer reads 二泊まで as 二, 泊ま, で: kana after a counter is no sign of a longer word.
	return first != last && isNumeral(s.peekAt(start)) && isHiragana(s.peek())
}

// counterSuffix passes a token that the dictionary knows as a counter.
func (s *scanner) counterSuffix() bool {
	t := s.tokenAt(s.pos)
	if t == nil || t.Start != s.pos || t.End > len(s.text) || t.POS[2] != "助数詞" {
		return false
	}
	s.pos = t.End
	return true
}

// isNumberToken reports whether the dictionary takes the text at pos for a numeral, not a name.
func (s *scanner) isNumberToken(pos int) bool {
	t := s.tokenAt(pos)
	return t == nil || t.POS[1] == "数"
}

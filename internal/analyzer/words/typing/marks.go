package typing

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/japanese/morph"
)

const (
	// features make eyes and mouths, and arms stand outside a face's brackets.
	features = "^_;*><´`∀ω▽∇□◡‿≧≦Дд゚°˘•◕ᴗ꒳∩＾¯̄́̀☆♡๑"
	arms     = `\/ノヽ٩۶وゞφっσ♪;*<>_`
	// faceLetters are the letters that serve as features in a face of few others: (T_T), (o^o), (ノД`).
	faceLetters = "TtoOvVmxXqpuUwzノシつっロ人艸皿益ェエー灬"
)

var (
	bracketed = regexp.MustCompile(`^\([^()\n]{1,16}\)+`)
	// bareFace also holds the words that only show a mood.
	bareFace = regexp.MustCompile(`^(\^[_\-o.]?\^;*|>[_.]?<;?|[T;]_[T;]|:-?[)D]|orz|\((笑|泣|汗|涙|苦笑|爆|喜|照|謝|願)\)?|[wW]+|笑+|汗|泣)`)
)

// faces makes a stop of each kaomoji, since it closes a sentence and its letters mean nothing: なしでm(_ _)m.
func (Tidier) faces(text string) []morph.Edit {
	return scan(text, func(at int, r rune) (morph.Edit, bool) {
		e := morph.Edit{Start: at, End: at + faceLength(text[:at], text[at:], r)}
		if rest := text[e.End:]; e.End > at && isWordy(last(text[:at])) && !strings.ContainsRune("。、!?がをにのはで", first(rest)) {
			e.With = "。"
		}
		return e, e.End > at
	})
}

// faceLength returns the bytes of the face that opens a text, or 0.
func faceLength(before, text string, r rune) int {
	if r != '(' && !strings.ContainsRune(arms+"mΣ^T:owW笑汗泣", r) {
		return 0
	}
	arm := ""
	if r != '(' && (!isJapanese(r) || !isJapanese(last(before)) || isHiragana(last(before))) && (!isASCII(r) || !isASCII(last(before))) {
		arm = string(r)
	}
	if head := bracketed.FindString(text[len(arm):]); isFace(head) {
		rest := text[len(arm)+len(head):]
		if after := strings.TrimLeft(rest, arms+"mbvo"); !isASCII(first(after)) || isDigit(first(after)) {
			rest = after
		}
		return len(text) - len(rest)
	}
	face := bareFace.FindString(text)
	// A letter is a laugh only after a sentence's last kana, and a bracket is closed or ends the text.
	if isWordy(r) && (!isHiragana(last(before)) && !strings.ContainsRune("。!?〜ー ", last(before)) || isASCII(last(strings.TrimSuffix(before, " ")))) ||
		isWordy(last(face)) && (isWordy(first(text[len(face):])) || strings.ContainsRune(".-@_", first(text[len(face):]))) {
		return 0
	}
	return len(face)
}

// isFace reports whether brackets hold features and no word or figure.
func isFace(head string) bool {
	inside := strings.Trim(head, "()")
	worded := strings.ContainsFunc(inside, func(r rune) bool {
		return (isASCII(r) && r != '0' || isJapanese(r)) && !strings.ContainsRune(faceLetters, r)
	})
	return !worded && (strings.ContainsAny(inside, features) || utf8.RuneCountInString(inside) >= 3 && strings.ContainsAny(inside, "・.-'T"))
}

const (
	crosses = "×✕✖✗✘☓❌❎🙅🚫🆖"
	circles = "○◯〇◎⭕✅✔✓☑🙆🆗"
	// nods say yes when they are the whole turn, but after a word only decorate it.
	nods = circles + "👍👌"
	// emojiTrail is what may follow an emoji as part of it: a skin tone or a sex.
	emojiTrail = "🏻🏼🏽🏾🏿♀♂"
)

// pictures are the emoji that stand for a word.
var pictures = map[rune]string{'🚭': "禁煙", '🚬': "喫煙", '♨': "温泉", '🅿': "駐車場", '🏨': "ホテル", '🦐': "エビ", '🦀': "カニ", '🥚': "卵", '🐶': "犬", '🐕': "犬", '🚗': "車"}

// marks spells out the signs that carry meaning: 朝食○ 夕食×, a lone 👍, ♨に入りたい.
func (Tidier) marks(text string) []morph.Edit {
	return scan(text, func(at int, r rune) (morph.Edit, bool) {
		if r != '×' && (r < 0x2500 || r > 0x3007 && r < 0x1F000) {
			return morph.Edit{}, false
		}
		rest := strings.TrimLeft(text[at+utf8.RuneLen(r):], emojiTrail)
		before, after := near(text[:at], rest)
		e := morph.Edit{Start: at, End: len(text) - len(rest)}
		crossed, alone := strings.ContainsRune(crosses, r), at == 0 && strings.Trim(after, "。! "+string(r)) == ""
		if last(before) == '(' && first(rest) == ')' && isJapanese(last(strings.TrimSuffix(before, "("))) { // 朝食(×)
			e.Start, e.End, before, after = at-1, e.End+1, before[:len(before)-1], after[1:]
		}
		switch {
		case alone && crossed:
			e.With = "いいえ"
		case alone && strings.ContainsRune(nods, r):
			e.With = "はい"
		case crossed && last(before) == '\n' && isJapanese(first(strings.TrimLeft(after, " "))) && !strings.ContainsAny(after, crosses):
			item := strings.TrimLeft(rest, " ")
			if end := strings.IndexFunc(item+" ", func(r rune) bool { return !isWordy(r) }); end <= reach*len("あ") {
				e.End, e.With = len(text)-len(item)+end, item[:end]+"なし"
			}
		case crossed && isVerdict(before, after):
			e.With = "なし" + pause(after)
		case strings.ContainsRune(circles, r) && isVerdict(before, after):
			e.With = "あり" + pause(after)
		case pictures[r] != "" && standsForWord(before, after, r):
			e.With = pictures[r]
		}
		return e, e.With != ""
	})
}

// pause parts a verdict from an item that follows it closely.
func pause(after string) string {
	if isWordy(first(after)) && !isHiragana(first(after)) {
		return "、"
	}
	return ""
}

// isVerdict reports whether a mark judges the noun before it. It does not in ツイン×2, 温泉×グルメ, 〇〇様 or 二〇二七.
func isVerdict(before, after string) bool {
	noun := strings.TrimSuffix(strings.TrimRight(before, " :=→】.・"), "は")
	if end := last(noun); !isWordy(end) || isDigit(end) || strings.ContainsRune("〇一二三四五六七八九十すんたいでねよ", end) {
		return false
	}
	switch next := first(strings.TrimLeft(after, " ")); {
	case strings.ContainsRune(crosses+circles+"一二三四五六七八九", next):
		return false
	case isDigit(next):
		return first(after) == ' ' && last(before) != ' '
	case !isWordy(first(after)), prefixIn(after, []string{"で", "に", "だ"}) != "":
		return true
	}
	return strings.ContainsAny(before+after, circles) || strings.ContainsAny(before+after, crosses)
}

// standsForWord tells an emoji that takes a noun's place from one that decorates the noun before it.
func standsForWord(before, after string, r rune) bool {
	if strings.Contains(before+after, pictures[r]) || isWordy(last(before)) && !isHiragana(last(before)) {
		return false
	}
	return r == '🚭' || strings.ContainsRune("がをにのはもでと"+crosses, first(after)) && !strings.ContainsRune("すたい", last(before)) ||
		prefixIn(after, []string{"付", "あり", "なし", "希望", "アレルギー", "NG"}) != ""
}

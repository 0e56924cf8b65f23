package morph

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// bracketReach is how many characters a pair of brackets may hold and still shield a stop.
const bracketReach = 40

// Sentences returns the byte ranges of the sentences of normalised text, without the white space
// around them. A sentence ends at a line end, or at a run of stops and emoji outside short brackets.
func Sentences(normal string) [][2]int {
	var sentences [][2]int
	start := 0
	cut := func(end int) {
		text := strings.TrimLeftFunc(normal[start:end], unicode.IsSpace)
		from := end - len(text)
		if text = strings.TrimRightFunc(text, unicode.IsSpace); text != "" {
			sentences = append(sentences, [2]int{from, from + len(text)})
		}
		start = end
	}
	worded := false
	for at := 0; at < len(normal); {
		r, size := utf8.DecodeRuneInString(normal[at:])
		next := at + size
		switch {
		case r == '\n':
			cut(next)
			worded = false
		case closerOf(r) != 0:
			if length := bracketed(normal[next:], r); length > 0 {
				next += length
				worded = true
			}
		case worded && (isStop(r) || r == '.' || isEmoji(r)):
			next = len(normal) - len(strings.TrimLeftFunc(normal[at:], isTrailer))
			if endsSentence(normal[start:at], normal[at:next], normal[next:]) {
				cut(next)
				worded = false
			}
		case !worded:
			worded = unicode.IsLetter(r) || unicode.IsNumber(r)
		}
		at = next
	}
	cut(len(normal))
	return sentences
}

// endsSentence judges a run of stops, dots or emoji by the characters on either side.
func endsSentence(before, run, after string) bool {
	last, _ := utf8.DecodeLastRuneInString(before)
	first, _ := utf8.DecodeRuneInString(after)
	if strings.ContainsFunc(run, isStop) {
		// A quoted question runs on (空いてますか?と聞いた), and so does a URL's query.
		quoted := !strings.Contains(run, "。") && hasAnyPrefix(after, "と聞", "と思", "と言", "という", "って", "、")
		return !quoted && !(run == "?" && isASCIIWord(last) && isASCIIWord(first))
	}
	if run[0] == '.' && !strings.ContainsFunc(run, isEmoji) {
		// A lone dot is a stop only after Japanese: not in 1.5万, a.m. or an ellipsis.
		return run == "." && last >= 0x3041 && unicode.IsLetter(last)
	}
	// An emoji inside a clause decorates a word: 温泉♨に入りたい, 温泉♨付き, 海の🏨.
	if !unicode.Is(unicode.Hiragana, last) {
		return after == "" || unicode.IsSpace(first) || hasAnyPrefix(before[len(before)-min(len(before), len("〜")):], "〜", "ー")
	}
	return !strings.ContainsRune("のにをはともでてやへらり", last) && !strings.ContainsRune("がをにの、", first)
}

func hasAnyPrefix(s string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if strings.HasPrefix(s, prefix) {
			return true
		}
	}
	return false
}

// bracketed returns the length up to and including the bracket that closes opener, or 0 if none is near.
func bracketed(text string, opener rune) int {
	closer, depth, seen := closerOf(opener), 1, 0
	for at, r := range text {
		if seen++; seen > bracketReach || r == '\n' {
			break
		}
		if r == opener {
			depth++
		} else if r == closer {
			if depth--; depth == 0 {
				return at + utf8.RuneLen(r)
			}
		}
	}
	return 0
}

func closerOf(r rune) rune {
	switch r {
	case '(':
		return ')'
	case '[':
		return ']'
	case '「', '『', '【', '〈', '《', '〔', '“':
		return r + 1
	}
	return 0
}

func isStop(r rune) bool { return r == '。' || r == '!' || r == '?' }

func isTrailer(r rune) bool {
	return isStop(r) || isEmoji(r) || r == '.' || r == ')' || r == '」' || r == '』'
}

// isEmoji leaves out ★ and ☆, which also count a hotel's stars.
func isEmoji(r rune) bool {
	return 0x1F000 <= r && r <= 0x1FAFF || 0x2600 <= r && r <= 0x27BF && r != '★' && r != '☆'
}

func isASCIIWord(r rune) bool {
	return r < utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r))
}

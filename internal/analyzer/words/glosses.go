package words

import (
	"slices"
	"strings"
	"unicode"
)

// glossWords speak of how a name is written or read.
var glossWords = strings.Fields("書き 書く 書い かき 読み 読む 読ん よみ 字 ふりがな フリガナ ひらがな カタカナ はしご ハシゴ ほうの 方の 難しい 簡単な 普通の へん 偏 かんむり 冠 濁")

// isReading reports whether what was taken for a name is only its reading: kana that were asked for or labelled as such.
func (r *Reader) isReading(start, end int) bool {
	from, _ := r.wordsIn(start, end)
	labelled := from > 0 && r.Words[from-1].Senses[0] == r.Kinds.Pronunciation
	return isKana(r.Text[start:end]) && (labelled || slices.Contains(r.Asked, r.Kinds.Pronunciation))
}

// glossAfter returns the gloss that follows a name in its sentence, which is empty if there is none:
// 山田(やまだ), 五十嵐、いがらしです, 小鳥遊と書いてたかなし, 高橋、はしごの高です.
func (r *Reader) glossAfter(name string, end int) nameSpan {
	rest := r.Text[end:]
	if inside, _, closed := strings.Cut(strings.TrimPrefix(rest, " "), ")"); closed && strings.HasPrefix(inside, "(") && (isKana(inside[1:]) || describes(inside, name)) {
		return nameSpan{end, end + strings.Index(rest, ")") + 1, true}
	}
	aside := strings.TrimLeft(strings.TrimPrefix(rest, "です"), "、, ")
	start := len(r.Text) - len(aside)
	if digit := strings.IndexAny(aside, "0123456789"); digit >= 0 {
		aside = aside[:digit]
	}
	aside = strings.TrimRight(aside, "。、!, ")
	if HasAnyPrefix(rest, "と書いて", "とかいて") || start > end && r.glosses(start, start+len(aside), name) {
		return nameSpan{start, start + len(aside), true}
	}
	return nameSpan{}
}

// glossesEarlierName takes the whole sentence as a gloss if it is one on a name that the turn has given.
func (r *Reader) glossesEarlierName() bool {
	text := strings.TrimRight(r.Text, "。!")
	if !r.namedEarlier() || strings.ContainsAny(text, "0123456789?") || !r.glosses(0, len(text), r.given.text) {
		return false
	}
	r.names = append(r.names, nameSpan{0, len(text), true})
	// A name that was given in kana is then written out: さいとうです。漢字は齋藤です.
	if _, written, ok := strings.Cut(strings.TrimSuffix(text, "です"), "は"); ok && isKana(r.given.text) && hasKanji(written) && r.listing(written) != unlisted {
		start := strings.LastIndex(text, written)
		r.names = append(r.names, nameSpan{start, start + len(written), false})
		r.names[0].end = start
	}
	return true
}

// glosses reports whether some bytes give the reading of a name or describe its kanji.
func (r *Reader) glosses(start, end int, name string) bool {
	text := r.Text[start:end]
	reading := strings.TrimSuffix(text, "です")
	from, to := r.wordsIn(start, end)
	// 領収書に名前を書いてください asks for something.
	if slices.ContainsFunc(r.Words[from:to], r.wishes) || text == "" {
		return false
	}
	return describes(text, name) || hasKanji(name) && isKana(reading) && r.isName(start, start+len(reading), asked)
}

// describes reports whether a text tells how a name is written: 木がふたつの林, 宮崎県の宮に…, 小鳥が遊ぶと書きます.
func describes(text, name string) bool {
	shares := strings.ContainsFunc(text, func(c rune) bool { return unicode.Is(unicode.Han, c) && strings.ContainsRune(name, c) })
	if slices.ContainsFunc(glossWords, func(word string) bool { return strings.Contains(text, word) }) {
		return shares || HasAnyPrefix(text, "漢字", "字は", "読み", "よみ", "ふりがな", "フリガナ") || strings.Contains(text, "と書") || strings.Contains(text, "と読") || isKana(name) && strings.Contains(text, "字")
	}
	// One kanji is picked out of a word that holds it.
	characters := []rune(text)
	for i, c := range characters {
		if i > 1 && characters[i-1] == 'の' && unicode.Is(unicode.Han, c) && (i+1 == len(characters) || !unicode.Is(unicode.Han, characters[i+1])) &&
			(strings.ContainsRune(name, c) || slices.Contains(characters[:i], c)) {
			return true
		}
	}
	return false
}

func isKana(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(c rune) bool { return (c < 'ぁ' || c > 'ー') && c != ' ' })
}

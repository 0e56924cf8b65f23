package words

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// listing is what the dictionary makes of a text as a name.
type listing uint8

const (
	unlisted listing = iota
	givenOnly
	familyOnly
	fullName
)

func (r *Reader) listing(text string) listing {
	switch whole := r.Tokenizer.AsName(text); {
	case whole.Family:
		return familyOnly
	case whole.Given:
		return givenOnly
	}
	for cut := range text {
		if cut > 0 && r.Tokenizer.AsName(text[:cut]).Family && r.Tokenizer.AsName(strings.TrimLeft(text[cut:], " ・")).Given {
			return fullName
		}
	}
	return unlisted
}

// isName reports whether some bytes are a name, under the call that their frame makes.
func (r *Reader) isName(start, end int, c call) bool {
	text := r.Text[start:end]
	listed, whole := r.listing(text), r.wordSpanning(start, end)
	switch {
	case c < asked && r.cutsWord(end): // 奥様, お子様
		return false
	case c == announced:
		return listed != unlisted || nameShape.MatchString(text) && !r.opensWithTitle(start, end)
	case c == asked && whole != nil && isNumeralName(whole):
		return true
	case whole != nil && !r.mayNamePerson(whole, listed):
		return false
	case listed == fullName:
		return !r.isOrdinary(start, end) || c > possible && r.tokenAt(start) < r.tokenAt(end-1) && !r.isAllKnown(start, end)
	case listed != unlisted:
		return c > possible && (listed == familyOnly || !hasKanji(text) || !r.isOrdinary(start, end))
	}
	return c == asked && nameShape.MatchString(text) && !r.opensWithTitle(start, end) && r.readsAsNothingElse(start, end)
}

// cutsWord reports whether a byte lies inside a word of the lexicon or a figure.
func (r *Reader) cutsWord(at int) bool { return r.wordSpanning(at-1, at+1) != nil }

// wordSpanning returns the lexicon word or figure that holds all of some bytes, or nil.
func (r *Reader) wordSpanning(start, end int) *Word {
	if from, to := r.wordsIn(start, end); to == from+1 && !r.Words[from].Guessed && r.Words[from].Start <= start && end <= r.Words[from].End {
		return &r.Words[from]
	}
	return nil
}

// isNumeralName reports whether a figure is all kanji and counts nothing, as the names 一二三 and 四月一日 are.
func isNumeralName(w *Word) bool {
	f := w.Figure
	return f != nil && !f.Asked && strings.Trim(w.Lemma, "一二三四五六七八九十百月日") == "" && (f.Date != nil && !f.Date.MonthAssumed && f.Date.Day == 1 || f.Quantity != nil && f.Quantity.Unit == "")
}

// mayNamePerson reports whether a known word can be a name all the same: 千葉, 森 and 九十九 can, but not 箱根, 一人 or はい.
func (r *Reader) mayNamePerson(w *Word, listed listing) bool {
	t := &r.Traits[w.Senses[0]]
	switch {
	case listed != familyOnly && listed != givenOnly, t.Role != discourse.Content && !hasKanji(w.Lemma), w.Senses[0] == r.Kinds.Self:
		return false
	case r.Hierarchy.Proper(w.Senses[0]): // やっぱり千葉で changes the destination
		changes := slices.ContainsFunc(r.Words, func(o Word) bool { return o.Senses[0] == r.Kinds.SecondThought }) || HasAnyPrefix(r.Text[w.End:], "に変", "にして")
		return !changes || slices.ContainsFunc(r.Words, func(o Word) bool { return o.Senses[0] == r.Kinds.Name })
	}
	return listed == familyOnly || w.Figure == nil && t.Role == discourse.Content && !r.Hierarchy.IsA(w.Senses[0], r.Kinds.Person)
}

// nameShape matches a family name with or without a given name, each in one script, or a foreign name.
// A given name may also be kana before a kanji (よし子), and a family name may hold a ノ or ヶ.
var nameShape = regexp.MustCompile(`^(` +
	`[\p{Han}〆][\p{Han}ノヶケツ]{0,4}( ?(\p{Han}{1,4}|\p{Hiragana}[\p{Hiragana}ー]{1,4}|[\p{Katakana}ー]{2,8}|[\p{Hiragana}\p{Katakana}]{1,3}[子江代美枝恵乃香奈]))?|` +
	`\p{Hiragana}[\p{Hiragana}ー]{1,13}( [\p{Hiragana}ー]{2,7})?|\p{Hiragana}{2,6} \p{Han}{1,3}|` +
	`\p{Katakana}[\p{Katakana}ー]{1,19}([ ・=][\p{Katakana}ー]+){0,3}( ?\p{Han}{1,3})?|` +
	`\p{Latin}[\p{Latin}'\-]*(\.? [\p{Latin}'\-]+|\.[\p{Latin}]+){0,3}|\p{Hangul}{1,4}( ?\p{Hangul}{1,3})?)$`)

// opensWithTitle reports whether some bytes start with what only comes before a name: はじめまして, 私, 代表者, a firm.
func (r *Reader) opensWithTitle(start, end int) bool {
	from, to := r.wordsIn(start, end)
	if head, _, spaced := strings.Cut(r.Text[start:end], " "); hasKanji(head) && (spaced || len(head) > len("東和商事")) && firm.MatchString(head) {
		return true
	}
	if from == to || r.Words[from].Guessed || r.Words[from].Start != start || r.Words[from].End >= end {
		return false
	}
	w := &r.Words[from]
	// はい and うん also open はいじま and うんの.
	if surface := r.Text[w.Start:w.End]; isKana(surface) && len(surface) < len("わたし") && isKana(r.Text[w.End:end]) && r.Text[w.End] != ' ' {
		return false
	}
	return !r.saysSomething(*w) || w.Senses[0] == r.Kinds.Name
}

var firm = regexp.MustCompile(`会社|商事|商店|工業|産業|電機|建設|物産|銀行|大学|旅行|観光|.[部課社]$|幹事|担当|代表`)

// readsAsNothingElse judges an answer that the dictionary does not list. A listed part vouches for the other.
func (r *Reader) readsAsNothingElse(start, end int) bool {
	text := r.Text[start:end]
	for cut := range text {
		family, given := text[:cut], strings.TrimLeft(text[cut:], " ")
		if hasKanji(family) && !strings.ContainsFunc(family, isHiragana) && strings.ContainsFunc(given, isHiragana) && isHiragana([]rune(given)[0]) {
			// Kana after kanji are more often a verb's ending or particles.
			kana := end - len(given)
			family = strings.TrimSpace(family)
			if !r.Tokenizer.AsName(family).Family && (len(family) < len("小鳥") || !r.readsAsNothingElse(start, start+len(family))) {
				return false
			}
			return r.Tokenizer.AsName(given).Given || r.tokens[r.tokenAt(kana)].Start == kana && r.spellsName(kana, end) && !r.isFunctional(kana, end)
		}
	}
	// In hiragana many a surname spells a common word: さとう (sugar), あさい (shallow).
	only := &r.tokens[r.tokenAt(start)]
	homophone := only.Surface == text && isKana(text) && isHiragana([]rune(text)[0]) && (only.POS[1] == "一般" && only.POS[0] == "名詞" || only.POS[0] == "形容詞")
	if r.isOrdinary(start, end) && !homophone {
		return false
	}
	if strings.ContainsFunc(text, isHiragana) {
		return r.spellsName(start, end)
	}
	from, to := r.wordsIn(start, end)
	// A compound means what its last word does: 小鳥遊 is no bird, but 山田旅館 is an inn.
	if from == to {
		return true
	}
	head := &r.Words[to-1]
	surface := r.Text[head.Start:head.End]
	return head.Guessed || !hasKanji(surface) || utf8.RuneCountInString(surface) == 1 || r.listing(surface) != unlisted || isNumeralName(head)
}

func isHiragana(c rune) bool { return 'ぁ' <= c && c <= 'ゖ' }

// isOrdinary reports whether some bytes are all everyday words: 未定, 検討中, 会社名義, キャンセル, 箱根温泉.
func (r *Reader) isOrdinary(start, end int) bool {
	first, last := r.tokenAt(start), r.tokenAt(end-1)
	return r.tokens[first].Start == start && r.tokens[last].End == end && !slices.ContainsFunc(r.tokens[first:last+1], func(t morph.Token) bool {
		if w := r.wordSpanning(t.Start, t.End); w != nil && w.End-w.Start > len("森") || isBlank(&t) {
			return false
		}
		short := utf8.RuneCountInString(t.Surface) < 2 || isKana(t.Surface) && first < last && utf8.RuneCountInString(t.Surface) < 4
		return t.Unknown || t.POS[1] == "固有名詞" || short && (first == last || !strings.Contains("中名人済用等上的者県市駅おご御", t.Surface))
	})
}

// isAllKnown reports whether lexicon words and figures cover some bytes, none of them a name: 大人二人.
func (r *Reader) isAllKnown(start, end int) bool {
	from, to := r.wordsIn(start, end)
	return !slices.ContainsFunc(r.Words[from:to], func(w Word) bool { return w.Guessed || r.listing(r.Text[w.Start:w.End]) == familyOnly })
}

// isFunctional reports whether some bytes start with a particle or a suffix and hold no noun: からも, のほう, たち.
func (r *Reader) isFunctional(start, end int) bool {
	return !slices.ContainsFunc(r.tokens[r.tokenAt(start):r.tokenAt(end-1)+1], func(t morph.Token) bool {
		return t.POS[0] != "助詞" && t.POS[0] != "助動詞" && t.POS[1] != "接尾" && t.POS[1] != "非自立"
	})
}

// predicateEndings close a predicate in kana, and no name.
var predicateEndings = strings.Fields("ます ません ました ない たい すか さい って する っと ては けど")

// spellsName reports whether hiragana neither end as a predicate does nor hold an answer of another kind.
func (r *Reader) spellsName(start, end int) bool {
	text := r.Text[start:end]
	short := len(text) <= len("あさい") && strings.HasSuffix(text, "い")
	if !short && slices.ContainsFunc(predicateEndings, func(ending string) bool { return strings.HasSuffix(text, ending) }) {
		return false
	}
	from, to := r.wordsIn(start, end)
	return !slices.ContainsFunc(r.Words[from:to], func(w Word) bool {
		// はい and ないです are answers of another kind, though はいじま and ないとう are names.
		role := r.Traits[w.Senses[0]].Role
		return role != discourse.Content && (w.End-w.Start >= len(text) || role == discourse.Pointer && (w.End >= end || r.Text[w.End:end] == "で" || w.End-w.Start > len("なに")) || w.End-w.Start > len("ひらが"))
	})
}

// wishes reports whether a word asks for something.
func (r *Reader) wishes(w Word) bool {
	return r.Traits[w.Senses[0]].Operator == sign.Wants || HasAnyPrefix(r.Text[w.End:], "たい", "てくだ", "て下")
}

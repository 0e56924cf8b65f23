package typing

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// rows lists the kana that end in each vowel, with the kana that spells it long and its small form.
var rows = [...]struct{ kana, long, small string }{
	{"あかがさざただなはばぱまやらわゃ", "あ", "ぁ"}, {"いきぎしじちにひびぴみり", "い", "ぃ"}, {"うくぐすずつぬふぶぷむゆるゅ", "う", "ぅ"},
	{"えけげせぜてでねへべぺめれ", "い", "ぇ"}, {"おこごそぞとどのほぼぽもよろょを", "う", "ぉ"}, {"ん", "", ""},
}

// stretches undoes drawn-out kana. The mark may add nothing (でーす, ですぅ), stand for a vowel (けっこー) or
// belong to the word (えーと), so the spelling that the dictionary finds likeliest is taken.
func (t Tidier) stretches(text string) []morph.Edit {
	return scan(text, func(at int, r rune) (morph.Edit, bool) {
		if !strings.ContainsRune("ー〜ぁぃぅぇぉっ", r) || !isHiragana(last(text[:at])) {
			return morph.Edit{}, false
		}
		row := slices.IndexFunc(rows[:], func(row struct{ kana, long, small string }) bool {
			return strings.ContainsRune(row.kana, last(text[:at]))
		})
		if row < 0 {
			return morph.Edit{}, false
		}
		rest := strings.TrimLeft(text[at:], "ー〜"+rows[row].small)
		if clipped := strings.TrimLeft(rest, "っ"); !isWordy(first(clipped)) && strings.ContainsRune("すでいんし", last(text[:at])) {
			rest = clipped
		}
		e := morph.Edit{Start: at, End: len(text) - len(rest)}
		// A wave dash before anything but the end of a word marks a range: あした〜あさって.
		if e.End == at || r == '〜' && isWordy(first(rest)) && !strings.ContainsRune("すいんせ", first(rest)) {
			return e, false
		}
		before, after := near(text[:at], rest)
		mark := text[at:e.End]
		if t.spellsWord(before, mark, after) {
			return e, false
		}
		if long := rows[row].long; t.Tokenizer.Cost(before+long+after) < t.Tokenizer.Cost(before+after) && !closesSentence(before, after) {
			e.With = long
		}
		return e, true
	})
}

// closesSentence reports whether a stretch draws out the last particle or auxiliary of a clause.
func closesSentence(before, after string) bool {
	return !isHiragana(first(after)) && strings.ContainsRune("すでねよなかわ", last(before))
}

// spellsWord reports whether a mark is part of a word of the lexicon (うーん, らーめん), or of an interjection or name of the dictionary.
func (t Tidier) spellsWord(before, mark, after string) bool {
	text := before + mark + after
	for start := range before {
		for end := len(before) + len(mark); end <= len(text); end++ {
			if end < len(text) && !utf8.RuneStart(text[end]) {
				continue
			}
			// The lexicon ignores a final ー.
			_, longer := t.Pack.Senses(text[start:end])
			if t.sense(text[start:end]) != concepts.None && (end > len(before)+len(mark) || t.sense(before[start:]) == concepts.None && !isWordy(last(before[:start]))) {
				return true
			}
			if !longer {
				break
			}
		}
	}
	return slices.ContainsFunc(t.Tokenizer.Tokenize(text), func(k morph.Token) bool {
		return k.Start < len(before) && len(before) < k.End && (k.POS[0] == "フィラー" || k.POS[0] == "感動詞" && !isWordy(last(before[:k.Start])) && len(k.Surface) <= len("あのー"))
	})
}

// regionalism is a regional or slurred form, and the standard one.
type regionalism struct {
	// after lists the characters that it may follow. Any may if it is empty.
	after, said, standard string
	// final marks a form that is one only at the end of a clause.
	final bool
}

const (
	// negativeStems end a verb before ない, and plainEndings a predicate before a final particle.
	negativeStems = "らわかがさたなばまれけげせてねべめえきみりい来見出寝"
	plainEndings  = "いるうくすつむんただ"
)

var regionalisms = []regionalism{
	{"", "まへん", "ません", false}, {"", "おまへん", "ありません", false}, {"", "おまっか", "ありますか", false},
	{"", "でっか", "ですか", true}, {"", "まっか", "ますか", true}, {"", "どす", "です", true},
	{"", "せえへん", "しない", false}, {"", "せーへん", "しない", false}, {"", "かまへん", "構わない", false},
	{negativeStems, "へん", "ない", true}, {"きみりい", "ひん", "ない", true},
	{"らわれけべえ", "ねえ", "ない", true}, {"らわ", "ねぇ", "ない", true}, {"ら", "ね", "ない", true},
	{"", "いらん", "いらない", true}, {"", "要らん", "要らない", true}, {"", "いらにゃあ", "いらない", true}, {"", "いんない", "いらない", false},
	{"らべ", "れん", "れない", true}, {"", "食えん", "食えない", true}, {"", "吸わん", "吸わない", true},
	{"", "んでええ", "なくていい", false}, {"", "んでよか", "なくていい", true}, {"", "んといて", "ないで", false},
	{"でてもがは", "ええ", "いい", true}, {"でてもがは", "よか", "いい", true}, {"り", "たか", "たい", true}, {"り", "てえ", "たい", true},
	{"", "っす", "です", true}, {plainEndings, "ねん", "んです", true}, {"", "やねん", "なんです", true},
	{plainEndings, "んやけど", "んだけど", false}, {plainEndings, "んじゃけど", "んだけど", false}, {plainEndings, "っちゃけど", "んだけど", false},
	{plainEndings + "か", "ばってん", "けど", false}, {plainEndings, "さかい", "から", true}, {plainEndings, "けん", "から", true}, {plainEndings, "けえ", "から", true},
	{"", "やけん", "だから", true}, {"", "じゃけん", "だから", true}, {"", "やのうて", "じゃなくて", false}, {"", "やなくて", "じゃなくて", false},
	{"", "たのんます", "頼みます", false}, {"", "頼んます", "頼みます", false}, {"て", "けろ", "ください", true}, {"て", "つかあさい", "ください", false},
}

// clauseEnds may follow a final form.
var clauseEnds = strings.Fields("わ よ ね な で けど けん けえ から し ねん ばい たい っちゃ さ や じゃ ぞ か の ん べ ちゃ だ が と っす")

// regionalismsBy indexes the forms by their first character.
var regionalismsBy = func() map[rune][]regionalism {
	index := map[rune][]regionalism{}
	for _, r := range regionalisms {
		index[first(r.said)] = append(index[first(r.said)], r)
	}
	return index
}()

// dialect puts the standard form for a regional one that the dictionary would misread: いらへん, 泊まりたかばってん.
func (t Tidier) dialect(text string) []morph.Edit {
	return scan(text, func(at int, r rune) (morph.Edit, bool) {
		for _, form := range regionalismsBy[r] {
			rest, said := strings.CutPrefix(text[at:], form.said)
			if !said || form.after != "" && !strings.ContainsRune(form.after, last(text[:at])) {
				continue
			}
			ends := !isHiragana(first(rest)) || prefixIn(rest, clauseEnds) != "" || strings.HasPrefix(rest, "ばってん")
			if (!form.final || ends) && !t.insideWord(text, at, at+len(form.said)) {
				return morph.Edit{Start: at, End: at + len(form.said), With: form.standard}, true
			}
		}
		return morph.Edit{}, false
	})
}

// insideWord reports whether some bytes are only a piece of a longer word of the dictionary: たいへん, もどす, おみくじ.
func (t Tidier) insideWord(text string, start, end int) bool {
	before, after := near(text[:start], text[end:])
	from, to := len(before), len(before)+end-start
	return slices.ContainsFunc(t.Tokenizer.Tokenize(before+text[start:end]+after), func(k morph.Token) bool {
		return !k.Unknown && k.Start <= from && to <= k.End && k.End-k.Start > to-from
	})
}

package typing

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// spelling is a word in kana and how it is usually written.
type spelling struct{ kana, written string }

// spellings reads "written:kana,kana" entries, and puts the longest kana first.
func spellings(list string) (all []spelling) {
	for entry := range strings.FieldsSeq(list) {
		written, kana, _ := strings.Cut(entry, ":")
		for k := range strings.SplitSeq(kana, ",") {
			all = append(all, spelling{k, written})
		}
	}
	slices.SortStableFunc(all, func(a, b spelling) int { return len(b.kana) - len(a.kana) })
	return all
}

// take returns how the spelling that opens a text is written, and the rest of the text.
func take(text string, list []spelling) (written, rest string) {
	for _, s := range list {
		if strings.HasPrefix(text, s.kana) {
			return s.written, text[len(s.kana):]
		}
	}
	return "", text
}

var (
	units       = spellings("一:いち,いっ 二:に 三:さん 四:よん,よ,し 五:ご 六:ろく,ろっ 七:なな,しち 八:はち,はっ 九:きゅう,く")
	multipliers = spellings("十:じゅう,じゅっ,じっ 百:ひゃく,びゃく,ぴゃく 千:せん,ぜん 万:まん")
	counters    = spellings("円:えん,円 円以内:えんいない 円以下:えんいか 泊:はく,ぱく,泊 名:めい,名 人:にん 月:がつ 日:にち 時:じ 時半:じはん 時間:じかん 分:ふん,ぷん 歳:さい 室:しつ 部屋:へや,部屋")
	// nativeDays are days of the month. Those of doubtfulDays are also other words, and count only after a month.
	nativeDays   = spellings("1日:ついたち 2日:ふつか 3日:みっか 4日:よっか 6日:むいか 10日:とおか 14日:じゅうよっか 20日:はつか 24日:にじゅうよっか")
	doubtfulDays = spellings("5日:いつか 7日:なのか 8日:ようか 9日:ここのか")
	timeWords    = spellings(`今週:こんしゅう 来週:らいしゅう 再来週:さらいしゅう 週末:しゅうまつ 今週末:こんしゅうまつ 来週末:らいしゅうまつ
		今月:こんげつ 来月:らいげつ 再来月:さらいげつ 来年:らいねん 年末:ねんまつ 月末:げつまつ 今晩:こんばん 午前:ごぜん 午後:ごご 夕方:ゆうがた
		月曜日:げつようび 火曜日:かようび 水曜日:すいようび 木曜日:もくようび 金曜日:きんようび 土曜日:どようび 日曜日:にちようび
		月曜:げつよう 水曜:すいよう 木曜:もくよう 金曜:きんよう 土曜:どよう 日曜:にちよう 上旬:じょうじゅん 中旬:ちゅうじゅん 下旬:げじゅん`)
	// followers are the hiragana that may come after a figure.
	followers = strings.Fields("で に の は が を と も か だ し まで より ずつ ほど くらい ぐらい ごろ ころ すぎ いない いか いじょう さま おねがい お願い お とま こども や ね よ")
)

// spelledFigures writes figures and times that are spelled in kana as they usually are: にまんごせんえん, らいしゅうのどようび.
func (t Tidier) spelledFigures(text string) []morph.Edit {
	if t.expects(t.Kinds.PersonalName) { // さんじ is a name too
		return nil
	}
	end := -1
	return scan(text, func(at int, r rune) (morph.Edit, bool) {
		before := text[:at]
		// A figure starts a word, so any kana before it is a particle or ends a word that figures follow.
		if !isHiragana(r) || at != end && isHiragana(last(before)) && !strings.ContainsRune("はでにがをものとらなんりるさたうゃあえ", last(before)) {
			return morph.Edit{}, false
		}
		written, rest := figureAt(before, text[at:])
		if written == "" || t.insideWord(text, at, len(text)-len(rest)) {
			return morph.Edit{}, false
		}
		if next, _ := figureAt(text[:len(text)-len(rest)], rest); isHiragana(first(rest)) && next == "" && prefixIn(rest, followers) == "" {
			return morph.Edit{}, false
		}
		end = len(text) - len(rest)
		return morph.Edit{Start: at, End: end, With: written}, true
	})
}

// figureAt reads the spelled figure or time that opens a text.
func figureAt(before, text string) (written, rest string) {
	if before = strings.TrimSuffix(before, "の"); strings.HasSuffix(before, "月") || strings.HasSuffix(before, "がつ") || strings.HasSuffix(before, "げつ") {
		if written, rest = take(text, doubtfulDays); written != "" {
			return written, rest
		}
	}
	for _, list := range [...][]spelling{nativeDays, timeWords} {
		if written, rest = take(text, list); written != "" {
			return written, rest
		}
	}
	number, rest := numberAt(text)
	counter, rest := take(rest, counters)
	said := text[:len(text)-len(rest)]
	switch {
	case isDigit(last(before)) && strings.ContainsRune("千万", first(number)): // 2まん5せんえん
		return number + counter, rest
	case number == "" || !isSpokenSo(said, number, counter), first(number) == '万': // まんえん is "spread"
		return "", text
	}
	return arabic(number) + counter, rest
}

// numberAt reads a number in kana into kanji.
func numberAt(text string) (number, rest string) {
	const mostPlaces = 8
	rest = text
	for range mostPlaces {
		unit, afterUnit := take(rest, units)
		if _, afterCounter := take(rest, counters); number != "" && len(afterCounter) < len(afterUnit) { // the に of にん and にち
			break
		}
		multiplier, afterBoth := take(afterUnit, multipliers)
		if number, rest = number+unit+multiplier, afterBoth; multiplier == "" {
			break
		}
	}
	return number, rest
}

// isSpokenSo rules out readings that the counter never has, and so most chance matches: し is four only before がつ.
func isSpokenSo(said, number, counter string) bool {
	switch {
	case counter == "":
		return len(number) > len("万") && strings.Contains(number, "万") && !strings.HasPrefix(said, "し") && !strings.HasPrefix(said, "よま")
	case strings.HasPrefix(said, "し") && !strings.HasPrefix(said, "しち"):
		return said == "しがつ"
	case strings.HasPrefix(said, "く"):
		return counter == "月" || strings.HasPrefix(counter, "時")
	case strings.HasPrefix(said, "よ") && !strings.HasPrefix(said, "よん"):
		return counter == "人" || strings.HasPrefix(counter, "時")
	}
	// In 京都に泊まる and 他に部屋は, に is the particle.
	return isHiragana(last(said)) || !strings.HasPrefix(said, "に") && !strings.HasPrefix(said, "ご") || len(number) > len("二")
}

// arabic writes a number of kanji in digits.
func arabic(number string) string {
	total, group, unit := 0, 0, 0
	for _, r := range number {
		switch size := map[rune]int{'十': 10, '百': 100, '千': 1000}[r]; {
		case r == '万':
			total, group, unit = (group+unit)*10000, 0, 0
		case size > 0:
			group, unit = group+max(unit, 1)*size, 0
		default:
			unit = strings.IndexRune("〇一二三四五六七八九", r) / len("一")
		}
	}
	return strconv.Itoa(total + group + unit)
}

var spokenDigits = spellings(`0:ぜろ,ゼロ,れい,まる,マル,〇,零 1:いち,イチ,一 2:に,にい,にー,ニ,ニー,二 3:さん,サン,三 4:よん,ヨン,四 5:ご,ごー,ごう,ゴ,ゴー,五
	6:ろく,ロク,六 7:なな,ナナ,七 8:はち,ハチ,八 9:きゅう,きゅー,キュウ,キュー,九 -:の,-,・,、`)

// spelledDigits writes a phone number that is read out digit by digit: ゼロキューゼロの…, 〇九〇の….
func (Tidier) spelledDigits(text string) []morph.Edit {
	const fewest, most = 10, 11
	return scan(text, func(at int, r rune) (morph.Edit, bool) {
		e := morph.Edit{Start: at}
		if !strings.ContainsRune("ぜゼれまマ〇零", r) {
			return e, false
		}
		written, digits := "", 0
		for digit, rest := take(text[at:], spokenDigits); digit != "" && digits < most && !strings.HasSuffix(written, "--"); digit, rest = take(strings.TrimPrefix(rest, " "), spokenDigits) {
			if written += digit; digit != "-" {
				e.End, e.With, digits = len(text)-len(rest), written, digits+1
			}
		}
		return e, digits >= fewest
	})
}

var dottedAnswer = regexp.MustCompile(`^(?:1[0-2]|0?[1-9])(\.)[0-3]?\d(?:$|で|に|から|[。、 ])`)

// dottedDay reads a bare 1.23 as a day where one has been asked for.
func (t Tidier) dottedDay(text string) []morph.Edit {
	if !isDigit(first(text)) || !t.expects(t.Kinds.CalendarDate) {
		return nil
	}
	if at := dottedAnswer.FindStringSubmatchIndex(text); at != nil {
		return []morph.Edit{{Start: at[2], End: at[3], With: "/"}}
	}
	return nil
}

var changedCount = regexp.MustCompile(`(名|人|泊|部屋|室|円)( ?[→⇒➡] ?)[\d,.万千]+(名|人|泊|部屋|室|円)`)

// changeArrows spells out the arrow from an old count to a new one: 2名→3名. One between days is a range, which values reads.
func (Tidier) changeArrows(text string) (edits []morph.Edit) {
	if !strings.ContainsAny(text, "→⇒➡") {
		return nil
	}
	for _, at := range changedCount.FindAllStringSubmatchIndex(text, -1) {
		if text[at[2]:at[3]] == text[at[6]:at[7]] {
			edits = append(edits, morph.Edit{Start: at[4], End: at[5], With: "ではなく"})
		}
	}
	return edits
}

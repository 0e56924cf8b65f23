package morph

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// unlisted maps variant kanji that the dictionary lacks, or has in few words, to the usual ones.
var unlisted = pairs("﨑崎 嵜崎 髙高 𠮷吉 𡈽土 德徳 濵浜 瀨瀬 栁柳 桒桑 𣘺橋 槗橋 邉辺 賴頼 靑青 淸清 黑黒 橫横 寬寛 增増 鄕郷 緖緒 曻昇 𦚰脇 鷗鴎 溫温 兔兎")

// oldForms are variants that the dictionary has in people's names, though seldom in those of places.
var oldForms = pairs("澤沢 濱浜 廣広 嶋島 嶌島 國国 櫻桜 邊辺 條条 縣県 驛駅 龍竜 瀧滝 舘館 冨富 嶽岳 藏蔵 眞真 會会 繩縄 兒児 靜静 萬万 圓円 峯峰 舩船 曾曽 驒騨 鹽塩 壽寿 惠恵 豐豊 關関 輕軽 臺台 廳庁 區区 鐵鉄 樂楽 榮栄 兩両 淺浅 稻稲 薗園 ケヶ ヵヶ")

func pairs(list string) map[rune]rune {
	m := map[rune]rune{}
	for pair := range strings.FieldsSeq(list) {
		both := []rune(pair)
		m[both[0]] = both[1]
	}
	return m
}

// rareKanji is one that starts no word of the dictionary.
const rareKanji = '丂'

// readable gives kagome a character that it can read in the place of one that it cannot. It cuts
// U+FFFD in pieces, and its table of character classes stops at U+FFFF.
func readable(r rune) rune {
	if r < 0x4E00 {
		return r
	}
	switch usual, ok := unlisted[r]; {
	case ok:
		return usual
	case r == utf8.RuneError:
		return '〓'
	case r > 0x9FFF && unicode.Is(unicode.Han, r):
		return rareKanji
	}
	return r
}

// UsualKanji returns a word with its variant kanji made the usual ones: 長﨑 and 金澤 are 長崎 and 金沢.
func UsualKanji(word string) string {
	return strings.Map(func(r rune) rune {
		if r < 'ケ' {
			return r
		}
		if usual, ok := oldForms[r]; ok {
			return usual
		}
		if usual, ok := unlisted[r]; ok {
			return usual
		}
		return r
	}, word)
}

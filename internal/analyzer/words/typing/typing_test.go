package typing_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/okami-dialog/okami/internal/analyzer/stagetest"
	"github.com/okami-dialog/okami/internal/analyzer/words/typing"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

func tidier(t *testing.T) typing.Tidier {
	words := &stagetest.New(t, "").Words
	return typing.Tidier{Domain: words.Domain, Tokenizer: words.Tokenizer}
}

func TestTypingIsMadeStandard(t *testing.T) {
	tidy := tidier(t)
	for typed, want := range map[string]string{
		"なしでm(_ _)m": "なしで。", "お願いします＼(^o^)／2泊です": "お願いします。2泊です", "なしで(´・ω・`)": "なしで。", "いらないですw": "いらないです。", "はい。(笑)": "はい。",
		"朝食：×": "朝食:なし", "朝食⭕️夕食❌": "朝食あり、夕食なし", "朝食（×）": "朝食なし", "×夕食": "夕食なし", "👍": "はい", "♨に入りたい": "温泉に入りたい",
		"いらないですぅ": "いらないです", "いらなーい": "いらない", "いりませ〜ん": "いりません", "けっこーです": "けっこうです", "なしですっ!": "なしです!",
		"夕食 は いり ませ ん": "夕食はいりません", "三 万 五 千 円 です": "三万五千円です",
		"全部でにまんごせんえんです": "全部で25000円です", "いちがつようかからにはく": "1月8日から2泊", "らいしゅうのどようび": "来週の土曜日", "2まん5せん円": "2万5千円",
		"ゼロキューゼロのイチニーサンヨンのゴーロクナナハチです": "090-1234-5678です", "2名→3名": "2名ではなく3名",
		"いらへんで": "いらないで", "いりまへん": "いりません", "付けんでええよ": "付けなくていいよ", "泊まりたかばってん": "泊まりたいけど",
		"夕食は\nいりません": "夕食はいりません", "いりま\nせん": "いりません", "大人\n2名\n子供\n1名": "大人:2名\n子供:1名", "【人数】\n3名": "【人数】3名", "朝食\nなし": "朝食:なし",
		"人数\n4\n泊数\n2": "人数:4\n泊数:2", "よんまんえんいないで": "40000円以内で",
	} {
		if got := tidy.Tidy(morph.Normalize(typed)).Normal; got != want {
			t.Errorf("%q gave %q, want %q", typed, got, want)
		}
	}
}

func TestLookalikesAreLeftAlone(t *testing.T) {
	tidy := tidier(t)
	for text := range strings.SplitSeq("ツイン×2|温泉×グルメ|〇〇様|二〇二七年|1/9(土)|(2名)|大人(男)|www.example.com|温泉♨に入りたい|うーん|えーと|あした〜あさって|"+
		"札幌 大人2 ツイン1|1/11 月|ごめいわくをおかけします|どうしようか|必要なのか|京都に泊まる|他に部屋は|おみくじ|たいへんです|京都\n2泊|2泊で\n朝食なし|希望は\n・禁煙|京都です\nはい", "|") {
		if got := tidy.Tidy(morph.Normalize(text)).Normal; got != text {
			t.Errorf("%q became %q", text, got)
		}
	}
}

func TestAnyTextStillMapsBackInOrder(t *testing.T) {
	tidy := tidier(t)
	piece := rapid.SampledFrom(strings.Split("夕食|は|です|ー|ぅ|っ|\n| |(|)|^^|m|×|○|♨|にはく|まん|1|.|→|名|いらん|大人|ぜろ|w|、|\xff|\ufe0f", "|"))
	rapid.Check(t, func(t *rapid.T) {
		typed := strings.Join(rapid.SliceOfN(piece, 0, 12).Draw(t, "pieces"), "")
		text, previous := tidy.Tidy(morph.Normalize(typed)), 0
		for at, r := range text.Normal {
			span := text.Span(at, at+utf8.RuneLen(r))
			if span[0] < previous || span[0] >= span[1] || span[1] > utf8.RuneCountInString(typed) {
				t.Fatalf("%q of %q maps to %v", r, text.Normal, span)
			}
			previous = span[0]
		}
	})
}

package words_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ikawaha/kagome-dict/ipa"

	"github.com/okami-dialog/okami/internal/analyzer/stagetest"
	"github.com/okami-dialog/okami/internal/analyzer/words"
)

const askName = "A:ご予約のお名前をお伺いできますか。/"

// names shows the people and the known places of a sentence, which a name must not leave behind.
func names(rig *stagetest.Rig, s *words.Sentence) string {
	var list []string
	for _, w := range s.Words {
		if h := rig.Words.Hierarchy; w.Senses[0] == rig.Words.Kinds.PersonalName {
			list = append(list, w.Lemma)
		} else if h.Proper(w.Senses[0]) {
			list = append(list, "@"+h.Name(w.Senses[0]))
		}
	}
	return strings.Join(list, ",")
}

func checkNames(t *testing.T, cases map[string]string) {
	t.Helper()
	for dialog, want := range cases {
		if got := strings.Trim(read(t, dialog, names), " |"); got != want {
			t.Errorf("%s gave %q, want %q", dialog, got, want)
		}
	}
}

func TestANameIsOneWord(t *testing.T) {
	cases := map[string]string{
		"A:お名前を。/千葉です": "千葉", "A:お名前をどうぞ/千葉です": "千葉", "予約名は松本さくらで": "松本さくら", "名前は四月一日です": "四月一日",
		"東和商事 平野と申します": "平野", "私、小山内と申します": "小山内", "氏名：長野 一郎": "長野 一郎", "福島和也です": "福島和也",
		"大塚の名前で予約を": "大塚", askName + "はい、えーと、佐々木よし子でございます": "佐々木よし子", askName + "090-1111-2222、久保です": "久保",
		askName + "山田じゃなくて山口です": "山田,山口", "A:菊地様ですね/いえ、福島です": "福島", askName + "高木ですm(_ _)m": "高木",
	}
	for name := range strings.SplitSeq("山﨑|𠮷田|𩸽田|井上一|大野一人|小鳥遊|九十九|小鳥遊ひなた|山田ここあ|宮崎 葵|John Smith|O'Brien|マイケル・ブラウン|やまだ たろう|ナカムラユウコ|金澤|さとう|あさい", "|") {
		cases[askName+name], cases[askName+name+"です"], cases[name+"と申します"] = name, name, name
	}
	checkNames(t, cases)
}

func TestAGlossIsNotTheName(t *testing.T) {
	checkNames(t, map[string]string{
		askName + "小鳥遊と書いてたかなしと読みます": "小鳥遊", askName + "宮本です。宮崎の宮に本です": "宮本", askName + "東海林です。読みはしょうじです": "東海林",
		askName + "山田太郎（ヤマダタロウ）です": "山田太郎", askName + "五十嵐、いがらしです": "五十嵐", "A:お名前の読み方を教えてください/ヤマダです": "",
		"氏名：長野一郎\nフリガナ：ナガノイチロウ": "長野一郎",
	})
}

func TestOtherAnswersAreNoNames(t *testing.T) {
	cases := map[string]string{askName + "やっぱり千葉で": "@chiba", askName + "箱根です": "@hakone", "宿の名前は箱根ホテルです": "@hakone"}
	for answer := range strings.FieldsSeq("駐車場はありますか フルネームですか？ 未定です ちょっと待って 大人二人です キャンセルで わかりません 本人です じゃあそれで はい 検討中です") {
		cases[askName+answer] = ""
	}
	checkNames(t, cases)
}

func TestAPlaceInsideALongerNameIsNotThatPlace(t *testing.T) {
	checkNames(t, map[string]string{
		"犬山口駅の近く": "", "川崎町に泊まる": "", "東長崎駅の近く": "", "金沢文庫駅の近く": "",
		"伊予三島駅の近く": "@iyo", "信濃川上駅の近く": "@shinano_province", "家族旅行沖縄": "@okinawa", "山手線東京駅": "@tokyo_station",
		"東銀座駅": "@ginza_station", "京都左京区": "@kyoto,@sakyo_ward_kyoto", "長﨑に泊まる": "@nagasaki", "金澤で2泊": "@kanazawa",
	})
}

// properNouns lists the dictionary's proper nouns by their last tags, such as 人名姓. It reads them off the index, since the entries' text is not loaded.
func properNouns() map[string][]string {
	d, lists := ipa.DictShrink(), map[string][]string{}
	trie := d.Index.Da
	for leaf, node := range trie {
		if node.Base > 0 || node.Check <= 0 || int(trie[node.Check].Base) != leaf {
			continue
		}
		first := int(-node.Base)
		for id := first; id <= first+int(d.Index.Dup[int32(first)]); id++ {
			tags := d.POSTable.POSs[id]
			if d.POSTable.NameList[tags[1]] != "固有名詞" {
				continue
			}
			var word []byte
			for at := node.Check; at != 0; at = trie[at].Check {
				word = append(word, byte(at-trie[trie[at].Check].Base))
			}
			slices.Reverse(word)
			kind := d.POSTable.NameList[tags[2]] + d.POSTable.NameList[tags[3]]
			lists[kind] = append(lists[kind], string(word))
		}
	}
	return lists
}

func TestThousandsOfNamesAreTakenWhole(t *testing.T) {
	nouns := properNouns()
	// Short place names stand in for the surnames that the dictionary lacks, most of which come from places.
	rare := slices.DeleteFunc(nouns["地域一般"], func(place string) bool {
		return len(place) > len("小鳥遊") || strings.ContainsFunc(place, func(r rune) bool { return r < '一' })
	})
	frames := []string{"%", "%です", "%です。", "%と申します", "%でお願いします", "はい、%でございます", "名前は%です", "%です。電話は090-1111-2222です"}
	for _, test := range []struct {
		name     string
		families []string
		pairs    int
		least    float64
	}{{"listed surnames", nouns["人名姓"], 4000, 99.5}, {"unlisted surnames", rare, 1000, 97}} {
		random, rig := rand.New(rand.NewPCG(1, 2)), stagetest.New(t, askName)
		pick := func(list []string) string { return list[random.IntN(len(list))] }
		var misses []string
		for range test.pairs {
			name := pick(test.families) + pick([]string{"", "", " "}) + pick(nouns["人名名"])
			rig.Input.Text = strings.Replace(pick(frames), "%", name, 1)
			got := ""
			for s := range rig.AfterWords() {
				got += names(rig, s)
			}
			if got != name {
				misses = append(misses, rig.Input.Text+" gave "+got)
			}
		}
		whole := 100 - 100*float64(len(misses))/float64(test.pairs)
		if t.Logf("%s: %.2f%% of %d", test.name, whole, test.pairs); whole < test.least {
			t.Errorf("%s: want %.1f%%; missed:\n%s", test.name, test.least, strings.Join(misses[:min(len(misses), 60)], "\n"))
		}
	}
}

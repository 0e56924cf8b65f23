package values

import (
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// sunday is the fixed clock of the tests.
var sunday = civil(2026, 12, 20)

var tokenizer = sync.OnceValues(func() (*morph.Tokenizer, error) { return morph.NewTokenizer(nil) })

func prepare(t testing.TB, text string) (string, []morph.Token) {
	t.Helper()
	tk, err := tokenizer()
	if err != nil {
		t.Fatal(err)
	}
	sentence := morph.Normalize(text).Normal
	return sentence, tk.Tokenize(sentence)
}

// examples maps values, parted by "; ", to the phrasings that mean them, parted by "|".
// Brackets mark the spans. A phrasing without any is one match from end to end.
type examples map[string]string

func (e examples) check(t *testing.T, today time.Time) {
	t.Helper()
	unmark := strings.NewReplacer("[", "", "]", "")
	for want, phrasings := range e {
		for phrasing := range strings.SplitSeq(phrasings, "|") {
			if !strings.Contains(phrasing, "[") {
				phrasing = "[" + phrasing + "]"
			}
			sentence, tokens := prepare(t, unmark.Replace(phrasing))
			spans, got := describe(sentence, Scan(sentence, tokens, today))
			if got != want || spans != morph.Normalize(phrasing).Normal {
				t.Errorf("got %s = %s; want %s = %s", spans, got, phrasing, want)
			}
		}
	}
}

func describe(sentence string, matches []Match) (spans, meanings string) {
	var all []string
	end := 0
	for _, m := range matches {
		spans += sentence[end:m.Start] + "[" + sentence[m.Start:m.End] + "]"
		end = m.End
		all = append(all, m.String())
	}
	return spans + sentence[end:], strings.Join(all, "; ")
}

func TestWordsThatHoldNoValue(t *testing.T) {
	for _, text := range split(`シングルで十分です それで十分 十分な広さ 一番安い宿 海が一番です 一緒に 四日市 四日市市 九州 千葉 三重 三重県 一応 一旦
		万が一 万一 一人旅 ひとり旅 八景島 日本 秋田 春日 春日井 明日香 秋葉原 秋保温泉 六本木 五反田 八王子 二子玉川 三宮 四国 千歳 新千歳空港
		十和田湖 十日町 八日市 二日市温泉 五日市 六日町 九十九里 四万十川 四万温泉 万座温泉 一戸建て 一軒家 百貨店 一般 一部 一方 一度 もう一度 一体 一切 唯一 第一希望
		第2ターミナル 三条 四条河原町 七五三 一時的に 一時預かり 一日中 一人一人 数日 数千円 数万円 3LDK 4K B1 USB3 いつも いつか いつでも いくらでも いくら丼
		いくつか 何か 何度も 何軒か 何でも 何人でも なんとか ひとまず ひとこと ふたたび あと、 もう少し 約束 最高です 中学生 小さい 朝食 夜景 今回 今度 この宿
		クリスマスツリー 夏野菜 秋刀魚 年越しそば ドライブ ライブ 青春 きょうだい 京都 星空 五右衛門風呂 一流 一望 一泉 三昧 八ヶ岳 三ノ宮 一ノ関 五島列島 八丈島
		二条城 千代田区 百万石 万全 万歳 一息 一通り 七里ヶ浜 三朝温泉 十勝 四季 こんにちは 毎週土曜 一人前 兼六園 四万湖 一等地 朝一で 1番安い`) {
		sentence, tokens := prepare(t, text)
		if matches := Scan(sentence, tokens, sunday); len(matches) > 0 {
			spans, got := describe(sentence, matches)
			t.Errorf("%s = %s; want no value", spans, got)
		}
	}
}

func TestQuestions(t *testing.T) {
	examples{
		"how many night":            "何泊|[何泊]ですか|[何泊]か教えて|なん泊",
		"how many person":           "何名|何名様|何人くらい|[何人]まで",
		"how many yen":              "いくら|おいくら|[いくら]かかりますか|何円|1泊いくら",
		"how many day":              "何日間|何日くらい",
		"how many hour":             "何時間",
		"how many minute":           "駅から[何分]ですか",
		"how many age":              "何歳|おいくつ",
		"what date":                 "いつ|いつ頃|[いつ]から|何日|何月何日|何曜日",
		"what time":                 "何時|何時ごろ|[何時]まで",
		"what time; what time":      "[何時]から[何時]まで",
		"what date; how many night": "[いつ]から[何泊]",
	}.check(t, sunday)
}

func TestTodayIsTheLocalDay(t *testing.T) {
	tokyo := time.FixedZone("JST", 9*60*60)
	examples{"2027-01-01": "今日"}.check(t, time.Date(2027, 1, 1, 0, 30, 0, 0, tokyo))
}

func BenchmarkScan(b *testing.B) {
	for _, c := range []struct{ name, text string }{
		{"none", "できれば駅に近くて、お部屋から海が見える静かな旅館がいいのですが。"},
		{"values", "1月8日から2泊、大人2名で、予算は1人1泊1万5千円以内です。"},
	} {
		sentence, tokens := prepare(b, c.text)
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				Scan(sentence, tokens, sunday)
			}
		})
	}
}

// BenchmarkLongSentence shows whether the cost of a character grows with the length of the sentence.
func BenchmarkLongSentence(b *testing.B) {
	for _, piece := range []string{"1", "一", "100、", "1人", "1日〜", "三連休"} {
		for _, repeats := range []int{300, 3000} {
			sentence := strings.Repeat(piece, repeats)
			b.Run(fmt.Sprintf("%s*%d", piece, repeats), func(b *testing.B) {
				for b.Loop() {
					Scan(sentence, nil, sunday)
				}
			})
		}
	}
}

func TestValuesAsTheyAreTyped(t *testing.T) {
	examples{
		"2027-01-09 to 2027-01-11": "1/9→1/11|1/9 -> 1/11|1月9日(土)⇒11日(月)|1.9(土)〜1.11(月)|1.9〜1.11",
		"2027-01-09; 2027-01-16":   "[1/9]→[1/16]に変更",
		"2027-01-23":               "1.23(土)|1/23土|日程:[1.23]|[1.23]に泊まる",
		"2027-01-23; 2 night":      "[1.23]から[2泊]",
		"at least 4.5":             "評価[4.5以上]",
		"35000 yen":                "3万 5千円|3万 5000円",
		"30000 yen; 2 person":      "[3万] [2名]",
		"16:00-17:30":              "16:00〜17:30の間|16時と17時半の間|16-17:30",
	}.check(t, sunday)
}

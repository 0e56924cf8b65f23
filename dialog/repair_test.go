package dialog_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/dialog"
)

func repairsOf(turn dialog.Turn) (list []string) {
	for _, s := range turn.Sentences {
		for _, r := range s.Repairs {
			list = append(list, strings.TrimSpace(r.Kind+" "+r.Level+" "+r.Restored))
		}
	}
	return list
}

func TestRepairSaysAtWhatLevelItJoined(t *testing.T) {
	for script, want := range map[string]string{
		"部屋を予約します。|部屋予約したいです":    "particle identical を",
		"客室を予約します。|部屋予約したいです":    "particle synonym を",
		"切符を予約します。|部屋予約したいです":    "particle part_of_speech を",
		"部屋予約したいです":              "particle default を",
		"京都に泊まります。|泊まりたいです、京都に":  "inversion identical",
		"荷物を持ち込む。|荷物を持ち込み部屋で開く。": "retag identical verb",
		"宿の離れに泊まります。|部屋は離れの和室":   "retag identical noun",
	} {
		if got := repairsOf(lastTurn(t, engineWithout(t), script)); !slices.Equal(got, []string{want}) {
			t.Errorf("%s: repairs %q, want %q", script, got, want)
		}
		if got := repairsOf(lastTurn(t, engineWithout(t, "repair"), script)); got != nil {
			t.Errorf("%s without repair: %q", script, got)
		}
	}
}

func TestWellFormedAndTerseTextNeedsNoRepair(t *testing.T) {
	for _, text := range []string{
		"京都の旅館を探しています", "駐車場無料", "大人2名子供1名", "朝食あり", "朝食なし", "露天風呂付き客室がいいです", "明日行きます",
		"山田太郎です", "わかりました、料金は?", "すみません、2名で", "ありがとうございます、ご丁寧に", "朝食はいりません、夕食は",
	} {
		if got := repairsOf(lastTurn(t, engineWithout(t), text)); got != nil {
			t.Errorf("%s: %q", text, got)
		}
	}
}

func TestRunOnSpeechGetsItsSentencesBack(t *testing.T) {
	turn := lastTurn(t, engineWithout(t), "京都泊まりたいです朝食いりません駐車場ありますか")
	if len(turn.Sentences) != 3 {
		t.Fatalf("%d sentences", len(turn.Sentences))
	}
	area, breakfast, parking := findPair(turn, "stay_area", "kyoto"), findPair(turn, "", "breakfast"), findPair(turn, "", "parking")
	if area == nil || area.Mood != "" || breakfast == nil || !breakfast.Negated || breakfast.Span != [2]int{9, 11} || parking == nil || parking.Negated {
		t.Errorf("got %+v", turn.Pairs)
	}
}

func TestInversion(t *testing.T) {
	for _, test := range []struct {
		text, tail, head, subject, value string
		negated                          bool
	}{
		{"泊まりたいです、京都に", "京都に", "泊まり", "stay", "kyoto", false},
		{"いりません、朝食は。", "朝食は", "いりません", "stay", "breakfast", true},
		{"ホテルを探しています京都の", "京都の", "探して", "hotel", "kyoto", false},
		{"送ってください、駅の地図を!", "地図を", "送って", "send", "map", false},
	} {
		turn := lastTurn(t, engineWithout(t), test.text)
		if p := findPair(turn, "", test.value); p == nil || p.Subject != test.subject || p.Negated != test.negated {
			t.Errorf("%s: %+v", test.text, turn.Pairs)
		}
		if got := headText(turn.Sentences[0], test.tail); !strings.Contains(got, test.head) {
			t.Errorf("%s: the tail depends on %q", test.text, got)
		}
	}
}

// treeFault says why phrases are not one tree without crossing arcs that covers the sentence.
func treeFault(s dialog.Sentence) string {
	at, roots := s.Span[0], 0
	for i, ph := range s.Phrases {
		if ph.Span[0] != at || ph.Span[1] <= at {
			return fmt.Sprint("phrase ", i, " leaves a gap or overlaps")
		}
		if at = ph.Span[1]; ph.Head < 0 {
			roots++
			continue
		}
		from, to := min(i, ph.Head), max(i, ph.Head)
		for j := from + 1; j < to; j++ {
			if head := s.Phrases[j].Head; head < from || head > to {
				return fmt.Sprint("arcs cross at phrase ", j)
			}
		}
		for j, steps := i, 0; j >= 0; j, steps = s.Phrases[j].Head, steps+1 {
			if steps > len(s.Phrases) {
				return "a cycle"
			}
		}
	}
	if roots != 1 || at != s.Span[1] {
		return fmt.Sprint(roots, " roots, ending at ", at)
	}
	return ""
}

func TestBrokenTextStillGivesWholeTrees(t *testing.T) {
	pieces := strings.Fields("京都 京都に 朝食 朝食は 部屋の 部屋に 温泉も そこ それで さっきの ホテル 2番目 2名で 泊まりたいです ありますか いりません 付いてると 予約し お願いします ください 安い はい 以下の だけ を 、 、 。 ? ・ 1. ① ( ㍿ ｶﾞ 😀 離れ")
	pieces = append(pieces, " ", "\n", " ・")
	random := rand.New(rand.NewPCG(5, 5))
	session := explainingSession(engineWithout(t))
	for i := range 400 {
		var text strings.Builder
		for range 1 + random.IntN(8) {
			text.WriteString(pieces[random.IntN(len(pieces))])
		}
		turn, err := session.Add([]dialog.Speaker{dialog.User, dialog.User, dialog.Agent}[i%3], text.String())
		parsed, parseErr := session.Clone().Parse(text.String())
		if err != nil || parseErr != nil {
			t.Fatal(err, parseErr)
		}
		for _, s := range append(turn.Sentences, parsed) {
			if fault := treeFault(s); fault != "" && len(s.Phrases) > 0 && !strings.Contains(text.String(), "㍿") {
				t.Fatalf("%q: %s in %+v", text.String(), fault, s.Phrases)
			}
		}
		for _, ph := range parsed.Phrases {
			if len(ph.Tokens) == 0 || ph.Tokens[0].Span[0] != ph.Span[0] || ph.Tokens[len(ph.Tokens)-1].Span[1] != ph.Span[1] {
				t.Fatalf("%q: the tokens do not cover %+v", text.String(), ph)
			}
		}
		for _, p := range turn.Pairs {
			if p.Span[0] < 0 || p.Span[0] >= p.Span[1] || p.Span[1] > len([]rune(turn.Text)) || p.From != nil && p.From.Turn > turn.Number {
				t.Fatalf("%q: pair %+v is out of place", turn.Text, p)
			}
		}
	}
}

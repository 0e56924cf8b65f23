package reference_test

import (
	"strings"
	"testing"

	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/stagetest"
	"github.com/okami-dialog/okami/semrep"
)

// taken lists what a dialog's last turn takes from earlier ones. A minus marks what it does without,
// a tilde what it hopes for, and a question mark what it leaves open.
func taken(t *testing.T, dialog string) string {
	rig := stagetest.New(t, dialog)
	for tree := range rig.AfterActs() {
		rig.Reference.Find(tree, len(rig.Turn.Sentences), rig.Memory)
		rig.Keep(tree.Meaning)
	}
	rig.Reference.Complete(rig.Turn, rig.Memory.Prompt(), func(int) *criteria.Notes { return nil })
	marks := map[semrep.Stance]string{semrep.NotNeeded: "-", semrep.Refused: "-", semrep.NiceToHave: "~", semrep.NoPreference: "?"}
	var list []string
	for _, s := range rig.Turn.Sentences {
		for _, m := range s.Mentions {
			if m.From != nil {
				list = append(list, marks[m.Stance]+m.Surface)
			}
		}
	}
	return strings.Join(list, " ")
}

func TestWhatATurnTakesFromEarlierOnes(t *testing.T) {
	for dialog, want := range map[string]string{
		"箱根に行きます。/そこに泊まりたいです。":           "箱根",
		"A:ホテル青葉がございます。/そのホテルに温泉はありますか。": "ホテル青葉",
		"加湿器を使います。/部屋にあると助かります。":         "加湿器",
		"A:2泊でよろしいですか。/はい。":              "2泊",
		"A:2泊でよろしいですか。/いえ、3泊です。":         "",
		"A:和室と洋室のどちらになさいますか。/後者で。":       "洋室",
		"A:和室と洋室のどちらになさいますか。/はい。":        "",
		"A:1月8日と1月15日のどちらになさいますか。/早い方で。": "1月8日",
	} {
		if got := taken(t, dialog); got != want {
			t.Errorf("%s took %q, want %q", dialog, got, want)
		}
	}
}

func TestShortReplies(t *testing.T) {
	for reply, want := range map[string]string{
		"お願いします。":       "朝食",
		"必要です。":         "朝食",
		"ないと困ります。":      "朝食",
		"はい、大丈夫です。":     "朝食",
		"それで結構です。":      "朝食",
		"結構です。":         "-朝食",
		"いりません。":        "-朝食",
		"なしで。":          "-朝食",
		"外で済ませます。":      "-朝食",
		"出発が早いので、不要です。": "-朝食",
		"あれば嬉しいです。":     "~朝食",
		"こだわりません。":      "?朝食",
		"考えます。":         "",
	} {
		if got := taken(t, "A:朝食はお付けしますか。/"+reply); got != want {
			t.Errorf("%s took %q, want %q", reply, got, want)
		}
	}
}

package discourse

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/learning/linear"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

func sampleDialogs() []logs.Dialog {
	gold := &logs.Gold{Requests: []logs.GoldRequest{{Span: logs.Span{10, 16}}}}
	return []logs.Dialog{{Turns: []logs.Turn{{Speaker: logs.Agent, Text: "ご予算は?"}, {Speaker: logs.User, Text: "宿を探します。予算は1,500円、駅から近くで。", Gold: gold}}}}
}

func TestDamageMovesLabelsAndSparesTheRest(t *testing.T) {
	clean := sampleDialogs()
	broken, err := Damage{Particles: 1, Punctuation: 1}.Dialogs(clean, 1)
	if err != nil {
		t.Fatal(err)
	}
	guest := broken[0].Turns[1]
	span := guest.Gold.Requests[0].Span
	if guest.Text != "宿探します予算1,500円駅から近く" || string([]rune(guest.Text)[span[0]:span[1]]) != "1,500円" || broken[0].Turns[0].Text != "ご予算は?" {
		t.Errorf("got %q at %v", guest.Text, span)
	}
	if !reflect.DeepEqual(clean, sampleDialogs()) {
		t.Error("the originals changed")
	}
}

// In 猫が庭で魚を見た。食べた。 the cat eats the fish.
const sampleTreebank = `# S-ID:d-1
* 3D
+ 3D
猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL
が が が 助詞 9 格助詞 1 * 0 * 0 NIL
* 3D
+ 3D
庭 にわ 庭 名詞 6 普通名詞 1 * 0 * 0 NIL
で で で 助詞 9 格助詞 1 * 0 * 0 NIL
* 3D
+ 3D
魚 さかな 魚 名詞 6 普通名詞 1 * 0 * 0 NIL
を を を 助詞 9 格助詞 1 * 0 * 0 NIL
* -1D
+ -1D <rel type="ガ" target="猫" sid="d-1" id="0"/><rel type="ヲ" target="魚" sid="d-1" id="2"/>
見た みた 見る 動詞 2 * 0 母音動詞 1 タ形 10 NIL
EOS
# S-ID:d-2
* -1D
+ -1D <rel type="ガ" target="猫" sid="d-1" id="0"/><rel type="ヲ" target="魚" sid="d-1" id="2"/>
食べた たべた 食べる 動詞 2 * 0 母音動詞 1 タ形 10 NIL
EOS
`

func TestOnlyUnsaidArgumentsAreScoredAndLearned(t *testing.T) {
	documents, err := treebank.Read(strings.NewReader(sampleTreebank))
	if err != nil {
		t.Fatal(err)
	}
	scores, err := ScoreReferents(documents)
	if want := (ReferentScores{Omitted: Accuracy{Cases: 2, Ranker: 2, Nearest: 1}}); scores != want || err != nil {
		t.Errorf("got %+v, %v", scores, err)
	}
	documents = append(documents, documents...)
	first, err := Train(sampleDialogs(), documents, 1)
	second, secondErr := Train(sampleDialogs(), documents, 1)
	if err != nil || secondErr != nil {
		t.Fatal(err, secondErr)
	}
	if !reflect.DeepEqual(first.Encode(), second.Encode()) || !first.Transitive.Has(linear.Hash("食べる")) {
		t.Error("training should be repeatable, and find that 食べる takes an object")
	}
}

func TestFlipsNeedTheContext(t *testing.T) {
	flips := Corpus{Dialogs: readLog(t, "testdata/flips.jsonl")}
	with, err := flips.score(dialog.Options{})
	without, withoutErr := flips.score(dialog.Options{NoContext: true})
	if err != nil || withoutErr != nil || with < 93 || without > 60 {
		t.Errorf("flip_accuracy %.1f, and %.1f with no context: %v, %v", with, without, err, withoutErr)
	}
}

func readLog(t *testing.T, path string) (dialogs []logs.Dialog) {
	t.Helper()
	for d, err := range logs.ReadFile(path, logs.Options{KeepGold: true}) {
		if err != nil {
			t.Fatal(err)
		}
		dialogs = append(dialogs, d)
	}
	return dialogs
}

func corpus(t *testing.T, name string) string {
	t.Helper()
	folder := os.Getenv("OKAMI_CORPORA")
	if folder == "" {
		t.Skip("OKAMI_CORPORA is not set")
	}
	return filepath.Join(folder, name)
}

// The damage costs about one point, so a single seed's share won back is mostly chance.
func TestCorpusRepairHelpsOnAverage(t *testing.T) {
	const seeds = 6
	dialogs := readLog(t, corpus(t, "dialogs/asdc-dev.jsonl"))
	var on, off float64
	for seed := range uint64(seeds) {
		s, err := ScoreRepair(dialogs, Damage{Particles: 0.7, Punctuation: 1}, seed+1)
		if err != nil || s.Clean < s.CleanUnrepaired-0.3 {
			t.Fatalf("%+v, %v", s, err)
		}
		on, off = on+s.Damaged/seeds, off+s.DamagedUnrepaired/seeds
	}
	if on <= off || on < 79 {
		t.Errorf("damaged request_f1 is %.2f with repair and %.2f without", on, off)
	}
}

func TestCorpusContextAndReferents(t *testing.T) {
	documents, err := treebank.ReadFile(corpus(t, "treebank/wiki-dev.knp.gz"))
	if err != nil {
		t.Fatal(err)
	}
	alone, err := ScoreTrees(dialog.Options{NoContext: true}, false, documents)
	twice, twiceErr := ScoreTrees(dialog.Options{}, true, documents)
	referents, referentsErr := ScoreReferents(documents)
	if err != nil || twiceErr != nil || referentsErr != nil {
		t.Fatal(err, twiceErr, referentsErr)
	}
	if twice.Arcs.F1() < alone.Arcs.F1()-0.1 {
		t.Errorf("two passes score %.2f, no context %.2f", twice.Arcs.F1(), alone.Arcs.F1())
	}
	if o := referents.Omitted; percent(o.Ranker-o.Nearest, o.Cases) < 25 {
		t.Errorf("omitted arguments: %+v", o)
	}
}

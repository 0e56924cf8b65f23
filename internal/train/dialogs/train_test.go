package dialogs

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/semrep"
)

func read(t *testing.T, path string) (all []logs.Dialog) {
	t.Helper()
	for d, err := range logs.ReadFile(path, logs.Options{KeepGold: true}) {
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, d)
	}
	return all
}

// labelledWish is a dialog of one turn whose first word is a request of the class.
func labelledWish(word, rest, class string) logs.Dialog {
	span := [2]int{0, len([]rune(word))}
	return logs.Dialog{Turns: []logs.Turn{{Speaker: logs.User, Text: word + rest, Gold: &logs.Gold{
		Requests: []logs.GoldRequest{{Class: class, Text: word, Span: span}},
	}}}}
}

func TestLabelsOverruleTheFramesAndGiveTheSameBytes(t *testing.T) {
	pack, err := frames.LoadFS(fstest.MapFS{
		"pack.yaml":  {Data: []byte("format: 1\nname: cafe\n")},
		"words.yaml": {Data: []byte("concepts:\n  tea: {is: food, words: [紅茶]}\nattributes:\n  here: {class: order.here, of: shop, values: food}\n  away: {class: order.away, of: shop, values: food}\n")},
	}, "cafe")
	if err != nil {
		t.Fatal(err)
	}
	var train []logs.Dialog
	for range 5 {
		train = append(train, labelledWish("紅茶", "を飲みます", "order.here"), labelledWish("紅茶", "を買います", "order.away"))
	}
	var files [2][]byte
	for i := range files {
		model, err := (&Trainer{Pack: pack, Seed: 1}).Train(train)
		if err != nil {
			t.Fatal(err)
		}
		files[i] = model.Encode()
	}
	if !bytes.Equal(files[0], files[1]) {
		t.Error("two runs gave different models")
	}
	trained := filepath.Join(t.TempDir(), "cafe.model")
	if err := os.WriteFile(trained, files[0], 0o600); err != nil {
		t.Fatal(err)
	}
	unseen := []logs.Dialog{labelledWish("紅茶", "を買いたいです", "order.away"), labelledWish("紅茶", "を飲みたいです", "order.here")}
	for model, want := range map[string]float64{"": 50, trained: 100} {
		if got := score(t, dialog.Options{Pack: pack, DialogModel: model}, unseen).Percent("request_f1"); got != want {
			t.Errorf("with model %q, request_f1 is %v, want %v", model, got, want)
		}
	}
}

func score(t *testing.T, o dialog.Options, dialogs []logs.Dialog) *Scores {
	t.Helper()
	engine, err := dialog.New(o)
	scores := &Scores{}
	if err == nil {
		err = scores.Replay(engine, dialogs)
	}
	if err != nil {
		t.Fatal(err)
	}
	return scores
}

func TestRequestsAreMatchedOneToOne(t *testing.T) {
	gold := &logs.Gold{
		Acts: []logs.GoldAct{{Span: [2]int{10, 20}, Act: "yes"}},
		Requests: []logs.GoldRequest{
			{Class: "meal.plan", Span: [2]int{0, 2}, Negated: true},
			{Class: "room.type", Span: [2]int{4, 6}},
		},
	}
	var misses strings.Builder
	scores := &Scores{Misses: &misses}
	scores.scoreRequests(gold, dialog.Turn{Pairs: []semrep.Pair{
		{Class: "meal.plan", Span: semrep.Span{0, 2}, Negated: true},
		{Class: "meal.plan", Span: semrep.Span{1, 3}},
		{Class: "room.count", Span: semrep.Span{4, 6}},
		{Class: "bath.type", Span: semrep.Span{12, 14}},
	}})
	want := "negated_f1 100.0\nrequest_f1 40.0\nrequest_group_f1 80.0\nrequest_precision 33.3\nrequest_recall 50.0\n"
	if got := scores.String(); got != want || strings.Count(misses.String(), "\n") != 3 {
		t.Errorf("got\n%s%s\nwant\n%s and three misses", got, misses.String(), want)
	}
}

func TestCorpusFloors(t *testing.T) {
	corpora := os.Getenv("OKAMI_CORPORA")
	if corpora == "" {
		t.Skip("OKAMI_CORPORA is not set")
	}
	for file, floors := range map[string]map[string]float64{
		"asdc-dev.jsonl":          {"request_f1": 80, "negated_f1": 48, "request_from_context_recall": 75, "act_accuracy": 85},
		"asdc-short-dev.jsonl.gz": {"answer_accuracy": 81},
	} {
		scores := score(t, dialog.Options{}, read(t, filepath.Join(corpora, "dialogs", file)))
		for name, floor := range floors {
			if got := scores.Percent(name); got < floor {
				t.Errorf("%s: %s is %.1f, below %.1f", file, name, got, floor)
			}
		}
	}
}

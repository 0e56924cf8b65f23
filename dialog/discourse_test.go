package dialog_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/semrep"
)

var enginesWithout sync.Map

// engineWithout returns a shared engine that lacks the named methods. The name "context" stands for NoContext.
func engineWithout(t testing.TB, names ...string) *dialog.Engine {
	t.Helper()
	// Engines are slow to build under the race detector, so methods that no test sets against each other go off together.
	for _, group := range [][]string{{"pronoun", "focus", "share"}, {"ellipsis", "list", "repair"}} {
		if len(names) == 1 && slices.Contains(group, names[0]) {
			names = group
		}
	}
	if engine, ok := enginesWithout.Load(fmt.Sprint(names)); ok {
		return engine.(*dialog.Engine)
	}
	options := dialog.Options{Without: names}
	if slices.Contains(names, "context") {
		options = dialog.Options{NoContext: true}
	}
	engine, err := dialog.New(options)
	if err != nil {
		t.Fatal(err)
	}
	enginesWithout.Store(fmt.Sprint(names), engine)
	return engine
}

func explainingSession(engine *dialog.Engine) *dialog.Session {
	return engine.NewSession(dialog.SessionOptions{Today: time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC), Readings: 1})
}

// utterances cuts a script at each |. A turn that starts with A: is the agent's.
func utterances(script string) (turns []dialog.Utterance) {
	for text := range strings.SplitSeq(script, "|") {
		turn := dialog.Utterance{Speaker: dialog.User, Text: text}
		if rest, ok := strings.CutPrefix(text, "A:"); ok {
			turn = dialog.Utterance{Speaker: dialog.Agent, Text: rest}
		}
		turns = append(turns, turn)
	}
	return turns
}

func lastTurn(t testing.TB, engine *dialog.Engine, script string) (turn dialog.Turn) {
	t.Helper()
	session := explainingSession(engine)
	for _, u := range utterances(script) {
		var err error
		if turn, err = session.Add(u.Speaker, u.Text); err != nil {
			t.Fatal(err)
		}
	}
	return turn
}

// headText returns the phrase on which the one that holds a text depends.
func headText(s dialog.Sentence, dependent string) string {
	for _, ph := range s.Phrases {
		if strings.Contains(ph.Text, dependent) && ph.Head >= 0 {
			return s.Phrases[ph.Head].Text
		}
	}
	return ""
}

func findPair(turn dialog.Turn, attribute, value string) *semrep.Pair {
	for i, p := range turn.Pairs {
		if (attribute == "" || p.Attribute == attribute) && (p.Value.Concept == value || p.Value.Text == value) {
			return &turn.Pairs[i]
		}
	}
	return nil
}

func hasNote(turn dialog.Turn, method string) bool {
	return slices.ContainsFunc(turn.Sentences, func(s dialog.Sentence) bool {
		return slices.ContainsFunc(s.Readings[0].Notes, func(n dialog.Note) bool { return n.Method == method })
	})
}

func TestContextFlipsTrees(t *testing.T) {
	data, err := os.ReadFile("testdata/flips.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for i, line := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		f := strings.Split(strings.TrimSpace(line), "\t")
		replies := []string{"かしこまりました。", "承知しました。ご予算はおいくらですか。"}
		if i%8 == 0 {
			replies = append(replies, strings.Repeat("お車は不要です。", 13))
		}
		for _, reply := range replies {
			for _, c := range [][]string{f[2:4], f[4:6]} {
				turn := lastTurn(t, engineWithout(t), c[0]+"|A:"+reply+"|"+f[0])
				if got := headText(turn.Sentences[0], f[1]); !strings.Contains(got, c[1]) {
					t.Errorf("%s after %s%s: %s depends on %s, want %s", f[0], c[0], reply, f[1], got, c[1])
				}
			}
		}
	}
}

func TestLaterSentenceSettlesEarlierOne(t *testing.T) {
	const script = "そばです。|A:はい。|そばを食べます。"
	for _, twoPass := range []bool{false, true} {
		session := explainingSession(engineWithout(t))
		if twoPass {
			session.ReadAhead(utterances(script))
		}
		turn, _ := session.Add(dialog.User, "そばです。")
		if got := turn.Sentences[0].Readings[0].Frames[0].Concept; (got == "soba") != twoPass || turn.Number != 0 {
			t.Errorf("two passes %v: turn %d reads そば as %s", twoPass, turn.Number, got)
		}
	}
}

// relationPoints returns what relations elsewhere gave the readings of a document's first sentence.
func relationPoints(t *testing.T, engine *dialog.Engine, document ...string) (points []dialog.Points) {
	t.Helper()
	session := engine.NewSession(dialog.SessionOptions{Readings: 10})
	session.ParseAhead(document)
	s, err := session.Parse(document[0])
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range s.Readings {
		points = append(points, slices.DeleteFunc(r.Points, func(p dialog.Points) bool { return !strings.HasSuffix(p.Criterion, "reliable") })...)
	}
	return points
}

func TestSecondPassUsesLaterRelationsButNotItsOwn(t *testing.T) {
	const doubtful, sure = "歯車を磨いて回した。", "歯車を回す。"
	points := relationPoints(t, engineWithout(t), doubtful, sure)
	if len(points) == 0 || points[0].Criterion != "reliable" || points[0].Head != 2 || points[0].Matched[0].Turn != 1 {
		t.Errorf("the later sentence gave %+v", points)
	}
	if points := relationPoints(t, engineWithout(t), doubtful); len(points) > 0 {
		t.Errorf("a sentence vouched for itself: %+v", points)
	}
	if points := relationPoints(t, engineWithout(t, "context"), doubtful, sure); len(points) > 0 {
		t.Errorf("with no context: %+v", points)
	}
}

func TestKnowledgeFileIsEvidence(t *testing.T) {
	path := filepath.Join(t.TempDir(), "k.tsv")
	if err := os.WriteFile(path, []byte("okami knowledge 1\n歯車\tを\t回す\tverb\t1\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	engine, err := dialog.New(dialog.Options{Knowledge: []string{path}})
	if err != nil {
		t.Fatal(err)
	}
	if points := relationPoints(t, engine, "歯車を磨いて回した。"); len(points) == 0 || points[0].Background != "歯車 を 回す" {
		t.Errorf("got %+v", points)
	}
}

func TestReliableRelations(t *testing.T) {
	for text, want := range map[string]bool{
		"歯車を回す。":     true,
		"歯車の音がする。":   true,
		"歯車を磨いて回す。":  false, // two verbs
		"歯車の軸の音がする。": false, // two nouns
		"歯車は回る。":     false, // は hides the case
		"歯車に触らせる。":   false, // the causative gives に two roles
	} {
		s, _ := explainingSession(engineWithout(t)).Parse(text)
		if r := s.Readings[0].Relations; len(r) == 0 || r[0].Noun != "歯車" || r[0].Reliable != want {
			t.Errorf("%s: %+v, want reliable %v", text, r, want)
		}
	}
}

func TestCoordinatedVerbsShareANoun(t *testing.T) {
	subjects := func(script string, without ...string) (verbs []string) {
		for _, p := range lastTurn(t, engineWithout(t, without...), script).Pairs {
			if p.Value.Text == "部品" || p.Value.Text == "地図" {
				verbs = append(verbs, p.Subject)
			}
		}
		return verbs
	}
	for script, want := range map[string]int{
		"部品を取り付けビスで固定する。":           2,
		"部品を取り付ける。|部品を取り付けビスで固定する。": 2,
		"部品を固定する。|部品を取り付けビスで固定する。":  2,
		"地図を買って送ります。":               2,
		"地図を買って帰ります。":               1,
		"地図を買って荷物を送ります。":            1,
	} {
		if got := subjects(script); len(got) != want {
			t.Errorf("%s: the noun goes to %v, want %d verbs", script, got, want)
		}
	}
	if got := subjects("地図を買って送ります。", "share"); len(got) != 1 {
		t.Errorf("without share: %v", got)
	}
}

func TestReferences(t *testing.T) {
	const offer = "A:ホテル青葉と、さくら旅館があります。|"
	for _, test := range []struct {
		script, method, attribute, value, class string
		from                                    int
	}{
		{"A:箱根は紅葉の名所です。|そこに泊まりたいです。", "pronoun", "stay_area", "hakone", "trip.area", 0},
		{"京都駅に着きます。|A:はい。|そこから近い宿がいいです。", "pronoun", "anchor", "kyoto_station", "", 0},
		{"A:和室がございます。|それでお願いします。", "pronoun", "room_type", "japanese_room", "room.type", 0},
		{"A:ホテル青葉がございます。|予算は1万円です。|A:はい。|さっきのホテルにします。", "pronoun", "", "ホテル青葉", "", 0},
		{offer + "2番目にします。", "pronoun", "", "さくら旅館", "", 0},
		{"A:候補です。\n1. 若草ホテル(8000円)\n2. 紅葉荘(9000円)|1つ目の料金は?", "pronoun", "", "若草ホテル", "", 0},
		{"露天風呂が好きです。|A:かしこまりました。|部屋に付いてると安心です。", "ellipsis", "room_fixture", "open_air_bath", "room.fixture", 0},
		{"A:露天風呂もございます。|あると嬉しいです。", "ellipsis", "bath_type", "open_air_bath", "bath.type", 0},
		{"こんにちは。|A:お刺身が名物です。|ぜひ食べたいです。", "ellipsis", "object", "刺身", "", 1},
	} {
		turn := lastTurn(t, engineWithout(t), test.script)
		if p := findPair(turn, test.attribute, test.value); p == nil || p.From == nil || p.From.Turn != test.from || p.Class != test.class || !hasNote(turn, test.method) {
			t.Errorf("%s: want %s=%s [%s] from turn %d, got %+v", test.script, test.attribute, test.value, test.class, test.from, turn.Pairs)
		}
		for _, without := range []string{test.method, "context"} {
			if p := findPair(lastTurn(t, engineWithout(t, without), test.script), test.attribute, test.value); p != nil {
				t.Errorf("%s without %s: %+v", test.script, without, *p)
			}
		}
	}
	for _, script := range []string{offer + "3番目にします。", "A:和室がございます。|そこまで歩けますか。|朝食はありますか。", "露天風呂が好きです。|ありがとうございます。", "露天風呂が好きです。|部屋に冷蔵庫が付いてると安心です。"} {
		if turn := lastTurn(t, engineWithout(t), script); hasNote(turn, "pronoun") || hasNote(turn, "ellipsis") {
			t.Errorf("%s: nothing to resolve, got %+v", script, turn.Sentences[0].Readings[0].Notes)
		}
	}
}

func TestFocusIsWhatDiffers(t *testing.T) {
	for script, want := range map[string]string{
		"朝食付きのプランがいいです。|夕食付きのプランもお願いします。": "dinner",
		"京都の旅館を探しています。|奈良の旅館もお願いします。":     "nara",
		"京都の旅館を探しています。|京都のホテルもお願いします。":    "hotel",
		"朝食しかいりません。": "breakfast",
	} {
		turn := lastTurn(t, engineWithout(t), script)
		var got []string
		for _, p := range turn.Pairs {
			if p.Focus != "" && !slices.Contains(got, p.Value.Concept) {
				got = append(got, p.Value.Concept)
			}
		}
		if !slices.Equal(got, []string{want}) || !hasNote(turn, "focus") {
			t.Errorf("%s: the focus is %v, want %s", script, got, want)
		}
	}
}

func TestFocusDrivesTheState(t *testing.T) {
	const both = "朝食を付けてください。|夕食もお願いします。"
	for _, test := range []struct {
		script  string
		without []string
		dinner  bool
	}{{both, nil, true}, {both + "|朝食だけお願いします。", nil, false}, {both + "|朝食だけお願いします。", []string{"focus"}, true}} {
		state := lastTurn(t, engineWithout(t, test.without...), test.script).State
		breakfast, _ := state.Flag("breakfast")
		if dinner, known := state.Flag("dinner"); !breakfast || !known || dinner != test.dinner {
			t.Errorf("%s without %v: breakfast %v, dinner %v", test.script, test.without, breakfast, dinner)
		}
	}
}

func TestItemsTakeTheirLeadInsMood(t *testing.T) {
	for _, test := range []struct {
		script  string
		negated bool
		mood    semrep.Mood
	}{
		{"以下の条件でお願いします。\n・禁煙\n・駐車場", false, ""},
		{"下記でお願いします: ・禁煙 ・駐車場", false, ""},
		{"以下は不要です。\n1. 朝食\n2. 駐車場", true, ""},
		{"以下の設備はいりません。\nプール\n駐車場", true, ""},
		{"以下は不要です。|A:はい。|・朝食|A:はい。|・駐車場", true, ""},
		{"次の設備はありますか。\n①プール\n②駐車場", false, semrep.Question},
	} {
		turn := lastTurn(t, engineWithout(t), test.script)
		p := findPair(turn, "", "parking")
		if p == nil || p.Negated != test.negated || p.Mood != test.mood || test.mood == "" && (p.Class == "" || turn.Acts[len(turn.Acts)-1].Act != "request") || !hasNote(turn, "list") {
			t.Errorf("%q: %+v, acts %v", test.script, p, turn.Acts)
		}
		if slices.ContainsFunc(turn.Pairs, func(p semrep.Pair) bool { return p.Value.Quantity != nil }) {
			t.Errorf("%q: a bullet was read as a figure", test.script)
		}
	}
	for script, without := range map[string][]string{"以下は不要です。\n・駐車場": {"list"}, "以下は不要です。\n・朝食|駐車場をお願いします。": nil} {
		if p := findPair(lastTurn(t, engineWithout(t, without...), script), "", "parking"); p == nil || p.Negated {
			t.Errorf("%q without %v: %+v", script, without, p)
		}
	}
}

func BenchmarkTurnAfter(b *testing.B) {
	script := utterances("京都の静かな旅館を探しています。|A:ご予算はおいくらですか。|そこに2泊したいです。|A:朝食をお付けしますか。")
	for _, turns := range []int{12, 2000} {
		b.Run(fmt.Sprint(turns), func(b *testing.B) {
			session := engineWithout(b).NewSession(dialog.SessionOptions{})
			for i := range turns {
				if _, err := session.Add(script[i%4].Speaker, script[i%4].Text); err != nil {
					b.Fatal(err)
				}
			}
			for b.Loop() {
				if _, err := session.Clone().Add(dialog.User, script[0].Text); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

package dialog_test

import (
	"encoding/json"
	"errors"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/semrep"
)

func init() {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
}

func asJSON(turn dialog.Turn, err error) string {
	if err != nil {
		return err.Error()
	}
	data, err := json.Marshal(turn)
	if err != nil {
		panic(err)
	}
	return string(data)
}

// brokenChat mixes pieces of real chat with arbitrary characters and bytes.
var brokenChat = rapid.Custom(func(t *rapid.T) string {
	pieces := strings.Fields("は が を に の で と か も から まで ない です たい ので けど より 。 、 ？ ・ 朝食 部屋 温泉 京都 府中 ホテル 広い 近い いい なし ある 泊まり それ 前者 はい 名前 料金 ２泊 3 大人 明日 1万円 ﾎﾃﾙ だけ じゃなくて 😀 か\u3099 さっきの 以下の条件で")
	piece := rapid.OneOf(rapid.SampledFrom(pieces), rapid.SampledFrom(pieces), rapid.SampledFrom([]string{"\n", " ", "\xff", "\x00", "\u200b"}), rapid.StringN(0, 3, -1))
	return strings.Join(rapid.SliceOfN(piece, 0, 24).Draw(t, "pieces"), "")
})

func checkTree(t *rapid.T, sentence dialog.Sentence, length int) {
	roots, at := 0, sentence.Span[0]
	for i, p := range sentence.Phrases {
		if checkSpan(t, p.Span, length); p.Span[0] < at-1 || p.Span[1] > sentence.Span[1] {
			t.Fatalf("phrase %d at %v is out of order in %v", i, p.Span, sentence.Span)
		}
		at = p.Span[1]
		steps := 0
		for up := p.Head; up >= 0; up = sentence.Phrases[up].Head {
			if steps++; steps > len(sentence.Phrases) {
				t.Fatalf("phrase %d is on a cycle", i)
			}
		}
		if p.Head < 0 {
			roots++
			continue
		}
		left, right := min(i, p.Head), max(i, p.Head)
		for j := left + 1; j < right; j++ {
			if head := sentence.Phrases[j].Head; head < left || head > right {
				t.Fatalf("the arcs of phrases %d and %d cross", i, j)
			}
		}
	}
	if roots != 1 {
		t.Fatalf("%d roots", roots)
	}
}

func checkSpan(t *rapid.T, span semrep.Span, length int) {
	if span[0] < 0 || span[0] > span[1] || span[1] > length {
		t.Fatalf("span %v is outside a text of %d", span, length)
	}
}

func TestAnyTextGivesTreesWithSpansInsideIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		session := hotelEngine().NewSession(dialog.SessionOptions{Readings: 2})
		for _, speaker := range []dialog.Speaker{dialog.User, dialog.Agent, dialog.User} {
			text := brokenChat.Draw(t, "text")
			turn, err := session.Add(speaker, text)
			if err != nil {
				t.Fatal(err)
			}
			length := utf8.RuneCountInString(text)
			for _, sentence := range turn.Sentences {
				checkTree(t, sentence, length)
			}
			for _, p := range turn.Pairs {
				checkSpan(t, p.Span, length)
			}
			if sentence, err := startTalk().Parse(text); err != nil {
				t.Fatal(err)
			} else if len(sentence.Phrases) > 0 {
				checkTree(t, sentence, length)
			}
		}
	})
}

func TestPiecesGiveTheResultOfTheWhole(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text, whole, pieced := brokenChat.Draw(t, "text"), startTalk(), startTalk()
		draft := pieced.Begin(dialog.User)
		for rest := []byte(text); len(rest) > 0; {
			size := rapid.IntRange(1, len(rest)).Draw(t, "size")
			if _, err := draft.Write(rest[:size]); err != nil {
				t.Fatal(err)
			}
			if turn, err := draft.SoFar(); err != nil || utf8.ValidString(text) && !utf8.ValidString(turn.Text) {
				t.Fatalf("so far: %q, %v", turn.Text, err)
			}
			rest = rest[size:]
		}
		if got, want := asJSON(draft.Finish()), asJSON(whole.Add(dialog.User, text)); got != want {
			t.Fatalf("in pieces:\n%s\nwhole:\n%s", got, want)
		}
	})
}

func TestSessionsAndClonesRunSideBySide(t *testing.T) {
	opening := startTalk()
	asJSON(opening.Add(dialog.User, "部屋は最上階がいいです。大人2名で。"))
	replies := []string{"最上階のレストランに近い部屋を", "やっぱり3名で", "そこは朝食付きですか", "もう1人増えます"}
	want := make([]string, len(replies))
	for i, reply := range replies {
		want[i] = asJSON(opening.Clone().Add(dialog.User, reply))
	}
	var running sync.WaitGroup
	for i := range 4 * len(replies) {
		session, i := opening.Clone(), i%len(replies)
		running.Go(func() {
			if got := asJSON(session.Add(dialog.User, replies[i])); got != want[i] {
				t.Errorf("alone:\n%s\nbeside others:\n%s", want[i], got)
			}
		})
	}
	running.Wait()
}

func TestWidthAndVoicingDoNotChangeMeaningOrShiftSpans(t *testing.T) {
	for _, text := range []string{"😀ダブルで2〜3泊", "😀ﾀﾞﾌﾞﾙで２～３泊", "😀タ\u3099フ\u3099ルで2~3泊"} {
		var got []string
		for _, p := range talk(t, text).Pairs {
			if p.Class == "schedule.nights" {
				got = append(got, p.Value.String(), string([]rune(text)[p.Span[1]-1:p.Span[1]]))
			} else if p.Class != "" {
				got = append(got, p.Value.String(), string([]rune(text)[p.Span[0]-1:p.Span[0]]))
			}
		}
		if want := "double_room 😀 2-3 night 泊"; strings.Join(got, " ") != want {
			t.Errorf("%s: got %q, want %s", text, got, want)
		}
	}
}

func TestARefusedTurnLeavesTheSessionAsItWas(t *testing.T) {
	session := startTalk()
	if _, err := session.Add(dialog.User, strings.Repeat("あ", dialog.MaxTurnLength+1)); !errors.Is(err, dialog.ErrTooLong) {
		t.Errorf("a long turn gave %v", err)
	}
	if _, err := session.Add("narrator", "2泊"); err == nil {
		t.Error("an unknown speaker was accepted")
	}
	if turn, err := session.Add(dialog.User, "2泊"); err != nil || turn.Number != 0 {
		t.Errorf("the next turn is number %d, error %v", turn.Number, err)
	}
}

func TestBadModelsAreNamed(t *testing.T) {
	good, _, err := hotelEngine().Pack().ReadFile("dialog.model")
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "my.model")
	for content, want := range map[string]string{
		"hello":                     "not a dialog model",
		"okami dialog model\n9\n":   "upgrade",
		string(good[:len(good)-10]): "damaged",
	} {
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := dialog.New(dialog.Options{DialogModel: path}); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "my.model") {
			t.Errorf("got %v, want %q and the file's name", err, want)
		}
	}
}

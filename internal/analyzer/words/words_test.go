package words_test

import (
	"strings"
	"testing"

	"github.com/okami-dialog/okami/internal/analyzer/stagetest"
	"github.com/okami-dialog/okami/internal/analyzer/words"
)

// read returns what show makes of each sentence of a dialog's last turn, parted by bars.
func read(t *testing.T, dialog string, show func(*stagetest.Rig, *words.Sentence) string) string {
	rig := stagetest.New(t, dialog)
	var shown []string
	for s := range rig.AfterWords() {
		shown = append(shown, show(rig, s))
	}
	return strings.Join(shown, " | ")
}

func senses(rig *stagetest.Rig, s *words.Sentence) string {
	var list []string
	for _, w := range s.Words {
		var names []string
		for _, sense := range w.Senses {
			names = append(names, rig.Words.Hierarchy.Name(sense))
		}
		list = append(list, w.Lemma+":"+strings.Join(names, ","))
	}
	return strings.Join(list, " ")
}

func TestWordsGetTheirCandidateSenses(t *testing.T) {
	for _, test := range []struct{ name, dialog, want string }{
		{"lexicon and figure", "和室に2泊", "和室:japanese_room 2泊:nights"},
		{"namesakes stay open", "府中", "府中:fuchu_hiroshima,fuchu_tokyo"},
		{"topic swallowed by the next word", "夕食はなし", "夕食:dinner ない:absent"},
		{"potential verb", "泊まれます", "泊まる:stay"},
		{"kind from the ending", "妙法寺", "妙法寺:temple"},
		{"code", "AB12CD34です", "AB12CD34:entity"},
		{"address", "www.example.jp?d=2027-01-05で", "www.example.jp?d=2027-01-05:entity"},
		{"word after a space", "1泊 札幌", "1泊:nights 札幌:sapporo"},
		{"assent", "そうそう、合ってます", "そうそう:assent 合ってます:assent"},
		{"surname that is a place", "A:お名前を教えてください。/千葉です", "千葉:personal_name"},
		{"the same word unasked", "千葉です", "千葉:chiba"},
		{"name in hiragana", "はいじまと申します", "はいじま:personal_name 申す:say"},
		{"bare number", "A:何泊ですか。/3です", "3:number,nights"},
	} {
		if got := read(t, test.dialog, senses); got != test.want {
			t.Errorf("%s: %s gave %q, want %q", test.name, test.dialog, got, test.want)
		}
	}
}

func TestTextIsMendedAndCutIntoSentences(t *testing.T) {
	for typed, want := range map[string]string{
		"京都に泊まりたいです。":       "京都に泊まりたいです。",
		"泊まりたいです、京都に。":      "京都に泊まりたいです、。",
		"京都泊まりたいです":         "京都に泊まりたいです",
		"2泊します朝食もお願いします":    "2泊します。 | 朝食もお願いします",
		"条件です。\n・禁煙\n・朝食付き": "条件です。 | 禁煙 | 朝食付き",
		"  ": "",
	} {
		if got := read(t, typed, func(_ *stagetest.Rig, s *words.Sentence) string { return s.Text }); got != want {
			t.Errorf("%q gave %q, want %q", typed, got, want)
		}
	}
}

func TestSpansPointAtTheTextAsTyped(t *testing.T) {
	const typed = "泊まりたいです、京都に２泊で。"
	got := read(t, typed, func(_ *stagetest.Rig, s *words.Sentence) string {
		var list []string
		for _, w := range s.Words {
			span := s.SpanOf(w.Start, w.End)
			list = append(list, string([]rune(typed)[span[0]:span[1]]))
		}
		return strings.Join(list, " ")
	})
	if want := "京都 ２泊 泊まり"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

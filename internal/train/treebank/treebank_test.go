package treebank

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const sample = `# S-ID:w1-7-1 MEMO:
* 1P
+ 1P
海 うみ 海 名詞 6 普通名詞 1 * 0 * 0 NIL
と と と 助詞 9 格助詞 1 * 0 * 0 NIL
* -1D
+ 2D
* * * 特殊 1 記号 5 * 0 * 0 NIL
+ -1D <rel type="ノ" target="海" sid="w1-7-1" id="0"/><rel type="ガ" mode="AND" target="著者"/>
宿 やど 宿 名詞 6 普通名詞 1 * 0 * 0 NIL
EOS
# S-ID:w1-7-2
* -1D
はい はい はい 感動詞 12 * 0 * 0 * 0 NIL
EOS
# S-ID:wiki9-00-01
* 0 -1D 0/0 0.0
山	名詞,一般
EOS
`

func TestRead(t *testing.T) {
	documents, err := Read(strings.NewReader(strings.ReplaceAll(sample, "\n", "\r\n")))
	if err != nil {
		t.Fatal(err)
	}
	if len(documents) != 2 || documents[0].ID != "w1-7" || len(documents[0].Sentences) != 2 || documents[1].Sentences[0].Text != "山" {
		t.Fatalf("got %+v", documents)
	}
	got := documents[0].Sentences[0]
	got.Morphemes = got.Morphemes[:1]
	want := Sentence{
		ID: "w1-7-1", Text: "海と*宿",
		Phrases: []Phrase{{"海と", [2]int{0, 2}, 1, 'P'}, {"*宿", [2]int{2, 4}, -1, 'D'}},
		Units: []Unit{
			{"海と", [2]int{0, 2}, 0, nil},
			{"*", [2]int{2, 3}, 1, nil},
			{"宿", [2]int{3, 4}, 1, []Relation{{"ノ", "", "海", "w1-7-1", 0}, {"ガ", "AND", "著者", "", -1}}},
		},
		Morphemes: []Morpheme{{"海", "海", "名詞", "普通名詞", "*", [2]int{0, 1}}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestReadNamesTheFault(t *testing.T) {
	for text, want := range map[string]string{
		"# S-ID:a\nplain text\n":       "line 2: expected a phrase line",
		"* -1D\n宿\n":                   "line 2: the last sentence has no EOS",
		"* 99999999999999999999999D\n": "line 1: head",
	} {
		if _, err := Read(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Read(%q) = %v, want %q", text, err, want)
		}
	}
}

func TestScore(t *testing.T) {
	wanted := []Phrase{{Text: "海と", Head: 1, Type: 'P'}, {Text: "山の", Head: 3}, {Text: "２つの", Head: 3}, {Text: "宿", Head: -1}}
	same := []Phrase{{Text: "海と ", Head: 1, Type: 'P'}, {Text: "山の", Head: 3}, {Text: "2つの", Head: 3}, {Text: "宿", Head: -1}}
	merged := []Phrase{{Text: "海と", Head: 1}, {Text: "山の", Head: 2}, {Text: "2つの宿", Head: -1}}
	var s Score
	if !s.Add(wanted, same) || s.Add(wanted, merged) {
		t.Error("Add misjudged a sentence")
	}
	want := Score{Phrases: Count{6, 7, 8}, Arcs: Count{4, 5, 6}, Coordinations: Count{1, 1, 2}, Sentences: 2, RightSentences: 1}
	if s != want || s.Phrases.F1() != 80 || s.SentenceAccuracy() != 50 {
		t.Errorf("got %+v, want %+v", s, want)
	}
}

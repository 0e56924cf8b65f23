package render

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/semrep"
)

const hostile = "\x1b[2J\a\x7f\u009b\u202e\u2066\u061c\u2028\r\n\t\"\\&<"

func wantSafe(t *testing.T, name, output string) {
	t.Helper()
	if at := strings.IndexAny(strings.ReplaceAll(output, "\r\n", "\n"), "\x1b\a\x7f\u009b\u202e\u2066\u061c\u2028\r"); at >= 0 {
		t.Errorf("%s lets a control through: %q", name, output[at:])
	}
}

// turnWith puts text into every field that can hold a user's words.
func turnWith(text string) dialog.Turn {
	span := semrep.Span{0, len([]rune(text))}
	words := []dialog.Words{{Text: text}}
	phrases := []dialog.Phrase{{Text: text, Span: span, Head: -1, Tokens: []dialog.Token{{Text: text, Lemma: text, Span: span}}}}
	pairs := []semrep.Pair{{Subject: text, Class: "trip.area", Value: semrep.Value{Text: text}, Span: span}}
	reading := dialog.Reading{
		Phrases: phrases, Pairs: pairs, Frames: []dialog.Frame{{Word: text}}, Points: []dialog.Points{{Matched: words, Background: text}},
		Relations: []dialog.Relation{{Noun: text}}, Notes: []dialog.Note{{Text: text, Span: span, Matched: words}},
	}
	sentence := dialog.Sentence{Phrases: phrases, Readings: []dialog.Reading{reading, reading}, Repairs: []dialog.Repair{{Restored: text, Head: -1, Matched: words}}}
	return dialog.Turn{Dialog: text, Speaker: dialog.User, Text: text, Pairs: pairs, Sentences: []dialog.Sentence{sentence}}
}

func written(t *testing.T, format TurnFormat, turn dialog.Turn) string {
	t.Helper()
	b := bytes.NewBufferString(format.Header)
	if err := format.Append(b, turn, dialog.State{}); err != nil {
		t.Fatal(err)
	}
	return b.String() + format.Footer
}

func drawn(t *testing.T, format TreeFormat, parsed Parsed) string {
	t.Helper()
	var b bytes.Buffer
	if err := format(&b, parsed); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestNoFormatLetsControlsThrough(t *testing.T) {
	turn := turnWith(hostile)
	for name, format := range map[string]TurnFormat{"summary": Summary, "dump": Dump, "why": {Append: Why}, "json": TurnJSON, "csv": Requests, "dot": NewGraph()} {
		wantSafe(t, name, written(t, format, turn))
	}
	for name, format := range map[string]TreeFormat{"tree": Tree, "cabocha": CaboCha, "conllu": CoNLLU, "json": TreeJSON} {
		wantSafe(t, name, drawn(t, format, Parsed{Text: hostile, Error: hostile, Sentence: turn.Sentences[0]}))
	}
	for name, format := range map[string]WordFormat{"table": WordTable, "json": WordJSON, "csv": WordCSV} {
		var b bytes.Buffer
		if err := format(&b, []Word{{Word: hostile, Example: hostile}}); err != nil {
			t.Fatal(err)
		}
		wantSafe(t, name, b.String())
	}
}

func TestJSONKeepsTheText(t *testing.T) {
	line := written(t, TurnJSON, turnWith(hostile))
	var got struct{ Text string }
	if err := json.Unmarshal([]byte(line), &got); err != nil || got.Text != hostile {
		t.Errorf("got %q, %v", got.Text, err)
	}
	if !strings.Contains(line, "&<") || strings.Count(line, "\n") != 1 {
		t.Errorf("want one line with HTML's characters as they are: %q", line)
	}
}

func TestRequestsHoldNoFormula(t *testing.T) {
	turn := turnWith("=1+1")
	turn.Pairs = append(turn.Pairs, semrep.Pair{Subject: "no request"})
	file, marked := strings.CutPrefix(written(t, Requests, turn), "\ufeff")
	rows, err := csv.NewReader(strings.NewReader(file)).ReadAll()
	if err != nil || !marked || len(rows) != 2 {
		t.Fatalf("got %q, %v", rows, err)
	}
	if got := rows[1]; got[0] != "'=1+1" || got[2] != "trip.area" || got[len(got)-1] != "'=1+1" {
		t.Errorf("got %q", got)
	}
}

func TestLabelsStayText(t *testing.T) {
	if got, want := label([]string{`a"];\N&lt;`, "", "b"}), `"a\"];\\N&amp;lt;\lb\l"`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestDumpNamesCriterionPointsAndEvidence(t *testing.T) {
	phrases := []dialog.Phrase{{Text: "近くの", Head: 1}, {Text: "店", Head: -1}}
	best := dialog.Reading{Score: 2, Phrases: phrases, Points: []dialog.Points{
		{Criterion: "c1", Reason: "matches", Points: 1.5, Head: 1, Matched: []dialog.Words{{Turn: 3, Text: "近く"}, {Turn: 3, Text: "店"}}},
	}}
	rival := dialog.Reading{Score: 0.75, Phrases: phrases, Frames: []dialog.Frame{{Word: "店", Concept: "branch"}}}
	got := written(t, Dump, dialog.Turn{Sentences: []dialog.Sentence{{Readings: []dialog.Reading{best, rival}}}})
	for _, want := range []string{"c1  +1.50  近くの -> 店  matches: 「近く」「店」 in turn 3\n", "runner-up 1, 1.25 behind", "frame  店 as branch"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}

// sentence builds a tree from phrases of "surface/lemma/POS-subtype" tokens.
func sentence(heads []int, phrases ...string) Parsed {
	var p Parsed
	at := 0
	for i, tokens := range phrases {
		phrase := dialog.Phrase{Head: heads[i]}
		for token := range strings.SplitSeq(tokens, "|") {
			fields := strings.Split(token, "/")
			t := dialog.Token{Text: fields[0], Lemma: fields[1], Span: semrep.Span{at, at + len([]rune(fields[0]))}}
			copy(t.POS[:], strings.Split(fields[2], "-"))
			phrase.Tokens, phrase.Text, at = append(phrase.Tokens, t), phrase.Text+t.Text, t.Span[1]
		}
		p.Phrases, p.Text = append(p.Phrases, phrase), p.Text+phrase.Text
	}
	return p
}

func TestTreeFormats(t *testing.T) {
	plain := sentence([]int{2, 2, -1}, "私/私/名詞-代名詞|は/は/助詞-係助詞", "ABC/ABC/名詞-固有名詞| / /記号-空白|を/を/助詞-格助詞", "予約/予約/名詞-サ変接続|する/する/動詞-自立|。/。/記号-句点")
	inverted := sentence([]int{-1, 0}, "行く/行く/動詞-自立", "京都/京都/名詞-固有名詞|に/に/助詞-格助詞")
	for _, c := range []struct {
		name   string
		format TreeFormat
		parsed Parsed
		want   string
	}{
		{"tree", Tree, plain, "0   私は---+\n1   ABC を-+\n2 予約する。\n\n"},
		{"inverted tree", Tree, inverted, "0 行く\n1 京都に  (back to 0)\n\n"},
		{"cabocha", CaboCha, sentence([]int{1, -1}, "EOS/EOS/名詞|\t/\t/記号-空白|,/,/記号|の/の/助詞", "*/*/記号"), `* 0 1D 0/2 0.000000
EOS	名詞,*,*,*,*,*,EOS,*,*
,	記号,*,*,*,*,*,*,*,*
の	助詞,*,*,*,*,*,の,*,*
* 1 -1D 0/0 0.000000
*	記号,*,*,*,*,*,*,*,*
EOS
`},
		{"conllu", CoNLLU, plain, `# newdoc id = 0
# sent_id = 0-0
# text = 私はABC を予約する。
1	私	私	PRON	名詞-代名詞	_	5	nsubj	_	BunsetuBILabel=B|SpaceAfter=No
2	は	は	ADP	助詞-係助詞	_	1	case	_	BunsetuBILabel=I|SpaceAfter=No
3	ABC	ABC	PROPN	名詞-固有名詞	_	5	obj	_	BunsetuBILabel=B
4	を	を	ADP	助詞-格助詞	_	3	case	_	BunsetuBILabel=I|SpaceAfter=No
5	予約	予約	VERB	名詞-サ変接続	_	0	root	_	BunsetuBILabel=B|SpaceAfter=No
6	する	する	AUX	動詞-自立	_	5	aux	_	BunsetuBILabel=I|SpaceAfter=No
7	。	。	PUNCT	記号-句点	_	5	punct	_	BunsetuBILabel=I|SpaceAfter=No

`},
		{"inverted conllu", CoNLLU, inverted, `# newdoc id = 0
# sent_id = 0-0
# text = 行く京都に
1	行く	行く	VERB	動詞-自立	_	0	root	_	BunsetuBILabel=B|SpaceAfter=No
2	京都	京都	PROPN	名詞-固有名詞	_	1	obl	_	BunsetuBILabel=B|SpaceAfter=No
3	に	に	ADP	助詞-格助詞	_	2	case	_	BunsetuBILabel=I|SpaceAfter=No

`},
	} {
		if diff := cmp.Diff(c.want, drawn(t, c.format, c.parsed)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.name, diff)
		}
	}
}

func TestLongTreeIsListed(t *testing.T) {
	var p Parsed
	for i := range 1000 {
		p.Phrases = append(p.Phrases, dialog.Phrase{Text: "宿の", Head: i + 1})
	}
	p.Phrases[999].Head = -1
	if got := drawn(t, Tree, p); len(got) > 30*1000 || !strings.HasPrefix(got, "0 宿の -> 1\n") {
		t.Errorf("got %d bytes, starting %.30q", len(got), got)
	}
}

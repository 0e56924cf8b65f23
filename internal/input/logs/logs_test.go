package logs

import (
	"bytes"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/okami-dialog/okami/internal/input/textfile"
)

// outline gives a line for each dialog or error.
func outline(dialogs iter.Seq2[Dialog, error]) []string {
	var lines []string
	for d, err := range dialogs {
		if err != nil {
			lines = append(lines, err.Error())
			continue
		}
		line := d.ID
		if !d.Date.IsZero() {
			line += "@" + d.Date.Format(time.DateOnly)
		}
		for _, turn := range d.Turns {
			line += fmt.Sprintf(" %c:%s", turn.Speaker[0], turn.Text)
			if !turn.Date.IsZero() {
				line += turn.Date.Format("@01-02")
			}
		}
		for _, warning := range d.Warnings {
			line += " !" + warning.Error()
		}
		lines = append(lines, line)
	}
	return lines
}

func readText(text string, o Options) []string { return outline(Read("f", strings.NewReader(text), o)) }

const (
	turnsJSON = `"turns":[{"speaker":"agent","text":"何泊ですか"},{"speaker":"user","text":"2泊です"}]`
	exchange  = " a:何泊ですか u:2泊です"
)

type sample struct{ name, text, want string }

var samples = slices.Concat(plainSamples, exportSamples)

var plainSamples = []sample{
	{"empty", "\n\n", ""},
	{"json lines", `{"id":"a","date":"2026-12-20","x":[1],` + turnsJSON + "}\n\n{" + turnsJSON + "}", "a@2026-12-20" + exchange + "|f#2" + exchange},
	{"array", `[{"id":7,` + turnsJSON + `},{` + turnsJSON + `}]`, "7" + exchange + "|f#2" + exchange},
	{"pretty", "{\n  \"id\": \"a}\\\"\",\n  " + turnsJSON + "\n}\n", `a}"` + exchange},
	{"a turn a line", "{\"turns\":[\n{\"speaker\":\"U\",\"text\":\"はい\"},\n{\"speaker\":\"system\",\"text\":\"どうも\"}]}", "f#1 u:はい a:どうも"},
	{"wrapped", "{\"dialogs\":[\n{" + turnsJSON + "},\n{" + turnsJSON + "}]}", "f#1" + exchange + "|f#2" + exchange},
	{"fenced", "```json\n{" + turnsJSON + "}\n```\n", "f#1" + exchange},
	{"chat API", `{"messages":[{"role":"system","content":"x"},{"role":"assistant","content":"何泊ですか"},{"role":"assistant","content":null},
		{"role":"tool","content":"{}"},{"role":"user","content":[{"type":"image_url"},{"type":"text","text":"2泊です"}]}]}`, "f#1" + exchange},
	{"bare messages", `[{"role":"user","content":"はい"}]` + "\n" + `[{"role":"user","content":"いいえ"}]`, "f#1 u:はい|f#2 u:いいえ"},
	{"lone turns", `{"dialog":"a","speaker":"user","text":"はい"}` + "\n" + `{"dialog":"b","speaker":"user","text":"いいえ"}`, "a u:はい|b u:いいえ"},
	{"csv", "Dialog ID,Date,Speaker,Text\na,2026/12/20,operator_1,何泊ですか\n,,customer_1,2泊です\n", "a@2026-12-20" + exchange},
	{"title", "担当者: 山田\nログ, 12月\n\n発話;話者\n何泊ですか;オペレーター\n;\n2泊です;お客様\n", "f#1" + exchange},
	{"mixed rows", "id\trole\ttext\n1\tagent\t何泊ですか\n2\tuser\tはい\n１\tuser\t2泊です\n", "1" + exchange + "|2 u:はい"},
	{"row numbers", "id,role,text\n1,system,x\n2,assistant,何泊ですか\n3,user,2泊です\n", "f#1" + exchange},
	{"a day a dialog", "日付,話者,発話\n2026年12月20日,客,はい\n2026年12月21日,客,いいえ\n", "f#1@2026-12-20 u:はい|f#2@2026-12-21 u:いいえ"},
	{"no header", "システム,何泊ですか,note\n客,2泊です,\n", "f#1" + exchange},
	{"no header, serial", "a,46376,1,A,何泊ですか\na,46376,2,U,2泊です\n", "a@2026-12-20" + exchange},
	{"unknown speaker heading", "名前,発話\nシステム,何泊ですか\n客,2泊です\n", "f#1" + exchange},
	{"text only", "発話\nはい\n予算は10,000円\n", "f#1 u:はい u:予算は10,000円"},
	{"quotes", "speaker,text\nuser,10,000円で\nuser,\"海\"が見たい\nuser,\"あ,\n\"\"い\"\"\"\n", "f#1 u:10,000円で u:\"海\"が見たい u:あ,\n\"い\""},
	{"joined tables", "speaker,text\nuser,はい\ntext,speaker\nいいえ,user\n", "f#1 u:はい|f#2 u:いいえ"},
	{"transcript", "予約の記録\n\nシステム：何泊ですか\n客:2泊です\n\nU: はい\n到着は15:00\n  人数: 2名\n", "f#1" + exchange + "|f#2 u:はい\n到着は15:00\n人数: 2名"},
	{"double spaced", "A: 何泊ですか\n\nU: 2泊です\n\n\nU: はい\n", "f#1" + exchange + "|f#2 u:はい"},
	{"headings", "# a\n日付: 2026年12月20日(日)\n【フロント】何泊ですか\n客「2泊です」\n---\nID: b\nU: はい\n\n対話3\nU: いいえ", "a@2026-12-20" + exchange + "|b u:はい|対話3 u:いいえ"},
	{"dated turns", `{"turns":[{"role":"user","text":"あ","timestamp":45000},{"role":"user","text":"い","date":"2026-12-20"},{"role":"user","text":"う","created_at":"2026-12-20T16:00:00Z"}]}`,
		"f#1@2026-12-20 u:あ u:い@12-20 u:う@12-21"},
	{"a turn's date of another shape", `{"turns":[{"role":"user","text":"あ","date":"12/20"}]}`,
		`f#1 u:あ !turn 0 keeps the day of the one before: cannot read the date "12/20"; write it as YYYY-MM-DD`},
	{"dated rows", "対話ID,日付,話者,発話\na,2026/12/20,客,あ\na,2026/12/21,客,い\na,2026/12/21,客,う\n", "a@2026-12-20 u:あ u:い@12-21 u:う"},
	{"dated lines", "[2026/12/20 23:59] U: あ\n[2026/12/21 00:01] U: い\n", "f#1@2026-12-20 u:あ u:い@12-21"},
	{"timestamps", "[2026/12/20 10:00] agent: 何泊ですか\n10:01 客(山田): 2泊です\n", "f#1@2026-12-20" + exchange},
}

func TestFormatsInEveryEncoding(t *testing.T) {
	encodings := []encoding.Encoding{unicode.UTF8, unicode.UTF8BOM, japanese.ShiftJIS, japanese.EUCJP, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)}
	for _, sample := range samples {
		for _, e := range encodings {
			data, err := e.NewEncoder().String(strings.ReplaceAll(sample.text, "\n", "\r\n"))
			if err != nil {
				t.Fatal(err)
			}
			if got := strings.Join(readText(data, Options{}), "|"); got != sample.want {
				t.Errorf("%s in %v:\n got %q\nwant %q", sample.name, e, got, sample.want)
			}
		}
	}
}

func TestBadRecordsAreReportedAndTheRestRead(t *testing.T) {
	good := `{"id":"ok",` + turnsJSON + "}\n"
	long, huge := strings.Repeat("あ", MaxTurnLength+1), strings.Repeat("x", MaxRecordSize+1)
	for _, c := range []struct{ text, cause string }{
		{`{"turns":[{"speaker":"user","text":"は` + "\n" + good, "f:1: invalid JSON: a string is not closed"},
		{`{"turns":[{"speaker":"user","text":"は"},` + "\n" + good, "f:1: invalid JSON: the record is not closed"},
		{"{\n \"id\": 1,\n{\n \"id\":\"ok\"," + turnsJSON + "\n}", "f:1: invalid JSON: the record is not closed"},
		{"[\n {\n  \"id\": oops\n },\n " + good + "]", "f:3: invalid JSON: invalid character 'o'"},
		{"[\n {\n  \"id\": \"a,\n  \"turns\": [\n   {}\n  ]\n },\n " + good + "]", "f:2: invalid JSON: a string"},
		{"[" + good, "f:1: invalid JSON: the file ends"},
		{"oops\x1b[2J\n" + good, `f:1: invalid JSON: expected a dialog, found "oops\x1b[2J"`},
		{good + `{"id":"x"}`, "f:2: not a dialog"},
		{good + `{"turns":"x"}`, `f:2: "turns" holds a JSON string where a list belongs`},
		{good + `{"version":2,"turns":{}}`, "f:2: log version 2 is newer"},
		{good + `{"date":"2026-02-30","turns":[]}`, `f:2: cannot read the date "2026-02-30"`},
		{good + `{"turns":[{"speaker":"山田","text":"x"}]}`, `f:2: turn 0: unknown speaker "山田"; say who it is with --user-name`},
		{good + `{"turns":[{"speaker":"user","text":"` + "\xff" + `"}]}`, "f:2: bytes that are not valid"},
		{good + `{"turns":[{"speaker":"user","text":"` + long + `"}]}`, "f:2: turn 0: text has 10001 characters"},
		{`{"id":"` + huge + "\"}\n" + good, "f:1: record is larger"},
		{"dialog,role,text\nok,agent,何泊ですか\nx,user,\"はい\nok,user,2泊です\n", "f:3: a quoted cell is not closed"},
		{"dialog,role,text\nok,agent,何泊ですか\nx,user," + huge + "\nok,user,2泊です\n", "f:3: record is larger"},
		{"text,role,dialog\n何泊ですか,agent,ok\n10,user,x,y\n2泊です,user,ok\n", "f:3: row has 4 cells where 3 belong"},
		{"dialog,role,text\nok,agent,何泊ですか\nok,user\nok,user,2泊です\n", "f:3: row has 2 cells"},
		{"ok,山田,はい\nok,agent,何泊ですか\nok,user,2泊です\n", "f:1: unknown speaker"},
		{"# ok\nA: 何泊ですか\n山田: はい\nそうです\nU: 2泊です\n", "f:3: unknown speaker"},
		{"# ok\nA: 何泊ですか\nU: " + long + "\nU: 2泊です\n", "f:3: text has 10001 characters"},
	} {
		got := readText(c.text, Options{})
		if len(got) == 2 && got[0] == "ok"+exchange {
			got[0], got[1] = got[1], got[0]
		}
		if len(got) != 2 || !strings.HasPrefix(got[0], c.cause) || got[1] != "ok"+exchange {
			t.Errorf("want %q and one dialog, got %.200q", c.cause, got)
		}
	}
}

func TestSpeakerOptions(t *testing.T) {
	const text = "山田: 2泊です\nA: はい\nBob: どうも\n"
	got := readText(text, Options{Users: []string{"山田", "a"}, Agents: []string{"ＢＯＢ"}})
	if diff := cmp.Diff([]string{"f#1 u:2泊です u:はい a:どうも"}, got); diff != "" {
		t.Error(diff)
	}
	if got := readText("山田: 2泊です\n", Options{}); len(got) != 1 || !strings.Contains(got[0], "--user-name") {
		t.Errorf("got %q", got)
	}
}

func TestWorkbook(t *testing.T) {
	book := excelize.NewFile()
	book.SetCellValue("Sheet1", "A1", "表紙")
	book.NewSheet("ログ")
	for i, row := range [][]any{
		{"12月のログ"}, {}, {"対話ID", "日付", "話者", "発話"},
		{1, time.Date(2026, 12, 20, 23, 0, 0, 0, time.UTC), "フロント", "何泊ですか"},
		{nil, nil, "客", 2}, {2, 46377, "客", "はい"}, {2, nil, "山田", "はい"},
	} {
		book.SetSheetRow("ログ", fmt.Sprint("A", i+1), &row)
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	want := []string{
		`f["ログ"]:7: unknown speaker "山田"; say who it is with --user-name or --agent-name`,
		"1@2026-12-20 a:何泊ですか u:2", "2@2026-12-21 u:はい",
	}
	if diff := cmp.Diff(want, readText(data.String(), Options{})); diff != "" {
		t.Error(diff)
	}
	if got := readText(data.String()[:500], Options{}); len(got) != 1 || !strings.Contains(got[0], "xlsx") {
		t.Errorf("truncated workbook: %q", got)
	}
}

func TestWriteKeepsLabelsAndMeaning(t *testing.T) {
	const line = `{"version":1,"id":"a","date":"2026-12-20","turns":[` +
		`{"speaker":"user","text":"<はい>","gold":{"requests":[],"state":{"nights":null,"children":0}},"meaning":{"answer":"yes"}},` +
		`{"speaker":"user","text":"それ","gold":{"requests":[{"class":"c","text":"海","span":[0,2],"negated":false,"from":{"turn":0,"span":[1,2]}}]}},` +
		`{"speaker":"user","text":"はい","date":"2026-12-21","gold":{"answer":"yes"}}]}` + "\n"
	var out bytes.Buffer
	for d, err := range Read("f", strings.NewReader(line), Options{KeepGold: true}) {
		if err != nil {
			t.Fatal(err)
		}
		Write(&out, d)
	}
	if out.String() != line {
		t.Errorf("got %s", &out)
	}
}

func TestGoldIsDroppedWhenMalformedOrUnwanted(t *testing.T) {
	for gold, keep := range map[string]bool{`{"acts":3}`: true, `"x"`: true, `{"answer":"yes"}`: false} {
		var turns []Turn
		for d := range Read("f", strings.NewReader(`{"turns":[{"speaker":"user","text":"はい","gold":`+gold+`}]}`), Options{KeepGold: keep}) {
			turns = append(turns, d.Turns...)
		}
		if diff := cmp.Diff([]Turn{{Speaker: User, Text: "はい"}}, turns); diff != "" {
			t.Error(gold, diff)
		}
	}
}

func TestParseDialog(t *testing.T) {
	if d, err := ParseDialog([]byte("\uFEFF{" + turnsJSON + "}")); err != nil || len(d.Turns) != 2 || d.ID != "" {
		t.Errorf("got %v, %v", d, err)
	}
	for _, body := range []string{"", "null", "[]", "{}", `{"messages":null}`, "{" + turnsJSON + "} x"} {
		if _, err := ParseDialog([]byte(body)); err == nil {
			t.Errorf("%q was accepted", body)
		}
	}
}

// endless repeats a text for ever.
type endless struct {
	text   string
	served int
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.served%len(e.text):])
	e.served += n
	return n, nil
}

func TestEndlessInputIsStreamedOrRefused(t *testing.T) {
	filler := strings.Repeat("x", 5000)
	for text, want := range map[string]error{
		"{" + turnsJSON + "}\n":  nil,
		"U: はい\nA: どうも\n\n":      nil,
		`{"a":"` + filler + `",`: textfile.ErrTooLarge,
		"user," + filler + "\n":  errDialogTooLarge,
	} {
		source := &endless{text: text}
		for _, err := range Read("f", source, Options{}) {
			if !errors.Is(err, want) || source.served > MaxRecordSize+1<<20 {
				t.Errorf("%.20q: got %v after %d bytes", text, err, source.served)
			}
			break
		}
	}
}

func BenchmarkReadJSONLines(b *testing.B) {
	turn := `{"speaker":"user","text":"来月の連休に、海の見える静かな宿に二泊したいと思っています。"}`
	text := strings.Repeat(`{"id":"a","date":"2026-12-20","turns":[`+strings.Repeat(turn+",", 19)+turn+"]}\n", 1000)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		for _, err := range Read("f", strings.NewReader(text), Options{}) {
			if err != nil {
				b.Fatal(err)
			}
		}
	}
}

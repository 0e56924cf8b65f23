package batch

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/output/render"
)

var loadEngine = sync.OnceValues(func() (*dialog.Engine, error) { return dialog.New(dialog.Options{}) })

func engine(t *testing.T) *dialog.Engine {
	t.Helper()
	e, err := loadEngine()
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// outcome runs work on one file, and returns its output and its faults.
func outcome(t *testing.T, content string, jobs int, work func(Run) error) (string, []string) {
	t.Helper()
	var out strings.Builder
	var faults []string
	if err := work(Run{Paths: []string{file(t, content)}, Jobs: jobs, Out: &out, Fault: func(err error) { faults = append(faults, err.Error()) }}); err != nil {
		t.Fatal(err)
	}
	return out.String(), faults
}

// jumble makes seeded lines of words, symbols and controls.
func jumble(count int) []string {
	pieces := []string{"京都に", "泊まりたいです", "駅の", "近い", "宿を", "2泊", "ことが", "、", "。", "「", "」", " ", "　", "\t", "EOS", "*", ",", "#", "_", "\x1b", "\u200b", "ｶﾞ", "㍿", "😀", "は", "する"}
	random := rand.New(rand.NewPCG(1, 2))
	var lines []string
	for len(lines) < count {
		line := ""
		for range 1 + random.IntN(8) {
			line += pieces[random.IntN(len(pieces))]
		}
		if strings.TrimSpace(line) != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

func TestSameBytesAtAnyJobs(t *testing.T) {
	var log, text strings.Builder
	for i, line := range jumble(60) {
		quoted, _ := json.Marshal(line)
		fmt.Fprintf(&log, `{"id":"%d","date":"2026-12-20","turns":[{"speaker":"agent","text":"何泊ですか。"},{"speaker":"user","text":%s}]}`+"\n", i, quoted)
		text.WriteString(line + strings.Repeat("\n", 1+i%2))
	}
	replay := Replay{Engine: engine(t)}
	for name, c := range map[string]struct {
		input string
		work  func(Run) error
	}{
		"replay":  {log.String(), func(r Run) error { return replay.Write(r, render.TurnJSON) }},
		"unknown": {log.String(), func(r Run) error { return replay.Unknown(r, render.WordJSON) }},
		"parse":   {text.String(), func(r Run) error { return Parse{Engine: engine(t), TwoPass: true}.Write(r, render.TreeJSON) }},
	} {
		one, faults := outcome(t, c.input, 1, c.work)
		if many, _ := outcome(t, c.input, 5, c.work); one != many || one == "" || faults != nil {
			t.Errorf("%s: %d bytes with one job and %d with five; faults %q", name, len(one), len(many), faults)
		}
	}
}

func TestEveryLineGivesAWellFormedCoNLLUTree(t *testing.T) {
	lines := jumble(300)
	out, _ := outcome(t, strings.Join(lines, "\n"), 1, func(r Run) error { return Parse{Engine: engine(t), Encoding: "utf-8"}.Write(r, render.CoNLLU) })
	trees := strings.Split(strings.TrimSuffix(out, "\n\n"), "\n\n")
	if len(trees) != len(lines) {
		t.Fatalf("%d trees for %d lines", len(trees), len(lines))
	}
	for i, tree := range trees {
		text, rebuilt, roots, heads := "", "", 0, []int{0}
		for row := range strings.SplitSeq(tree, "\n") {
			if comment, ok := strings.CutPrefix(row, "# text = "); ok {
				text = strings.Join(strings.Fields(comment), " ")
			} else if cells := strings.Split(row, "\t"); len(cells) == 10 {
				head, _ := strconv.Atoi(cells[6])
				if heads, rebuilt = append(heads, head), rebuilt+cells[1]; !strings.Contains(cells[9], "SpaceAfter=No") {
					rebuilt += " "
				}
				if head == 0 {
					roots++
				}
			} else if row[0] != '#' {
				t.Errorf("%q: bad row %q", lines[i], row)
			}
		}
		for at := range heads {
			for range heads {
				at = heads[at]
			}
			if at != 0 {
				t.Errorf("%q: a cycle in\n%s", lines[i], tree)
			}
		}
		if roots != 1 || strings.Join(strings.Fields(rebuilt), " ") != text {
			t.Errorf("%q: %d roots, and the words give %q, in\n%s", lines[i], roots, rebuilt, tree)
		}
	}
}

func TestUnreadableLinesKeepTheirPlace(t *testing.T) {
	input := "宿です\n" + strings.Repeat("あ", dialog.MaxTurnLength+1) + "\n\xff\n\n\n駅です"
	out, faults := outcome(t, input, 2, func(r Run) error { return Parse{Engine: engine(t), Encoding: "utf-8"}.Write(r, render.Tree) })
	if want := "0 宿です\n\n0 \ufffd\n\n0 \ufffd\n\n0 駅です\n\n"; out != want {
		t.Errorf("got %q, want %q", out, want)
	}
	if len(faults) != 2 || !strings.Contains(faults[0], "in.txt:2: a line may have at most 10000") || !strings.Contains(faults[1], "in.txt:3: bytes") {
		t.Errorf("got %q", faults)
	}
}

func TestUnknownWordsByFrequency(t *testing.T) {
	log := "客: ズモモンがある宿がいいです。\n客: ホゲリンが好きです。\n客: ﾎｹﾞﾘﾝのある旅館です。\n"
	out, _ := outcome(t, log, 1, func(r Run) error { return Replay{Engine: engine(t)}.Unknown(r, render.WordJSON) })
	var got []string
	for line := range strings.Lines(out) {
		var w render.Word
		if err := json.Unmarshal([]byte(line), &w); err != nil {
			t.Fatal(err)
		}
		got = append(got, fmt.Sprint(w.Count, w.Word, " ", w.Example))
	}
	if want := "2ホゲリン ホゲリンが好きです。|1ズモモン ズモモンがある宿がいいです。"; strings.Join(got, "|") != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEachLineIsAnsweredBeforeTheNextIsSent(t *testing.T) {
	in, keyboard, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer in.Close()
	defer func(stdin *os.File) { os.Stdin = stdin }(os.Stdin)
	os.Stdin = in
	screen, out := io.Pipe()
	replay, result := Replay{Engine: engine(t)}, make(chan error)
	go func() { result <- replay.WriteLines(Run{Paths: []string{Stdin}, Out: out}, render.TurnJSON) }()
	answers := bufio.NewReader(screen)
	for _, said := range []string{"2泊です。", "大人3人です。"} {
		fmt.Fprintln(keyboard, said)
		if answer, err := answers.ReadString('\n'); err != nil || !strings.Contains(answer, said) || !strings.Contains(answer, `"nights":2`) {
			t.Errorf("got %q, %v", answer, err)
		}
	}
	keyboard.Close()
	if err := <-result; err != nil {
		t.Error(err)
	}
}

func TestAReplayedLineIsTheTurnsJSON(t *testing.T) {
	turn, err := engine(t).NewSession(dialog.SessionOptions{}).Add(dialog.User, "箱根で2泊、露天風呂のある宿を")
	if err != nil {
		t.Fatal(err)
	}
	var spliced, whole bytes.Buffer
	if err := errors.Join(render.TurnJSON.Append(&spliced, turn, dialog.State{}), render.JSONLine(&whole, turn)); err != nil {
		t.Fatal(err)
	}
	if spliced.String() != whole.String() || !strings.Contains(whole.String(), `"nights":2`) {
		t.Errorf("got  %swant %s", &spliced, &whole)
	}
}

package state_test

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/train/cases"
)

var engine = sync.OnceValues(func() (*dialog.Engine, error) { return dialog.New(dialog.Options{}) })

func newSession(t testing.TB) *dialog.Session {
	t.Helper()
	e, err := engine()
	if err != nil {
		t.Fatal(err)
	}
	return e.NewSession(dialog.SessionOptions{Today: cases.Today})
}

// play adds turns that are split by "|". The agent's start with "A:".
func play(t testing.TB, s *dialog.Session, turns string) (last dialog.Turn) {
	t.Helper()
	for turn := range strings.SplitSeq(turns, "|") {
		text, agent := strings.CutPrefix(strings.TrimSpace(turn), "A:")
		speaker := dialog.User
		if agent {
			speaker = dialog.Agent
		}
		var err error
		if last, err = s.Add(speaker, text); err != nil {
			t.Fatal(err)
		}
	}
	return last
}

func slotsOf(t testing.TB, s dialog.State) map[string]string {
	t.Helper()
	data, err := json.Marshal(s)
	var fields map[string]json.RawMessage
	if err == nil {
		err = json.Unmarshal(data, &fields)
	}
	if err != nil {
		t.Fatal(err)
	}
	slots := map[string]string{}
	for name, value := range fields {
		if name != "wishes" {
			slots[name] = strings.Trim(string(value), `"`)
		}
	}
	return slots
}

// readCases returns those of testdata/*.txt, which is model-labelled. Package cases gives the format.
func readCases(t testing.TB) (all []cases.Case) {
	t.Helper()
	files, _ := filepath.Glob("testdata/*.txt")
	for _, file := range files {
		some, err := cases.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, some...)
	}
	if len(all) == 0 {
		t.Fatal("no cases")
	}
	return all
}

func TestCases(t *testing.T) {
	for _, c := range readCases(t) {
		s := newSession(t)
		play(t, s, c.String())
		e, _ := engine() // newSession has checked the error
		for _, want := range c.Turns[len(c.Turns)-1].Wants {
			if got, ok := cases.Check(want, s.State(), e.Pack().Concepts()); !ok {
				t.Errorf("%s: %s => want %s, got %s", c.Where, c, want, got)
			}
		}
	}
}

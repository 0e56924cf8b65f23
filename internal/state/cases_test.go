package state_test

import (
	"encoding/json"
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

var (
	today  = time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC) // a Sunday
	engine = sync.OnceValues(func() (*dialog.Engine, error) { return dialog.New(dialog.Options{}) })
)

func newSession(t testing.TB) *dialog.Session {
	t.Helper()
	e, err := engine()
	if err != nil {
		t.Fatal(err)
	}
	return e.NewSession(dialog.SessionOptions{Today: today})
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

// TestCases runs testdata/*.txt, which is model-labelled. A line is a dialog, "=>", and what must then hold:
// slot=value, slot=? for an unknown slot, +concept for a wish, !concept for a refusal, -concept for neither,
// and "empty" for a state with no slots.
func TestCases(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.txt")
	if len(files) == 0 {
		t.Fatal("no cases")
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for i, line := range strings.Split(string(data), "\n") {
			if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
				continue
			}
			turns, wanted, ok := strings.Cut(line, "=>")
			if !ok || strings.TrimSpace(wanted) == "" {
				t.Fatalf("%s:%d: the case expects nothing", file, i+1)
			}
			s := newSession(t)
			play(t, s, turns)
			if misses := check(t, s.State(), strings.Fields(wanted)); misses != nil {
				t.Errorf("%s:%d: %s=> %s", file, i+1, turns, strings.Join(misses, "; "))
			}
		}
	}
}

func check(t *testing.T, state dialog.State, wanted []string) (misses []string) {
	slots := slotsOf(t, state)
	e, _ := engine()
	h := e.Pack().Concepts()
	for _, want := range wanted {
		name, value, isSlot := strings.Cut(want, "=")
		var got string
		switch {
		case want == "empty":
			value, got = "map[]", fmt.Sprint(slots)
		case isSlot:
			if got = slots[name]; got == "" {
				got = "?"
			}
		case h.Find(want[1:]) == 0:
			t.Fatalf("%q names no concept", want)
		default:
			value, got = want[:1], "-"
			if at := slices.IndexFunc(state.Wishes(), func(p semrep.Pair) bool { return h.IsA(h.Find(p.Value.Concept), h.Find(want[1:])) }); at >= 0 {
				got = map[bool]string{false: "+", true: "!"}[state.Wishes()[at].Negated]
			}
		}
		if got != value {
			misses = append(misses, fmt.Sprintf("want %s, got %s", want, got))
		}
	}
	return misses
}

package repl

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/booking/sqlite"
	"github.com/okami-dialog/okami/internal/frontend/batch"
	"github.com/okami-dialog/okami/internal/output/render"
)

type turnLine struct {
	Speaker string
	State   json.RawMessage
}

type replyLine struct {
	Reply, Asks, Command, Error string
	Offers                      []agent.Offer
	Turn                        *turnLine
}

func decode[T any](t *testing.T, output string) (values []T) {
	t.Helper()
	for line := range strings.Lines(output) {
		var value T
		if err := json.Unmarshal([]byte(line), &value); err != nil {
			t.Fatalf("%q: %v", line, err)
		}
		values = append(values, value)
	}
	return values
}

func TestChat(t *testing.T) {
	store, err := sqlite.Open(t.Context(), filepath.Join(t.TempDir(), "okami.db"))
	if err != nil {
		t.Fatal(err)
	}
	defer store.Close()
	a, err := agent.New(t.Context(), agent.Config{Store: store})
	if err != nil {
		t.Fatal(err)
	}
	talk := func(config Config, lines ...string) (output string, faults []string, err error) {
		var out strings.Builder
		config.In, config.Out = struct{ io.Reader }{strings.NewReader(strings.Join(lines, "\n"))}, &out
		config.Today = time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)
		config.Open = func(context.Context) (*agent.Agent, io.Closer, error) { return a, nil, nil }
		config.Fault = func(err error) { faults = append(faults, err.Error()) }
		err = Run(t.Context(), config)
		return out.String(), faults, err
	}

	t.Run("one line of JSON for each line", func(t *testing.T) {
		out, faults, err := talk(Config{JSON: true}, "\xff\x00", "京都に泊まりたいです", "", strings.Repeat("あ", dialog.MaxTurnLength+1), "/nope", "／ＳＴＡＴＥ", "/quit", "unread")
		r := decode[replyLine](t, out)
		if len(r) != 7 || !errors.Is(err, ErrUnanswered) || len(faults) != 2 || !strings.HasPrefix(faults[1], "stdin:4: ") {
			t.Fatalf("got %d lines, %v, %q", len(r), err, faults)
		}
		for i, failed := range []bool{true, false, false, true, true, false, false} {
			if (r[i].Error != "") != failed || i > 0 && r[i].Asks == "" {
				t.Errorf("line %d: got %+v", i, r[i])
			}
		}
		if r[5].Command != "/state" || !strings.Contains(r[5].Reply, "京都府") || r[5].Turn != nil {
			t.Errorf("got %+v", r[5])
		}
	})

	t.Run("commands in text", func(t *testing.T) {
		out, _, err := talk(Config{}, "/dump", "/undo", "2泊です\x1b", "3人です", "/undo", "/why", "/dump", "/reset", "/state", "/help")
		if err != nil || strings.Contains(out, "\x1b") || strings.Contains(out, "turn 2") {
			t.Errorf("got %v and\n%s", err, out)
		}
		rest := out
		for _, want := range []string{"said nothing yet", "no turn to undo", "taken back", "understood", "nights=2", "because", "frames", "Nothing is known", "/quit"} {
			var found bool
			if _, rest, found = strings.Cut(rest, want); !found {
				t.Fatalf("no %q in its place in\n%s", want, out)
			}
		}
	})

	t.Run("the log replays to the same states", func(t *testing.T) {
		path := filepath.Join(t.TempDir(), "chat.jsonl")
		catalog, err := store.Catalog(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		var want, got []string
		for _, lines := range [][]string{
			{"明日から2泊、大人2人で京都", "やっぱり3泊", "/undo", "朝食付きで", "/reset", "4人です", "/undo", "/reset", catalog.Hotels[0].Name + "に泊まりたい"},
			{catalog.Hotels[0].Name + "がいいです", "/reset", catalog.Hotels[1].Name + "で"},
		} {
			out, _, err := talk(Config{JSON: true, Log: path}, lines...)
			if err != nil {
				t.Fatal(err)
			}
			for _, r := range decode[replyLine](t, out) {
				if r.Turn != nil {
					want = append(want, string(r.Turn.State))
				} else if r.Command == "/undo" {
					want = want[:len(want)-1]
				}
			}
		}
		plain, err := dialog.New(dialog.Options{})
		if err != nil {
			t.Fatal(err)
		}
		var out strings.Builder
		run := batch.Run{Paths: []string{path}, Out: &out, Fault: func(err error) { t.Error(err) }}
		if err := (batch.Replay{Engine: plain}).Write(run, render.TurnJSON); err != nil {
			t.Fatal(err)
		}
		for _, turn := range decode[turnLine](t, out.String()) {
			if turn.Speaker == "user" {
				got = append(got, string(turn.State))
			}
		}
		if diff := cmp.Diff(want, got); diff != "" || len(got) != 5 {
			t.Errorf("%d states (-chat +replay):\n%s", len(got), diff)
		}
	})
}

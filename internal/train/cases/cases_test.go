package cases_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/train/cases"
)

func written(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "cases.txt")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestReadFile(t *testing.T) {
	path := written(t, "# A comment.\r\n\r\nA:何泊ですか | 2泊 => nights=2 legs.2.place=? !smoking empty\r\n")
	got, err := cases.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	wants := []cases.Want{
		{Slot: "nights", Value: "2"}, {List: "legs", Item: "2", Slot: "place", Value: cases.Unknown},
		{Concept: "smoking", Value: "!"}, {Value: "empty"},
	}
	want := cases.Case{Where: path + ":3", Today: cases.Today, Turns: []cases.Turn{{Text: "何泊ですか"}, {Guest: true, Text: "2泊", Wants: wants}}}
	if diff := cmp.Diff([]cases.Case{want}, got); diff != "" {
		t.Fatal(diff)
	}
	if text := got[0].String(); text != "A:何泊ですか | 2泊" {
		t.Errorf("the case prints as %s", text)
	}
}

func TestFaultsNameLineAndCause(t *testing.T) {
	for line, want := range map[string]string{
		"2泊":                  "the case expects nothing",
		"2泊 =>":               "the case expects nothing",
		"2泊 => nights":        `"nights" is neither`,
		"2泊 => legs.nights=2": `"legs.nights=2" is neither`,
		"2泊 => +":             `"+" is neither`,
	} {
		if _, err := cases.ReadFile(written(t, "1泊 => nights=1\n"+line)); err == nil || !strings.Contains(err.Error(), "cases.txt:2: "+want) {
			t.Errorf("%s: got %v, want %s", line, err, want)
		}
	}
}

func TestCheckTellsWhatHoldsFromWhatDoesNot(t *testing.T) {
	engine, err := dialog.New(dialog.Options{})
	if err != nil {
		t.Fatal(err)
	}
	turn, err := engine.NewSession(dialog.SessionOptions{}).Add(dialog.User, "ツイン1部屋とシングル2部屋、朝食付きで。卵はだめです。")
	if err != nil {
		t.Fatal(err)
	}
	for text, holds := range map[string]bool{
		"rooms=3 nights=? breakfast=true room_types.2.rooms=2 room_types.twin_room.rooms=1 legs.1.place=? +western_room !egg -smoking": true,
		"rooms=2 rooms=? nights=1 breakfast=false room_types.1.rooms=2 room_types.3.rooms=1 +egg -egg !twin_room -no_such_thing empty": false,
	} {
		wants, err := cases.ParseWants(text)
		if err != nil {
			t.Fatal(err)
		}
		for i, want := range wants {
			if got, ok := cases.Check(want, turn.State, engine.Pack().Concepts()); ok != holds || want.String() != strings.Fields(text)[i] {
				t.Errorf("%s: got %s, %v", want, got, ok)
			}
		}
	}
}

func TestAnExchangeIsWantedAfterEachStandingState(t *testing.T) {
	e, err := cases.ReadExchanges(written(t, "standing: はい => nights=? rooms=?\nstanding: 3泊、1部屋 => nights=3 rooms=1\nd 1 nights=2 ~rooms=2\n"))
	if err != nil {
		t.Fatal(err)
	}
	all := e.Of(logs.Dialog{ID: "d", Turns: []logs.Turn{{Speaker: logs.Agent, Text: "何泊ですか"}, {Speaker: logs.User, Text: "2泊"}}})
	if len(all) != 1 || all[0].String() != "A:何泊ですか | 2泊" {
		t.Fatalf("got %v", all)
	}
	var got []string
	for _, sequel := range all[0].Sequels {
		for _, want := range sequel.Wants {
			got = append(got, want.String())
		}
	}
	// The hint of two rooms fills a gap, and gives way to the one room that stands.
	if diff := cmp.Diff([]string{"nights=2", "rooms=2", "nights=2", "rooms=1"}, got); diff != "" {
		t.Error(diff)
	}
	if _, err := cases.ReadExchanges(written(t, "\nd first nights=2")); err == nil || !strings.Contains(err.Error(), ":2: expected the number of a turn") {
		t.Errorf("got %v", err)
	}
}

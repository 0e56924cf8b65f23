package dialog_test

import (
	"encoding/json"
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/train/cases"
	"github.com/okami-dialog/okami/semrep"
)

func TestAnotherDomainNeedsNoCode(t *testing.T) {
	pack, err := frames.Load("testdata/restaurant")
	if err != nil {
		t.Fatal(err)
	}
	engine, err := dialog.New(dialog.Options{Pack: pack})
	if err != nil {
		t.Fatal(err)
	}
	session := engine.NewSession(dialog.SessionOptions{Today: time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)})
	var classes []string
	for i, text := range []string{
		"ご希望を伺います。", "渋谷でイタリアンのレストランを探しています。",
		"いつになさいますか。", "明日の7時に4人で予約したいです。予算は1人5000円で。",
		"飲み放題はお付けしますか。", "はい",
		"個室とテラス席、どちらがよろしいですか。", "前者で",
		"かしこまりました。", "やっぱりフレンチにします。1人増えました。",
	} {
		turn, err := session.Add([]dialog.Speaker{dialog.Agent, dialog.User}[i%2], text)
		if err != nil {
			t.Fatal(err)
		}
		for _, pair := range turn.Pairs {
			classes = append(classes, pair.Class)
		}
	}
	for _, class := range []string{"visit.area", "food.kind", "visit.date", "visit.party", "budget.amount"} {
		if !slices.Contains(classes, class) {
			t.Errorf("no pair of class %s among %q", class, classes)
		}
	}

	type slots struct {
		Area, Prefecture, Date, Time string
		Covers                       int
		SpendMax                     int  `json:"spend_max"`
		FreeDrinks                   bool `json:"free_drinks"`
	}
	var got struct {
		slots
		Wishes []semrep.Pair
	}
	data, err := json.Marshal(session.State())
	if err == nil {
		err = json.Unmarshal(data, &got)
	}
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(slots{"shibuya", "東京都", "2026-12-21", "19:00", 5, 25000, true}, got.slots); diff != "" {
		t.Errorf("slots (-want +got):\n%s", diff)
	}
	var wishes []string
	for _, wish := range got.Wishes {
		wishes = append(wishes, wish.Value.Concept)
	}
	if diff := cmp.Diff([]string{"private_room", "french"}, wishes); diff != "" {
		t.Errorf("wishes (-want +got):\n%s", diff)
	}
}

func TestAClinicHasSlotsOfItsOwnShape(t *testing.T) {
	pack, err := frames.Load("testdata/clinic")
	if err != nil {
		t.Fatal(err)
	}
	engine, err := dialog.New(dialog.Options{Pack: pack})
	if err != nil {
		t.Fatal(err)
	}
	all, err := cases.ReadFile("testdata/clinic/cases.txt")
	if err != nil || len(all) == 0 {
		t.Fatal("no cases: ", err)
	}
	for _, c := range all {
		session := engine.NewSession(dialog.SessionOptions{Today: c.Today})
		for _, turn := range c.Turns {
			if _, err := session.Add(map[bool]dialog.Speaker{true: dialog.User, false: dialog.Agent}[turn.Guest], turn.Text); err != nil {
				t.Fatal(err)
			}
			for _, want := range turn.Wants {
				if got, ok := cases.Check(want, session.State(), pack.Concepts()); !ok {
					t.Errorf("%s: %s => want %s, got %s", c.Where, c, want, got)
				}
			}
		}
	}
}

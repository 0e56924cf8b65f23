package frames_test

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/booking/sqlite"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/train/dialogs"
)

// loadBefore loads a pack that extends the hotel as if it had been written before the later concepts were built in.
func loadBefore(t *testing.T, files map[string]string, later func(string) bool) *frames.Pack {
	t.Helper()
	folder := fstest.MapFS{"pack.yaml": {Data: []byte(manifest + "extends: hotel\n")}}
	for name, text := range files {
		folder[name] = &fstest.MapFile{Data: []byte(text)}
	}
	pack, err := frames.LoadAsIfLater(folder, later)
	if err != nil {
		t.Fatal(err)
	}
	return pack
}

func among(names ...string) func(string) bool {
	return func(name string) bool { return slices.Contains(names, name) }
}

// replay gives the JSON of a guest's turns.
func replay(t *testing.T, pack *frames.Pack, texts ...string) (lines []string) {
	t.Helper()
	engine, err := dialog.New(dialog.Options{Pack: pack})
	if err != nil {
		t.Fatal(err)
	}
	session := engine.NewSession(dialog.SessionOptions{Today: time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC), Readings: 1})
	for _, text := range texts {
		turn, err := session.Add(dialog.User, text)
		if err != nil {
			t.Fatal(err)
		}
		line, err := json.Marshal(turn)
		if err != nil {
			t.Fatal(err)
		}
		lines = append(lines, string(line))
	}
	return lines
}

func TestAUsersConceptKeepsItsNameAndMeaning(t *testing.T) {
	const words = `concepts:
  NAME: {is: bath, words: [月光風呂]}
  blue_moon: {is: NAME, words: [青月風呂]}
attributes:
  ATTRIBUTE: {class: bath.type, of: lodging, values: NAME}
words:
  NAME: [月見の湯殿]
`
	run := func(names *strings.Replacer) []string {
		pack := loadBefore(t, map[string]string{
			"words.yaml": names.Replace(words), "state.yaml": names.Replace("format: 1\nflags:\n  moon: {concept: NAME}\n"),
		}, among("dinner", "budget"))
		return replay(t, pack, "月見の湯殿がいいです。", "青月風呂も欲しいです。")
	}
	got := run(strings.NewReplacer("NAME", "dinner", "ATTRIBUTE", "budget"))
	want := run(strings.NewReplacer("NAME", "free_name", "ATTRIBUTE", "free_attribute"))
	for i := range want {
		want[i] = strings.NewReplacer("free_name", "dinner", "free_attribute", "budget").Replace(want[i])
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if !strings.Contains(got[0], `"concept":"dinner"`) || !strings.Contains(got[0], `"moon":true`) {
		t.Errorf("got %s", got[0])
	}
}

// withEveryNameTaken returns the hotel pack, and one that extends it and defines each of its names anew.
func withEveryNameTaken(t *testing.T) (hotel, pack *frames.Pack) {
	t.Helper()
	hotel, err := frames.Hotel()
	if err != nil {
		t.Fatal(err)
	}
	words := "concepts:\n"
	for id := concepts.ID(1); int(id) <= hotel.Concepts().Len(); id++ {
		words += fmt.Sprintf("  %q: {}\n", hotel.Concepts().Name(id))
	}
	return hotel, loadBefore(t, map[string]string{"words.yaml": words}, func(string) bool { return true })
}

func TestBuiltInFilesAndCodeReachTheirConceptsWhenEveryNameIsTaken(t *testing.T) {
	hotel, pack := withEveryNameTaken(t)
	texts := []string{"明日から箱根に2泊、大人2人と子供1人です。", "海が見える部屋がいいです。夕食はいりません。", "予算は一人2万円まで。やっぱり3泊で。"}
	got := replay(t, pack, texts...)
	if !strings.Contains(got[1], `"concept":"builtin/dinner"`) {
		t.Errorf("the built-in concept passes for the user's in %s", got[1])
	}
	for i := range got {
		got[i] = strings.ReplaceAll(got[i], "builtin/", "")
	}
	if diff := cmp.Diff(replay(t, hotel, texts...), got); diff != "" {
		t.Error(diff)
	}
}

func TestEveryFieldThatHoldsANameHasThePacksOwn(t *testing.T) {
	hotel, pack := withEveryNameTaken(t)
	texts := []string{
		"京都に2泊して、そのあと奈良に1泊", "ツイン1部屋とシングル2部屋", "息子は卵がだめ", "朝食は部屋でお願いします",
		"海が見えないなら安い部屋でいいです", "パンはご飯に変えて", "両親はツイン1部屋で", "府中に行きます",
	}
	got := strings.Join(replay(t, pack, texts...), "\n")
	for _, want := range []string{
		`"leg":"builtin/nara"`, `"room":"builtin/twin_room"`, `"person":"builtin/offspring"`, `"of":"builtin/breakfast"`,
		`"condition":{"value":"builtin/ocean_view"`, `"replaces":{"value":"builtin/bread"`, `"rivals":["builtin/`,
		`{"prefecture":"奈良県","place":"builtin/nara"`, `"type":"builtin/single_room"`, `"for":"builtin/`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("no %s in the turns", want)
		}
	}
	if diff := cmp.Diff(strings.Join(replay(t, hotel, texts...), "\n"), strings.ReplaceAll(got, "builtin/", "")); diff != "" {
		t.Error(diff)
	}
}

func TestAChoiceIsItsWordEvenIfThatIsATakenName(t *testing.T) {
	pack := loadBefore(t, map[string]string{
		"words.yaml": "concepts:\n  moon_bath: {is: bath}\n  dinner: {is: moon_bath, words: [dinner, 月光風呂]}\n",
		"state.yaml": "format: 1\nchoices:\n  moon: {among: moon_bath}\n",
	}, among("dinner"))
	if got := replay(t, pack, "月光風呂がいいです。")[0]; !strings.Contains(got, `"state":{"moon":"dinner"`) {
		t.Errorf("got %s", got)
	}
}

func TestAUsersWordsAndUnitsOutrankOnlyLaterOnes(t *testing.T) {
	const words = "concepts:\n  mine: {is: thing, words: [旅館, ホテル], unit: night}\n  inn: {is: builtin/ryokan}\n  ryokan: {is: thing}\n"
	pack := loadBefore(t, map[string]string{"words.yaml": words}, among("ryokan", "nights"))
	if got := slices.Concat(senses(pack, "旅館"), senses(pack, "ホテル")); !slices.Equal(got, []string{"mine", "hotel", "mine"}) {
		t.Errorf("the words mean %v", got)
	}
	h, view := pack.Concepts(), pack.BuiltInView().Concepts()
	if pack.Counted("night") != h.Find("mine") || !h.IsA(h.Find("inn"), view.Find("ryokan")) || h.IsA(h.Find("ryokan"), h.Find("lodging")) {
		t.Error("the unit or the names went to the wrong concepts")
	}
	with, err := pack.With([]frames.Name{{Concept: "catalog:1", Kind: "ryokan", Words: []string{"月見亭"}}})
	if err != nil {
		t.Fatal(err)
	}
	if view := with.BuiltInView().Concepts(); !view.IsA(view.Find("catalog:1"), h.Find("ryokan")) {
		t.Error("an added name lost its kind")
	}
}

func TestAgentFilesMeanTheirOwnPacksConcepts(t *testing.T) {
	const words = "concepts:\n  start_over: {is: event, words: [ご破算]}\n"
	store, err := sqlite.Open(t.Context(), filepath.Join(t.TempDir(), "okami.db"))
	if err != nil {
		t.Fatal(err)
	}
	defer store.Close()
	const builtIn, own = "最初からやり直したいです。", "ご破算で。"
	for meaning, restarts := range map[string]string{"format: 1\n": builtIn, "format: 1\ncues: {restart: start_over}\n": own} {
		pack := loadBefore(t, map[string]string{"words.yaml": words, "agent/meaning.yaml": meaning}, among("start_over"))
		a, err := agent.New(t.Context(), agent.Config{Options: dialog.Options{Pack: pack}, Store: store})
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range []string{builtIn, own} {
			c := a.Start(agent.Options{})
			if _, err := c.Say(t.Context(), "箱根に泊まりたいです。"); err != nil {
				t.Fatal(err)
			}
			if reply, err := c.Say(t.Context(), text); err != nil || (reply.Asks == "area") != (text == restarts) {
				t.Errorf("with %q, %s gave %q, %v", meaning, text, reply.Text, err)
			}
		}
	}
}

func TestAUsersModelKeepsKnowingItsConcepts(t *testing.T) {
	// Only the name of its concept tells the class of a word that training has not seen.
	const words = `concepts:
  cup: {is: entity}
  ryokan: {is: cup, words: [甲茶, 乙茶, 丙茶]}
  hotel: {is: cup, words: [丁茶, 戊茶, 己茶]}
attributes:
  served_hot: {class: order.hot, of: shop, values: cup}
  served_cold: {class: order.cold, of: shop, values: cup}
`
	var labelled []logs.Dialog
	for _, wish := range slices.Repeat([][2]string{{"甲茶", "order.hot"}, {"乙茶", "order.hot"}, {"丁茶", "order.cold"}, {"戊茶", "order.cold"}}, 10) {
		gold := &logs.Gold{Requests: []logs.GoldRequest{{Class: wish[1], Text: wish[0], Span: logs.Span{0, 2}}}}
		labelled = append(labelled, logs.Dialog{Turns: []logs.Turn{{Speaker: logs.User, Text: wish[0] + "がいいです", Gold: gold}}})
	}
	alone, err := load(manifest, words)
	if err != nil {
		t.Fatal(err)
	}
	model, err := (&dialogs.Trainer{Pack: alone, Seed: 1}).Train(labelled)
	if err != nil {
		t.Fatal(err)
	}
	pack := loadBefore(t, map[string]string{"words.yaml": words, "dialog.model": string(model.Encode())}, among("ryokan", "hotel", "cup"))
	for text, class := range map[string]string{"丙茶がいいです": "order.hot", "己茶がいいです": "order.cold"} {
		if got := replay(t, pack, text)[0]; !strings.Contains(got[strings.LastIndex(got, `"state"`):], class) {
			t.Errorf("%s is not of class %s: %s", text, class, got)
		}
	}
}

// Users' packs, catalogs and saved dialogs name them.
func TestReleasedConceptsAreStillThere(t *testing.T) {
	hotel, err := frames.Hotel()
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range frames.ReleasedNames() {
		if hotel.Concepts().Find(name) == concepts.None {
			t.Errorf("the concept %q is gone", name)
		}
	}
}

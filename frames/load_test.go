package frames_test

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/japanese"

	"github.com/okami-dialog/okami/frames"
)

const manifest = "format: 1\nname: test\n"

func load(manifest, words string) (*frames.Pack, error) {
	return frames.LoadFS(fstest.MapFS{"pack.yaml": {Data: []byte(manifest)}, "words.yaml": {Data: []byte(words)}}, "p")
}

const faulty = `concepts:
  tea: {is: beverage}
  egg: {is: hen}
  hen: {is: egg}
  tea: {is: food}
  car: {is: thing}
  cup: {is: thing, colour: red, words: [杯, 杯]}
  pot: {is: thing, unit: pots, count: many}
attributes:
  flavour: {of: drinkable, single: perhaps}
words:
  saucer: [皿]
frames:
  cup: {egg: [に]}
background:
  - [cup, flavour]
recipes: {}
`

func TestEveryFaultHasItsFileAndLine(t *testing.T) {
	_, err := load(manifest, faulty)
	var faults frames.Faults
	if !errors.As(err, &faults) {
		t.Fatalf("got %v, want Faults", err)
	}
	var got []string
	for _, f := range faults {
		message, _, _ := strings.Cut(strings.ReplaceAll(f.Error(), `\`, "/"), ";")
		got = append(got, message)
	}
	want := []string{
		`p/words.yaml:2: tea: unknown concept "beverage" in is`,
		`p/words.yaml:4: cycle in is: egg -> hen -> egg`,
		`p/words.yaml:5: duplicate key "tea"`,
		`p/words.yaml:6: duplicate concept "car"`,
		`p/words.yaml:7: unknown key "colour"`,
		`p/words.yaml:7: duplicate word "杯"`,
		`p/words.yaml:8: expected a whole number, found "many"`,
		`p/words.yaml:8: unknown unit "pots"`,
		`p/words.yaml:10: expected true or false, found "perhaps"`,
		`p/words.yaml:10: unknown concept "drinkable"`,
		`p/words.yaml:12: unknown concept "saucer"`,
		`p/words.yaml:14: "egg" is not an attribute`,
		`p/words.yaml:16: expected [subject, attribute, value]`,
		`p/words.yaml:17: unknown key "recipes"`,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestUnreadablePacks(t *testing.T) {
	for _, c := range []struct{ manifest, words, want string }{
		{"format: 2\nname: x\n", faulty, "pack.yaml:1: format 2 is newer"},
		{"name: x\n", "", `needs "format: 1"`},
		{manifest + "extends: motel\n", "", "pack.yaml:3: only the built-in pack"},
		{manifest, "concepts:\n  tea: {is: [food}\n", "not valid YAML"},
		{manifest, "concepts:\n  tea: {is: food}\n---\nconcepts:\n  cup: {is: thing}\n", "words.yaml:3: a second YAML document"},
	} {
		if _, err := load(c.manifest, c.words); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
	if _, err := frames.Load(t.TempDir()); err == nil || !strings.Contains(err.Error(), "pack.yaml: missing") {
		t.Errorf("an empty folder gave %v", err)
	}
}

func TestAPackExtendsTheHotelInAnyEncoding(t *testing.T) {
	words, err := japanese.ShiftJIS.NewEncoder().String("concepts:\r\n  mud_pool: {is: bath, words: [泥んこ温泉, どろんこ湯]}\r\nwords:\r\n  ryokan: [旅籠屋さん]\r\n")
	if err != nil {
		t.Fatal(err)
	}
	pack, err := load(manifest+"extends: hotel\n", words)
	if err != nil {
		t.Fatal(err)
	}
	if got := slices.Concat(senses(pack, "泥んこ温泉"), senses(pack, "旅籠屋さん")); !slices.Equal(got, []string{"mud_pool", "ryokan"}) {
		t.Errorf("the new words mean %v", got)
	}
	if class := pack.Frame(pack.Frame(pack.Concepts().Find("mud_pool")).FilledAs[0]).Class; class != "bath.type" {
		t.Errorf("a new bath has class %q", class)
	}
	if _, _, err := pack.ReadFile("state.yaml"); err != nil {
		t.Errorf("the hotel's state rules were not inherited: %v", err)
	}
}

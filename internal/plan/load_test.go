package plan

import (
	"errors"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/okami-dialog/okami/frames"
)

// packWithRules returns a pack of the base words alone, whose state.yaml can be rewritten.
func packWithRules(t *testing.T) (*frames.Pack, fstest.MapFS) {
	t.Helper()
	files := fstest.MapFS{"pack.yaml": {Data: []byte("format: 1\nname: tiny\n")}}
	pack, err := frames.LoadFS(files, "tiny")
	if err != nil {
		t.Fatal(err)
	}
	return pack, files
}

func TestRulesAreOptional(t *testing.T) {
	pack, _ := packWithRules(t)
	if r, err := Load(pack); err != nil || r.Place != nil || len(r.Flags) > 0 {
		t.Errorf("got %+v, %v; want no rules and no error", r, err)
	}
}

func TestFaultsNameFileLineAndCause(t *testing.T) {
	pack, files := packWithRules(t)
	const head = "format: 1\n"
	for text, want := range map[string]string{
		"party: {total: n}":                          `:1: needs "format: 1"`,
		"format: 2\nnovelty: 1":                      ":1: format 2 is newer",
		head + "party: {total: n\n":                  "not valid YAML",
		head + "about: \xff\x00":                     "state.yaml",
		head + "slots: {}":                           `:2: unknown key "slots"; expected about, choices, clocks`,
		head + "party: [n]":                          ":2: expected keys with values",
		head + "party: {adults: a}":                  `:2: missing key "total"`,
		head + "party: {total: n, total: m}":         `:2: duplicate key "total"`,
		head + "party: {total: n, adult_age: old}":   `:2: expected a whole number from 1 to 99, found "old"`,
		head + "party: {total: wishes}":              `:2: "wishes" cannot name a slot`,
		head + "party: {total: 'a\"b'}":              "cannot name a slot",
		head + "about: [event,\n  nothing_like_it]":  `:3: unknown concept "nothing_like_it"`,
		head + "texts:\n  who: {attribute: person}":  `:3: "person" is not an attribute`,
		head + "party: {total: n}\nperiod: {day: n}": `:3: slot "n" is already named at line 2`,

		head + "money:\n  m: {attribute: price, per: {person: heads}}":                 `:3: "heads" is not the slot of a count`,
		head + "party: {total: n}\nmoney:\n  m: {attribute: price, per: {furlong: n}}": `:4: unknown unit "furlong"`,

		head + "period: {legs: Legs}":                                    `:2: "Legs" cannot name a slot`,
		head + "period: {by_night: wishes}":                              `:2: "wishes" cannot name a slot`,
		head + "period: {legs: l,\n  by_night: l}":                       `:3: slot "l" is already named at line 2`,
		head + "counts:\n  n: {attribute: count, of: thing, sorts: n}":   `:3: slot "n" is already named at line 3`,
		head + "counts:\n  n: {attribute: count, of: thing, sorts: [a]}": `:3: "" cannot name a slot`,
		head + "flags:\n  f: {concept: food, next_day: soon}":            `:3: expected true or false`,
		head + "choices: [food]":                                         ":2: expected keys with values",
		head + "choices:\n  c: {}":                                       `:3: missing key "among"`,
		head + "choices:\n  c: {among: nothing_like_it}":                 `:3: unknown concept "nothing_like_it"`,
		head + "choices:\n  c: {among: food, of: food}":                  `:3: unknown key "of"; expected among`,
	} {
		files["state.yaml"] = &fstest.MapFile{Data: []byte(text)}
		_, err := Load(pack)
		var faults frames.Faults
		if !errors.As(err, &faults) || len(faults) != 1 || !strings.Contains(err.Error(), want) || !strings.HasSuffix(faults[0].File, "state.yaml") {
			t.Errorf("%q: got %v; want one fault with %q", text, err, want)
		}
	}
}

func TestListsAndChoicesAreRead(t *testing.T) {
	pack, files := packWithRules(t)
	files["state.yaml"] = &fstest.MapFile{Data: []byte(`format: 1
period: {legs: stops, by_night: each_night}
counts: {n: {attribute: count, of: food, sorts: dishes}}
flags: {f: {concept: food, next_day: true}}
choices: {c: {among: food}}
`)}
	p, err := Load(pack)
	if err != nil {
		t.Fatal(err)
	}
	choice := Choice{Slot: "c", Among: pack.Concepts().Find("food")}
	if p.Period.Legs != "stops" || p.Period.ByNight != "each_night" || p.Counts[0].Sorts != "dishes" || !p.Flags[0].NextDay || p.Choices[0] != choice {
		t.Errorf("got %+v, %+v, %+v, %+v", *p.Period, p.Counts, p.Flags, p.Choices)
	}
}

func TestEveryFaultIsListed(t *testing.T) {
	pack, files := packWithRules(t)
	files["state.yaml"] = &fstest.MapFile{Data: []byte("\ufeffformat: 1\r\nmoney: {m: {attribute: price, per: {person: x}}}\r\nabout: nothing_like_it\r\n")}
	_, err := Load(pack)
	var faults frames.Faults
	if !errors.As(err, &faults) || len(faults) != 2 || faults[0].Line != 2 || faults[1].Line != 3 {
		t.Errorf("got %v; want faults at lines 2 and 3", err)
	}
}

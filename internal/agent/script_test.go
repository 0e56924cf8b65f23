package agent

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/agent/script"
)

func loadPack(t *testing.T, files map[string]string) *frames.Pack {
	t.Helper()
	folder := fstest.MapFS{}
	for name, text := range files {
		folder[name] = &fstest.MapFile{Data: []byte(text)}
	}
	pack, err := frames.LoadFS(folder, "inn")
	if err != nil {
		t.Fatal(err)
	}
	return pack
}

const (
	extendsHotel = "format: 1\nname: inn\nextends: hotel\n"
	wordingFile  = "agent/wording.yaml"
	meaningFile  = "agent/meaning.yaml"
)

func TestPackOverridesSomeLines(t *testing.T) {
	s, err := script.Read(loadPack(t, map[string]string{"pack.yaml": extendsHotel, wordingFile: "format: 1\nlines:\n  greeting: おこしやす。\n  ages: お子は{ages}\n"}))
	if err != nil {
		t.Fatal(err)
	}
	if greeting, nights := s.Line("greeting"), s.Line("nights", "n", "{n}2"); greeting != "おこしやす。" || nights != "{n}2泊" {
		t.Errorf("got %q and %q", greeting, nights)
	}
}

func TestCheckNamesEveryFault(t *testing.T) {
	for _, test := range []struct {
		wording, meaning string
		faults           []string
	}{{
		wording: "format: 1\nlines:\n  greting: a\n  nights: '{count}泊'\n  hello: []\n  weekdays: 日月\n  weekdays: 日月火水木金土\n",
		meaning: "format: 1\ncues:\n  cheap: [cheep]\nfact: {}\n",
		faults: []string{
			`wording.yaml:3: unknown key "greting"`, "wording.yaml:4: nights has no {count}", "wording.yaml:5: hello: expected a text",
			"wording.yaml:6: weekdays: expected seven", "wording.yaml:7: duplicate key", `meaning.yaml:3: unknown concept "cheep"`, `meaning.yaml:4: unknown key "fact"`,
		},
	}, {
		wording: "format: 2\n", meaning: "format: 1\ncues:\n\t- a\n",
		faults: []string{"wording.yaml:1: format 2 is newer", "meaning.yaml:3: not valid YAML"},
	}} {
		faults, _ := Check(loadPack(t, map[string]string{"pack.yaml": extendsHotel, wordingFile: test.wording, meaningFile: test.meaning})).(frames.Faults)
		for _, want := range test.faults {
			if len(faults) != len(test.faults) || !strings.Contains(faults.Error(), want) {
				t.Errorf("want %q among %d faults, got:\n%v", want, len(test.faults), faults)
			}
		}
	}
}

func TestPackWithoutWordingReadsBackTheState(t *testing.T) {
	pack := loadPack(t, map[string]string{
		"pack.yaml": "format: 1\nname: diner\n",
		"diner.yaml": "concepts:\n  dine: {is: event, words: [食事]}\n  sushi: {is: food, words: [寿司]}\n" +
			"attributes:\n  dish: {class: meal.content, of: dine, values: food}\n",
	})
	a, err := New(t.Context(), Config{Options: dialog.Options{Pack: pack}})
	if err != nil {
		t.Fatal(err)
	}
	if r := talk(t, a.Start(Options{}), "寿司がいいです"); !strings.Contains(r.Text, plainSoFar+"寿司") {
		t.Errorf("got %q", r.Text)
	}
}

// A key that the code names and the pack lacks would otherwise show only on the turn that needs it.
func TestCodeAndPackHaveTheSameKeys(t *testing.T) {
	pack, err := frames.Hotel()
	if err != nil {
		t.Fatal(err)
	}
	s, err := script.Read(pack)
	if err != nil {
		t.Fatal(err)
	}
	files, _ := filepath.Glob("*/*.go")
	files = append(files, "conversation.go")
	var code string
	for _, file := range files {
		if data, err := os.ReadFile(file); err == nil && !strings.HasSuffix(file, "_test.go") {
			code += string(data)
		}
	}
	lines, quoted := script.Table(s.Wording), regexp.MustCompile(`"(\w+)"`)
	const names = `((?:"\w+"(?:, )?)+)`
	for pattern, keys := range map[string]script.Table{
		`(?:\.(?:Line|Rephrased|ifSet|count)\(|(?:Question|Notice) += )("\w+")`: lines,
		`(?:\.(?:says|denies|names|affirms|only|just)\(|\.Cues\[)` + names:      s.Cues,
		`\.(?:Is|valueIs)\([\w.]+, ` + names:                                    s.Cues,
		`(?:\.(?:fills|gives)\(p, |\.Parts\[)` + names:                          s.Parts,
		`(?:\.Facts\[|Topic += )` + names:                                       s.Facts,
		`\.Wishes\[` + names:                                                    s.Wishes,
	} {
		for _, call := range regexp.MustCompile(pattern).FindAllStringSubmatch(code, -1) {
			for _, key := range quoted.FindAllStringSubmatch(call[1], -1) {
				if len(keys[key[1]]) == 0 {
					t.Errorf("the pack lacks %s in %s", key[0], call[0])
				}
			}
		}
	}
	for _, keys := range []script.Table{lines, s.Cues, s.Parts, s.Counts, s.Facts, s.Wishes} {
		for key := range keys {
			if !strings.Contains(code, `"`+strings.TrimSuffix(key, "_again")+`"`) {
				t.Errorf("nothing uses the key %s", key)
			}
		}
	}
}

package frames

import (
	"errors"
	"testing"
	"testing/fstest"

	"github.com/okami-dialog/okami/concepts"
)

// FuzzLoad leaves the base out, whose thousands of names would slow each run a hundredfold.
func FuzzLoad(f *testing.F) {
	f.Add("format: 1\nname: x\nextends: hotel\n", "concepts:\n  a: &x {is: b, unit: yen, count: 2}\n  b: *x\n  b: {is: a}\n")
	f.Add("format: 1\nname: x\n", `concepts:
  attribute: {}
  a: {composed: [[a, b]], includes: b, excludes: b, words: [あ, Wi-Fi]}
  b: {is: a, part_of: a}
attributes:
  size: {of: a, values: b, particles: の, class: x.y, single: true, sub: size}
names:
  - {is: a, prominent: true, list: {c: [シー]}}
words: {b: [びー]}
frames:
  a: {size: {particles: の, values: b}}
background:
  - [a, size, c]
`)
	f.Fuzz(func(t *testing.T, head, words string) {
		l := layer{"p", fstest.MapFS{manifestFile: {Data: []byte(head)}, "words.yaml": {Data: []byte(words)}}}
		pack, err := assemble(Pack{sources: append(readSources([]layer{l}), &readManifest(l).source)})
		var faults Faults
		if errors.As(err, &faults) != (pack == nil) || pack == nil && (len(faults) == 0 || faults[0].File == "") {
			t.Fatalf("got pack %v with error %v", pack != nil, err)
		}
		for i := 0; pack != nil && i < pack.Concepts().Len(); i++ {
			for _, word := range pack.Concepts().Words(concepts.ID(i + 1)) {
				if senses, _ := pack.Senses(word); senses == nil {
					t.Fatalf("the word %q was accepted but cannot be found", word)
				}
			}
		}
	})
}

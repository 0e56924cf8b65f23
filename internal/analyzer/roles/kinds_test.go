package roles

import (
	"reflect"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
)

// A concept that is renamed in the lexicon would otherwise switch a rule or a cue off without a sound.
func TestBasePackHasEveryConcept(t *testing.T) {
	pack, err := frames.LoadFS(fstest.MapFS{"pack.yaml": {Data: []byte("format: 1\nname: tiny\n")}}, "tiny")
	if err != nil {
		t.Fatal(err)
	}
	for field, id := range reflect.ValueOf(findKinds(pack.Concepts())).Fields() {
		if id.IsZero() {
			t.Errorf("no concept for the kind %s", field.Name)
		}
	}
	for _, name := range slices.Concat(fields, sorts) {
		if pack.Concepts().Find(name) == concepts.None {
			t.Errorf("no concept for the field or sort %s", name)
		}
	}
}

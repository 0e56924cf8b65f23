package plan

import (
	"reflect"
	"testing"

	"github.com/okami-dialog/okami/concepts"
)

// A concept that is renamed in the lexicon would otherwise switch a rule off without a sound.
func TestBasePackHasEveryConcept(t *testing.T) {
	pack, _ := packWithRules(t)
	base := findBase(pack.Concepts())
	for field, id := range reflect.ValueOf(base).Fields() {
		if id.IsZero() {
			t.Errorf("no concept for %s", field.Name)
		}
	}
	if days, missing := base.Neighbours[concepts.None]; missing {
		t.Errorf("no concept for the neighbour at %d days", days)
	}
}

package state

import (
	"reflect"
	"testing"

	"github.com/okami-dialog/okami/frames"
)

// A concept that is renamed in the lexicon would otherwise switch a rule off without a sound.
func TestHotelPackHasEveryKind(t *testing.T) {
	pack, err := frames.Hotel()
	if err != nil {
		t.Fatal(err)
	}
	for field, id := range reflect.ValueOf(findKinds(pack.Concepts())).Fields() {
		if id.IsZero() {
			t.Errorf("no concept for %s", field.Name)
		}
	}
}

package dialog

import (
	"github.com/okami-dialog/okami/internal/state"
	"github.com/okami-dialog/okami/semrep"
)

// State is what the guest has said or agreed to so far: the slots that the pack names, and
// every other standing wish. It is a snapshot, which later turns do not change.
type State struct {
	state state.State
	names *ownNames
}

func known[T string | int | bool](value *T) (known T, ok bool) {
	if value == nil {
		return known, false
	}
	return *value, true
}

// Text returns a slot such as "prefecture" or "check_in", if it is known.
func (s State) Text(slot string) (string, bool) {
	return known(withOwnNames(s.names, s.state.Slot(slot).Text))
}

// Number returns a slot such as "nights", if it is known.
func (s State) Number(slot string) (int, bool) { return known(s.state.Slot(slot).Number) }

// Flag returns a slot such as "breakfast", if it is known.
func (s State) Flag(slot string) (value, ok bool) { return known(s.state.Slot(slot).Flag) }

// Wishes returns the standing wishes that no slot holds, oldest first. The caller must not change them.
func (s State) Wishes() []semrep.Pair { return withOwnNames(s.names, s.state.Wishes()) }

// MarshalJSON gives an object with a field for each known slot, and "wishes" if there are any.
func (s State) MarshalJSON() ([]byte, error) {
	data, err := s.state.MarshalJSON()
	return s.names.inJSON(data), err
}

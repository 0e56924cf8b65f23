package dialog

import (
	"bytes"
	"encoding/json"
	"fmt"

	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/internal/state"
	"github.com/okami-dialog/okami/semrep"
)

// State is what the guest has said or agreed to so far: the slots that the pack names, and
// every other standing wish. It is a snapshot, which later turns do not change.
type State struct {
	state state.State
	names *ownNames
	// isSort marks an item of a list such as "room_types".
	isSort bool
}

// Text returns a slot such as "prefecture" or "check_in", if it is known.
func (s State) Text(slot string) (string, bool) {
	text, ok := s.state.Text(slot)
	switch {
	case !ok || s.names == nil:
		return text, ok
	case s.isSort:
		return s.names.name(text), true
	}
	return s.names.slot(slot, text), true
}

// Number returns a slot such as "nights", if it is known.
func (s State) Number(slot string) (int, bool) { return s.state.Number(slot) }

// Flag returns a slot such as "breakfast", if it is known.
func (s State) Flag(slot string) (value, ok bool) { return s.state.Flag(slot) }

// List returns the items of a slot such as "legs" or "room_types", each with slots of its own. It is empty while unknown.
func (s State) List(slot string) (items []State) {
	for _, item := range s.state.List(slot) {
		items = append(items, State{item, s.names, s.names.listsSorts(slot)})
	}
	return items
}

// Wishes returns the standing wishes that no slot holds, oldest first. The caller must not change them.
func (s State) Wishes() []semrep.Pair { return s.names.pairs(s.state.Wishes()) }

// MarshalJSON gives an object with a field for each known slot, and "wishes" if there are any.
func (s State) MarshalJSON() ([]byte, error) {
	data, err := s.state.MarshalJSON()
	if s.names == nil || err != nil {
		return data, err
	}
	return s.withOwnNames(data)
}

// withOwnNames writes the state's JSON anew, field by field, so that the slots keep their order.
func (s State) withOwnNames(data []byte) ([]byte, error) {
	var fields [][]byte
	decoder := json.NewDecoder(bytes.NewReader(data))
	if _, err := decoder.Token(); err != nil {
		return nil, err
	}
	for decoder.More() {
		key, err := decoder.Token()
		if err != nil {
			return nil, err
		}
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			return nil, err
		}
		slot, _ := key.(string)
		if text, ok := s.Text(slot); ok {
			value, err = json.Marshal(text)
		} else if items := s.List(slot); items != nil {
			value, err = json.Marshal(items)
		} else if slot == plan.WishesField {
			value, err = json.Marshal(s.Wishes())
		}
		if err != nil {
			return nil, err
		}
		fields = append(fields, fmt.Appendf(nil, "%q:%s", slot, value))
	}
	return fmt.Appendf(nil, "{%s}", bytes.Join(fields, []byte(","))), nil
}

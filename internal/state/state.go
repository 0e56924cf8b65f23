// Package state folds the meaning of each of the guest's turns into what they have said or agreed to so far.
// The analyzer has already given each pair its role and scope, so what is done here is arithmetic and calendars.
package state

import (
	"encoding/json"
	"slices"
	"strconv"
	"sync"

	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// State is a snapshot. The zero value is empty, and an update never changes an earlier one.
type State struct{ *snapshot }

type snapshot struct {
	facts
	slots slots
	// Most turns leave the state as it was, and so share its encoding.
	encode  sync.Once
	encoded []byte
	err     error
}

// slot is a named value. One of the other fields is set.
type slot struct {
	name   string
	text   *string
	number *int
	flag   *bool
	list   []State
}

// slots collects the known slots. One that the pack does not name is left out.
type slots []slot

func (l *slots) add(s slot, known bool) {
	if known && s.name != "" {
		*l = append(*l, s)
	}
}

func (l *slots) text(name, value string)       { l.add(slot{name: name, text: &value}, value != "") }
func (l *slots) number(name string, value int) { l.add(slot{name: name, number: &value}, value > 0) }

func (l *slots) list(name string, items []slots) {
	s := slot{name: name}
	for _, item := range items {
		s.list = append(s.list, State{&snapshot{slots: item}})
	}
	l.add(s, len(items) > 0)
}

func (l slots) find(name string) slot {
	if at := slices.IndexFunc(l, func(s slot) bool { return s.name == name }); at >= 0 {
		return l[at]
	}
	return slot{}
}

func (s State) find(name string) slot {
	if s.snapshot == nil {
		return slot{}
	}
	return s.slots.find(name)
}

func known[T string | int | bool](value *T) (known T, ok bool) {
	if value == nil {
		return known, false
	}
	return *value, true
}

// Text, Number and Flag return a slot, if it is known.
func (s State) Text(name string) (string, bool)   { return known(s.find(name).text) }
func (s State) Number(name string) (int, bool)    { return known(s.find(name).number) }
func (s State) Flag(name string) (value, ok bool) { return known(s.find(name).flag) }

// List returns the items of a slot such as "legs", each with slots of its own.
func (s State) List(name string) []State { return slices.Clip(s.find(name).list) }

// Wishes returns the standing wishes that no slot holds, oldest first.
func (s State) Wishes() []semrep.Pair {
	if s.snapshot == nil {
		return nil
	}
	return slices.Clip(s.wishes)
}

// MarshalJSON gives an object with a field for each known slot, and "wishes" if there are any.
func (s State) MarshalJSON() ([]byte, error) {
	if s.snapshot == nil {
		return []byte("{}"), nil
	}
	s.encode.Do(func() { s.encoded = s.marshal() })
	return slices.Clone(s.encoded), s.err
}

func (s *snapshot) marshal() []byte {
	out := append(make([]byte, 0, 256), '{')
	field := func(name string) { // The plan allows no name that needs escaping.
		if len(out) > 1 {
			out = append(out, ',')
		}
		out = append(append(append(out, '"'), name...), '"', ':')
	}
	encoded := func(data []byte, err error) {
		if out = append(out, data...); err != nil {
			s.err = err
		}
	}
	for _, slot := range s.slots {
		switch field(slot.name); {
		case slot.number != nil:
			out = strconv.AppendInt(out, int64(*slot.number), 10)
		case slot.flag != nil:
			out = strconv.AppendBool(out, *slot.flag)
		case slot.text != nil:
			encoded(json.Marshal(*slot.text))
		default:
			encoded(json.Marshal(slot.list))
		}
	}
	if len(s.wishes) > 0 {
		field(plan.WishesField)
		encoded(json.Marshal(s.wishes))
	}
	return append(out, '}')
}

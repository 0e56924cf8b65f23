// Package state tracks what the guest has said or agreed to so far. A pack's state.yaml names
// the slots; this package knows only their kinds, and reads meaning, never text.
package state

import (
	"encoding/json"
	"slices"
	"strconv"
	"sync"

	"github.com/okami-dialog/okami/semrep"
)

// State is a snapshot. The zero value is empty, and an update never changes an earlier one.
type State struct{ *snapshot }

type snapshot struct {
	facts
	slots []Slot
	// Most turns leave the state as it was, and so share its encoding.
	encode  sync.Once
	encoded []byte
	err     error
}

// facts is what the slots are worked out from. The slices follow the order of the rules.
type facts struct {
	place  place
	period period
	party  party
	counts []count
	flags  []flag
	money  []money
	clocks []clock
	texts  []string
	wishes []semrep.Pair
	// earlier is the flags as they were before the last change of the state.
	earlier []flag
	// changed is the turn of that change.
	changed int
}

func (f *facts) equal(o *facts) bool {
	return f.place == o.place && f.period == o.period && f.party == o.party &&
		slices.Equal(f.counts, o.counts) && slices.Equal(f.flags, o.flags) && slices.Equal(f.money, o.money) &&
		slices.Equal(f.clocks, o.clocks) && slices.Equal(f.texts, o.texts) &&
		slices.EqualFunc(f.wishes, o.wishes, func(a, b semrep.Pair) bool { return a.From == b.From })
}

// Slot is a named value. One of its fields is set.
type Slot struct {
	Name   string
	Text   *string
	Number *int
	Flag   *bool
}

// Slot returns the slot of that name, which has no field set while it is unknown.
func (s State) Slot(name string) Slot {
	if s.snapshot == nil {
		return Slot{}
	}
	return slotList(s.slots).find(name)
}

// Wishes returns the standing wishes that no slot holds, oldest first.
func (s State) Wishes() []semrep.Pair {
	if s.snapshot == nil {
		return nil
	}
	return slices.Clip(s.wishes)
}

// wishesField is the one name that no slot may take.
const wishesField = "wishes"

// MarshalJSON gives an object with a field for each known slot, and "wishes" if there are any.
func (s State) MarshalJSON() ([]byte, error) {
	if s.snapshot == nil {
		return []byte("{}"), nil
	}
	s.encode.Do(func() { s.encoded, s.err = s.marshal() })
	return slices.Clone(s.encoded), s.err
}

func (s *snapshot) marshal() ([]byte, error) {
	out := append(make([]byte, 0, 256), '{')
	field := func(name string) { // The rules allow no name that needs escaping.
		if len(out) > 1 {
			out = append(out, ',')
		}
		out = append(append(append(out, '"'), name...), '"', ':')
	}
	for _, slot := range s.slots {
		switch field(slot.Name); {
		case slot.Number != nil:
			out = strconv.AppendInt(out, int64(*slot.Number), 10)
		case slot.Flag != nil:
			out = strconv.AppendBool(out, *slot.Flag)
		default:
			text, err := json.Marshal(*slot.Text)
			if err != nil {
				return nil, err
			}
			out = append(out, text...)
		}
	}
	if len(s.wishes) > 0 {
		wishes, err := json.Marshal(s.wishes)
		if err != nil {
			return nil, err
		}
		field(wishesField)
		out = append(out, wishes...)
	}
	return append(out, '}'), nil
}

// slotList collects the known slots. A slot that the pack does not name is left out.
type slotList []Slot

func (l *slotList) add(s Slot) {
	if s.Name != "" {
		*l = append(*l, s)
	}
}

func (l *slotList) text(name, value string) {
	if value != "" {
		l.add(Slot{Name: name, Text: &value})
	}
}

func (l *slotList) number(name string, value int) {
	if value > 0 {
		l.add(Slot{Name: name, Number: &value})
	}
}

func (l slotList) find(name string) Slot {
	for _, slot := range l {
		if slot.Name == name {
			return slot
		}
	}
	return Slot{}
}

package cases

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/semrep"
)

// Unknown is the value of a slot that has none.
const Unknown = "?"

// Want is one thing that must hold of a state. In a case file it is one of:
//
//	nights=2  nights=?           a slot's value, or that it is unknown
//	legs.2.nights=1              a slot of a list's item, which is given by its number
//	room_types.twin_room.rooms=1 or by its type
//	+smoking  !smoking  -smoking a wish, a refusal, or neither
//	empty                        no slots at all
type Want struct {
	List, Item, Slot string
	// Concept is set for a wish, and Value is then its sign.
	Concept string
	Value   string
	// OrUnknown also lets the slot be unknown, and AnyBut wants any value but this.
	OrUnknown, AnyBut bool
}

const empty = "empty"

// ParseWants reads wants that are split by spaces.
func ParseWants(text string) (wants []Want, err error) {
	for _, field := range strings.Fields(text) {
		name, value, isSlot := strings.Cut(field, "=")
		switch path := strings.Split(name, "."); {
		case field == empty:
			wants = append(wants, Want{Value: empty})
		case isSlot && len(path) == 1:
			wants = append(wants, Want{Slot: name, Value: value})
		case isSlot && len(path) == 3:
			wants = append(wants, Want{List: path[0], Item: path[1], Slot: path[2], Value: value})
		case !isSlot && len(field) > 1 && strings.ContainsAny(field[:1], "+!-"):
			wants = append(wants, Want{Concept: field[1:], Value: field[:1]})
		default:
			return nil, fmt.Errorf("%q is neither slot=value, list.item.slot=value nor a signed concept", field)
		}
	}
	if wants == nil {
		return nil, errors.New(`the case expects nothing; end it with "=>" and what must hold`)
	}
	return wants, nil
}

// String gives the want as a case file has it.
func (w Want) String() string {
	switch {
	case w.List != "":
		return w.List + "." + w.Item + "." + w.Slot + "=" + w.Value
	case w.Slot != "":
		return w.Slot + "=" + w.Value
	}
	return w.Value + w.Concept
}

// State is the public state, or the internal one.
type State[S any] interface {
	Text(slot string) (string, bool)
	Number(slot string) (int, bool)
	Flag(slot string) (value, ok bool)
	List(slot string) []S
	Wishes() []semrep.Pair
	MarshalJSON() ([]byte, error)
}

// Check returns what a state has for a want, and whether that is what was wanted.
func Check[S State[S]](w Want, state S, h *concepts.Hierarchy) (got string, ok bool) {
	switch {
	case w.Concept != "":
		got = wishFor(h, h.Find(w.Concept), state.Wishes())
	case w.Slot == "":
		data, _ := state.MarshalJSON()
		if got, _, _ = strings.Cut(string(data), `"wishes"`); got == "{" || got == "{}" {
			got = empty
		}
	case w.List == "":
		got = slotOf(state, w.Slot)
	default:
		for i, item := range state.List(w.List) {
			if strconv.Itoa(i+1) == w.Item || slotOf(item, "type") == w.Item {
				got = slotOf(item, w.Slot)
			}
		}
	}
	got = cmp.Or(got, Unknown)
	return got, (got == w.Value) != w.AnyBut || w.OrUnknown && got == Unknown
}

func wishFor(h *concepts.Hierarchy, id concepts.ID, wishes []semrep.Pair) string {
	switch at := slices.IndexFunc(wishes, func(p semrep.Pair) bool { return h.IsA(h.Find(p.Value.Concept), id) }); {
	case id == concepts.None:
		return "no such concept"
	case at < 0:
		return "-"
	case wishes[at].Negated:
		return "!"
	}
	return "+"
}

func slotOf[S State[S]](state S, slot string) string {
	if n, ok := state.Number(slot); ok {
		return strconv.Itoa(n)
	}
	if flag, ok := state.Flag(slot); ok {
		return strconv.FormatBool(flag)
	}
	text, _ := state.Text(slot)
	return cmp.Or(text, Unknown)
}

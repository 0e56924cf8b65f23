package render

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/dialog"
)

type slot struct{ name, value string }

// slotsOf lists the known slots in the pack's order, which the state's JSON keeps.
func slotsOf(state dialog.State) ([]slot, error) {
	data, err := state.MarshalJSON()
	if err != nil {
		return nil, err
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	if _, err := decoder.Token(); err != nil {
		return nil, err
	}
	var slots []slot
	for decoder.More() {
		key, err := decoder.Token()
		if err != nil {
			return nil, err
		}
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			return nil, err
		}
		name, _ := key.(string)
		if text, ok := state.Text(name); ok {
			slots = append(slots, slot{name, text})
		} else if items := state.List(name); items != nil {
			if text, err = listText(items); err != nil {
				return nil, err
			}
			slots = append(slots, slot{name, text})
		} else if name != "wishes" {
			slots = append(slots, slot{name, string(value)})
		}
	}
	return slots, nil
}

// listText gives the items of a slot such as legs: "(night=1 dinner=true) (night=2 dinner=false)".
func listText(items []dialog.State) (string, error) {
	var texts []string
	for _, item := range items {
		slots, err := slotsOf(item)
		if err != nil {
			return "", err
		}
		var fields []string
		for _, s := range slots {
			fields = append(fields, s.name+"="+s.value)
		}
		texts = append(texts, "("+strings.Join(fields, " ")+")")
	}
	return strings.Join(texts, " "), nil
}

func wishesOf(state dialog.State) []string {
	var wishes []string
	for _, wish := range state.Wishes() {
		wishes = append(wishes, statement(wish))
	}
	return wishes
}

// State appends every known slot and standing wish.
func State(b *bytes.Buffer, state dialog.State) error {
	slots, err := slotsOf(state)
	var rows [][]string
	for _, s := range slots {
		rows = append(rows, []string{s.name, s.value})
	}
	for _, wish := range wishesOf(state) {
		rows = append(rows, []string{"wish", wish})
	}
	if len(rows) == 0 {
		b.WriteString("Nothing is known yet.\n")
	}
	table(b, "", rows)
	return err
}

// changeRows gives a row for the slots that changed, and one for each wish that came or went.
func changeRows(before, after dialog.State) ([][]string, error) {
	old, err := slotsOf(before)
	if err != nil {
		return nil, err
	}
	now, err := slotsOf(after)
	if err != nil {
		return nil, err
	}
	var changes []string
	for _, s := range now {
		switch at := slices.IndexFunc(old, func(o slot) bool { return o.name == s.name }); {
		case at < 0:
			changes = append(changes, s.name+"="+s.value)
		case old[at] != s:
			changes = append(changes, s.name+"="+s.value+" (was "+old[at].value+")")
		}
	}
	for _, o := range old {
		if !slices.ContainsFunc(now, func(s slot) bool { return s.name == o.name }) {
			changes = append(changes, o.name+" unknown (was "+o.value+")")
		}
	}
	var rows [][]string
	if len(changes) > 0 {
		rows = append(rows, []string{"state", strings.Join(changes, ", ")})
	}
	oldWishes, wishes := wishesOf(before), wishesOf(after)
	for _, wish := range oldWishes {
		if !slices.Contains(wishes, wish) {
			rows = append(rows, []string{"wish", "- " + wish})
		}
	}
	for _, wish := range wishes {
		if !slices.Contains(oldWishes, wish) {
			rows = append(rows, []string{"wish", "+ " + wish})
		}
	}
	return rows, nil
}

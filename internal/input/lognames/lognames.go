// Package lognames lets a log carry the catalog's names that its turns use. The chat knew them from
// its database; with them a replay reaches the same states anywhere, and after the catalog has changed.
package lognames

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// meaning is a turn's "meaning" field in a log.
type meaning struct {
	Names []name `json:"names"`
}

// name is frames.Name as a log stores it.
type name struct {
	Concept string   `json:"concept"`
	Kind    string   `json:"kind"`
	Words   []string `json:"words"`
}

// Attach returns the dialog with each of the pack's added names on the first turn that uses it.
func Attach(d logs.Dialog, pack *frames.Pack) logs.Dialog {
	d.Turns = slices.Clone(d.Turns)
	h, seen := pack.Concepts(), map[concepts.ID]bool{}
	for i, turn := range d.Turns {
		var m meaning
		for _, id := range sensesIn(pack, turn.Text) {
			// An added concept is named after its source, as in catalog:17.
			if kinds := h.Ancestors(id); !seen[id] && strings.Contains(h.Name(id), ":") && len(kinds) > 1 {
				seen[id] = true
				m.Names = append(m.Names, name{h.Name(id), h.Name(kinds[1]), h.Words(id)})
			}
		}
		if m.Names != nil {
			d.Turns[i].Meaning, _ = json.Marshal(m) // plain data, which cannot fail
		}
	}
	return d
}

// sensesIn returns the concepts of all the pack's words that occur anywhere in text.
func sensesIn(pack *frames.Pack, text string) (found []concepts.ID) {
	text = morph.Normalize(text).Normal + "\n"
	for start := range text {
		for length := range text[start:] {
			if length == 0 {
				continue
			}
			senses, longer := pack.Senses(text[start : start+length])
			if found = append(found, senses...); !longer {
				break
			}
		}
	}
	return found
}

// Of returns the names that a dialog carries and the pack can take. A "meaning" of any other
// shape is another program's, and is ignored.
func Of(d logs.Dialog, pack *frames.Pack) (names []frames.Name) {
	h := pack.Concepts()
	for _, turn := range d.Turns {
		var m meaning
		if len(turn.Meaning) == 0 || json.Unmarshal(turn.Meaning, &m) != nil {
			continue
		}
		for _, n := range m.Names {
			repeated := slices.ContainsFunc(names, func(other frames.Name) bool { return other.Concept == n.Concept })
			if strings.Contains(n.Concept, ":") && !repeated && h.Find(n.Concept) == concepts.None && h.Find(n.Kind) != concepts.None {
				names = append(names, frames.Name(n))
			}
		}
	}
	return names
}

package script

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
)

// Terms tests names of concepts against the tables of meaning.yaml.
type Terms struct {
	*Meaning
	Hierarchy *concepts.Hierarchy
}

// IsAny reports whether a concept is one of the kinds.
func (t Terms) IsAny(name string, kinds []string) bool {
	id := t.Hierarchy.Find(name)
	return id != concepts.None && slices.ContainsFunc(kinds, func(kind string) bool { return t.Hierarchy.IsA(id, t.Hierarchy.Find(kind)) })
}

// Is reports whether a concept falls under a cue.
func (t Terms) Is(name, cue string) bool { return t.IsAny(name, t.Cues[cue]) }

// Proper reports whether a concept is a proper name.
func (t Terms) Proper(name string) bool { return t.Hierarchy.Proper(t.Hierarchy.Find(name)) }

// Within reports whether a place lies in an area.
func (t Terms) Within(place, area string) bool {
	return t.Hierarchy.PartOf(t.Hierarchy.Find(place), t.Hierarchy.Find(area))
}

// Word returns a concept's usual word, or "".
func (t Terms) Word(name string) string {
	if words := t.Hierarchy.Words(t.Hierarchy.Find(name)); len(words) > 0 {
		return words[0]
	}
	return ""
}

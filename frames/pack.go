// Package frames is the frame dictionary. It loads and checks a domain pack: YAML files that
// give a domain's concepts, words, attributes and background knowledge, on top of a built-in
// base of general Japanese words and place names.
package frames

import (
	"errors"
	"io/fs"

	"github.com/okami-dialog/okami/concepts"
)

// Pack is a loaded domain pack. It is immutable and safe for concurrent use.
type Pack struct {
	name       string
	layers     []layer
	sources    []*source
	hierarchy  *concepts.Hierarchy
	frames     []Frame
	words      map[string]wordEntry
	units      map[string]concepts.ID
	background []Fact

	// clashes are the names that both the user's files and the built-in ones define; see clash.go.
	clashes     []string
	builtInView *Pack
	ownNames    *concepts.Hierarchy
}

// Frame is what the dictionary knows of one concept. A word has one frame for each of its senses.
type Frame struct {
	// Slots are the attributes that the concept has, its own first and then those it inherits.
	Slots []Slot
	// Includes lists what the concept brings with it: breakfast and dinner for half board.
	Includes []concepts.ID
	// Compositions are the ways in which a word of this concept takes a narrower sense from a neighbour.
	Compositions []Composition
	// Count is how many the word means when no number is given (2 for 夫婦), or zero.
	Count int
	// Prominent marks the best-known of the places that share a name.
	Prominent bool
	// FilledAs lists the attributes that the concept can fill, the likeliest first.
	FilledAs []concepts.ID

	// Class is an attribute's request class, its own or inherited, or "".
	Class string
	// Subjects are the concepts that have this attribute, and Values those that may fill it.
	Subjects, Values []concepts.ID
}

// Slot is one attribute of a frame, with the particles that lead to it and the concepts that may fill it.
type Slot struct {
	Attribute concepts.ID
	Particles []string
	Values    []concepts.ID
}

// Composition says that a word means Result when the parse links it to a word of the kind With.
type Composition struct{ With, Result concepts.ID }

// Fact is a piece of background knowledge, in the same form as a pair of the context.
type Fact struct{ Subject, Attribute, Value concepts.ID }

// Name returns the name that pack.yaml gives.
func (p *Pack) Name() string { return p.name }

// Concepts returns the hierarchy of the pack's concepts and the base's.
func (p *Pack) Concepts() *concepts.Hierarchy { return p.hierarchy }

// Frame returns a concept's frame, which the caller must not change. None has an empty frame.
func (p *Pack) Frame(id concepts.ID) *Frame { return &p.frames[id] }

// Counted returns the concept of figures in a unit such as "night", or None.
func (p *Pack) Counted(unit string) concepts.ID { return p.units[unit] }

// Background returns the pack's background knowledge. The caller must not change it.
func (p *Pack) Background() []Fact { return p.background }

// ReadFile returns one of the pack's files, or failing that one of the pack that it extends,
// with the path to name in messages. A missing file is fs.ErrNotExist.
func (p *Pack) ReadFile(name string) (data []byte, path string, err error) {
	for i := len(p.layers) - 1; i >= 0; i-- {
		data, err = fs.ReadFile(p.layers[i].files, name)
		if !errors.Is(err, fs.ErrNotExist) {
			return data, p.layers[i].path(name), err
		}
	}
	return nil, name, err
}

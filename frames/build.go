package frames

import (
	"fmt"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/input/yamlfile"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// builder resolves the names in a pack's sources and derives the frames.
type builder struct {
	pack *Pack
	// definitions[i] is that of the concept with ID i+1.
	definitions []definition
	faults      yamlfile.Faults
}

func (b *builder) fault(at place, message string) {
	b.faults = append(b.faults, Fault{File: at.file, Line: at.line, Message: message})
}

func (b *builder) build(sources []*source) {
	b.buildHierarchy(sources)
	p := b.pack
	p.frames, p.units = make([]Frame, len(b.definitions)+1), map[string]concepts.ID{}
	for i := range b.definitions {
		b.describe(concepts.ID(i + 1))
	}
	for i := range b.definitions {
		b.inheritAttribute(concepts.ID(i + 1))
	}
	b.buildSlots(sources)
	for _, s := range sources {
		for _, f := range s.facts {
			p.background = append(p.background, Fact{b.find(f.place, f.names[0]), b.findAttribute(f.place, f.names[1]), b.find(f.place, f.names[2])})
		}
	}
	p.indexWords()
}

func (b *builder) buildHierarchy(sources []*source) {
	index := map[string]int{}
	for _, s := range sources {
		b.faults = append(b.faults, s.Faults...)
		for _, d := range s.definitions {
			if i, seen := index[d.Name]; seen {
				first := b.definitions[i]
				b.fault(d.place, fmt.Sprintf("duplicate concept %q; first defined at %s:%d", d.Name, first.file, first.line))
				continue
			}
			index[d.Name] = len(b.definitions)
			b.definitions = append(b.definitions, d)
		}
	}
	plain := make([]concepts.Definition, len(b.definitions))
	for i, d := range b.definitions {
		plain[i] = d.Definition
	}
	for _, s := range sources {
		for _, more := range s.synonyms {
			if i, known := index[more.concept]; known {
				plain[i].Words = slices.Concat(plain[i].Words, more.words)
			} else {
				b.fault(more.place, fmt.Sprintf("unknown concept %q", more.concept))
			}
		}
	}
	hierarchy, faults := concepts.New(plain)
	for _, f := range faults {
		b.fault(b.definitions[f.Index].place, f.Message)
	}
	b.pack.hierarchy = hierarchy
}

func (b *builder) find(at place, name string) concepts.ID {
	id := b.pack.hierarchy.Find(name)
	if id == concepts.None {
		b.fault(at, fmt.Sprintf("unknown concept %q", name))
	}
	return id
}

func (b *builder) findAttribute(at place, name string) concepts.ID {
	id := b.find(at, name)
	if id != concepts.None && !b.definitions[id-1].attribute {
		b.fault(at, fmt.Sprintf("%q is not an attribute", name))
	}
	return id
}

func (b *builder) findAll(at place, names []string) (ids []concepts.ID) {
	for _, name := range names {
		if id := b.find(at, name); id != concepts.None {
			ids = append(ids, id)
		}
	}
	return ids
}

// describe fills in what a concept's own definition says.
func (b *builder) describe(id concepts.ID) {
	d, frame := &b.definitions[id-1], &b.pack.frames[id]
	frame.Includes, frame.Count, frame.Prominent = b.findAll(d.place, d.includes), d.count, d.prominent
	frame.Class, frame.Subjects, frame.Values = d.class, b.findAll(d.place, d.of), b.findAll(d.place, d.values)
	for _, parts := range d.composed {
		if refined, with := b.find(d.place, parts[0]), b.find(d.place, parts[1]); refined != concepts.None {
			b.pack.frames[refined].Compositions = append(b.pack.frames[refined].Compositions, Composition{with, id})
		}
	}
	switch taken := b.pack.units[d.unit]; {
	case d.unit == "":
	case !slices.Contains(values.Units(), semrep.Unit(d.unit)):
		b.fault(d.place, fmt.Sprintf("unknown unit %q; expected one of %q", d.unit, values.Units()))
	case taken != concepts.None:
		b.fault(d.place, fmt.Sprintf("duplicate unit %q; it belongs to %s", d.unit, b.pack.hierarchy.Name(taken)))
	default:
		b.pack.units[d.unit] = id
	}
}

// inheritAttribute gives an attribute the class, subjects and values of its nearest ancestor that has them.
func (b *builder) inheritAttribute(id concepts.ID) {
	if !b.definitions[id-1].attribute {
		return
	}
	frame := &b.pack.frames[id]
	for _, ancestor := range b.pack.hierarchy.Ancestors(id)[1:] {
		from := &b.pack.frames[ancestor]
		if frame.Class == "" {
			frame.Class = from.Class
		}
		if frame.Subjects == nil {
			frame.Subjects = from.Subjects
		}
		if frame.Values == nil && b.definitions[id-1].values == nil {
			frame.Values = from.Values
		}
	}
}

// buildSlots gives each concept the slots, compositions and fillable attributes of all its ancestors.
func (b *builder) buildSlots(sources []*source) {
	frames := b.pack.frames
	own := make([]Frame, len(frames))
	for _, s := range sources {
		for _, d := range s.slots {
			concept, attribute := b.find(d.place, d.concept), b.findAttribute(d.place, d.attribute)
			slot := Slot{attribute, d.particles, frames[attribute].Values}
			if d.values != nil {
				slot.Values = b.findAll(d.place, d.values)
			}
			own[concept].Slots = append(own[concept].Slots, slot)
		}
	}
	for i, d := range b.definitions {
		id := concepts.ID(i + 1)
		own[id].Compositions = frames[id].Compositions
		if d.of == nil {
			continue
		}
		for _, subject := range frames[id].Subjects {
			own[subject].Slots = append(own[subject].Slots, Slot{id, d.particles, frames[id].Values})
		}
		for _, value := range frames[id].Values {
			own[value].FilledAs = append(own[value].FilledAs, id)
		}
	}
	// Thousands of names have nothing of their own, so those of one kind share its lists.
	byKind := map[concepts.ID]*Frame{}
	for id := concepts.ID(1); int(id) < len(frames); id++ {
		ancestors, frame := b.pack.hierarchy.Ancestors(id), &frames[id]
		bare := len(ancestors) > 1 && len(b.definitions[id-1].Is) == 1 && len(own[id].Slots)+len(own[id].FilledAs)+len(own[id].Compositions) == 0
		if bare && byKind[ancestors[1]] != nil {
			twin := byKind[ancestors[1]]
			frame.Slots, frame.Compositions, frame.FilledAs = twin.Slots, twin.Compositions, twin.FilledAs
			continue
		}
		frame.inherit(ancestors, own)
		if bare {
			byKind[ancestors[1]] = frame
		}
	}
}

func (f *Frame) inherit(ancestors []concepts.ID, own []Frame) {
	f.Compositions = nil
	for _, ancestor := range ancestors {
		for _, slot := range own[ancestor].Slots {
			if !slices.ContainsFunc(f.Slots, func(s Slot) bool { return s.Attribute == slot.Attribute }) {
				f.Slots = append(f.Slots, slot)
			}
		}
		for _, attribute := range own[ancestor].FilledAs {
			if !slices.Contains(f.FilledAs, attribute) {
				f.FilledAs = append(f.FilledAs, attribute)
			}
		}
		f.Compositions = append(f.Compositions, own[ancestor].Compositions...)
	}
}

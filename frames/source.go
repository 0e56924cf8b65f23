package frames

import (
	"fmt"
	"io/fs"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/okami-dialog/okami/concepts"
)

// source is one file of a pack as written, its names not yet resolved.
type source struct {
	file        string
	definitions []definition
	synonyms    []synonyms
	slots       []slotDefinition
	facts       []factDefinition
	faults      Faults
}

type place struct {
	file string
	line int
}

type definition struct {
	place
	concepts.Definition
	includes  []string
	composed  [][]string
	unit      string
	count     int
	prominent bool

	attribute             bool
	class                 string
	of, values, particles []string
}

type synonyms struct {
	place
	concept string
	words   []string
}

type slotDefinition struct {
	place
	concept, attribute string
	particles, values  []string
}

type factDefinition struct {
	place
	names []string
}

func (s *source) read(files fs.FS, name string) {
	for section, body := range s.entries(s.parse(files, name)) {
		switch section.Value {
		case "concepts", "attributes":
			for key, value := range s.entries(body) {
				s.readDefinition(key, value, section.Value == "attributes")
			}
		case "names":
			for _, block := range s.items(body) {
				s.readNames(block)
			}
		case "words":
			for key, value := range s.entries(body) {
				s.synonyms = append(s.synonyms, synonyms{s.at(key), key.Value, s.words(value)})
			}
		case "frames":
			for concept, slots := range s.entries(body) {
				for attribute, slot := range s.entries(slots) {
					s.readSlot(concept.Value, attribute, slot)
				}
			}
		case "background":
			for _, fact := range s.items(body) {
				if names := s.tuple(fact, 3, "[subject, attribute, value]"); names != nil {
					s.facts = append(s.facts, factDefinition{s.at(fact), names})
				}
			}
		default:
			s.unknownKey(section, "concepts, attributes, names, words, frames or background")
		}
	}
}

func (s *source) readDefinition(name, body *yaml.Node, attribute bool) {
	d := definition{place: s.at(name), attribute: attribute}
	d.Name = name.Value
	for key, value := range s.entries(body) {
		switch key.Value {
		case "is":
			d.Is = s.texts(value)
		case "part_of":
			d.PartOf = s.texts(value)
		case "words":
			d.Words = s.words(value)
		default:
			if attribute {
				s.readAttributeKey(&d, key, value)
			} else {
				s.readConceptKey(&d, key, value)
			}
		}
	}
	if attribute && len(d.Is) == 0 {
		d.Is = []string{"attribute"}
	}
	s.definitions = append(s.definitions, d)
}

func (s *source) readConceptKey(d *definition, key, value *yaml.Node) {
	switch key.Value {
	case "includes":
		d.includes = s.texts(value)
	case "excludes":
		d.Excludes = s.texts(value)
	case "unit":
		d.unit = s.text(value)
	case "count":
		d.count = s.number(value)
	case "composed":
		for _, item := range s.items(value) {
			if names := s.tuple(item, 2, "[refined concept, linked concept]"); names != nil {
				d.composed = append(d.composed, names)
			}
		}
	default:
		s.unknownKey(key, "is, part_of, words, includes, excludes, composed, unit or count")
	}
}

func (s *source) readAttributeKey(d *definition, key, value *yaml.Node) {
	switch key.Value {
	case "class":
		d.class = s.text(value)
	case "of":
		d.of = s.texts(value)
	case "values":
		d.values = s.texts(value)
	case "particles":
		d.particles = s.texts(value)
	case "sub":
		d.Sub = s.texts(value)
	case "single":
		d.Single = s.flag(value)
	default:
		s.unknownKey(key, "is, part_of, words, class, of, values, particles, sub or single")
	}
}

// readNames reads proper names that share a kind and a whole.
func (s *source) readNames(block *yaml.Node) {
	shared := definition{Definition: concepts.Definition{Proper: true}}
	var list *yaml.Node
	for key, value := range s.entries(block) {
		switch key.Value {
		case "is":
			shared.Is = s.texts(value)
		case "part_of":
			shared.PartOf = s.texts(value)
		case "prominent":
			shared.prominent = s.flag(value)
		case "list":
			list = value
		default:
			s.unknownKey(key, "is, part_of, prominent or list")
		}
	}
	if len(shared.Is) == 0 {
		s.fault(block, `names need "is", the kind of thing that they name`)
	}
	for name, words := range s.entries(list) {
		shared.place, shared.Name, shared.Words = s.at(name), name.Value, s.words(words)
		s.definitions = append(s.definitions, shared)
	}
}

// readSlot reads either a list of particles or {particles, values}.
func (s *source) readSlot(concept string, attribute, body *yaml.Node) {
	slot := slotDefinition{place: s.at(attribute), concept: concept, attribute: attribute.Value}
	if body.Kind != yaml.MappingNode {
		slot.particles = s.texts(body)
	} else {
		for key, value := range s.entries(body) {
			switch key.Value {
			case "particles":
				slot.particles = s.texts(value)
			case "values":
				slot.values = s.texts(value)
			default:
				s.unknownKey(key, "particles or values")
			}
		}
	}
	s.slots = append(s.slots, slot)
}

func (s *source) words(n *yaml.Node) (words []string) {
	for _, text := range s.texts(n) {
		if word := normalWord(text); slices.Contains(words, word) {
			s.fault(n, fmt.Sprintf("duplicate word %q", text))
		} else {
			words = append(words, word)
		}
	}
	return words
}

func (s *source) tuple(n *yaml.Node, size int, shape string) []string {
	if names := s.texts(n); len(names) == size {
		return names
	}
	s.fault(n, "expected "+shape)
	return nil
}

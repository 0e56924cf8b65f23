package frames

import (
	"maps"
	"math"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/input/yamlfile"
)

// source is one file of a pack as written, its names not yet resolved.
type source struct {
	yamlfile.File
	definitions []definition
	synonyms    []synonyms
	slots       []slotDefinition
	facts       []factDefinition
}

type (
	node   = yamlfile.Node
	fields = yamlfile.Fields
)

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

func (s *source) at(n *node) place { return place{s.Path, n.Line} }

func (s *source) read(top *node) {
	s.Fields(top, fields{
		"concepts": s.eachEntry(s.readConcept), "attributes": s.eachEntry(s.readAttribute),
		"words": s.eachEntry(s.readSynonyms), "frames": s.eachEntry(s.readFrame),
		"names": s.eachItem(s.readNames), "background": s.eachItem(s.readFact),
	})
}

func (s *source) eachEntry(read func(key, value *node)) yamlfile.Reader {
	return func(n *node) {
		for key, value := range s.Entries(n) {
			read(key, value)
		}
	}
}

func (s *source) eachItem(read func(item *node)) yamlfile.Reader {
	return func(n *node) {
		for _, item := range s.Items(n) {
			read(item)
		}
	}
}

func (s *source) textsInto(to *[]string) yamlfile.Reader { return yamlfile.Into(to, s.Texts) }

func (s *source) readConcept(name, body *node) {
	d := &definition{}
	s.readDefinition(d, name, body, fields{
		"includes": s.textsInto(&d.includes), "excludes": s.textsInto(&d.Excludes),
		"unit":  yamlfile.Into(&d.unit, s.Text),
		"count": func(n *node) { d.count = s.Number(n, 0, math.MaxInt) },
		"composed": s.eachItem(func(item *node) {
			if names := s.tuple(item, 2, "[refined concept, linked concept]"); names != nil {
				d.composed = append(d.composed, names)
			}
		}),
	})
}

func (s *source) readAttribute(name, body *node) {
	d := &definition{attribute: true}
	s.readDefinition(d, name, body, fields{
		"of": s.textsInto(&d.of), "values": s.textsInto(&d.values), "particles": s.textsInto(&d.particles), "sub": s.textsInto(&d.Sub),
		"class": yamlfile.Into(&d.class, s.Text), "single": yamlfile.Into(&d.Single, s.Flag),
	})
}

// readDefinition reads the keys that concepts and attributes share, along with those of one of the two.
func (s *source) readDefinition(d *definition, name, body *node, keys fields) {
	d.place, d.Name = s.at(name), name.Value
	maps.Copy(keys, fields{"is": s.textsInto(&d.Is), "part_of": s.textsInto(&d.PartOf), "words": yamlfile.Into(&d.Words, s.words)})
	s.Fields(body, keys)
	if d.attribute && len(d.Is) == 0 {
		d.Is = []string{"attribute"}
	}
	s.definitions = append(s.definitions, *d)
}

// readNames reads proper names that share a kind and a whole.
func (s *source) readNames(block *node) {
	shared := definition{Definition: concepts.Definition{Proper: true}}
	var list *node
	s.Fields(block, fields{
		"is": s.textsInto(&shared.Is), "part_of": s.textsInto(&shared.PartOf),
		"prominent": yamlfile.Into(&shared.prominent, s.Flag), "list": func(n *node) { list = n },
	})
	if len(shared.Is) == 0 {
		s.Fault(block, `names need "is", the kind of thing that they name`)
	}
	for name, words := range s.Entries(list) {
		shared.place, shared.Name, shared.Words = s.at(name), name.Value, s.words(words)
		s.definitions = append(s.definitions, shared)
	}
}

func (s *source) readSynonyms(concept, words *node) {
	s.synonyms = append(s.synonyms, synonyms{s.at(concept), concept.Value, s.words(words)})
}

// readFrame reads, for each attribute, either a list of particles or {particles, values}.
func (s *source) readFrame(concept, slots *node) {
	for attribute, body := range s.Entries(slots) {
		slot := slotDefinition{place: s.at(attribute), concept: concept.Value, attribute: attribute.Value}
		if yamlfile.IsMapping(body) {
			s.Fields(body, fields{"particles": s.textsInto(&slot.particles), "values": s.textsInto(&slot.values)})
		} else {
			slot.particles = s.Texts(body)
		}
		s.slots = append(s.slots, slot)
	}
}

func (s *source) readFact(fact *node) {
	if names := s.tuple(fact, 3, "[subject, attribute, value]"); names != nil {
		s.facts = append(s.facts, factDefinition{s.at(fact), names})
	}
}

func (s *source) words(n *node) (words []string) {
	for _, text := range s.Texts(n) {
		if word := normalWord(text); slices.Contains(words, word) {
			s.Fault(n, "duplicate word %q", text)
		} else {
			words = append(words, word)
		}
	}
	return words
}

func (s *source) tuple(n *node, size int, shape string) []string {
	if names := s.Texts(n); len(names) == size {
		return names
	}
	s.Fault(n, "expected %s", shape)
	return nil
}

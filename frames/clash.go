package frames

import (
	"io/fs"
	"slices"

	"github.com/okami-dialog/okami/concepts"
)

// A user's pack may define a name that a later built-in pack adds too. Both concepts are then kept,
// with the same IDs under two sets of names:
//
//	            the user's x   the built-in x
//	Pack        x              builtin/x        for the user's files, stored data and output
//	BuiltInView ownMark + x    x                for the built-in files and the analysis
const (
	builtInPrefix = "builtin/"
	// ownMark is a noncharacter, so that no file gives a name that starts with it.
	ownMark = "\uFDD0"
)

// BuiltInView returns the pack with every built-in concept under its own name, for code that looks such
// concepts up. It has the same IDs, and is p itself unless p has taken one of those names.
func (p *Pack) BuiltInView() *Pack {
	if p.builtInView == nil {
		return p
	}
	return p.builtInView
}

// NamesIn returns the concepts under the names that a file of ReadFile calls them by.
func (p *Pack) NamesIn(file string) *concepts.Hierarchy {
	if _, err := fs.Stat(p.layers[len(p.layers)-1].files, file); err == nil {
		return p.ownNames
	}
	return p.BuiltInView().hierarchy
}

// giveWay returns the built-in sources without what would change the meaning of a user's: their names that
// are taken, which it also lists, are qualified, and their words and units that are taken are dropped.
// What the first release had stays as it is, since packs were written around it.
func giveWay(builtIn, own []*source, released claims) (yielded []*source, clashes []string) {
	taken := claimsOf(own)
	lost := func(c claim) bool { return !released[c] && taken[claim{word: c.word, unit: c.unit}] }
	keptWords := func(concept string, words []string) []string {
		return slices.DeleteFunc(slices.Clone(words), func(word string) bool { return lost(claim{concept: concept, word: fold(word)}) })
	}
	names := renaming{}
	for _, s := range builtIn {
		for i := range s.definitions {
			d := &s.definitions[i]
			d.Words = keptWords(d.Name, d.Words)
			if d.unit != "" && lost(claim{concept: d.Name, unit: d.unit}) {
				d.unit = ""
			}
			if name := (claim{concept: d.Name}); taken[name] && !released[name] {
				names[d.Name], clashes = builtInPrefix+d.Name, append(clashes, d.Name)
			}
		}
		for i, more := range s.synonyms {
			s.synonyms[i].words = keptWords(more.concept, more.words)
		}
	}
	return names.sources(builtIn), clashes
}

// towardBuiltIn renames from a Pack's names to those of its BuiltInView.
func towardBuiltIn(clashes []string) renaming {
	names := renaming{}
	for _, name := range clashes {
		names[name], names[builtInPrefix+name] = ownMark+name, name
	}
	return names
}

// renaming gives new names for some concepts.
type renaming map[string]string

func (r renaming) one(name string) string {
	if renamed, ok := r[name]; ok {
		return renamed
	}
	return name
}

func (r renaming) all(names []string) []string { return mapped(names, r.one) }

// mapped keeps nil apart from empty, as the sources do.
func mapped[T any](list []T, change func(T) T) []T {
	list = slices.Clone(list)
	for i := range list {
		list[i] = change(list[i])
	}
	return list
}

func (r renaming) sources(sources []*source) []*source {
	if len(r) == 0 {
		return sources
	}
	return mapped(sources, func(s *source) *source {
		return &source{
			File:        s.File,
			definitions: mapped(s.definitions, r.definition),
			synonyms:    mapped(s.synonyms, func(w synonyms) synonyms { w.concept = r.one(w.concept); return w }),
			slots:       mapped(s.slots, r.slot),
			facts:       mapped(s.facts, func(f factDefinition) factDefinition { f.names = r.all(f.names); return f }),
		}
	})
}

func (r renaming) definition(d definition) definition {
	d.Name, d.composed = r.one(d.Name), mapped(d.composed, r.all)
	for _, names := range []*[]string{&d.Is, &d.PartOf, &d.Sub, &d.Excludes, &d.includes, &d.of, &d.values} {
		*names = r.all(*names)
	}
	return d
}

func (r renaming) slot(s slotDefinition) slotDefinition {
	s.concept, s.attribute, s.values = r.one(s.concept), r.one(s.attribute), r.all(s.values)
	return s
}

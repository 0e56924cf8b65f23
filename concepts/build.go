package concepts

import (
	"fmt"
	"slices"
	"strings"
)

// Definition describes one concept. Links name other definitions, in any order.
type Definition struct {
	Name   string
	Is     []string
	PartOf []string
	// Sub lists the attributes that this attribute's value depends on.
	Sub []string
	// Excludes lists the concepts that this one rules out.
	Excludes []string
	Words    []string
	// Proper marks one named thing; Single marks an attribute that takes one value at a time.
	Proper, Single bool
}

// Fault is something wrong with the definition at Index.
type Fault struct {
	Index   int
	Message string
}

// New builds a hierarchy in which definition i has ID i+1. It reports every duplicate,
// unknown concept and cycle, and leaves the faulty links out, so the result is always usable.
func New(definitions []Definition) (*Hierarchy, []Fault) {
	b := builder{h: &Hierarchy{nodes: make([]node, len(definitions)+1), byName: make(map[string]ID, len(definitions))}}
	for i, d := range definitions {
		b.h.nodes[i+1] = node{name: d.Name, words: slices.Clone(d.Words), proper: d.Proper, single: d.Single}
		if b.h.byName[d.Name] != None {
			b.fault(ID(i+1), "duplicate concept %q", d.Name)
			continue
		}
		b.h.byName[d.Name] = ID(i + 1)
	}
	links := func() [][]ID { return make([][]ID, len(b.h.nodes)) }
	parents, wholes, subs, excludes := links(), links(), links(), links()
	for i, d := range definitions {
		id := ID(i + 1)
		parents[id], wholes[id] = b.resolve(id, "is", d.Is), b.resolve(id, "part_of", d.PartOf)
		subs[id], excludes[id] = b.resolve(id, "sub", d.Sub), b.resolve(id, "excludes", d.Excludes)
	}
	b.breakCycles("is", parents)
	b.breakCycles("part_of", wholes)
	for id := ID(1); int(id) < len(b.h.nodes); id++ {
		b.h.nodes[id].ancestors = reach([]ID{id}, parents)
	}
	wholes, subs, excludes = b.inherit(wholes), b.inherit(subs), b.inherit(excludes)
	for id := ID(1); int(id) < len(b.h.nodes); id++ {
		b.h.nodes[id].wholes = reach(slices.Clone(wholes[id]), wholes)
		b.h.nodes[id].subs, b.h.nodes[id].excludes = subs[id], excludes[id]
	}
	slices.SortStableFunc(b.faults, func(x, y Fault) int { return x.Index - y.Index })
	return b.h, b.faults
}

type builder struct {
	h      *Hierarchy
	faults []Fault
}

func (b *builder) fault(id ID, format string, names ...any) {
	b.faults = append(b.faults, Fault{int(id) - 1, fmt.Sprintf(format, names...)})
}

func (b *builder) resolve(id ID, link string, names []string) (ids []ID) {
	for _, name := range names {
		if target := b.h.byName[name]; target != None {
			ids = append(ids, target)
		} else {
			b.fault(id, "%s: unknown concept %q in %s", b.h.Name(id), name, link)
		}
	}
	return ids
}

// breakCycles reports and removes each link that closes a cycle.
func (b *builder) breakCycles(link string, links [][]ID) {
	done := make([]bool, len(links))
	var path []ID
	var visit func(ID)
	visit = func(id ID) {
		if done[id] {
			return
		}
		path = append(path, id)
		links[id] = slices.DeleteFunc(links[id], func(next ID) bool {
			at := slices.Index(path, next)
			if at < 0 {
				visit(next)
				return false
			}
			var names []string
			for _, member := range path[at:] {
				names = append(names, b.h.Name(member))
			}
			b.fault(id, "cycle in %s: %s -> %s", link, strings.Join(names, " -> "), names[0])
			return true
		})
		path, done[id] = path[:len(path)-1], true
	}
	for id := range links {
		visit(ID(id))
	}
}

// inherit gives each concept the links of its ancestors too.
func (b *builder) inherit(links [][]ID) [][]ID {
	all := make([][]ID, len(links))
	for id, n := range b.h.nodes {
		for _, ancestor := range n.ancestors {
			all[id] = appendNew(all[id], links[ancestor])
		}
	}
	return all
}

// reach extends found, breadth first, with all that its members link to.
func reach(found []ID, links [][]ID) []ID {
	for i := 0; i < len(found); i++ {
		found = appendNew(found, links[found[i]])
	}
	return found
}

func appendNew(list, more []ID) []ID {
	for _, id := range more {
		if !slices.Contains(list, id) {
			list = append(list, id)
		}
	}
	return list
}

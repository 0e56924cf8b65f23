package yamlfile

import (
	"slices"

	"go.yaml.in/yaml/v3"
)

// mostRepeated bounds the nodes that aliases stand for, since a few lines of them can name billions.
const mostRepeated = 1 << 20

// resolveAliases puts what each alias (*name) stands for in its place, and spreads merge keys (<<).
func (f *File) resolveAliases(document *Node) bool {
	r := resolver{file: f, sizes: map[*Node]int{}}
	_, ok := r.resolve(document)
	return ok
}

type resolver struct {
	file *File
	// sizes counts the nodes under each anchor that has ended.
	sizes    map[*Node]int
	repeated int
}

func (r *resolver) resolve(n *Node) (size int, ok bool) {
	if n.Kind == yaml.AliasNode {
		return r.replace(n)
	}
	for _, child := range n.Content {
		below, ok := r.resolve(child)
		if !ok {
			return 0, false
		}
		size += below
	}
	if n.Kind == yaml.MappingNode {
		merge(n)
	}
	if n.Anchor != "" {
		r.sizes[n] = size + 1
	}
	return size + 1, true
}

func (r *resolver) replace(alias *Node) (size int, ok bool) {
	size, ended := r.sizes[alias.Alias]
	if !ended {
		r.file.Fault(alias, "the alias *%s is inside its own anchor", alias.Value)
		return 0, false
	}
	if r.repeated += size; r.repeated > mostRepeated {
		r.file.Fault(alias, "aliases repeat more than %d values", mostRepeated)
		return 0, false
	}
	line := alias.Line
	*alias = *alias.Alias
	alias.Line = line
	return size, true
}

// merge replaces a mapping's merge key with those entries of its value that the mapping lacks.
func merge(mapping *Node) {
	for i := 0; i < len(mapping.Content); i += 2 {
		if mapping.Content[i].Tag != "!!merge" {
			continue
		}
		sources := Members(mapping.Content[i+1])
		if slices.ContainsFunc(sources, func(n *Node) bool { return !IsMapping(n) }) {
			return
		}
		mapping.Content = slices.Delete(mapping.Content, i, i+2)
		given := map[string]bool{}
		for j := 0; j < len(mapping.Content); j += 2 {
			given[mapping.Content[j].Value] = true
		}
		for _, source := range sources {
			for entry := range slices.Chunk(source.Content, 2) {
				if !given[entry[0].Value] {
					given[entry[0].Value], mapping.Content = true, append(mapping.Content, entry...)
				}
			}
		}
		return
	}
}

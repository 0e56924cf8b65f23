package frames

import (
	"fmt"
	"io/fs"
	"iter"
	"strconv"

	"go.yaml.in/yaml/v3"

	"github.com/okami-dialog/okami/internal/input/yamlfile"
)

// The readers here take a YAML node apart, noting a fault and going on where it has the wrong shape.

// parse returns the file's top node, or nil if it is empty or broken.
func (s *source) parse(files fs.FS, name string) *yaml.Node {
	data, err := fs.ReadFile(files, name)
	if err != nil {
		s.faults = append(s.faults, Fault{File: s.file, Message: err.Error()})
		return nil
	}
	top, fault := yamlfile.Parse(data)
	if fault != nil {
		s.faults = append(s.faults, Fault{s.file, fault.Line, fault.Message})
	}
	return top
}

func (s *source) at(n *yaml.Node) place { return place{s.file, n.Line} }

func (s *source) fault(n *yaml.Node, message string) {
	s.faults = append(s.faults, Fault{s.file, n.Line, message})
}

func (s *source) unknownKey(key *yaml.Node, expected string) {
	s.fault(key, fmt.Sprintf("unknown key %q; expected %s", key.Value, expected))
}

func isEmpty(n *yaml.Node) bool { return n == nil || n.Tag == "!!null" }

// entries yields the keys and values of a mapping. A key that is given twice is a fault.
func (s *source) entries(n *yaml.Node) iter.Seq2[*yaml.Node, *yaml.Node] {
	return func(yield func(key, value *yaml.Node) bool) {
		if isEmpty(n) {
			return
		}
		if n.Kind != yaml.MappingNode {
			s.fault(n, "expected keys with values, such as {is: thing}")
			return
		}
		lines := make(map[string]int, len(n.Content)/2)
		for i := 0; i+1 < len(n.Content); i += 2 {
			key := n.Content[i]
			if first, seen := lines[key.Value]; seen {
				s.fault(key, fmt.Sprintf("duplicate key %q; first at line %d", key.Value, first))
				continue
			}
			lines[key.Value] = key.Line
			if s.text(key) != "" && !yield(key, n.Content[i+1]) {
				return
			}
		}
	}
}

// items returns the members of a list.
func (s *source) items(n *yaml.Node) []*yaml.Node {
	if n.Kind != yaml.SequenceNode && !isEmpty(n) {
		s.fault(n, "expected a list")
		return nil
	}
	return n.Content
}

func (s *source) text(n *yaml.Node) string {
	if n.Kind != yaml.ScalarNode || n.Value == "" {
		s.fault(n, "expected one word or name")
		return ""
	}
	return n.Value
}

// texts reads one text or a list of them. The result is not nil, so that an empty list differs from none.
func (s *source) texts(n *yaml.Node) []string {
	members := []*yaml.Node{n}
	if n.Kind == yaml.SequenceNode {
		members = n.Content
	}
	texts := make([]string, 0, len(members))
	for _, member := range members {
		if text := s.text(member); text != "" {
			texts = append(texts, text)
		}
	}
	return texts
}

func (s *source) number(n *yaml.Node) int {
	number, err := strconv.Atoi(normalWord(n.Value))
	if err != nil || number < 0 {
		s.fault(n, fmt.Sprintf("expected a whole number, found %q", n.Value))
		return 0
	}
	return number
}

func (s *source) flag(n *yaml.Node) bool {
	if n.Value != "true" && n.Value != "false" {
		s.fault(n, fmt.Sprintf("expected true or false, found %q", n.Value))
	}
	return n.Value == "true"
}

package state

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/input/yamlfile"
)

// loader takes YAML nodes apart, noting a fault and going on where one has the wrong shape.
type loader struct {
	rules
	hierarchy *concepts.Hierarchy
	file      string
	faults    frames.Faults
	// slots gives the line of each slot, and multipliers are the names to check once all are known.
	slots       map[string]int
	multipliers []*yaml.Node
}

type (
	reader func(*yaml.Node)
	fields map[string]reader
)

var slotName = regexp.MustCompile(`^[a-z][a-z0-9_]*$`)

// parse returns the file's top node, or nil if it is empty or broken.
func (l *loader) parse(data []byte) *yaml.Node {
	top, fault := yamlfile.Parse(data)
	if fault != nil {
		l.faults = append(l.faults, frames.Fault{File: l.file, Line: fault.Line, Message: fault.Message})
	}
	return top
}

func (l *loader) fault(n *yaml.Node, format string, args ...any) {
	l.faults = append(l.faults, frames.Fault{File: l.file, Line: n.Line, Message: fmt.Sprintf(format, args...)})
}

// entries reads the keys and values of a mapping, and returns the line of each key.
func (l *loader) entries(n *yaml.Node, read func(key, value *yaml.Node)) map[string]int {
	if n.Kind != yaml.MappingNode {
		l.fault(n, "expected keys with values")
		return nil
	}
	lines := map[string]int{}
	for i := 0; i+1 < len(n.Content); i += 2 {
		key := n.Content[i]
		if first, seen := lines[key.Value]; seen {
			l.fault(key, "duplicate key %q; first at line %d", key.Value, first)
			continue
		}
		lines[key.Value] = key.Line
		read(key, n.Content[i+1])
	}
	return lines
}

func (l *loader) fields(n *yaml.Node, readers fields, required ...string) {
	given := l.entries(n, func(key, value *yaml.Node) {
		if read, ok := readers[key.Value]; ok {
			read(value)
		} else {
			l.fault(key, "unknown key %q; expected %s", key.Value, strings.Join(slices.Sorted(maps.Keys(readers)), ", "))
		}
	})
	for _, key := range required {
		if given != nil && given[key] == 0 {
			l.fault(n, "missing key %q", key)
		}
	}
}

func (l *loader) number(n *yaml.Node, least, most int) int {
	number, err := strconv.Atoi(n.Value)
	if err != nil || number < least || number > most {
		l.fault(n, "expected a whole number from %d to %d, found %q", least, most, n.Value)
		return 0
	}
	return number
}

func (l *loader) slot(n *yaml.Node) string {
	switch first, taken := l.slots[n.Value]; {
	case !slotName.MatchString(n.Value) || n.Value == wishesField:
		l.fault(n, "%q cannot name a slot; use a-z, 0-9 and _, and not %q", n.Value, wishesField)
	case taken:
		l.fault(n, "slot %q is already named at line %d", n.Value, first)
	default:
		l.slots[n.Value] = n.Line
	}
	return n.Value
}

func (l *loader) concept(n *yaml.Node) concepts.ID {
	id := l.hierarchy.Find(n.Value)
	if n.Kind != yaml.ScalarNode {
		l.fault(n, "expected the name of one concept")
	} else if id == concepts.None {
		l.fault(n, "unknown concept %q", n.Value)
	}
	return id
}

func (l *loader) slotInto(to *string) reader { return func(n *yaml.Node) { *to = l.slot(n) } }

func (l *loader) conceptInto(to *concepts.ID) reader {
	return func(n *yaml.Node) { *to = l.concept(n) }
}

func (l *loader) attributeInto(to *concepts.ID) reader {
	return func(n *yaml.Node) {
		if *to = l.concept(n); *to != concepts.None && !l.hierarchy.IsA(*to, l.hierarchy.Find("attribute")) {
			l.fault(n, "%q is not an attribute", n.Value)
		}
	}
}

// conceptsInto reads one concept or a list of them.
func (l *loader) conceptsInto(to *[]concepts.ID) reader {
	return func(n *yaml.Node) {
		members := []*yaml.Node{n}
		if n.Kind == yaml.SequenceNode {
			members = n.Content
		}
		for _, member := range members {
			*to = append(*to, l.concept(member))
		}
	}
}

package plan

import (
	"regexp"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/input/yamlfile"
)

// loader reads state.yaml, checking its slots and concepts.
type loader struct {
	yamlfile.File
	*Plan
	// names has the concepts under the names that the file uses.
	names *concepts.Hierarchy
	// slots gives the line of each slot, and multipliers are the names to check once all are known.
	slots       map[string]int
	multipliers []*node
}

type (
	node   = yamlfile.Node
	reader = yamlfile.Reader
	fields = yamlfile.Fields
)

var slotName = regexp.MustCompile(`^[a-z][a-z0-9_]*$`)

func (l *loader) slot(n *node) string {
	switch first, taken := l.slots[n.Value]; {
	case !slotName.MatchString(n.Value) || n.Value == WishesField:
		l.Fault(n, "%q cannot name a slot; use a-z, 0-9 and _, and not %q", n.Value, WishesField)
	case taken:
		l.Fault(n, "slot %q is already named at line %d", n.Value, first)
	default:
		l.slots[n.Value] = n.Line
	}
	return n.Value
}

func (l *loader) concept(n *node) concepts.ID {
	id := l.names.Find(n.Value)
	if l.Text(n) != "" && id == concepts.None {
		l.Fault(n, "unknown concept %q", n.Value)
	}
	return id
}

func (l *loader) slotInto(to *string) reader { return yamlfile.Into(to, l.slot) }

func (l *loader) conceptInto(to *concepts.ID) reader { return yamlfile.Into(to, l.concept) }

func (l *loader) attributeInto(to *concepts.ID) reader {
	return func(n *node) {
		if *to = l.concept(n); *to != concepts.None && !l.Hierarchy.IsA(*to, l.Hierarchy.Find("attribute")) {
			l.Fault(n, "%q is not an attribute", n.Value)
		}
	}
}

// conceptsInto reads one concept or a list of them.
func (l *loader) conceptsInto(to *[]concepts.ID) reader {
	return func(n *node) {
		for _, member := range yamlfile.Members(n) {
			*to = append(*to, l.concept(member))
		}
	}
}

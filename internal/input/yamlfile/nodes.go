package yamlfile

import (
	"iter"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
	"golang.org/x/text/unicode/norm"
)

func isEmpty(n *Node) bool { return n == nil || n.Tag == "!!null" }

// IsMapping reports whether the node holds keys with values.
func IsMapping(n *Node) bool { return n != nil && n.Kind == yaml.MappingNode }

// IsText reports whether the node is one text that is not empty.
func IsText(n *Node) bool { return n.Kind == yaml.ScalarNode && n.Value != "" }

// Entries yields the keys and values of a mapping. A key that is given twice is a fault.
func (f *File) Entries(n *Node) iter.Seq2[*Node, *Node] {
	return func(yield func(key, value *Node) bool) {
		if isEmpty(n) {
			return
		}
		if !IsMapping(n) {
			f.Fault(n, "expected keys with values")
			return
		}
		lines := make(map[string]int, len(n.Content)/2)
		for entry := range slices.Chunk(n.Content, 2) {
			key := entry[0]
			if first, seen := lines[key.Value]; seen {
				f.Fault(key, "duplicate key %q; first at line %d", key.Value, first)
				continue
			}
			lines[key.Value] = key.Line
			if f.Text(key) != "" && !yield(key, entry[1]) {
				return
			}
		}
	}
}

// Reader reads the value of one key.
type Reader func(value *Node)

// Fields gives the reader of each key that a mapping may have.
type Fields map[string]Reader

// Into returns a reader that stores what read makes of the value.
func Into[T any](to *T, read func(*Node) T) Reader { return func(n *Node) { *to = read(n) } }

// Fields reads a mapping with fixed keys, in the file's order.
func (f *File) Fields(n *Node, fields Fields, required ...string) {
	var given []string
	for key, value := range f.Entries(n) {
		if read, known := fields[key.Value]; known {
			given = append(given, key.Value)
			read(value)
		} else {
			f.Fault(key, "unknown key %q; expected %s", key.Value, strings.Join(slices.Sorted(maps.Keys(fields)), ", "))
		}
	}
	for _, key := range required {
		if (isEmpty(n) || IsMapping(n)) && !slices.Contains(given, key) {
			f.Fault(n, "missing key %q", key)
		}
	}
}

// Items returns the members of a list.
func (f *File) Items(n *Node) []*Node {
	if n.Kind != yaml.SequenceNode && !isEmpty(n) {
		f.Fault(n, "expected a list")
		return nil
	}
	return n.Content
}

// Members returns the members of a list, or any other node as a list of one.
func Members(n *Node) []*Node {
	if n.Kind == yaml.SequenceNode {
		return n.Content
	}
	return []*Node{n}
}

// Text reads one word or name. It returns "" on a fault.
func (f *File) Text(n *Node) string {
	if !IsText(n) {
		f.Fault(n, "expected one word or name")
		return ""
	}
	return n.Value
}

// Texts reads one text or a list of them. The result is not nil, so that an empty list differs from none.
func (f *File) Texts(n *Node) []string {
	texts := []string{}
	for _, member := range Members(n) {
		if text := f.Text(member); text != "" {
			texts = append(texts, text)
		}
	}
	return texts
}

// Number reads a whole number from least to most, in digits of either width. It returns zero on a fault.
func (f *File) Number(n *Node, least, most int) int {
	number, err := strconv.Atoi(strings.TrimSpace(norm.NFKC.String(n.Value)))
	switch {
	case err == nil && least <= number && number <= most:
		return number
	case most < math.MaxInt:
		f.Fault(n, "expected a whole number from %d to %d, found %q", least, most, n.Value)
	case err == nil:
		f.Fault(n, "expected a whole number from %d up, found %q", least, n.Value)
	default:
		f.Fault(n, "expected a whole number, found %q", n.Value)
	}
	return 0
}

// Flag reads true or false.
func (f *File) Flag(n *Node) bool {
	if n.Value != "true" && n.Value != "false" {
		f.Fault(n, "expected true or false, found %q", n.Value)
	}
	return n.Value == "true"
}

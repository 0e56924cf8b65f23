package agent

import (
	"errors"
	"fmt"
	"io/fs"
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

const (
	wordingFile  = "agent/wording.yaml"
	meaningFile  = "agent/meaning.yaml"
	scriptFormat = 1
)

// script is a pack's agent files. Its tables hold names of concepts, since IDs differ between editions.
type script struct {
	lines, cues, parts, counts, facts, wishes, metBy table
}

type table map[string][]string

// line returns a line of the wording, filled in from pairs of a placeholder's name and its text.
func (s *script) line(key string, fill ...string) string { return s.rephrased(key, 0, fill...) }

// rephrased is line for the nth repeat. After the last rephrasing it alternates between the last two.
func (s *script) rephrased(key string, n int, fill ...string) string {
	variants := s.lines[key]
	if last := len(variants) - 1; n > last {
		n = max(0, last-(n-last)%2)
	}
	if len(fill) == 0 {
		return variants[n]
	}
	return placeholder.ReplaceAllStringFunc(variants[n], func(found string) string {
		for i := 0; i+1 < len(fill); i += 2 {
			if fill[i] == found[1:len(found)-1] {
				return fill[i+1]
			}
		}
		return found
	})
}

var placeholder = regexp.MustCompile(`\{[^{}]*\}`)

// readScript returns nil for a pack with no agent wording. The built-in files say which keys and
// placeholders there are, and give whatever another pack's files leave out.
func readScript(pack *frames.Pack) (*script, error) {
	if _, _, err := pack.ReadFile(wordingFile); errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	builtIn, err := frames.Hotel()
	if err != nil {
		return nil, err
	}
	r := scriptReader{script: script{table{}, table{}, table{}, table{}, table{}, table{}, table{}}, hierarchy: pack.Concepts()}
	r.read(builtIn)
	if pack != builtIn {
		// A pack that does not extend the built-in one lacks its concepts, which then match nothing.
		r.faults, r.overriding = nil, true
		r.read(pack)
	}
	if len(r.faults) > 0 {
		return nil, r.faults
	}
	return &r.script, nil
}

type scriptReader struct {
	script
	hierarchy  *concepts.Hierarchy
	overriding bool
	file       string
	faults     frames.Faults
}

func (r *scriptReader) fault(line int, format string, args ...any) {
	r.faults = append(r.faults, frames.Fault{File: r.file, Line: line, Message: fmt.Sprintf(format, args...)})
}

func (r *scriptReader) read(pack *frames.Pack) {
	r.readFile(pack, meaningFile, map[string]table{"cues": r.cues, "parts": r.parts, "counts": r.counts, "facts": r.facts, "wishes": r.wishes, "met_by": r.metBy})
	r.readFile(pack, wordingFile, map[string]table{"lines": r.lines})
}

// parse returns the keys and values at the top of a file, in turn.
func (r *scriptReader) parse(pack *frames.Pack, name string) []*yaml.Node {
	data, path, err := pack.ReadFile(name)
	if r.file = path; errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		r.fault(0, "%v", err)
		return nil
	}
	document, fault := yamlfile.Parse(data)
	if fault != nil {
		r.fault(fault.Line, "%s", fault.Message)
		return nil
	}
	if document != nil {
		top := r.entries(document)
		for i := 0; i < len(top); i += 2 {
			if version, _ := strconv.Atoi(top[i+1].Value); top[i].Value == "format" && version > scriptFormat {
				r.fault(top[i].Line, "format %d is newer than this okami reads (%d); upgrade okami", version, scriptFormat)
				return nil
			} else if top[i].Value == "format" && version > 0 {
				return slices.Delete(top, i, i+2)
			}
		}
	}
	r.fault(0, `needs "format: %d"`, scriptFormat)
	return nil
}

func (r *scriptReader) entries(n *yaml.Node) []*yaml.Node {
	if n.Kind != yaml.MappingNode {
		r.fault(n.Line, "expected keys with values")
		return nil
	}
	lines := map[string]int{}
	for i := 0; i < len(n.Content); i += 2 {
		key := n.Content[i]
		if first, seen := lines[key.Value]; seen {
			r.fault(key.Line, "duplicate key %q; first at line %d", key.Value, first)
		}
		lines[key.Value] = key.Line
	}
	return n.Content
}

func (r *scriptReader) readFile(pack *frames.Pack, name string, sections map[string]table) {
	top := r.parse(pack, name)
	for i := 0; i < len(top); i += 2 {
		section := top[i].Value
		into, ok := sections[section]
		if !ok {
			r.fault(top[i].Line, "unknown key %q; expected %s", section, strings.Join(slices.Sorted(maps.Keys(sections)), ", "))
			continue
		}
		entries := r.entries(top[i+1])
		for j := 0; j < len(entries); j += 2 {
			r.readEntry(section, into, entries[j], entries[j+1])
		}
	}
}

func (r *scriptReader) readEntry(section string, into table, key, value *yaml.Node) {
	usual, known := into[key.Value]
	if section == "met_by" {
		r.checkConcept(key)
	} else if r.overriding && !known {
		r.fault(key.Line, "unknown key %q under %s", key.Value, section)
		return
	}
	members := []*yaml.Node{value}
	if value.Kind == yaml.SequenceNode && (len(value.Content) > 0 || section != "lines") {
		members = value.Content
	}
	var texts []string
	for _, member := range members {
		switch {
		case member.Kind != yaml.ScalarNode || member.Value == "":
			r.fault(member.Line, "%s: expected a text or a list of texts; put quotes around one that starts with a brace", key.Value)
		case section != "lines":
			r.checkConcept(member)
		case r.overriding:
			r.checkLine(key.Value, member, strings.Join(usual, ""))
		}
		texts = append(texts, member.Value)
	}
	into[key.Value] = texts
}

func (r *scriptReader) checkConcept(n *yaml.Node) {
	if r.hierarchy.Find(n.Value) == concepts.None {
		r.fault(n.Line, "unknown concept %q", n.Value)
	}
}

func (r *scriptReader) checkLine(key string, n *yaml.Node, usual string) {
	for _, found := range placeholder.FindAllString(n.Value, -1) {
		if !strings.Contains(usual, found) {
			r.fault(n.Line, "%s has no %s; it has %v", key, found, placeholder.FindAllString(usual, -1))
		}
	}
	if key == "weekdays" && len([]rune(n.Value)) != 7 {
		r.fault(n.Line, "weekdays: expected seven characters, from Sunday")
	}
}

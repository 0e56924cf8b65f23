package agent

import (
	"errors"
	"io/fs"
	"regexp"
	"strings"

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
	r.read(builtIn, func(string) *concepts.Hierarchy { return pack.BuiltInView().Concepts() })
	if pack != builtIn {
		// A pack that does not extend the built-in one lacks its concepts, which then match nothing.
		r.faults, r.overriding = nil, true
		r.read(pack, pack.NamesIn)
	}
	if err := yamlfile.Join[frames.Faults](r.faults); err != nil {
		return nil, err
	}
	return &r.script, nil
}

type scriptReader struct {
	script
	// File is the file being read, and faults are those of the files before it.
	yamlfile.File
	faults yamlfile.Faults
	// written has the concepts under the names that the file calls them by, which a pack may have taken for its own.
	hierarchy, written *concepts.Hierarchy
	overriding         bool
}

func (r *scriptReader) read(pack *frames.Pack, namesIn func(file string) *concepts.Hierarchy) {
	r.written = namesIn(meaningFile)
	r.readFile(pack, meaningFile, map[string]table{"cues": r.cues, "parts": r.parts, "counts": r.counts, "facts": r.facts, "wishes": r.wishes, "met_by": r.metBy})
	r.readFile(pack, wordingFile, map[string]table{"lines": r.lines})
}

func (r *scriptReader) readFile(pack *frames.Pack, name string, sections map[string]table) {
	data, path, err := pack.ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		return
	}
	fields := yamlfile.Fields{}
	for section, into := range sections {
		fields[section] = func(n *yamlfile.Node) {
			for key, value := range r.Entries(n) {
				r.readEntry(section, into, key, value)
			}
		}
	}
	r.File = yamlfile.File{Path: path}
	r.Fields(r.Format(r.Parse(data, err), scriptFormat), fields)
	r.faults = append(r.faults, r.Faults...)
}

func (r *scriptReader) readEntry(section string, into table, key, value *yamlfile.Node) {
	name := key.Value
	usual, known := into[name]
	if section == "met_by" {
		name = r.concept(key)
	} else if r.overriding && !known {
		r.Fault(key, "unknown key %q under %s", key.Value, section)
		return
	}
	members := yamlfile.Members(value)
	if len(members) == 0 && section == "lines" {
		r.Fault(value, "%s: expected a text or a list of texts", key.Value)
	}
	var texts []string
	for _, member := range members {
		text := member.Value
		switch {
		case !yamlfile.IsText(member):
			r.Fault(member, "%s: expected a text or a list of texts; put quotes around one that starts with a brace", key.Value)
		case section != "lines":
			text = r.concept(member)
		case r.overriding:
			r.checkLine(key.Value, member, strings.Join(usual, ""))
		}
		texts = append(texts, text)
	}
	into[name] = texts
}

// concept returns the pack's name for the concept that the file names.
func (r *scriptReader) concept(n *yamlfile.Node) string {
	id := r.written.Find(n.Value)
	if id == concepts.None {
		r.Fault(n, "unknown concept %q", n.Value)
		return n.Value
	}
	return r.hierarchy.Name(id)
}

func (r *scriptReader) checkLine(key string, n *yamlfile.Node, usual string) {
	for _, found := range placeholder.FindAllString(n.Value, -1) {
		if !strings.Contains(usual, found) {
			r.Fault(n, "%s has no %s; it has %v", key, found, placeholder.FindAllString(usual, -1))
		}
	}
	if key == "weekdays" && len([]rune(n.Value)) != 7 {
		r.Fault(n, "weekdays: expected seven characters, from Sunday")
	}
}

// Package script loads a pack's agent files: what the agent says, and what it makes of concepts.
package script

import (
	"errors"
	"io/fs"
	"regexp"
	"slices"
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

// Script is a pack's agent files.
type Script struct {
	Wording
	Meaning
}

// Wording holds each line of wording.yaml, with its rephrasings.
type Wording Table

// Meaning holds the sections of meaning.yaml. They have names of concepts, since IDs differ between editions.
type Meaning struct{ Cues, Parts, Counts, Facts, Wishes, MetBy Table }

// Table is one section of a file.
type Table map[string][]string

// Line returns a line of the wording, filled in from pairs of a placeholder's name and its text.
func (w Wording) Line(key string, fill ...string) string { return w.Rephrased(key, 0, fill...) }

// Rephrased is Line for the nth repeat. After the last rephrasing it alternates between the last two.
func (w Wording) Rephrased(key string, n int, fill ...string) string {
	variants := w[key]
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

// Read returns nil for a pack with no agent wording. The built-in files say which keys and
// placeholders there are, and give whatever another pack's files leave out.
func Read(pack *frames.Pack) (*Script, error) {
	if _, _, err := pack.ReadFile(wordingFile); errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	builtIn, err := frames.Hotel()
	if err != nil {
		return nil, err
	}
	r := reader{Script: Script{Wording{}, Meaning{Table{}, Table{}, Table{}, Table{}, Table{}, Table{}}}, hierarchy: pack.Concepts()}
	r.read(builtIn, func(string) *concepts.Hierarchy { return pack.BuiltInView().Concepts() })
	if pack != builtIn {
		// A pack that does not extend the built-in one lacks its concepts, which then match nothing.
		r.faults, r.overriding = nil, true
		r.read(pack, pack.NamesIn)
	}
	if err := yamlfile.Join[frames.Faults](r.faults); err != nil {
		return nil, err
	}
	return &r.Script, nil
}

type reader struct {
	Script
	// File is the file being read, and faults are those of the files before it.
	yamlfile.File
	faults yamlfile.Faults
	// written has the concepts under the names that the file calls them by, which a pack may have taken for its own.
	hierarchy, written *concepts.Hierarchy
	overriding         bool
}

func (r *reader) read(pack *frames.Pack, namesIn func(file string) *concepts.Hierarchy) {
	r.written = namesIn(meaningFile)
	r.readFile(pack, meaningFile, map[string]Table{"cues": r.Cues, "parts": r.Parts, "counts": r.Counts, "facts": r.Facts, "wishes": r.Wishes, "met_by": r.MetBy})
	r.readFile(pack, wordingFile, map[string]Table{"lines": Table(r.Wording)})
}

func (r *reader) readFile(pack *frames.Pack, name string, sections map[string]Table) {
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

// retired are lines that the agent no longer says, and that a pack may still have.
var retired = []string{"age", "ages", "to_note"}

func (r *reader) readEntry(section string, into Table, key, value *yamlfile.Node) {
	name := key.Value
	usual, known := into[name]
	if section == "met_by" {
		name = r.concept(key)
	} else if section == "lines" && slices.Contains(retired, name) {
		return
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
func (r *reader) concept(n *yamlfile.Node) string {
	id := r.written.Find(n.Value)
	if id == concepts.None {
		r.Fault(n, "unknown concept %q", n.Value)
		return n.Value
	}
	return r.hierarchy.Name(id)
}

func (r *reader) checkLine(key string, n *yamlfile.Node, usual string) {
	for _, found := range placeholder.FindAllString(n.Value, -1) {
		if !strings.Contains(usual, found) {
			r.Fault(n, "%s has no %s; it has %v", key, found, placeholder.FindAllString(usual, -1))
		}
	}
	if key == "weekdays" && len([]rune(n.Value)) != 7 {
		r.Fault(n, "weekdays: expected seven characters, from Sunday")
	}
}

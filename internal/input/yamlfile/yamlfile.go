// Package yamlfile takes a pack's YAML files apart, in any encoding. Where a node has the wrong
// shape it notes a fault with the line and goes on, so that one run shows every fault.
package yamlfile

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/okami-dialog/okami/internal/input/textfile"
)

// Node is a value in a file. A nil one is empty.
type Node = yaml.Node

// File reads one file and collects its faults.
type File struct {
	// Path is the name that faults give.
	Path   string
	Faults Faults
}

// Fault notes a fault at a node's line, or of the whole file if the node is nil.
func (f *File) Fault(n *Node, format string, args ...any) {
	line := 0
	if n != nil {
		line = n.Line
	}
	f.Faults = append(f.Faults, Fault{f.Path, line, fmt.Sprintf(format, args...)})
}

// Parse takes the result of reading the file, and returns its top node with the aliases resolved,
// or nil if the file is empty or broken.
func (f *File) Parse(data []byte, readErr error) *Node {
	if readErr != nil {
		f.Fault(nil, "%v", readErr)
		return nil
	}
	documents, err := parseDocuments(data)
	switch {
	case len(documents) > 1 && !isEmpty(documents[1].Content[0]):
		f.Fault(documents[1], "a second YAML document starts here; give it a file of its own")
	case len(documents) < 2 && err != nil:
		f.Faults = append(f.Faults, syntaxFault(f.Path, err))
	}
	if len(documents) == 0 || !f.resolveAliases(documents[0]) || isEmpty(documents[0].Content[0]) {
		return nil
	}
	return documents[0].Content[0]
}

// Unread tells of text that Parse passes over: what follows an empty second document.
// Such files have always loaded, so this is for a warning.
func Unread(path string, data []byte) Faults {
	const message = `the text from here on is not read, since it follows two "---" lines; remove them or give it a file of its own`
	documents, err := parseDocuments(data)
	if len(documents) < 2 {
		return nil
	}
	for _, document := range documents[2:] {
		if !isEmpty(document.Content[0]) {
			return Faults{{path, document.Line, message}}
		}
	}
	if err != nil {
		return Faults{{path, documents[len(documents)-1].Line, message}}
	}
	return nil
}

// parseDocuments returns the documents up to the first broken one.
func parseDocuments(data []byte) (documents []*Node, err error) {
	text, err := textfile.Decode(data, "")
	if err != nil {
		return nil, err
	}
	decoder := yaml.NewDecoder(strings.NewReader(text))
	for {
		document := new(Node)
		if err := decoder.Decode(document); errors.Is(err, io.EOF) {
			return documents, nil
		} else if err != nil {
			return documents, err
		}
		documents = append(documents, document)
	}
}

var errorLine = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)

func syntaxFault(path string, err error) Fault {
	found := errorLine.FindStringSubmatch(err.Error())
	if found == nil {
		return Fault{File: path, Message: err.Error()}
	}
	line, _ := strconv.Atoi(cmp.Or(found[1], "1")) // the parser leaves the first line unnamed
	return Fault{path, line, "not valid YAML: " + err.Error()[len(found[0]):]}
}

// Format checks the "format" key of a top node against the newest version that the caller reads,
// and returns the node without that key. On a fault it returns nil, since the rest of a newer
// file would give only false faults.
func (f *File) Format(top *Node, newest int) *Node {
	for i := 0; IsMapping(top) && i < len(top.Content); i += 2 {
		if top.Content[i].Value != "format" {
			continue
		}
		switch version := f.Number(top.Content[i+1], 1, math.MaxInt); {
		case version > newest:
			f.Fault(top.Content[i], "format %d is newer than this okami reads (%d); upgrade okami", version, newest)
		case version > 0:
			rest := *top
			rest.Content = slices.Concat(top.Content[:i], top.Content[i+2:])
			return &rest
		}
		return nil
	}
	if top != nil || len(f.Faults) == 0 {
		f.Fault(top, `needs "format: %d"`, newest)
	}
	return nil
}

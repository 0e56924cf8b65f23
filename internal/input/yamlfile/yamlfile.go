// Package yamlfile parses a pack's YAML file, in any encoding, into nodes that know their lines.
package yamlfile

import (
	"cmp"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/okami-dialog/okami/internal/input/textfile"
)

// Fault is why a file cannot be read whole. Line is zero where the fault is the whole file's.
type Fault struct {
	Line    int
	Message string
}

var errorLine = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)

// Parse returns the top node of the file's first document, or nil if that is empty or broken.
// Anything after the first document is a fault, lest it be dropped unread.
func Parse(data []byte) (top *yaml.Node, fault *Fault) {
	text, err := textfile.Decode(data, "")
	if err != nil {
		return nil, &Fault{Message: err.Error()}
	}
	var first, second yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(text))
	if err = decoder.Decode(&first); err == nil {
		top, err = first.Content[0], decoder.Decode(&second)
	}
	switch {
	case err == nil && second.Content[0].Tag != "!!null":
		return top, &Fault{second.Line, "a second YAML document starts here; give it a file of its own"}
	case err == nil || errors.Is(err, io.EOF):
		return top, nil
	}
	fault = &Fault{Message: err.Error()}
	if found := errorLine.FindStringSubmatch(fault.Message); found != nil {
		fault.Line, _ = strconv.Atoi(cmp.Or(found[1], "1")) // the parser leaves the first line unnamed
		fault.Message = "not valid YAML: " + fault.Message[len(found[0]):]
	}
	return top, fault
}

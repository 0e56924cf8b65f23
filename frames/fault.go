package frames

import (
	"fmt"
	"strings"
)

// Fault is one thing wrong with a pack. Line is zero where the fault is the whole file's.
type Fault struct {
	File    string
	Line    int
	Message string
}

// Error gives the fault as "file:line: message".
func (f Fault) Error() string {
	if f.Line == 0 {
		return f.File + ": " + f.Message
	}
	return fmt.Sprintf("%s:%d: %s", f.File, f.Line, f.Message)
}

// Faults is every fault of a pack, sorted by file and line.
type Faults []Fault

// Error gives the faults one to a line.
func (faults Faults) Error() string {
	lines := make([]string, len(faults))
	for i, f := range faults {
		lines[i] = f.Error()
	}
	return strings.Join(lines, "\n")
}

package yamlfile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Fault is one thing wrong with a file. Line is zero where the fault is the whole file's.
// It is public as frames.Fault, so its fields must stay as they are.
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

// Faults is a list of faults, of one file or several.
type Faults []Fault

// Error gives the faults one to a line.
func (faults Faults) Error() string {
	lines := make([]string, len(faults))
	for i, f := range faults {
		lines[i] = f.Error()
	}
	return strings.Join(lines, "\n")
}

// Join returns the faults as one Faults, sorted by file and line, or nil if there are none.
func Join(lists ...Faults) error {
	all := slices.Concat(lists...)
	if len(all) == 0 {
		return nil
	}
	slices.SortStableFunc(all, func(a, b Fault) int { return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line) })
	// A fault under an anchor is met once for each alias.
	return slices.Compact(all)
}

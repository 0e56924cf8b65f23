package yamlfile

import (
	"cmp"
	"slices"
)

// Fault is one thing wrong with a file. Line is zero where the fault is the whole file's.
type Fault = struct {
	File    string
	Line    int
	Message string
}

// Faults is a list of faults, of one file or several.
type Faults = []Fault

// Join returns the faults sorted by file and line, or nil if there are none. List is frames.Faults,
// which is public and so cannot be defined here.
func Join[List interface {
	~[]F
	error
}, F ~Fault](faults Faults) error {
	if len(faults) == 0 {
		return nil
	}
	slices.SortStableFunc(faults, func(a, b Fault) int { return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line) })
	var list List
	for _, f := range slices.Compact(faults) { // a fault under an anchor is met once for each alias
		list = append(list, F(f))
	}
	return list
}

package frames

import "github.com/okami-dialog/okami/internal/input/yamlfile"

// Fault is one thing wrong with a pack. It has a File, a Line, which is zero where the fault is
// the whole file's, and a Message. As an error it reads "file:line: message".
type Fault = yamlfile.Fault

// Faults is every fault of a pack, sorted by file and line. As an error it gives them one to a line.
type Faults = yamlfile.Faults

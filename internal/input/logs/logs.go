// Package logs reads logged dialogs in the forms that people keep them in, and
// writes okami's own JSON Lines. docs/logs.md describes the formats.
package logs

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"strconv"
	"time"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/input/table"
	"github.com/okami-dialog/okami/internal/input/textfile"
)

const (
	// MaxTurnLength is the most characters in one turn.
	MaxTurnLength = 10000
	// MaxRecordSize is the most bytes of UTF-8 in one line, row or dialog.
	MaxRecordSize = textfile.MaxRecordSize
)

// The values of Turn.Speaker.
const (
	User  = "user"
	Agent = "agent"
)

// Dialog is one logged conversation.
type Dialog struct {
	ID    string
	Date  time.Time // midnight UTC on the dialog's first day; zero if the log gives none
	Turns []Turn
	File  string
	Line  int
	// Warnings tell of what was passed over without spoiling the dialog.
	Warnings []error
}

// Turn is what one speaker said.
type Turn struct {
	Speaker string // User or Agent
	Text    string
	// Date is midnight UTC on the day of this turn and those after it; zero if the day is that of the turn before.
	Date    time.Time
	Gold    *Gold           // nil unless Options.KeepGold is set and the labels are well formed
	Meaning json.RawMessage // the log's "meaning" field, untouched
}

// Options adjusts reading. The zero value suits most files.
type Options struct {
	Encoding      string   // empty to detect
	Users, Agents []string // speaker names that add to and outrank the usual ones
	KeepGold      bool
}

// Error is a fault in a log, with its place.
type Error struct {
	File  string
	Sheet string
	Line  int // 0 when the fault is the whole file's
	Err   error
}

func (e *Error) Error() string {
	place := e.File
	if e.Sheet != "" {
		place += "[" + quote(e.Sheet) + "]"
	}
	if e.Line > 0 {
		place += ":" + strconv.Itoa(e.Line)
	}
	return place + ": " + e.Err.Error()
}

func (e *Error) Unwrap() error { return e.Err }

// ReadFile is Read on the file at path, or on standard input for "-".
func ReadFile(path string, o Options) iter.Seq2[Dialog, error] {
	if path == "-" {
		return Read("stdin", os.Stdin, o)
	}
	return func(yield func(Dialog, error) bool) {
		f, err := os.Open(path)
		if err != nil {
			yield(Dialog{}, fileError(path, err))
			return
		}
		defer f.Close()
		Read(path, f, o)(yield)
	}
}

func fileError(name string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return &Error{File: name, Err: err}
}

// Read yields the dialogs of a log in any format, in bounded memory. A bad
// record yields an *Error, and reading goes on after it.
func Read(name string, r io.Reader, o Options) iter.Seq2[Dialog, error] {
	return func(yield func(Dialog, error) bool) {
		source, err := table.Open(r, o.Encoding)
		if err != nil {
			yield(Dialog{}, fileError(name, err))
			return
		}
		l := &log{name: name, speakers: newSpeakers(o), keepGold: o.KeepGold, yield: yield}
		l.read(source)
		l.flush()
		l.summarise()
	}
}

// log is one file being read.
type log struct {
	name     string
	sheet    string
	speakers speakers
	keepGold bool
	yield    func(Dialog, error) bool
	stopped  bool
	position int // dialogs so far, for default ids
	gathering
	faults
}

func (l *log) emit(d Dialog) {
	l.layoutIsKnown()
	l.position++
	if d.ID == "" {
		d.ID = filepath.Base(l.name) + "#" + strconv.Itoa(l.position)
	}
	d.File = l.name
	l.stopped = l.stopped || !l.yield(d, nil)
}

// ErrTooLong is wrapped in the error of a turn of more than MaxTurnLength characters.
var ErrTooLong = fmt.Errorf("over the limit of %d for a turn", MaxTurnLength)

func checkLength(text string) error {
	if len(text) <= MaxTurnLength {
		return nil
	}
	if n := utf8.RuneCountInString(text); n > MaxTurnLength {
		return fmt.Errorf("text has %d characters, %w", n, ErrTooLong)
	}
	return nil
}

// quote makes a value from a log short and safe to show on a terminal.
func quote(value string) string { return fmt.Sprintf("%.40q", value) }

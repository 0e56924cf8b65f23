package logs

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/input/textfile"
)

const (
	// mostHeld is how many bad records may open a log and still be reported one by one.
	mostHeld = 100
	// mostNames is how many speakers a message lists.
	mostNames = 8
)

// faults keeps a log of an unknown layout, or with unknown speakers, from giving a message for each record.
type faults struct {
	// Until a turn has been read, bad records may be the layout's fault, and are held back.
	hasTurn bool
	held    []*Error
	// unlisted counts the bad records that only a summary will tell of.
	unlisted int
	// strangers are the first unknown speakers.
	strangers []string
}

// unknownSpeaker is the error for a name that is neither side's.
type unknownSpeaker string

func (name unknownSpeaker) Error() string {
	return fmt.Sprintf("unknown speaker %s; say who it is with --user-name or --agent-name", quote(string(name)))
}

func errWhoIsWho(names []string) error {
	return fmt.Errorf("the file does not say which side these speakers are on: %s; name the guest with --user-name and the staff with --agent-name", listNames(names))
}

func listNames(names []string) string {
	var quoted []string
	for _, name := range names[:min(len(names), mostNames)] {
		quoted = append(quoted, quote(name))
	}
	if len(names) > mostNames {
		quoted = append(quoted, "and others")
	}
	return strings.Join(quoted, ", ")
}

// fail reports a fault of the record at a line, or of the whole file at line 0.
func (l *log) fail(line int, cause error) {
	err := &Error{File: l.name, Sheet: l.sheet, Line: line, Err: cause}
	name, isStranger := errors.AsType[unknownSpeaker](cause)
	listed := isStranger && (slices.Contains(l.strangers, string(name)) || len(l.strangers) > mostNames)
	if isStranger && !listed {
		l.strangers = append(l.strangers, string(name))
	}
	switch {
	case line == 0 || errors.Is(cause, textfile.ErrTooLarge) || errors.Is(cause, errDialogTooLarge):
		l.report(err)
	case listed || !l.hasTurn && len(l.held) == mostHeld:
		l.unlisted++
	case !l.hasTurn:
		l.held = append(l.held, err)
	default:
		l.report(err)
	}
}

func (l *log) report(err *Error) { l.stopped = l.stopped || !l.yield(Dialog{}, err) }

// layoutIsKnown is called once something has been read well.
func (l *log) layoutIsKnown() {
	for _, err := range l.held {
		l.report(err)
	}
	l.hasTurn, l.held = true, nil
}

// summarise reports what is still held or only counted at the end of the file.
func (l *log) summarise() {
	var cause error
	switch bad := len(l.held) + l.unlisted; {
	case bad == 0:
		return
	case !l.hasTurn && (errors.Is(l.held[0], errNoTurns) || errors.Is(l.held[0], errNoSpeaker)):
		cause = fmt.Errorf("the layout is not recognised: line %d: %w", l.held[0].Line, l.held[0].Err)
	case bad == 1 && !l.hasTurn:
		l.layoutIsKnown()
		return
	case l.hasTurn && l.strangers != nil:
		cause = fmt.Errorf("further records skipped: %d; the unknown speakers are %s", bad, listNames(l.strangers))
	case l.hasTurn:
		cause = fmt.Errorf("%d more records at the start could not be read", bad)
	case 2*len(l.strangers) > len(l.held):
		cause = errWhoIsWho(l.strangers)
	default:
		cause = fmt.Errorf("none of its %d records can be read; the first, at line %d: %w", bad, l.held[0].Line, l.held[0].Err)
	}
	l.report(&Error{File: l.name, Err: cause})
}

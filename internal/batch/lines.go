package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/textfile"
)

// linesAhead is how far the reader may run ahead within one document.
const linesAhead = 256

// line is a line of plain text. One that cannot be analysed has a fault and no text.
type line struct {
	file   string
	number int
	text   string
	fault  error
}

func (l line) locate(err error) error { return fmt.Errorf("%s:%d: %w", l.file, l.number, err) }

// document is a run of lines that share a context. They arrive while it is being analysed, so
// it may be of any length, and a program that sends one line gets its answer before sending the next.
type document struct {
	file   string
	number int
	lines  chan line
}

// each calls visit on every line, and flushes o whenever it would have to wait for one.
func (d document) each(o *output, visit func(line)) {
	for l := range d.lines {
		if o.ctx.Err() != nil {
			return
		}
		if visit(l); len(d.lines) == 0 {
			o.flush()
		}
	}
}

// eachDocument makes a task of each file. With blankEnds, a blank line too ends a document; otherwise it is skipped.
func (r Run) eachDocument(encoding string, blankEnds bool, work func(*output, document)) error {
	return r.pipeline(func(ctx context.Context, submit func(task) bool) {
		var current chan line
		finish := func() {
			if current != nil {
				close(current)
				current = nil
			}
		}
		count := 0
		r.eachInput(submit, func(in Input) bool {
			err := readLines(in, encoding, func(l line) bool {
				if l.fault == nil && strings.TrimSpace(l.text) == "" {
					if blankEnds {
						finish()
					}
					return true
				}
				if current == nil {
					d := document{in.Label, count, make(chan line, linesAhead)}
					current, count = d.lines, count+1
					if !submit(func(o *output) { work(o, d) }) {
						return false
					}
				}
				return send(ctx, current, l)
			})
			finish()
			if err != nil {
				return submit(r.fault(fmt.Errorf("%s: %w", in.Label, err)))
			}
			return ctx.Err() == nil
		})
	})
}

func readLines(in Input, encoding string, visit func(line) bool) error {
	decoded, err := textfile.NewReader(in.File, encoding)
	if err != nil {
		return err
	}
	lines := textfile.NewLines(decoded)
	for {
		text, err := lines.Next()
		switch {
		case err == io.EOF:
			return nil
		case errors.Is(err, textfile.ErrTooLarge):
			text = ""
		case err != nil:
			return err
		case !utf8.ValidString(text):
			text, err = "", textfile.ErrBadBytes
		case len(text) > dialog.MaxTurnLength && utf8.RuneCountInString(text) > dialog.MaxTurnLength:
			text, err = "", fmt.Errorf("a line may have at most %d characters; this one has %d", dialog.MaxTurnLength, utf8.RuneCountInString(text))
		}
		if !visit(line{in.Label, lines.Number(), text, err}) {
			return nil
		}
	}
}

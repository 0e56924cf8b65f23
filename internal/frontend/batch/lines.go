package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/sync/semaphore"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/input/textfile"
)

// line is a line of plain text. One that cannot be analysed has a fault and no text.
type line struct {
	file   string
	number int
	text   string
	fault  error
}

func (l line) locate(err error) error { return fmt.Errorf("%s:%d: %w", l.file, l.number, err) }

// eachDocument makes a task of each file. With blankEnds, a blank line too ends a document; otherwise it is skipped.
func (r Run) eachDocument(encoding string, blankEnds bool, work func(*output, *document)) error {
	return r.pipeline(func(ctx context.Context, submit func(task) bool) {
		var current *document
		finish := func() {
			if current != nil {
				current.close()
				current = nil
			}
		}
		room := semaphore.NewWeighted(bytesAhead)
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
					d := newDocument(in.Label, count, room)
					current, count = d, count+1
					if !submit(func(o *output) { work(o, d) }) {
						return false
					}
				}
				return current.add(ctx, l)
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

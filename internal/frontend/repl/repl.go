// Package repl puts the agent on a terminal or a pipe: line editing, slash commands and the log.
package repl

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"
	"unicode/utf8"

	"golang.org/x/term"

	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/input/textfile"
	"github.com/okami-dialog/okami/internal/output/render"
)

// ErrUnanswered ends a piped chat in which some line failed. Config.Fault has been told of each.
var ErrUnanswered = errors.New("some lines could not be answered")

// Config is what Run needs.
type Config struct {
	In  io.Reader
	Out io.Writer
	// Open returns the agent and what to close after it. On a terminal it runs while the guest types.
	Open func(context.Context) (*agent.Agent, io.Closer, error)
	// JSON asks for exactly one line of JSON for each line of input.
	JSON bool
	// Encoding is that of piped input. It is detected if empty.
	Encoding string
	// Log names the file to add the dialogs to, if any.
	Log string
	// Today is the day of the dialog. The zero value means the present day.
	Today time.Time
	// Fault is told of a line that failed, and Warn of what does not stop the chat.
	Fault func(error)
	Warn  func(message string)
}

// Run chats until the input ends or the guest quits.
func Run(ctx context.Context, config Config) (err error) {
	c := &chat{config: config}
	if config.Log != "" {
		if c.log, err = openLog(config.Log); err != nil {
			return err
		}
	}
	defer func() { err = errors.Join(err, c.close()) }()
	if !config.JSON && isTerminal(config.In) && isTerminal(config.Out) && os.Getenv("TERM") != "dumb" {
		return c.runEditor(ctx)
	}
	return c.runLines(ctx)
}

func isTerminal[T any](stream T) bool {
	file, ok := any(stream).(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// runLines chats without line editing.
func (c *chat) runLines(ctx context.Context) error {
	if err := c.open(ctx); err != nil {
		return err
	}
	config := c.config
	if !config.JSON {
		if _, err := fmt.Fprintf(config.Out, "%s\n\n", render.CleanLines(c.conversation.Greeting())); err != nil {
			return err
		}
	} else if config.Encoding == "" && !textfile.IsSeekable(config.In) {
		// One bad line from a program must not settle the encoding of all the later ones.
		config.Encoding = "utf-8"
	}
	prompted := !config.JSON && isTerminal(config.In) && isTerminal(config.Out)
	var lines *textfile.Lines
	var outcome error
	for !c.done {
		if prompted {
			fmt.Fprint(config.Out, prompt)
		}
		if lines == nil { // NewReader waits for the first line, so it comes after the first prompt.
			decoded, err := textfile.NewReader(config.In, config.Encoding)
			if err != nil {
				return fmt.Errorf("stdin: %w", err)
			}
			lines = textfile.NewLines(decoded)
		}
		line, err := lines.Next()
		var r response
		switch {
		case err == io.EOF:
			return outcome
		case errors.Is(err, textfile.ErrTooLarge):
			r = c.failure(err)
		case err != nil:
			return fmt.Errorf("stdin: %w", err)
		case !utf8.ValidString(line):
			r = c.failure(textfile.ErrBadBytes)
		case !config.JSON && strings.TrimSpace(line) == "":
			continue
		default:
			r = c.answer(ctx, line)
		}
		if err := c.print(r); err != nil {
			return err
		}
		if r.fault != nil {
			outcome = ErrUnanswered
			config.Fault(fmt.Errorf("stdin:%d: %w", lines.Number(), r.fault))
		}
	}
	return outcome
}

func (c *chat) print(r response) error {
	var b bytes.Buffer
	if c.config.JSON {
		if err := render.JSONLine(&b, r); err != nil {
			return err
		}
	} else if r.Text != "" {
		b.WriteString(render.CleanLines(r.Text) + "\n\n")
	}
	_, err := b.WriteTo(c.config.Out)
	return err
}

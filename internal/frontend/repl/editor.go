package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"sync"

	"github.com/chzyer/readline"

	"github.com/okami-dialog/okami/internal/output/render"
)

const (
	prompt = "> "
	banner = "Write in Japanese. /help lists the commands, and Ctrl-D leaves."
	// usualWidth stands in for that of a terminal which does not tell its own.
	usualWidth = 80
)

// style is a colour or weight, as the parameter of an escape sequence.
type style string

const (
	bold  style = "1"
	faint style = "2"
	cyan  style = "36"
)

func (s style) paint(text string) string {
	if os.Getenv("NO_COLOR") != "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

// runEditor chats on a terminal. The prompt is up while the agent loads.
func (c *chat) runEditor(ctx context.Context) error {
	s := &screen{out: readline.Stdout, width: screenWidth}
	// Closing the keyboard ends a Readline in progress, which closing the editor does not.
	keyboard := readline.NewCancelableStdin(&keys{in: readline.Stdin, lineIsEmpty: s.isEmpty})
	editor, err := newEditor(keyboard, s)
	if err != nil {
		return err
	}
	defer editor.Close()
	defer keyboard.Close()
	if runtime.GOOS != "windows" { // where readline itself plays the terminal, and knows no such mode
		fmt.Fprint(readline.Stdout, bracketedPasteOn)
		defer fmt.Fprint(readline.Stdout, bracketedPasteOff)
	}
	remember := c.recall(editor)
	fmt.Fprintln(editor, faint.paint(banner))

	open := sync.OnceValue(func() error {
		if err := c.open(ctx); err != nil {
			keyboard.Close()
			return err
		}
		fmt.Fprintf(editor, "%s\n\n", cyan.paint(render.CleanLines(c.conversation.Greeting())))
		return nil
	})
	go open()
	for !c.done {
		line, err := editor.Readline()
		if errors.Is(err, readline.ErrInterrupt) || err == nil && strings.TrimSpace(asTyped(line)) == "" {
			continue
		}
		if failed := open(); failed != nil || err == io.EOF {
			return failed
		}
		if err != nil {
			return err
		}
		remember(line)
		r := c.answer(ctx, asTyped(line))
		if text := render.CleanLines(r.Text); text != "" {
			if r.Command == "" {
				text = cyan.paint(text)
			}
			fmt.Fprintf(editor, "%s\n\n", text)
		}
		if r.fault != nil {
			c.config.Fault(r.fault)
		}
	}
	return nil
}

func screenWidth() int {
	if width := readline.GetScreenWidth(); width > 0 {
		return width
	}
	return usualWidth
}

func newEditor(keyboard io.ReadCloser, s *screen) (editor *readline.Instance, err error) {
	complete := &completer{}
	editor, err = readline.NewEx(&readline.Config{
		Prompt: bold.paint(prompt), EOFPrompt: "\n", AutoComplete: complete, HistoryLimit: historyLimit, DisableAutoSaveHistory: true,
		Stdin: keyboard, Stdout: s, Painter: s, FuncGetWidth: func() int { return endlessRow }, FuncIsTerminal: func() bool { return true },
	})
	complete.list = editor
	return editor, err
}

// recall gives the editor the lines of earlier chats, and returns a function that adds one.
// A chat goes on without its history file, after one warning.
func (c *chat) recall(editor *readline.Instance) (remember func(line string)) {
	var lines []string
	file, err := historyPath()
	if err == nil {
		lines, err = file.load()
	}
	check := func() {
		if err != nil {
			c.config.Warn("the history is not kept: " + err.Error())
		}
	}
	check()
	// Without a file of its own, SaveHistory cannot fail.
	for _, line := range lines {
		_ = editor.SaveHistory(render.Clean(line))
	}
	return func(line string) {
		_ = editor.SaveHistory(line)
		if err == nil {
			err = file.add(line)
			check()
		}
	}
}

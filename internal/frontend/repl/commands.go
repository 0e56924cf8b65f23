package repl

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/output/render"
)

type command struct {
	name, help string
	run        func(c *chat, out *bytes.Buffer) error
}

func commands() []command {
	return []command{
		{"/dump", "the tree, frames, pairs and points of your last turn", func(c *chat, out *bytes.Buffer) error {
			return c.explain(out, 1, render.DumpTurn)
		}},
		{"/why", "how your last turn was understood, and why", (*chat).why},
		{"/state", "what you have said or agreed to so far", func(c *chat, out *bytes.Buffer) error {
			return render.State(out, c.conversation.State())
		}},
		{"/undo", "take back your last turn", (*chat).undo},
		{"/reset", "start a new dialog; reservations stay", (*chat).reset},
		{"/help", "this list", (*chat).help},
		{"/quit", "leave, as Ctrl-D does", func(c *chat, _ *bytes.Buffer) error {
			c.done = true
			return nil
		}},
	}
}

var commandPattern = regexp.MustCompile(`^/[a-z]+( [ -~]*)?$`)

// commandName recognises a command, also in the full-width letters of a Japanese keyboard.
// Any other line that starts with a slash is the guest's text.
func commandName(line string) (string, bool) {
	if line = strings.TrimSpace(line); !strings.HasPrefix(line, "/") && !strings.HasPrefix(line, "／") {
		return "", false
	}
	name := strings.ToLower(norm.NFKC.String(line))
	return name, commandPattern.MatchString(name)
}

func (c *chat) runCommand(name string) response {
	var out bytes.Buffer
	err := fmt.Errorf("there is no command %s; /help lists them", name)
	if at := slices.IndexFunc(commands(), func(cmd command) bool { return cmd.name == name }); at >= 0 {
		err = commands()[at].run(c, &out)
	}
	r, state := c.aside(strings.TrimRight(out.String(), "\n")), c.conversation.State()
	r.Command, r.State = name, &state
	if err != nil {
		r.Text, r.Error = err.Error(), err.Error()
	}
	return r
}

func (c *chat) help(out *bytes.Buffer) error {
	out.WriteString("Write in Japanese, such as 来週の金曜から京都に2泊、大人2人です (Kyoto, two nights from next Friday, two adults).\n")
	for _, cmd := range commands() {
		fmt.Fprintf(out, "  %-7s %s\n", cmd.name, cmd.help)
	}
	out.WriteString("Tab completes a command, Up recalls a line, and Ctrl-C clears it.")
	return nil
}

// explain analyses the dialog again, so that ordinary turns need not pay for explanations.
func (c *chat) explain(out *bytes.Buffer, readings int, show func(*bytes.Buffer, dialog.Turn, dialog.State) error) error {
	log := c.conversation.Log()
	session := c.agent.Engine().NewSession(dialog.SessionOptions{ID: log.ID, Today: log.Date, Readings: readings})
	var last *dialog.Turn
	var before dialog.State
	for _, said := range log.Turns {
		session.SetToday(said.Date)
		state := session.State()
		turn, err := session.Add(dialog.Speaker(said.Speaker), said.Text)
		if err != nil {
			return err
		}
		if turn.Speaker == dialog.User {
			last, before = &turn, state
		}
	}
	if last == nil {
		return errors.New("you have said nothing yet")
	}
	return show(out, *last, before)
}

func (c *chat) why(out *bytes.Buffer) error {
	if err := c.explain(out, 2, render.Why); err != nil {
		return err
	}
	if asks := c.aside("").Asks; asks != "" {
		fmt.Fprintf(out, "  the agent now waits for: %s", asks)
	}
	return nil
}

func (c *chat) undo(out *bytes.Buffer) error {
	if err := c.conversation.Undo(); err != nil {
		return err
	}
	c.questions = c.questions[:len(c.questions)-1]
	out.WriteString("Your last turn is taken back.\n")
	if turns := c.conversation.Log().Turns; len(turns) > 0 {
		out.WriteString(turns[len(turns)-1].Text)
	}
	return nil
}

func (c *chat) reset(out *bytes.Buffer) error {
	c.conversation.Reset()
	c.questions = nil
	out.WriteString("A new dialog begins.\n" + c.conversation.Greeting())
	return nil
}

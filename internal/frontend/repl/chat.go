package repl

import (
	"context"
	"io"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/clock"
	"github.com/okami-dialog/okami/internal/input/lognames"
)

// chat answers lines, whatever they come from.
type chat struct {
	config       Config
	agent        *agent.Agent
	store        io.Closer
	conversation *agent.Conversation
	// log is nil without Config.Log.
	log *logFile
	// questions holds what the agent waited for after each turn that still stands.
	questions []question
	done      bool
}

type question struct {
	asks   agent.Asks
	offers []agent.Offer
}

// response is the answer to one line: the agent's reply, a command's output or an error.
type response struct {
	agent.Reply
	// Turn hides the reply's own, so that it is left out when the line was no turn.
	Turn    *dialog.Turn  `json:"turn,omitempty"`
	Command string        `json:"command,omitempty"`
	State   *dialog.State `json:"state,omitempty"`
	Error   string        `json:"error,omitempty"`
	// fault is a failure of okami or of the input, unlike a command that was merely refused.
	fault error
}

func (c *chat) open(ctx context.Context) error {
	a, store, err := c.config.Open(ctx)
	if err != nil {
		return err
	}
	c.agent, c.store, c.conversation = a, store, a.Start(agent.Options{Today: c.config.Today})
	return nil
}

func (c *chat) close() error {
	if c.store == nil {
		return nil
	}
	return c.store.Close()
}

// answer logs a line's effect before returning, so whatever the guest has seen is in the log.
func (c *chat) answer(ctx context.Context, line string) response {
	var r response
	if name, ok := commandName(line); ok {
		r = c.runCommand(name)
	} else {
		c.conversation.SetToday(clock.OrToday(c.config.Today))
		reply, err := c.conversation.Say(ctx, line)
		if err != nil {
			return c.failure(err)
		}
		c.questions = append(c.questions, question{reply.Asks, reply.Offers})
		r = response{Reply: reply, Turn: &reply.Turn}
	}
	if c.log != nil {
		// The reply is still given, since it may hold a reservation's number.
		if r.fault = c.log.save(lognames.Attach(c.conversation.Log(), c.agent.Engine().Pack())); r.fault != nil {
			r.Error = r.fault.Error()
		}
	}
	return r
}

// aside is a response that is no turn. The agent still waits for the same thing.
func (c *chat) aside(text string) response {
	r := response{Reply: agent.Reply{Text: text}}
	if n := len(c.questions); n > 0 {
		r.Asks, r.Offers = c.questions[n-1].asks, c.questions[n-1].offers
	}
	return r
}

func (c *chat) failure(err error) response {
	r := c.aside("")
	r.Error, r.fault = err.Error(), err
	return r
}

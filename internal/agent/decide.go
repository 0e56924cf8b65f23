package agent

import (
	"context"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/booking"
)

type memory struct {
	TaskStart int    `json:"task_start,omitempty"`
	Seed      string `json:"seed,omitempty"`
}

type script struct{}

func readScript(*frames.Pack) (*script, error) { return nil, nil }

func (*script) line(string, int) string { return plainGreeting }

func (c *Conversation) decide(_ context.Context, _ booking.Desk, _ *moment, before dialog.State, turn dialog.Turn) (Reply, error) {
	return plainReply(before, turn), nil
}

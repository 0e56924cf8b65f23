package main

import (
	"context"
	"errors"
	"time"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/sqlite"
)

func addDBFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVar(path, "db", "", "keep the catalog and reservations in `FILE` (default: okami/okami.db in your data folder)")
}

// agentFlags are the flags of every command that runs the agent.
type agentFlags struct {
	engine engineFlags
	db     string
	// today is zero without --today, which agent.Options takes as the present day.
	today time.Time
}

func (f *agentFlags) register(cmd *cobra.Command) {
	addDBFlag(cmd, &f.db)
	addTodayFlag(cmd, &f.today, "the day of the dialog, for words like 明日 (default: the present day)")
	f.engine.register(cmd)
}

// open returns the agent and its store, which the caller must close.
func (f *agentFlags) open(ctx context.Context) (*agent.Agent, booking.Store, error) {
	options, err := f.engine.load()
	if err != nil {
		return nil, nil, err
	}
	store, err := sqlite.Open(ctx, f.db)
	if err != nil {
		return nil, nil, err
	}
	a, err := agent.New(ctx, agent.Config{Options: options, Store: store})
	if err != nil {
		return nil, nil, errors.Join(err, store.Close())
	}
	return a, store, nil
}

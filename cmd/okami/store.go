package main

import (
	"context"
	"errors"
	"time"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/database"
	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

func addDBFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVar(path, "db", "", "the database: an SQLite `FILE` or a postgres:// URL (default: okami/okami.db in your data folder)")
}

// withStore opens a database for the length of some work.
func withStore(ctx context.Context, open database.Opener, where string, work func(*sqlstore.Store) error) error {
	store, err := open(ctx, where)
	if err != nil {
		return err
	}
	return errors.Join(work(store), store.Close())
}

// storeFlags are the flags of the commands that use the database and the pack but analyse no text.
type storeFlags struct {
	engine engineFlags
	db     string
}

func (f *storeFlags) register(cmd *cobra.Command) {
	addDBFlag(cmd, &f.db)
	f.engine.registerDomain(cmd)
}

func (f *storeFlags) with(cmd *cobra.Command, open database.Opener, work func(booking.Store, *concepts.Hierarchy) error) error {
	pack, err := f.engine.pack()
	if err != nil {
		return err
	}
	return withStore(cmd.Context(), open, f.db, func(store *sqlstore.Store) error { return work(store, pack.Concepts()) })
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
	addTodayFlag(cmd, &f.today, "the day of the dialog, for words like 明日 (default: the present day in Japan)")
	f.engine.register(cmd)
}

// open returns the agent and its store, which the caller must close.
func (f *agentFlags) open(ctx context.Context) (*agent.Agent, booking.Store, error) {
	options, err := f.engine.load()
	if err != nil {
		return nil, nil, err
	}
	store, err := database.Open(ctx, f.db)
	if err != nil {
		return nil, nil, err
	}
	a, err := agent.New(ctx, agent.Config{Options: options, Store: store})
	if err != nil {
		return nil, nil, errors.Join(err, store.Close())
	}
	return a, store, nil
}

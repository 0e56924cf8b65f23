package main

import (
	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/internal/batch"
	"github.com/okami-dialog/okami/internal/render"
)

func init() {
	var (
		engine engineFlags
		replay batch.Replay
		format string
		jobs   int
	)
	cmd := &cobra.Command{
		Use:   "replay LOG...",
		Short: "Analyse logged dialogs turn by turn",
		Args:  cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			if replay.Engine, err = engine.open(); err != nil {
				return err
			}
			return runBatch(cmd, paths, jobs, func(run batch.Run) error {
				return replay.Write(run, render.TurnJSON)
			})
		},
	}
	addFormatFlag(cmd, &format, "jsonl")
	addTodayFlag(cmd, &replay.Today, "the day of dialogs that have no date of their own (default: the present day)")
	addJobsFlag(cmd, &jobs, "dialogs")
	addLogFlags(cmd, &replay.Logs)
	engine.register(cmd)
	root.AddCommand(cmd)
}

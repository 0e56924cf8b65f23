package main

import (
	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/internal/frontend/batch"
	"github.com/okami-dialog/okami/internal/output/render"
)

const maxReadings = 100

func init() {
	var (
		engine engineFlags
		replay = batch.Replay{Readings: 1}
		format string
	)
	cmd := &cobra.Command{
		Use:   "dump [LOG...]",
		Short: "Show each turn's tree, frames, pairs and scores",
		Long: `Show each turn's full meaning: its tree, frames and pairs, and the points that each criterion gave.
With no file, each line of standard input is a turn of one guest. For a log there, give -.`,
		Example: "  echo 駅に近いホテルがいいです | okami dump --best 2\n  okami dump --format dot chat.jsonl | dot -Tsvg > chat.svg",
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			if err = engine.openFor(&replay); err != nil {
				return err
			}
			formats := map[string]render.TurnFormat{"text": render.Dump, "jsonl": render.TurnJSON, "dot": render.NewGraph()}
			// One job, since a graph numbers its nodes in order.
			return runBatch(cmd, paths, 1, func(run batch.Run) error {
				if len(paths) == 0 {
					return replay.WriteLines(run, formats[format])
				}
				return replay.Write(run, formats[format])
			})
		},
	}
	addFormatFlag(cmd, &format, "text", "jsonl", "dot")
	addCountFlag(cmd, &replay.Readings, "best", maxReadings, "show up to this many readings of each sentence")
	addTodayFlag(cmd, &replay.Today, undatedUsage)
	addTwoPassFlag(cmd, &replay.TwoPass, "dialog")
	addLogFlags(cmd, &replay.Logs)
	engine.register(cmd)
	root.AddCommand(cmd)
}

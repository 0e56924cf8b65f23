package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/internal/frontend/batch"
	"github.com/okami-dialog/okami/internal/output/render"
)

const undatedUsage = "the day of dialogs that have no date of their own (default: the present day)"

func init() {
	var (
		engine  engineFlags
		replay  batch.Replay
		format  string
		jobs    int
		unknown bool
	)
	turnFormats := map[string]render.TurnFormat{"text": render.Summary, "jsonl": render.TurnJSON, "csv": render.Requests}
	wordFormats := map[string]render.WordFormat{"text": render.WordTable, "jsonl": render.WordJSON, "csv": render.WordCSV}
	cmd := &cobra.Command{
		Use:   "replay LOG...",
		Short: "Analyse logged dialogs turn by turn",
		Long: `Analyse logged dialogs turn by turn, both speakers. A log may be JSON, a table, a transcript,
or an export from LINE, Zoom, Teams or Rasa; - is standard input.
The csv format has a row for each of the guest's requests.`,
		Example: "  okami replay chat.jsonl\n  okami replay --format csv logs/*.txt > requests.csv\n  okami replay --unknown chat.jsonl",
		Args: func(_ *cobra.Command, paths []string) error {
			if len(paths) == 0 {
				return errors.New("name a log, or - for standard input")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			if err = engine.openFor(&replay); err != nil {
				return err
			}
			return runBatch(cmd, paths, jobs, func(run batch.Run) error {
				if unknown {
					return replay.Unknown(run, wordFormats[format])
				}
				return replay.Write(run, turnFormats[format])
			})
		},
	}
	addFormatFlag(cmd, &format, "text", "jsonl", "csv")
	cmd.Flags().BoolVar(&unknown, "unknown", false, "list instead the words that no frame covered, by frequency")
	addTodayFlag(cmd, &replay.Today, undatedUsage)
	addJobsFlag(cmd, &jobs, "dialogs")
	addTwoPassFlag(cmd, &replay.TwoPass, "dialog")
	addLogFlags(cmd, &replay.Logs)
	engine.register(cmd)
	root.AddCommand(cmd)
}

package main

import (
	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/internal/frontend/batch"
	"github.com/okami-dialog/okami/internal/output/render"
)

func init() {
	var (
		engine    engineFlags
		parse     batch.Parse
		format    string
		jobs      int
		plainArcs bool
	)
	formats := map[string]render.TreeFormat{"tree": render.Tree, "cabocha": render.CaboCha, "conllu": render.CoNLLU, "jsonl": render.TreeJSON}
	cmd := &cobra.Command{
		Use:   "parse [FILE...]",
		Short: "Give a dependency tree for each line of text",
		Long: `Give a dependency tree for each line of the files, or of standard input.
Earlier lines are a line's context, and a blank line starts a new document.`,
		Example: "  echo 駅に近いホテルを探しています。 | okami parse\n  okami parse --format conllu text.txt > text.conllu",
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			if parse.Engine, err = engine.open(); err != nil {
				return err
			}
			write := formats[format]
			if plainArcs {
				write = write.PlainArcs()
			}
			return runBatch(cmd, paths, jobs, func(run batch.Run) error { return parse.Write(run, write) })
		},
	}
	addFormatFlag(cmd, &format, "tree", "cabocha", "conllu", "jsonl")
	cmd.Flags().BoolVar(&plainArcs, "plain-arcs", false, "write every arc as D, as CaboCha does, with no P (coordination) or A (apposition)")
	addJobsFlag(cmd, &jobs, "documents")
	addTwoPassFlag(cmd, &parse.TwoPass, "document")
	addEncodingFlag(cmd, &parse.Encoding)
	engine.register(cmd)
	root.AddCommand(cmd)
}

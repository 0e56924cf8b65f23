package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/analyzer/acts"
	stage "github.com/okami-dialog/okami/internal/analyzer/roles"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/train/cases"
	"github.com/okami-dialog/okami/internal/train/roles"
)

func init() { root.AddCommand(rolesCommand()) }

func rolesCommand() *cobra.Command {
	var firm, heldOut []string
	var output, exchanges string
	var seed uint64
	var showErrors bool
	cmd := &cobra.Command{
		Use:   "roles FILE... -o MODEL",
		Short: "Learn the roles of values from case files, and from logs with gold states",
		Long: "Learn the roles of values from case files (*.txt), and from logs with gold states.\n" +
			"A case file beside a pack.yaml is read with that pack. A folder stands for its case files.",
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			reader := caseReader{packs: map[string]*roles.Reader{}}
			if exchanges != "" {
				if reader.exchanges, err = cases.ReadExchanges(exchanges); err != nil {
					return err
				}
			}
			trainer := roles.Trainer{Seed: seed, Report: func(line string) { fmt.Fprintln(cmd.ErrOrStderr(), line) }}
			if trainer.Firm, err = reader.read(firm); err != nil {
				return err
			}
			if trainer.Others, err = reader.read(paths); err != nil {
				return err
			}
			model := trainer.Train()
			if showErrors {
				for _, line := range roles.Unreached(slices.Concat(trainer.Firm, trainer.Others), model) {
					fmt.Fprintln(cmd.OutOrStdout(), "unreached", line)
				}
			}
			for _, path := range heldOut {
				dialogs, err := reader.read([]string{path})
				if err != nil {
					return err
				}
				held := 0
				for _, d := range dialogs {
					if misses := d.Misses(model); misses == "" {
						held++
					} else if showErrors {
						fmt.Fprintln(cmd.OutOrStdout(), "missed", misses)
					}
				}
				fmt.Fprintf(cmd.OutOrStdout(), "%s: %d of %d hold\n", path, held, len(dialogs))
			}
			return os.WriteFile(output, stage.Encode(model), 0o644)
		},
	}
	cmd.Flags().StringSliceVar(&firm, "firm", nil, "also learn from these `files`, until all their cases hold")
	cmd.Flags().StringSliceVar(&heldOut, "measure", nil, "count the cases of these `files` that hold under the new model")
	cmd.Flags().StringVar(&exchanges, "exchanges", "", "also learn from the turns of the logs that this `file` labels")
	cmd.Flags().BoolVar(&showErrors, "errors", false, "list the measured cases that fail, and those that no roles can make hold")
	cmd.Flags().Uint64Var(&seed, "seed", 1, "seed of the shuffling")
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the model to this `file`")
	_ = cmd.MarkFlagRequired("output") // fails only for a flag that does not exist
	return cmd
}

type caseReader struct {
	// packs has a reader for each pack's folder, and under "" that of the hotel pack.
	packs map[string]*roles.Reader
	// exchanges may be nil.
	exchanges *cases.Exchanges
}

func (r caseReader) read(paths []string) (dialogs []*roles.Dialog, err error) {
	for _, path := range paths {
		files, _ := filepath.Glob(filepath.Join(path, "*.txt"))
		if files == nil {
			files = []string{path}
		}
		for _, file := range files {
			all, err := r.readCases(file)
			if err != nil {
				return nil, err
			}
			pack, err := r.readerFor(filepath.Dir(file))
			if err != nil {
				return nil, err
			}
			for _, c := range all {
				dialogs = append(dialogs, pack.Read(c))
			}
		}
	}
	return dialogs, nil
}

func (r caseReader) readCases(path string) (all []cases.Case, err error) {
	if filepath.Ext(path) == ".txt" {
		return cases.ReadFile(path)
	}
	logged, err := new(dialogFlags).read([]string{path})
	for _, d := range logged {
		if slices.ContainsFunc(d.Turns, func(t logs.Turn) bool { return t.Gold != nil && t.Gold.State != nil }) {
			all = append(all, cases.FromLog(d))
		}
		if r.exchanges != nil {
			all = append(all, r.exchanges.Of(d)...)
		}
	}
	return all, err
}

func (r caseReader) readerFor(folder string) (*roles.Reader, error) {
	load := func() (*frames.Pack, error) { return frames.Load(folder) }
	if _, err := os.Stat(filepath.Join(folder, "pack.yaml")); err != nil {
		folder, load = "", frames.Hotel
	}
	if r.packs[folder] != nil {
		return r.packs[folder], nil
	}
	pack, err := load()
	if err != nil {
		return nil, err
	}
	model, err := acts.PackModel(pack)
	if err != nil {
		return nil, err
	}
	a, err := analyzer.New(analyzer.Config{Pack: pack.BuiltInView(), Syntax: syntax.Default(), Model: model})
	r.packs[folder] = &roles.Reader{Analyzer: a}
	return r.packs[folder], err
}

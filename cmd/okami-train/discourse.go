package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/train/discourse"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

func init() {
	root.AddCommand(discourseCommand(), evalContextCommand(), evalRepairCommand(), evalReferentsCommand(), evalSwitchesCommand())
}

// readCorpora takes a file with .knp in its name as a treebank, and any other as a log.
func readCorpora(paths []string) (corpora []discourse.Corpus, documents []treebank.Document, dialogs []logs.Dialog, err error) {
	for _, path := range paths {
		c := discourse.Corpus{Name: filepath.Base(path)}
		if strings.Contains(c.Name, ".knp") {
			c.Documents, err = treebank.ReadFile(path)
		} else {
			c.Dialogs, err = new(dialogFlags).read([]string{path})
		}
		if err == nil && len(c.Documents)+len(c.Dialogs) == 0 {
			err = fmt.Errorf("%s: holds no text", path)
		}
		if err != nil {
			return nil, nil, nil, err
		}
		corpora, documents, dialogs = append(corpora, c), append(documents, c.Documents...), append(dialogs, c.Dialogs...)
	}
	return corpora, documents, dialogs, nil
}

var (
	errNoTreebank = errors.New("name at least one treebank, a file with .knp in its name")
	errNoLog      = errors.New("name at least one log of dialogs")
)

func discourseCommand() *cobra.Command {
	var output string
	var seed uint64
	cmd := &cobra.Command{
		Use:   "discourse FILE... -o MODEL",
		Short: "Learn dropped particles from logs, and referents from KNP treebanks",
		Long:  "Learn dropped particles from logs, and referents from KNP treebanks.\nThe model is built in from internal/analyzer/methods/discourse.model.",
		Args:  cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, paths []string) error {
			_, documents, dialogs, err := readCorpora(paths)
			switch {
			case err != nil:
				return err
			case documents == nil:
				return errNoTreebank
			case dialogs == nil:
				return errNoLog
			}
			model, err := discourse.Train(dialogs, documents, seed)
			if err != nil {
				return err
			}
			return os.WriteFile(output, model.Encode(), 0o644)
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the model to this `file`")
	cmd.Flags().Uint64Var(&seed, "seed", 1, "seed of all random choices")
	cobra.CheckErr(cmd.MarkFlagRequired("output"))
	return cmd
}

// tableCommand returns a command that reads corpora and prints what write makes of them, in columns.
func tableCommand(use, short string, write func(io.Writer, []discourse.Corpus, []treebank.Document, []logs.Dialog) error) *cobra.Command {
	return &cobra.Command{Use: use, Short: short, Args: cobra.MinimumNArgs(1), RunE: func(cmd *cobra.Command, paths []string) error {
		corpora, documents, dialogs, err := readCorpora(paths)
		if err != nil {
			return err
		}
		table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
		if err := write(table, corpora, documents, dialogs); err != nil {
			return err
		}
		return table.Flush()
	}}
}

func evalContextCommand() *cobra.Command {
	var options dialog.Options
	cmd := tableCommand("eval-context TREEBANK...", "Score trees with no context, in one pass and in two",
		func(w io.Writer, _ []discourse.Corpus, documents []treebank.Document, _ []logs.Dialog) error {
			if documents == nil {
				return errNoTreebank
			}
			return discourse.WriteTrees(w, documents, options)
		})
	cmd.Flags().StringSliceVar(&options.Without, "without", nil, "switch these criteria or methods off")
	cmd.Flags().StringArrayVar(&options.Knowledge, "knowledge", nil, "also use this knowledge `file`")
	return cmd
}

func evalRepairCommand() *cobra.Command {
	var damage discourse.Damage
	var seed uint64
	cmd := tableCommand("eval-repair LOG...", "Drop the guest's particles and punctuation, and score requests with repair on and off",
		func(w io.Writer, _ []discourse.Corpus, _ []treebank.Document, dialogs []logs.Dialog) error {
			if dialogs == nil {
				return errNoLog
			}
			if min(damage.Particles, damage.Punctuation) < 0 || max(damage.Particles, damage.Punctuation) > 1 {
				return errors.New("--particles and --punctuation are chances from 0 to 1")
			}
			scores, err := discourse.ScoreRepair(dialogs, damage, seed)
			scores.Write(w)
			return err
		})
	cmd.Flags().Float64Var(&damage.Particles, "particles", 0.7, "chance that a particle is dropped")
	cmd.Flags().Float64Var(&damage.Punctuation, "punctuation", 1, "chance that a stop or comma is dropped")
	cmd.Flags().Uint64Var(&seed, "seed", 1, "seed of the damage")
	return cmd
}

func evalReferentsCommand() *cobra.Command {
	return tableCommand("eval-referents TREEBANK...", "Score the referents of pronouns and omitted arguments beside the nearest noun",
		func(w io.Writer, _ []discourse.Corpus, documents []treebank.Document, _ []logs.Dialog) error {
			if documents == nil {
				return errNoTreebank
			}
			scores, err := discourse.ScoreReferents(documents)
			scores.Write(w)
			return err
		})
}

func evalSwitchesCommand() *cobra.Command {
	var names []string
	cmd := tableCommand("eval-switches FILE...", "Score treebanks and logs without each criterion and method in turn",
		func(w io.Writer, corpora []discourse.Corpus, _ []treebank.Document, _ []logs.Dialog) error {
			return discourse.WriteSwitches(w, corpora, names)
		})
	cmd.Flags().StringSliceVar(&names, "only", dialog.Switches(), "try only these `names`; g1+g2 switches both off at once")
	return cmd
}

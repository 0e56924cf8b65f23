package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/train/dialogs"
)

func init() { root.AddCommand(dialogsCommand(), evalDialogsCommand()) }

// dialogFlags are those that training and scoring share.
type dialogFlags struct {
	domain, encoding string
	seed             uint64
}

func (f *dialogFlags) addTo(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.domain, "domain", "", "use the domain pack in this `folder`")
	cmd.Flags().StringVar(&f.encoding, "encoding", "", "the logs' `encoding`, where it cannot be detected")
	cmd.Flags().Uint64Var(&f.seed, "seed", 1, "seed of the shuffling")
}

func (f *dialogFlags) trainer(cmd *cobra.Command) (t *dialogs.Trainer, err error) {
	t = &dialogs.Trainer{Seed: f.seed, Report: func(stage string) { fmt.Fprintln(cmd.ErrOrStderr(), stage) }}
	if f.domain == "" {
		t.Pack, err = frames.Hotel()
	} else {
		t.Pack, err = frames.Load(f.domain)
	}
	return t, err
}

func (f *dialogFlags) read(paths []string) (all []logs.Dialog, err error) {
	for _, path := range paths {
		for d, fault := range logs.ReadFile(path, logs.Options{Encoding: f.encoding, KeepGold: true}) {
			if err = errors.Join(err, fault); fault == nil {
				all = append(all, d)
			}
		}
	}
	return all, err
}

func dialogsCommand() *cobra.Command {
	var flags dialogFlags
	var output string
	cmd := &cobra.Command{
		Use:   "dialogs LOG... -o MODEL",
		Short: "Learn requests, acts and answers from logs with gold labels",
		Long: "Learn requests, acts and answers from logs with gold labels, and frequent arcs from all their text.\n" +
			"A part for which the logs have no labels is kept from the pack's present model.\n" +
			"Save the result in a pack as " + acts.ModelFile + ", or name it with --dialog-model.",
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) error {
			trainer, err := flags.trainer(cmd)
			if err != nil {
				return err
			}
			if trainer.Base, err = acts.PackModel(trainer.Pack); err != nil {
				fmt.Fprintln(cmd.ErrOrStderr(), "keeping nothing of the present model:", err)
			}
			all, err := flags.read(paths)
			if err != nil {
				return err
			}
			model, err := trainer.Train(all)
			if err != nil {
				return err
			}
			return os.WriteFile(output, model.Encode(), 0o644)
		},
	}
	flags.addTo(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the model to this `file`")
	cobra.CheckErr(cmd.MarkFlagRequired("output"))
	return cmd
}

func evalDialogsCommand() *cobra.Command {
	var (
		flags   dialogFlags
		options dialog.Options
		misses  bool
		folds   int
		with    []string
	)
	cmd := &cobra.Command{
		Use:   "eval-dialogs LOG...",
		Short: "Score the engine against logs with gold labels",
		Args:  cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) error {
			trainer, err := flags.trainer(cmd)
			if err != nil {
				return err
			}
			all, err := flags.read(paths)
			extra, extraErr := flags.read(with)
			if err = errors.Join(err, extraErr); err != nil {
				return err
			}
			scores := &dialogs.Scores{}
			if options.Pack = trainer.Pack; misses {
				scores.Misses = cmd.ErrOrStderr()
			}
			if folds > 0 {
				err = trainer.CrossValidate(all, extra, folds, options, scores)
			} else {
				err = replay(options, all, scores)
			}
			if err == nil && scores.String() == "" {
				err = errors.New("the logs hold no gold labels to score against")
			}
			if err == nil {
				_, err = fmt.Fprint(cmd.OutOrStdout(), scores)
			}
			return err
		},
	}
	flags.addTo(cmd)
	cmd.Flags().StringVar(&options.DialogModel, "dialog-model", "", "score this model `file` in place of the pack's")
	cmd.Flags().StringSliceVar(&options.Without, "without", nil, "switch these criteria or methods off")
	cmd.Flags().BoolVar(&options.NoContext, "no-context", false, "analyse each sentence on its own")
	cmd.Flags().BoolVar(&misses, "errors", false, "list each miss on standard error")
	cmd.Flags().IntVar(&folds, "folds", 0, "cross-validate in this many folds, training a model for each")
	cmd.Flags().StringSliceVar(&with, "with", nil, "with --folds, also train every fold on these `logs`")
	return cmd
}

func replay(options dialog.Options, all []logs.Dialog, scores *dialogs.Scores) error {
	engine, err := dialog.New(options)
	if err != nil {
		return err
	}
	return scores.Replay(engine, all)
}

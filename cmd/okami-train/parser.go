package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/train/parser"
)

func init() { root.AddCommand(parserCommand(), evalParserCommand()) }

func parserCommand() *cobra.Command {
	var output string
	var options parser.Options
	cmd := &cobra.Command{
		Use:   "parser FILE... -o MODEL",
		Short: "Train the parser on KNP treebanks",
		Long:  "Train the parser on KNP treebanks. It follows the first file's conventions, except in text that is clearly like the other files'.",
		Args: cobra.MatchAll(cobra.MinimumNArgs(1), func(*cobra.Command, []string) error {
			if output == "" {
				return fmt.Errorf("name the model file to write with -o")
			}
			return atLeastOne("--epochs", options.Epochs)
		}),
		RunE: func(cmd *cobra.Command, paths []string) error {
			first, err := parser.ReadSentences(paths[0])
			if err != nil {
				return err
			}
			others, err := parser.ReadSentences(paths[1:]...)
			if err != nil {
				return err
			}
			// Better to learn of a bad path now than after training.
			if info, err := os.Stat(filepath.Dir(output)); err != nil || !info.IsDir() {
				return fmt.Errorf("cannot write %s: its folder does not exist", output)
			}
			options.Progress = parserProgress(cmd.ErrOrStderr())
			model, err := parser.Train(first, others, options)
			if err != nil {
				return err
			}
			return os.WriteFile(output, model.Bytes(), 0o644)
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "model file to write")
	cmd.Flags().IntVar(&options.Epochs, "epochs", parser.DefaultEpochs, "passes over the sentences")
	cmd.Flags().Uint64Var(&options.Seed, "seed", 1, "seed of all random choices")
	return cmd
}

// parserProgress returns a function to call after each sentence. It draws a bar on a terminal,
// and elsewhere writes a line for each twentieth of the run.
func parserProgress(w io.Writer) func(done, total int) {
	if file, ok := w.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		var bar *progressbar.ProgressBar
		return func(done, total int) {
			if bar == nil {
				bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(w), progressbar.OptionSetDescription("training"),
					progressbar.OptionThrottle(200*time.Millisecond), progressbar.OptionClearOnFinish())
			}
			_ = bar.Set(done)
		}
	}
	return func(done, total int) {
		if 20*done/total > 20*(done-1)/total {
			fmt.Fprintf(w, "trained %d%%\n", 100*done/total)
		}
	}
}

func evalParserCommand() *cobra.Command {
	var modelPath string
	var options stack.Options
	cmd := &cobra.Command{
		Use:   "eval-parser FILE...",
		Short: "Parse the raw text of KNP treebanks by syntax alone, and score the trees",
		Args: cobra.MatchAll(cobra.MinimumNArgs(1), func(*cobra.Command, []string) error {
			return atLeastOne("--beam", options.Beam)
		}),
		RunE: func(cmd *cobra.Command, paths []string) error {
			model, err := loadParserModel(modelPath)
			if err != nil {
				return err
			}
			sentences, err := parser.ReadSentences(paths...)
			if err != nil {
				return err
			}
			score, err := parser.Evaluate(model, sentences, options)
			if err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "sentences %d\narc_f1 %.1f\nphrase_f1 %.1f\nsentence_accuracy %.1f\ncoordination_f1 %.1f\n",
				score.Sentences, score.Arcs.F1(), score.Phrases.F1(), score.SentenceAccuracy(), score.Coordinations.F1())
			return err
		},
	}
	cmd.Flags().StringVar(&modelPath, "model", "", "model file to use instead of the built-in one")
	cmd.Flags().IntVar(&options.Beam, "beam", 8, "hypotheses to keep")
	return cmd
}

func loadParserModel(path string) (*syntax.Model, error) {
	if path == "" {
		return syntax.Default(), nil
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	model, err := syntax.Load(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return model, nil
}

func atLeastOne(flag string, value int) error {
	if value < 1 {
		return fmt.Errorf("%s must be at least 1, not %d", flag, value)
	}
	return nil
}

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

	"github.com/okami-dialog/okami/internal/stack"
	"github.com/okami-dialog/okami/internal/syntax"
	"github.com/okami-dialog/okami/internal/train/parser"
)

func init() { root.AddCommand(parserCommand(), evalParserCommand()) }

func parserCommand() *cobra.Command {
	var output string
	var options parser.Options
	cmd := &cobra.Command{
		Use:   "parser FILE... -o MODEL",
		Short: "Train the parser on KNP treebanks",
		Args: cobra.MatchAll(cobra.MinimumNArgs(1), func(*cobra.Command, []string) error {
			if output == "" {
				return fmt.Errorf("name the model file to write with -o")
			}
			return atLeastOne("--epochs", options.Epochs)
		}),
		RunE: func(cmd *cobra.Command, paths []string) error {
			sentences, err := parser.ReadSentences(paths...)
			if err != nil {
				return err
			}
			// Better to learn of a bad path now than after training.
			if info, err := os.Stat(filepath.Dir(output)); err != nil || !info.IsDir() {
				return fmt.Errorf("cannot write %s: its folder does not exist", output)
			}
			options.Progress = epochProgress(cmd.ErrOrStderr(), options.Epochs, len(sentences))
			model, err := parser.Train(sentences, options)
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

// epochProgress returns a function to call after each sentence. It draws a bar on a terminal,
// and elsewhere writes a line for each epoch.
func epochProgress(w io.Writer, epochs, sentences int) func() {
	if file, ok := w.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		bar := progressbar.NewOptions(epochs*sentences, progressbar.OptionSetWriter(w), progressbar.OptionSetDescription("training"),
			progressbar.OptionThrottle(200*time.Millisecond), progressbar.OptionClearOnFinish())
		return func() { _ = bar.Add(1) }
	}
	done := 0
	return func() {
		if done++; done%sentences == 0 {
			fmt.Fprintf(w, "epoch %d of %d\n", done/sentences, epochs)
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

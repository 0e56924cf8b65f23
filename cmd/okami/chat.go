package main

import (
	"context"
	"errors"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/frontend/repl"
)

func init() {
	cmd := &cobra.Command{
		Use:     "chat",
		Short:   "Talk to the reservation agent (what plain okami does)",
		Long:    "Talk to the reservation agent in Japanese. Type /help for its commands.",
		Example: "  okami chat --log chat.jsonl\n  echo 京都に2泊したいです | okami chat --format jsonl",
		Args:    cobra.NoArgs,
	}
	makeChat(cmd)
	makeChat(root)
	root.AddCommand(cmd)
}

func makeChat(cmd *cobra.Command) {
	var (
		flags  agentFlags
		config repl.Config
		format string
	)
	addFormatFlag(cmd, &format, "text", "jsonl")
	cmd.Flags().StringVar(&config.Log, "log", "", "add the dialog to the log in `FILE`, which replay reads")
	addEncodingFlag(cmd, &config.Encoding)
	flags.register(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		config.In, config.Out, config.JSON, config.Today = os.Stdin, os.Stdout, format == "jsonl", flags.today
		config.Open = func(ctx context.Context) (*agent.Agent, io.Closer, error) { return flags.open(ctx) }
		config.Fault = func(err error) { printError(os.Stderr, err) }
		config.Warn = func(message string) { warn(os.Stderr, message) }
		err := repl.Run(cmd.Context(), config)
		if errors.Is(err, repl.ErrUnanswered) {
			return errReported
		}
		return err
	}
}

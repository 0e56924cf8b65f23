// Command okami-train builds okami's models from corpora and measures them.
package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"
)

// root gathers the subcommands, each of which adds itself from its own file.
var root = &cobra.Command{
	Use:           "okami-train",
	Short:         "Build okami's models from corpora, and measure them",
	SilenceErrors: true,
}

func main() {
	// Cobra checks flags and arguments before this hook, so an error without it is one of usage.
	started := false
	root.SilenceUsage = true
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		err := cmd.ValidateRequiredFlags()
		started = err == nil
		return err
	}
	cmd, err := root.ExecuteC()
	if err == nil {
		return
	}
	fmt.Fprintln(os.Stderr, "okami-train:", err)
	if !started {
		fmt.Fprintf(os.Stderr, "Run '%s --help' for usage.\n", cmd.CommandPath())
		os.Exit(2)
	}
	os.Exit(1)
}

package main

import (
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/internal/frontend/batch"
)

// runBatch gives work the named files, or standard input if there are none. It prints each fault
// in the input as it comes, and fails at the end if there was any.
func runBatch(cmd *cobra.Command, paths []string, jobs int, work func(batch.Run) error) error {
	if len(paths) == 0 {
		paths = []string{batch.Stdin}
	}
	progress := batch.NewProgress(paths, os.Stdout, os.Stderr)
	defer progress.Close()
	failed := false
	err := work(batch.Run{
		Paths: paths, Jobs: jobs, Out: cmd.OutOrStdout(), Progress: progress,
		Fault: func(err error) {
			failed = true
			progress.Interrupt(func(w io.Writer) { printError(w, err) })
		},
		Warn: func(message string) { progress.Interrupt(func(w io.Writer) { warn(w, message) }) },
	})
	if failed && (err == nil || isClosedPipe(err)) {
		return errReported
	}
	return err
}

// Command okami is a Japanese dialog understanding engine and a hotel reservation agent.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/internal/booking/database"
	"github.com/okami-dialog/okami/internal/output/render"
)

// The exit statuses.
const (
	exitDone = iota
	exitFailed
	exitUsage
)

// root gathers the subcommands, each of which adds itself from its own file.
var root = &cobra.Command{
	Use:           "okami",
	Short:         "Understand Japanese dialog, and book a hotel in it",
	Version:       version(),
	SilenceErrors: true,
	SilenceUsage:  true,
}

// errReported fails a command whose faults have already been printed.
var errReported = errors.New("some input was not processed")

// usageError is a wrong use of the command line that shows only once a command runs.
type usageError struct{ error }

func main() { os.Exit(run()) }

func run() int {
	// A write to a closed pipe then fails instead of killing the process, so files are closed in order.
	signal.Ignore(syscall.SIGPIPE)
	// Cobra checks flags and arguments before this hook, so an error without it is one of usage.
	started := false
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		err := errors.Join(cmd.ValidateRequiredFlags(), cmd.ValidateFlagGroups())
		started = err == nil
		return err
	}
	cmd, err := root.ExecuteC()
	switch {
	case err == nil || isClosedPipe(err):
		return exitDone
	case errors.Is(err, errReported):
		return exitFailed
	}
	printError(os.Stderr, err)
	if !started || errors.As(err, new(usageError)) {
		fmt.Fprintf(os.Stderr, "Run '%s --help' for usage.\n", cmd.CommandPath())
		return exitUsage
	}
	return exitFailed
}

// printError cleans the message, which may quote a file's content or name. A list of faults
// gets no prefix, so that an editor can jump to each "file:line:".
func printError(w io.Writer, err error) {
	message := render.CleanLines(database.Redact(strings.TrimSpace(err.Error())))
	if !strings.Contains(message, "\n") {
		message = "okami: " + message
	}
	fmt.Fprintln(w, message)
}

func warn(w io.Writer, message string) { fmt.Fprintln(w, "okami: warning:", render.Clean(message)) }

func isClosedPipe(err error) bool {
	const windowsBrokenPipe, windowsNoData = syscall.Errno(109), syscall.Errno(232)
	if runtime.GOOS == "windows" {
		return errors.Is(err, windowsBrokenPipe) || errors.Is(err, windowsNoData)
	}
	return errors.Is(err, syscall.EPIPE)
}

// version is the module's version, which the go command takes from the tag or the commit.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

// group returns a command that only holds others. Left to cobra, a mistyped subcommand would succeed.
func group(name, short string, commands ...*cobra.Command) *cobra.Command {
	cmd := &cobra.Command{Use: name, Short: short, Args: cobra.NoArgs}
	cmd.AddCommand(commands...)
	cmd.RunE = func(*cobra.Command, []string) error {
		var names []string
		for _, sub := range commands {
			names = append(names, sub.Name())
		}
		return usageError{fmt.Errorf("%s needs a command: %s", name, strings.Join(names, " or "))}
	}
	return cmd
}

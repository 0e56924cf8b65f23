package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/output/render"
)

func init() {
	root.AddCommand(group("domain", "Work on a domain pack", &cobra.Command{
		Use:   "check DIR",
		Short: "Report every fault of a domain pack, with its file and line",
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if args[0] == "" {
				return usageError{errors.New("the folder's name is empty")}
			}
			pack, err := frames.Load(args[0])
			if err != nil {
				return err
			}
			// The engine reads the state's slots and the model, and the agent its wording.
			_, err = dialog.New(dialog.Options{Pack: pack})
			if warnings := pack.Warnings(); warnings != nil {
				err = errors.Join(err, warnings)
			}
			if err = errors.Join(err, agent.Check(pack)); err != nil {
				return err
			}
			summary := fmt.Sprintf("%s: pack %q has no faults (%d concepts, the built-in ones included)", args[0], pack.Name(), pack.Concepts().Len())
			_, err = fmt.Fprintln(cmd.OutOrStdout(), render.Clean(summary))
			return err
		},
	}))
}

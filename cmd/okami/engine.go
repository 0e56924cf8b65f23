package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/frontend/batch"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// engineFlags are the flags of every command that analyses text.
type engineFlags struct {
	domain  string
	options dialog.Options
}

func (f *engineFlags) register(cmd *cobra.Command) {
	f.registerDomain(cmd)
	flags := cmd.Flags()
	flags.BoolVar(&f.options.NoContext, "no-context", false, "analyse each sentence as if nothing had been said before")
	flags.Var(&checked{"NAME,...", "", f.switchOff}, "without", "criteria and methods to switch off: "+strings.Join(dialog.Switches(), ", "))
	flags.StringArrayVar(&f.options.Knowledge, "knowledge", nil, "also use the relations in `FILE`, from okami learn; may be repeated")
	flags.StringVar(&f.options.ParserModel, "model", "", "use the parser model in `FILE`")
	flags.StringVar(&f.options.DialogModel, "dialog-model", "", "use the dialog model in `FILE`")
}

// registerDomain adds --domain alone, for a command that needs only the pack.
func (f *engineFlags) registerDomain(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.domain, "domain", "", "use the domain pack in `DIR` (default: the built-in hotel pack)")
}

func (f *engineFlags) switchOff(list string) error {
	for name := range strings.FieldsFuncSeq(strings.ToLower(list), func(r rune) bool { return r == ',' || r == ' ' }) {
		if !slices.Contains(dialog.Switches(), name) {
			return fmt.Errorf("no criterion or method is called %q; the names are %s", name, strings.Join(dialog.Switches(), ", "))
		}
		f.options.Without = append(f.options.Without, name)
	}
	return nil
}

func (f *engineFlags) pack() (*frames.Pack, error) {
	if f.domain == "" {
		return frames.Hotel()
	}
	pack, err := frames.Load(f.domain)
	if err != nil {
		return nil, err
	}
	for _, warning := range pack.Warnings() {
		warn(os.Stderr, warning.Error())
	}
	return pack, nil
}

// load returns the options for dialog.New. The dictionary loads meanwhile.
func (f *engineFlags) load() (options dialog.Options, err error) {
	go morph.Preload()
	options = f.options
	options.Pack, err = f.pack()
	return options, err
}

func (f *engineFlags) open() (*dialog.Engine, error) {
	options, err := f.load()
	if err != nil {
		return nil, err
	}
	return dialog.New(options)
}

func (f *engineFlags) openFor(replay *batch.Replay) (err error) {
	replay.Options = f.options
	replay.Engine, err = f.open()
	return err
}

package main

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/input/textfile"
)

// checked is a flag whose value is tested as it is parsed, so that a wrong one is a usage error.
type checked struct {
	kind, text string
	set        func(string) error
}

func (c *checked) Type() string   { return c.kind }
func (c *checked) String() string { return c.text }

func (c *checked) Set(text string) error {
	c.text = text
	return c.set(text)
}

// addFormatFlag adds --format, whose default is the first of formats.
func addFormatFlag(cmd *cobra.Command, format *string, formats ...string) {
	*format = formats[0]
	list := strings.Join(formats, ", ")
	cmd.Flags().Var(&checked{"NAME", *format, func(text string) error {
		if !slices.Contains(formats, text) {
			return fmt.Errorf("the formats are %s", list)
		}
		*format = text
		return nil
	}}, "format", "output format: "+list)
	// This fails only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(formats, cobra.ShellCompDirectiveNoFileComp))
}

// addTodayFlag adds --today. Without it, day stays zero.
func addTodayFlag(cmd *cobra.Command, day *time.Time, usage string) {
	cmd.Flags().Var(&checked{"YYYY-MM-DD", "", func(text string) (err error) {
		if *day, err = time.Parse(time.DateOnly, text); err != nil {
			return errors.New("give a day that exists, as YYYY-MM-DD")
		}
		return nil
	}}, "today", usage)
}

// addCountFlag adds a flag for a number from 1 to limit, whose default is what count holds.
func addCountFlag(cmd *cobra.Command, count *int, name string, limit int, usage string) {
	cmd.Flags().Var(&checked{"N", strconv.Itoa(*count), func(text string) (err error) {
		if *count, err = strconv.Atoi(text); err != nil || *count < 1 || *count > limit {
			return fmt.Errorf("give a number from 1 to %d", limit)
		}
		return nil
	}}, name, usage)
}

const maxJobs = 1024

func addJobsFlag(cmd *cobra.Command, jobs *int, things string) {
	*jobs = runtime.GOMAXPROCS(0)
	addCountFlag(cmd, jobs, "jobs", maxJobs, "how many "+things+" to analyse at once; the output is the same")
}

func addTwoPassFlag(cmd *cobra.Command, twoPass *bool, thing string) {
	cmd.Flags().BoolVar(twoPass, "two-pass", false, "read each "+thing+" twice, so that later sentences can settle earlier ones")
}

func addEncodingFlag(cmd *cobra.Command, encoding *string) {
	cmd.Flags().Var(&checked{"NAME", "", func(text string) error {
		*encoding = text
		return textfile.CheckEncoding(text)
	}}, "encoding", "the input's encoding, such as shift_jis (default: detected)")
}

// addLogFlags adds the flags that say how to read logs.
func addLogFlags(cmd *cobra.Command, options *logs.Options) {
	addEncodingFlag(cmd, &options.Encoding)
	cmd.Flags().StringSliceVar(&options.Users, "user-name", nil, "further `NAME,...` that the log gives the guest")
	cmd.Flags().StringSliceVar(&options.Agents, "agent-name", nil, "further `NAME,...` that the log gives the agent")
}

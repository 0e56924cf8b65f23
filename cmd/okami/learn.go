package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/discourse/knowledge"
	"github.com/okami-dialog/okami/internal/input/textfile"
	"github.com/okami-dialog/okami/internal/output/render"
)

func init() {
	var (
		engine           engineFlags
		output, encoding string
	)
	cmd := &cobra.Command{
		Use:   "learn TEXT... -o FILE",
		Short: "Gather the reliable word relations of texts into a knowledge file",
		Long: `Gather the reliable word relations of plain texts into a knowledge file, for --knowledge.
A relation is reliable if its sentence allows no other head and no other role. The file grows
with each run, and stays as it was if any text cannot be read. A TEXT of - is standard input.`,
		Example: "  okami learn manual.txt -o manual.tsv\n  okami parse --knowledge manual.tsv notes.txt",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			if output == "" || output == "-" {
				return usageError{errors.New("-o needs the name of a file")}
			}
			// Better to learn of a bad file now than after all the reading.
			if _, err := knowledge.ReadFile(output); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return err
			}
			l := learner{encoding: encoding, counts: knowledge.Counts{}}
			engine.options.NoContext = true
			if l.engine, err = engine.open(); err != nil {
				return err
			}
			for _, path := range paths {
				if err := l.readFile(path, cmd.InOrStdin()); err != nil {
					return err
				}
			}
			added, total, err := knowledge.Grow(output, l.counts)
			if err == nil {
				fmt.Fprintf(cmd.ErrOrStderr(), "%s: %d new, %d in all (reliable relations, from %d sentences)\n", render.Clean(output), added, total, l.sentences)
			}
			return err
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "add to the knowledge file `FILE`, creating it if need be")
	cobra.CheckErr(cmd.MarkFlagRequired("output"))
	addEncodingFlag(cmd, &encoding)
	engine.registerDomain(cmd)
	root.AddCommand(cmd)
}

// learner counts the reliable relations of texts. Being beyond doubt in their own sentence, they need no context.
type learner struct {
	engine    *dialog.Engine
	encoding  string
	counts    knowledge.Counts
	sentences int
}

func (l *learner) readFile(path string, in io.Reader) error {
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return err
		}
		defer file.Close()
		in = file
	}
	text, err := textfile.NewReader(in, l.encoding)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	for lines := textfile.NewLines(text); ; {
		line, err := lines.Next()
		if err == io.EOF {
			return nil
		}
		if err == nil {
			err = l.readLine(line)
		}
		if err != nil {
			return fmt.Errorf("%s:%d: %w", path, max(1, lines.Number()), err)
		}
	}
}

func (l *learner) readLine(line string) error {
	if !utf8.ValidString(line) {
		return textfile.ErrBadBytes
	}
	session := l.engine.NewSession(dialog.SessionOptions{Readings: 1})
	// A paragraph may be longer than a turn.
	for part := range strings.SplitAfterSeq(line, "。") {
		turn, err := session.Add(dialog.Agent, part)
		if err != nil {
			return err
		}
		for _, sentence := range turn.Sentences {
			l.sentences++
			for _, r := range sentence.Readings[0].Relations {
				if r.Reliable {
					l.counts.Add(knowledge.Relation{Noun: r.Noun, Particle: r.Particle, Head: r.Head, Class: r.HeadPOS}, 1)
				}
			}
		}
	}
	return nil
}

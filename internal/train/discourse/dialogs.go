package discourse

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/train/dialogs"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

func scoreDialogs(options dialog.Options, all []logs.Dialog) (*dialogs.Scores, error) {
	engine, err := dialog.New(options)
	if err != nil {
		return nil, err
	}
	scores := &dialogs.Scores{}
	return scores, scores.Replay(engine, all)
}

// RepairScores is request_f1 on dialogs as written and damaged, and what became of the guest's damaged sentences.
type RepairScores struct {
	Clean, CleanUnrepaired, Damaged, DamagedUnrepaired float64
	// Joins counts the joins at each level.
	Joins map[string]int
	// Fragmented sentences needed a join. Unified ones had evidence in the dialog for every join.
	Sentences, Fragmented, Unified int
}

// WonBack is the percentage of the damage's cost that repair recovers.
func (s RepairScores) WonBack() float64 {
	if s.Clean <= s.DamagedUnrepaired {
		return 0
	}
	return 100 * (s.Damaged - s.DamagedUnrepaired) / (s.Clean - s.DamagedUnrepaired)
}

// ScoreRepair scores dialogs before and after damage, with repair on and off.
func ScoreRepair(clean []logs.Dialog, damage Damage, seed uint64) (s RepairScores, err error) {
	broken, err := damage.Dialogs(clean, seed)
	if err != nil {
		return s, err
	}
	off := []string{"repair"}
	for _, run := range []struct {
		f1      *float64
		without []string
		all     []logs.Dialog
	}{{&s.Clean, nil, clean}, {&s.CleanUnrepaired, off, clean}, {&s.Damaged, nil, broken}, {&s.DamagedUnrepaired, off, broken}} {
		scores, err := scoreDialogs(dialog.Options{Without: run.without}, run.all)
		if err != nil {
			return s, err
		}
		*run.f1 = scores.Percent("request_f1")
	}
	return s, s.countJoins(broken)
}

func (s *RepairScores) countJoins(all []logs.Dialog) error {
	engine, err := dialog.New(dialog.Options{})
	if err != nil {
		return err
	}
	s.Joins = map[string]int{}
	for _, d := range all {
		session := engine.NewSession(dialog.SessionOptions{Today: d.Date})
		for _, said := range d.Turns {
			turn, err := session.Add(dialog.Speaker(said.Speaker), said.Text)
			if err != nil {
				return fmt.Errorf("%s:%d: %w", d.File, d.Line, err)
			}
			for i := 0; i < len(turn.Sentences) && turn.Speaker == dialog.User; i++ {
				s.addSentence(turn.Sentences[i].Repairs)
			}
		}
	}
	return nil
}

func (s *RepairScores) addSentence(repairs []dialog.Repair) {
	s.Sentences++
	joins := slices.DeleteFunc(repairs, func(r dialog.Repair) bool { return r.Kind == "boundary" })
	for _, r := range joins {
		s.Joins[r.Level]++
	}
	if len(joins) > 0 {
		s.Fragmented++
		if !slices.ContainsFunc(joins, func(r dialog.Repair) bool { return r.Level == "default" }) {
			s.Unified++
		}
	}
}

// Write prints the scores, one a line.
func (s RepairScores) Write(w io.Writer) {
	fmt.Fprintf(w, "request_f1\trepair off\trepair on\nas written\t%.1f\t%.1f\ndamaged\t%.1f\t%.1f\n\n", s.CleanUnrepaired, s.Clean, s.DamagedUnrepaired, s.Damaged)
	fmt.Fprintf(w, "won back\t%.0f%%\nfragmented sentences\t%d of %d\nunified by the dialog alone\t%.1f%%\n", s.WonBack(), s.Fragmented, s.Sentences, percent(s.Unified, s.Fragmented))
	for _, level := range []string{"identical", "synonym", "part_of_speech", "default"} {
		fmt.Fprintf(w, "joins: %s\t%d\n", level, s.Joins[level])
	}
}

// Corpus is one file's labelled documents or dialogs.
type Corpus struct {
	Name      string
	Documents []treebank.Document
	Dialogs   []logs.Dialog
}

// score returns the corpus's main figure: arc_f1 in two passes, request_f1, or flip_accuracy.
func (c Corpus) score(options dialog.Options) (float64, error) {
	if c.Documents != nil {
		s, err := ScoreTrees(options, true, c.Documents)
		return s.Arcs.F1(), err
	}
	s, err := scoreDialogs(options, c.Dialogs)
	if err != nil {
		return 0, err
	}
	if strings.Contains(s.String(), "request_f1") {
		return s.Percent("request_f1"), nil
	}
	return s.Percent("flip_accuracy"), nil
}

// WriteSwitches prints each corpus's main figure with everything on, with no context, and without each of the names in turn.
func WriteSwitches(w io.Writer, corpora []Corpus, names []string) error {
	fmt.Fprint(w, "without")
	for _, c := range corpora {
		fmt.Fprint(w, "\t", c.Name)
	}
	for i, name := range append([]string{"nothing", "context"}, names...) {
		options := dialog.Options{NoContext: i == 1}
		if i > 1 {
			options.Without = strings.Split(name, "+")
		}
		fmt.Fprint(w, "\n", name)
		for _, c := range corpora {
			figure, err := c.score(options)
			if err != nil {
				return err
			}
			fmt.Fprintf(w, "\t%.2f", figure)
		}
	}
	_, err := fmt.Fprintln(w)
	return err
}

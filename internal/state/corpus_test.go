package state_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/train/dialogs"
)

func TestCorpusFloors(t *testing.T) {
	folder := os.Getenv("OKAMI_CORPORA")
	if folder == "" {
		t.Skip("OKAMI_CORPORA is not set")
	}
	e, err := engine()
	if err != nil {
		t.Fatal(err)
	}
	for name, floor := range map[string]float64{"asdc-dev": 90, "asdc-talk-dev": 95, "jmultiwoz-dev": 98} {
		t.Run(name, func(t *testing.T) {
			var all []logs.Dialog
			for d, err := range logs.ReadFile(filepath.Join(folder, "dialogs", name+".jsonl"), logs.Options{KeepGold: true}) {
				if err != nil {
					t.Fatal(err)
				}
				// Nothing after the last labelled state bears on the score.
				for len(d.Turns) > 0 && (d.Turns[len(d.Turns)-1].Gold == nil || d.Turns[len(d.Turns)-1].Gold.State == nil) {
					d.Turns = d.Turns[:len(d.Turns)-1]
				}
				all = append(all, d)
			}
			for _, condition := range []string{"as logged", "the agent's questions only"} {
				var scores dialogs.Scores
				if err := scores.Replay(e, all); err != nil {
					t.Fatal(err)
				}
				got := scores.Percent("state_joint_accuracy")
				if t.Logf("%s: %.1f", condition, got); got < floor {
					t.Errorf("%s: joint accuracy is under %.1f", condition, floor)
				}
				keepQuestions(all)
			}
		})
	}
}

// keepQuestions removes every statement of the agent's, and with them all restatements.
func keepQuestions(all []logs.Dialog) {
	for _, d := range all {
		for i, turn := range d.Turns {
			if turn.Speaker != logs.Agent {
				continue
			}
			normal, kept := morph.Normalize(turn.Text).Normal, ""
			for _, bounds := range morph.Sentences(normal) {
				if s := normal[bounds[0]:bounds[1]]; strings.HasSuffix(s, "?") || strings.HasSuffix(s, "か。") {
					kept += s
				}
			}
			d.Turns[i].Text = kept
		}
	}
}

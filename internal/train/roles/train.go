// Package roles learns the model of the analyzer's last stage from dialogs that are labelled only with their state.
package roles

import (
	"fmt"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/okami-dialog/okami/internal/learning/linear"
)

// The figures were chosen on cases that training does not see.
const (
	rounds, epochs = 3, 14
	rate, dropout  = 0.04, 0.3
	// smallest is the least weight that the model keeps.
	smallest = 0.015
	// lessPlain is the handicap, in nats, of every allowed label but the plainest.
	lessPlain = 0.7
	// noise is the chance that a case which is not firm is labelled wrongly.
	noise = 0.1
	// Mending starts with the features that no more words than rare have, and takes in commoner ones as it goes on.
	rare, mostMendings = 40, 60
)

// Trainer learns a model.
type Trainer struct {
	// Firm cases are trained on until they all hold. The others may have faulty labels.
	Firm, Others []*Dialog
	Seed         uint64
	Report       func(line string)
}

// Train infers the roles that lead to each case's state and fits a model to them, in turn.
func (t *Trainer) Train() *linear.Model {
	var model *linear.Model
	var w *weights
	for round := range rounds {
		firm, unreached := examplesOf(t.Firm, model)
		for i := range firm {
			firm[i].firm = true
		}
		others, more := examplesOf(t.Others, model)
		examples := append(firm, others...)
		t.Report(fmt.Sprintf("round %d: %d words; %d of %d cases cannot hold under any roles", round+1, len(examples), unreached+more, len(t.Firm)+len(t.Others)))
		// Early rounds learn only the broad cues, lest the model learn its own first guesses by heart.
		w = fit(examples, max(1, epochs*(round+1)*(round+1)/(rounds*rounds)), t.Seed)
		model = w.model()
	}
	// A case that has failed once stays under watch, or mending the next could undo it.
	var watched []*Dialog
	for attempt := range mostMendings {
		failing := slices.DeleteFunc(slices.Clone(t.Firm), func(d *Dialog) bool { return d.Misses(model) == "" })
		_, unreached := examplesOf(failing, model)
		if t.Report(fmt.Sprintf("%d firm cases fail", len(failing))); len(failing) == unreached {
			break
		}
		watched = append(slices.DeleteFunc(watched, func(d *Dialog) bool { return slices.Contains(failing, d) }), failing...)
		examples, _ := examplesOf(watched, model)
		w.mend(examples, rare+attempt*attempt)
		model = w.model()
	}
	return model
}

// Unreached describes the cases that no roles make hold: their labels are wrong, or an earlier stage or the state is.
func Unreached(dialogs []*Dialog, model *linear.Model) (lines []string) {
	for _, d := range dialogs {
		if labels, left := d.infer(model); left != nil {
			lines = append(lines, d.describe(labels))
		}
	}
	return lines
}

func examplesOf(dialogs []*Dialog, model *linear.Model) (examples []example, unreached int) {
	found, reached := make([][]example, len(dialogs)), make([]bool, len(dialogs))
	var work errgroup.Group
	work.SetLimit(runtime.GOMAXPROCS(0))
	for i, d := range dialogs {
		work.Go(func() error { found[i], reached[i] = d.examples(model); return nil })
	}
	_ = work.Wait() // nothing fails
	for _, holds := range reached {
		if !holds {
			unreached++
		}
	}
	return slices.Concat(found...), unreached
}

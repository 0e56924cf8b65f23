// Package dialogs learns a pack's dialog model from logs, and scores an engine against labelled ones.
package dialogs

import (
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Trainer learns from dialogs. The same dialogs, pack and seed give the same bytes.
type Trainer struct {
	Pack *frames.Pack
	// Base supplies each part of the model for which the logs have no labels. It may be nil.
	Base *acts.Model
	Seed uint64
	// Report, if set, is told of each stage as it starts.
	Report func(stage string)
}

// Train learns in three stages, since each stage's features use the one before:
// frequent arcs from all the text, then answers, then acts and requests.
func (t *Trainer) Train(dialogs []logs.Dialog) (*acts.Model, error) {
	model, err := t.trainGeneral(dialogs)
	if err != nil {
		return nil, err
	}
	return t.trainRequests(model, dialogs)
}

func (t *Trainer) report(stage string) {
	if t.Report != nil {
		t.Report(stage)
	}
}

// trainGeneral learns the parts that need no request labels.
func (t *Trainer) trainGeneral(dialogs []logs.Dialog) (*acts.Model, error) {
	if len(dialogs) == 0 {
		return nil, errors.New("the logs hold no dialog")
	}
	model := &acts.Model{}
	if t.Base != nil {
		*model = *t.Base
	}
	t.report("counting arcs")
	counts := arcCounts{}
	if err := t.analyze(&acts.Model{}, dialogs, nil, counts.add); err != nil {
		return nil, err
	}
	if frequent := counts.frequent(); len(frequent) > 0 {
		model.Arcs = linear.Set(frequent)
	}
	t.report("learning answers")
	var answers []labelled
	err := t.analyze(&acts.Model{Arcs: model.Arcs}, labelledWith(dialogs, func(g *logs.Gold) bool { return g.Answer != "" }), nil, func(turn logs.Turn, e *acts.Examples) {
		if turn.Gold == nil || e.Answer == nil {
			return
		}
		if label := slices.Index(acts.Answers[:], discourse.Answer(turn.Gold.Answer)); label >= 0 {
			answers = append(answers, labelled{e.Answer, label})
		}
	})
	if len(answers) > 0 {
		model.Answers = trainClassifier(answers, len(acts.Answers), answerSchedule, t.Seed)
	}
	return model, err
}

// trainRequests returns general with acts and requests added.
func (t *Trainer) trainRequests(general *acts.Model, dialogs []logs.Dialog) (*acts.Model, error) {
	t.report("learning acts and requests")
	dialogs = labelledWith(dialogs, hasRequestLabels)
	classes := t.labelledClasses(dialogs)
	var sentences []labelled
	var requests []requestExample
	partial := &acts.Model{Classes: classes, Arcs: general.Arcs, Answers: general.Answers}
	err := t.analyze(partial, dialogs, nil, func(turn logs.Turn, e *acts.Examples) {
		if turn.Gold != nil && turn.Speaker == logs.User {
			sentences = append(sentences, actExamples(turn.Gold, e)...)
			requests = append(requests, requestExamples(turn.Gold, e, classes)...)
		}
	})
	if err != nil {
		return nil, err
	}
	disguised, err := t.disguiseRareWords(partial, dialogs, requests)
	model := *general
	if len(sentences) > 0 {
		model.Acts = trainClassifier(sentences, len(acts.Acts), actSchedule, t.Seed)
	}
	if len(classes) > 0 {
		model.Classes, model.Requests = classes, trainRequests(append(disguised, requests...), classes, t.Seed)
		model.Polarity = trainClassifier(polarityExamples(requests, classes, model.Requests), 2, polaritySchedule, t.Seed)
	}
	return &model, err
}

// rareWord is the most times that a word may occur and still stand in for the words that no lexicon has.
const rareWord = 1

// disguiseRareWords returns the sentences that have rare words, analysed as if those were unknown.
// They teach the model to place a word by its characters and its neighbours.
func (t *Trainer) disguiseRareWords(model *acts.Model, dialogs []logs.Dialog, seen []requestExample) (disguised []requestExample, err error) {
	counts := map[string]int{}
	for _, example := range seen {
		for _, c := range example.candidates {
			counts[c.Surface]++
		}
	}
	rare := func(surface string) bool { return counts[surface] <= rareWord }
	err = t.analyze(model, dialogs, rare, func(turn logs.Turn, e *acts.Examples) {
		if turn.Gold == nil || turn.Speaker != logs.User {
			return
		}
		for _, example := range requestExamples(turn.Gold, e, model.Classes) {
			if slices.ContainsFunc(example.candidates, func(c acts.Candidate) bool { return rare(c.Surface) }) {
				disguised = append(disguised, example)
			}
		}
	})
	return disguised, err
}

func hasRequestLabels(g *logs.Gold) bool { return g.Requests != nil || g.Acts != nil }

func labelledWith(dialogs []logs.Dialog, has func(*logs.Gold) bool) (kept []logs.Dialog) {
	for _, d := range dialogs {
		if slices.ContainsFunc(d.Turns, func(t logs.Turn) bool { return t.Gold != nil && has(t.Gold) }) {
			kept = append(kept, d)
		}
	}
	return kept
}

// labelledClasses returns the pack's classes that the logs give examples of.
func (t *Trainer) labelledClasses(dialogs []logs.Dialog) []string {
	inPack, used := map[string]bool{}, map[string]bool{}
	for id := range t.Pack.Concepts().Len() {
		inPack[t.Pack.Frame(concepts.ID(id+1)).Class] = true
	}
	for _, d := range dialogs {
		for _, turn := range d.Turns {
			for i := 0; turn.Gold != nil && i < len(turn.Gold.Requests); i++ {
				if class := turn.Gold.Requests[i].Class; class != "" && inPack[class] {
					used[class] = true
				}
			}
		}
	}
	return slices.Sorted(maps.Keys(used))
}

// undated stands for the day of a dialog that gives none, so that results do not depend on the clock.
var undated = time.Date(2020, time.January, 1, 0, 0, 0, 0, time.UTC)

func dayOf(d logs.Dialog) time.Time {
	if d.Date.IsZero() {
		return undated
	}
	return d.Date
}

// analyze runs the real analyzer over the dialogs and passes on what its classifiers saw of each turn.
func (t *Trainer) analyze(model *acts.Model, dialogs []logs.Dialog, forget func(string) bool, each func(logs.Turn, *acts.Examples)) error {
	a, err := analyzer.New(analyzer.Config{Pack: t.Pack.BuiltInView(), ModelNames: t.Pack.Concepts(), Syntax: syntax.Default(), Model: model})
	if err != nil {
		return err
	}
	for _, d := range dialogs {
		var memory discourse.Memory
		for i, turn := range d.Turns {
			examples := acts.Examples{}
			a.Analyze(analyzer.Input{Text: turn.Text, Number: i, Guest: turn.Speaker == logs.User, Today: dayOf(d), Examples: &examples, Forget: forget}, &memory)
			each(turn, &examples)
		}
	}
	return nil
}

package roles

import (
	"fmt"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/analyzer/roles"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
	"github.com/okami-dialog/okami/internal/state"
	"github.com/okami-dialog/okami/internal/train/cases"
	"github.com/okami-dialog/okami/semrep"
)

// Dialog is a case that has been analysed, and can be played under any labels.
type Dialog struct {
	cases.Case
	analyzer *analyzer.Analyzer
	turns    []*turn
	// words holds the candidates of all the turns, in order.
	words []*roles.Candidate
	runs  []run
}

// turn is a guest's turn, with the meaning that its last labels gave.
type turn struct {
	analyzer.Result
	labels []roles.Label
	pairs  []semrep.Pair
}

// run is the dialog played from one state. Its lists have an entry for each of the guest's turns.
type run struct {
	start  state.State
	states []state.State
	wants  [][]cases.Want
}

// Reader analyses cases in one pack.
type Reader struct {
	Analyzer *analyzer.Analyzer
	// ends holds the last state of each case that others come after.
	ends map[*cases.Case]state.State
}

// Read analyses a case up to the last turn after which anything must hold.
func (r *Reader) Read(c cases.Case) *Dialog {
	for c.Sequels == nil && len(c.Turns) > 0 && c.Turns[len(c.Turns)-1].Wants == nil {
		c.Turns = c.Turns[:len(c.Turns)-1]
	}
	d, memory := &Dialog{Case: c, analyzer: r.Analyzer}, &discourse.Memory{}
	var wants [][]cases.Want
	for i, t := range c.Turns {
		result := r.Analyzer.Analyze(analyzer.Input{Text: t.Text, Number: i, Guest: t.Guest, Today: c.Today}, memory)
		if result.Trees = nil; t.Guest {
			d.turns, wants = append(d.turns, &turn{Result: result}), append(wants, nil)
			for j := range result.Roles.Candidates {
				d.words = append(d.words, &result.Roles.Candidates[j])
			}
		}
		if last := len(wants) - 1; last >= 0 {
			wants[last] = append(wants[last], t.Wants...)
		}
	}
	if c.Sequels == nil {
		d.runs = []run{{states: make([]state.State, len(wants)), wants: wants}}
	}
	for _, s := range c.Sequels {
		d.runs = append(d.runs, run{r.endOf(s.After), make([]state.State, len(wants)), append(make([][]cases.Want, len(wants)-1), s.Wants)})
	}
	return d
}

func (r *Reader) endOf(c *cases.Case) state.State {
	if _, known := r.ends[c]; !known {
		if r.ends == nil {
			r.ends = map[*cases.Case]state.State{}
		}
		d := r.Read(*c)
		labels, _ := d.infer(nil)
		d.play(labels)
		r.ends[c] = d.runs[0].states[len(d.turns)-1]
	}
	return r.ends[c]
}

// miss is a want that did not hold after a turn of a run.
type miss struct {
	cases.Want
	run, turn int
	got       string
}

// play returns what fails to hold under these labels. Only the turns from the first changed label on are worked out again.
func (d *Dialog) play(labels []roles.Label) (misses []miss) {
	changed, p := len(d.turns), d.analyzer.Plan()
	for i, t := range d.turns {
		own := labels[:len(t.Roles.Candidates)]
		if labels = labels[len(own):]; t.labels == nil || !slices.Equal(own, t.labels) {
			t.Roles.Apply(own)
			changed, t.labels, t.pairs = min(changed, i), append([]roles.Label{}, own...), t.pairs[:0]
			for _, s := range t.Sentences {
				t.pairs = d.analyzer.Pairs(t.pairs, s)
			}
		}
	}
	for n, r := range d.runs {
		before := r.start
		for i, t := range d.turns {
			if i >= changed {
				r.states[i] = state.Update(p, before, state.Turn{Number: t.Number, Day: d.Today, Pairs: t.pairs, Sentences: t.Ends()})
			}
			before = r.states[i]
			for _, w := range r.wants[i] {
				if got, ok := cases.Check(w, before, p.Hierarchy); !ok {
					misses = append(misses, miss{w, n, i, got})
				}
			}
		}
	}
	return misses
}

// Misses describes what fails to hold under a model's labels, or returns "" if nothing does.
func (d *Dialog) Misses(model *linear.Model) string {
	var labels []roles.Label
	for _, t := range d.turns {
		labels = append(labels, t.Roles.Choose(model)...)
	}
	return d.describe(labels)
}

func (d *Dialog) describe(labels []roles.Label) string {
	var wrong, chosen []string
	for _, m := range d.play(labels) {
		wrong = append(wrong, fmt.Sprintf("want %s, got %s", m.Want, m.got)+strings.Repeat("'", m.run))
	}
	if wrong == nil {
		return ""
	}
	for i, w := range d.words {
		chosen = append(chosen, w.Text()+":"+labels[i].String())
	}
	return fmt.Sprintf("%s: %s => %s [%s]", d.Where, d.Case, strings.Join(wrong, "; "), strings.Join(chosen, " "))
}

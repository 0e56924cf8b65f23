package roles

import (
	"cmp"
	"container/heap"
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/roles"
	"github.com/okami-dialog/okami/internal/learning/linear"
	"github.com/okami-dialog/okami/internal/plan"
)

// A case says only what the state must be, so the roles are inferred: the likeliest that lead to that state.

// option is a label, and how much less likely it is than the word's best, in nats.
type option struct {
	label roles.Label
	cost  float32
}

// plainness is the handicap of each label after a word's plainest. It decides where the model cannot yet.
const plainness = 0.25

func optionsOf(w *roles.Candidate, model *linear.Model) []option {
	var scores [roles.LabelCount]float32
	model.Add(scores[:], w.Features)
	options := make([]option, len(w.Labels))
	for i, label := range w.Labels {
		options[i] = option{label, plainness*float32(min(i, 2)) + plainness*float32(i)/8 - scores[label]}
	}
	slices.SortStableFunc(options, func(a, b option) int { return cmp.Compare(a.cost, b.cost) })
	for i := range slices.Backward(options) {
		options[i].cost -= options[0].cost
	}
	return options
}

// attempt is a labelling in the search. Only the words from next on may still be varied, so none is met twice.
type attempt struct {
	ranks []uint8
	next  int
	cost  float32
}

type attempts []attempt

func (a attempts) Len() int           { return len(a) }
func (a attempts) Less(i, j int) bool { return a[i].cost < a[j].cost }
func (a attempts) Swap(i, j int)      { a[i], a[j] = a[j], a[i] }
func (a *attempts) Push(x any)        { *a = append(*a, x.(attempt)) }
func (a *attempts) Pop() any {
	last := (*a)[len(*a)-1]
	*a = (*a)[:len(*a)-1]
	return last
}

// mostAttempts bounds the search for one slot.
const mostAttempts = 400

// goal is the slots of one kind after one turn of a run.
type goal struct {
	run, turn int
	kind      plan.Kind
}

func (d *Dialog) goalOf(m miss) goal { return goal{m.run, m.turn, d.kindOf(m)} }

// infer returns the likeliest labels under which all holds that any labels can make hold.
func (d *Dialog) infer(model *linear.Model) (labels []roles.Label, left []miss) {
	options := make([][]option, len(d.words))
	for i, w := range d.words {
		options[i] = optionsOf(w, model)
		labels = append(labels, options[i][0].label)
	}
	tried := map[goal]bool{}
	for left = d.play(labels); ; {
		at := slices.IndexFunc(left, func(m miss) bool { return !tried[d.goalOf(m)] })
		if at < 0 {
			return labels, left
		}
		tried[d.goalOf(left[at])] = true
		labels, left = d.mend(labels, left, left[at], options)
	}
}

// mend varies the words that bear on a missed slot, likeliest first, until those of its kind hold and nothing else has broken.
func (d *Dialog) mend(labels []roles.Label, misses []miss, target miss, options [][]option) ([]roles.Label, []miss) {
	kind, free := d.kindOf(target), d.bearingOn(target)
	stands := func(m miss) bool {
		known := slices.ContainsFunc(misses, func(o miss) bool { return o.Want == m.Want && o.turn == m.turn && o.run == m.run })
		return d.goalOf(m) == d.goalOf(target) || !known && m.turn <= target.turn && d.kindOf(m) <= kind
	}
	trial, queue := slices.Clone(labels), &attempts{{ranks: make([]uint8, len(free))}}
	for n := 0; n < mostAttempts && queue.Len() > 0; n++ {
		a := heap.Pop(queue).(attempt)
		for i, word := range free {
			trial[word] = options[word][a.ranks[i]].label
		}
		if left := d.play(trial); !slices.ContainsFunc(left, stands) {
			return trial, left
		}
		for i := a.next; i < len(free); i++ {
			if o, rank := options[free[i]], a.ranks[i]; int(rank)+1 < len(o) {
				ranks := slices.Clone(a.ranks)
				ranks[i]++
				heap.Push(queue, attempt{ranks, i, a.cost + o[rank+1].cost - o[rank].cost})
			}
		}
	}
	return labels, misses
}

// bearingOn lists the words, up to a miss's turn, whose labels can change its slot.
func (d *Dialog) bearingOn(m miss) (free []int) {
	kind, word := d.kindOf(m), 0
	for _, t := range d.turns[:m.turn+1] {
		for _, c := range t.Roles.Candidates {
			own := c.Kind == kind || c.Kind == plan.Other || kind == plan.Other
			period := kind == plan.DateKind && (c.Kind == plan.LengthKind || c.Kind == plan.PlaceKind)
			if len(c.Labels) > 1 && (own || period || kind == plan.MoneyKind && c.MayBeRate()) {
				free = append(free, word)
			}
			word++
		}
	}
	return free
}

// kindOf returns the kind of value that a missed slot holds. Dates and lengths are one, since each can set the other.
func (d *Dialog) kindOf(m miss) plan.Kind {
	p := d.analyzer.Plan()
	switch {
	case m.Slot == "":
		return plan.Other
	case slices.ContainsFunc(p.Counts, func(r plan.Count) bool { return r.Slot == m.Slot || m.List != "" && r.Sorts == m.List }):
		return plan.CountKind
	case slices.ContainsFunc(p.Flags, func(r plan.Flag) bool { return r.Slot == m.Slot }):
		return plan.FlagKind
	case slices.ContainsFunc(p.Money, func(r plan.Money) bool { return r.Slot == m.Slot }):
		return plan.MoneyKind
	case slices.ContainsFunc(p.Clocks, func(r plan.Clock) bool { return r.Slot == m.Slot }):
		return plan.ClockKind
	case slices.ContainsFunc(p.Texts, func(r plan.Text) bool { return r.Slot == m.Slot }):
		return plan.TextKind
	case p.Party != nil && slices.Contains([]string{p.Party.Total, p.Party.Adults, p.Party.Children}, m.Slot):
		return plan.PartyKind
	case p.Period != nil && slices.Contains([]string{p.Period.Start, p.Period.Month, p.Period.Day, p.Period.Part, p.Period.Length}, m.Slot):
		return plan.DateKind
	}
	return plan.PlaceKind
}

// example is a word, and those of its labels under which its case holds while the other words keep theirs.
type example struct {
	*roles.Candidate
	allowed []roles.Label
	firm    bool
}

// examples returns the words whose labels the case says something about. A slot that no labels get right teaches nothing.
func (d *Dialog) examples(model *linear.Model) (examples []example, reachable bool) {
	labels, left := d.infer(model)
	spoiled := map[int]bool{}
	for _, m := range left {
		for _, word := range d.bearingOn(m) {
			spoiled[word] = spoiled[word] || m.run == 0
		}
	}
	for i, w := range d.words {
		if spoiled[i] {
			continue
		}
		inferred, e := labels[i], example{Candidate: w}
		for _, labels[i] = range w.Labels {
			if labels[i] == inferred || len(d.play(labels)) <= len(left) {
				e.allowed = append(e.allowed, labels[i])
			}
		}
		if labels[i] = inferred; len(e.allowed) < len(w.Labels) {
			examples = append(examples, e)
		}
	}
	return examples, left == nil
}

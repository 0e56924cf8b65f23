package roles

import (
	"slices"

	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/internal/learning/linear"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// Label is what the model chooses for a word: a role, and for the last few something more.
type Label uint8

// The labels, in the order of the model's outputs.
const (
	incidental Label = iota
	own
	hint
	part
	listed
	each
	more
	less
	later
	earlier
	end
	next
	rate
	dropped
	// ofAll, ofAdults and ofChildren are a head count of those, whoever it is said of: 友達3人で is three in all.
	ofAll
	ofAdults
	ofChildren
	// declined and wanted go against the grammar: 夕食は外で食べます, 朝食の量は多くなくていい.
	declined
	wanted
	LabelCount
)

var labelRoles = [LabelCount]semrep.Role{
	semrep.Incidental, semrep.Own, semrep.Hint, semrep.Portion, semrep.Listed, semrep.Each, semrep.More, semrep.Less, semrep.Later, semrep.Earlier,
	semrep.End, semrep.Next, semrep.Rate, semrep.Dropped, semrep.Own, semrep.Own, semrep.Own, semrep.Own, semrep.Own,
}

// String names the label in a report.
func (l Label) String() string {
	if l >= ofAll {
		return [...]string{"of all", "of adults", "of children", "declined", "wanted"}[l-ofAll]
	}
	return string(labelRoles[l])
}

// Candidate is a word that could bear on a slot.
type Candidate struct {
	word     *word
	Kind     plan.Kind
	Labels   []Label
	Features []linear.Feature
}

// Text returns the word as it was written.
func (c *Candidate) Text() string { return c.word.Surface }

// MayBeRate reports whether the word could say what an amount is for.
func (c *Candidate) MayBeRate() bool { return slices.Contains(c.Labels, rate) }

// labelsFor returns the labels that a word could have, the plainest first, or nil if it is no candidate.
func (r *Reading) labelsFor(w *word) []Label {
	switch {
	case w.spokenFor || w.carried() && !w.agreed():
		return nil
	case w.kind == plan.Other || w.kind == plan.ChoiceKind:
		return r.labelsForCue(w)
	case w.Mood == semrep.Past || w.Stance == semrep.NoPreference && w.kind != plan.FlagKind:
		return []Label{incidental}
	case w.kind == plan.FlagKind:
		return r.flagLabels(w)
	case w.Value.Quantity != nil && w.Value.Quantity.Change && w.Value.Quantity.Amount < 0:
		return []Label{less, incidental}
	case w.Negated && (w.kind == plan.PlaceKind || w.kind == plan.TextKind):
		return []Label{own, incidental}
	case w.Negated:
		return []Label{own, incidental, less}
	}
	if r.isPerHead(w) {
		return []Label{each, incidental}
	}
	labels := []Label{own, incidental, hint}
	switch w.kind {
	case plan.PlaceKind:
		return append(labels, next)
	case plan.DateKind:
		return append(labels, end, more, less, part)
	case plan.LengthKind:
		labels = append(labels, more, less, later, earlier, end)
	case plan.PartyKind:
		return r.partyLabels(w)
	case plan.CountKind:
		labels = append(labels, more, less, part, each)
	case plan.MoneyKind:
		return append(labels, more, less)
	case plan.ClockKind:
		if w.Value.Clock == nil {
			return []Label{incidental, later, earlier}
		}
	}
	if n, _ := w.value().Amount(); n == 1 && len(r.Money) > 0 {
		labels = append(labels, rate)
	}
	return labels
}

// isPerHead reports whether a count of one is glued to 1人, as in 1人1部屋.
func (r *Reading) isPerHead(w *word) bool {
	isOne := func(w *word) bool { n, _ := w.value().Amount(); return n == 1 }
	return w.kind == plan.CountKind && isOne(w) && r.isHeadCount(w.previous) && isOne(w.previous) && w.previous.tail() == "" && w.previous.is(r.Base.People)
}

func count(holds ...bool) (n int) {
	for _, b := range holds {
		if b {
			n++
		}
	}
	return n
}

// flagLabels lets the model go against the grammar only where the guest has not said yes or no outright.
func (r *Reading) flagLabels(w *word) []Label {
	outright := w.carried() || w.next.is(r.k.exist, r.k.need, r.k.absent, r.k.unneeded, r.k.want)
	switch {
	case w.Stance == semrep.NoPreference:
		return []Label{dropped, incidental}
	case w.Negated && w.carried():
		return []Label{own, incidental, dropped}
	case w.Negated && outright:
		return []Label{own, incidental}
	case w.Negated:
		return []Label{own, incidental, wanted}
	case outright:
		return []Label{own, incidental, hint}
	}
	return []Label{own, incidental, hint, declined}
}

// partyLabels rules out what the words cannot mean: companions are never the whole party, nor 1人は小学生 all the children.
func (r *Reading) partyLabels(w *word) []Label {
	counted := r.isHeadCount(w)
	switch {
	case r.Party.Implied[w.Concept] > 0:
		return []Label{hint, incidental}
	case counted && r.sizesSomething(w):
		return []Label{incidental, hint, rate}
	case counted && w.owner == nil && w.marked("で") && r.isPeople(w.previous) && w.previous.marked("と"): // 友人と4人で
		return []Label{own, hint, more, less}
	case counted && w.owner == nil:
		return []Label{own, incidental, hint, more, less, ofAdults, ofChildren, listed, rate}
	case counted && w.owner.index > w.index && !w.marked("の", ""):
		return []Label{part, incidental, more, less}
	case counted && w.owner.is(r.k.companion) && !r.tellsAge(w.who()):
		return []Label{listed, incidental, ofAll, more, less, ofAdults}
	case counted && w.who().is(r.Base.Adult):
		return []Label{own, incidental, listed, part, hint, more, less, ofAll, rate}
	case counted:
		return []Label{own, incidental, listed, part, hint, more, less, ofAll, ofChildren, rate}
	case r.mentionedBefore(w):
		return []Label{incidental, more, less}
	case w.Concept == r.Base.Adult:
		return []Label{incidental, own}
	case w.is(r.Base.Self, r.Base.Couple):
		return []Label{listed, incidental, own, more, less}
	case r.mayBeSpeaker(w):
		return []Label{incidental, part, more, less}
	case r.tellsAge(w.who()) || w.is(r.Base.Child):
		return []Label{listed, incidental, part, more, less}
	}
	return []Label{listed, incidental, more, less}
}

// labelsForCue serves the words that are no value, but say what an amount is for, or that a matter is open again.
func (r *Reading) labelsForCue(w *word) []Label {
	q := w.Value.Quantity
	limits := slices.ContainsFunc(r.Money, func(m plan.Money) bool { return w.is(m.Attribute, r.Base.Price) })
	switch {
	case w.is(r.Base.InTotal) && w.next.is(r.Base.Money) && w.next.Value.Quantity != nil && w.next.Value.Quantity.Per == nil:
		return []Label{rate}
	case len(r.Money) > 0 && (q != nil && q.Unit == values.Share || w.is(r.Base.InTotal, r.k.everyone)):
		return []Label{incidental, rate}
	case !w.carried() && (limits || w.is(r.Base.Time, r.Base.Duration, r.Base.HeadCount)):
		return []Label{incidental, dropped}
	}
	return nil
}

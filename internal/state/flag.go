package state

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// flag is whether something is wanted.
type flag uint8

const (
	undecided flag = iota
	wanted
	unwanted
)

func (u *update) trackFlag(r *flagRule, f *flag, words []*word) {
	// What is said of the thing itself outranks what follows from something else: 朝食だけ、いや夕食も.
	var direct, implied flag
	for _, w := range words {
		if !w.meant() || w.inquiry || u.asksWhether(w) {
			continue
		}
		concept := u.ownConcept(w, r.among)
		n, counted := w.amount()
		counted = counted && w.is(r.counted)
		switch {
		case u.brings(concept, r.concept) || counted && n >= r.least:
			if u.namesTime(r, w) {
				w.held = true
				continue
			}
			w.held = w.held || concept == w.Concept && (concept == r.concept || counted || concept != r.concept && !u.h.IsA(concept, r.concept))
			switch {
			case w.Stance == semrep.NoPreference && concept == w.Concept:
				*f = undecided
			case u.doneElsewhere(w) || w.governor.is(u.k.cancel):
				direct = unwanted
			case w.Negated && w.carried() && w.Stance == semrep.Refused && !u.h.IsA(concept, r.concept):
				*f = undecided // A no to 2食付きですね does not say which meal is wrong.
			case !w.Negated:
				direct = wanted
			case concept == w.Concept && !u.refusesKind(w):
				direct = unwanted
			}
		case u.h.Opposed(concept, r.concept):
			if w.held = true; w.affirmed() {
				implied = unwanted
			}
		case concept == r.among && concept == w.Concept && (w.Negated && !u.refusesKind(w) || u.doneElsewhere(w)):
			w.held, implied = true, unwanted
		case w.affirmed() && (w.Focus == semrep.Only && !w.marked("は") && !w.governor.is(u.k.cancel, u.k.change) && concept != r.among && u.h.IsA(concept, r.among) || counted):
			implied = unwanted
		}
	}
	if direct != undecided {
		*f = direct
	} else if implied != undecided {
		*f = implied
	}
}

// ownConcept undoes a composition that took a word out of a kind: the 朝食 of 朝食は部屋で is still breakfast.
func (u *update) ownConcept(w *word, kind concepts.ID) concepts.ID {
	if senses := u.senses(w); w.Word == "" && len(senses) > 0 && !slices.Contains(senses, w.Concept) && u.h.IsA(senses[0], kind) {
		return senses[0]
	}
	return w.Concept
}

func (u *update) brings(concept, thing concepts.ID) bool {
	return u.h.IsA(concept, thing) || slices.Contains(u.pack.Frame(concept).Includes, thing)
}

// asksWhether reports whether a word is the topic of a question that asks for nothing: 朝食は付いていますか.
func (u *update) asksWhether(w *word) bool {
	return w.Mood == semrep.Question && !w.Wished && !w.Negated && !w.carried() && !w.under(u.k.can, u.k.change) &&
		!slices.Contains(w.sentence.Lemmas, "られる") && (w.marked("は", "って") || w.topic() != nil)
}

// namesTime reports whether a word such as 朝 or 夜 stands for the time of day: 夜に着きます.
// A word of one character means the thing only beside others of its field.
func (u *update) namesTime(r *flagRule, w *word) bool {
	after := w.after()
	if utf8.RuneCountInString(w.Surface) > 1 || after == nil || w.carried() || w.next.Role == discourse.Light {
		return false
	}
	if after.is(u.k.position, u.k.premises) || after.is(u.k.quality) && !after.is(u.k.early, u.k.late) {
		after = cmp.Or(after.after(), after)
	}
	return !after.is(r.among, u.k.food, u.k.eat, u.k.eatingOut, u.k.outside) && after.Attribute != w.Attribute && !w.governor.is(u.k.eat) && w.Focus != semrep.Only
}

// doneElsewhere reports whether the guest will see to the thing outside: 夕食は外で食べます.
func (u *update) doneElsewhere(w *word) bool {
	return w.after().is(u.k.outside, u.k.eatingOut) && !w.after().Negated
}

// refusesKind reports whether a negative bears on a sort of the thing, not on having it: 和食の朝食は苦手.
func (u *update) refusesKind(w *word) bool {
	return w.previous != nil && w.previous.governor == w && w.previous.Conjunct < 0 && w.previous.Negated && w.previous.Value.Quantity == nil
}

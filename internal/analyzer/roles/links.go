package roles

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// findReplacements ties each word to the one that it takes the place of, and notes whether the turn takes anything back.
func (r *Reading) findReplacements() {
	for i, w := range r.words {
		if w.carried() {
			continue
		}
		if old := w.before(); old != nil && isContent(w) && r.alike(old, w) && r.givesWay(old, w) {
			r.takeSenseOf(old, w)
			old.Negated, old.Stance = true, semrep.Refused
			w.Negated, w.Replaces = false, old.ref()
			if w.Stance == semrep.Refused {
				w.Stance = ""
			}
			if old.Requested && !w.Requested && r.Pack.Frame(w.Attribute).Class != "" {
				w.Requested = true
			}
		}
		// A no that opens the turn may only turn down some offer.
		dissents := w.is(r.k.dissent) && (i > 0 || r.asked == nil || slices.ContainsFunc(r.asked, r.isDisputable))
		r.correcting = r.correcting || dissents || w.Replaces != nil || w.is(r.k.secondThought, r.k.change, r.k.mistake)
	}
}

// takeSenseOf gives a word the sense in which it is of a kind with what it replaces: the ご飯 that replaces パン is rice.
func (r *Reading) takeSenseOf(old, w *word) {
	senses, _ := r.Pack.Senses(w.Surface)
	for _, sense := range senses {
		if w.Attribute != old.Attribute && r.Is(sense, r.Pack.Frame(old.Attribute).Values...) {
			w.becomes(sense, semrep.Value{})
			w.Attribute, w.Plain = old.Attribute, w.Term
		}
	}
}

func (r *Reading) isDisputable(w *word) bool {
	return r.Hierarchy.Proper(w.Concept) || w.is(r.k.figure, r.k.person)
}

// alike reports whether two words could stand in each other's place. In 部屋をツインに変えて the first is only the matter.
func (r *Reading) alike(old, w *word) bool {
	if old.Word != "" && old.Concept == w.Concept || old.Value.Date != nil && w.Value.Date != nil {
		return true
	}
	field := func(w *word) string { group, _, _ := strings.Cut(r.Pack.Frame(w.Attribute).Class, "."); return group }
	sameField := field(w) != "" && field(w) == field(old) && !old.is(r.k.figure) && !w.is(r.k.figure)
	return sameField && !w.Under(r.Hierarchy, &old.Term) && (old.Attribute == w.Attribute || r.KindOf(old.value()) == plan.Other)
}

// givesWay reports whether a word is given up for the next: AじゃなくてB, AはやめてB, Aの代わりにB, AをBに変えて.
func (r *Reading) givesWay(old, w *word) bool {
	switch {
	case old.marked("は", "を", "から") && w.marked("に", "へ") && w.next.is(r.k.change):
		return !w.next.Negated && !w.Negated
	case old.marked("は", "を") && old.next.is(r.k.absent, r.k.dislike) && old.next.next == w:
		return old.Attribute == w.Attribute && !w.marked("は", "も") && old.next.Class == discourse.Verb
	}
	return old.Negated && !w.Negated && (old.Word != "" && old.next == w || w.previous.tailHas("なく") || old.tailHas("なく"))
}

// findConditions ties the wishes that follow a condition to it: 海が見えないなら安い部屋.
func (r *Reading) findConditions() {
	var condition *word
	for _, w := range r.words {
		switch {
		case w.previous == nil && condition != nil:
			condition = nil
		case w.Mood != semrep.Condition && condition != nil && (w.bears() || w.Requested):
			w.Condition = condition.ref()
		}
		if w.Mood == semrep.Condition && isContent(w) && !w.carried() {
			condition = w
		}
	}
}

package state

import (
	"cmp"
	"slices"
	"strings"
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
			if u.namesTime(r, w) && !(w.Requested && u.wavedOff(w)) {
				w.held = true
				continue
			}
			w.held = w.held || concept == w.Concept && (concept == r.concept || counted || concept != r.concept && !u.h.IsA(concept, r.concept))
			switch {
			case w.Stance == semrep.NoPreference && concept == w.Concept:
				*f = undecided
			case u.doneElsewhere(w) || u.wavedOff(w) || w.head().is(u.k.cancel) && w.governor.is(u.k.cancel, u.k.formalNoun), w.next.is(u.k.eat) && w.next.Negated && w.marked("は", "も"):
				direct = unwanted
			case u.described(w):
				direct = wanted
			case !w.Negated && !w.carried() && !w.Requested && !w.Wished && w.sentence.Act == discourse.Inform && *f != undecided:
			case w.Negated && w.carried() && w.Stance == semrep.Refused && !u.h.IsA(concept, r.concept):
				*f = undecided // A no to 2食付きですね does not say which meal is wrong.
			case !w.Negated && w.next.is(r.among) && w.next.Concept == r.among && w.next.Negated: // 朝はご飯いらない
				direct = unwanted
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
	if w.Mood == semrep.Question && w.sentence.Act == discourse.Question && !w.Requested && !w.Wished && !w.carried() && !w.under(u.k.can, u.k.change) {
		return true
	}
	return w.Mood == semrep.Question && !w.Wished && !w.Negated && !w.carried() && !w.under(u.k.can, u.k.change) &&
		!slices.Contains(w.sentence.Lemmas, "られる") && (w.marked("は", "って") || w.topic() != nil)
}

// namesTime reports whether a word such as 朝 or 夜 stands for the time of day: 夜に着きます.
// A word of one character means the thing only beside others of its field.
func (u *update) namesTime(r *flagRule, w *word) bool {
	after := w.after()
	length := utf8.RuneCountInString(w.Surface)
	if w.Value.Guessed && length == 2 || length == 1 && !w.Requested && !w.Wished && w.marked("に", "の") && !w.next.is(u.k.food) {
		return true // 深夜, 毎晩; 夜に開いている店
	}
	if length > 1 || after == nil || w.carried() || w.next.Role == discourse.Light || w.Requested && w.marked("は", "も") && (w.Negated || u.hasSort(w)) {
		return false
	}
	if after.is(u.k.position, u.k.premises) || after.is(u.k.quality) && !after.is(u.k.early, u.k.late) {
		after = cmp.Or(after.after(), after)
	}
	return !after.is(r.among, u.k.food, u.k.eat, u.k.eatingOut, u.k.outside) && after.Attribute != w.Attribute && !w.governor.is(u.k.eat) && w.Focus != semrep.Only
}

// described reports whether a topic is at once given a sort that is wanted, whatever negative a later clause has:
// the 夕食 of 夕食はバイキングがよくて、朝はいらない.
func (u *update) described(w *word) bool {
	sort := w.next
	return w.Negated && !w.carried() && w.marked("は") && u.sameField(w, sort) && sort.Requested && !sort.Negated && !sort.Reason && !sort.is(u.k.aversion) && sort.Attribute != w.Attribute
}

// hasSort reports whether the sentence says of a word what sort it is to be: 朝は子供の好きなバイキング.
func (u *update) hasSort(w *word) bool {
	return slices.ContainsFunc(w.sentence.Links, func(l discourse.Link) bool {
		return l.Subject == w.index && u.sameField(w, &word{Mention: &w.sentence.Mentions[l.Value]})
	})
}

// sameField reports whether two words are requests of one group of classes, as meal.plan and meal.content are.
func (u *update) sameField(w, other *word) bool {
	if other == nil {
		return false
	}
	group, _, _ := strings.Cut(u.pack.Frame(w.Attribute).Class, ".")
	return group != "" && strings.HasPrefix(u.pack.Frame(other.Attribute).Class, group+".")
}

// doneElsewhere reports whether the guest will see to the thing outside: 夕食は外で食べます.
func (u *update) doneElsewhere(w *word) bool {
	return w.after().is(u.k.outside, u.k.eatingOut) && !w.after().Negated
}

// wavedOff reports whether いい is said of a topic itself, which declines it: 朝食はいいです, 朝は早く出るのでいいです.
func (u *update) wavedOff(w *word) bool {
	if !w.marked("は") || w.carried() || w.sentence.Asks {
		return false
	}
	reasoned := false
	for o, n := w.next, 0; o != nil && n < nearby; o, n = o.next, n+1 {
		switch {
		case o.next == nil:
			return o.Value.Text == "いい" && !o.previous.marked("が", "で", "でも") && !slices.Contains(w.sentence.Lemmas, "ね")
		case o.Reason:
			reasoned = true
		case o.Role != discourse.Marker && !(reasoned && o.is(u.k.exist)):
			return false
		}
	}
	return false
}

// refusesKind reports whether a negative bears on a sort of the thing, not on having it: 和食の朝食は苦手.
func (u *update) refusesKind(w *word) bool {
	return w.previous != nil && w.previous.governor == w && w.previous.Conjunct < 0 && w.previous.Negated && w.previous.Value.Quantity == nil
}

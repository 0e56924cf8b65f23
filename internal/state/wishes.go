package state

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// mostWishes bounds the state. Beyond it the oldest wish goes.
const mostWishes = 40

func (u *update) trackWishes(words []*word) {
	// Wishes of one turn stand side by side, so only those before it can be replaced.
	var fresh []semrep.Pair
	for _, w := range words {
		if w.held || !w.meant() || w.inquiry {
			continue
		}
		if w.Stance == semrep.NoPreference || w.governor.is(u.k.cancel) {
			u.withdraw(w)
			continue
		}
		if !u.requested(w) {
			if w.Negated {
				u.withdraw(w)
			}
			continue
		}
		wish := u.wishOf(w)
		u.wishes = slices.DeleteFunc(u.wishes, func(old semrep.Pair) bool { return u.replaces(w, wish, old) })
		fresh = slices.DeleteFunc(fresh, func(old semrep.Pair) bool { return old.Value.String() == wish.Value.String() })
		fresh = append(fresh[max(0, len(fresh)-mostWishes):], wish)
	}
	u.wishes = append(u.wishes, fresh...)
	u.wishes = u.wishes[max(0, len(u.wishes)-mostWishes):]
}

// waiveLast takes back what the guest asked for a moment ago.
func (u *update) waiveLast() {
	for i, before := range u.earlier {
		if u.flags[i] == wanted && before != wanted {
			u.flags[i] = unwanted
		}
	}
	u.wishes = slices.DeleteFunc(u.wishes, func(w semrep.Pair) bool { return !w.Negated && w.From.Turn == u.changed })
}

// requested reports whether a word is a request, stands in a list with one, or was agreed to.
func (u *update) requested(w *word) bool {
	if u.pack.Frame(w.Attribute).Class == "" {
		return false
	}
	listed := w.Conjunct != discourse.Nowhere && w.sentence.Mentions[w.Conjunct].Requested ||
		w.previous != nil && w.previous.Conjunct == w.index && w.previous.Requested
	// In 朝食は部屋で食べたい the one request is the meal, which a slot holds; where it is served remains to be kept.
	rest := false
	for o, n := w.previous, 0; o != nil && n < nearby && w.Wished && !w.is(u.k.figure, u.k.person, u.k.place); o, n = o.previous, n+1 {
		rest = rest || o.held && o.Requested && o.Attribute == w.Attribute
	}
	return w.Requested || rest || w.carried() && !w.is(u.k.figure, u.k.person) || listed && !w.is(u.k.figure)
}

func (u *update) wishOf(w *word) semrep.Pair {
	alone := *w.Mention
	alone.Requested = true
	wish := u.analyzer.Pairs(nil, &discourse.Sentence{Mentions: []discourse.Mention{alone}})[0]
	if wish.From == nil {
		wish.From = &semrep.Origin{Turn: u.turn.Number, Span: wish.Span}
	}
	wish.Mood = ""
	return wish
}

// withdraw drops the wishes for a thing, for its kinds, or under an attribute: 温泉はどちらでもいい.
func (u *update) withdraw(w *word) {
	u.wishes = slices.DeleteFunc(u.wishes, func(old semrep.Pair) bool {
		if w.Word != "" {
			return old.Value.Text == w.Value.Text
		}
		return u.h.IsA(u.h.Find(old.Value.Concept), w.Concept) && !(old.Negated && w.Negated) || u.h.IsA(u.h.Find(old.Attribute), w.Concept)
	})
}

func (u *update) replaces(w *word, wish, old semrep.Pair) bool {
	concept := u.h.Find(old.Value.Concept)
	switch {
	case old.Value.String() == wish.Value.String():
		return true
	case semrep.Compare(u.h, wish, old) == semrep.Conflicting:
		return true
	case w.Word != "" || old.Value.Guessed || old.Negated:
		return false
	case w.Negated:
		return u.h.IsA(concept, w.Concept)
	}
	rivals := old.Attribute == wish.Attribute && u.siblings(concept, w.Concept)
	return u.h.Opposed(concept, w.Concept) || rivals && w.Focus != semrep.Also && (u.correcting || w.Focus == semrep.Only)
}

// siblings reports whether two concepts are different kinds of the same thing: 和室 and 洋室.
func (u *update) siblings(a, b concepts.ID) bool {
	under := func(a, b concepts.ID) bool { above := u.h.Ancestors(b); return len(above) > 1 && u.h.IsA(a, above[1]) }
	return !u.h.IsA(a, b) && !u.h.IsA(b, a) && (under(a, b) || under(b, a))
}

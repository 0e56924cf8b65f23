package intent

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/semrep"
)

// withdrawal is what a sentence takes back.
type withdrawal struct {
	// removes holds the places in the note of the remarks that it takes back whole.
	removes []int
	// amends is set if it takes back a part of a remark, which then stays with the sentence after it.
	amends bool
	// spent is set if the removal is all that it does.
	spent bool
}

func (s sentence) withdraws() (w withdrawal) {
	if len(s.matter) == 0 && s.says("withdraw") && len(s.Noted) > 0 {
		return s.withdrawsLast()
	}
	explicit := s.says("withdraw", "cancel") && !s.asksSomething() || s.says("withdraw")
	var words []string
	for _, p := range s.matter {
		if (explicit || p.Negated) && p.Value.Text != "" {
			words = append(words, p.Value.Text)
		}
	}
	// The アレルギー of 小麦アレルギー does not name every other allergy.
	names := slices.DeleteFunc(slices.Clone(words), func(word string) bool {
		return len(words) > 1 && s.any(func(p semrep.Pair) bool { return p.Value.Text == word && s.valueIs(p, "allergy") })
	})
	for i, r := range s.Noted {
		named := slices.ContainsFunc(names, func(word string) bool { return strings.Contains(r.Text, word) })
		// A refusal or a need is only taken back in so many words, since to refuse it again is to repeat it.
		revocable := explicit || len(r.Things) > 0 && r.Kind != note.Refusal && r.Kind != note.Need
		switch {
		case !named || !revocable:
		case s.covers(words, r):
			w.removes = append(w.removes, i)
		default:
			w.amends = true
		}
	}
	// エビはだめです is worth keeping even after a wish for it.
	stands := func(p semrep.Pair) bool { return !explicit && p.Stance == semrep.Refused && s.valueIs(p, "food") }
	unmatched := func(word string) bool {
		return !slices.ContainsFunc(w.removes, func(i int) bool { return strings.Contains(s.Noted[i].Text, word) })
	}
	w.spent = len(w.removes) > 0 && !w.amends &&
		len(words) == len(s.matter) && !slices.ContainsFunc(s.matter, stands) && !slices.ContainsFunc(words, unmatched)
	return w
}

// withdrawsLast takes 要望は取り消して, which names nothing and so removes no need or refusal.
func (s sentence) withdrawsLast() withdrawal {
	last := len(s.Noted) - 1
	if r := s.Noted[last]; r.Kind.Firm() || slices.ContainsFunc(s.contents(r), s.firm) {
		return withdrawal{amends: true}
	}
	return withdrawal{removes: []int{last}, spent: true}
}

// covers reports whether the words name everything in a remark.
func (r *reader) covers(words []string, remark note.Remark) bool {
	contents := r.contents(remark)
	return len(contents) > 0 && !slices.ContainsFunc(contents, func(p semrep.Pair) bool {
		return !slices.ContainsFunc(words, func(word string) bool {
			// ケーキ names 誕生日ケーキ, but 卵 does not name 卵アレルギー.
			return strings.Contains(word, p.Value.Text) || known(p) && !r.firm(p) && strings.Contains(p.Value.Text, word)
		})
	})
}

// contents analyses a remark anew, since a stored note has only its text. The 2台 of 加湿器を2台 is nothing by itself.
func (r *reader) contents(remark note.Remark) []semrep.Pair {
	return where(r.Analyse(remark.Text), func(p semrep.Pair) bool {
		q := p.Value.Quantity
		return !r.routine(p) && (q == nil || q.Unit != "unit")
	})
}

func (r *reader) firm(p semrep.Pair) bool { return p.Negated || r.need(p) != "" }

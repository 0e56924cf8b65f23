package state

import "github.com/okami-dialog/okami/semrep"

// count is a number of things, or a number for each member of the party: 1部屋ずつ.
type count struct {
	n    int
	each bool
}

func (c count) value(people int) int {
	if c.each {
		return c.n * people
	}
	return c.n
}

// offersChoice reports whether a か shortly before makes a word the second of two: 大部屋1つかツイン2つ.
func offersChoice(w *word) bool {
	return w.previous.marked("か") || w.previous != nil && w.previous.previous.marked("か")
}

func (u *update) trackCount(r *countRule, c *count, words []*word) {
	var sum count
	for _, w := range words {
		n, ok := w.amount()
		counts := w.is(u.pack.Frame(r.attribute).Values...) && !w.is(u.k.number, u.k.pieces) ||
			w.is(u.k.number, u.k.pieces) && (w.before().is(r.of, r.attribute) || w.before() == nil && (u.asked(r.attribute) || u.asked(r.of) && u.asked(u.k.count, u.k.pieces)))
		if !ok || !counts || !w.meant() || w.held {
			continue
		}
		w.held = true
		switch sign := u.difference(w); {
		case w.Negated && w.carried() && n == c.n:
			*c = count{}
		case !w.affirmed() || w.inquiry || w.marked("から"):
		case (w.marked("は") && w.after() != nil || w.next.is(u.k.remainder)) && n < c.n: // 1部屋は禁煙で
		case sign != 0:
			if now := max(c.value(u.party.total), 1) + sign*n; now > 0 {
				*c = count{n: now}
			}
		case w.Value.Quantity.Each && !w.follows(r.of) || w.previous.is(u.k.people) && w.previous.marked("", "に") && w.previous.isOne() && u.party.total > 1:
			sum = count{n, true}
		case sum.n > 0 && (w.Alternative || offersChoice(w)):
		case w.previous.is(u.k.inTotal) || w.previous != nil && !w.before().is(r.of) || w.follows(u.k.secondThought):
			sum = count{n: n}
		case w.Focus == semrep.Also || w.previous != nil && w.previous.Focus == semrep.Also:
			sum.n = max(sum.n, c.n) + n
		default: // ツイン1室とシングル2室
			sum.n += n
		}
	}
	if sum.n > 0 {
		*c = sum
	}
}

package state

import (
	"math"
	"slices"

	"github.com/okami-dialog/okami/semrep"
)

// money is an upper limit as it was said. Its total follows the slots that multiply it.
type money struct {
	amount float64
	// per has a bit for each of the rule's rates that applies.
	per uint64
}

// total is zero while a multiplier is unknown.
func (m money) total(r *moneyRule, slots slotList) int {
	total := m.amount
	for i, rate := range r.per {
		if m.per&(1<<i) == 0 {
			continue
		}
		multiplier := slots.find(rate.slot).Number
		if multiplier == nil {
			return 0
		}
		total *= float64(*multiplier)
	}
	return int(min(total, math.MaxInt32))
}

func (r *moneyRule) bits(units ...semrep.Unit) (bits uint64) {
	for i, rate := range r.per {
		if slices.Contains(units, rate.unit) {
			bits |= 1 << i
		}
	}
	return bits
}

func (u *update) trackMoney(r *moneyRule, m *money, words []*word) {
	for _, w := range words {
		q := w.Value.Quantity
		if w.Concept == r.attribute && w.Stance == semrep.NoPreference {
			*m = money{}
		}
		if q == nil || !w.is(u.k.money) || !w.meant() || w.inquiry || !u.isLimit(r, w) {
			continue
		}
		w.held = true
		over := q.Bound == semrep.AtLeast || q.Bound == semrep.Above
		switch sign := u.difference(w); {
		case over != w.Negated:
		case sign != 0:
			if m.amount > 0 {
				m.amount = max(m.amount+float64(sign)*q.Amount, 0)
			}
		default:
			*m = money{max(q.Amount, q.UpTo), r.bits(q.Per...)}
			if w.follows(u.k.apiece) {
				m.per |= r.bits("person")
			}
		}
	}
}

// isLimit reports whether an amount is what the guest will pay for the whole, not the price of something.
func (u *update) isLimit(r *moneyRule, w *word) bool {
	if w.follows(r.attribute) || w.after().is(r.attribute) {
		return true
	}
	if w.Mood == semrep.Question && !w.Wished && w.Value.Quantity.Bound == "" && !w.under(u.rules.about...) {
		return false
	}
	topic := w.topic()
	if topic.is(u.k.attribute) && topic.previous.marked("の", "") {
		topic = topic.previous
	}
	return !u.foreign(topic) && !(w.marked("の") && u.foreign(w.after()))
}

package state

import (
	"math"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// money is an upper limit as it was said. Its total follows the slots that multiply it.
type money struct {
	amount float64
	// per has a bit for each of the rule's rates that applies.
	per uint64
	// turn is when the amount was given.
	turn int
}

// total is zero while a multiplier is unknown. A count that nobody has mentioned is one.
func (u *update) total(r *moneyRule, m money, slots slotList) int {
	total := m.amount
	for i, rate := range r.per {
		multiplier := slots.find(rate.slot).Number
		switch {
		case m.per&(1<<i) == 0:
		case multiplier != nil:
			total *= float64(*multiplier)
		case !slices.ContainsFunc(u.rules.counts, func(c countRule) bool { return c.slot == rate.slot }):
			return 0
		}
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
	given := false
	for _, w := range words {
		if (w.Concept == r.attribute || w.Concept == u.k.price || w.is(u.k.money)) && w.Stance == semrep.NoPreference && w.head() == nil && w.under(u.k.care, u.k.mind, u.k.good) {
			*m = money{}
		}
		if w.Value.Quantity != nil && w.is(u.k.money) && w.meant() && !w.inquiry && u.isLimit(r, w) {
			w.held = true
			given = u.takeAmount(r, m, w) || given
		}
	}
	if !given && m.amount > 0 {
		u.completeAmount(r, m, words)
	}
}

func (u *update) takeAmount(r *moneyRule, m *money, w *word) bool {
	q := w.Value.Quantity
	sign := u.difference(w)
	if !w.marked("に", "へ", "まで") && w.next.is(u.k.rise, u.k.fall) {
		if sign = 1; w.next.is(u.k.fall) {
			sign = -1
		}
	}
	// 3万円以上は出せない and 3万円を超えないように give a limit; 3万円以上で and 3万円ではなく give none.
	over := q.Bound == semrep.AtLeast || q.Bound == semrep.Above || w.marked("を", "は") && w.Negated && w.after().is(u.k.event) && !w.after().is(u.k.say)
	switch {
	case over != w.Negated:
		return false
	case sign != 0:
		if m.amount > 0 {
			m.amount = max(m.amount+float64(sign)*q.Amount, 0)
		}
		return true
	}
	per := r.bits(q.Per...)
	whole := w.follows(u.k.inTotal) || w.previous.is(u.k.people) && w.previous.Value.Quantity.Amount > 1
	for _, o := range []*word{w.previous, w.before().before(), w.next, w.next.following()} {
		if o.isOne() && r.bits(o.Value.Quantity.Unit) != 0 && u.isRate(o, w) {
			per, o.held = per|r.bits(o.Value.Quantity.Unit), true
		}
	}
	switch {
	case w.follows(u.k.apiece) || q.Each:
		per |= r.bits(values.Person)
	case per != 0 || whole:
	case u.askedRate(r) != 0:
		per = u.askedRate(r)
	case u.correcting || w.carried() || m.amount == q.Amount:
		per = m.per // やっぱり2万円 after 1人1万5千円
	}
	if w.carried() && m.amount > 0 && q.Per == nil {
		if m.amount == max(q.Amount, q.UpTo) || float64(u.total(r, *m, u.slots())) == q.Amount {
			return true // A read-back of the limit, perhaps multiplied out.
		}
		per = 0
	}
	*m = money{max(q.Amount, q.UpTo), per, u.turn.Number}
	return true
}

// pricedIn reports whether a 1泊 or 1人 stands in talk of money, and so is likely what the price is for.
func (u *update) pricedIn(w *word) bool {
	ofMoney := func(m *discourse.Mention) bool {
		return isAny(u.h, m.Concept, []concepts.ID{u.k.money, u.k.price}) || slices.ContainsFunc(u.rules.money, func(r moneyRule) bool { return r.attribute == m.Concept })
	}
	if w.carried() {
		return w.isOne() && u.askedAbout(ofMoney)
	}
	return w.isOne() && !u.correcting && slices.ContainsFunc(w.sentence.Mentions, func(m discourse.Mention) bool { return ofMoney(&m) })
}

// isOne reports whether a word is one of some unit, and so may be the base of a rate.
func (w *word) isOne() bool {
	return w != nil && w.Value.Quantity != nil && w.Value.Quantity.Amount == 1 && w.Value.Quantity.UpTo == 0 && !w.Value.Quantity.Change && !w.Value.Quantity.Ordinal
}

func (w *word) following() *word {
	if w == nil {
		return nil
	}
	return w.next
}

// isRate reports whether a 1泊 or 1人 near an amount is what it buys: 1泊2人で1万円, 1万円です、1泊.
// One that comes after a date, or is the first word of the length, is the length itself, and then the total is the same.
func (u *update) isRate(one, amount *word) bool {
	if one.index > amount.index {
		return one.after() == nil && u.known(one)
	}
	return u.known(one) && !u.correcting && !one.previous.is(u.k.person) && !(one.previous.marked("") && one.previous.is(u.k.entity)) && (one.previous == nil || one.previous.Value.Date == nil)
}

// known reports whether the slot that a figure would fill is filled already.
func (u *update) known(w *word) bool {
	return w.is(u.k.nights) && u.period.length > 0 || w.is(u.k.people) && u.party.total > 0 || !w.is(u.k.nights, u.k.people)
}

// askedRate returns the rates in which the other speaker has asked for an amount: 1泊あたりのご予算は?
func (u *update) askedRate(r *moneyRule) (per uint64) {
	if u.prompt == nil {
		return 0
	}
	for _, s := range u.prompt.Sentences {
		for i := 0; s.Asks && i < len(s.Mentions); i++ {
			if m := &s.Mentions[i]; m.Value.Quantity != nil && (m.Value.Asked || m.Value.Quantity.Unit == values.Share) {
				per |= r.bits(m.Value.Quantity.Per...)
			}
		}
	}
	return per
}

// completeAmount reads a later word on what the amount was for: 1人分です, 全員でです.
func (u *update) completeAmount(r *moneyRule, m *money, words []*word) {
	fresh := u.turn.Number-m.turn <= 2
	questioned := u.asked(r.attribute, u.k.money, u.k.inTotal, u.k.price) && (fresh || u.asked(r.attribute)) || u.askedRate(r) != 0
	var per uint64
	whole := false
	for _, w := range words {
		q := w.Value.Quantity
		about := questioned || w.follows(r.attribute) || w.after().is(r.attribute) || fresh && u.party.total > 1 && w.Role == discourse.Content && w.before() == nil && w.after() == nil && w.is(u.k.people) && !u.correcting && u.difference(w) == 0 && !u.asked(u.k.figure, u.k.attribute) && w.next == nil
		switch {
		case w.inquiry || w.Negated:
		case q != nil && q.Unit == values.Share && (about || fresh):
			per, w.held = per|r.bits(q.Per...), true
		case about && w.isOne() && r.bits(q.Unit) != 0:
			per, w.held = per|r.bits(q.Unit), true
		case about && (w.is(u.k.inTotal, u.k.everyone) || w.is(u.k.people) && q != nil && int(q.Amount) == u.party.total):
			whole = true
		}
	}
	if whole {
		m.per &^= r.bits(values.Person, values.Room)
	}
	m.per |= per
}

// isLimit reports whether an amount is what the guest will pay for the whole, not the price of something.
func (u *update) isLimit(r *moneyRule, w *word) bool {
	if w.previous.is(u.k.other) && w.previous.marked("で", "に") { // 交通費は別で2万円
		return false
	}
	if w.follows(r.attribute) || w.after().is(r.attribute) {
		return true
	}
	if w.Mood == semrep.Question && !w.Wished && w.Value.Quantity.Bound == "" && !u.asked(r.attribute) && !(w.Requested && w.marked("で")) && !w.under(u.rules.about...) && !w.under(u.k.can, u.k.keepDown) || w.next.is(u.k.cost, u.k.expensive) && !w.next.Wished {
		return false
	}
	topic := w.topic()
	if topic.is(u.k.attribute) && topic.previous.marked("の", "") {
		topic = topic.previous
	} else if topic.is(u.k.price) && len(u.h.Wholes(topic.Concept)) > 0 && !isAny(u.h, u.h.Wholes(topic.Concept)[0], u.rules.about) {
		return false // 駐車料金は
	}
	included := topic != nil && topic.next != w && (topic.next.Role != w.Role || w.Requested && w.Value.Quantity.Bound == semrep.AtMost && topic.next.governor.is(u.k.exist))
	return (!u.foreign(topic) || included) && !(w.marked("の") && u.foreign(w.after()))
}

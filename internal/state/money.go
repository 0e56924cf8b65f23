package state

import (
	"math"
	"slices"

	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// money is an upper limit as it was said. Its total follows the slots that multiply it.
type money struct {
	amount float64
	per    []semrep.Unit
}

// total is zero while a multiplier is unknown. A count that nobody has mentioned is one.
func (m *money) total(u *update, r plan.Money, known slots) int {
	total := m.amount
	for _, rate := range r.Per {
		switch multiplier := known.find(rate.Slot).number; {
		case !slices.Contains(m.per, rate.Unit):
		case multiplier != nil:
			total *= float64(*multiplier)
		case !slices.ContainsFunc(u.Counts, func(c plan.Count) bool { return c.Slot == rate.Slot }):
			return 0
		}
	}
	return int(min(total, math.MaxInt32))
}

func (m *money) take(u *update, r plan.Money, facts []fact) {
	for _, f := range facts {
		others := slices.ContainsFunc(u.Money, func(o plan.Money) bool { return o.Attribute != r.Attribute && o.Attribute == f.value.Attribute })
		switch {
		case others:
		case f.Role == semrep.Dropped && f.Value.Concept == "" && u.Is(f.value.Attribute, r.Attribute, u.Base.Price):
			*m = money{}
		case f.kind == plan.MoneyKind:
			m.takeAmount(u, r, f)
		}
	}
	for _, f := range facts {
		switch {
		case f.Role != semrep.Rate || m.amount == 0:
		case f.Value.Quantity == nil && u.Is(f.value.ID, u.Base.InTotal) && slices.ContainsFunc(facts, bareAmount):
			m.per = nil
		default:
			m.takeRate(f.Value.Quantity)
		}
	}
}

func bareAmount(f fact) bool { return f.kind == plan.MoneyKind && f.Value.Quantity.Per == nil }

func (m *money) takeAmount(u *update, r plan.Money, f fact) {
	q := f.Value.Quantity
	amount := max(q.Amount, q.UpTo, -q.Amount)
	switch {
	case f.change(1) != 0 && m.amount > 0:
		m.amount = max(m.amount+float64(f.change(1))*amount, 0)
	case f.Role != semrep.Own && (f.Role != semrep.Hint || m.amount > 0):
	case q.Per != nil:
		*m = money{amount, q.Per}
	case f.agreed() && float64(m.total(u, r, u.slots())) == amount: // A read-back of the limit, multiplied out.
	case f.Correction || m.amount == amount: // やっぱり2万円 after 1人1万5千円
		m.amount = amount
	default:
		*m = money{amount: amount}
	}
}

// takeRate reads what the amount is for: one of a unit, or else the whole party.
func (m *money) takeRate(q *semrep.Quantity) {
	switch {
	case q != nil && q.Unit == values.Share:
		m.per = slices.Compact(slices.Sorted(slices.Values(slices.Concat(m.per, q.Per))))
	case q != nil && q.Amount == 1:
		m.takeRate(&semrep.Quantity{Unit: values.Share, Per: []semrep.Unit{q.Unit}})
	default:
		m.per = slices.DeleteFunc(slices.Clone(m.per), func(unit semrep.Unit) bool { return unit != values.Night })
	}
}

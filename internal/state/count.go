package state

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// count is a number of things, or a number for each member of the party.
type count struct {
	n     int
	each  bool
	sorts []sort
}

// sort is the things of one kind, and who is to use them.
type sort struct {
	concept, person string
	n, people       int
}

const mostSorts = 8

func (c *count) value(u *update) int {
	if c.each {
		return c.n * u.party.total
	}
	return c.n
}

// sortOf returns the sort of that concept, adding it if there is room.
func (c *count) sortOf(concept string) *sort {
	at := slices.IndexFunc(c.sorts, func(s sort) bool { return s.concept == concept })
	if at < 0 && len(c.sorts) == mostSorts {
		return &sort{}
	}
	if c.sorts = slices.Clone(c.sorts); at < 0 {
		at, c.sorts = len(c.sorts), append(c.sorts, sort{concept: concept})
	}
	return &c.sorts[at]
}

func (c *count) sorted() (n int) {
	for _, s := range c.sorts {
		n += s.n
	}
	return n
}

// onlySort returns the sort of all the things, if they have one.
func (c *count) onlySort() string {
	if len(c.sorts) != 1 || c.sorted() != c.n {
		return ""
	}
	return c.sorts[0].concept
}

func (c *count) take(u *update, r plan.Count, facts []fact) {
	anew := true
	for _, f := range facts {
		counted := func(o fact) bool { return o.kind == plan.CountKind && o.Scope.Room == f.Value.Concept }
		if f.Role == semrep.Dropped && !slices.ContainsFunc(facts, counted) {
			c.dropSort(f.Value.Concept)
		}
		if f.kind != plan.CountKind || !u.Counted(r, f.value) {
			continue
		}
		switch n, _ := f.value.Amount(); {
		case f.denies() && n == c.n:
			*c = count{}
		case f.change(n) != 0:
			c.change(max(c.value(u), 1), f.change(n), cmp.Or(f.Scope.Room, c.onlySort()))
		case f.Negated:
		case f.Role == semrep.Each:
			*c = count{n: n, each: true}
		case f.Role == semrep.Hint && slices.ContainsFunc(c.sorts, func(s sort) bool { return s == sort{f.Scope.Room, "", n, s.people} }):
			c.setSort(f.Scope, n) // It agrees with what stands, and may tell whose they are.
		case f.Scope.Room != "" && (f.Role == semrep.Portion || f.sets(anew && c.n > 0)):
			if f.Role != semrep.Portion && anew { // ツイン1室とシングル2室 is a new list.
				*c, anew = count{}, false
			}
			c.setSort(f.Scope, n)
		case f.sets(c.n > 0) && c.onlySort() != "" && anew:
			c.change(c.n, n-c.n, c.onlySort())
		case f.sets(c.n > 0) && (n != c.n || c.each):
			*c = count{n: n}
		}
	}
	c.takeOccupants(u, r, facts)
}

func (c *count) change(from, by int, concept string) {
	if from+by < 1 {
		return
	}
	if c.n, c.each = from+by, false; concept != "" {
		s := c.sortOf(concept)
		s.n = max(s.n+by, 0)
	}
	if c.sorted() > c.n { // It is not known which went.
		c.sorts = nil
	}
}

// dropSort takes back the things of one sort, if there are others.
func (c *count) dropSort(concept string) {
	if at := slices.IndexFunc(c.sorts, func(s sort) bool { return s.concept == concept }); at >= 0 && len(c.sorts) > 1 {
		c.change(c.n, -c.sorts[at].n, concept)
	}
}

// setSort keeps the things of no known sort, but for those that now prove to be of this one.
func (c *count) setSort(scope semrep.Scope, n int) {
	unsorted, s := c.n-c.sorted(), c.sortOf(scope.Room)
	unsorted = max(unsorted-max(n-s.n, 0), 0)
	s.n, s.person = n, scope.Person
	c.n, c.each = c.sorted()+unsorted, false
}

func (c *count) takeOccupants(u *update, r plan.Count, facts []fact) {
	for _, f := range facts {
		if n, ok := f.value.Amount(); ok && u.Is(f.value.ID, u.Base.People) && !f.Negated && u.Is(u.Hierarchy.Find(f.Scope.Room), r.Of) {
			c.sortOf(f.Scope.Room).people = n
		}
	}
}

func (c *count) slots(u *update, r plan.Count, l *slots) {
	l.number(r.Slot, c.value(u))
	var list []slots
	for _, s := range c.sorts {
		var item slots
		item.text("type", s.concept)
		item.number(r.Slot, s.n)
		if u.Party != nil {
			item.number(u.Party.Total, s.people)
		}
		if item.text("for", s.person); s.n+s.people > 0 {
			list = append(list, item)
		}
	}
	l.list(r.Sorts, list)
}

package state

import "github.com/okami-dialog/okami/internal/plan"

// party is who is coming. A bare head count is taken for adults until children are mentioned.
type party struct {
	total, adults, children int
	// adultsSaid and childrenSaid mark the parts that were given, rather than assumed.
	adultsSaid, childrenSaid bool
	// counted marks a party that rests on a figure, rather than on the people who happened to be named.
	counted bool
	// someChildren marks children who were mentioned but not counted.
	someChildren bool
	// offspring is how many of the adults are sons and daughters of unknown age.
	offspring int
}

func (p party) slots(r *plan.Party, l *slots) {
	l.number(r.Total, p.total)
	if !p.someChildren || p.adultsSaid {
		l.number(r.Adults, p.adults)
	}
	l.add(slot{name: r.Children, number: &p.children}, p.childrenSaid)
}

// takeParty adds up the people of a turn. Once figures have been given, the next sentence
// starts afresh, since it speaks of the same people: 大人6人です。夫婦が3組です.
func (u *update) takeParty(facts []fact) {
	var t tally
	sentence := 0
	for _, f := range facts {
		if f.kind != plan.PartyKind {
			continue
		}
		if t.figures && f.sentence != sentence {
			u.party.take(t)
			t = tally{}
		}
		sentence = f.sentence
		t.add(u, f)
	}
	u.party.take(t)
}

func (p *party) take(t tally) {
	if t.denied > 0 && t.denied == p.total {
		*p = party{}
	}
	t.dropSubsets(*p)
	t.closeList(*p)
	counted := p.counted || t.figures || t.total > 0
	p.takeCounts(t)
	if t.total == 0 {
		p.change(t.moreAdults, t.moreChildren)
	}
	p.takeRemarks(t)
	p.counted = counted && p.total+p.adults > 0
	if p.total > plan.MostCounted {
		*p = party{}
	}
}

// yieldsTo reports whether so many people, counted in doubt or named, tell more than is known.
func (p party) yieldsTo(n int) bool { return p.total == 0 || !p.counted && n > p.total }

func (p *party) split(adults, children int) {
	*p = party{total: adults + children, adults: adults, children: children, adultsSaid: true, childrenSaid: true}
}

// takeCounts works out the whole and its two parts from whichever of them a turn gives.
func (p *party) takeCounts(t tally) {
	switch {
	case t.adults > 0 && t.children > 0 && t.total <= t.adults+t.children:
		p.split(t.adults, t.children)
	case t.total > t.children && t.children > 0:
		p.split(t.total-t.children, t.children)
	case t.total > t.adults && t.adults > 0:
		p.split(t.adults, t.total-t.adults)
	case t.adults > 0 && t.total == t.adults && t.members > 1 && p.children > 0: // 両親と私の3人 leaves no room for them.
		p.split(t.adults, 0)
	case t.adults > 0 && t.among && !p.adultsSaid && p.total > t.adults+p.children:
		p.split(t.adults, p.total-t.adults)
	case t.adults > 0:
		p.adults, p.adultsSaid, p.total, p.offspring = t.adults, t.offspring == 0, t.adults+p.children, t.offspring
	case t.children > 0:
		p.takeChildren(t.children, t.among)
	case t.total > 0 && t.total != p.total:
		if t.total <= p.children {
			*p = party{}
		}
		p.total, p.adults, p.adultsSaid, p.offspring = t.total, t.total-p.children, false, min(t.offspring, t.total-p.children-1)
	}
}

// takeRemarks applies what is said of children without counting them.
func (p *party) takeRemarks(t tally) {
	switch {
	case t.noChildren && t.children == 0 && t.moreChildren <= 0:
		if p.adultsSaid {
			p.total = p.adults
		}
		*p = party{total: p.total, adults: p.total, adultsSaid: p.adultsSaid, childrenSaid: true}
	case t.grown > 0 && t.grown <= p.children:
		p.change(t.grown, -t.grown)
	case !t.someChildren && !p.someChildren || p.childrenSaid:
	case !p.adultsSaid && (p.offspring > 0 || p.total == 2):
		p.split(p.total-max(p.offspring, 1), max(p.offspring, 1))
	default:
		p.someChildren = true
		if t.listed > 0 && t.total == 0 && p.total == t.adults { // 妻と子供と: the adults are known, the whole is not.
			p.total = 0
		}
	}
}

// takeChildren counts children among a bare head count, or besides adults who were counted as such.
func (p *party) takeChildren(n int, among bool) {
	switch {
	case p.total > n && (!p.adultsSaid || among):
		p.adults = p.total - n
	case p.adults > 0:
		p.total = p.adults + n
	}
	p.children, p.childrenSaid, p.someChildren, p.offspring = n, true, false, 0
}

func (p *party) change(adults, children int) {
	if p.total == 0 || p.adults+adults < 1 || p.children+children < 0 || adults == 0 && children == 0 {
		return
	}
	p.adults, p.children, p.total, p.offspring = p.adults+adults, p.children+children, p.total+adults+children, 0
	p.childrenSaid = p.childrenSaid || children != 0
}

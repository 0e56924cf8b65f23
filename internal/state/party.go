package state

// party is who is coming. A bare head count is taken for adults until children are mentioned.
type party struct {
	total, adults, children int
	// adultsSaid and childrenSaid mark the parts that were given, rather than assumed.
	adultsSaid, childrenSaid bool
	// someChildren marks children who were mentioned but not counted.
	someChildren bool
	// offspring is how many of the adults are sons and daughters of unknown age.
	offspring int
}

func (p party) slots(r *partyRule, l *slotList) {
	l.number(r.total, p.total)
	if !p.someChildren || p.adultsSaid {
		l.number(r.adults, p.adults)
	}
	if p.childrenSaid {
		l.add(Slot{Name: r.children, Number: &p.children})
	}
}

func (u *update) trackParty(words []*word) {
	t, p := u.tally(words), &u.party
	if t.doubted > 0 && t.doubted == p.total {
		*p = party{}
	}
	if t.total > 0 || t.adults > 0 || t.children > 0 || t.listed > 0 {
		p.take(t, u.correcting)
	}
	if t.total == 0 {
		p.change(t.moreAdults, t.moreChildren)
	}
	if p.total == 0 && p.children == 0 && t.implied > 0 {
		p.total, p.adults = t.implied, t.implied
	}
	switch {
	case t.noChildren && t.children == 0 && t.moreChildren <= 0:
		if p.adultsSaid {
			p.total = p.adults
		}
		*p = party{total: p.total, adults: p.total, adultsSaid: p.adultsSaid, childrenSaid: true}
	case t.grown > 0 && t.grown+t.described <= p.children && t.children+t.adults+t.total == 0:
		p.change(t.grown, -t.grown)
	case p.children > 0:
	case t.described > 0:
		t.children = t.described
		p.takeChildren(t)
	case (t.someChildren || p.someChildren) && !p.childrenSaid:
		p.someChildren = true
		if !p.adultsSaid && (p.offspring > 0 || p.total == 2) {
			p.split(p.total-max(p.offspring, 1), max(p.offspring, 1))
		}
	}
	if t.escorts && p.total == 0 && p.children > 0 {
		p.adults, p.total = 1, 1+p.children
	}
	if p.total > mostCounted {
		*p = party{}
	}
}

func (p *party) split(adults, children int) {
	*p = party{total: adults + children, adults: adults, children: children, adultsSaid: true, childrenSaid: true}
}

// take merges what a turn says with what stands.
func (p *party) take(t tally, correcting bool) {
	// People who are named one by one need not be all who come, so a head count outranks them.
	complete := t.listed > 0 && t.adults == 0 && (p.total == 0 || correcting || t.total > 0)
	children := t.children
	if children == 0 && (complete || t.total > 0 || t.adults > 0) && (p.children == 0 || t.total > 0 || correcting) {
		children = t.described
	}
	switch {
	case t.adults > 0 && children > 0 && t.total <= t.adults+children:
		p.split(t.adults, children)
	case complete && t.someChildren && t.children == 0 && t.total > t.listed && (t.listed > 1 || t.self):
		p.split(t.listed-t.offspring, t.total-t.listed+t.offspring)
	case t.total > 0 && t.total == t.listed && t.offspring == 0 && children == 0 && !t.someChildren:
		*p = party{total: t.total, adults: t.total, adultsSaid: true}
	case t.total > children && children > 0:
		p.split(t.total-children, children)
	case t.total > t.adults && t.adults > 0:
		p.split(t.adults, t.total-t.adults)
	case t.adults > 0 && t.partitive && !p.adultsSaid && p.total > t.adults+p.children && !correcting:
		p.split(t.adults, p.total-t.adults)
	case t.adults > 0:
		p.adults, p.adultsSaid, p.total, p.offspring = t.adults, true, t.adults+p.children, 0
	case complete && children > 0:
		p.split(t.listed, children)
	case children > 0:
		p.takeChildren(t)
	case t.total > 0 && t.total != p.total:
		if t.total <= p.children {
			*p = party{}
		}
		p.total, p.adults, p.adultsSaid, p.offspring = t.total, t.total-p.children, false, min(t.offspring, t.total-p.children-1)
	case complete && t.total == 0 && t.someChildren:
		// 妻と子供と: the adults are known, the whole is not.
		if t.listed > 1 && p.total == 0 {
			*p = party{adults: t.listed, adultsSaid: true}
		}
	case complete && t.total == 0:
		*p = party{total: t.listed, adults: t.listed, offspring: t.offspring, adultsSaid: t.offspring == 0}
	}
}

// takeChildren counts children among a bare head count, or besides adults who were counted as such.
func (p *party) takeChildren(t tally) {
	switch {
	case p.total > t.children && !t.besides && (!p.adultsSaid || t.among):
		p.adults = p.total - t.children
	case p.adults > 0:
		p.total = p.adults + t.children
	}
	p.children, p.childrenSaid, p.someChildren, p.offspring = t.children, true, false, 0
}

func (p *party) change(adults, children int) {
	if p.total == 0 || p.adults+adults < 1 || p.children+children < 0 || adults == 0 && children == 0 {
		return
	}
	p.adults, p.children, p.total, p.offspring = p.adults+adults, p.children+children, p.total+adults+children, 0
	p.childrenSaid = p.childrenSaid || children != 0
}

package state

// party is who is coming. A bare head count is taken for adults until children are mentioned.
type party struct {
	total, adults, children int
	// adultsSaid and childrenSaid mark the parts that were given, rather than assumed.
	adultsSaid, childrenSaid bool
	// someChildren marks children who were mentioned but not counted.
	someChildren bool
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
	t := u.tally(words)
	p := &u.party
	if t.doubted > 0 && t.doubted == p.total {
		*p = party{}
	}
	if t.stated() {
		p.take(t, u.correcting)
	} else {
		p.change(t.moreAdults, t.moreChildren)
	}
	switch {
	case t.noChildren && t.children == 0 && !t.someChildren:
		if p.adultsSaid {
			p.total = p.adults
		}
		p.adults, p.children, p.childrenSaid, p.someChildren = p.total, 0, true, false
	case t.someChildren && p.children == 0 && !p.childrenSaid:
		p.someChildren = true
	}
}

func (p *party) split(adults, children int) {
	*p = party{total: adults + children, adults: adults, children: children, adultsSaid: true, childrenSaid: true}
}

// take merges what a turn says with what stands.
func (p *party) take(t tally, correcting bool) {
	if t.listed && (t.total > 0 || p.total > 0 && !correcting && t.adults+t.children != p.total) {
		// People who are named need not be all who come.
		if t.adults = 0; t.total == 0 && p.childrenSaid {
			return
		}
	}
	switch {
	case t.total > t.children && t.children > 0:
		p.split(t.total-t.children, t.children)
	case t.adults > 0 && t.children > 0:
		p.split(t.adults, t.children)
	case t.total > t.adults && t.adults > 0:
		p.split(t.adults, t.total-t.adults)
	case t.adults > 0 && t.partitive && !p.adultsSaid && p.total > t.adults && !correcting:
		p.split(t.adults, p.total-t.adults)
	case t.adults > 0:
		p.adults, p.adultsSaid, p.total = t.adults, !t.listed, t.adults+p.children
	case t.children > 0:
		p.takeChildren(t)
	case t.total > 0 && t.total != p.total:
		if t.total <= p.children {
			*p = party{}
		}
		p.total, p.adults, p.adultsSaid = t.total, t.total-p.children, false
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
	p.children, p.childrenSaid, p.someChildren = t.children, true, false
}

func (p *party) change(adults, children int) {
	if p.total == 0 || p.adults+adults < 1 || p.children+children < 0 || p.total+adults+children > mostCounted {
		return
	}
	p.adults, p.children, p.total = p.adults+adults, p.children+children, p.total+adults+children
	p.childrenSaid = p.childrenSaid || children != 0
}

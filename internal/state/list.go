package state

// closeList turns the people who were named one by one into counts.
func (t *tally) closeList(p party) {
	// After 4人, 大人は1人で、あとは小学生 counts the children by what is left.
	if rest := t.total == 0 && t.figures && t.children+t.plainChildren == 0 && t.described > 0 && !p.adultsSaid; rest && p.total > t.adults+t.plainAdults {
		t.total, t.described, t.someChildren = p.total, 0, true
	}
	if t.children = max(t.children, t.plainChildren); t.children == 0 && (p.children == 0 || t.total > 0 || t.correction && t.members > 1) {
		t.children = t.described
	}
	t.teenagers = max(t.teenagers, t.namedTeenagers)
	if t.adults > 0 { // 男2名、女4名 count together, whichever was in doubt.
		t.adults += t.hinted
	} else if !t.figures && t.total == 0 && p.yieldsTo(t.hinted) {
		t.total = t.hinted
	}
	// A list need not be all who come, so a head count that stands outranks it.
	if p.total+p.adults == 0 || t.total+t.adults+t.plainAdults > 0 || t.listsAll(p) {
		t.countAdults()
	} else {
		t.offspring, t.listed = 0, 0
	}
}

// listsAll reports whether a list replaces the party that stands.
func (t *tally) listsAll(p party) bool {
	spelledOut := t.figures && t.listed > 0 // 私と妻と子供2人
	return t.whole || t.members > 1 && (t.correction || spelledOut || p.yieldsTo(1+t.listed+t.teenagers+t.offspring+t.children))
}

// dropSubsets forgets a count of some sort of people that only singles out some who are known: 女性が3名います.
func (t *tally) dropSubsets(p party) {
	if t.correction || t.noChildren || t.total+t.plainAdults > 0 || !p.counted {
		return
	}
	if t.plainChildren == 0 && t.children < p.children {
		t.children = 0
	}
	if t.adults < p.adults && t.children+t.plainChildren+t.members == 0 {
		t.adults = 0
	}
}

// countAdults adds the speaker and the list to the adults who were counted.
func (t *tally) countAdults() {
	if t.speaker && t.adults == 0 {
		t.adults = 1
	}
	t.adults = max(t.adults+t.listed, t.plainAdults) + t.teenagers
	if t.total > 0 && t.total < t.adults+t.offspring+t.children { // 息子と2人です。息子は小学生です names him twice.
		t.offspring = max(t.offspring-t.described, 0)
	}
	// Sons and daughters who come with both parents are taken for children.
	if t.parents {
		t.children, t.offspring = t.children+t.offspring, 0
	} else if t.adults > 0 {
		t.adults += t.offspring
	}
	// A total outranks a list. The rest of it are children only if adults or children were spoken of as such.
	overcounted := (t.figures || t.members == 1) && t.total > 0 && t.total < t.adults && t.speaker
	if overcounted || t.total > t.adults && t.plainAdults == 0 && !t.someChildren {
		t.adults = 0
	}
}

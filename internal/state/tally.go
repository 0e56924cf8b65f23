package state

import (
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/values"
	"github.com/okami-dialog/okami/semrep"
)

// tally is what one turn says of the party. Zero is "not said".
type tally struct {
	total, adults, children  int
	moreAdults, moreChildren int
	// listed marks adults who were added up from people named one by one: 妻と両親.
	listed bool
	// partitive marks a count given as one part of a whole (大人は2人), among one taken out of
	// the standing total (うち1人は小学生), and besides one that comes on top of it (子供も1人).
	partitive, among, besides bool
	noChildren, someChildren  bool
	// doubted is a head count that the guest has said no to.
	doubted int
}

func (t *tally) stated() bool { return t.total > 0 || t.adults > 0 || t.children > 0 }

// member is a word for people, with how many it stands for.
type member struct {
	*word
	// figure is the head count that was said of it, if any.
	figure *word
	count  int
	child  bool
}

func (u *update) tally(words []*word) (t tally) {
	owners := map[*word]*word{}
	for _, w := range words {
		if !u.isHeadCount(w) {
			continue
		}
		w.held = true
		if owner := u.ownerOf(w, owners); owner != nil {
			owners[owner] = w
		} else {
			u.tallyBare(&t, w)
		}
	}
	var members []member
	for _, w := range words {
		if m, ok := u.memberOf(w, owners[w]); ok && !u.tallyChange(&t, m) {
			members = append(members, m)
		}
	}
	u.tallyMembers(&t, members)
	return t
}

func (u *update) isHeadCount(w *word) bool {
	_, ok := w.amount()
	return ok && w.meant() && (w.is(u.k.people) || w.is(u.k.number) && (u.h.IsA(w.Attribute, u.k.headCount) || w.previous.is(u.k.adult, u.k.child)))
}

func (u *update) isPeople(w *word) bool {
	return w.is(u.k.adult, u.k.child, u.k.offspring, u.k.self) && !w.Value.Guessed || w != nil && u.age(w) >= 0
}

// age returns the age in years that a figure gives, or -1.
func (u *update) age(w *word) int {
	const firstSchoolYear = 6
	switch q := w.Value.Quantity; {
	case q == nil || w.Value.Asked || q.Bound != "":
	case q.Unit == values.Age:
		return int(q.Amount)
	case q.Unit == values.Grade:
		return firstSchoolYear + int(q.Amount)
	}
	return -1
}

// ownerOf returns the people whom a head count counts: 子供2人, 2人の子供, 1人は小学生. The 2人 of 娘と2人 has none.
func (u *update) ownerOf(w *word, taken map[*word]*word) *word {
	before := w.before()
	if before != nil && u.isHeadCount(before) && (before.Negated || before.marked("から")) {
		if before = before.before(); u.isPeople(before) {
			return before
		}
	}
	if before.is(u.k.count) && before.previous.marked("の", "") {
		before = before.previous
	}
	if u.isPeople(before) && taken[before] == nil && !before.is(u.k.self) && before.marked("", "が", "は", "も", "を", "だけ") &&
		!w.previous.is(u.k.inTotal, u.k.among, u.k.remainder, u.k.other, u.k.exist) && !before.next.is(u.k.accompany) && (before.Conjunct < 0 || !w.marked("で")) {
		return before
	}
	if after := w.after(); u.isPeople(after) && !after.is(u.k.self) && !w.next.is(u.k.among) && (w.marked("の", "は", "が") || w.marked("", "だけ") && w.Conjunct < 0 && !u.counted(after)) {
		for n := 0; n < nearby && (after.marked("の") || after.joins()) && u.isPeople(after.next); n++ {
			after = after.next
		}
		if !u.counted(after) {
			return after
		}
	}
	return nil
}

// counted reports whether a head count comes right after a word for people.
func (u *update) counted(w *word) bool {
	return w.next != nil && w.marked("", "が", "は") && u.isHeadCount(w.next) && !w.next.marked("は")
}

// tallyBare reads a head count that names nobody.
func (u *update) tallyBare(t *tally, w *word) {
	n, _ := w.amount()
	child := u.asked(u.k.child) && !u.asked(u.k.adult) && !w.previous.is(u.k.inTotal) && !w.previous.marked("と") && w.topic() == nil && (u.party.total == 0 || n < u.party.total)
	sign := u.difference(w)
	switch {
	case w.Negated && w.carried():
		t.doubted = n
	case w.Negated || w.Stance == semrep.NoPreference || w.Value.Quantity.Each:
	case sign != 0 && w.inquiry:
	case sign != 0:
		t.moreAdults += sign * n
	case u.sharing(w) && (u.party.total > 0 || t.total > 0 || n == 1 || !w.marked("で")):
	case w.marked("は", "が", "だけ", "も") && u.party.total > n:
	case child:
		t.children, t.noChildren = n, n == 0
	case t.total == 0 || w.previous.is(u.k.inTotal) || w.next.is(u.k.change, u.k.increase, u.k.decrease) || w.follows(u.k.secondThought, u.k.dissent):
		t.total = n
	}
}

// sharing reports whether a head count only says who shares something: 2人で1部屋, 3人部屋, 2人で5万円.
func (u *update) sharing(w *word) bool {
	after := w.after()
	if after == nil {
		return w.inquiry || u.foreign(w.topic()) || w.topic().is(u.k.premises) && !u.correcting || w.Attribute != 0 && !u.h.IsA(w.Attribute, u.k.headCount) && w.Requested && !u.asked(u.k.headCount)
	}
	counts := after.Value.Quantity != nil && !after.is(u.k.nights, u.k.days, u.k.people, u.k.yearsOld)
	return w.inquiry || counts && !u.correcting || after.is(u.k.price) || (w.joins() || w.marked("の")) && after.is(u.k.premises) || u.foreign(after) && !after.is(u.k.place) || u.foreign(w.topic())
}

func (u *update) memberOf(w, figure *word) (m member, ok bool) {
	if !u.isPeople(w) || !w.meant() || w.inquiry && (figure == nil || u.party.total > 0) {
		return m, false
	}
	// In 小学生の息子 and 5歳の子供 the last word stands for them.
	if figure == nil && (w.marked("の") || w.joins()) && u.isPeople(w.next) && !w.next.is(u.k.self) {
		return m, false
	}
	m = member{word: w, figure: figure, count: u.pack.Frame(w.Concept).Count, child: w.is(u.k.child)}
	if age := u.age(w); age >= 0 {
		m.count, m.child = 1, age < u.rules.party.adultAge
	} else if w.is(u.k.child) && w.Concept != u.k.child && !u.modifiesThing(w) {
		m.count = max(m.count, 1)
	}
	if described := w.previous; described != nil && (described.marked("の") || described.joins()) && u.isPeople(described) && !described.is(u.k.self, u.k.companion) {
		m.count, m.child = max(m.count, 1), described.is(u.k.child) || u.age(described) >= 0 && u.age(described) < u.rules.party.adultAge
	}
	if figure != nil {
		m.count, _ = figure.amount()
	}
	return m, true
}

// modifiesThing reports whether a word for people only says whom something is for: 子供用の浴衣.
func (u *update) modifiesThing(w *word) bool {
	return (w.joins() || w.marked("の")) && w.after() != nil && !w.after().is(u.k.person, u.k.figure, u.k.accompany)
}

// tallyChange reads people who join or drop out, and reports whether the member is such.
func (u *update) tallyChange(t *tally, m member) bool {
	last := m.word
	if m.figure != nil && m.figure.index > m.index {
		last = m.figure
	}
	sign := u.difference(last)
	if m.figure != nil && sign == 0 {
		sign = u.difference(m.figure)
	}
	switch {
	case sign == 0 || m.carried():
		return false
	case m.child:
		t.moreChildren += sign * max(m.count, 1)
	default:
		t.moreAdults += sign * max(m.count, 1)
	}
	return true
}

func (u *update) tallyMembers(t *tally, members []member) {
	var named, sorted, plainChildren, namedChildren int
	self, includesSelf, accompanied := false, false, false
	for _, m := range members {
		f := m.figure
		switch {
		case f != nil && (f.Negated || f.Value.Quantity.Each):
			continue
		case m.Negated && f == nil:
			t.noChildren = t.noChildren || m.Concept == u.k.child && m.governor != nil && m.governor.Role == discourse.Light
			continue
		case m.Concept == u.k.adult && f == nil:
			t.noChildren = t.noChildren || m.Focus == semrep.Only || m.follows(u.k.everyone) || m.carried() && !u.modifiesThing(m.word)
		case m.Concept == u.k.adult:
			t.adults, t.partitive = m.count, m.marked("は", "が") || f.marked("は", "が") || m.follows(u.k.among)
			t.noChildren = t.noChildren || f.Focus == semrep.Only
		case m.Concept == u.k.child && f != nil && !u.isPeople(m.previous):
			plainChildren, t.noChildren = m.count, m.count == 0
		case m.child:
			namedChildren += m.count
			t.someChildren = t.someChildren || !u.modifiesThing(m.word)
		case m.is(u.k.self):
			self = self || m.marked("と", "", "の", "で")
		case m.is(u.k.companion, u.k.offspring):
			if f != nil && f.marked("で") && len(members) == 1 {
				t.total = m.count // 友達3人で counts the speaker in.
			} else if f != nil || m.marked("と", "") || m.previous.marked("と") || m.governor.is(u.k.accompany) {
				named += m.count
				accompanied = true
			}
		case m.count > 0:
			sorted += m.count
			includesSelf = true
		}
		if m.child {
			t.among = t.among || m.follows(u.k.among) || f.marked("は", "だけ") || f != nil && f.Focus == semrep.Only && f.index < m.index
			t.besides = t.besides || m.Focus == semrep.Also && f != nil || m.follows(u.k.other) && !t.among
		}
	}
	if t.children = max(t.children, plainChildren); t.children == 0 {
		t.children = namedChildren
		if namedChildren < u.party.children && !u.correcting {
			t.children = 0
		}
	}
	if t.children == 0 && t.someChildren && t.total == 2 {
		t.children = 1
	}
	if t.adults == 0 && (accompanied || sorted > 0 || self && t.children > 0) {
		t.adults, t.listed = named+sorted, true
		if self || !includesSelf {
			t.adults++
		}
	}
}

package state

import (
	"slices"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// member is a word for people, with how many it stands for.
type member struct {
	*word
	// figure is the head count that was said of it, if any.
	figure *word
	count  int
	// aged marks people whose age or school was given, so that child is known either way.
	child, aged bool
}

func (u *update) isPeople(w *word) bool {
	return w.is(u.k.adult, u.k.child, u.k.offspring, u.k.self) && !w.Value.Guessed || w != nil && u.age(w) >= 0
}

// age returns the age in years that a figure gives, or -1.
func (u *update) age(w *word) int {
	const ageBeforeSchool = 6
	switch q := w.Value.Quantity; {
	case q == nil || w.Value.Asked || q.Bound != "":
	case q.Unit == values.Age:
		return int(q.Amount)
	case q.Unit == values.Grade:
		return ageBeforeSchool + int(q.Amount)
	}
	return -1
}

// describes reports whether a word only says more of the people in the next: 小学生の息子, 5歳の子供.
func (u *update) describes(w *word) bool {
	return u.isPeople(w) && (w.marked("の") || w.joins() && (w.is(u.k.self) || !w.is(u.k.companion, u.k.offspring))) && u.isPeople(w.next) && !w.next.is(u.k.self)
}

func (u *update) lastOfDescription(w *word) *word {
	for n := 0; n < nearby && u.describes(w); n++ {
		w = w.next
	}
	return w
}

// ageOf reports whether a word tells children from adults, and which it means.
func (u *update) ageOf(w *word) (child, told bool) {
	if age := u.age(w); age >= 0 {
		return age < u.rules.party.adultAge, true
	}
	plain := w.Concept == u.k.child || w.Concept == u.k.youngster
	return w.is(u.k.child), w.is(u.k.student) || w.is(u.k.child) && !plain
}

func (u *update) memberOf(w, figure *word) (m member, ok bool) {
	if !u.isPeople(w) || !w.meant() || w.inquiry && (figure == nil || u.party.total > 0) || figure == nil && u.describes(w) {
		return m, false
	}
	if w.is(u.k.companion) && w.previous.joins() && w.previous.is(u.k.people, u.k.child) && figure == nil && w.marked("で", "の") {
		return m, false // the 連れ of 子供2人連れで
	}
	m = member{word: w, figure: figure, count: u.pack.Frame(w.Concept).Count}
	m.child, m.aged = u.ageOf(w)
	if figure == nil && (u.modifiesThing(w) || u.bystander(w)) {
		return m, false
	}
	if d := w.previous; u.describes(d) {
		if child, told := u.ageOf(d); told || d.is(u.k.adult) && !d.is(u.k.companion) && w.is(u.k.child, u.k.offspring) {
			m.child, m.aged, m.count = child, true, max(m.count, u.pack.Frame(d.Concept).Count)
		}
	}
	if w.previous.is(u.k.self) && !w.is(u.k.couple) && (w.previous.joins() || w.bracketed()) {
		m.count = 0 // 私(妻)
	}
	if u.age(w) >= 0 && w.previous.is(u.k.offspring) && w.previous.marked("") && u.describes(w.previous.previous) && w.previous.previous.is(u.k.child) {
		return m, false // 双子の娘(4歳)
	}
	// An age that is said of someone already counted adds nobody: 双子がもうすぐ1歳です.
	if topic := w.topic(); u.age(w) >= 0 && figure == nil && u.isPeople(topic) && u.pack.Frame(topic.Concept).Count > 1 {
		return m, false
	}
	// In 息子は5歳 and 子供(5歳) the age stands for the person.
	if after := w.after(); figure == nil && !m.aged && w.marked("は", "が", "") && u.isPeople(after) && w.Conjunct == discourse.Nowhere {
		if _, told := u.ageOf(after); (told || m.child && after.Concept == u.k.adult) && !u.counted(after) {
			return m, false
		}
	}
	if m.aged {
		m.count = max(m.count, 1)
	}
	if figure != nil {
		if m.count, _ = figure.amount(); figure.Value.Quantity.Unit == values.Group {
			m.count *= u.pack.Frame(w.Concept).Count
		}
	}
	return m, true
}

// modifiesThing reports whether a word for people only says whom something is for or whose it is: 子供用の浴衣, 母の誕生日.
func (u *update) modifiesThing(w *word) bool {
	after := w.after()
	if w.joins() && after.is(u.k.event) && u.pack.Frame(w.Concept).Count > 1 {
		return false // 夫婦旅行 is the couple's own
	}
	return (w.joins() || w.marked("の")) && after != nil && w.next == after && !after.is(u.k.person, u.k.figure, u.k.accompany)
}

// bystander reports whether people are only consulted or left at home: 主人と相談します, 子供は実家に預けます.
func (u *update) bystander(w *word) bool {
	after := w.after()
	minded := after.marked("に") && after.is(u.k.home, u.k.companion) && after.next != nil && u.h.IsA(after.next.Plain.Concept, u.k.deposit)
	return w.marked("と", "に", "とも", "にも") && w.next.is(u.k.consult, u.k.say, u.k.tell) || w.marked("は", "を") && minded
}

// tallyChange reads people who join or drop out, and reports whether the member is such.
func (u *update) tallyChange(t *tally, m member) bool {
	sign := u.joining(m.word)
	if m.figure != nil && sign == 0 {
		sign = u.joining(m.figure)
	}
	// 子供も1人行きます
	if m.figure != nil && sign == 0 && m.Focus == semrep.Also && !m.child && !m.is(u.k.self) && m.Concept != u.k.adult {
		sign = 1
	}
	plain := m.count == 0 && !m.marked("を", "が") && m.child
	child := m.child || m.is(u.k.offspring) && !m.aged && u.party.children > 0
	switch {
	case sign != 0 && m.supposed():
	case sign > 0 && m.figure == nil && u.party.total > 0 && u.difference(m.word) == 0 && (m.Reason || u.digresses(m.word)) && !slices.ContainsFunc(m.sentence.Mentions, u.turnsOut):
		// 母も一緒なので tells who is among those counted.
	case sign == 0 || m.carried() || u.party.total == 0 && sign > 0 || plain && sign > 0:
		return false
	case child && sign < 0 && m.count == 0:
		t.moreChildren -= u.party.children
	case child:
		t.moreChildren += sign * max(m.count, 1)
	default:
		t.moreAdults += sign * max(m.count, 1)
	}
	return true
}

// turnsOut reports whether a word marks news: 母も来ることになりました.
func (u *update) turnsOut(m discourse.Mention) bool { return m.Concept == u.k.become }

// roll is the running sums of a list of people.
type roll struct {
	// companions leave the speaker out (友達2人), while a couple or a sort (女性2人) may count them in.
	companions, couples, sorts int
	// plain is children counted as 子供, and sorted those counted by a narrower word, who may be the same ones.
	plain, sorted int
	// present counts those who are only said to be there (母がいる), and so come if a list follows.
	present          int
	spouse, students bool
	// parents is those counted as 親 or ママ, among whom the speaker is when children are counted too.
	parents int
	// sortedIn is the sentence that last counted children by a narrower word.
	sortedIn *discourse.Sentence
	// listedIn is the sentence that last listed offspring, and placed how many of them a later one gives ages.
	listedIn *discourse.Sentence
	placed   int
}

func (u *update) tallyMembers(t *tally, members []member) {
	var r roll
	for _, m := range members {
		m.held = m.held || m.is(u.k.self) || m.Concept == u.k.adult || m.Concept == u.k.child
		if m.aged && r.listedIn != nil && r.listedIn != m.sentence {
			r.placed += m.count
		}
		switch f := m.figure; {
		case f != nil && f.Negated:
		case m.Negated && f == nil:
			absent := m.governor != nil && m.governor.Role == discourse.Light || m.carried()
			// Once children are counted, a no about them is more likely about their meals or beds.
			counted := u.party.children > 0 && (m.carried() && m.marked("の") || u.digresses(m.word) || m.Stance == semrep.NotNeeded && !m.carried() && !u.correcting)
			t.noChildren = t.noChildren || m.Concept == u.k.child && absent && !counted
		case m.child:
			u.tallyChild(t, &r, m)
		case m.is(u.k.offspring) && !m.aged && t.adults > 0 && (f != nil || m.previous.is(u.k.people) && m.previous.marked("と")):
			r.sorted += m.count // Set against 大人2人, a son or grandchild is a child.
			r.sortedIn = m.sentence
		case m.is(u.k.self) && m.Focus == semrep.Only && m.after() == nil && !m.previous.marked("と"):
			t.total = 1
		case m.Concept == u.k.adult && f == nil:
			if m.carried() && m.Focus != semrep.Only && u.asked(u.k.money, u.k.price) || u.party.children > 0 && (u.foreignAhead(m.word) || u.digresses(m.word) || m.next.is(u.k.formalNoun) && m.Focus == "") {
				break // 大人1人あたり1万円ですね, 大人だけで入れる風呂
			}
			t.noChildren = t.noChildren || m.Focus == semrep.Only || m.follows(u.k.everyone) || m.carried() || m.after() == nil && (m.previous == nil || m.previous.is(u.k.people, u.k.assent))
		case m.Concept == u.k.adult && u.party.adultsSaid && m.count < u.party.adults && u.someOf(f):
		case m.Concept == u.k.adult:
			t.adults, t.partitive = m.count, m.marked("は", "が") || f.marked("は", "が") || m.follows(u.k.among)
			t.noChildren = t.noChildren || (f.Focus == semrep.Only || m.Focus == semrep.Only) && !m.next.is(u.k.change) && !f.marked("に")
		default:
			u.tallyAdult(t, &r, m, len(members) == 1)
		}
	}
	if t.children = max(t.children, r.plain); t.children == 0 && r.sorted > 0 {
		t.children = r.sorted + t.described
	} else if r.plain > 0 && t.grown > 0 && t.grown < r.plain && t.grown+t.described == r.plain {
		t.children = t.described
	}
	if t.adults > 0 {
		t.adults += t.grown
		t.partitive = t.partitive || t.someChildren && t.children == 0 // 大人2人と、残りは子供
	}
	if r.students && u.party.total+t.total+t.adults+t.children+r.companions+r.couples == 0 && !t.self {
		t.total, t.grown = t.grown, 0 // 大学生4人
	}
	if n := min(r.placed, t.offspring); n > 0 {
		t.offspring, r.companions, t.self = t.offspring-n, r.companions-n, true
	}
	if r.parents > 1 && r.parents == r.companions && t.children > 0 && !t.self {
		r.companions, r.sorts = 0, r.parents
	}
	if t.listed = r.companions + max(r.couples, r.sorts); t.listed == 0 && !(t.self && (t.children > 0 || t.someChildren || t.grown+t.described > 0)) {
		return
	}
	if t.listed += t.grown + r.present; t.self && r.couples == 0 || r.couples+r.sorts == 0 && !members[0].carried() {
		t.listed++
	}
	// Sons and daughters who come with both parents are taken for children.
	if t.offspring > 0 && (r.spouse || r.couples > 0) && !u.party.adultsSaid {
		t.listed, t.described, t.offspring = t.listed-t.offspring, t.described+t.offspring, 0
	}
}

func (u *update) tallyChild(t *tally, r *roll, m member) {
	f := m.figure
	switch {
	case f.marked("は") && f.index > m.index && f.after() != nil && m.count < u.party.children: // 子供1人は小学生です
		return
	case m.aged && m.Focus == semrep.Also && u.party.children > 0 && (f != nil || m.previous.is(u.k.occasion)): // 赤ちゃんも1人います
		t.moreChildren += m.count
		return
	case f != nil && m.count < u.party.children && u.singledOut(m), f == nil && r.sortedIn != nil && r.sortedIn != m.sentence && m.Focus != semrep.Also:
		return
	case f != nil && m.aged:
		r.sorted, r.sortedIn = r.sorted+m.count, m.sentence
	case f != nil && m.Concept == u.k.child && !u.describes(m.previous):
		r.plain, t.noChildren = m.count, m.count == 0
	case f != nil:
		r.sorted += m.count + min(u.uncounted(t), 1)
	case m.aged || m.count > 0:
		t.described += m.count
	case m.Concept != u.k.youngster:
		t.someChildren = true
	}
	// Whoever goes with children, or takes them along, is one of the party.
	last := m.word
	if f != nil && f.index > m.index {
		last = f
	}
	along := last.marked("と") && !last.next.is(u.k.adult, u.k.child, u.k.people) || last.next.is(u.k.accompany) || last.joins() && last.next.is(u.k.companion)
	t.escorts = t.escorts || along && m.count > 0
	t.among = t.among || m.follows(u.k.among) || f.marked("は") || f != nil && f.Focus == semrep.Only && f.index < m.index
	t.besides = t.besides || m.Focus == semrep.Also && f != nil && !u.correcting || (m.follows(u.k.other) || m.previous.is(u.k.occasion) && m.previous.previous == nil) && !t.among
}

// singledOut reports whether some of the children are picked out for a remark: 卵がだめな子が1人います.
func (u *update) singledOut(m member) bool {
	return !u.correcting && !m.carried() && !u.asked(u.k.headCount) &&
		(m.aged || m.Concept != u.k.child || m.previous != nil && m.previous.governor == m.word && m.previous.Role != discourse.Marker || u.foreign(m.figure.after()) || m.marked("を") && m.figure.marked("で") || u.digresses(m.figure))
}

// uncounted is 1 if a child has been listed without a figure: the 子供 of 子供と親戚の子2人.
func (u *update) uncounted(t *tally) int {
	if t.someChildren {
		return 1
	}
	return 0
}

func (u *update) tallyAdult(t *tally, r *roll, m member, alone bool) {
	f := m.figure
	first := m.word
	if u.describes(m.previous) {
		first = m.previous
	}
	listed := f != nil || m.marked("と") || m.Conjunct != discourse.Nowhere || m.joins() || first.previous.marked("と") ||
		first.previous != nil && first.previous.Conjunct != discourse.Nowhere && first.previous.is(u.k.person, u.k.people) || m.governor.is(u.k.accompany) ||
		first.previous.joins() && u.isPeople(first.previous) || m.marked("の") && m.next.is(u.k.people)
	switch {
	case m.is(u.k.self):
		t.self = t.self || m.next != nil && m.next.bracketed() || listed && !m.joins() || m.joins() && !m.next.is(u.k.couple, u.k.figure)
	case m.aged && !m.is(u.k.companion, u.k.couple) && u.age(m.word) < grownUp && !(u.describes(m.previous) && u.age(m.previous) >= grownUp && !m.is(u.k.offspring)):
		t.grown += m.count
		r.students = r.students || f != nil && m.is(u.k.student)
	case m.is(u.k.couple):
		if r.couples > 0 && f == nil && !m.previous.is(u.k.companion, u.k.offspring) {
			break
		}
		if d := m.previous; u.describes(d) && d.is(u.k.companion, u.k.offspring) || d.joins() && d.is(u.k.companion, u.k.offspring) {
			r.companions += m.count // 友人夫婦
		} else {
			r.couples += m.count
		}
	case m.joins() && m.next.is(u.k.couple), u.age(m.word) >= 0:
	case !m.is(u.k.companion, u.k.offspring) && f != nil && m.previous.marked("の") && m.previous.is(u.k.companion, u.k.offspring, u.k.self) && t.self:
		t.total = m.count // 父と私と弟の男3人
	case !m.is(u.k.companion, u.k.offspring):
		r.sorts += m.count
	case f != nil && alone && !f.marked("と", "を", "が", "も") && !m.marked("を", "が", "も", "は") && t.total == 0 && !m.is(u.k.offspring):
		t.total = m.count // 友達3人で counts the speaker in.
	case listed:
		r.companions += m.count
		if m.is(u.k.parent) && f != nil {
			r.parents += m.count
		}
		r.spouse = r.spouse || m.is(u.k.spouse)
		if m.is(u.k.offspring) && !m.aged {
			t.offspring, r.listedIn = t.offspring+m.count, m.sentence
		}
	case m.marked("が", "も") && m.next.is(u.k.exist) && m.is(u.k.companion):
		r.present += m.count
	}
}

// grownUp is the age from which a person is no longer spoken of as one of the children.
const grownUp = 20

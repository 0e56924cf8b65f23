package state

import (
	"slices"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// tally is what one turn says of the party. Zero is "not said".
type tally struct {
	// total, adults and children were given as figures.
	total, adults, children  int
	moreAdults, moreChildren int
	// listed is the adults who were named one by one (妻と両親), with the speaker and any offspring of unknown age.
	listed, offspring int
	self, escorts     bool
	// described is the children known only by age or school, and grown those of them who count as adults.
	described, grown int
	// implied comes from a word such as 一人旅, and doubted is a head count that the guest has said no to.
	implied, doubted int
	// partitive marks a count given as one part of a whole (大人は2人), among one taken out of
	// the standing total (うち1人は小学生), and besides one that comes on top of it (子供も1人).
	partitive, among, besides bool
	noChildren, someChildren  bool
}

func (u *update) tally(words []*word) (t tally) {
	words = u.thisTime(words)
	figures := map[*word]*word{}
	for _, w := range words {
		if n := u.rules.party.implied[w.Concept]; n > 0 && w.affirmed() {
			t.implied = n
		}
		if u.reopens(w, u.k.headCount) && t.total == 0 {
			t.doubted = u.party.total
		}
		if !u.isHeadCount(w) || w.held {
			continue
		}
		w.held = true
		if owner := u.ownerOf(w, figures); owner == nil {
			u.tallyBare(&t, w)
		} else if figures[owner] = w; w.Value.Quantity.Each && owner.previous.marked("と", "") && owner.previous.is(u.k.person) {
			figures[owner.previous] = w // 大人と子供2人ずつ
		}
	}
	var members []member
	for _, w := range words {
		if m, ok := u.memberOf(w, figures[w]); ok && !u.tallyChange(&t, m) {
			members = append(members, m)
		}
	}
	u.tallyMembers(&t, members)
	return t
}

// thisTime drops a usual party that a sentence sets against the present one: いつもは4人ですが、今回は1人です.
func (u *update) thisTime(words []*word) []*word {
	at := slices.IndexFunc(words, func(w *word) bool {
		return w.is(u.k.occasion) && (w.previous.marked("が", "けど") || w.previous.is(u.k.formalNoun))
	})
	if at < 0 {
		return words
	}
	inSentence := func(w *word) bool { return w.sentence == words[at].sentence && u.isHeadCount(w) }
	if _, after := words[at].around(); len(after) == 0 || after[0] != "は" || !slices.ContainsFunc(words[:at], inSentence) || !slices.ContainsFunc(words[at:], inSentence) {
		return words
	}
	return words[at:]
}

func (u *update) isHeadCount(w *word) bool {
	_, ok := w.amount()
	return ok && w.meant() && (w.is(u.k.people) ||
		w.is(u.k.number) && (w.previous.is(u.k.adult, u.k.child, u.k.headCount) && (!w.previous.is(u.k.companion) || w.previous.joins()) || u.asked(u.k.headCount) && u.h.IsA(w.Attribute, u.k.headCount) && (w.before() == nil || w.after() == nil)) ||
		w.Value.Quantity.Unit == values.Group && (w.previous.is(u.k.couple) || w.next.is(u.k.couple)))
}

// ownerOf returns the people whom a head count counts: 子供2人, 2人の子供, 1人は小学生. The 2人 of 娘と2人 has none.
func (u *update) ownerOf(w *word, taken map[*word]*word) *word {
	before := w.before()
	if before != nil && u.isHeadCount(before) && (before.Negated || before.marked("から")) {
		if before = before.before(); u.isPeople(before) {
			return before
		}
	}
	if before.is(u.k.self) && before.previous.marked("は") && before.previous.is(u.k.adult) || before.is(u.k.count) && before.previous.marked("の", "") {
		before = before.previous
	}
	// In 子供2人は高校生 the count passes to what they are said to be.
	if w.marked("は", "とも") && (before == nil || before.is(u.k.child, u.k.offspring)) && w.after().is(u.k.student) && !u.counted(w.after()) {
		return w.after()
	}
	// A word for "in all" or "of them" cuts a count off from the noun before it.
	cut := w.previous.is(u.k.inTotal, u.k.among, u.k.remainder, u.k.other, u.k.exist)
	polite := before.marked("の") && (before.next.is(u.k.formalNoun) && !before.next.marked("と") || before.carried()) // 大人の方が1人
	if u.isPeople(before) && taken[before] == nil && !before.is(u.k.self) && (polite || before.marked("", "が", "は", "も", "を", "だけ", "のみ")) && !cut &&
		(before.Conjunct == discourse.Nowhere || before.is(u.k.child) || before.Concept == u.k.adult) {
		return before
	}
	after := w.after()
	if !u.isPeople(after) || after.is(u.k.self) || !w.abuts(after) || after.bracketed() || after.Negated && !w.Negated || w.previous.is(u.k.inTotal) && w.marked("") || w.next.is(u.k.among, u.k.everyone) || before.marked("と") && w.marked("") ||
		!w.marked("の", "は", "が") && (!w.marked("", "だけ") || w.Conjunct != discourse.Nowhere && !w.follows(u.k.among)) {
		return nil
	}
	if after = u.lastOfDescription(after); u.counted(after) || u.modifiesThing(after) {
		return nil
	}
	return after
}

// counted reports whether a head count comes right after a word for people.
func (u *update) counted(w *word) bool {
	return w.next != nil && w.marked("", "が", "は") && u.isHeadCount(w.next) && !w.next.marked("は", "が") && (w.Conjunct == discourse.Nowhere || w.joins())
}

// tallyBare reads a head count that names nobody.
func (u *update) tallyBare(t *tally, w *word) {
	n, _ := w.amount()
	adults := u.askedAbout(func(m *discourse.Mention) bool { return m.Concept == u.k.adult })
	child := u.asked(u.k.child) && !adults && !w.previous.is(u.k.inTotal) && !w.previous.marked("と") && w.topic() == nil && (u.party.adultsSaid || n < u.party.total || u.party.total == 0)
	sign := u.joining(w)
	switch {
	case w.Negated && w.carried():
		t.doubted = n
	case sign != 0 && (w.inquiry || w.supposed()), u.party.total > 0 && u.incidental(w) && !w.after().is(u.k.takePart), sign == 0 && n < u.party.total && u.someOf(w):
	case sign != 0:
		t.moreAdults += sign * n
	case w.Value.Quantity.Each && adults && u.asked(u.k.child):
		t.adults, t.children = n, n
	case w.Negated || w.Stance == semrep.NoPreference || w.Value.Quantity.Each:
	case u.sharing(w) && (u.party.total > 0 || t.total > 0 || n == 1 || !w.marked("で", "")):
	case w.marked("は", "が", "も") && max(u.party.total, t.total) > n && (w.after() != nil || !w.next.is(u.k.how, u.k.can)):
	case w.previous.is(u.k.other) && w.previous.previous.is(u.k.self) || w.before().is(u.k.self) && w.before().Negated:
		t.total = n + 1 // 私のほかに2人, 私以外に2人
	case adults && !u.asked(u.k.child, u.k.everyone) && w.before() == nil && !w.previous.is(u.k.inTotal):
		t.adults, t.partitive = n, true
	case !child && w.next.is(u.k.accompany) && w.marked("", "を") && w.next.Class == discourse.Verb: // 2人連れて行きます
		t.total = max(u.party.total, 1) + n
	case child:
		t.children, t.noChildren = n, n == 0
	case t.total == 0 || w.previous.is(u.k.inTotal) || w.next.is(u.k.change, u.k.increase, u.k.decrease) || u.revised(w):
		t.total = n
	}
}

// someOf reports whether a head count below the standing one speaks of only some of the party, as it does
// unless the rest of its clause keeps to the arrangement: 2人吸います, 1人でも行く, 2人乗りの自転車.
func (u *update) someOf(w *word) bool {
	if w.carried() {
		return u.pricedIn(w)
	}
	if u.correcting || u.asked(u.k.headCount) || w.follows(u.k.headCount, u.k.inTotal) || w.next.is(u.k.accompany) && w.next.Class == discourse.Verb {
		return false
	}
	after := lastListed(w).after()
	return u.digresses(w) || w.marked("が") && w.next.is(u.k.exist) && w.after() != nil || w.marked("でも", "とも") || w.marked("の") && w.next.is(u.k.formalNoun) ||
		after != nil && !after.carried() && lastListed(w).Conjunct == discourse.Nowhere && !after.is(u.rules.about...) &&
			!after.is(u.k.figure, u.k.area, u.k.person, u.k.movement, u.k.accompany, u.k.change, u.k.increase, u.k.decrease, u.k.attribute)
}

// joining is difference for people, who also drop out by not being able to come.
func (u *update) joining(w *word) int {
	verb := w.after()
	switch {
	case w.is(u.k.people) && w.marked("は") && !verb.is(u.k.movement, u.k.takePart, u.k.cancel, u.k.increase, u.k.decrease): // もう1人は普通食で
		return 0
	case !verb.is(u.k.movement, u.k.takePart, u.k.accompany) || w.marked("で", "と", "に", "を"):
	case verb.Negated:
		return -1
	case w.Focus == semrep.Also && !w.is(u.k.self):
		return 1
	}
	if w.marked("を") && verb.is(u.k.cancel) || verb.is(u.k.cancel) && w.is(u.k.people) {
		return -1
	}
	return u.difference(w)
}

// sharing reports whether a head count only says who shares something: 2人で1部屋, 3人部屋, 2人で5万円.
func (u *update) sharing(w *word) bool {
	if topic := w.topic(); w.inquiry || topic.is(u.k.entity) && u.foreign(topic) && w.before() == topic {
		return true
	}
	if slices.Contains(w.sentence.Lemmas, "分") && !u.correcting && !u.asked(u.k.headCount) && u.party.total > 0 { // 2人分 is portions.
		return true
	}
	if w.previous.is(u.k.figure) && !w.previous.is(u.k.nights, u.k.days, u.k.people) && w.previous.Value.Quantity != nil && w.previous.Value.Quantity.Amount == 1 && !u.correcting {
		return true
	}
	after := w.after()
	if after == nil {
		return false
	}
	counts := after.Value.Quantity != nil && !after.is(u.k.nights, u.k.days, u.k.people, u.k.yearsOld)
	return counts && !u.correcting && (w.marked("で", "に") || w.isOne() && (after.Span[0] == w.Span[1] || w.carried())) || after.is(u.k.price) || (w.joins() || w.marked("の")) && after.is(u.k.premises, u.k.group) ||
		after.is(u.k.entity) && u.foreign(after) && !after.is(u.k.place) && w.Conjunct == discourse.Nowhere && !u.correcting ||
		w.marked("で") && after == w.governor && u.foreign(after)
}

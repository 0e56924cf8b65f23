package roles

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

func (r *Reading) isPeople(w *word) bool {
	return w != nil && w.Role == discourse.Content && r.NamesPeople(w.value())
}

func (r *Reading) isHeadCount(w *word) bool {
	if w == nil {
		return false
	}
	_, whole := w.value().Amount()
	return whole && (w.is(r.Base.People) || w.Value.Quantity.Unit == values.Group)
}

func (r *Reading) tellsAge(w *word) bool {
	if w == nil {
		return false
	}
	_, aged := w.value().Age()
	return aged || r.TellsAge(w.Concept)
}

// findPeople gathers the words that speak of the same people: 小学生の息子2人 is one group.
func (r *Reading) findPeople() {
	for _, w := range r.words {
		if r.isPeople(w) && !w.spokenFor {
			r.describe(w)
		}
	}
	for _, w := range r.words {
		if !r.isHeadCount(w) {
			continue
		}
		if w.owner = r.ownerBefore(w); w.owner == nil {
			w.owner = r.ownerAfter(w)
		}
		if w.owner != nil {
			w.owner.spokenFor = true
		}
		// 大人だけ4人 rules the others out, but 大人だけ3人に変更 leaves them as they are.
		if w.owner != nil && w.owner.Focus == semrep.Only && !w.marked("に") {
			w.Focus = semrep.Only
		}
	}
}

// describe joins a word for people to a neighbour that says more of the same: 5歳の子供, 私の両親, 息子は5歳, 娘(中学生).
func (r *Reading) describe(w *word) {
	switch described, after := w.next, w.after(); {
	case r.isPeople(described) && !described.is(r.Base.Self) && (w.marked("の") || w.joins() && (described.is(r.Base.Couple) || !w.is(r.k.companion, r.Base.Offspring) && !w.tailHas("・"))):
		if w.spokenFor = true; r.tellsAge(w.detail) {
			described.detail = w.detail
		} else if r.tellsMore(w, described) {
			described.detail = w
		}
	case !r.tellsAge(w) && w.marked("は", "が", "") && w.Conjunct == discourse.Nowhere && r.tellsAge(after) && !r.counted(after) && !after.marked("の"):
		if after.spokenFor = true; w.detail == nil {
			w.detail = after
		}
	}
}

// tellsMore reports whether a word says who the people of the next are, beyond whose: 小学生の息子, 成人の娘, 友人夫婦.
func (r *Reading) tellsMore(w, described *word) bool {
	if described.is(r.Base.Couple) {
		return w.is(r.k.companion, r.Base.Offspring) && w.joins()
	}
	return r.tellsAge(w) || w.is(r.Base.Adult) && !w.is(r.k.companion) && described.is(r.Base.Child, r.Base.Offspring)
}

// counted reports whether a head count comes right after a word for people.
func (r *Reading) counted(w *word) bool {
	return w.marked("", "が", "は") && r.isHeadCount(w.next) && !w.next.marked("は", "が") && (w.Conjunct == discourse.Nowhere || w.joins())
}

// ownerBefore returns the people of 子供2人, 大人の方が1人 and 子供の数は2人. The 2人 of 娘と2人 has none.
func (r *Reading) ownerBefore(w *word) *word {
	before := w.before()
	if r.isHeadCount(before) && (before.Negated || before.marked("から")) { // 子供2人じゃなくて3人
		return before.owner
	}
	if before.is(r.k.count) && before.previous.marked("の", "") {
		return r.ifFree(before.previous)
	}
	if r.ifFree(before) == nil {
		return nil
	}
	// In 子供2人は高校生 the count passes to what they are said to be.
	if w.marked("は", "とも") && before.is(r.Base.Child, r.Base.Offspring) && w.after().is(r.Base.Student) && !r.counted(w.after()) {
		before.spokenFor = true
		return nil
	}
	// A word such as 合計 or うち cuts a count off from the noun before it.
	cut := w.previous != before && !w.previous.is(r.k.formalNoun, r.k.secondThought, r.k.occasion)
	polite := before.marked("の") && (before.next.is(r.k.formalNoun) && !before.next.marked("と") || before.carried())
	lastOfList := before.Conjunct != discourse.Nowhere && !before.is(r.Base.Child) && before.Concept != r.Base.Adult
	if cut || lastOfList || !polite && !before.marked("", "が", "は", "も", "を", "だけ", "のみ") {
		return nil
	}
	return before
}

// ownerAfter returns the people of 2人の子供 and 1人は小学生.
func (r *Reading) ownerAfter(w *word) *word {
	after := w.next
	if w.tailHas("です") || !w.marked("の", "は", "が", "とも") && (!w.marked("", "だけ") || w.tailHas("、", ",", "(", " ") || w.before().marked("と")) {
		return nil
	}
	for after != nil && after.spokenFor {
		after = after.next
	}
	if r.ifFree(after) == nil || r.counted(after) || after.Negated && !w.Negated {
		return nil
	}
	return after
}

// ifFree returns a word if it is for people other than the speaker, whom no figure counts yet.
func (r *Reading) ifFree(w *word) *word {
	if !r.isPeople(w) || w.spokenFor || w.is(r.Base.Self) {
		return nil
	}
	return w
}

// mentionedBefore reports whether an earlier clause of the turn has already listed the same people: 祖母と私ですが、祖母は….
func (r *Reading) mentionedBefore(w *word) bool {
	same := func(o *word) bool {
		return o.Value.Text == w.Value.Text && o.detail == nil && !o.carried() && !o.marked("の")
	}
	at := slices.IndexFunc(r.words[:min(len(r.words), mostCandidates)], same)
	return at >= 0 && r.words[at] != w && w.Value.Quantity == nil && w.detail == nil && !w.Negated && w.Concept != r.Base.Adult
}

// who returns the word that tells most of the people that a word stands for or counts.
func (w *word) who() *word {
	switch {
	case w.owner != nil:
		return w.owner.who()
	case w.detail != nil:
		return w.detail
	}
	return w
}

func (r *Reading) age(w *word) *int {
	if age, aged := w.who().value().Age(); aged {
		return &age
	}
	return nil
}

// sizesSomething reports whether a head count is of a room, a helping or a share: 5人部屋, 2人分, 2名ずつ.
func (r *Reading) sizesSomething(w *word) bool {
	glued := w.Tail == "" && w.next != nil
	sized := glued && (w.next.Surface == "用" || r.isPerHead(w.next) || slices.ContainsFunc(r.Counts, func(c plan.Count) bool { return w.next.is(c.Of) }))
	return sized || w.owner == nil && w.Value.Quantity.Each || strings.HasPrefix(w.Tail, "分")
}

// mayBeSpeaker reports whether a word says what some grown person is, but not that they are somebody else:
// 学生なので, 女子旅, and the 妻 of 私(妻).
func (r *Reading) mayBeSpeaker(w *word) bool {
	if w.previous.is(r.Base.Self) && w.previous.tail() == "(" {
		return true
	}
	other := w.is(r.k.companion, r.Base.Child, r.Base.Offspring, r.Base.Youngster) || w.Value.Quantity != nil
	inList := w.marked("と", "や", "も") || w.before().marked("と", "や") || w.Conjunct != discourse.Nowhere || w.before().listedWith(w)
	return !other && !inList
}

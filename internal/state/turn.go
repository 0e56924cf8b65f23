package state

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// readWords returns the words that the guest takes over from the other speaker, and their own.
func (u *update) readWords() (agreed, said []*word) {
	for _, s := range u.turn.Sentences {
		words := make([]word, len(s.Mentions))
		recalled := u.recollection(s)
		for i := range words {
			w := &words[i]
			w.Mention, w.h, w.sentence, w.index = &s.Mentions[i], u.h, s, i
			if w.Negated && borrowsNegative(s.Mentions, i) {
				own := *w.Mention
				own.Negated, own.Stance = false, ""
				w.Mention = &own
			}
			if u.givenUp(s.Mentions, i) {
				own := *w.Mention
				own.Negated, own.Stance = true, semrep.Refused
				w.Mention = &own
			}
			if i > recalled && !w.carried() {
				own := *w.Mention
				own.Mood = semrep.Past
				w.Mention = &own
			}
			if w.Governor != discourse.Nowhere {
				w.governor = &words[w.Governor]
			}
			if i > 0 && words[i-1].carried() == w.carried() {
				w.previous, words[i-1].next = &words[i-1], w
			}
			if w.carried() {
				// A word that a pronoun only refers to is not thereby agreed to.
				// Nor does a no to 夕食は2泊ともお付けしますか dispute the nights.
				if (w.Requested || analyzer.Carried(w.Mention)) && !(w.Negated && w.is(u.k.nights, u.k.people, u.k.pointInTime) && u.proposesOther()) {
					// A place that そちら is taken to mean may be only part of a name.
					w.inquiry = !analyzer.Carried(w.Mention) && u.h.Proper(w.Concept)
					agreed = append(agreed, w)
				}
				continue
			}
			said = append(said, w)
			u.correcting = u.correcting || w.is(u.k.secondThought, u.k.change, u.k.mistake) || w.is(u.k.dissent) && (len(said) > 1 || u.disputable()) || w.supersedes()
		}
		u.markInquiry(words)
	}
	// A figure inside a proposal about something else only explains it: 3名様でお休みになれる和室はいかがですか.
	if slices.ContainsFunc(agreed, func(w *word) bool { return w.is(u.k.premises, u.k.artifact) }) {
		for _, w := range agreed {
			w.inquiry = w.inquiry || w.is(u.k.people, u.k.nights, u.k.person)
		}
	}
	return agreed, said
}

// disputable reports whether a no to the other speaker can be about a slot, rather than about some offer.
func (u *update) disputable() bool {
	if u.prompt == nil || !u.prompt.Asks() {
		return true
	}
	return u.askedAbout(func(m *discourse.Mention) bool {
		return u.h.Proper(m.Concept) || u.h.IsA(m.Concept, u.k.figure) || u.h.IsA(m.Concept, u.k.person)
	})
}

// markInquiry marks the clause that asks for a value. It reaches back to a wish, which stands by itself.
func (u *update) markInquiry(words []word) {
	asking := false
	for i := len(words) - 1; i >= 0; i-- {
		w := &words[i]
		if w.carried() {
			continue
		}
		if w.Role == discourse.Content && w.Wished && w.Mood != semrep.Question && !w.Value.Asked && !w.is(u.k.attribute) && !w.under(u.k.tell) || w.Reason {
			asking = false
		}
		asksValue := w.Value.Asked && !w.is(u.k.how, u.k.where)
		asksAttribute := w.is(u.k.attribute) && (w.governor.is(u.k.tell) || w.next == nil && w.Particle == "は")
		if (asksValue || asksAttribute) && !asking {
			asking = true
			for after, n := w.next, 0; after != nil && n < nearby && !after.Wished; after, n = after.next, n+1 {
				after.inquiry = true
			}
		}
		w.inquiry = asking
	}
}

// borrowsNegative reports whether a word is negated only because the tree joins it to a later clause, which has
// a subject of its own: the 2名 of 大人2名、子供なし, the 夕食 of 夕食はバイキングで朝食は不要.
func borrowsNegative(mentions []discourse.Mention, index int) bool {
	m := &mentions[index]
	if m.Value.Quantity != nil || m.Value.Date != nil {
		return m.Conjunct != discourse.Nowhere && mentions[m.Conjunct].Concept != m.Concept
	}
	rest := mentions[index+1 : min(len(mentions), index+nearby)]
	at := slices.IndexFunc(rest, func(o discourse.Mention) bool { return o.Particle == "は" && o.Negated })
	return m.Particle == "は" && m.From == nil && at > 0 && rest[0].Role == discourse.Content && rest[0].Particle != "は" && rest[0].Particle != "が" && rest[0].Particle != "を"
}

// recollection returns the index of the word after which a sentence tells of an earlier occasion, or one past
// its last word: 前に泊まったときは朝食付きでした.
func (u *update) recollection(s *discourse.Sentence) int {
	// So does one whose only topic is a time gone by: 先月は3泊して疲れました.
	topic := func(m discourse.Mention) bool { return m.Particle == "は" || m.Concept == u.k.occasion || m.Wished }
	if len(s.Mentions) > 1 && s.Mentions[0].Particle == "は" && u.over(s.Mentions[0].Value.Date) && !slices.ContainsFunc(s.Mentions[1:], topic) {
		return 0
	}
	if slices.Contains(s.Lemmas[max(len(s.Lemmas)-2, 0):], "た") {
		if len(s.Mentions) > 1 && u.over(s.Mentions[0].Value.Date) && s.Mentions[0].Particle == "" && !slices.ContainsFunc(s.Mentions[1:], func(m discourse.Mention) bool { return m.Value.Date != nil || m.Concept == u.k.occasion }) {
			return 0
		}
		for i := 1; i < min(len(s.Mentions), nearby); i++ {
			when, verb := &s.Mentions[i-1], &word{Mention: &s.Mentions[i], h: u.h, sentence: s}
			if when.Concept == u.k.before && u.bygone(verb) {
				return i
			}
		}
	}
	return len(s.Mentions)
}

// givenUp reports whether a topic is dropped for another of its sort, to whose verb the tree joins it: 箱根はやめて草津にします.
func (u *update) givenUp(mentions []discourse.Mention, index int) bool {
	if index+2 >= len(mentions) {
		return false
	}
	m, verb, instead := &mentions[index], &mentions[index+1], &mentions[index+2]
	return !m.Negated && (m.Particle == "は" || m.Particle == "を") && (verb.Concept == u.k.absent || verb.Concept == u.k.dislike) && m.Attribute != concepts.None && m.Attribute == instead.Attribute
}

// difference returns +1 or -1 if a figure is a difference from the standing one, and otherwise 0:
// 1人増えた and もう1泊 are differences, and 3人に増えた is not.
func (u *update) difference(w *word) int {
	verb := w.next
	if verb.is(u.k.exist) || verb != nil && verb.Role == discourse.Marker {
		verb = w.governor
	}
	switch q := w.Value.Quantity; {
	case q != nil && q.Change && q.Amount < 0:
		return 1
	case w.marked("に", "へ", "から", "まで"), w.marked("で") && !w.joins() && (q == nil || !q.Change) && !w.previous.is(u.k.increase) && !u.adds(w.previous):
		return 0
	case verb.is(u.k.decrease, u.k.cancel, u.k.short):
		return -1
	case verb.is(u.k.increase, u.k.long) || w.previous.is(u.k.increase) && w.previous.marked("") || u.adds(w.previous) && w.previous.marked("で") || u.adds(w.next) || q != nil && q.Change:
		return 1
	}
	return 0
}

// adds reports whether a word is one for adding, which the analyzer may have read as a plain "with": 追加.
func (u *update) adds(w *word) bool {
	return w != nil && (w.is(u.k.increase) || slices.Contains(u.senses(w), u.k.addition))
}

// senses returns all that a word can mean by itself, whatever its neighbours made of it.
func (u *update) senses(w *word) []concepts.ID {
	senses, _ := u.pack.Senses(w.Value.Text)
	return senses
}

// revised reports whether a word comes after a change of mind within its turn: 2人、あ、やっぱり3人.
func (u *update) revised(w *word) bool {
	return u.presentPlan(w) || u.correcting && (w.previous == nil || w.supersedes() || w.follows(u.k.secondThought, u.k.dissent, u.k.mistake))
}

// presentPlan reports whether a request is set against what its sentence gave as past: 京都を考えていましたが、滋賀にします.
func (u *update) presentPlan(w *word) bool {
	if !w.Requested || w.Focus != "" || w.marked("は") || w.carried() {
		return false
	}
	if w.previous.is(u.k.occasion) && w.previous.previous.marked("が", "けど") {
		return true
	}
	past := false
	for _, lemma := range w.sentence.Lemmas {
		switch {
		case past && (lemma == "が" || lemma == "けど"):
			return w.after() == nil || w.after().is(u.rules.about...)
		case lemma != "の" && lemma != "ん" && lemma != "です" && lemma != "だ":
			past = lemma == "た"
		}
	}
	return false
}

// asked reports whether the other speaker has just asked about something of one of the kinds.
func (u *update) asked(kinds ...concepts.ID) bool {
	return u.askedAbout(func(m *discourse.Mention) bool {
		return isAny(u.h, m.Concept, kinds) || m.Value.Asked && isAny(u.h, m.Attribute, kinds)
	})
}

func (u *update) askedAbout(test func(*discourse.Mention) bool) bool {
	if u.prompt == nil {
		return false
	}
	for _, s := range u.prompt.Sentences {
		// A topic left hanging asks too: ご予算は。
		asks := s.Asks || len(s.Mentions) > 0 && s.Mentions[len(s.Mentions)-1].Particle == "は"
		for i := 0; asks && i < len(s.Mentions); i++ {
			if test(&s.Mentions[i]) {
				return true
			}
		}
	}
	return false
}

// digresses reports whether a word only answers a question about some other matter, with no sign of a change of plan:
// the 2人 that answers 朝食はお付けしますか.
func (u *update) digresses(w *word) bool {
	if u.correcting || w.follows(u.k.greeting, u.k.headCount, u.k.inTotal) || w.under(u.k.become, u.k.change) || u.asked(u.k.headCount, u.k.people) {
		return false
	}
	return u.askedAbout(func(m *discourse.Mention) bool {
		return m.Role == discourse.Content && !m.Value.Guessed && u.foreign(&word{Mention: m, h: u.h})
	})
}

// incidental reports whether a figure belongs to some other matter of its sentence, and so cannot overturn
// one that stands: 1人で料理するのは難しい, 1日だけ特別な夕食を, もう1人は普通のメニューで.
func (u *update) incidental(w *word) bool {
	head := w.head()
	contrasted := (w.marked("は") || w.Focus == semrep.Only) && u.foreignAhead(w)
	return !u.correcting && (contrasted || u.chatter(w) || head.is(u.k.event) && u.foreign(head) && !head.is(u.k.cancel) || w.isOne() && !w.is(u.k.nights) && w.Conjunct == discourse.Nowhere && u.foreignAhead(w) && u.difference(w) == 0)
}

// chatter reports whether a word stands in a sentence that asks for nothing and goes on to other things:
// 納車されてまだ2週間です.
func (u *update) chatter(w *word) bool {
	if w.carried() || w.Requested || w.Wished || w.previous.marked("から") || u.difference(w) != 0 || w.sentence.Asks && w.after() == nil {
		return false
	}
	return slices.ContainsFunc(w.sentence.Mentions, func(m discourse.Mention) bool {
		return m.Role == discourse.Content && m.From == nil && u.foreign(&word{Mention: &m, h: u.h})
	})
}

func (u *update) foreignAhead(w *word) bool {
	for n := 0; w != nil && n < nearby; n++ {
		if w = w.after(); u.foreign(w) || w.is(u.k.quality) {
			return true
		}
	}
	return false
}

// reopens reports whether a word says that an attribute is no longer settled: 日程は未定になりました.
func (u *update) reopens(w *word, attribute concepts.ID) bool {
	if !w.is(attribute) || !w.marked("は", "が", "も") {
		return false
	}
	return w.after().is(u.k.undecided) || w.after().after().is(u.k.undecided) && w.after().Particle == ""
}

// keeps reports whether the turn says that an attribute stays as it is: 日にちは同じで.
func (u *update) keeps(attribute concepts.ID) bool {
	for _, s := range u.turn.Sentences {
		for i := 1; i < len(s.Mentions); i++ {
			if m := &s.Mentions[i]; m.Concept == u.k.same && !m.Negated && u.h.IsA(s.Mentions[i-1].Concept, attribute) {
				return true
			}
		}
	}
	return false
}

// foreign reports whether a word names something other than what the dialog is to arrange:
// the parking in 駐車場は1泊だけ, the birthday in 誕生日が3日.
func (u *update) foreign(w *word) bool {
	return w != nil && !w.is(u.rules.about...) && !w.is(u.k.attribute, u.k.figure, u.k.person, u.k.area, u.k.movement) &&
		!w.is(u.k.change, u.k.increase, u.k.decrease, u.k.mistake, u.k.accompany, u.k.say) && !u.bounds(w) && w.is(u.k.entity, u.k.event)
}

package state

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// claim is how firmly a mention says that a place is the one sought.
type claim uint8

const (
	noClaim claim = iota
	// inPassing is a place in the name of something else, or in a question about a fact.
	inPassing
	// landmark is a sight or a station, and vicinity one that the guest wants to be near.
	landmark
	vicinity
	// visited is an area that the guest goes to or does something in.
	visited
	// named is an area given by itself: 箱根で.
	named
	// chosen is an area said of the very thing to be arranged: 箱根に泊まる, 箱根の宿.
	chosen
)

type place struct {
	id    concepts.ID
	claim claim
	// outer is the place that this one narrowed, to go back to if it is dropped.
	outer concepts.ID
	// shared is the name of several places, kept until something tells them apart.
	shared string
}

func (u *update) trackPlace(words []*word) {
	var best place
	for _, w := range words {
		if w.held || !w.is(u.k.area, u.k.spot) || !u.h.Proper(w.Concept) {
			continue
		}
		w.held = w.is(u.k.area) && !w.Negated
		if w.Negated && w.meant() && w.is(u.k.area) && u.within(u.place.id, w.Concept) && (!w.carried() || u.place.id == w.Concept) {
			if outer := u.place.outer; u.within(outer, w.Concept) || outer == concepts.None {
				u.place = place{}
			} else {
				u.place = place{id: outer, claim: u.place.claim}
			}
			w.held = true
		}
		found := place{id: w.Concept, claim: u.claimOf(w)}
		if found.claim == noClaim {
			continue
		}
		// A yes to an outing is no change of where to stay: 島根へのツアー付きプランはいかがですか.
		if w.carried() && u.proposesOther() {
			found.claim = min(found.claim, visited)
		}
		if len(w.Value.Rivals) > 0 {
			found.id, found.shared = concepts.None, w.Value.Text
			found = u.settleName(u.settleName(found, best.id), u.place.id)
		}
		best = u.better(best, found, found.claim > best.claim && !w.secondOption() || found.claim >= visited && w.previous != nil && u.revised(w))
	}
	if best.claim == noClaim && u.levelOf(u.place.id) == concepts.None && u.place.shared == "" && u.welcomes(words) {
		best = u.suggested()
	}
	if best.claim == noClaim {
		return
	}
	if words[0].carried() && u.within(best.id, u.place.id) && u.levelOf(u.place.id) != concepts.None {
		return // The address of an offer is not the guest's choice.
	}
	insists := u.correcting && best.claim > inPassing || u.asked(u.rules.place.attribute) && best.claim >= visited && !words[0].carried()
	u.place = u.better(u.place, best, best.claim >= named || best.claim > u.place.claim || insists)
}

// proposesOther reports whether the other speaker's question is about some activity or thing besides places.
func (u *update) proposesOther() bool {
	return u.askedAbout(func(m *discourse.Mention) bool {
		w := &word{Mention: m, h: u.h}
		return m.Role == discourse.Content && u.pack.Frame(m.Attribute).Class != "" && u.foreign(w)
	})
}

// welcomes reports whether a turn opens by liking what it was told: いいですね, ではそこで. A mere はい may only be listening.
func (u *update) welcomes(words []*word) bool {
	if words[0].carried() { // その近くでお探ししましょうか
		return slices.ContainsFunc(words, func(w *word) bool { return w.affirmed() && w.Concept == u.k.near })
	}
	first := words[0].sentence
	for _, w := range words {
		if w.sentence != first || w.Role == discourse.Content || w.Negated || w.is(u.k.dissent, u.k.absent) || first.Asks {
			break
		}
		if w.is(u.k.good) && (w.previous == nil || w.previous.Role != discourse.Light) || w.is(u.k.pronoun) && w.marked("で", "に", "が") {
			return true
		}
	}
	return false
}

// suggested returns the place that the other speaker has just put forward, if all that they named lies in one level.
func (u *update) suggested() (found place) {
	if u.prompt == nil {
		return found
	}
	for _, s := range u.prompt.Sentences {
		for i := range s.Mentions {
			m := &s.Mentions[i]
			level := u.levelOf(m.Concept)
			switch {
			case !u.h.Proper(m.Concept) || level == concepts.None || m.Negated || m.Particle == "から" || len(m.Value.Rivals) > 0:
			case found.id != concepts.None && u.levelOf(found.id) != level, u.place.id != concepts.None && !u.within(m.Concept, u.place.id):
				return place{}
			case found.id == concepts.None || u.within(m.Concept, found.id):
				found = place{id: m.Concept, claim: visited}
			}
		}
	}
	return found
}

// better merges two places if one holds the other, and otherwise keeps the old one unless told to replace it.
func (u *update) better(old, found place, replace bool) place {
	old, found = u.settleName(old, found.id), u.settleName(found, old.id)
	switch {
	case u.within(found.id, old.id):
		if found.claim >= vicinity || found.claim == landmark && u.levelOf(old.id) == concepts.None {
			old.outer, old.id = cmp.Or(old.outer, old.id), found.id
		}
	case u.within(old.id, found.id):
		if found.claim >= visited && old.claim <= vicinity && u.levelOf(found.id) != concepts.None {
			old.id = found.id
		}
	case replace || old.claim == noClaim:
		return found
	default:
		return old
	}
	old.claim = max(old.claim, found.claim)
	return old
}

// settleName picks the one place of a shared name that lies with another place, if there is one.
func (u *update) settleName(p place, other concepts.ID) place {
	if p.shared == "" || other == concepts.None {
		return p
	}
	senses, _ := u.pack.Senses(p.shared)
	fitting := slices.DeleteFunc(slices.Clone(senses), func(id concepts.ID) bool {
		return !u.h.Proper(id) || !u.within(id, other) && (u.levelOf(id) == concepts.None || u.levelOf(id) != u.levelOf(other))
	})
	if len(fitting) == 1 {
		p.id, p.shared = fitting[0], ""
	}
	return p
}

func (u *update) within(part, whole concepts.ID) bool {
	return part != concepts.None && (part == whole || u.h.PartOf(part, whole))
}

// lift returns the place of a kind that is or holds this one, or None.
func (u *update) lift(id, kind concepts.ID) concepts.ID {
	if u.h.IsA(id, kind) {
		return id
	}
	for _, whole := range u.h.Wholes(id) {
		if u.h.Proper(whole) && u.h.IsA(whole, kind) {
			return whole
		}
	}
	return concepts.None
}

// levelOf lifts a place to the rule's first level.
func (u *update) levelOf(id concepts.ID) concepts.ID {
	if levels := u.rules.place.levels; len(levels) > 0 {
		return u.lift(id, levels[0].kind)
	}
	return id
}

func (u *update) claimOf(w *word) claim {
	if !w.affirmed() || w.simile() || u.leftBehind(w) {
		return noClaim
	}
	// 京都市内, 箱根の近く and 神奈川の箱根 have the role of their last word.
	last := w
	for n := 0; n < nearby && last.next.is(u.k.area, u.k.position, u.k.formalNoun) && (last.joins() || last.marked("の", "")); n++ {
		last = last.next
	}
	head := last.head()
	switch {
	case u.leftBehind(last) || u.leftBehind(lastListed(last)):
		return noClaim
	case u.asked(u.k.origin, u.k.home, u.k.depart, u.k.reside) && !u.asked(u.rules.about...) && !u.askedAbout(func(m *discourse.Mention) bool { return m.Concept == u.rules.place.attribute }) && head == nil:
		return noClaim
	case u.bygone(head) || u.bygone(w.previous) && w.previous.Particle == "":
		if w.Wished || w.Mood == semrep.Condition {
			return inPassing
		}
		return noClaim
	case (last.joins() || last.marked("の")) && (last.next.is(u.k.food, u.k.person) || last.joins() && last.next.is(u.k.artifact) && !last.next.is(u.k.vehicle)) && !last.next.Value.Guessed:
		if (w.Requested || last.next.head().head().is(u.k.movement)) && !last.next.is(u.k.person) && last.marked("の") {
			return inPassing
		}
		return noClaim
	case u.inName(w), w.marked("から") && w.is(u.k.area) && !w.next.is(u.k.position), w.inquiry && !w.is(u.k.area):
		return inPassing
	case !w.is(u.k.area) && w.next.is(u.k.position):
		return vicinity
	case !w.is(u.k.area):
		return landmark
	case u.whereSomeoneIs(w):
		return inPassing
	case w.conceded(), w.marked("と") && !w.Requested && w.next != nil && !u.h.Proper(w.next.Concept), w.marked("に") && w.next.is(u.k.exist) && w.next.Value.Text != "ある", u.chatter(w) && w.sentence.Act != discourse.Request:
		return visited
	case w.inquiry || w.Focus == semrep.Also || last.Focus == semrep.Also:
		return visited
	case last.marked("へ", "まで") && head != nil && !head.is(u.rules.about...):
		return visited
	case last.marked("で") && last.next.marked("を") && u.foreign(last.next): // 大阪で仕事をしてから泊まる
		return visited
	case head.is(u.rules.about...) && !head.is(u.k.movement), u.namesSite(w.topic()):
		return chosen
	case w.Reason, w.Mood == semrep.Condition, head.is(u.k.event) && !head.is(u.k.change), last.marked("の") && head != nil && !head.is(u.k.area) && !u.namesSite(head):
		return visited
	}
	return named
}

// lastListed returns the last of the places listed with this one, which bears their particle: 仙台と名古屋から.
func lastListed(w *word) *word {
	for n := 0; n < nearby && w.next != nil && w.Conjunct == w.next.index && w.marked("と", "や"); n++ {
		w = w.next
	}
	return w
}

// whereSomeoneIs reports whether a place is simply predicated of a person or their home: 夫は大阪です, 実家は松山ですが.
func (u *update) whereSomeoneIs(w *word) bool {
	subject := w.previous
	return subject.marked("は", "が", "とも") && (subject.is(u.k.person, u.k.home) || subject.is(u.k.pronoun) && w.Reason) && !w.Wished && w.marked("", "が", "ので", "けど") && !w.joins() && !w.next.is(u.k.movement)
}

// bygone reports whether a word tells of a stay or a journey that is over: 泊まった, 行きました.
func (u *update) bygone(w *word) bool {
	return w.is(u.k.event) && (w.is(u.k.movement) || w.is(u.rules.about...)) && w.pastTense()
}

func (u *update) namesSite(w *word) bool {
	return w.is(u.rules.about...) || w != nil && w.is(u.k.attribute) && u.h.IsA(u.rules.place.attribute, w.Concept)
}

// leftBehind reports whether a place is where the guest lives or sets out from.
func (u *update) leftBehind(w *word) bool {
	switch {
	case w.next.is(u.k.reside, u.k.depart) || w.governor.is(u.k.reside) || w.marked("の") && w.next.is(u.k.home):
		return true
	case w.joins() && w.next.is(u.k.via):
		return true
	case w.previous.is(u.k.parentalHome) && w.under(u.rules.about...): // 実家が秋田なので、近くに泊まりたい
		return false
	case w.previous.marked("は") && w.previous.is(u.k.reside, u.k.depart), w.previous.marked("は", "が") && w.previous.is(u.k.home, u.k.origin):
		return true
	case w.next.is(u.k.walk): // Nobody walks in from afar.
		return false
	}
	// 東京駅から近い measures from the place.
	return w.marked("から", "より") && (w.is(u.k.area) && !w.next.is(u.k.position, u.k.minutes) && !w.next.following().is(u.k.minutes) || w.governor.is(u.k.movement) && !w.under(u.rules.about...))
}

// inName reports whether a place word is part of a longer name: ホテル京阪仙台, 東京第一ホテル.
func (u *update) inName(w *word) bool {
	touches := func(a, b *word) bool { return a != nil && b != nil && a.Particle == "" && b.Span[0] <= a.Span[1] }
	part := func(o *word) bool {
		return o.Role == discourse.Content && (o.Value.Guessed && !o.is(u.k.event) || o.is(u.k.premises))
	}
	for o, n := w, 0; n < 3 && touches(o.previous, o) && !o.previous.is(u.k.figure); o, n = o.previous, n+1 {
		if part(o.previous) {
			return true
		}
	}
	for o, n := w, 0; n < 3 && o.joins() && touches(o, o.next) && !o.next.is(u.k.figure); o, n = o.next, n+1 {
		if part(o.next) {
			return true
		}
	}
	return false
}

func (u *update) placeSlots(l *slotList) {
	for _, level := range u.rules.place.levels {
		if words := u.h.Words(u.lift(u.place.id, level.kind)); len(words) > 0 {
			l.text(level.slot, words[0])
		}
	}
	l.text(u.rules.place.finest, u.h.Name(u.place.id))
}

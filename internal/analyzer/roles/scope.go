package roles

import (
	"slices"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// findScopes gives each word with a role the part of the plan that it holds for.
func (r *Reading) findScopes() {
	for _, w := range r.words {
		if w.Shares = nil; w.Use == "" {
			continue
		}
		share := discourse.Share{Negated: w.Negated && w.label != wanted || w.label == declined}
		share.Of = r.Hierarchy.Name(w.describes())
		switch w.kind {
		case plan.PartyKind:
			w.Shares = r.sharesOfPeople(w, share)
			continue
		case plan.CountKind:
			w.Shares = r.sharesOfCount(w, share)
			continue
		case plan.ClockKind:
			share.Of = r.eventOf(w).name()
		case plan.Other, plan.FlagKind:
			share.Person = r.personOf(w).name()
			share.Room = w.leftward(func(o *word) bool { return r.isSort(o) && o.marked("は") && !r.isSort(w) }).name()
		}
		w.Shares = []discourse.Share{share}
	}
	r.findLegs()
	r.findNights()
}

func (w *word) name() string {
	if w == nil {
		return ""
	}
	return w.stage.Hierarchy.Name(w.Concept)
}

// isSort reports whether a word is a kind of what the plan counts: ツイン, but not 部屋, nor the ツイン of ツインじゃなくて.
func (r *Reading) isSort(w *word) bool {
	return w != nil && (!w.Negated || w.governor.is(r.k.cancel)) && slices.ContainsFunc(r.Counts, func(c plan.Count) bool { return w.Concept != c.Of && w.is(c.Of) })
}

// personOf returns whom a wish is said of: the 息子 of 息子は卵がだめ.
func (r *Reading) personOf(w *word) *word {
	return w.leftward(func(o *word) bool {
		spokenOf := o.marked("は") || o.marked("に") && o.tailHas("は") || o.Focus == semrep.Only
		return spokenOf && o.is(r.k.person) && r.isPeople(o) && !o.is(r.Base.Self) && !r.isHeadCount(o.next) && o.Reason == w.Reason
	})
}

// eventOf returns the event of the plan that a time is said of or was asked for. One clock needs no telling apart.
func (r *Reading) eventOf(w *word) *word {
	timed := func(o *word) bool { return r.timed(o.Concept) }
	if len(r.Clocks) < 2 {
		return nil
	}
	for _, event := range [...]*word{w.topic(), w.after(), w.upward(timed), w.leftward(timed)} {
		if event != nil && timed(event) {
			return event
		}
	}
	if at := slices.IndexFunc(r.asked, timed); at >= 0 {
		return r.asked[at]
	}
	return nil
}

func (r *Reading) sharesOfPeople(w *word, share discourse.Share) []discourse.Share {
	named := func(who *word) discourse.Share {
		share := share
		if share.Age = r.age(who); who.who().is(r.k.person) {
			share.Person = who.who().name()
		} else if who.owner.is(r.k.person) {
			share.Person = who.owner.name()
		}
		return share
	}
	if r.isHeadCount(w) {
		if share.Room = r.sortOfOccupants(w).name(); share.Room != "" && !w.bears() {
			w.Use, w.label = semrep.Portion, ofAll
		}
	}
	eachOf := w.Value.Quantity != nil && w.Value.Quantity.Each
	switch adults, children := r.Hierarchy.Name(r.Base.Adult), r.Hierarchy.Name(r.Base.Child); {
	case w.label == ofAll || w.who() == w && !eachOf && w.label < ofAll:
	case eachOf && w.owner == nil && r.asks(r.Base.Adult) && r.asks(r.Base.Child):
		return []discourse.Share{{Scope: semrep.Scope{Person: adults}}, {Scope: semrep.Scope{Person: children}}}
	case w.label == ofAdults:
		share.Person = adults
	case w.label == ofChildren:
		share.Person = children
	case eachOf && w.owner != nil && w.owner.previous.marked("と", "") && r.isPeople(w.owner.previous): // 大人と子供2人ずつ
		w.owner.previous.Use, w.owner.previous.Shares = "", nil
		return []discourse.Share{named(w.owner.previous), named(w)}
	default:
		share = named(w)
	}
	return []discourse.Share{share}
}

// sortOfOccupants returns the room of ツインに2人, 和室1部屋に3人, 2人はツイン and ツイン(2名).
func (r *Reading) sortOfOccupants(w *word) *word {
	skipped := func(o *word) bool {
		return !isContent(o) || o.kind == plan.CountKind || o == w.owner || r.isCounted(o) && !r.isSort(o)
	}
	before, after := w.leftward(func(o *word) bool { return !skipped(o) }), w.rightward(func(o *word) bool { return !skipped(o) })
	opener := w.leftward(func(o *word) bool { return isContent(o) && o != w.owner })
	switch {
	case r.isSort(before) && (opener.marked("に", "は", "が") || opener.tailHas("(") || opener.tail() == "" && opener == before):
		return before
	case r.isSort(after) && w.marked("は", "が"):
		return after
	}
	return nil
}

func (r *Reading) isCounted(w *word) bool {
	return slices.ContainsFunc(r.Counts, func(c plan.Count) bool { return w.is(c.Of) })
}

// sharesOfCount gives a count its sort: ツイン2部屋, 和室の部屋を1つ, 1部屋は和室, or with ずつ each of those listed.
func (r *Reading) sharesOfCount(w *word, share discourse.Share) (shares []discourse.Share) {
	sort := w.leftward(func(o *word) bool {
		return isContent(o) && (r.isSort(o) || !r.isCounted(o) && !o.is(r.k.quality) && !(o.kind == plan.CountKind && o.Negated))
	})
	if !r.isSort(sort) || w.follows(r.Base.InTotal) && w.previous != sort || sort.tailHas("、") && w.marked("は") || w.marked("の") {
		if sort = w.after(); !r.isSort(sort) || !w.marked("は", "が", "の", "を") && w.Focus != semrep.Only {
			return []discourse.Share{share}
		}
	}
	share.Person = r.personOf(sort).name()
	for ; r.isSort(sort); sort = sort.previous {
		share.Room = sort.name()
		if shares = slices.Insert(shares, 0, share); !w.Value.Quantity.Each && !w.follows(r.k.apiece) {
			break
		}
	}
	return shares
}

package roles

import (
	"slices"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// nights is a run of words that name some nights of the stay: 1泊目と最終日.
type nights struct {
	semrep.Scope
	first, last *word
	// byDay marks 2日目, which is the morning after the first night as well as the second night.
	byDay bool
}

// nightsAt returns the nights that a word names, or nil.
func (r *Reading) nightsAt(w *word) *nights {
	n, q, next := &nights{first: w, last: w}, w.Value.Quantity, w.next
	length := 0
	if next != nil && next.kind == plan.LengthKind && w.is(r.Base.Beginning, r.Base.Ending) { // 最初の2泊
		length, _ = next.value().Amount()
		n.last = next
	} else if next != nil && next.kind == plan.FlagKind || w.tailHas("日") { // 最初の夜, 最後の日
		length = 1
	}
	switch {
	case q != nil && q.Ordinal && (q.Unit == values.Night || q.Unit == values.Day) && q.Amount <= plan.MostCounted:
		n.Nights, n.byDay = []int{int(q.Amount)}, q.Unit == values.Day
	case w.is(r.k.firstDay):
		n.Nights = []int{1}
	case w.is(r.k.lastDay), w.is(r.Base.Ending) && length == 1:
		n.Nights = []int{semrep.LastNight}
	case w.is(r.Base.Beginning) && length > 0:
		for night := range min(length, nearby) {
			n.Nights = append(n.Nights, night+1)
		}
	case w.Value.Date != nil && w.Value.Date.Day != 0 && !w.bears() && (w.marked("は", "も") || w.Focus == semrep.Only || length == 1):
		n.Date = w.Value.Date
	default:
		return nil
	}
	return n
}

// findNights scopes words to the nights that are named with them.
func (r *Reading) findNights() {
	var runs []*nights
	for _, w := range r.words {
		switch n, at := r.nightsAt(w), len(runs)-1; {
		case w.carried():
			r.takeAskedNights(w)
		case n == nil:
		case at >= 0 && runs[at].last == w.previous && w.previous.marked("と", "や", "") && n.Date == nil && runs[at].Date == nil:
			runs[at].Nights, runs[at].last = append(runs[at].Nights, n.Nights...), n.last
		default:
			runs = append(runs, n)
		}
	}
	// Nights with nothing after them speak of the flags last mentioned, or asked about.
	spoken := slices.DeleteFunc(slices.Clone(r.words), func(w *word) bool { return !w.carried() || w.kind != plan.FlagKind })
	for i, n := range runs {
		n.Only = n.last.Focus == semrep.Only
		var until *word
		if i+1 < len(runs) {
			until = runs[i+1].first
		}
		if flag := n.first.leftward(func(w *word) bool { return w.kind == plan.FlagKind }); flag != nil {
			spoken = []*word{flag}
		}
		if r.looksBack(n, until) {
			r.scopeBack(n, spoken)
		} else {
			r.scopeAhead(n, until)
		}
	}
}

// looksBack tells 夕食は初日だけ and 2泊目はなしで from 初日だけ夕食.
func (r *Reading) looksBack(n *nights, until *word) bool {
	topic, after := n.first.before(), n.last.after()
	return after == nil || after == until || topic != nil && topic.kind == plan.FlagKind && topic.marked("は", "を") && after.kind != plan.Other
}

// scopeAhead scopes the wishes and places from the nights on, up to the next nights. 初日以外 turns them round.
func (r *Reading) scopeAhead(n *nights, until *word) {
	except := n.last.Negated && n.last.next.is(r.k.absent)
	n.Only = n.Only || except
	for w := n.last.next; w != nil && w != until; w = w.next {
		if w.bears() && (w.kind == plan.FlagKind || w.kind == plan.Other || w.kind == plan.PlaceKind) {
			w.Shares[0] = r.onNights(w, n, w.Shares[0].Negated != except)
		}
	}
}

func (r *Reading) scopeBack(n *nights, flags []*word) {
	for _, w := range flags {
		if !w.bears() || len(w.Shares) == nearby {
			continue
		}
		share := r.onNights(w, n, n.last.Negated)
		// A topic has no verdict of its own, whereas 夕食付きで、2泊目はなし has one for the other nights.
		if whole := w.Shares[0]; whole.Nights == nil && whole.Date == nil && (w.marked("は", "を") || w.carried()) {
			w.Shares = w.Shares[1:]
		}
		w.Shares = append(w.Shares, share)
	}
}

// takeAskedNights scopes a flag that the guest takes over to the nights that it was asked for: 1泊目のご夕食はお付けしますか.
func (r *Reading) takeAskedNights(w *word) {
	if w.kind != plan.FlagKind || !w.bears() {
		return
	}
	r.origin(w).leftward(func(o *word) bool {
		n := r.nightsAt(o)
		if n != nil && n.Date == nil {
			w.Shares[0] = r.onNights(w, n, w.Shares[0].Negated)
		}
		return n != nil
	})
}

func (r *Reading) onNights(w *word, n *nights, negated bool) discourse.Share {
	share := w.Shares[0]
	share.Leg = ""
	share.Nights, share.Date, share.Only, share.Negated = slices.Clone(n.Nights), n.Date, n.Only, negated
	morning := slices.ContainsFunc(r.Flags, func(f plan.Flag) bool { return f.NextDay && w.is(f.Concept) })
	for i, night := range share.Nights {
		if morning && n.byDay && night > 1 && w.Focus != semrep.Only {
			share.Nights[i]--
		}
	}
	return share
}

package intent

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/semrep"
)

func (c Choice) points() bool { return len(c.Hotels)+len(c.Positions) > 0 }

func (r *reader) choice() Choice {
	c := Choice{Hotels: r.hotels(), Back: r.goesBack(), Seeks: r.seeks(), Rejects: r.any(turnsDown)}
	if len(r.Offers) > 0 && r.Pending != move.AskPlace {
		// A bare figure is a position only if the state has made nothing else of it.
		c.Positions = r.positions(len(r.Offers), r.Pending.Awaits() == move.Choice && r.slots.Request == r.was.Request)
	}
	wrong := r.just("dissent", "lodging", "greet") && !c.points()
	c.Replace = r.names("lodging") && (r.says("change", "other") || wrong || r.Pending == move.AskCorrection)
	c.Rank = r.pickedRank()
	c.That = r.in.Answer.Agrees() || r.says("that", "reserve") || r.borrows
	for _, p := range r.pairs {
		if w, ok := readWish(r.Index, p); ok && w.Stated && !w.Refused {
			c.Wishes = c.Wishes.With(w)
		}
		if q := p.Value.Quantity; q != nil && q.Unit == "yen" && q.Bound == "" {
			c.Prices = append(c.Prices, int(q.Amount))
		}
	}
	return c
}

func (r *reader) pickedRank() Rank {
	switch {
	case r.says("cheap"):
		return Cheapest
	case r.says("dear") && r.says("most"):
		return Dearest
	case r.denies("decide") || r.in.Asks && r.says("you_choose"):
		return Best
	}
	return 0
}

func (r *reader) seeks() Seek {
	switch {
	case r.wantsCheaper():
		return Cheaper
	case r.says("other"):
		return Others
	case r.says("more"):
		return More
	}
	return 0
}

func (r *reader) wantsCheaper() bool {
	putsUp := r.any(func(p semrep.Pair) bool { return !p.Negated && p.Stance == semrep.Acceptable && r.valueIs(p, "dear") }) // 高くてもいい
	switch {
	case r.says("which") || putsUp:
		return false
	case r.denies("dear"):
		return true
	case r.says("most"):
		return false
	}
	complains := r.says("dear") && !r.says("more") && !r.in.Asks
	return complains || r.says("cheap") && (r.says("more", "other") || r.in.Asks || r.Chosen)
}

// goesBack reports さっきの宿 or やっぱり最初の, with no other position beside it.
func (r *reader) goesBack() bool {
	positions := len(r.positions(0, false))
	if r.says("first") {
		return positions == 1 && r.says("back", "second_thought")
	}
	return positions == 0 && r.says("back")
}

func hotelID(concept string) (string, bool) { return strings.CutPrefix(concept, search.HotelPrefix) }

func isHotel(concept string) bool { return strings.HasPrefix(concept, search.HotelPrefix) }

func turnsDown(p semrep.Pair) bool {
	q := p.Value.Quantity
	return p.Negated && (q != nil && (q.Unit == "number" || q.Ordinal) || isHotel(p.Value.Concept))
}

// hotels returns the IDs of the catalog's hotels that the turn names, but for those that it turns down.
func (r *reader) hotels() (ids []string) {
	for _, p := range r.pairs {
		for _, name := range []string{p.Subject, p.Value.Concept} {
			refused := func(p semrep.Pair) bool { return p.Negated && p.Value.Concept == name }
			if id, ok := hotelID(name); ok && !slices.Contains(ids, id) && !r.any(refused) {
				ids = append(ids, id)
			}
		}
	}
	return ids
}

// positions returns the places in a list of that length that the turn points at. A bare figure counts only if bare is set.
func (r *reader) positions(length int, bare bool) (found []int) {
	for _, p := range r.pairs {
		if n := r.position(p, length, bare); n > 0 && !p.Negated && !slices.Contains(found, n) {
			found = append(found, n)
		}
	}
	return found
}

func (r *reader) position(p semrep.Pair, length int, bare bool) int {
	switch q := p.Value.Quantity; {
	case q != nil && !q.Change && (numbers(q) || bare && q.Unit == ""):
		return count(q)
	case r.valueIs(p, "first"):
		return 1
	case r.valueIs(p, "middle"):
		return (length + 1) / 2
	case r.valueIs(p, "last") && !r.speaksOf(r.Facts["check_in"]): // 最終チェックイン
		return length
	}
	return 0
}

// numbers reports 2番 or 2つ目, but not 2泊目.
func numbers(q *semrep.Quantity) bool {
	return q.Unit == "number" || q.Ordinal && !slices.Contains([]string{"night", "day", "person"}, string(q.Unit))
}

// count keeps an absurd figure within an int.
func count(q *semrep.Quantity) int { return int(min(q.Amount, 1000)) }

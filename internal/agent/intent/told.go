package intent

import (
	"slices"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/semrep"
)

// partKeys holds the keys under `parts`.
var partKeys = map[Parts]string{Area: "area", Date: "date", Nights: "nights", Party: "party", Name: "name", Phone: "phone", Budget: "budget"}

func (r *reader) told(rivals []semrep.Pair) Told {
	t := Told{Adults: r.names("adults"), Anywhere: r.names("anywhere"), Impossible: r.impossible(), Time: r.time(), Readings: r.closeReadings(rivals)}
	for part, key := range partKeys {
		if r.speaksOf(r.Parts[key]) {
			t.Mentioned |= part
		}
		if r.any(func(p semrep.Pair) bool { return r.gives(p, key) }) {
			t.Given |= part
		}
	}
	if r.speaksOf(r.Facts["meals"]) {
		t.Mentioned |= Meals
	}
	if r.names("stay") {
		t.Mentioned |= Lodging
	}
	for _, p := range r.pairs {
		if w, ok := readWish(r.Index, p); ok && p.Class != "" && !asked(p) {
			t.Requests = t.Requests.With(w)
		}
		if q := p.Value.Quantity; q != nil && q.UpTo > q.Amount && r.gives(p, "nights", "party") {
			t.Ranged = true
		}
	}
	r.places(&t)
	return t
}

func (r *reader) impossible() move.Notice {
	zero := func(part string) bool {
		return r.any(func(p semrep.Pair) bool {
			return r.fills(p, part) && !open(p) && p.Value.Quantity != nil && p.Value.Quantity.Amount == 0
		})
	}
	switch n := r.slots; {
	case r.any(func(p semrep.Pair) bool { return p.Value.Date != nil && p.Value.Date.Impossible && !p.Negated }):
		return move.NoSuchDate
	case zero("nights"), r.Pending == move.AskNights && !n.HasNights && r.says("day_trip"):
		return move.NoNights
	case zero("party") && !n.HasAdults && !n.HasChildren:
		return move.NoGuests
	}
	return ""
}

// closeReadings returns two readings of the same words that would book different things.
func (r *reader) closeReadings(rivals []semrep.Pair) []move.Reading {
	for _, other := range rivals {
		for _, p := range r.pairs {
			if p.Class == "" || p.Value.Text != other.Value.Text || asked(p) || !r.inDoubt(p, other) {
				continue
			}
			if best, rival := r.reading(p), r.reading(other); best != rival && !slices.Contains([]move.Reading{best, rival}, move.Reading{}) {
				return []move.Reading{best, rival}
			}
		}
	}
	return nil
}

// inDoubt reports whether what is booked hangs on a pair rather than its rival.
func (r *reader) inDoubt(p, rival semrep.Pair) bool {
	q, n := p.Value.Quantity, r.slots
	if q == nil {
		return p.Negated != rival.Negated
	}
	// A total beside its parts is booked as neither: 大人2人と子供2人で計4人.
	return slices.Contains([]int{n.Adults, n.Children, n.Nights, n.Rooms}, count(q)) && !(n.HasAdults && n.HasChildren)
}

func (r *reader) reading(p semrep.Pair) move.Reading {
	if q := p.Value.Quantity; q != nil && !q.Change && !p.Negated && r.countOf(p) != "" {
		return move.Reading{Count: r.countOf(p), N: count(q)}
	}
	if w, ok := readWish(r.Index, p); ok && w.Stated {
		return move.Reading{Wish: w.Label}
	}
	return move.Reading{}
}

func (r *reader) guest(before, after dialog.State) (g Guest) {
	given := func(slot string) string {
		was, _ := before.Text(slot)
		if now, _ := after.Text(slot); now != was || r.any(func(p semrep.Pair) bool { return r.gives(p, slot) }) {
			return now
		}
		return ""
	}
	g.Name, g.Phone, g.ArrivalTime = r.name(given("name")), given("phone"), given("arrival_time")
	for _, p := range r.pairs {
		if q := p.Value.Quantity; q != nil && q.Unit == "digits" && !open(p) && !p.Negated && !r.OnErrand && len(p.Value.Text) > len(g.Digits) {
			g.Digits = p.Value.Text
		}
	}
	return g
}

// name corrects the name that the state has taken from the turn.
func (r *reader) name(taken string) string {
	if r.Pending.Awaits() == move.Choice && r.any(func(p semrep.Pair) bool { return p.Value.Text == taken && isHotel(p.Value.Concept) }) {
		return ""
	}
	// The state is wary of a name said in passing, but beside a reservation number it can only be the holder's.
	if taken == "" && r.Held == nil && r.in.Number != "" {
		for _, p := range r.pairs {
			if r.gives(p, "name") && !isNumber(p.Value.Text) {
				return p.Value.Text
			}
		}
	}
	return taken
}

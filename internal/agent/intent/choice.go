package intent

import (
	"cmp"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/semrep"
)

func (c Choice) points() bool { return len(c.Hotels)+len(c.Positions) > 0 }

func (r *reader) choice(sentences []sentence) Choice {
	c := Choice{Back: r.goesBack()}
	r.point(&c)
	c.Stated = slices.ContainsFunc(sentences, func(s sentence) bool { return len(s.matter) == 0 && !s.asksSomething() && s.any(s.pointer) })
	c.Seeks = r.seeks(c)
	wrong := r.just("dissent", "lodging", "greet") && !c.points()
	c.Replace = r.names("lodging") && (r.says("change", "other") || wrong || r.Pending == move.AskCorrection)
	// Only a turn with nothing else to say can choose by these.
	plain := len(r.matter) == 0
	c.That = plain && (r.in.Answer.Agrees() || r.says("that", "reserve") || r.borrows) || r.in.Answer.Yes() && r.says("assent")
	c.Any = plain && r.in.Indifferent && !r.in.Told.Mentioned.Has(Trip|Budget|Meals) && !r.in.Asks
	if plain {
		c.Rank = r.pickedRank()
	}
	r.describeOffer(&c)
	return c
}

// describeOffer sets what the turn says of an offer that it does not point at.
func (r *reader) describeOffer(c *Choice) {
	c.Describes, c.Cheap = !r.in.Asks && !r.any(negated), r.says("cheap")
	for _, p := range r.matter {
		w, ok := readWish(r.Index, p)
		c.Describes, c.Wishes = c.Describes && ok && w.Stated && w.Weight == search.Plain, c.Wishes.With(w)
	}
	for _, p := range r.pairs {
		if q := p.Value.Quantity; len(r.matter) == 0 && q != nil && q.Unit == "yen" && q.Bound == "" {
			c.Prices = append(c.Prices, int(q.Amount))
		}
	}
}

// requests reports a pair that is one of the guest's requests, other than for a lodging as such or its price.
func (r *reader) requests(p semrep.Pair) bool {
	return p.Class != "" && !r.valueIs(p, "lodging") && !r.valueIs(p, "dear")
}

// comments reports a pair that says something of an offer: 2番は広い, 2番も気になる.
func (r *reader) comments(p semrep.Pair) bool {
	ofOffer := r.Is(p.Subject, "figure") || isHotel(p.Subject)
	return ofOffer && p.Value.Quantity == nil && !isHotel(p.Value.Concept) && !r.routine(p) && known(p) || r.faults(p) && r.any(r.pointer) ||
		r.Is(p.Subject, "pondering") && r.pointer(p)
}

func (r *reader) pointer(p semrep.Pair) bool {
	return isHotel(p.Value.Concept) || isHotel(p.Subject) || p.Value.Quantity != nil && numbers(p.Value.Quantity)
}

// faults reports a complaint, as against 遠くてもいい or 狭くないですか.
func (r *reader) faults(p semrep.Pair) bool {
	return r.valueIs(p, "fault") && !p.Negated && !asked(p) && !supposed(p) && p.Stance != semrep.Acceptable
}

// point sets the lodgings that the turn points at, and those that it turns down.
func (r *reader) point(c *Choice) {
	var last string
	for _, p := range r.pairs {
		id, n := r.pointsAt(p)
		switch {
		case p.Negated && !isHotel(p.Subject):
			c.Rejected = with(c.Rejected, id)
		case n > 0:
			c.Positions = with(c.Positions, n)
		default:
			c.Hotels = with(c.Hotels, id)
		}
		// A complaint or a comment is about the lodging last pointed at. 高いけどそこにします overrules it.
		switch last = cmp.Or(id, last); {
		case last == "" || r.says("reserve") || r.affirms("that") && !supposed(p):
		case r.faults(p):
			c.Rejected = with(c.Rejected, last)
		case r.comments(p):
			c.Comments = true
		}
	}
	c.Hotels = slices.DeleteFunc(c.Hotels, func(id string) bool { return slices.Contains(c.Rejected, id) })
	c.Positions = slices.DeleteFunc(c.Positions, func(n int) bool { return n <= len(r.Offers) && slices.Contains(c.Rejected, r.Offers[n-1].HotelID) })
}

// with adds an item to a set, unless it is zero.
func with[T comparable](set []T, item T) []T {
	var zero T
	if item == zero || slices.Contains(set, item) {
		return set
	}
	return append(set, item)
}

// pointsAt returns the hotel that a pair names or gives the position of, and that position, which may lie beyond the offers.
func (r *reader) pointsAt(p semrep.Pair) (id string, position int) {
	for _, name := range []string{p.Value.Concept, p.Subject} {
		if id, ok := strings.CutPrefix(name, search.HotelPrefix); ok {
			return id, 0
		}
	}
	// 最初, 1つ目 and a bare figure are as often said of other things, so they count only where nothing else is spoken of.
	numbered := p.Value.Quantity != nil && p.Value.Quantity.Unit == "number"
	alone := !slices.ContainsFunc(r.matter, func(p semrep.Pair) bool { return (known(p) || len(r.in.Remarks) > 0) && !r.comments(p) && !r.faults(p) })
	if len(r.Offers) == 0 || r.Pending == move.AskPlace || !numbered && !alone && !r.leads(p) {
		return "", 0
	}
	position = r.position(p, len(r.Offers), alone && r.Pending.Awaits() == move.Choice && r.slots.Request == r.was.Request)
	if position > 0 && position <= len(r.Offers) {
		id = r.Offers[position-1].HotelID
	}
	return id, position
}

// leads reports a pair that opens the turn, by itself or with a lodging: 2つ目で、禁煙の部屋を.
func (r *reader) leads(p semrep.Pair) bool {
	return p.Span[0] <= r.pairs[0].Span[0] && (r.Is(p.Attribute, "spoken_of") || r.Is(p.Subject, "stay"))
}

func (r *reader) pickedRank() Rank {
	switch most := r.says("most"); {
	case most && r.says("cheap"):
		return Cheapest
	case most && r.says("dear"):
		return Dearest
	case r.denies("decide") || r.in.Asks && r.says("you_choose"):
		return Best
	}
	return 0
}

func (r *reader) seeks(c Choice) Seek {
	switch price := r.seeksPrice(c); {
	case price != 0:
		return price
	case r.says("other"):
		return Others
	case r.says("more"):
		return More
	}
	return 0
}

func (r *reader) seeksPrice(c Choice) Seek {
	putsUp := r.any(func(p semrep.Pair) bool { return !p.Negated && p.Stance == semrep.Acceptable && r.valueIs(p, "dear") }) // 高くてもいい
	switch {
	case r.says("which") && r.in.Asks || putsUp:
		return 0
	case r.denies("dear"):
		return Cheaper
	case r.says("most"):
		return 0
	case r.says("cheap") && (r.says("more", "other") || r.in.Asks || r.Chosen):
		return Cheaper
	case r.says("dear"):
		return r.meaningOfDear(c)
	}
	return 0
}

// meaningOfDear tells 高いなあ from もっと高い宿. Beside other matter it may be neither: 天井が高い.
func (r *reader) meaningOfDear(c Choice) Seek {
	switch ofOffer := len(c.Rejected) > 0 || r.says("that") || r.Chosen; {
	case len(r.matter) > 0 && len(c.Rejected) == 0:
		return 0
	case r.says("more", "splurge") || r.names("lodging") && !ofOffer:
		return Dearer
	case r.in.Asks:
		return 0
	}
	return Cheaper
}

// goesBack reports さっきの宿 or やっぱり最初の, with no other position beside it.
func (r *reader) goesBack() bool {
	positions := len(r.positions(0, false))
	if r.says("first") {
		return positions == 1 && r.says("back", "second_thought")
	}
	return positions == 0 && r.says("back")
}

func isHotel(concept string) bool { return strings.HasPrefix(concept, search.HotelPrefix) }

// positions returns the places in a list of that length that the turn points at. A bare figure counts only if bare is set.
func (r *reader) positions(length int, bare bool) (found []int) {
	for _, p := range r.pairs {
		if !p.Negated {
			found = with(found, r.position(p, length, bare))
		}
	}
	return found
}

func (r *reader) position(p semrep.Pair, length int, bare bool) int {
	switch q := p.Value.Quantity; {
	case q != nil && !q.Change && (numbers(q) || bare && q.Unit == ""):
		return count(q)
	case r.valueIs(p, "first"), bare && r.valueIs(p, "most") && r.only("most", "vague", "greet") && !r.says("cheap") && !r.in.Asks: // いちばんで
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

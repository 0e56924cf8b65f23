package intent

import (
	"slices"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/semrep"
)

// asks reports whether some sentence is a question.
func (r *reader) asks(acts []dialog.Act) bool {
	// An attribute with no value is asked for in 料金は, but only pointed at in 日付が違います.
	wantsTold := r.any(func(p semrep.Pair) bool { return open(p) && !r.fills(p, "name", "phone", "nights", "party") })
	corrects := r.says("dissent", "change") || r.Pending == move.AskCorrection
	return r.any(inQuestion) || wantsTold && !corrects || slices.ContainsFunc(acts, func(a dialog.Act) bool { return a.Act == "question" })
}

// explain returns the answer to what is asked of the agent itself: who it is, and why it needs a name or a number.
func (r *reader) explain() move.Notice {
	in := &r.in
	ofLodging := r.Held != nil || r.names("lodging") || in.Choice.points()
	switch {
	case in.Asks && in.Told.Mentioned.Has(Phone) && (r.Pending == move.AskPhone || !ofLodging && len(r.matter) == 0):
		return move.WhyPhone
	case r.Pending == move.AskName && r.withholdsName():
		return move.WhyName
	case !r.Chosen && len(r.Offers) == 0 && r.any(func(p semrep.Pair) bool { return open(p) && inQuestion(p) && r.fills(p, "nights", "party") }):
		return move.Limits
	case in.Asks && !slices.ContainsFunc(r.matter, known) && (r.says("listener") || len(r.pairs) > 1 && r.only("vague") && len(r.Offers) == 0):
		return move.Help
	}
	return ""
}

func (r *reader) withholdsName() bool {
	return r.says("withhold") || (r.in.Told.Mentioned&^r.in.Told.Given).Has(Name) && (r.any(negated) || r.any(inQuestion))
}

func (r *reader) query() *Query {
	in := &r.in
	// 1番と2番 asks how they differ.
	several := max(len(in.Choice.Hotels), len(in.Choice.Positions)) > 1 && (in.Answer != Refusal || r.any(asked))
	if !in.Asks && !r.says("details") && !several {
		return nil
	}
	q := &Query{
		Rank: r.askedRank(), Open: r.any(open), Vacancy: r.says("vacancy"),
		OfAll:   r.says("which") || r.names("lodging") && !r.says("that"),
		Request: in.Indifferent || r.says("change", "reserve", "that"),
	}
	r.askedAbout(q)
	if several && len(q.Topics)+len(q.Features) == 0 && !q.Beyond {
		q.Topics = []move.Topic{move.Overview}
	}
	q.Recap = len(q.Topics)+len(q.Features) == 0 && r.any(r.asksBack)
	q.Hours = r.asksHours(q.Topics)
	r.supposing(q)
	return q
}

func (r *reader) askedRank() Rank {
	superlative := r.says("which", "most")
	switch which := superlative || r.any(open); {
	case r.Chosen && !r.says("which"):
		return 0
	case slices.ContainsFunc(r.matter, func(p semrep.Pair) bool { return !r.covered(p) }): // おすすめの店はどれ
		return 0
	case which && r.says("cheap"):
		return Cheapest
	case which && r.says("dear"):
		return Dearest
	case superlative && r.says("near_station"):
		return Nearest
	case r.says("you_choose"):
		return Best
	}
	return 0
}

// A pair belongs to the first of the topics that it mentions.
var (
	topics = []move.Topic{
		move.Cancellation, move.Parking, move.Luggage, move.CheckOut, move.CheckIn, move.Fees, move.ChildPrice, move.Access,
		move.Meals, move.Address, move.Price, move.Room, move.Overview,
	}
	// A wish under one of the broad topics is a question about that wish: 露天風呂付きの部屋はありますか.
	broad = []move.Topic{"", move.Meals, move.Address, move.Price, move.Room, move.Overview}
	// The general ones concern the stay only when nothing else is named: 駐車場はいくらですか.
	general = []move.Topic{move.Price, move.Address, move.Overview}
	untimed = []move.Topic{move.Meals, move.Room, move.Parking}
)

// askedAbout sets the topics and the features of a query.
func (r *reader) askedAbout(q *Query) {
	// In 料金について教えて only the act shows the question.
	pairs := r.pairs
	if r.any(asked) {
		pairs = where(pairs, func(p semrep.Pair) bool { return asked(p) || r.valueIs(p, "details") })
	}
	for _, p := range pairs {
		topic, feature := r.matterOf(p)
		switch {
		case feature != nil && r.qualified(p, pairs):
			q.Beyond = q.Beyond || r.any(open)
		case feature != nil && feature.Searchable():
			q.Features = q.Features.With(*feature)
		case feature != nil || !r.covered(p):
			q.Beyond = true
		case topic != "" && !slices.Contains(q.Topics, topic):
			q.Topics = append(q.Topics, topic)
		}
	}
	if slices.Contains(q.Topics, move.Price) && r.names("children") && !slices.Contains(q.Topics, move.ChildPrice) {
		q.Topics = append(q.Topics, move.ChildPrice)
	}
	if q.narrow(); q.Beyond {
		q.Features = q.Features.Where(func(w search.Wish) bool { return !r.Is(w.Concept, "lodging") && !r.Is(w.Concept, "food") })
	}
}

// narrow drops the topics that a question only passes through on its way to something else.
func (q *Query) narrow() {
	without := func(topics []move.Topic) []move.Topic {
		return slices.DeleteFunc(slices.Clone(q.Topics), func(t move.Topic) bool { return slices.Contains(topics, t) })
	}
	switch {
	case q.Beyond:
		q.Topics = without(append(broad, move.Access, move.Fees, move.ChildPrice))
	case len(q.Features) > 0:
		q.Topics = without(append(broad, move.Access))
	case len(without(broad)) > 0 || slices.Contains(q.Topics, move.Room):
		q.Topics = without(general)
	}
}

// qualified reports a thing that is not itself in question, since something is asked about it: the bath of お風呂に手すりは.
func (r *reader) qualified(p semrep.Pair, pairs []semrep.Pair) bool {
	return slices.ContainsFunc(pairs, func(o semrep.Pair) bool {
		return o.Subject == p.Value.Concept && o.Value.Concept != p.Value.Concept && (open(o) || !r.covered(o))
	})
}

// covered reports a pair of a question that the catalog's facts leave nothing to say about.
func (r *reader) covered(p semrep.Pair) bool {
	if p.Value.Quantity != nil || p.Value.Clock != nil || r.routine(p) || r.valueIs(p, "of_facts") {
		return true
	}
	return slices.ContainsFunc(topics, func(t move.Topic) bool { return known(p) && r.IsAny(p.Value.Concept, r.Facts[string(t)]) })
}

// matterOf returns the topic or else the feature that a pair of a question asks about.
func (r *reader) matterOf(p semrep.Pair) (topic move.Topic, feature *search.Wish) {
	if i := slices.IndexFunc(topics, func(t move.Topic) bool { return r.mentions(p, r.Facts[string(t)]) }); i >= 0 {
		topic = topics[i]
	}
	if p.Stance == semrep.Acceptable { // 犬は大丈夫ですか asks whether the lodging takes one.
		p.Stance = ""
	}
	w, ok := readWish(r.Index, p)
	switch {
	case !ok || w.Background || w.Refused || !w.Searchable() && r.Pack.Frame(r.Hierarchy.Find(p.Attribute)).Class == "":
	case !w.Searchable() && r.Is(p.Subject, "room") && r.Is(w.Concept, "relative"):
		return move.Room, nil
	case slices.Contains(broad, topic):
		return "", &w
	}
	return topic, nil
}

// asksBack reports a question for something that the guest has already said: 何泊でしたっけ.
func (r *reader) asksBack(p semrep.Pair) bool {
	n := r.slots
	return open(p) && (r.fills(p, "date") && n.CheckIn != 0 || r.fills(p, "nights") && n.HasNights || r.fills(p, "party") && n.HasAdults)
}

func (r *reader) asksHours(asked []move.Topic) bool {
	return !slices.ContainsFunc(asked, func(t move.Topic) bool { return !slices.Contains(untimed, t) }) &&
		r.any(func(p semrep.Pair) bool { return open(p) && (p.Value.Clock != nil || r.mentions(p, r.Cues["time"])) })
}

func (r *reader) supposing(q *Query) {
	fields := map[string]*int{"nights": &q.Supposing.Nights, "adults": &q.Supposing.Adults, "rooms": &q.Supposing.Rooms}
	for _, p := range r.pairs {
		if n := p.Value.Quantity; n != nil && !n.Change && !open(p) && !p.Negated && len(n.Per) == 0 && n.Amount > 1 {
			if field := fields[r.countOf(p)]; field != nil {
				*field = count(n)
			}
		}
	}
}

// countOf returns the key under `counts` of a pair's attribute, or "".
func (r *reader) countOf(p semrep.Pair) string {
	for _, key := range []string{"children", "adults", "nights", "rooms"} {
		if r.IsAny(p.Attribute, r.Counts[key]) {
			return key
		}
	}
	return ""
}

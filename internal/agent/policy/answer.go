package policy

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// answer replies to the turn's questions, and reports whether it did.
func (d *decision) answer() (answered bool) {
	switch q := d.in.Query; {
	case d.in.Explain != "" && !d.understood:
		d.say(d.in.Explain)
		answered = true
	case q == nil:
	case d.compare(q.Rank):
		answered = true
	case !d.meansSearch(q):
		answered = d.answerFromCatalog(q)
	}
	if !answered {
		d.keepAsked()
	}
	d.understood = d.understood || answered
	return answered
}

// meansSearch reports a question that is met by new offers: もっと安い宿はありますか, 3泊にできますか.
func (d *decision) meansSearch(q *intent.Query) bool {
	seeks := d.in.Choice.Seeks
	return len(d.Offers) > 0 && (seeks == intent.Cheaper || seeks == intent.Dearer || seeks == intent.Others && len(d.pointedAt()) == 0) || !d.sameSlots() && !q.Open
}

func (d *decision) answerFromCatalog(q *intent.Query) bool {
	switch subjects := d.subjects(q); {
	case q.Recap:
		d.add(move.Recap{Request: d.needs.Request})
	case len(q.Topics)+len(q.Features) == 0 && !q.Beyond && !q.Hours:
		d.understood = d.understood || q.Vacancy
		// A request in the form of a question, such as 2番にできますか, is left to the rest.
		if d.understood || q.Request || len(d.pointedAt()) > 0 || d.pending == "" && d.Held == nil {
			return false
		}
		d.cannotAnswer(move.CannotAnswer)
	case len(subjects) == 0:
		return d.answerUnplaced(q)
	case q.Hours || len(q.Topics)+len(q.Features) == 0:
		d.cannotAnswer(move.CannotAnswer)
	case len(q.Topics) == 0 && d.searchesFor(q.Features, subjects):
		return false
	default:
		d.tellFacts(q, subjects)
	}
	return true
}

// answerUnplaced handles a question that comes before any lodging. That is often a wish: 温泉のある宿はありますか.
func (d *decision) answerUnplaced(q *intent.Query) bool {
	switch {
	case !d.sameSlots() || len(q.Topics) == 0 && (len(q.Features) > 0 || q.OfAll):
		return false
	case len(q.Topics) == 0:
		d.cannotAnswer(move.CannotAnswer)
	case q.Beyond:
		d.cannotAnswer(move.AnswerLater)
	default:
		d.say(move.AnswerLater)
	}
	return true
}

// cannotAnswer says so, and keeps the question in case it was a request.
func (d *decision) cannotAnswer(notice move.Notice) {
	d.say(notice)
	d.setAsideQueried()
	d.Unanswered = d.in.Words
	d.keepAsked()
}

// keepAsked keeps the turn's questions for the note. A reservation is not reopened for one, which can be passed on instead.
func (d *decision) keepAsked() {
	d.keep(func(r note.Remark) bool { return r.Kind == note.Asked && d.Held == nil })
}

func (d *decision) tellFacts(q *intent.Query, subjects []search.Candidate) {
	for _, topic := range q.Topics {
		facts := move.Facts{Topic: topic}
		for _, c := range subjects {
			facts.Of = append(facts.Of, d.subject(d.supposing(c.Quote, q.Supposing)))
		}
		d.add(facts)
	}
	for _, w := range q.Features {
		d.tellFeature(w, subjects...)
	}
	d.setAsideQueried()
	stated := func(c search.Candidate) bool {
		return !q.Features.Any(func(w search.Wish) bool { return d.ix.Provides(c.Quote, w) == search.Unstated })
	}
	if !slices.ContainsFunc(subjects, stated) {
		d.Unanswered = d.in.Words
		d.keepAsked()
	} else if q.Beyond {
		d.cannotAnswer(move.RestUnknown)
	}
	if len(q.Features) > 0 && len(subjects) > 1 {
		subjects = slices.DeleteFunc(subjects, func(c search.Candidate) bool { return !d.ix.Meets(c.Quote, q.Features[0]) })
	}
	if len(subjects) == 1 {
		d.Focus = subjects[0].Hotel.ID
	}
}

func (d *decision) tellFeature(w search.Wish, subjects ...search.Candidate) {
	feature := move.Feature{Wish: w}
	for _, c := range subjects {
		feature.At = append(feature.At, move.Provider{Hotel: c.Hotel, Provision: d.ix.Provides(c.Quote, w)})
	}
	d.add(feature)
}

// setAsideQueried takes out of the wishes what the turn only asked about.
func (d *decision) setAsideQueried() {
	d.setAside(d.newWishes().Where(func(w search.Wish) bool { return !d.in.Told.Requests.Has(w) }))
}

// supposing prices a quote on the figures that a question only supposes.
func (d *decision) supposing(q booking.Quote, figures booking.Request) booking.Quote {
	request := q.Request
	request.Nights, request.Rooms = cmp.Or(figures.Nights, q.Nights), cmp.Or(figures.Rooms, q.Rooms)
	if q.Children == 0 {
		request.Adults = cmp.Or(figures.Adults, q.Adults)
	}
	if q.Room == nil || request == q.Request || request.Check(d.turn.Today) != nil {
		return q
	}
	if request.Rooms == q.Rooms {
		request.Rooms = d.needs.Rooms
	}
	if supposed, err := booking.NewQuote(q.Hotel, q.Room, q.Plan, request); err == nil {
		return supposed
	}
	return q
}

// subject gives the reservation in hand the terms and the price at which it was made.
func (d *decision) subject(q booking.Quote) move.Subject {
	s := move.Subject{Quote: q, Cancellation: q.Hotel.Cancellation, OtherParty: q.Party != d.needs.Party}
	if d.Held != nil && d.Held.HotelID == q.Hotel.ID {
		s.Cancellation = d.Held.Cancellation
		if d.heldUnchanged() && d.Held.Request == q.Request {
			s.Total = d.Held.Total
		}
	}
	return s
}

// searchesFor reports whether a question is better met by a new search: it asks for more of
// something, or no offer has the features and another lodging, as good in the rest, does.
func (d *decision) searchesFor(features search.Wishes, subjects []search.Candidate) bool {
	if d.Chosen != nil || len(d.pointedAt()) > 0 {
		return false
	}
	if d.in.Choice.Seeks != intent.More {
		hasAll := func(c search.Candidate) bool { return d.ix.MeetsAll(c.Quote, features) }
		asGood := func(c search.Candidate) bool { return hasAll(c) && d.ix.MeetsAll(c.Quote, subjects[0].Met) }
		if len(subjects) != len(d.Offers) || slices.ContainsFunc(subjects, hasAll) || len(d.search().Outward(asGood)) == 0 {
			return false
		}
		d.tell(move.NoneHas, wishes(features))
	}
	for _, w := range features {
		d.needs.Wishes = d.needs.Wishes.With(w)
	}
	return true
}

func wishes(list search.Wishes) move.About { return move.About{Wishes: search.Lack{Wishes: list}} }

// subjects returns what a question is about. A candidate has only its Hotel while there is nothing to price.
func (d *decision) subjects(q *intent.Query) (list []search.Candidate) {
	hotels, offered := d.pointedAt(), d.offered()
	switch all, focus := d.ix.Catalog.Hotels, d.ix.Catalog.Hotel(d.Focus); {
	case len(hotels) > 0:
	case d.chosenHotel() != nil:
		hotels = append(hotels, d.chosenHotel())
	case focus != nil && !q.OfAll:
		hotels = append(hotels, focus)
	case len(all) == 1 && len(offered) == 0:
		hotels = append(hotels, &all[0])
	default:
		return offered
	}
	for _, hotel := range hotels {
		list = append(list, d.inView(hotel, offered))
	}
	return list
}

// inView returns the room and plan of a hotel that the guest has in view: the chosen, the offered, or else the best.
func (d *decision) inView(hotel *booking.Hotel, offered []search.Candidate) search.Candidate {
	priced := d.needs.Complete(d.turn.Today)
	if priced && hotel == d.chosenHotel() {
		if c, ok := d.settle(); ok {
			return c
		}
	}
	if n := search.Place(offered, hotel); n > 0 {
		return offered[n-1]
	}
	if s := d.search(); priced {
		if found := s.At(hotel, d.needs.Request); len(found) > 0 {
			return slices.MinFunc(found, s.Better)
		}
	}
	return search.Candidate{Quote: booking.Quote{Hotel: hotel}}
}

// compare answers which offer is cheapest, dearest, nearest the station or best.
func (d *decision) compare(rank intent.Rank) bool {
	list, pointed := d.offered(), d.pointedAt()
	among := slices.DeleteFunc(slices.Clone(list), func(c search.Candidate) bool {
		return len(pointed) > 1 && !slices.Contains(pointed, c.Hotel) || rank == intent.Nearest && c.Hotel.StationMinutes == nil
	})
	if rank == 0 || len(list) < 2 || len(among) == 0 {
		return false
	}
	d.singleOut(rank, slices.MinFunc(among, ranks[rank].order), list)
	d.Searched = d.needs.Summary(d.Area)
	return true
}

var ranks = map[intent.Rank]struct {
	notice move.Notice
	order  func(a, b search.Candidate) int
}{
	intent.Cheapest: {move.Cheapest, search.ByTotal},
	intent.Dearest:  {move.Dearest, func(a, b search.Candidate) int { return search.ByTotal(b, a) }},
	intent.Nearest:  {move.Nearest, func(a, b search.Candidate) int { return *a.Hotel.StationMinutes - *b.Hotel.StationMinutes }},
	intent.Best:     {move.Recommend, func(_, _ search.Candidate) int { return 0 }}, // the offers are in that order
}

func (d *decision) singleOut(rank intent.Rank, c search.Candidate, offered []search.Candidate) {
	about := move.About{Hotel: c.Hotel, Position: search.Place(offered, c.Hotel), Total: c.Total}
	if rank == intent.Nearest {
		about.N = *c.Hotel.StationMinutes
	}
	d.tell(ranks[rank].notice, about)
	d.Focus = c.Hotel.ID
}

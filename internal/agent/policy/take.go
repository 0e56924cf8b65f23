package policy

import (
	"cmp"
	"slices"
	"unicode"

	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// takeGuest notes the name, phone number and time of arrival.
func (d *decision) takeGuest() {
	was, said := d.Guest, d.in.Guest
	if was.Phone == "" && plausiblePhone(said.Digits) || d.in.Contact == intent.ByPhone {
		said.Phone = cmp.Or(said.Phone, said.Digits)
	}
	d.understood = said.Name+said.Phone+said.ArrivalTime != ""
	d.Guest.Name, d.Guest.Phone, d.Guest.ArrivalTime = cmp.Or(said.Name, was.Name), cmp.Or(said.Phone, was.Phone), cmp.Or(said.ArrivalTime, was.ArrivalTime)
	if d.Guest.Phone != was.Phone && !d.DoubtedPhone && !plausiblePhone(d.Guest.Phone) {
		d.Guest.Phone, d.DoubtedPhone, d.AskedPhone, d.ReadBack = was.Phone, true, false, nil
		d.oddPhone = true
		d.say(move.OddPhone)
	}
	d.otherPhone = was.Phone != "" && d.Guest.Phone != was.Phone
	d.newGuest = d.Guest != was
}

// A Japanese number has ten or eleven digits, and no international one has over fifteen.
const fewestPhoneDigits, mostPhoneDigits = 10, 15

func plausiblePhone(phone string) bool {
	digits := len(slices.DeleteFunc([]rune(phone), func(r rune) bool { return !unicode.IsDigit(r) }))
	return fewestPhoneDigits <= digits && digits <= mostPhoneDigits
}

func (d *decision) takeNeeds(before, after search.Needs) {
	told := d.in.Told
	d.setAside(told.NoWishes)
	d.before = d.wanted(before)
	d.Queried = slices.DeleteFunc(slices.Clone(d.Queried), func(key string) bool {
		return told.Requests.Any(func(w search.Wish) bool { return w.Key() == key && !told.NoWishes.Has(w) })
	})
	if told.Mentioned.Has(intent.Meals) {
		d.QueriedMeals = d.onlyAsksOfMeals() && d.before.Meals == search.Meals{}
	}
	if told.Given.Has(intent.Party) {
		d.BareCount = !told.Adults
	}
	d.needs = d.wanted(after)
	d.thrifty = d.needs.Wishes.Any(func(w search.Wish) bool {
		return !w.Refused && d.ix.Is(w.Concept, "cheap") || w.Refused && d.ix.Is(w.Concept, "dear")
	})
	if len(told.Places) == 0 && d.Chosen != nil || d.in.Asks && len(d.pointedAt()) > 0 {
		// Neither a yes, which takes over the places of the read-back, nor 2番は金閣寺に近いですか asks for a new one.
		d.before.Area = d.needs.Area
	}
	if d.givesArea() {
		d.Area = cmp.Or(d.needs.Area, d.Area)
	}
	d.understood = d.understood || !d.sameNeeds()
}

// onlyAsksOfMeals reports a question that orders none: 2番は朝食付きですか, 朝食に大豆は入っていますか.
func (d *decision) onlyAsksOfMeals() bool {
	q := d.in.Query
	return d.in.Asks && !d.in.Told.Given.Has(intent.Meals) && d.Chosen == nil && (len(d.pointedAt()) > 0 || q.Beyond && !q.OfAll && len(d.Offers) > 0)
}

// wanted leaves out of some needs what the guest has only asked about, and makes a pet a must.
func (d *decision) wanted(n search.Needs) search.Needs {
	if d.QueriedMeals {
		n.Meals = search.Meals{}
	}
	n.Wishes = n.Wishes.Where(func(w search.Wish) bool {
		return !slices.Contains(d.Queried, w.Key()) && !(d.Pet && d.ix.Is(w.Concept, "pets"))
	})
	if d.Pet {
		n.Wishes = n.Wishes.With(d.ix.Pet())
	}
	return n
}

// setAside marks wishes of the state as none of the guest's.
func (d *decision) setAside(wishes search.Wishes) {
	for _, w := range wishes {
		d.Queried = append(slices.Clip(d.Queried), w.Key())
	}
	d.needs = d.wanted(d.needs)
}

func (d *decision) sameNeeds() bool          { return d.needs.Equal(d.before) }
func (d *decision) sameSlots() bool          { return d.needs.Slots == d.before.Slots }
func (d *decision) sameRequest() bool        { return d.needs.Request == d.before.Request }
func (d *decision) newWishes() search.Wishes { return d.needs.Since(d.before) }

func (d *decision) givesArea() bool {
	return d.needs.Area != d.before.Area || d.in.Told.Given.Has(intent.Area)
}

// area returns the place to stay, in the guest's words if they have just said it.
func (d *decision) area() move.Place {
	for _, place := range d.in.Told.Places {
		if place.Concept == d.Area {
			return place
		}
	}
	return move.Place{Concept: d.Area}
}

// acknowledge echoes what the turn changed, unless a read-back is about to.
func (d *decision) acknowledge() {
	in := d.in
	searching := d.Chosen == nil && len(d.Offers) == 0
	if in.Told.UnknownHotel != "" && searching {
		d.tell(move.UnknownHotel, move.About{Word: in.Told.UnknownHotel})
		d.understood = true
	}
	// What is said again is understood, though it changes nothing.
	restates := in.Told.Given.Has(intent.Trip) && d.pending.Awaits() != move.Date
	rewishes := !in.Asks && in.Told.Requests.Any(d.needs.Wishes.Has)
	opens := d.pending == "" || in.Courtesy != 0 || searching && in.Told.Mentioned.Has(intent.Lodging)
	d.noted = !d.sameNeeds() || d.newGuest || d.picked || rewishes && d.silent()
	d.understood = d.understood || d.noted || restates || (opens || in.Indifferent && in.Told.Mentioned != 0) && in.Content > intent.Unread
	d.echo()
}

func (d *decision) echo() {
	complete := d.needs.Complete(d.turn.Today)
	if d.Chosen != nil && d.Guest.Name != "" && d.AskedPhone && complete {
		return
	}
	if echo := d.changes(); echo != (move.Echo{}) {
		echo.ForNow = d.in.Told.Ranged
		d.add(echo)
	}
	// Offers show what they make of the wishes, and the note holds those that no search can use.
	if news := d.newWishes().Foreground().Where(search.Wish.Searchable); len(news) > 0 && (d.Chosen != nil || !complete || d.lacksArea()) {
		d.add(move.EchoWishes{Wishes: news})
	}
}

// changes returns what the turn changed, but for what cannot be booked.
func (d *decision) changes() (e move.Echo) {
	n, was := d.needs, d.before
	if d.picked {
		e.Hotel = d.chosenHotel()
	}
	if n.Area != was.Area && d.Area != "" && d.hasHotels() {
		e.Area = d.area()
	}
	if n.CheckIn >= d.turn.Today {
		e.CheckIn = ifNew(n.CheckIn, was.CheckIn)
	}
	if n.Nights > 0 && n.Nights <= booking.MaxNights {
		e.Nights = ifNew(n.Nights, was.Nights)
	}
	if n.Party.Check() == nil && !d.childrenUncounted() {
		e.Party = ifNew(n.Party, was.Party)
	}
	if d.in.Told.Given.Has(intent.Budget) {
		e.Budget = ifNew(n.Budget, was.Budget)
	}
	e.Rooms, e.Meals = ifNew(n.Rooms, was.Rooms), ifNew(n.Meals, was.Meals)
	return e
}

func ifNew[T comparable](now, was T) (changed T) {
	if now != was {
		return now
	}
	return changed
}

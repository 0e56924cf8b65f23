package agent

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// topics are the keys under `facts`. A pair belongs to the first that it mentions.
var topics = []string{"cancellation", "parking", "luggage", "check_out", "check_in", "fees", "child_price", "access", "meals", "address", "price", "room", "details"}

// answer replies to the turn's questions from the catalog, and reports whether it had any.
func (s *step) answer() bool {
	h := s.heard
	if s.explain() {
		s.understood = true
		return true
	}
	several := len(s.pointedAt()) > 1 && !h.refuses() || len(s.pointedAt()) > 1 && h.any(isQuestion)
	if !h.asks && !h.says("details") && !several {
		return false
	}
	subjects := s.subjects()
	if s.compare() {
		s.understood = true
		return true
	}
	if len(s.Offers) > 0 && (s.wantsCheaper() || h.says("other") && len(s.pointedAt()) == 0) || s.needs.slots != s.before.slots && !h.any(func(p semrep.Pair) bool { return p.Value.Asked }) {
		return false
	}
	asked, features := s.questions()
	if several && len(asked)+len(features) == 0 {
		asked = []string{"details"}
	}
	switch {
	case len(asked)+len(features) == 0 && s.recall():
	case s.asksHours(asked):
		s.say("cannot_answer")
		s.noteQueried()
	case len(asked)+len(features) == 0:
		s.understood = s.understood || h.says("vacancy")
		// A request in the form of a question, such as 2番にできますか, is left to the rest.
		if s.understood || len(s.pointedAt()) > 0 || s.pending == "" && s.Held == nil || h.says("change") || h.says("reserve") || h.says("that") || h.indifferent() {
			return false
		}
		s.say("cannot_answer")
	case len(subjects) == 0:
		if len(asked) == 0 || s.understood {
			return false
		}
		s.say("answer_later")
	case len(asked) == 0 && s.searchesFor(features, subjects):
		return false
	default:
		for _, topic := range asked {
			s.tell(subjects, func(c candidate) string { return s.fact(topic, s.supposed(c)) })
		}
		for _, w := range features {
			s.tell(subjects, func(c candidate) string { return s.featureFact(w, c) })
		}
		s.noteQueried()
		if len(features) > 0 && len(subjects) > 1 {
			subjects = slices.DeleteFunc(subjects, func(c candidate) bool { return !s.meets(c.Quote, features[0]) })
		}
		if len(subjects) == 1 {
			s.Focus = subjects[0].Hotel.ID
		}
	}
	s.understood = true
	return true
}

// explain answers what is asked of the agent itself: who it is, and why it needs a name or a number.
func (s *step) explain() bool {
	switch h := s.heard; {
	case s.understood:
		return false
	case h.asks && h.about("phone") && (s.pending == askPhone || s.Held == nil && !h.names("lodging") && len(s.pointedAt()) == 0):
		s.say("why_phone")
	case s.pending == askName && h.says("withhold"),
		s.pending == askName && h.about("name") && !h.gives("name") && (h.any(func(p semrep.Pair) bool { return p.Negated || p.Mood == semrep.Question })):
		s.say("why_name")
	case h.any(func(p semrep.Pair) bool {
		return p.Value.Asked && p.Mood == semrep.Question && (s.isAny(p.Attribute, s.parts["nights"]) || s.isAny(p.Attribute, s.parts["party"]))
	}) && s.Chosen == nil && len(s.Offers) == 0:
		s.say("limits", "nights", strconv.Itoa(booking.MaxNights), "guests", strconv.Itoa(booking.MaxGuests))
	case h.asks && (h.says("listener") || len(h.pairs) > 1 && h.only("vague") && len(s.Offers) == 0):
		s.say("help")
	default:
		return false
	}
	return true
}

// recall tells the guest what they have asked for so far, if they ask: 何泊でしたっけ.
func (s *step) recall() bool {
	h, n := s.heard, s.needs
	if !(h.asksAbout("date") && n.CheckIn != 0 || h.asksAbout("nights") && n.hasNights || h.asksAbout("party") && n.hasAdults) {
		return false
	}
	facts := []string{s.stayText(n.Stay)}
	if n.hasAdults {
		facts = append(facts, s.partyText(n.Party))
	}
	s.say("so_far", "facts", s.list(facts))
	return true
}

// asksHours reports a question on the time of something for which the catalog has none: 夕食は何時ですか.
func (s *step) asksHours(asked []string) bool {
	timed := func(topic string) bool { return topic != "meals" && topic != "room" && topic != "parking" }
	return !slices.ContainsFunc(asked, timed) && len(s.subjects()) > 0 && s.heard.any(func(p semrep.Pair) bool {
		return p.Value.Asked && (p.Value.Clock != nil || s.mentions(p, s.cues["time"]))
	})
}

// noteQueried takes out of the wishes what the turn only asked about.
func (s *step) noteQueried() {
	for _, w := range s.needs.since(s.before) {
		if !s.heard.any(func(p semrep.Pair) bool { return p.Class != "" && p.Value.Concept == w.concept && !isQuestion(p) }) {
			s.Queried = append(slices.Clip(s.Queried), w.key)
		}
	}
	s.needs.wishes = slices.DeleteFunc(s.needs.wishes, func(w wish) bool { return slices.Contains(s.Queried, w.key) })
}

// questions returns the topics and the features that the turn asks about.
func (s *step) questions() (asked []string, features []wish) {
	// In 料金について教えて only the act shows the question.
	marked := s.heard.any(isQuestion)
	for _, p := range s.heard.pairs {
		if marked && !isQuestion(p) && !s.heard.valueIs(p, "details") {
			continue
		}
		i := slices.IndexFunc(topics, func(topic string) bool { return s.mentions(p, s.facts[topic]) })
		if p.Stance == semrep.Acceptable { // 犬は大丈夫ですか asks whether the lodging takes one.
			p.Stance = ""
		}
		w, isWish := s.readWish(p)
		isWish = isWish && (w.searchable || s.edition.engine.Pack().Frame(s.hierarchy.Find(p.Attribute)).Class != "") && !w.background && !w.refused
		switch {
		case isWish && !w.searchable && s.is(p.Subject, "room") && s.is(w.concept, "relative"):
			asked = append(asked, "room")
		case isWish && (i < 0 || slices.Contains([]string{"meals", "room", "details", "address", "price"}, topics[i])):
			if !slices.ContainsFunc(features, func(o wish) bool { return o.key == w.key }) {
				features = append(features, w)
			}
		case i >= 0 && !slices.Contains(asked, topics[i]):
			asked = append(asked, topics[i])
		}
	}
	// いくら and どこ ask about the stay only when nothing else is named: 駐車場はいくらですか.
	general := func(topic string) bool { return topic == "price" || topic == "address" || topic == "details" }
	if slices.Contains(asked, "price") && s.heard.names("children") {
		asked = append(asked, "child_price")
	}
	if len(features) > 0 || slices.ContainsFunc(asked, func(topic string) bool { return !general(topic) && topic != "meals" }) {
		asked = slices.DeleteFunc(asked, general)
	}
	return slices.Compact(asked), features
}

// searchesFor reports whether a question is better met by a new search: it asks for more of
// something, or no offer has the features and another lodging, as good in the rest, does.
func (s *step) searchesFor(features []wish, subjects []candidate) bool {
	hasAll := func(c candidate) bool {
		return !slices.ContainsFunc(features, func(w wish) bool { return !s.meets(c.Quote, w) })
	}
	more := s.heard.says("more")
	if s.Chosen != nil || len(s.pointedAt()) > 0 || !more && (len(subjects) != len(s.Offers) || slices.ContainsFunc(subjects, hasAll)) {
		return false
	}
	asGood := func(c candidate) bool {
		return hasAll(c) && !slices.ContainsFunc(subjects[0].met, func(w wish) bool { return !s.meets(c.Quote, w) })
	}
	if !more && len(s.searchOutward(s.request(), asGood)) == 0 {
		return false
	}
	for _, w := range features {
		if !s.needs.has(w) {
			s.needs.wishes = append(s.needs.wishes, w)
		}
	}
	if s.searchedAnew = !more; s.searchedAnew {
		s.say("none_has", "wishes", s.quoted(wishWords(features)))
	}
	return true
}

// subjects returns what a question is about. A candidate has only its Hotel while there is nothing to price.
func (s *step) subjects() (list []candidate) {
	hotels, offered := s.pointedAt(), s.offered()
	if len(hotels) == 0 {
		id := s.Focus
		if s.Chosen != nil {
			id = s.Chosen.HotelID
		} else if s.heard.says("which") || s.heard.names("lodging") && !s.heard.says("that") {
			id = ""
		}
		if hotel := s.edition.catalog.Hotel(id); hotel != nil {
			hotels = append(hotels, hotel)
		} else if all := s.edition.catalog.Hotels; len(all) == 1 && len(offered) == 0 {
			hotels = append(hotels, &all[0])
		} else {
			return offered
		}
	}
	for _, hotel := range hotels {
		c := candidate{Quote: booking.Quote{Hotel: hotel}}
		if i := slices.IndexFunc(offered, func(c candidate) bool { return c.Hotel == hotel }); i >= 0 {
			c = offered[i]
		}
		if s.needs.complete(s.today) {
			if s.Chosen != nil && s.Chosen.HotelID == hotel.ID {
				if settled, ok := s.settle(); ok {
					c = settled
				}
			} else if c.Room == nil {
				if found := s.candidates(hotel, s.needs.Request); len(found) > 0 {
					c = slices.MinFunc(found, s.better)
				}
			}
		}
		list = append(list, c)
	}
	return list
}

// compare answers which offer is cheapest, dearest, nearest the station or best.
func (s *step) compare() bool {
	h, list := s.heard, s.offered()
	if len(list) < 2 || s.Chosen != nil && !h.says("which") {
		return false
	}
	among := slices.Clone(list)
	if pointed := s.pointedAt(); len(pointed) > 1 {
		among = slices.DeleteFunc(among, func(c candidate) bool { return !slices.Contains(pointed, c.Hotel) })
	}
	if len(among) == 0 {
		return false
	}
	name := func(key string, c candidate) bool {
		number := 1 + slices.IndexFunc(list, func(o candidate) bool { return o.Hotel == c.Hotel })
		minutes := 0
		if c.Hotel.StationMinutes != nil {
			minutes = *c.Hotel.StationMinutes
		}
		s.say(key, "number", strconv.Itoa(number), "hotel", c.Hotel.Name, "total", s.yen(c.Total), "n", strconv.Itoa(minutes))
		s.Focus, s.Searched = c.Hotel.ID, s.needs.summary(s.Area)
		return true
	}
	which := h.says("which") || h.says("most") || h.any(func(p semrep.Pair) bool { return p.Value.Asked })
	switch {
	case which && h.says("cheap"):
		return name("cheapest", slices.MinFunc(among, byTotal))
	case which && h.says("dear"):
		return name("dearest", slices.MaxFunc(among, byTotal))
	case (h.says("which") || h.says("most")) && h.says("near_station"):
		if among = slices.DeleteFunc(among, func(c candidate) bool { return c.Hotel.StationMinutes == nil }); len(among) > 0 {
			return name("nearest", slices.MinFunc(among, func(a, b candidate) int { return *a.Hotel.StationMinutes - *b.Hotel.StationMinutes }))
		}
	case h.says("you_choose"):
		return name("recommend", among[0])
	}
	return false
}

// tell gives one fact of each subject, or says it once if it is the same for all.
func (s *step) tell(subjects []candidate, fact func(candidate) string) {
	facts := make([]string, len(subjects))
	for i, c := range subjects {
		facts[i] = cmp.Or(fact(c), s.line("fact_unknown"))
	}
	if len(subjects) > 1 && len(slices.Compact(slices.Clone(facts))) == 1 {
		s.say("about_all", "fact", facts[0])
		return
	}
	for i, c := range subjects {
		if text := s.line("about_one", "hotel", c.Hotel.Name, "fact", facts[i]); len(subjects) > 1 {
			s.sayApart(text)
		} else {
			s.text.WriteString(text)
		}
	}
}

func (s *step) featureFact(w wish, c candidate) string {
	switch {
	case s.is(w.concept, "lodging") && s.has(c.Hotel, nil, w.features):
		return s.line("fact_is", "word", w.word)
	case s.has(c.Hotel, c.Room, w.features) && s.is(w.concept, "pets"):
		return s.line("fact_pets")
	case s.has(c.Hotel, c.Room, w.features) && s.is(w.concept, "character"):
		return s.line("fact_known_for", "word", w.word)
	case s.has(c.Hotel, c.Room, w.features) && s.is(w.concept, "thing"):
		return s.line("fact_has_thing", "word", w.word)
	case s.has(c.Hotel, c.Room, w.features):
		return s.line("fact_has", "word", w.word)
	case slices.ContainsFunc(c.Hotel.Rooms, func(r booking.RoomType) bool { return s.has(c.Hotel, &r, w.features) }):
		return s.line("fact_other_room", "word", w.word)
	case s.isAny(w.concept, s.wishes["always_stated"]) && s.edition.knows(w):
		return s.line("fact_lacks", "word", w.word)
	}
	return s.line("fact_unconfirmed", "word", w.word)
}

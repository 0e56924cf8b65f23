package intent

import (
	"slices"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// Setting is what stood between the guest and the agent when a turn was said.
type Setting struct {
	Today booking.Date
	// Turn is the turn's number.
	Turn int
	// Pending is what the agent asked, and Question that in its words.
	Pending  move.Question
	Question string
	// Waiting is set if the agent has just given the guest time, so that a はい may only acknowledge that.
	Waiting bool

	Area string
	// Rivals are the places among which the guest was asked to choose.
	Rivals []string
	// Likely is the day in view within a vague time.
	Likely booking.Date
	// Offers stand now, and Seen holds the IDs of all the hotels offered lately.
	Offers []booking.Choice
	Seen   []string
	Chosen bool

	// Noted are the remarks kept so far, and Unanswered is set if a question has lately gone without an answer.
	Noted      []note.Remark
	Unanswered bool
	// Analyse returns the pairs of one of those remarks, said by itself.
	Analyse func(text string) []semrep.Pair
	// CanPassOn is set if the agent has just offered to pass it on.
	CanPassOn bool

	// OnErrand is set while a reservation is being looked for, and Booked if the dialog has had one before.
	OnErrand, Booked bool
	// Held is the reservation in hand.
	Held *booking.Reservation
}

// reader holds a turn's meaning while its Intent is worked out.
type reader struct {
	*search.Index
	Setting
	// pairs are those that the turn expresses itself, and borrows is set if it takes others from earlier turns.
	pairs   []semrep.Pair
	borrows bool
	// learned is the analyzer's answer, where there was a question for it.
	learned    string
	was, slots search.Slots
	in         Intent
	// matter gathers that of each sentence.
	matter []semrep.Pair
}

// Read returns the Intent of a turn, given the state before it.
func Read(ix *search.Index, s Setting, before dialog.State, turn dialog.Turn) Intent {
	r := &reader{Index: ix, Setting: s, was: ReadNeeds(ix, before).Slots, slots: ReadNeeds(ix, turn.State).Slots}
	r.pairs = slices.DeleteFunc(slices.Clone(turn.Pairs), func(p semrep.Pair) bool { return p.From != nil })
	r.borrows = len(r.pairs) < len(turn.Pairs)
	if s.Pending.YesOrNo() && !(s.Waiting && turn.Answer == "yes") {
		r.learned = turn.Answer
	}
	// Each step may rely on the fields that those before it have set.
	in := &r.in
	in.Asks = r.asks(turn.Acts)
	noWishes := r.linkNames()
	in.Content, in.Indifferent, in.Corrects, in.Number = r.content(), r.indifferent(), r.says("change"), r.number()
	in.Recalls = s.Booked && (r.says("back") || r.says("formerly")) && r.says("reserve")
	in.Lost = r.says("unknown")
	in.Told = r.told(turn.Rivals)
	in.Told.NoWishes = noWishes
	in.Words, in.Guest = turn.Text, r.guest(before, turn.State)
	sentences := r.split(turn)
	for _, s := range sentences {
		r.matter = append(r.matter, s.matter...)
		if !s.asksSomething() && s.speaksOf(s.Facts["meals"]) {
			in.Told.Given |= Meals
		}
	}
	if in.Staff, in.Contact = r.staff(sentences), r.contact(); in.Staff != PassOn {
		r.remarks(sentences)
	}
	if in.Answer = r.answer(); in.Answer == Consent {
		in.Provisos = r.provisos()
	}
	in.Choice = r.choice(sentences)
	in.Explain, in.Query = r.explain(), r.query()
	in.Steer, in.Courtesy = r.steer(), r.courtesy()
	in.Reopens, in.Errand, in.Same = r.reopens(), r.errand(), r.same()
	return *in
}

func (r *reader) content() Content {
	switch {
	case r.any(func(p semrep.Pair) bool { return known(p) && !r.valueIs(p, "affirming") }):
		return Substantial
	case r.any(known):
		return Affirming
	case len(r.pairs) > 0:
		return Unread
	}
	return Empty
}

func (r *reader) indifferent() bool {
	return r.says("you_choose") || r.says("not_yet") || r.denies("decide") || r.any(func(p semrep.Pair) bool {
		return p.Stance == semrep.NoPreference || p.Stance == semrep.Acceptable && (!known(p) || p.Value.Asked)
	})
}

func known(p semrep.Pair) bool      { return p.Value.Concept != "" && !p.Value.Guessed }
func negated(p semrep.Pair) bool    { return p.Negated }
func open(p semrep.Pair) bool       { return p.Value.Asked }
func supposed(p semrep.Pair) bool   { return p.Mood == semrep.Condition }
func inQuestion(p semrep.Pair) bool { return p.Mood == semrep.Question }
func asked(p semrep.Pair) bool      { return inQuestion(p) || open(p) }

func (r *reader) any(test func(semrep.Pair) bool) bool { return slices.ContainsFunc(r.pairs, test) }

func (r *reader) valueIs(p semrep.Pair, cue string) bool {
	return known(p) && r.Is(p.Value.Concept, cue)
}

// mentions reports whether any side of a pair is one of the kinds.
func (r *reader) mentions(p semrep.Pair, kinds []string) bool {
	return r.IsAny(p.Subject, kinds) || r.IsAny(p.Attribute, kinds) || known(p) && r.IsAny(p.Value.Concept, kinds)
}

// speaksOf reports whether some pair mentions one of the kinds.
func (r *reader) speaksOf(kinds []string) bool {
	return r.any(func(p semrep.Pair) bool { return r.mentions(p, kinds) })
}

// says reports whether the turn affirms one of the cues.
func (r *reader) says(cues ...string) bool {
	return slices.ContainsFunc(cues, func(cue string) bool {
		return !r.denies(cue) && r.any(func(p semrep.Pair) bool { return !p.Negated && r.mentions(p, r.Cues[cue]) })
	})
}

// denies reports whether the turn negates a cue: 予約しないで.
func (r *reader) denies(cue string) bool {
	return r.any(func(p semrep.Pair) bool { return p.Negated && r.valueIs(p, cue) })
}

// names reports whether the turn has a cue as a value, rather than as a subject that is taken for granted.
func (r *reader) names(cue string) bool {
	return r.any(func(p semrep.Pair) bool { return r.valueIs(p, cue) })
}

// affirms is names without what the turn negates.
func (r *reader) affirms(cue string) bool {
	return r.any(func(p semrep.Pair) bool { return !p.Negated && r.valueIs(p, cue) })
}

// only reports whether the turn has something, and nothing but those cues.
func (r *reader) only(cues ...string) bool {
	return len(r.pairs) > 0 && !r.any(func(p semrep.Pair) bool {
		return !slices.ContainsFunc(cues, func(cue string) bool { return r.mentions(p, r.Cues[cue]) })
	})
}

// just reports whether the turn affirms a cue, with nothing beside it but the others.
func (r *reader) just(cue string, others ...string) bool {
	return r.says(cue) && r.only(append(others, cue)...)
}

// fills reports whether a pair's attribute is one of those parts of a booking.
func (r *reader) fills(p semrep.Pair, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return r.IsAny(p.Attribute, r.Parts[part]) })
}

// gives reports whether a pair has a value for one of those parts.
func (r *reader) gives(p semrep.Pair, parts ...string) bool {
	return r.fills(p, parts...) && !p.Value.Asked && !p.Negated && p.Stance != semrep.NoPreference
}

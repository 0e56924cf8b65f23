package agent

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// step is the work of answering one turn.
type step struct {
	terms
	*memory
	ctx     context.Context
	desk    booking.Desk
	c       *Conversation
	moment  *moment
	edition *edition
	today   booking.Date

	heard heard
	// pending is the question that the turn responds to.
	pending question
	// needs are those after the turn, and before those until it.
	needs, before needs
	// thrifty is set while the guest wishes for something cheap.
	thrifty bool
	// newGuest is set if the turn changed the name, the phone number or the time of arrival.
	newGuest bool
	// picked is set if the turn chose a lodging.
	picked bool
	// searchedAnew is set if a question was turned into a search, and the reply says so.
	searchedAnew bool
	// noted is set if the turn told the agent something.
	noted bool
	// understood is set once the turn has had some effect.
	understood bool
	free       map[booking.Stay]booking.Availability

	text  strings.Builder
	reply Reply
	// err is the store's first failure, which voids the step.
	err error
}

// decide answers a turn and updates the moment's memory.
func (c *Conversation) decide(ctx context.Context, desk booking.Desk, m *moment, before dialog.State, turn dialog.Turn) (Reply, error) {
	s := &step{
		terms: terms{c.agent.script, m.edition.engine.Pack().Concepts()}, memory: &m.memory,
		ctx: ctx, desk: desk, c: c, moment: m, edition: m.edition, today: booking.DateOf(c.options.Today),
		pending: m.memory.Question, free: map[booking.Stay]booking.Availability{},
	}
	s.heard, s.Question = newHeard(s.terms, turn, s.pending), ""
	s.takeGuest(before, turn.State)
	s.takeNeeds(before, turn.State)
	if !s.steer() && !s.manage() {
		s.advance()
	}
	if s.understood {
		s.Misses = 0
	}
	s.reply.Text, s.reply.Asks = strings.TrimSpace(s.text.String()), awaited[s.Question]
	if s.reply.Asks == AsksChoice {
		s.reply.Offers = s.cards(s.offered())
	}
	return s.reply, s.err
}

func (s *step) say(key string, fill ...string) { s.text.WriteString(s.line(key, fill...)) }

// sayApart puts a text on a line of its own.
func (s *step) sayApart(text string) {
	s.endLine()
	s.text.WriteString(text + "\n")
}

func (s *step) endLine() {
	if so := s.text.String(); so != "" && !strings.HasSuffix(so, "\n") {
		s.text.WriteByte('\n')
	}
}

// ask ends the reply with a question. If the turn had no effect it says so, and rephrases.
func (s *step) ask(q question, fill ...string) {
	if s.Repeats++; q != s.pending || s.understood {
		s.Repeats = 0
	}
	s.sayNoted()
	s.admitMiss()
	s.Question = q
	s.text.WriteString(s.rephrased(string(q), s.Repeats, fill...))
}

// sayNoted acknowledges the turn, if nothing else has.
func (s *step) sayNoted() {
	if s.noted && s.text.Len() == 0 {
		s.say("noted")
	}
}

func (s *step) admitMiss() {
	if !s.understood && s.text.Len() == 0 {
		s.text.WriteString(s.rephrased("not_understood", s.Misses))
		s.Misses++
	}
}

// takeGuest notes the name, phone number and time of arrival. They outlast a task.
func (s *step) takeGuest(before, after dialog.State) {
	guest := s.Guest
	for slot, field := range map[string]*string{"name": &s.Guest.Name, "phone": &s.Guest.Phone, "arrival_time": &s.Guest.ArrivalTime} {
		was, _ := before.Text(slot)
		if now, ok := after.Text(slot); ok && (now != was || s.heard.gives(slot)) {
			*field, s.understood = now, true
		}
	}
	s.newGuest = s.Guest != guest
}

func (s *step) takeNeeds(before, after dialog.State) {
	s.before = s.readNeeds(before)
	for _, p := range s.heard.pairs {
		if w, ok := s.readWish(p); ok && p.Class != "" && !isQuestion(p) {
			s.Queried = slices.DeleteFunc(slices.Clone(s.Queried), func(key string) bool { return key == w.key })
		}
	}
	if h := s.heard; h.any(func(p semrep.Pair) bool { return s.mentions(p, s.facts["meals"]) }) {
		// 2番は朝食付きですか asks for no breakfast.
		s.QueriedMeals = h.asks && s.Chosen == nil && len(s.pointedAt()) > 0 && s.before.breakfast == booking.Unknown && s.before.dinner == booking.Unknown
	}
	s.needs = s.readNeeds(after)
	s.thrifty = slices.ContainsFunc(s.needs.wishes, func(w wish) bool {
		return !w.refused && s.is(w.concept, "cheap") || w.refused && s.is(w.concept, "dear")
	})
	if s.needs.area != s.before.area && !slices.ContainsFunc(s.heard.pairs, s.namesPlace) && s.Chosen != nil {
		// A yes takes over the places of the read-back, which asks for nothing new.
		s.before.area = s.needs.area
	}
	if s.needs.area != s.before.area || s.heard.gives("area") {
		s.Area = cmp.Or(s.needs.area, s.Area)
	}
	s.understood = s.understood || !s.needs.equal(s.before)
}

func (s *step) namesPlace(p semrep.Pair) bool {
	return s.hierarchy.Proper(s.hierarchy.Find(p.Value.Concept)) && !strings.HasPrefix(p.Value.Concept, hotelPrefix)
}

// beginTask starts a task at a turn, and reads the needs again in its terms. Held is the reservation that it concerns, or nil.
func (s *step) beginTask(start int, held *booking.Reservation) {
	last := s.Last
	if s.Held != nil {
		last = &s.Held.Order
	}
	*s.memory = memory{Last: last, Task: &task{Start: start}, Held: held, Guest: booking.Guest{Name: s.Guest.Name, Phone: s.Guest.Phone}, AskedPhone: s.AskedPhone}
	if held != nil {
		s.Task.Seed, s.Guest, s.Chosen, s.Area = s.seed(held), held.Guest, &held.Choice, held.Prefecture
		s.AskedPhone, s.AskedChildren = true, true
	}
	if err := s.c.beginTask(s.moment); err != nil {
		s.err = cmp.Or(s.err, err)
		return
	}
	clear(s.free)
	s.pending, s.understood = "", true
	s.takeNeeds(dialog.State{}, s.moment.task.State())
}

// thisTurn and nextTurn are the numbers of the guest's turn and of the reply.
func (s *step) thisTurn() int { return len(s.moment.turns) - 1 }
func (s *step) nextTurn() int { return len(s.moment.turns) }

// underWay reports whether a booking or a change has been begun and not stored.
func (s *step) underWay() bool {
	if s.Held != nil {
		return s.ReadBack != nil || s.pending != ""
	}
	return s.Errand != "" || !s.Paused && (s.before.slots != slots{} || s.Chosen != nil || s.pending != "")
}

// steer handles a turn that is about the conversation itself, and reports whether that was all of it.
func (s *step) steer() bool {
	h := s.heard
	idle := !s.understood && !h.asks
	switch {
	case h.says("restart") && s.Held == nil:
		s.beginTask(s.thisTurn(), nil)
		s.say("start_over")
	case s.underWay() && s.needs.slots == s.before.slots && s.quits():
		if s.Held != nil {
			s.keepHeld()
		} else {
			s.Paused, s.ReadBack, s.Errand, s.Searched, s.understood = true, nil, "", "", true
			s.say("given_up")
		}
		return true
	case idle && s.pending != "" && h.only("wait", "thank", "greet", "doubt", "reserve", "assent", "dissent") && h.says("wait") && !(h.indifferent() && awaited[s.pending] != AsksConfirm):
		s.say("take_your_time")
		s.Question, s.understood = s.pending, true
		return true
	case !s.understood && s.pending != "" && h.says("pardon") && h.only("pardon", "greet", "retell"):
		// Forgetting what was shown has it shown again.
		s.understood, s.heard = true, heard{terms: s.terms}
		if s.ReadBack = nil; awaited[s.pending] == AsksChoice && len(s.offered()) > 0 {
			s.present(s.offered())
			return true
		}
	case idle && h.says("leave"):
		if s.Held == nil && s.underWay() {
			s.say("not_booked")
		}
		s.say("goodbye")
		s.Paused, s.ReadBack, s.Searched, s.understood = s.Held == nil, nil, "", true
		return true
	case idle && s.pending == "" && s.thisTurn() > 0 && h.says("thank") && h.only("thank", "greet", "assent", "leave"):
		s.say("welcome")
		s.understood = true
		return true
	case idle && s.pending == "" && s.thisTurn() > 0 && s.Held == nil && len(h.pairs) > 0 && h.only("assent", "dissent"):
		s.say("anything_else")
		return true
	case s.thisTurn() == 0 && h.says("greet"):
		s.say("hello")
		s.understood = true
	}
	return false
}

// quits reports whether the guest gives up what is under way.
func (s *step) quits() bool {
	h := s.heard
	if len(s.needs.since(s.before)) > 0 || h.says("other") || h.about("phone") || len(s.pointedAt()) > 0 {
		return false
	}
	neverMind := h.says("stop") || h.says("second_thought") && h.only("second_thought", "never_mind") && h.answer != "yes"
	return h.says("quit") || neverMind && !h.asks && s.pending != askPhone && s.pending != askChildren && s.pending != askCancel || h.says("restart") || h.denies("reserve") && !h.says("wait") ||
		s.Held == nil && s.Errand == "" && s.before.slots != slots{} && h.says("cancel") && !h.wonders("cancel") && h.number() == ""
}

// advance moves a booking, or a change to one, as far as the turn allows.
func (s *step) advance() {
	s.Paused = false
	if s.confirmed() {
		return
	}
	s.takeOver()
	answered := s.answer()
	s.pick(answered)
	if s.clarify() {
		return
	}
	s.acknowledge()
	if s.reopen() || s.gather() {
		return
	}
	if s.Chosen != nil && s.reconsiders() {
		return
	}
	if s.Chosen == nil {
		s.offer()
		return
	}
	s.complete()
}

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
	// newGuest is set if the turn changed the name, the phone number, the time of arrival or a child's age.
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
		ctx: ctx, desk: desk, c: c, moment: m, edition: m.edition, today: booking.DateOf(c.today),
		pending: m.memory.Question, free: map[booking.Stay]booking.Availability{},
	}
	s.heard, s.Question = newHeard(s.terms, turn, s.pending), ""
	if s.Waiting && s.heard.answer == "yes" {
		s.heard.answer = ""
	}
	s.Waiting = false
	s.linkNames()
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
	// A fact that is still missing after a turn that gave no other is asked for in new words.
	stuck := slices.Contains([]Asks{AsksArea, AsksDate, AsksNights, AsksParty, AsksName}, awaited[q]) && q != askDay && s.text.Len() == 0
	if s.Repeats++; q != s.pending || s.understood && !stuck {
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
		s.reply.Misunderstood = true
	}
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
	if s.heard.gives("party") {
		s.BareCount = !s.heard.names("adults")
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
	if !answered && s.reopen() || s.gather() {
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

package state

import (
	"fmt"
	"slices"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// count is a number of things, or a number for each member of the party: 1部屋ずつ.
type count struct {
	n    int
	each bool
}

func (c count) value(people int) int {
	if c.each {
		return c.n * people
	}
	return c.n
}

func (u *update) trackCount(r *countRule, c *count, words []*word) {
	var sum count
	for _, w := range words {
		n, ok := w.amount()
		counts := w.is(u.pack.Frame(r.attribute).Values...) && !w.is(u.k.number, u.k.pieces) ||
			w.is(u.k.number, u.k.pieces) && (w.Attribute == r.attribute || w.previous.is(r.of))
		if !ok || !counts || !w.meant() || w.held {
			continue
		}
		w.held = true
		switch sign := u.difference(w); {
		case w.Negated && w.carried() && n == c.n:
			*c = count{}
		case !w.affirmed() || w.inquiry || w.marked("から"):
		case sign != 0:
			if now := max(c.value(u.party.total), 1) + sign*n; now > 0 {
				*c = count{n: now}
			}
		case w.Value.Quantity.Each && !w.follows(r.of) || w.previous.is(u.k.people) && w.previous.joins() && w.previous.Value.Quantity.Amount == 1:
			sum = count{n, true}
		case w.previous.is(u.k.inTotal) || w.previous != nil && !w.before().is(r.of) || w.follows(u.k.secondThought):
			sum = count{n: n}
		case w.Focus == semrep.Also || w.previous != nil && w.previous.Focus == semrep.Also:
			sum.n = max(sum.n, c.n) + n
		default: // ツイン1室とシングル2室
			sum.n += n
		}
	}
	if sum.n > 0 {
		*c = sum
	}
}

// clock is a time of day.
type clock struct {
	minutes int
	known   bool
}

func (c clock) String() string {
	if !c.known {
		return ""
	}
	return fmt.Sprintf("%02d:%02d", c.minutes/60%24, c.minutes%60)
}

func (u *update) trackClock(r *clockRule, c *clock, words []*word) {
	for _, w := range words {
		said := w.Value.Clock
		if said == nil || !w.affirmed() || w.inquiry {
			continue
		}
		event := u.eventOf(w)
		bare := event == nil || event.is(u.k.time, u.k.change)
		// チェックインは15時からですか is about opening hours.
		hours := w.marked("から", "まで", "より") && (w.carried() || w.Mood == semrep.Question) || w.carried() && (said.Bound != "" || said.Until != nil)
		if hours || !event.is(r.events...) && !(bare && (u.asked(r.events...) || c.known && (u.correcting || w.previous == nil) && !u.asked(u.k.time))) && !(bare && u.asked(u.k.clockTime) && !u.asked(u.k.event)) {
			continue
		}
		hour := said.Hour
		if said.HalfDayOpen && hour < r.earliest {
			hour += 12
		}
		*c, w.held = clock{hour*60 + said.Minute, true}, true
		if event.is(r.events...) && slices.Contains(r.events, event.Concept) {
			event.held = true
		}
	}
}

func (u *update) trackText(r *textRule, text *string, words []*word) {
	for _, w := range words {
		if w.Role != discourse.Content || w.Value.Asked || w.Word == "" || !w.is(u.pack.Frame(r.attribute).Values...) {
			continue
		}
		// An unknown word may look like a name, so it has to be given as one.
		owned := w.Attribute == r.attribute || w.Attribute == 0 && !w.topic().is(u.k.attribute) && !u.asked(u.k.attribute) || w.follows(r.attribute) || u.asked(r.attribute) || w.governor.is(u.k.say)
		inName := w.Value.Guessed && (w.joins() && w.next.is(u.k.place, u.k.food) || w.previous.joins() && w.previous.is(u.k.place))
		switch {
		case !owned || inName || w.inquiry:
		case !w.Negated && (!w.carried() || *text == ""):
			*text, w.held = w.Value.Text, true
		case w.Negated && *text == w.Value.Text:
			*text = ""
		}
	}
}

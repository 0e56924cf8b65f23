package state

import (
	"fmt"
	"slices"

	"github.com/okami-dialog/okami/semrep"
)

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
		if !w.affirmed() || w.inquiry {
			continue
		}
		if q := w.Value.Quantity; q != nil && c.known && w.is(u.k.hours, u.k.minutes) {
			c.minutes = max(c.minutes+u.delay(r, w), 0)
		}
		said := w.Value.Clock
		if hour, ok := w.amount(); ok && w.Concept == u.k.number && hour >= 0 && hour <= 24 && w.before() == nil && u.asked(u.k.clockTime) { // 5で
			said = &semrep.Clock{Hour: hour, HalfDayOpen: true}
		}
		if said == nil || w.secondOption() {
			continue
		}
		event := u.eventOf(w)
		if !u.timesEvent(r, c.known, w, event) {
			continue
		}
		hour := said.Hour
		if said.HalfDayOpen && hour < r.earliest {
			hour += 12
		}
		*c, w.held = clock{hour*60 + said.Minute, true}, true
		if event != nil && slices.Contains(r.events, event.Concept) {
			event.held = true
		}
	}
}

// timesEvent reports whether a time of day is when the guest means one of the rule's events to happen.
func (u *update) timesEvent(r *clockRule, known bool, w, event *word) bool {
	switch {
	case w.carried():
		// The agent's チェックインは15時 is an opening hour; only a movement is the guest's own.
		return event.is(r.events...) && event.is(u.k.movement) || event == nil && u.asked(r.events...) && u.asked(u.k.movement, u.k.which)
	case u.asksWhether(w):
		return false
	case event.is(r.events...):
		return !u.elsewhere(event)
	case event != nil && !event.is(u.k.time, u.k.change) && !event.is(u.k.figure):
		return false
	case u.asked(r.events...):
		return true
	case u.asked(u.k.clockTime, u.k.time):
		return !u.askedOfOther()
	}
	// 伺います is the humble word for coming.
	return w.next.is(u.k.tell) && w.next.next == nil && w.topic() == nil && !w.sentence.Asks || known && (u.correcting || w.previous == nil) || w.marked("に") && w.after() == nil && !w.next.is(u.k.exist) && w.topic() == nil && !u.asked(u.k.entity)
}

// elsewhere reports whether a movement ends at some other place: 空港に着きます.
func (u *update) elsewhere(event *word) bool {
	goal := event.previous
	if goal.is(u.k.clockTime) {
		goal = goal.previous
	}
	return goal.marked("に", "へ") && goal.is(u.k.place) && u.foreign(goal)
}

// askedOfOther reports whether the other speaker names something that the dialog is not itself about.
func (u *update) askedOfOther() bool {
	for _, s := range u.prompt.Sentences {
		for i := range s.Mentions {
			if w := (&word{Mention: &s.Mentions[i], h: u.h}); u.foreign(w) || w.is(u.k.event) && u.bounds(w) {
				return true
			}
		}
	}
	return false
}

// delay returns the minutes by which a length of time moves the clock: 1時間遅れます, 30分早く着きます.
func (u *update) delay(r *clockRule, w *word) int {
	minutes := int(min(w.Value.Quantity.Amount, 12*60))
	if w.is(u.k.hours) {
		minutes = int(min(w.Value.Quantity.Amount, 12) * 60)
	}
	switch topic := w.before(); {
	case topic != nil && !topic.is(r.events...) && !topic.is(u.k.vehicle) || w.Mood == semrep.Condition:
	case w.next.is(u.k.early, u.k.bringForward):
		return -minutes
	case w.next.is(u.k.late, u.k.beLate, u.k.change):
		return minutes
	}
	return 0
}

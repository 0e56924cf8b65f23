package state

import (
	"slices"
	"time"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/discourse"
)

// Tracker holds a pack's state rules. It is immutable and safe for concurrent use.
type Tracker struct {
	analyzer *analyzer.Analyzer
	pack     *frames.Pack
	h        *concepts.Hierarchy
	k        kinds
	rules    rules
}

// NewTracker reads the state rules of the analyzer's pack. What is wrong with them comes as frames.Faults.
func NewTracker(a *analyzer.Analyzer) (*Tracker, error) {
	pack := a.Pack()
	rules, err := loadRules(pack)
	if err != nil {
		return nil, err
	}
	return &Tracker{a, pack, pack.Concepts(), findKinds(pack.Concepts()), rules}, nil
}

// update is the work on one turn of the guest's.
type update struct {
	*Tracker
	facts
	turn   *discourse.Turn
	prompt *discourse.Turn
	today  time.Time
	// correcting marks a turn that takes something back: やっぱり, いえ, AじゃなくてB.
	correcting bool
}

// Update returns the state after a turn, which responds to prompt unless that is nil.
func (t *Tracker) Update(before State, turn, prompt *discourse.Turn, today time.Time) State {
	if !turn.Guest {
		return before
	}
	var old facts
	if before.snapshot != nil {
		old = before.facts
	} else {
		r := &t.rules
		old = facts{
			counts: make([]count, len(r.counts)), flags: make([]flag, len(r.flags)), money: make([]money, len(r.money)),
			clocks: make([]clock, len(r.clocks)), texts: make([]string, len(r.texts)),
		}
	}
	u := &update{Tracker: t, facts: old, turn: turn, prompt: prompt, today: time.Date(today.Year(), today.Month(), today.Day(), 0, 0, 0, 0, time.UTC)}
	u.counts, u.flags, u.money = slices.Clone(old.counts), slices.Clone(old.flags), slices.Clone(old.money)
	u.clocks, u.texts, u.wishes = slices.Clone(old.clocks), slices.Clone(old.texts), slices.Clone(old.wishes)

	// What the guest says overrides what they only agree to: はい、でも3泊で.
	agreed, said := u.readWords()
	u.apply(agreed)
	u.apply(said)
	if u.correcting && len(agreed) == 0 && (prompt == nil || !prompt.Asks()) && turn.Number-old.changed <= 2 && t.analyzer.Waives(turn) {
		u.waiveLast()
	}
	if u.equal(&old) {
		return before
	}
	u.earlier, u.changed = old.flags, turn.Number
	return State{&snapshot{facts: u.facts, slots: u.slots()}}
}

func (u *update) apply(words []*word) {
	if len(words) == 0 {
		return
	}
	// Names and money go first, to claim the surname that is also a place and the 1泊 that only says what is bought.
	for i := range u.texts {
		u.trackText(&u.rules.texts[i], &u.texts[i], words)
	}
	for i := range u.money {
		u.trackMoney(&u.rules.money[i], &u.money[i], words)
	}
	if u.rules.place != nil {
		u.trackPlace(words)
	}
	if u.rules.period != nil {
		u.trackPeriod(words)
	}
	if u.rules.party != nil {
		u.trackParty(words)
	}
	for i := range u.counts {
		u.trackCount(&u.rules.counts[i], &u.counts[i], words)
	}
	for i := range u.flags {
		u.trackFlag(&u.rules.flags[i], &u.flags[i], words)
	}
	for i := range u.clocks {
		u.trackClock(&u.rules.clocks[i], &u.clocks[i], words)
	}
	u.trackWishes(words)
}

func (u *update) slots() slotList {
	l, r := make(slotList, 0, 12), &u.rules
	if r.place != nil {
		u.placeSlots(&l)
	}
	if r.period != nil {
		u.period.slots(r.period, &l)
	}
	if r.party != nil {
		u.party.slots(r.party, &l)
	}
	for i, c := range u.counts {
		l.number(r.counts[i].slot, c.value(u.party.total))
	}
	for i, f := range u.flags {
		if value := f == wanted; f != undecided {
			l.add(Slot{Name: r.flags[i].slot, Flag: &value})
		}
	}
	for i, m := range u.money {
		l.number(r.money[i].slot, u.total(&r.money[i], m, l))
	}
	for i, c := range u.clocks {
		l.text(r.clocks[i].slot, c.String())
	}
	for i, text := range u.texts {
		l.text(r.texts[i].slot, text)
	}
	return l
}

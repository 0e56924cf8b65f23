package state

import (
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// extend adds the night of a day just before or after the period, and reports whether it was one: 15日も泊まりたい.
func (u *update) extend(d semrep.Date) bool {
	p := &u.period
	start, started := p.start()
	day, ok := u.completeDay(p, d)
	switch gap := daysBetween(start, day); {
	case !started || !ok || p.length == 0 || gap < -1 || gap > p.length:
		return false
	case gap == -1:
		p.startOn(day)
		p.length++
	case gap == p.length:
		p.length++
	}
	return true
}

// addNight takes the day after the last night as one more, and reports whether it was that: 2日と3日に泊まる.
func (u *update) addNight(d semrep.Date) bool {
	gap, ok := u.daysFromStart(d)
	if ok = ok && gap == max(u.period.length, 1); ok {
		u.period.length = gap + 1
	}
	return ok
}

// during reports whether a date is a later day of the period.
func (u *update) during(d semrep.Date) bool {
	gap, ok := u.daysFromStart(d)
	return ok && gap > 0 && gap <= u.period.length
}

func (u *update) daysFromStart(d semrep.Date) (int, bool) {
	start, started := u.period.start()
	day, ok := u.completeDay(&u.period, d)
	return daysBetween(start, day), started && ok
}

// forgoes reports whether the guest will not stay on a date after all: 9日の夜は泊まらない.
func (u *update) forgoes(w *word) bool {
	verb := w.after()
	if w.marked("の") && verb.marked("は") {
		verb = verb.after()
	}
	return verb.is(u.k.event) && verb.is(u.rules.about...) && verb.Negated && verb.Mood != semrep.Question && !w.marked("から")
}

// shorten drops the first or the last night, if the date is that of either.
func (u *update) shorten(d semrep.Date) {
	p := &u.period
	switch gap, ok := u.daysFromStart(d); {
	case !ok || p.length < 2:
	case gap == 0:
		start, _ := p.start()
		p.startOn(start.AddDate(0, 0, 1))
		p.length--
	case gap == p.length-1:
		p.length--
	}
}

func (u *update) takeEnd(d semrep.Date) {
	p := &u.period
	end, ok := d.Time()
	start, started := p.start()
	switch {
	case !started:
		p.end = end
		return
	case d.MonthAssumed:
		end, ok = nextDay(start, d.Day)
	}
	if length := daysBetween(start, end); ok && length > 0 && length <= longestSpan {
		p.length = length
	}
}

// longestSpan is the most nights that are inferred from two dates said apart.
const longestSpan = 90

// takeLength reports whether the word set the length.
func (u *update) takeLength(w *word, measured bool) bool {
	p := &u.period
	n, ok := w.amount()
	if !ok || w.Stance == semrep.NoPreference {
		return false
	}
	if w.Value.Quantity.Unit == values.Week {
		n *= 7
	}
	if w.Negated {
		if n == p.length && w.carried() {
			p.length = 0
		}
		return false
	}
	if direction := u.shift(w); direction != 0 {
		start, ok := p.start()
		switch moved := start.AddDate(0, 0, direction*n); {
		case w.inquiry || u.foreign(w.before()):
		case w.before().is(u.rules.period.ends...):
			if w.before().held = true; p.length > 0 && p.length+direction*n > 0 {
				p.length += direction * n
			}
		case ok && !moved.Before(u.today):
			p.startOn(moved)
		}
		return false
	}
	if sign := u.difference(w); sign != 0 {
		if p.length > 0 && p.length+sign*n > 0 && !w.inquiry && !w.carried() && !(w.marked("は") && u.foreignAhead(w)) {
			p.length += sign * n
		}
		return false
	}
	// The night of 1泊の料金 and 1泊2食付き is a unit of price.
	unit := n == 1 && (w.next.is(u.k.price, u.k.money) || w.next != nil && w.next.Value.Quantity != nil && w.next.Value.Quantity.Unit == values.Meal && !u.correcting || w.inquiry)
	// 最初の1泊は is a part of the stay.
	part := n < p.length && (w.marked("は", "だけは") && w.after() != nil || w.previous.is(u.k.among, u.k.beginning, u.k.ending, u.k.remainder) || u.foreign(w.topic()) && !u.correcting)
	aside := unit || part || u.pricedIn(w) || n == 1 && !u.correcting && (w.joins() && u.foreign(w.next) || w.marked("の") && u.foreign(w.after())) || u.incidental(w) || w.inquiry || u.foreign(w.before()) && w.before().marked("は", "を") || !w.is(u.k.nights) && u.foreign(w.head())
	if n <= 0 || w.next.is(u.k.before, u.k.after) || aside && (p.length > 0 || !w.is(u.k.nights) || (w.inquiry || w.carried()) && n == 1) || measured && (!w.is(u.k.nights) || w.secondOption() || w.conceded()) {
		return false
	}
	// A trip of three days has two nights, but a guest who stays for three days means three.
	if !w.is(u.k.nights) && n > 1 && w.head().is(u.k.movement) && !u.asked(u.k.nights) {
		n--
	}
	p.length = n
	return !aside
}

// shift returns the direction in which a number of days moves the start, or 0: 1日ずらして.
func (u *update) shift(w *word) int {
	switch next := w.next; {
	case w.is(u.k.nights) || w.marked("に", "へ", "で") || next.marked("まで", "までに") || next.marked("から") && !next.next.is(u.rules.about...):
		return 0
	case next.is(u.k.bringForward, u.k.early, u.k.before):
		return -1
	case next.is(u.k.change, u.k.late, u.k.beLate, u.k.after) || next.marked("に") && next.next.is(u.k.change):
		return 1
	}
	return 0
}

package state

import (
	"strings"
	"time"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// period is when something starts, as far as that is known, and how many nights it lasts.
type period struct {
	year, month, day int
	part             semrep.Part
	// monthAssumed marks a month that nobody has said: 25日 is at first the next 25th.
	monthAssumed bool
	// from and to bound a vague time, such as next week.
	from, to time.Time
	length   int
	// end is a last day that was given before any first one.
	end time.Time
}

func dayOf(year, month, day int) time.Time {
	return time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
}

func daysBetween(a, b time.Time) int { return int((b.Unix() - a.Unix()) / (24 * 60 * 60)) }

func (p *period) start() (time.Time, bool) {
	return semrep.Date{Year: p.year, Month: p.month, Day: p.day}.Time()
}

func (p *period) startOn(t time.Time) {
	*p = period{year: t.Year(), month: int(t.Month()), day: t.Day(), length: p.length}
}

func (p *period) dated() bool { return p.month != 0 || p.part != "" || !p.from.IsZero() }

func (p *period) slots(r *periodRule, l *slotList) {
	if start, ok := p.start(); ok {
		l.text(r.start, start.Format(time.DateOnly))
	}
	l.number(r.month, p.month)
	l.number(r.day, p.day)
	l.text(r.part, string(p.part))
	l.number(r.length, p.length)
}

func (u *update) trackPeriod(words []*word) {
	var started, measured bool
	for _, w := range words {
		switch {
		case w.held:
		case u.reopens(w, u.k.time) && u.period.day != 0 && !started:
			u.period = period{year: u.period.year, month: u.period.month, length: u.period.length}
		case u.reopens(w, u.k.duration) && !measured:
			u.period.length = 0
		case w.is(u.k.dayAfter, u.k.dayBefore, u.k.weekAfter, u.k.weekBefore):
			u.takeNeighbour(w, started)
		case w.Concept == u.k.number && w.affirmed() && w.before() == nil && w.after() == nil:
			u.takeBareNumber(w)
		case w.is(u.k.beginning, u.k.middle, u.k.ending):
			u.takePart(w)
		case w.Value.Date != nil && w.meant():
			w.held = true
			started = u.takeDate(w, started) || started
			measured = measured || started && w.Value.Date.Until != nil
		case w.Value.Quantity != nil && w.meant() && (w.is(u.k.nights, u.k.days) || w.Value.Quantity.Unit == values.Week):
			w.held = true
			measured = u.takeLength(w, measured) || measured
		}
	}
}

// takeDate reports whether the word set the start. A turn's first date is its start, unless it corrects itself.
func (u *update) takeDate(w *word, started bool) bool {
	p, r, d := &u.period, u.rules.period, *w.Value.Date
	if d.Impossible || w.Stance == semrep.NoPreference || w.simile() || p.dated() && w.secondOption() && !u.correcting {
		return false
	}
	if w.Negated {
		if d.Day != 0 && d.Day == p.day && (d.MonthAssumed || d.Month == p.month) && w.carried() {
			*p = period{length: p.length}
		}
		return false
	}
	// 9月で3歳になります dates a birthday, and 1日楽しめる gives a length.
	if w.next.is(u.k.yearsOld) && w.marked("で", "に") || d.MonthAssumed && w.marked("") && w.next != nil && w.next.Class == discourse.Verb && (u.foreign(w.next) || d.Day == 1 && w.next.is(u.k.movement) && !u.bounds(w.next)) {
		return false
	}
	if started && w.previous.marked("と") && w.previous.Value.Date != nil && (p.length == 0 || w.previous.previous.marked("と")) && u.addNight(d) {
		return false
	}
	if u.forgoes(w) {
		u.shorten(d)
		return false
	}
	event := u.eventOf(w)
	aside := !event.is(r.begins...) && (u.foreign(event) || w.marked("は", "も", "の") && u.foreign(w.after()) && !w.after().marked("から") || w.marked("は") && event.is(u.k.movement) && p.day != 0 && !u.correcting)
	// Another day's business hints at the date, but today's and tomorrow's is small talk: 明日また連絡します.
	day, whole := d.Time()
	if w.next.is(u.k.greeting, u.k.thanks) || aside && !w.Requested && (!whole || daysBetween(u.today, day) < 2) {
		return false
	}
	if u.over(&d) || whole && day.Equal(u.today) && w.marked("は") && w.next.is(u.k.quality) && !w.Wished { // 今日は寒いですね
		return false
	}
	if whole && day.Before(u.today) && (w.carried() || w.joins()) { // 30日前予約
		return false
	}
	if w.Focus == semrep.Also && w.marked("も") && !aside && u.extend(d) {
		return false
	}
	if event.is(r.begins...) || event.is(r.ends...) {
		event.held = true
	}
	if !aside && d.Day != 0 && d.Until == nil && (event.is(r.ends...) || started && event.is(u.k.depart) || w.marked("まで") && !event.is(r.begins...) || !event.is(r.begins...) && !started && u.asked(r.ends...) && !u.asked(r.begins...)) {
		u.takeEnd(d)
		return false
	}
	aside = aside || w.after() != nil && !w.after().is(u.rules.about...) && !w.marked("から") && !u.bounds(event) && (u.digresses(w) || w.marked("は") && !u.correcting && u.during(d))
	aside = aside || w.inquiry || (w.Reason || u.chatter(w) && !u.bounds(event) || w.marked("にでも")) && !u.correcting
	if w.marked("から", "を") && w.next != nil && w.next.Value.Date != nil && w.under(u.k.change) {
		return false
	}
	if d.Month != 0 && d.Day == 0 && (w.marked("の") && w.next.is(u.k.same) || u.keeps(u.k.time) || w.supersedes() && w.previous.Value.Date.Day == 0 || w.follows(u.k.mistake)) { // 2月の同じ日
		d.Day = p.day
	}
	if whole && strings.EqualFold(d.Name, day.Weekday().String()) {
		d = movedTo(d, u.completeWeekday(day, w.previous.is(u.k.ending) && w.previous.marked("の", "")))
	}
	next := *p
	if !u.placeDate(&next, d) {
		return false
	}
	refines := p.day == 0 && (p.month == 0 || p.month == next.month)
	// 3泊のうち1日は is a day of the stay, and a season or holiday named in passing is no change of plan.
	passing := p.day != 0 && (d.Day == 0 || w.Value.Date.Name != "") && !u.correcting && !w.marked("から") && u.foreignAhead(w)
	if passing || w.previous.is(u.k.among) || p.month != 0 && d.Day == 0 && values.RecursWeekly(d) && !u.correcting || p.month != 0 && d.Name != "" && d.Day == 0 && !refines && !u.correcting && (!w.Requested || w.marked("の", "は")) {
		return false
	}
	if p.dated() && !refines && (aside || started && !u.revised(w) && !w.next.is(u.k.change)) {
		return false
	}
	if start, ok := next.start(); ok && !p.end.IsZero() && p.end.After(start) {
		next.length = daysBetween(start, p.end)
	}
	// The standing day as a topic (14日は…) leaves room for a new one later in the turn.
	repeated := *p == next && w.marked("は")
	*p = next
	return !aside && !repeated
}

// over reports whether a vague time has gone by: 先週, 去年の夏.
func (u *update) over(d *semrep.Date) bool {
	if d == nil || d.Day != 0 {
		return false
	}
	if d.To != nil {
		return dayOf(d.To.Year, d.To.Month, d.To.Day).Before(u.today)
	}
	return d.Year != 0 && d.Month != 0 && !dayOf(d.Year, d.Month+1, 1).After(u.today)
}

// eventOf returns the word that a date or a time of day is said of: 26日にチェックアウト, チェックアウトは26日.
func (u *update) eventOf(w *word) *word {
	if w.marked("に") && w.next.is(u.k.event) && u.bounds(w.next) {
		return w.next
	}
	before := w.before()
	if before != nil && (before.Value.Date != nil && w.Value.Clock != nil || before.Negated && before.Concept == w.Concept) {
		before = before.before()
	}
	if before != nil && before.is(u.k.attribute) && before.previous.marked("", "の") {
		before = before.previous
	}
	if before.marked("は", "が", "を") && !before.is(u.k.person, u.k.figure) {
		return before
	}
	// In チェックイン24日、チェックアウト26日 the label comes first; in 24日チェックイン、26日チェックアウト, last.
	if before.is(u.k.event) && before.marked("") && (before.previous == nil || !before.previous.is(u.k.figure) || before.previous.previous.is(u.k.event)) && u.bounds(before) {
		return before
	}
	after := w.after()
	if after != nil && after.Value.Clock != nil {
		after = after.after()
	}
	if after.is(u.k.event) && w.marked("", "に", "の", "には", "で", "まで", "までに") {
		return after
	}
	if after.is(u.k.entity) && w.Value.Clock != nil {
		return after // 8時に家を出て
	}
	if head := w.head(); head.is(u.k.event) && !w.marked("から") {
		return head
	}
	return nil
}

func (u *update) bounds(w *word) bool {
	r := u.rules.period
	for _, c := range u.rules.clocks {
		if w.is(c.events...) {
			return true
		}
	}
	return r != nil && (w.is(r.begins...) || w.is(r.ends...))
}

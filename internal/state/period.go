package state

import (
	"strings"
	"time"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/values"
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

// takeBareNumber reads the 28で that answers 何日からですか as the guest's 28日.
func (u *update) takeBareNumber(w *word) {
	n, ok := w.amount()
	if !ok || !u.askedAbout(func(m *discourse.Mention) bool {
		return m.Value.Asked && m.Value.Date != nil && strings.HasSuffix(m.Surface, "日")
	}) {
		return
	}
	if day, ok := nextDay(u.today.AddDate(0, 0, -1), n); ok {
		dated := *w.Mention
		dated.Value = semrep.Value{Date: &semrep.Date{Year: day.Year(), Month: int(day.Month()), Day: n, MonthAssumed: true}}
		w.Mention, w.held = &dated, true
		u.takeDate(w, false)
	}
}

// takePart reads a 後半 or 終わり頃 that answers when, as a part of the standing month.
func (u *update) takePart(w *word) {
	p := &u.period
	if p.month == 0 || p.day != 0 || !w.affirmed() || w.before() != nil || w.marked("は", "に") && u.foreignAhead(w) || !u.asked(u.k.time, u.k.pointInTime) {
		return
	}
	switch {
	case w.is(u.k.beginning):
		p.part = semrep.Early
	case w.is(u.k.middle):
		p.part = semrep.Mid
	default:
		p.part = semrep.Late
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
	if d.To != nil && dayOf(d.To.Year, d.To.Month, d.To.Day).Before(u.today) {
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
	aside = aside || w.inquiry || (w.Reason || u.chatter(w) && !u.bounds(event) || w.marked("にでも")) && !u.correcting
	if w.marked("から", "を") && w.next != nil && w.next.Value.Date != nil && w.under(u.k.change) {
		return false
	}
	if d.Month != 0 && d.Day == 0 && (w.marked("の") && w.next.is(u.k.same) || u.keeps(u.k.time)) { // 2月の同じ日
		d.Day = p.day
	}
	next := *p
	if !u.placeDate(&next, d) {
		return false
	}
	refines := p.day == 0 && (p.month == 0 || p.month == next.month)
	// 3泊のうち1日は is a day of the stay, and a season or holiday named in passing is no change of plan.
	passing := p.day != 0 && (d.Day == 0 || d.Name != "") && !u.correcting && !w.marked("から") && u.foreignAhead(w)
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

// placeDate moves a period to a date, filling what the words leave open from the period as it was.
func (u *update) placeDate(p *period, d semrep.Date) bool {
	span := 0
	if day, ok := d.Time(); ok && d.Until != nil {
		span = daysBetween(day, dayOf(d.Until.Year, d.Until.Month, d.Until.Day))
	}
	// A bare month completes a bare day or third that came before it.
	if d.Month != 0 && d.Day == 0 && d.Part == "" && d.Name == "" && (p.month == 0 || p.monthAssumed) {
		d.Day, d.Part = p.day, p.part
		if _, ok := d.Time(); !ok && d.Day != 0 {
			return false
		}
	}
	if day, ok := d.Time(); ok && strings.EqualFold(d.Name, day.Weekday().String()) {
		d = u.completeWeekday(p, day)
	}
	if _, ok := d.Time(); ok {
		day, ok := u.completeDay(p, d)
		if !ok {
			return false
		}
		assumed := d.MonthAssumed && (p.month == 0 || p.monthAssumed)
		p.startOn(day)
		p.monthAssumed = assumed
		if d.Until != nil && d.MonthAssumed {
			if end, ok := nextDay(day, d.Until.Day); ok {
				span = daysBetween(day, end)
			}
		}
		if span > 0 {
			p.length = span
		}
		return true
	}
	if d.Part != "" && (d.Month == 0 || d.MonthAssumed && p.month != 0) {
		d = semrep.Date{Year: p.year, Month: p.month, Part: d.Part}
	}
	if d.Month == 0 && d.Part == "" && (d.From == nil || d.To == nil) {
		return false
	}
	// A vaguer word for the same time takes nothing away: 8月 after 8月10日.
	if standing := (semrep.Date{Year: p.year, Month: p.month, Day: p.day, Part: p.part}); p.month != 0 && standing.Overlaps(d) && (p.day != 0 || d.Part == "") {
		return true
	}
	*p = period{year: d.Year, month: d.Month, part: d.Part, length: p.length}
	if d.From != nil && d.To != nil {
		p.from, p.to = dayOf(d.From.Year, d.From.Month, d.From.Day), dayOf(d.To.Year, d.To.Month, d.To.Day)
	}
	return true
}

// completeWeekday gives a bare 金曜 the week that stands, unless that would put it in the past.
func (u *update) completeWeekday(p *period, day time.Time) semrep.Date {
	first := p.from
	if start, ok := p.start(); ok {
		first = start.AddDate(0, 0, -(int(start.Weekday())+6)%7)
	}
	if moved := first.AddDate(0, 0, (int(day.Weekday())-int(first.Weekday())+7)%7); !first.IsZero() && moved.After(u.today) {
		day = moved
	}
	return semrep.Date{Year: day.Year(), Month: int(day.Month()), Day: day.Day()}
}

// takeNeighbour reads 翌日 and 前の週, which count from the standing start.
func (u *update) takeNeighbour(w *word, started bool) {
	days := 1
	if w.is(u.k.weekAfter, u.k.weekBefore) {
		days = 7
	}
	if w.is(u.k.before) {
		days = -days
	}
	start, ok := u.period.start()
	event := u.eventOf(w)
	switch moved := start.AddDate(0, 0, days); {
	case !ok || !w.affirmed() || w.inquiry:
	case days == 1 && (event.is(u.rules.period.ends...) || w.marked("まで")):
		if u.period.length == 0 {
			u.period.length = 1
		}
	case w.marked("から") && w.next.is(u.k.nights) && !moved.Before(u.today): // 式が5日なので、前日から2泊
		u.period.startOn(moved)
	case started || w.marked("は", "の", "も", "まで", "までに") || u.foreign(event) || event.is(u.k.movement) || moved.Before(u.today):
	case w.marked("から") || u.correcting || w.after() == nil:
		u.period.startOn(moved)
	}
}

// completeDay gives a bare 25日 the month that stands, unless that would put it in the past.
func (u *update) completeDay(p *period, d semrep.Date) (time.Time, bool) {
	switch {
	case !d.MonthAssumed:
	case p.month != 0 && p.year != 0:
		day, ok := semrep.Date{Year: p.year, Month: p.month, Day: d.Day}.Time()
		if !ok || !day.Before(u.today) {
			return day, ok
		}
	case !p.from.IsZero():
		if day, ok := nextDay(p.from.AddDate(0, 0, -1), d.Day); ok && !day.After(p.to) && !day.Before(u.today) {
			return day, true
		}
	}
	return d.Time()
}

// nextDay returns the first day after another that has this number.
func nextDay(after time.Time, day int) (time.Time, bool) {
	month := dayOf(after.Year(), int(after.Month()), 1)
	if day <= after.Day() {
		month = month.AddDate(0, 1, 0)
	}
	return semrep.Date{Year: month.Year(), Month: int(month.Month()), Day: day}.Time()
}

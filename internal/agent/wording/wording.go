// Package wording turns the agent's moves into text, with the lines of the pack's wording.yaml. It decides nothing.
package wording

import (
	"cmp"
	"strings"

	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/agent/script"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// Writer words moves on one day.
type Writer struct {
	script.Wording
	Index *search.Index
	Today booking.Date
}

// Text words a reply.
func (w Writer) Text(moves []move.Move) string {
	var text string
	for _, m := range moves {
		part := w.word(m)
		if strings.HasSuffix(text, "\n") {
			part = strings.TrimPrefix(part, "\n")
		}
		text += part
	}
	return strings.TrimSpace(text)
}

// apart puts each text that is not empty on a line of its own.
func apart(lines ...string) string { return "\n" + join(lines, "\n") + "\n" }

func (w Writer) word(m move.Move) string {
	switch m := m.(type) {
	case move.Tell:
		return w.Line(string(m.Notice), w.fillings(m.About)...)
	case move.Ask:
		return w.Rephrased(string(m.Question), m.Repeats, w.fillings(m.About)...)
	case move.Miss:
		return w.Rephrased("not_understood", m.Repeats)
	case move.Echo:
		return w.echo(m)
	case move.EchoWishes:
		return w.Line("echo_wishes", "wishes", w.quoted(w.labels(m.Wishes)...))
	case move.Recap:
		return w.Line("so_far", "facts", w.list(w.stay(m.Stay), w.party(m.Party)))
	case move.List:
		return w.offers(m.Offers)
	case move.Facts:
		return each(w, m.Of, func(s move.Subject) (*booking.Hotel, string) { return s.Hotel, w.fact(m.Topic, s) })
	case move.Feature:
		return each(w, m.At, func(p move.Provider) (*booking.Hotel, string) { return p.Hotel, w.feature(m.Wish, p.Provision) })
	case move.Summary:
		return w.summary(m)
	case move.AskAgain:
		o := m.Order
		return "\n" + w.Line(string(m.Question)+"_again", "hotel", m.Hotel.Name, "place", w.place(m.Hotel), "stay", w.stay(o.Stay), "party", w.party(o.Party), "name", o.Name)
	}
	return ""
}

// fillings gives the text of each placeholder that a notice or a question may have.
func (w Writer) fillings(a move.About) []string {
	var prefectures, readings []string
	for _, name := range a.Prefectures {
		prefectures = append(prefectures, w.Index.Word(name))
	}
	for _, r := range a.Readings {
		readings = append(readings, w.quoted(w.reading(r)))
	}
	fill := []string{
		"n", itoa(a.N), "total", w.yen(a.Total), "number", cmp.Or(a.Number, itoa(a.Position)),
		"area", w.area(a.Area), "wider", w.Index.Word(a.Wider), "areas", w.list(prefectures...),
		"date", w.date(a.Date), "period", w.period(a.Period), "wishes", w.lack(a.Wishes),
		"readings", cmp.Or(join(readings, w.Line("and")), w.list(prefectures...)),
		"word", a.Word, "terms", a.Terms, "until", a.Terms,
		"nights", itoa(booking.MaxNights), "guests", itoa(booking.MaxGuests),
	}
	if a.Hotel != nil {
		fill = append(fill, "hotel", a.Hotel.Name)
	}
	return fill
}

func (w Writer) echo(e move.Echo) string {
	var hotel, budget string
	if e.Hotel != nil {
		hotel = e.Hotel.Name
	}
	if e.Budget > 0 {
		budget = w.Line("budget_in_all", "yen", w.yen(e.Budget))
	}
	facts := w.list(hotel, w.area(e.Area), w.stay(e.Stay), w.party(e.Party), w.count("rooms", e.Rooms), w.meals(e.Meals), budget)
	if e.ForNow {
		return w.Line("echo_for_now", "facts", facts)
	}
	return w.Line("echo", "facts", facts)
}

func (w Writer) summary(s move.Summary) string {
	total := w.Line("summary_total", "total", w.yen(s.Total))
	if s.Was != 0 {
		total = w.Line("summary_total_change", "total", w.yen(s.Total), "before", w.yen(s.Was))
	} else if s.Hotel.Fees != "" {
		total = w.Line("summary_total_fees", "total", w.yen(s.Total), "fees", s.Hotel.Fees)
	}
	name := w.Line("summary_name", "name", s.Name)
	if s.Phone != "" {
		name = w.Line("summary_name_phone", "name", s.Name, "phone", s.Phone)
	}
	return apart(
		w.Line("summary_hotel", "hotel", s.HotelName, "place", w.place(s.Hotel), "room", w.rooms(s.RoomName, s.Rooms), "plan", s.PlanName),
		w.Line("summary_stay", "stay", w.stay(s.Stay), "party", w.party(s.Party)),
		total, name,
		w.ifSet("summary_arrival", "time", s.ArrivalTime),
		w.ifSet("summary_needs", "note", w.remarks(s.Note, true)),
		w.ifSet("summary_note", "note", w.remarks(s.Note, false)),
		w.fictional(s.Fictional),
	)
}

// remarks quotes either the needs of a note, or the rest.
func (w Writer) remarks(text string, needs bool) (quoted string) {
	for _, r := range note.Read(text) {
		if r.Kind.IsNeed() == needs {
			quoted += w.quoted(r.Text)
		}
	}
	return quoted
}

func (w Writer) fictional(is bool) string {
	if !is {
		return ""
	}
	return w.Line("fictional")
}

// Seed states what is set in a request as a guest would, for a session to start from.
func (w Writer) Seed(r booking.Request) (text string) {
	year, month, day := r.CheckIn.Time().Date()
	fill := []string{
		"year", itoa(year), "month", itoa(int(month)), "day", itoa(day),
		"nights", itoa(r.Nights), "adults", itoa(r.Adults), "children", itoa(r.Children), "n", itoa(r.Rooms),
	}
	for _, part := range []struct {
		key string
		set bool
	}{{"seed", r.Nights > 0}, {"seed_party", r.Nights == 0 && r.Adults > 0}, {"seed_date", r.Nights == 0 && r.CheckIn != 0}, {"seed_rooms", r.Rooms > 0}} {
		if part.set {
			text += w.Line(part.key, fill...)
		}
	}
	return text
}

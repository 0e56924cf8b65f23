package wording

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// Each phrase here is empty for a value that is not set, and join leaves those out.
func join(items []string, separator string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(items), func(item string) bool { return item == "" }), separator)
}

func itoa(n int) string { return strconv.Itoa(n) }

func (w Writer) list(items ...string) string { return join(items, w.Line("comma")) }

func (w Writer) quoted(words ...string) string { return w.Line("quoted", "words", w.list(words...)) }

func (w Writer) ifSet(key, placeholder, text string) string {
	if text == "" {
		return ""
	}
	return w.Line(key, placeholder, text)
}

func (w Writer) count(key string, n int) string {
	if n <= 0 {
		return ""
	}
	return w.Line(key, "n", itoa(n))
}

// yearInSight is how many days ahead a date goes without its year.
const yearInSight = 300

func (w Writer) date(d booking.Date) string {
	if d == 0 {
		return ""
	}
	t := d.Time()
	text := w.Line("date", "month", itoa(int(t.Month())), "day", itoa(t.Day()), "weekday", string([]rune(w.Line("weekdays"))[t.Weekday()]))
	if d < w.Today || d > w.Today+yearInSight {
		return w.Line("date_with_year", "year", itoa(t.Year()), "date", text)
	}
	return text
}

var monthParts = map[semrep.Part]string{semrep.Early: "month_early", semrep.Mid: "month_mid", semrep.Late: "month_late"}

func (w Writer) period(p move.Period) string {
	if p.Month == 0 {
		return p.Words
	}
	return w.Line(cmp.Or(monthParts[p.Part], "month"), "month", itoa(p.Month))
}

func (w Writer) stay(s booking.Stay) string {
	return w.ifSet("from_date", "date", w.date(s.CheckIn)) + w.count("nights", s.Nights)
}

func (w Writer) party(p booking.Party) string {
	return join([]string{w.count("adults", p.Adults), w.count("children", p.Children)}, w.Line("dot"))
}

func (w Writer) yen(amount int) string {
	return w.Line("yen", "amount", message.NewPrinter(language.Japanese).Sprint(amount))
}

func (w Writer) rooms(room string, count int) string {
	if count == 1 {
		return room
	}
	return w.Line("room_and_count", "room", room, "n", itoa(count))
}

func (w Writer) area(p move.Place) string { return cmp.Or(p.Words, w.Index.Word(p.Concept)) }

func (w Writer) place(h *booking.Hotel) string {
	if h.Place == h.Prefecture {
		return w.Index.Word(h.Prefecture)
	}
	return w.Index.Word(h.Prefecture) + w.Index.Word(h.Place)
}

func (w Writer) meals(m search.Meals) string {
	switch {
	case m.Breakfast != booking.Unknown && m.Dinner != booking.Unknown:
		return booking.Meals{Breakfast: m.Breakfast == booking.Yes, Dinner: m.Dinner == booking.Yes}.Label()
	case m.Breakfast == booking.Yes:
		return w.Line("with_breakfast")
	case m.Breakfast == booking.No:
		return w.Line("without_breakfast")
	case m.Dinner == booking.Yes:
		return w.Line("with_dinner")
	case m.Dinner == booking.No:
		return w.Line("without_dinner")
	}
	return ""
}

func (w Writer) label(l search.Label) string {
	word := l.Word
	if l.Of != "" {
		word = w.Line("quality_of", "subject", w.Index.Word(l.Of), "word", word)
	}
	if l.Near {
		word = w.Line("near", "word", word)
	}
	if l.Refused {
		word = w.Line("refused", "word", word)
	}
	return word
}

func (w Writer) labels(wishes search.Wishes) (words []string) {
	for _, wish := range wishes {
		if word := w.label(wish.Label); !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	return words
}

func (w Writer) lack(l search.Lack) string {
	words := []string{w.meals(l.Meals)}
	if l.Budget > 0 {
		words = append(words, w.Line("budget", "yen", w.yen(l.Budget)))
	}
	return w.quoted(append(words, w.labels(l.Wishes)...)...)
}

func (w Writer) reading(r move.Reading) string {
	if r.Count != "" {
		return w.Line(r.Count, "n", itoa(r.N))
	}
	return w.label(r.Wish)
}

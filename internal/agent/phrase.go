package agent

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/okami-dialog/okami/internal/booking"
)

// list joins the items that are not empty.
func (s *step) list(items []string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(items), func(item string) bool { return item == "" }), s.line("comma"))
}

func (s *step) quoted(words []string) string { return s.line("quoted", "words", s.list(words)) }

func wishWords(wishes []wish) (words []string) {
	for _, w := range wishes {
		if !slices.Contains(words, w.word) {
			words = append(words, w.word)
		}
	}
	return words
}

// yearInSight is how many days ahead a date goes without its year.
const yearInSight = 300

func (s *step) dateText(d booking.Date) string {
	t := d.Time()
	text := s.line("date", "month", strconv.Itoa(int(t.Month())), "day", strconv.Itoa(t.Day()), "weekday", string([]rune(s.line("weekdays"))[t.Weekday()]))
	if d < s.today || d > s.today+yearInSight {
		return s.line("date_with_year", "year", strconv.Itoa(t.Year()), "date", text)
	}
	return text
}

// stayText words whichever of a stay's date and length are set.
func (s *step) stayText(stay booking.Stay) (text string) {
	if stay.CheckIn != 0 {
		text = s.line("from_date", "date", s.dateText(stay.CheckIn))
	}
	if stay.Nights > 0 {
		text += s.line("nights", "n", strconv.Itoa(stay.Nights))
	}
	return text
}

func (s *step) partyText(p booking.Party) string {
	text := s.line("adults", "n", strconv.Itoa(p.Adults))
	if p.Children > 0 {
		text += s.line("dot") + s.line("children", "n", strconv.Itoa(p.Children))
	}
	return text
}

func (s *step) yen(amount int) string {
	return s.line("yen", "amount", message.NewPrinter(language.Japanese).Sprint(amount))
}

func (s *step) roomText(room string, count int) string {
	if count == 1 {
		return room
	}
	return s.line("room_and_count", "room", room, "n", strconv.Itoa(count))
}

// areaText words the area as the guest just did, 箱根 rather than 箱根町, unless it is a prefecture or one of several of its name.
func (s *step) areaText() string {
	for _, p := range s.heard.pairs {
		if p.Value.Concept == s.Area && len(p.Value.Rivals) == 0 && !s.is(s.Area, "prefecture") {
			return p.Value.Text
		}
	}
	return s.word(s.Area)
}

func (s *step) placeText(h *booking.Hotel) string {
	if h.Place == h.Prefecture {
		return s.word(h.Prefecture)
	}
	return s.word(h.Prefecture) + s.word(h.Place)
}

// mealsText words the guest's wishes about meals.
func (s *step) mealsText() string {
	switch n := s.needs; {
	case n.breakfast != booking.Unknown && n.dinner != booking.Unknown:
		return booking.Meals{Breakfast: n.breakfast == booking.Yes, Dinner: n.dinner == booking.Yes}.Label()
	case n.breakfast == booking.Yes:
		return s.line("with_breakfast")
	case n.breakfast == booking.No:
		return s.line("without_breakfast")
	case n.dinner == booking.Yes:
		return s.line("with_dinner")
	case n.dinner == booking.No:
		return s.line("without_dinner")
	}
	return ""
}

func (s *step) mealsLacking(plan booking.Meals) []string {
	if s.needs.mealsMissed(plan) == 0 {
		return nil
	}
	return []string{s.mealsText()}
}

// seed states a reservation as a guest would.
func (s *step) seed(r *booking.Reservation) string {
	year, month, day := r.CheckIn.Time().Date()
	text := s.line("seed", "year", strconv.Itoa(year), "month", strconv.Itoa(int(month)), "day", strconv.Itoa(day),
		"nights", strconv.Itoa(r.Nights), "adults", strconv.Itoa(r.Adults), "children", strconv.Itoa(r.Children))
	fewest := r.Request
	fewest.Rooms = 0
	if q, err := s.edition.catalog.Quote(r.Choice, fewest); err == nil && q.Rooms < r.Rooms {
		text += s.line("seed_rooms", "n", strconv.Itoa(r.Rooms))
	}
	return text
}

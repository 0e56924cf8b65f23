package wording

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/agent/search"
)

func (w Writer) offers(list []search.Candidate) string {
	var lines []string
	for i, c := range list {
		line := w.Line("offer", "number", itoa(i+1), "hotel", c.Hotel.Name, "place", w.place(c.Hotel),
			"room", w.rooms(c.Room.Name, c.Rooms), "plan", c.Plan.Name, "total", w.yen(c.Total))
		if reasons := w.Reasons(c); len(reasons) > 0 {
			line = w.Line("offer_reasons", "offer", line, "reasons", w.list(reasons...))
		}
		lines = append(lines, line)
	}
	return apart(append(lines, w.fictional(slices.ContainsFunc(list, func(c search.Candidate) bool { return c.Hotel.Fictional })))...)
}

const mostHighlights = 2

// Reasons words the wishes that an offer meets and, if those are few, what else recommends it.
func (w Writer) Reasons(c search.Candidate) []string {
	reasons := w.labels(c.Met.Where(func(wish search.Wish) bool { return !wish.Refused }))
	for _, name := range slices.Concat(c.Suits, w.Index.Highlights(c.Hotel, mostHighlights)) {
		word := w.Index.Word(name)
		implied := c.Met.Any(func(wish search.Wish) bool { return slices.Contains(wish.Features, w.Index.Hierarchy.Find(name)) })
		said := slices.ContainsFunc(reasons, func(r string) bool { return strings.Contains(r, word) })
		if len(reasons) < mostHighlights && !implied && !said {
			reasons = append(reasons, word)
		}
	}
	return reasons
}

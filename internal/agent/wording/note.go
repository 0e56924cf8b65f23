package wording

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/agent/search"
)

// mostNotes keeps a note within what the store takes, and a read-back short.
const (
	mostNotes      = 20
	mostNoteLength = 40
)

// Note adds wishes and the children's ages to a reservation's note.
func (w Writer) Note(earlier string, wishes search.Wishes, ages []int) string {
	notes := strings.Split(earlier, w.Line("comma"))
	for _, word := range w.labels(wishes) {
		if runes := []rune(word); !slices.Contains(notes, word) && len(notes) < mostNotes {
			notes = append(notes, string(runes[:min(len(runes), mostNoteLength)]))
		}
	}
	var years []string
	for _, age := range ages {
		years = append(years, w.Line("age", "n", itoa(age)))
	}
	if text := w.ifSet("ages", "ages", join(years, w.Line("dot"))); !slices.Contains(notes, text) {
		notes = append(notes, text)
	}
	return w.list(notes...)
}

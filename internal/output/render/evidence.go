package render

import (
	"fmt"
	"strings"

	"github.com/okami-dialog/okami/dialog"
)

// evidence gives the words elsewhere, or the knowledge, that a criterion or method matched.
func evidence(matched []dialog.Words, background string) string {
	var found []string
	for i, words := range matched {
		found = append(found, quoted(words.Text))
		if i == len(matched)-1 || matched[i+1].Turn != words.Turn {
			found = append(found, fmt.Sprintf(" in turn %d ", words.Turn))
		}
	}
	if background != "" {
		found = append(found, "known that "+background)
	}
	if len(found) == 0 {
		return ""
	}
	return ": " + strings.TrimSpace(strings.Join(found, ""))
}

func repairRows(sentence dialog.Sentence) [][]string {
	var rows [][]string
	for _, r := range sentence.Repairs {
		kind := strings.TrimSpace(r.Kind + " " + r.Restored)
		rows = append(rows, []string{kind, arcText(sentence.Phrases, r.Phrase, r.Head), r.Level + evidence(r.Matched, r.Background)})
	}
	return rows
}

func noteRows(text []rune, notes []dialog.Note) [][]string {
	var rows [][]string
	for _, n := range notes {
		rows = append(rows, []string{n.Method, quoted(cut(text, n.Span)), n.Text + evidence(n.Matched, "")})
	}
	return rows
}

func relationRows(relations []dialog.Relation) [][]string {
	var rows [][]string
	for _, r := range relations {
		trust := "semi-reliable"
		if r.Reliable {
			trust = "reliable"
		}
		rows = append(rows, []string{r.Noun + " " + r.Particle + " " + r.Head, trust})
	}
	return rows
}

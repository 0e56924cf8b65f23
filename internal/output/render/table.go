package render

import (
	"bytes"
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/okami-dialog/okami/semrep"
)

// maxColumnWidth keeps one very long cell from padding all the others.
const maxColumnWidth = 60

// table cleans the cells and aligns them by their width on a terminal. An empty column takes no room.
func table(b *bytes.Buffer, indent string, rows [][]string) {
	var widths []int
	for _, row := range rows {
		for i := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			row[i] = Clean(row[i])
			widths[i] = max(widths[i], min(runewidth.StringWidth(row[i]), maxColumnWidth))
		}
	}
	for _, row := range rows {
		line := indent
		for i, cell := range row {
			if cell != "" || widths[i] > 0 {
				line += runewidth.FillRight(cell, widths[i]) + "  "
			}
		}
		b.WriteString(strings.TrimRight(line, " "))
		b.WriteByte('\n')
	}
}

// section writes a table under a heading, or nothing if it has no rows.
func section(b *bytes.Buffer, heading string, rows [][]string) {
	if len(rows) > 0 {
		b.WriteString("  " + heading + "\n")
		table(b, "    ", rows)
	}
}

func cut(text []rune, span semrep.Span) string {
	end := min(span[1], len(text))
	return string(text[min(span[0], end):end])
}

// quoted gives a span's words in brackets, shortened if they are many.
func quoted(words string) string {
	if words = strings.TrimSpace(words); words == "" {
		return ""
	}
	return "「" + runewidth.Truncate(words, maxColumnWidth, "...") + "」"
}

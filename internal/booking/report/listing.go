package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/mattn/go-runewidth"

	"github.com/okami-dialog/okami/internal/output/safecsv"
)

// Formats lists what Write and WriteHandovers take.
var Formats = []string{"text", "csv", "jsonl"}

// layout is a table of items: its headings, parted by spaces, and the cells of one row.
type layout[T any] struct {
	headings string
	cells    func(T) []string
}

func (l layout[T]) rows(items []T) [][]string {
	rows := [][]string{strings.Fields(l.headings)}
	for _, item := range items {
		rows = append(rows, l.cells(item))
	}
	return rows
}

func list[T any](w io.Writer, format string, items []T, text, csv layout[T]) error {
	switch format {
	case "text":
		return writeText(w, text.rows(items))
	case "csv":
		return writeCSV(w, csv.rows(items))
	case "jsonl":
		return writeJSONL(w, items)
	}
	return fmt.Errorf("unknown format %q: use %s", format, strings.Join(Formats, ", "))
}

func writeJSONL[T any](w io.Writer, items []T) error {
	out := bufio.NewWriter(w)
	encoder := json.NewEncoder(out)
	for _, item := range items {
		if err := encoder.Encode(item); err != nil {
			return err
		}
	}
	return out.Flush()
}

func writeCSV(w io.Writer, rows [][]string) error {
	out := safecsv.NewWriter(w)
	for _, row := range rows {
		if err := out.Write(row); err != nil {
			return err
		}
	}
	return out.Flush()
}

func writeText(w io.Writer, rows [][]string) error {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i := range row {
			row[i] = strings.Map(printable, row[i])
			widths[i] = max(widths[i], runewidth.StringWidth(row[i]))
		}
	}
	out := bufio.NewWriter(w)
	for _, row := range rows {
		for i := range len(row) - 1 {
			row[i] = runewidth.FillRight(row[i], widths[i])
		}
		fmt.Fprintln(out, strings.TrimRight(strings.Join(row, "  "), " "))
	}
	return out.Flush()
}

// printable keeps a guest's text from steering the operator's terminal.
func printable(r rune) rune {
	if unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
		return ' '
	}
	return r
}

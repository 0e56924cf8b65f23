package table

import (
	"bufio"
	"errors"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/input/textfile"
)

// Delimiters lists what may part cells. On equal evidence the earlier wins,
// being the less likely in prose.
var Delimiters = []string{"\t", ";", ",", "|"}

const (
	maxRowLines = 1000
	maxColumns  = 16384 // as in Excel
)

var (
	errOpenQuote = errors.New(`a quoted cell is not closed; end it with " and write a quote inside it as ""`)
	errTooWide   = errors.New("row has more than the limit of 16,384 columns")
)

// Split parts one line into cells. A cell that runs past the line is cut short.
func Split(line, delimiter string) []string {
	cells, _ := splitRow(line, delimiter, func() (string, bool) { return "", false })
	return cells
}

// detectDelimiter picks the one that most often gives rows the same width,
// and returns "" if no line has any.
func detectDelimiter(lines []string) string {
	best, bestRows := "", 0
	for _, delimiter := range Delimiters {
		if slices.Contains(lines, "sep="+delimiter) {
			return delimiter
		}
		rowsOfWidth, rows := map[int]int{}, 0
		for _, line := range lines {
			if width := len(Split(line, delimiter)); width > 1 {
				rowsOfWidth[width]++
				rows++
			}
		}
		for _, alike := range rowsOfWidth {
			if 2*rows+alike > bestRows {
				best, bestRows = delimiter, 2*rows+alike
			}
		}
	}
	return best
}

type line struct {
	text   string
	number int
	err    error
}

// textRows does not use encoding/csv, where one unclosed quote takes the rest
// of the file with it. Here the lines after it are read again as rows.
func textRows(r *bufio.Reader) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		delimiter := detectDelimiter(textfile.Head(r, func(lines []string) bool { return len(lines) > 2 && detectDelimiter(lines) != "" }))
		if delimiter == "" {
			delimiter = ","
		}
		lines := textfile.NewLines(r)
		var ahead []line
		peek := func(i int) line {
			if i == len(ahead) {
				text, err := lines.Next()
				ahead = append(ahead, line{text, lines.Number(), err})
			}
			return ahead[i]
		}
		for {
			first := peek(0)
			if first.err != nil && first.err != textfile.ErrTooLarge {
				if first.err != io.EOF {
					yield(Row{Line: first.number}, first.err)
				}
				return
			}
			used, size := 1, len(first.text)
			cells, err := splitRow(first.text, delimiter, func() (string, bool) {
				next := peek(used)
				used, size = used+1, size+len(next.text)
				return next.text, next.err == nil && used <= maxRowLines && size <= textfile.MaxRecordSize
			})
			switch {
			case first.err != nil:
				err = first.err
			case err == errOpenQuote && size > textfile.MaxRecordSize:
				used, err = 1, textfile.ErrTooLarge
			case err != nil:
				used = 1
			case slices.ContainsFunc(cells, func(cell string) bool { return !utf8.ValidString(cell) }):
				err = textfile.ErrBadBytes
			}
			ahead = slices.Delete(ahead, 0, used)
			row := Row{Line: first.number, Cells: cells, Delimiter: delimiter}
			if err == nil && (row.isEmpty() || first.text == "sep="+delimiter) {
				continue
			}
			if !yield(row, err) {
				return
			}
		}
	}
}

// splitRow calls more for each further line that a quoted cell needs.
func splitRow(rest, delimiter string, more func() (string, bool)) ([]string, error) {
	var cells []string
	for len(cells) < maxColumns {
		cell, after, found := strings.Cut(rest, delimiter)
		if inside, quoted := strings.CutPrefix(strings.TrimLeft(rest, " "), `"`); quoted {
			text, tail, spansLines, closed := unquote(inside, more)
			tail, delimited := strings.CutPrefix(strings.TrimLeft(tail, " "), delimiter)
			switch {
			case closed && (delimited || tail == ""):
				cell, after, found = text, tail, delimited
			case !closed || spansLines:
				return append(cells, inside), errOpenQuote
			}
			// Otherwise the quotes are the writer's own, as in "海"が見える部屋.
		}
		cells, rest = append(cells, cell), after
		if !found {
			return cells, nil
		}
	}
	return cells, errTooWide
}

func unquote(rest string, more func() (string, bool)) (text, tail string, spansLines, closed bool) {
	var cell strings.Builder
	for {
		before, after, found := strings.Cut(rest, `"`)
		cell.WriteString(before)
		switch {
		case !found:
			next, ok := more()
			if !ok {
				return "", "", true, false
			}
			cell.WriteByte('\n')
			rest, spansLines = next, true
		case strings.HasPrefix(after, `"`):
			cell.WriteByte('"')
			rest = after[1:]
		default:
			return cell.String(), after, spansLines, true
		}
	}
}

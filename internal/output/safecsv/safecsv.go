// Package safecsv writes CSV that Excel opens as UTF-8 and in which no cell
// can act as a formula.
package safecsv

import (
	"bufio"
	"encoding/csv"
	"io"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Writer is a buffered CSV writer. Its output starts with a byte-order mark and has CRLF line ends.
type Writer struct {
	csv     *csv.Writer
	escaped []string
}

// NewWriter returns a Writer on w. The caller must Flush it.
func NewWriter(w io.Writer) *Writer {
	buffered := bufio.NewWriter(struct{ io.Writer }{w})
	buffered.WriteString("\uFEFF") // An error stays in the buffer for Flush to report.
	out := csv.NewWriter(buffered)
	out.UseCRLF = true
	return &Writer{csv: out}
}

// Write writes one row, escaping each cell.
func (w *Writer) Write(row []string) error {
	w.escaped = w.escaped[:0]
	for _, cell := range row {
		w.escaped = append(w.escaped, Escape(cell))
	}
	return w.csv.Write(w.escaped)
}

// Flush writes what is buffered and reports any error so far.
func (w *Writer) Flush() error {
	w.csv.Flush()
	return w.csv.Error()
}

// Escape puts an apostrophe before a cell that a spreadsheet could evaluate.
// A plain negative number is left as it is.
func Escape(cell string) string {
	if needsEscape(cell) {
		return "'" + cell
	}
	return cell
}

// Unescape undoes Escape. An apostrophe that Escape would not have added stays.
func Unescape(cell string) string {
	if rest, ok := strings.CutPrefix(cell, "'"); ok && needsEscape(rest) {
		return rest
	}
	return cell
}

var negativeNumber = regexp.MustCompile(`^-[0-9]+(\.[0-9]+)?$`)

// needsEscape looks past apostrophes so that escaping can be undone, and past
// blanks because spreadsheets do. Japanese Excel also takes full-width signs.
func needsEscape(cell string) bool {
	rest := strings.TrimLeftFunc(cell, func(r rune) bool {
		return r == '\'' || unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Cf, r)
	})
	first, _ := utf8.DecodeRuneInString(rest)
	return strings.ContainsRune("=+-@＝＋－＠", first) && !negativeNumber.MatchString(cell)
}

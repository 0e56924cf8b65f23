// Package table reads rows from CSV, TSV and xlsx files and finds their header.
package table

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/input/textfile"
)

// Row is a row that has something in it. In a workbook every cell of a merged range has its value.
type Row struct {
	Sheet     string // empty in a text file
	Line      int    // where the row starts, from 1
	Cells     []string
	Delimiter string // empty in a workbook
	widened   []int  // the cells that a merge fills from the left
}

// Cell returns column i without surrounding spaces, or "" if there is none.
func (r Row) Cell(i int) string {
	if i < 0 || i >= len(r.Cells) {
		return ""
	}
	return strings.TrimSpace(r.Cells[i])
}

func (r Row) isEmpty() bool {
	return !slices.ContainsFunc(r.Cells, func(cell string) bool { return strings.TrimSpace(cell) != "" })
}

// Place names the row in a message.
func (r Row) Place() string {
	if r.Sheet != "" {
		return fmt.Sprintf("sheet %q, row %d", r.Sheet, r.Line)
	}
	return fmt.Sprintf("line %d", r.Line)
}

// Read yields the rows of delimited text or of each visible sheet of a
// workbook. An error is a bare cause: the Row beside it gives the place, with
// Line 0 for the whole file. Reading goes on after a bad row.
func Read(r io.Reader, encoding string) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		source, err := Open(r, encoding)
		if err != nil {
			yield(Row{}, err)
			return
		}
		source.Rows()(yield)
	}
}

// Source is an opened file, for callers that read other text formats too.
type Source struct {
	// Text is the decoded text, or nil for a workbook.
	Text     *bufio.Reader
	workbook io.Reader
}

var errOldWorkbook = errors.New("an .xls or password-protected workbook; save it as .xlsx without a password, or as CSV")

// Open tells a workbook from text by its first bytes.
func Open(r io.Reader, encoding string) (Source, error) {
	head := make([]byte, 512)
	n, err := io.ReadAtLeast(r, head, 1)
	for err == nil && n < 4 && (head[0] == 'P' || head[0] == 0xd0) && head[n-1] != '\n' {
		var more int
		more, err = io.ReadAtLeast(r, head[n:], 1)
		n += more
	}
	if err != nil && err != io.EOF {
		return Source{}, err
	}
	head = head[:n]
	if err == io.EOF {
		r = bytes.NewReader(head)
	} else if !rewind(r, n) {
		r = io.MultiReader(bytes.NewReader(head), r)
	}
	switch {
	case bytes.HasPrefix(head, []byte("PK\x03\x04")):
		return Source{workbook: r}, nil
	case bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")):
		return Source{}, errOldWorkbook
	}
	text, err := textfile.NewReader(r, encoding)
	if err != nil {
		return Source{}, err
	}
	return Source{Text: textfile.Buffer(text)}, nil
}

// rewind keeps a file a file, in which textfile can look further ahead.
func rewind(r io.Reader, n int) bool {
	if !textfile.IsSeekable(r) {
		return false
	}
	_, err := r.(io.Seeker).Seek(int64(-n), io.SeekCurrent)
	return err == nil
}

// Rows is Read on an opened file.
func (s Source) Rows() iter.Seq2[Row, error] {
	if s.Text == nil {
		return workbookRows(s.workbook)
	}
	return textRows(s.Text)
}

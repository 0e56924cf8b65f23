// Package catalogcsv reads and writes a catalog as a table with one row for each rate.
package catalogcsv

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/input/table"
	"github.com/okami-dialog/okami/internal/output/safecsv"
)

// Source is a CSV, TSV or xlsx file to read.
type Source struct {
	io.Reader
	// Name starts each message about the file.
	Name string
	// Encoding is detected if empty.
	Encoding string
}

// Result is a catalog that was read without fault.
type Result struct {
	Hotels []booking.Hotel
	// Warnings are lines for the operator: what was skipped, and reservations that no longer fit.
	Warnings []string
}

// Import replaces the store's catalog with the file's, or fails as Read does and changes nothing.
func Import(ctx context.Context, store booking.Store, hierarchy *concepts.Hierarchy, source Source, today booking.Date) (Result, error) {
	result, err := Read(source, hierarchy)
	if err != nil {
		return Result{}, err
	}
	shortfalls, err := store.ReplaceCatalog(ctx, result.Hotels, today)
	if err != nil {
		return Result{}, err
	}
	for _, s := range shortfalls {
		result.Warnings = append(result.Warnings, s.String())
	}
	return result, nil
}

// Read reads a whole catalog. Its error has one line for each fault, with the row, the column and the cause.
func Read(source Source, hierarchy *concepts.Hierarchy) (Result, error) {
	r := reader{source: source.Name, builder: newBuilder(newWording(hierarchy))}
	for row, err := range table.Read(source.Reader, source.Encoding) {
		if err != nil {
			r.fail(row, err)
		} else {
			r.read(row)
		}
	}
	if len(r.faults) == 0 && len(r.builder.root.children) == 0 {
		r.fail(r.nearest.row, r.whyEmpty())
	}
	if len(r.faults) > 0 {
		return Result{}, errors.Join(r.faults...)
	}
	for _, sheet := range r.sheets {
		if !slices.Contains(r.headedSheets, sheet) {
			r.warn(table.Row{}, fmt.Sprintf("sheet %q has no catalog header and is ignored", sheet))
		}
	}
	return Result{r.builder.hotels(), r.warnings}, nil
}

type reader struct {
	source  string
	builder *builder
	// header is the one in force, and nearest the best try at one so far.
	header, nearest header
	// above holds the cells of the row before, under the same header.
	above                map[*column]string
	sheets, headedSheets []string
	faults               []error
	warnings             []string
}

type header struct {
	row     table.Row
	at      map[*column]int
	missing []string
}

func headerOf(row table.Row) header {
	h := header{row: row, at: make(map[*column]int)}
	for _, c := range columns {
		if i := row.Column(c.names...); i >= 0 {
			h.at[c] = i
		} else if c.role == required {
			h.missing = append(h.missing, c.name())
		}
	}
	return h
}

func (r *reader) read(row table.Row) {
	if !slices.Contains(r.sheets, row.Sheet) {
		r.sheets, r.header, r.above = append(r.sheets, row.Sheet), header{}, nil
	}
	narrow := row.Narrow()
	beyond := narrow.Cells[min(len(narrow.Cells), len(r.header.row.Cells)):]
	switch {
	case r.header.at == nil:
		r.tryHeader(narrow)
	case slices.Equal(narrow.Cells, r.header.row.Cells): // as where two exports were joined
		r.above = nil
	case isFootnote(narrow):
		r.warn(row, "the note is ignored")
	case strings.TrimSpace(strings.Join(beyond, "")) != "":
		r.fail(row, fmt.Errorf("%d cells under a header of %d; put quotes round a cell that holds a comma", len(narrow.Cells), len(r.header.row.Cells)))
	default:
		r.add(row)
	}
}

// isFootnote is true of a row such as ※料金は税込です, and nothing more.
func isFootnote(row table.Row) bool {
	return strings.HasPrefix(row.Cell(0), "※") && strings.TrimSpace(strings.Join(row.Cells[1:], "")) == ""
}

func (r *reader) add(row table.Row) {
	cells := make(map[*column]string, len(r.header.at))
	for c, i := range r.header.at {
		cells[c] = safecsv.Unescape(row.Cell(i))
	}
	if sameAsAbove(cells, r.above, hotelID, hotelName) {
		sameAsAbove(cells, r.above, roomID, roomName)
	}
	r.above = cells
	for _, err := range r.builder.add(cells, row.Place()) {
		r.fail(row, err)
	}
	words := r.builder.root.words
	for _, warning := range words.warnings {
		r.warn(row, warning)
	}
	words.warnings = nil
}

// sameAsAbove gives a row that has neither ID nor name those of the row above, and reports whether the two rows agree.
func sameAsAbove(cells, above map[*column]string, id, name *column) bool {
	if cells[id] == "" && cells[name] == "" {
		cells[id], cells[name] = above[id], above[name]
	}
	return cells[id] != "" && cells[id] == above[id] || cells[name] != "" && cells[name] == above[name]
}

// tryHeader takes a row without the required columns for a title.
func (r *reader) tryHeader(row table.Row) {
	h := headerOf(row)
	if len(h.at) > len(r.nearest.at) {
		r.nearest = h
	}
	if len(h.missing) > 0 {
		return
	}
	r.header, r.nearest, r.headedSheets = h, h, append(r.headedSheets, row.Sheet)
	for i := range row.Cells {
		alone := table.Row{Cells: row.Cells[i : i+1]}
		known := slices.IndexFunc(columns, func(c *column) bool { return alone.Column(c.names...) == 0 })
		switch {
		case known >= 0 && h.at[columns[known]] != i:
			r.fail(row, fmt.Errorf("two columns give %s", columns[known].name()))
		case known < 0 && row.Cell(i) != "":
			r.warn(row, fmt.Sprintf("unknown column %q is ignored", row.Cell(i)))
		}
	}
}

func (r *reader) whyEmpty() error {
	const hint = "`okami catalog export` shows the format"
	switch {
	case len(r.nearest.at) == 0:
		return errors.New("no header row found; " + hint)
	case len(r.nearest.missing) > 0:
		return fmt.Errorf("the header lacks %s; %s", strings.Join(r.nearest.missing, ", "), hint)
	}
	return errors.New("no rows under the header")
}

func (r *reader) prefix(row table.Row) (prefix string) {
	if r.source != "" {
		prefix = r.source + ": "
	}
	if row.Line > 0 {
		prefix += row.Place() + ": "
	}
	return prefix
}

func (r *reader) fail(row table.Row, cause error) {
	r.faults = append(r.faults, fmt.Errorf("%s%w", r.prefix(row), cause))
}

func (r *reader) warn(row table.Row, message string) {
	r.warnings = append(r.warnings, r.prefix(row)+message)
}

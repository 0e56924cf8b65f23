package table

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Normalize folds case and width and drops spaces and joining marks, so that
// "Dialog ID", "dialog_id" and "ＤｉａｌｏｇＩＤ" are one name.
func Normalize(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || strings.ContainsRune("_-.・#*", r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKC.String(name))
}

// Column returns the index of the cell that bears one of names, or -1. An
// earlier name wins. A note in brackets, as in 料金(円), is no part of a name.
func (r Row) Column(names ...string) int {
	cells := make([]string, len(r.Cells))
	for i, cell := range r.Cells {
		if len(cell) <= longestHeading {
			cells[i] = Normalize(cell)
		}
	}
	for _, name := range names {
		name = Normalize(name)
		for i, cell := range cells {
			if note, ok := strings.CutPrefix(cell, name); ok && (note == "" || note[0] == '(' && strings.HasSuffix(note, ")")) {
				return i
			}
		}
	}
	return -1
}

const longestHeading = 200

// FindHeader returns the index of the first row that has every required
// column, each given by its names, or -1. Rows above it are a title.
func FindHeader(rows []Row, required ...[]string) int {
rows:
	for i, row := range rows {
		for _, names := range required {
			if row.Column(names...) < 0 {
				continue rows
			}
		}
		return i
	}
	return -1
}

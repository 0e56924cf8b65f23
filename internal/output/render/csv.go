package render

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/output/safecsv"
)

// Requests is CSV with a row for each of the guest's requests.
var Requests = TurnFormat{
	Header: csvFile([]string{"dialog", "turn", "class", "subject", "attribute", "value", "negated", "stance", "mood", "alternative", "words", "from_turn", "text"}),
	Append: appendRequests,
}

func appendRequests(b *bytes.Buffer, turn dialog.Turn, _ dialog.State) error {
	var rows [][]string
	text := []rune(turn.Text)
	for _, p := range turn.Pairs {
		if p.Class == "" {
			continue
		}
		from := ""
		if p.From != nil {
			from = strconv.Itoa(p.From.Turn)
		}
		rows = append(rows, []string{
			turn.Dialog, strconv.Itoa(turn.Number), p.Class, p.Subject, p.Attribute, p.Value.String(), strconv.FormatBool(p.Negated),
			string(p.Stance), string(p.Mood), strconv.FormatBool(p.Alternative), cut(text, p.Span), from, turn.Text,
		})
	}
	if len(rows) > 0 {
		// The header has given the byte-order mark.
		b.WriteString(strings.TrimPrefix(csvFile(rows...), "\ufeff"))
	}
	return nil
}

func csvFile(rows ...[]string) string {
	var file strings.Builder
	w := safecsv.NewWriter(&file)
	for _, row := range rows {
		for i, cell := range row {
			row[i] = Clean(cell)
		}
		_ = w.Write(row) // A Builder cannot fail.
	}
	_ = w.Flush()
	return file.String()
}

package render

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/dialog"
)

// Summary gives each turn with its acts, the guest's requests, and what it changed in the state.
var Summary = TurnFormat{Append: appendSummary}

func appendSummary(b *bytes.Buffer, turn dialog.Turn, before dialog.State) error {
	dialogHeading(b, turn)
	fmt.Fprintf(b, "%3d %-5s  %s  [%s]\n", turn.Number, turn.Speaker, strings.TrimSpace(Clean(turn.Text)), actsOf(turn))
	var repairs [][]string
	for _, sentence := range turn.Sentences {
		for _, row := range repairRows(sentence) {
			repairs = append(repairs, []string{"repair", strings.Join(row, "  ")})
		}
	}
	changes, err := changeRows(before, turn.State)
	table(b, "           ", slices.Concat(repairs, requestRows(turn), changes))
	return err
}

func dialogHeading(b *bytes.Buffer, turn dialog.Turn) {
	if turn.Number == 0 {
		fmt.Fprintf(b, "== %s\n", Clean(turn.Dialog))
	}
}

func actsOf(turn dialog.Turn) string {
	var acts []string
	for _, act := range turn.Acts {
		acts = append(acts, act.Act)
	}
	list := strings.Join(acts, ", ")
	if turn.Answer != "" {
		list += "; answer: " + turn.Answer
	}
	return strings.TrimPrefix(list, "; ")
}

func requestRows(turn dialog.Turn) [][]string {
	var rows [][]string
	text := []rune(turn.Text)
	for _, p := range turn.Pairs {
		if p.Class != "" {
			rows = append(rows, []string{"request", p.Class + " " + assertion(p) + "  " + source(text, p)})
		}
	}
	return rows
}

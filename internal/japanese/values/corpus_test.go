package values

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/semrep"
)

type labelledDialog struct {
	Turns []struct {
		Text string
		Gold struct {
			Requests []struct {
				Class string
				Span  [2]int
				From  json.RawMessage
			}
		}
	}
}

// fits says which values can express a request of each class.
var fits = map[string]func(Match) bool{
	"schedule.date":   func(m Match) bool { return m.Date != nil },
	"schedule.season": func(m Match) bool { return m.Date != nil },
	"schedule.nights": hasUnit(Night, Day, Week, ""),
	"budget.amount":   hasUnit(Yen, ""),
	"party.adults":    hasUnit(Person, ""),
	"party.children":  hasUnit(Person, Age, Grade, ""),
	"room.count":      hasUnit(Room, Piece, ""),
}

// TestCorpusCoverage counts the labelled requests that hold a numeral and are met by a value of the right kind.
func TestCorpusCoverage(t *testing.T) {
	dir := os.Getenv("OKAMI_CORPORA")
	if dir == "" {
		t.Skip("OKAMI_CORPORA is not set")
	}
	for file, floor := range map[string]float64{"asdc-train.jsonl": 0.99, "asdc-dev.jsonl": 0.98} {
		data, err := os.ReadFile(filepath.Join(dir, "dialogs", file))
		if err != nil {
			t.Fatal(err)
		}
		found, total := 0, 0
		for line := range strings.Lines(string(data)) {
			var dialog labelledDialog
			if err := json.Unmarshal([]byte(line), &dialog); err != nil {
				t.Fatal(err)
			}
			f, n := coverage(t, dialog)
			found, total = found+f, total+n
		}
		t.Logf("%s: %d of %d", file, found, total)
		if total == 0 || float64(found) < floor*float64(total) {
			t.Errorf("%s: found %d of %d, under the floor of %.2f", file, found, total, floor)
		}
	}
}

func coverage(t *testing.T, dialog labelledDialog) (found, total int) {
	for _, turn := range dialog.Turns {
		for _, request := range turn.Gold.Requests {
			fit := fits[request.Class]
			if fit == nil || request.From != nil {
				continue
			}
			runes := []rune(turn.Text)
			start := len(morph.Normalize(string(runes[:request.Span[0]])).Normal)
			sentence, tokens := prepare(t, turn.Text)
			end := min(len(morph.Normalize(string(runes[:request.Span[1]])).Normal), len(sentence))
			if !strings.ContainsFunc(sentence[start:end], isNumeral) {
				continue
			}
			total++
			if slices.ContainsFunc(Scan(sentence, tokens, sunday), func(m Match) bool { return m.Start < end && start < m.End && fit(m) }) {
				found++
			} else {
				t.Logf("missed %s: %s", request.Class, sentence[start:end])
			}
		}
	}
	return found, total
}

func hasUnit(units ...semrep.Unit) func(Match) bool {
	return func(m Match) bool { return m.Quantity != nil && slices.Contains(units, m.Quantity.Unit) }
}

// Package cases reads dialogs that are labelled with the state that they must lead to. They are both
// the tests of the state and what the analyzer's roles are learned from.
package cases

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/okami-dialog/okami/internal/input/logs"
)

// Today is the day of every case in a case file, a Sunday.
var Today = time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)

// Case is a dialog.
type Case struct {
	// Where is its file and line, or its id in a log.
	Where string
	Today time.Time
	Turns []Turn
	// Sequels say what must hold if the dialog comes after others, whose state it then starts from.
	Sequels []Sequel
}

// Sequel is what must hold at the end of a dialog that comes after another.
type Sequel struct {
	After *Case
	Wants []Want
}

// Turn is a turn, and what must hold after it.
type Turn struct {
	Guest bool
	Text  string
	Wants []Want
}

// String gives the turns as a case file has them.
func (c Case) String() string {
	turns := make([]string, len(c.Turns))
	for i, turn := range c.Turns {
		if turns[i] = turn.Text; !turn.Guest {
			turns[i] = "A:" + turn.Text
		}
	}
	return strings.Join(turns, " | ")
}

// ReadFile reads a case file. A line is turns split by "|", of which the agent's start with "A:", then "=>"
// and what must hold after the last (see Want). A line that starts with "#" is a comment.
func ReadFile(path string) (all []Case, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	for i, line := range strings.Split(string(data), "\n") {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		c, err := Parse(line)
		if c.Where = fmt.Sprintf("%s:%d", path, i+1); err != nil {
			return nil, fmt.Errorf("%s: %w", c.Where, err)
		}
		all = append(all, c)
	}
	return all, nil
}

// Parse reads one line of a case file.
func Parse(line string) (Case, error) {
	c := Case{Today: Today}
	turns, wanted, _ := strings.Cut(line, "=>")
	for turn := range strings.SplitSeq(turns, "|") {
		text, agent := strings.CutPrefix(strings.TrimSpace(turn), "A:")
		c.Turns = append(c.Turns, Turn{Guest: !agent, Text: text})
	}
	wants, err := ParseWants(wanted)
	c.Turns[len(c.Turns)-1].Wants = wants
	return c, err
}

// FromLog returns a logged dialog as a case, which wants each state that its labels give.
func FromLog(d logs.Dialog) Case {
	c := Case{Where: d.ID, Today: d.Date}
	if d.Date.IsZero() {
		c.Today = Today
	}
	for _, turn := range d.Turns {
		t := Turn{Guest: turn.Speaker == logs.User, Text: turn.Text}
		if turn.Gold != nil && turn.Gold.State != nil {
			t.Wants = wantsOf(turn.Gold.State)
		}
		c.Turns = append(c.Turns, t)
	}
	return c
}

func wantsOf(gold *logs.GoldState) (wants []Want) {
	var slots map[string]json.RawMessage
	data, _ := json.Marshal(gold) // plain data, which cannot fail
	_ = json.Unmarshal(data, &slots)
	for _, name := range slices.Sorted(maps.Keys(slots)) {
		w := Want{Slot: name, Value: strings.Trim(string(slots[name]), `"`)}
		// The corpora give no children as 0, whether or not the guest said so.
		if w.OrUnknown = w.Value == "0"; w.Value == "null" {
			w.Value = Unknown
		}
		wants = append(wants, w)
	}
	return wants
}

package agent

import (
	"strings"
	"testing"

	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/semrep"
)

// Which readings score close is the model's affair, so the runner-up here is made by hand.
func TestCloseReadings(t *testing.T) {
	a, store := shared, shared.config.Store
	for _, test := range []struct {
		text  string
		rival func(*semrep.Pair)
		want  string
	}{
		{"2人です", func(p *semrep.Pair) { p.Attribute = "child_count" }, "「大人2名様」と「お子様2名様」"},
		{"温泉がいいです", func(p *semrep.Pair) { p.Negated, p.Stance = true, semrep.Refused }, "「温泉」と「温泉不可」"},
		// Either way the same lodgings would be sought.
		{"温泉がいいです", func(p *semrep.Pair) { p.Attribute = "room_fixture" }, ""},
	} {
		c := a.Start(Options{Today: today})
		before := c.State()
		turn, _, err := c.add(logs.Turn{Speaker: logs.User, Text: test.text})
		if err != nil {
			t.Fatal(err)
		}
		for _, p := range turn.Pairs {
			if test.rival(&p); p.Class != "" {
				turn.Rivals = append(turn.Rivals, p)
			}
		}
		r, err := c.decide(t.Context(), store, &c.moment, before, turn)
		if err != nil || (r.Asks == AsksClarify) != (test.want != "") || !strings.Contains(r.Text, test.want) {
			t.Errorf("%s: got %q (asks %q), %v; want %q", test.text, r.Text, r.Asks, err, test.want)
		}
	}
}

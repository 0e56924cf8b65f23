package dialog_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/semrep"
)

// purpose is what a pair says of its words' place in the plan.
type purpose struct {
	Words               string
	Negated             bool
	Role                semrep.Role
	Scope               semrep.Scope
	Condition, Replaces *semrep.Ref
}

func TestPairsGiveRoleScopeConditionAndWhatTheyReplace(t *testing.T) {
	engine, err := dialog.New(dialog.Options{})
	if err != nil {
		t.Fatal(err)
	}
	const own = semrep.Own
	for text, want := range map[string][]purpose{
		"海が見えないなら安い部屋でいいです": {
			{Words: "安い", Role: own, Condition: &semrep.Ref{Value: "ocean_view", Negated: true, Span: semrep.Span{2, 4}}},
		},
		"初日だけ夕食": {{Words: "夕食", Role: own, Scope: semrep.Scope{Nights: []int{1}, Only: true}}},
		"京都に2泊して、そのあと奈良に1泊": {
			{Words: "京都", Role: own}, {Words: "2泊", Role: own, Scope: semrep.Scope{Leg: "kyoto"}},
			{Words: "奈良", Role: semrep.Next}, {Words: "1泊", Role: own, Scope: semrep.Scope{Leg: "nara"}},
		},
		"ツイン1部屋とシングル2部屋": {
			{Words: "ツイン", Role: own}, {Words: "1部屋", Role: own, Scope: semrep.Scope{Room: "twin_room"}},
			{Words: "シングル", Role: own}, {Words: "2部屋", Role: own, Scope: semrep.Scope{Room: "single_room"}},
		},
		"パンはご飯に変えて": {
			{Words: "パン", Negated: true, Role: own},
			{Words: "ご飯", Role: own, Replaces: &semrep.Ref{Value: "bread", Negated: true, Span: semrep.Span{0, 2}}},
		},
		"息子は卵がだめ": {{Words: "卵", Negated: true, Role: own, Scope: semrep.Scope{Person: "offspring"}}},
		"シングルは喫煙": {{Words: "シングル", Role: own}, {Words: "喫煙", Role: own, Scope: semrep.Scope{Room: "single_room"}}},
	} {
		turn, err := engine.NewSession(dialog.SessionOptions{}).Add(dialog.User, text)
		if err != nil {
			t.Fatal(err)
		}
		var got []purpose
		for _, p := range slices.DeleteFunc(turn.Pairs, func(p semrep.Pair) bool { return p.Class == "" }) {
			got = append(got, purpose{string([]rune(text)[p.Span[0]:p.Span[1]]), p.Negated, p.Role, p.Scope, p.Condition, p.Replaces})
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("the requests of %s (-want +got):\n%s", text, diff)
		}
	}
}

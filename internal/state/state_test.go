package state_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/semrep"
)

func encoded(t testing.TB, s dialog.State) string {
	t.Helper()
	data, err := json.Marshal(s)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestJSON(t *testing.T) {
	s := newSession(t)
	if got := encoded(t, s.State()); got != "{}" {
		t.Errorf("the first state is %s", got)
	}
	play(t, s, "箱根に明日から2泊、朝食付きで")
	want := `{"prefecture":"神奈川県","place":"hakone","check_in":"2026-12-21","month":12,"day":21,"nights":2,"breakfast":true}`
	if got := encoded(t, s.State()); got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func TestLaterTurnsLeaveAStateAlone(t *testing.T) {
	s := newSession(t)
	play(t, s, "2部屋、朝食付き、禁煙の和室で3万円まで")
	before, twin := s.State(), s.Clone()
	wishes := slices.Clone(before.Wishes())
	play(t, s, "やっぱり1部屋、素泊まり、喫煙の洋室で5万円まで")
	rooms, _ := before.Number("rooms")
	breakfast, _ := before.Flag("breakfast")
	if rooms != 2 || !breakfast || len(wishes) == 0 || fmt.Sprint(wishes) != fmt.Sprint(before.Wishes()) {
		t.Errorf("the earlier state became %s", encoded(t, before))
	}
	play(t, twin, "2泊で")
	if got := slotsOf(t, twin.State()); got["rooms"] != "2" || got["breakfast"] != "true" || got["budget_total_max"] != "30000" {
		t.Errorf("a clone went on from %v", got)
	}
}

func TestCarriedPairsNameTheirOrigin(t *testing.T) {
	turn := play(t, newSession(t), "A:和室と洋室、どちらがよろしいですか | 後者で")
	at := slices.IndexFunc(turn.Pairs, func(p semrep.Pair) bool { return p.Value.Concept == "western_room" })
	if want := (semrep.Origin{Turn: 0, Span: semrep.Span{3, 5}}); at < 0 || turn.Pairs[at].From == nil || *turn.Pairs[at].From != want {
		t.Errorf("no western_room from %v in %+v", want, turn.Pairs)
	}
}

func caseTurns(t testing.TB) (turns []string) {
	t.Helper()
	for _, c := range readCases(t) {
		turns = append(turns, strings.Split(c.String(), " | ")...)
	}
	return turns
}

// The turns of the cases, shuffled and spliced, make one long and senseless dialog.
func TestALongDialogStaysSmallAndConsistent(t *testing.T) {
	turns, random, s := caseTurns(t), rand.New(rand.NewPCG(1, 2)), newSession(t)
	for range 800 {
		text := turns[random.IntN(len(turns))]
		if other := []rune(turns[random.IntN(len(turns))]); random.IntN(2) == 0 {
			runes := []rune(text)
			text = string(runes[:random.IntN(len(runes))]) + string(other[random.IntN(len(other)):])
		}
		play(t, s, text)
		n := map[string]int{}
		for name, value := range slotsOf(t, s.State()) {
			if number, err := strconv.Atoi(value); err == nil && name != "phone" && name != "name" {
				if n[name] = number; number < 0 || number == 0 && name != "children" {
					t.Fatalf("after %s, %s is %d", text, name, number)
				}
			}
		}
		if n["guests"] > 0 && n["adults"] > 0 && n["guests"] != n["adults"]+n["children"] {
			t.Fatalf("after %s the party does not add up: %v", text, n)
		}
		if wishes := len(s.State().Wishes()); wishes > 40 {
			t.Fatalf("after %s there are %d wishes", text, wishes)
		}
	}
}

func BenchmarkTurnOfALongDialog(b *testing.B) {
	turns, s := caseTurns(b), newSession(b)
	for i := 0; b.Loop(); i++ {
		play(b, s, turns[i%len(turns)])
		if _, err := s.State().MarshalJSON(); err != nil {
			b.Fatal(err)
		}
	}
}

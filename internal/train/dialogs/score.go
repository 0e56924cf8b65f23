package dialogs

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/semrep"
)

// Scores tallies an engine's results against gold labels.
type Scores struct {
	// Misses, if set, receives a line for each miss.
	Misses  io.Writer
	tallies map[string]tally
	where   string
}

type tally struct{ hit, total int }

func (s *Scores) add(name string, hit, total int) {
	if s.tallies == nil {
		s.tallies = map[string]tally{}
	}
	s.tallies[name] = tally{s.tallies[name].hit + hit, s.tallies[name].total + total}
}

// check tallies one judgement, and reports it if it is a miss.
func (s *Scores) check(name string, right bool, miss ...string) {
	s.add(name, count(right), 1)
	if !right && miss != nil {
		s.miss(miss...)
	}
}

func count(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

func (s *Scores) miss(fields ...string) {
	if s.Misses == nil {
		return
	}
	fmt.Fprint(s.Misses, s.where)
	for _, field := range fields {
		fmt.Fprint(s.Misses, "\t", strings.Map(func(r rune) rune {
			if r < ' ' || 0x7F <= r && r < 0xA0 {
				return ' '
			}
			return r
		}, field))
	}
	fmt.Fprintln(s.Misses)
}

// Percent returns one score, such as "request_f1", or 0 if nothing was labelled for it.
func (s *Scores) Percent(name string) float64 {
	return 100 * float64(s.tallies[name].hit) / float64(max(1, s.tallies[name].total))
}

// String gives one "name percent" a line.
func (s *Scores) String() string {
	var text strings.Builder
	for _, name := range slices.Sorted(maps.Keys(s.tallies)) {
		if s.tallies[name].total > 0 {
			fmt.Fprintf(&text, "%s %.1f\n", name, s.Percent(name))
		}
	}
	return text.String()
}

// Replay runs the dialogs through the engine and tallies each labelled turn.
func (s *Scores) Replay(engine *dialog.Engine, dialogs []logs.Dialog) error {
	for _, d := range dialogs {
		session, previous := engine.NewSession(dialog.SessionOptions{Today: dayOf(d)}), ""
		for i, said := range d.Turns {
			turn, err := session.Add(dialog.Speaker(said.Speaker), said.Text)
			if err != nil {
				return fmt.Errorf("%s:%d: %w", d.File, d.Line, err)
			}
			if s.where = fmt.Sprint(d.ID, ":", i); said.Gold != nil {
				s.scoreTurn(said.Gold, turn, previous)
			}
			previous = said.Text
		}
	}
	return nil
}

func (s *Scores) scoreTurn(gold *logs.Gold, turn dialog.Turn, previous string) {
	if gold.Requests != nil {
		s.scoreRequests(gold, turn)
	}
	for _, act := range gold.Acts {
		got := ""
		if len(turn.Acts) > 0 {
			got = slices.MaxFunc(turn.Acts, func(a, b dialog.Act) int { return overlap(a.Span, act.Span) - overlap(b.Span, act.Span) }).Act
		}
		s.check("act_accuracy", got == act.Act, "act", act.Act, got, cut(turn.Text, act.Span), previous)
	}
	if gold.Answer != "" {
		s.check("answer_accuracy", turn.Answer == gold.Answer, "answer", gold.Answer, turn.Answer, previous, turn.Text)
	}
	if gold.State != nil {
		s.scoreState(gold.State, turn.State)
	}
	if gold.Dependent != "" {
		head := headOf(turn, gold.Dependent)
		s.check("flip_accuracy", head != "" && strings.Contains(head, gold.Head), "arc", gold.Dependent, gold.Head, head)
	}
}

func cut(text string, span [2]int) string {
	runes := []rune(text)
	end := max(0, min(span[1], len(runes)))
	return string(runes[max(0, min(span[0], end)):end])
}

func headOf(turn dialog.Turn, dependent string) (head string) {
	for _, sentence := range turn.Sentences {
		for _, phrase := range sentence.Phrases {
			if phrase.Head >= 0 && strings.Contains(phrase.Text, dependent) {
				head = sentence.Phrases[phrase.Head].Text
			}
		}
	}
	return head
}

func (s *Scores) scoreState(gold *logs.GoldState, state dialog.State) {
	wanted, got := slotsOf(gold), slotsOf(state)
	if got["children"] == nil {
		got["children"] = json.RawMessage("0")
	}
	var wrong []string
	for _, name := range slices.Sorted(maps.Keys(wanted)) {
		if value := cmp.Or(string(got[name]), "null"); value != string(wanted[name]) {
			wrong = append(wrong, fmt.Sprintf("%s: wanted %s, got %s", name, wanted[name], value))
		}
	}
	if len(wanted) > 0 {
		s.add("state_slot_accuracy", len(wanted)-len(wrong), len(wanted))
		s.check("state_joint_accuracy", wrong == nil, append([]string{"state"}, wrong...)...)
	}
}

// slotsOf compares states in their JSON form, which is what the labels describe.
func slotsOf[T *logs.GoldState | dialog.State](state T) map[string]json.RawMessage {
	slots := map[string]json.RawMessage{}
	data, _ := json.Marshal(state)   // both types always marshal,
	_ = json.Unmarshal(data, &slots) // and always to an object
	return slots
}

func (s *Scores) scoreRequests(gold *logs.Gold, turn dialog.Turn) {
	wanted := gold.Requests
	guessed := slices.DeleteFunc(slices.Clone(turn.Pairs), func(p semrep.Pair) bool { return p.Class == "" || unlabelled(gold, p.Span[0]) })
	exact := match(wanted, guessed, func(class string) string { return class })
	grouped := match(wanted, guessed, func(class string) string { return strings.Split(class, ".")[0] })
	s.add("request_f1", 2*len(exact), len(wanted)+len(guessed))
	s.add("request_precision", len(exact), len(guessed))
	s.add("request_recall", len(exact), len(wanted))
	s.add("request_group_f1", 2*len(grouped), len(wanted)+len(guessed))
	taken, negatedRight := map[int]bool{}, map[int]bool{}
	for i, w := range wanted {
		j, found := exact[i]
		if taken[j] = taken[j] || found; !found {
			s.miss("missed", w.Class, w.Text, turn.Text)
		}
		if w.From != nil {
			s.check("request_from_context_recall", found)
		}
		if j, found = grouped[i]; w.Negated {
			right := found && guessed[j].Negated
			s.add("negated_f1", 2*count(right), 1)
			if negatedRight[j] = negatedRight[j] || right; !right {
				s.miss("missed negation", w.Class, w.Text, turn.Text)
			}
		}
	}
	for j, g := range guessed {
		if !taken[j] {
			s.miss("extra", g.Class, cut(turn.Text, g.Span), turn.Text)
		}
		if s.add("negated_f1", 0, count(g.Negated)); g.Negated && !negatedRight[j] {
			s.miss("extra negation", g.Class, cut(turn.Text, g.Span), turn.Text)
		}
	}
}

// match pairs requests one to one by equal key and overlapping span, the closest spans first.
func match(wanted []logs.GoldRequest, guessed []semrep.Pair, key func(class string) string) map[int]int {
	type option struct {
		dice float64
		i, j int
	}
	var options []option
	for i, w := range wanted {
		for j, g := range guessed {
			if shared := overlap(w.Span, g.Span); shared > 0 && key(w.Class) == key(g.Class) {
				options = append(options, option{float64(shared) / float64(w.Span[1]-w.Span[0]+g.Span[1]-g.Span[0]), i, j})
			}
		}
	}
	slices.SortStableFunc(options, func(a, b option) int { return cmp.Compare(b.dice, a.dice) })
	pairs, taken := map[int]int{}, map[int]bool{}
	for _, o := range options {
		if _, paired := pairs[o.i]; !paired && !taken[o.j] {
			pairs[o.i], taken[o.j] = o.j, true
		}
	}
	return pairs
}

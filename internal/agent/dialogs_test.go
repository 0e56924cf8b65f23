package agent

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/booking"
)

// TestDialogs plays the conversations under testdata, which share one demo catalog. Their commands:
//
//	say TEXT ASKS    takes a turn and requires the reply's Asks ("-" for none); stdout is the reply
//	books FIELD=V... requires that turn to have stored a booking with those fields, and sets $NUMBER
//	note LINE...     requires the note of the last booking to have just those lines
//	handoff REASON [CONTACT]  requires that turn to have stored a request for the staff
//	restart          goes on from the snapshot and the log
//	hangup           starts another conversation
//
// A turn that stores a booking without a following `books`, or a request without a `handoff`, fails the script.
func TestDialogs(t *testing.T) {
	a, store := shared, shared.config.Store
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			p := &player{agent: a, store: store, c: a.Start(Options{Today: today})}
			env.Values[playerKey{}] = p
			env.Defer(func() {
				if err := p.finish(); err != nil {
					env.T().Fatal(err)
				}
			})
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"say": command((*player).say), "books": command((*player).books),
			"note": command((*player).note), "handoff": command((*player).handedOff),
			"restart": command((*player).restart), "hangup": command((*player).hangUp),
		},
	})
}

type playerKey struct{}

type player struct {
	agent *Agent
	store booking.Store
	c     *Conversation
	// states holds the state after each of the guest's turns, and unclaimed a booking that no `books` has seen.
	states    []string
	unclaimed *Booking
	handoff   *Handoff
	lastNote  string
}

func command(run func(*player, *testscript.TestScript, []string)) func(*testscript.TestScript, bool, []string) {
	return func(ts *testscript.TestScript, negated bool, args []string) {
		if negated {
			ts.Fatalf("this command cannot be negated")
		}
		run(ts.Value(playerKey{}).(*player), ts, args)
	}
}

func asJSON(v any) string {
	data, _ := json.Marshal(v)
	return string(data)
}

func (p *player) say(ts *testscript.TestScript, args []string) {
	if len(args) != 2 || p.unclaimed != nil || p.handoff != nil {
		ts.Fatalf("usage: say TEXT ASKS, with nothing unclaimed (have %v, %v)", p.unclaimed, p.handoff)
	}
	r, err := p.c.Say(context.Background(), args[0])
	ts.Check(err)
	fmt.Fprintln(ts.Stdout(), r.Text)
	p.states, p.unclaimed, p.handoff = append(p.states, asJSON(r.Turn.State)), r.Booking, r.Handoff
	switch {
	case string(r.Asks) != strings.TrimPrefix(args[1], "-"):
		ts.Fatalf("asks %q, want %q", r.Asks, args[1])
	case (r.Asks == AsksChoice) != (len(r.Offers) > 0):
		ts.Fatalf("asks %q with %d offers", r.Asks, len(r.Offers))
	case placeholder.MatchString(r.Text):
		ts.Fatalf("a placeholder was left unfilled")
	}
}

func (p *player) books(ts *testscript.TestScript, args []string) {
	b := p.unclaimed
	if p.unclaimed = nil; b == nil {
		ts.Fatalf("the last turn stored nothing")
	}
	var fields map[string]json.RawMessage
	ts.Check(json.Unmarshal([]byte(asJSON(b)), &fields))
	for _, arg := range args {
		if name, want, _ := strings.Cut(arg, "="); strings.Trim(string(fields[name]), `"`) != want {
			ts.Fatalf("want %s in %s", arg, asJSON(b))
		}
	}
	r, err := p.store.Find(context.Background(), b.ID, b.Name)
	ts.Check(err)
	if r.Status != b.Status || r.CheckIn.String() != b.CheckIn || r.Nights != b.Nights || r.Adults != b.Adults || r.Children != b.Children || r.Total != b.Total {
		ts.Fatalf("the reply has %s but the store has %s", asJSON(b), asJSON(r))
	}
	ts.Setenv("NUMBER", b.ID)
	p.lastNote = r.Note
}

func (p *player) note(ts *testscript.TestScript, lines []string) {
	if want := strings.Join(lines, "\n"); p.lastNote != want {
		ts.Fatalf("the note is %q, want %q", p.lastNote, want)
	}
}

func (p *player) handedOff(ts *testscript.TestScript, args []string) {
	h := p.handoff
	if p.handoff = nil; h == nil || strings.TrimSpace(string(h.Reason)+" "+h.Contact) != strings.Join(args, " ") {
		ts.Fatalf("handed off %+v, want %v", h, args)
	}
	all, err := p.store.Handovers(context.Background())
	ts.Check(err)
	if !slices.ContainsFunc(all, func(s booking.Handover) bool {
		return s.Dialog == p.c.ID() && s.Turn == len(p.c.turns)-2 && *h == Handoff{s.Reason, s.Words, s.Contact}
	}) {
		ts.Fatalf("the store lacks %+v", h)
	}
	fmt.Fprintln(ts.Stdout(), h.Words)
}

func (p *player) restart(ts *testscript.TestScript, _ []string) {
	var err error
	p.c, err = p.agent.Resume(p.c.options, p.c.Snapshot(), p.c.Log().Turns)
	ts.Check(err)
}

func (p *player) hangUp(ts *testscript.TestScript, _ []string) {
	ts.Check(p.finish())
	p.c.Reset()
	p.states = nil
}

// finish checks that a replay of the log gives the states that the replies gave.
func (p *player) finish() error {
	if p.unclaimed != nil || p.handoff != nil {
		return fmt.Errorf("unexpected booking %s or handoff %s", asJSON(p.unclaimed), asJSON(p.handoff))
	}
	log := p.c.Log()
	session := p.agent.Engine().NewSession(dialog.SessionOptions{Today: log.Date})
	for i, turn := range log.Turns {
		replayed, err := session.Add(dialog.Speaker(turn.Speaker), turn.Text)
		if err != nil {
			return err
		}
		if got := asJSON(replayed.State); i%2 == 0 && got != p.states[i/2] {
			return fmt.Errorf("turn %d replays to %s, not %s", i, got, p.states[i/2])
		}
	}
	return nil
}

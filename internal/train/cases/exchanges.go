package cases

import (
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/okami-dialog/okami/internal/input/logs"
)

// Exchanges holds labels for single turns of a corpus, whose text stays in the corpus. The file says how they are written.
type Exchanges struct {
	standing []*Case
	together [][]string
	turns    map[string][]labelled
}

type labelled struct {
	turn   int
	labels []label
}

// label says what a turn does to a slot. A firm value replaces one that stands, a soft one
// only fills a gap, and any other fills a gap and may or may not replace.
type label struct {
	slot, value string
	firm, soft  bool
}

// anyValue is the value of a label that says only that the slot is set.
const anyValue = "*"

// ReadExchanges reads a file of labels.
func ReadExchanges(path string) (*Exchanges, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	e := &Exchanges{turns: map[string][]labelled{}}
	for i, line := range strings.Split(string(data), "\n") {
		if err := e.readLine(line); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, i+1, err)
		}
	}
	return e, nil
}

func (e *Exchanges) readLine(line string) error {
	fields := strings.Fields(line)
	switch {
	case len(fields) == 0 || line[0] == '#':
	case fields[0] == "together:":
		e.together = append(e.together, fields[1:])
	case fields[0] == "standing:":
		c, err := Parse(strings.TrimPrefix(line, fields[0]))
		e.standing = append(e.standing, &c)
		return err
	default:
		turn, err := strconv.Atoi(fields[min(1, len(fields)-1)])
		if err != nil || turn < 0 {
			return fmt.Errorf("expected the number of a turn after the id %q", fields[0])
		}
		l := labelled{turn: turn}
		for _, field := range fields[2:] {
			slot, value, _ := strings.Cut(strings.TrimLeft(field, "~+?"), "=")
			l.labels = append(l.labels, label{slot, value, field[0] != '~' && field[0] != '+', field[0] == '~'})
		}
		e.turns[fields[0]] = append(e.turns[fields[0]], l)
	}
	return nil
}

// Of returns a case for each labelled turn of a dialog: that turn and the question before it, after each standing state.
func (e *Exchanges) Of(d logs.Dialog) (all []Case) {
	for _, l := range e.turns[d.ID] {
		if l.turn >= len(d.Turns) {
			continue
		}
		c := Case{Where: fmt.Sprint(d.ID, ":", l.turn), Today: Today}
		if l.turn > 0 && d.Turns[l.turn-1].Speaker == logs.Agent {
			c.Turns = []Turn{{Text: d.Turns[l.turn-1].Text}}
		}
		c.Turns = append(c.Turns, Turn{Guest: true, Text: d.Turns[l.turn].Text})
		for _, standing := range e.standing {
			c.Sequels = append(c.Sequels, Sequel{standing, e.wantsAfter(standing.Turns[len(standing.Turns)-1].Wants, l.labels)})
		}
		all = append(all, c)
	}
	return all
}

func (e *Exchanges) wantsAfter(standing []Want, labels []label) (wants []Want) {
	isGap := func(l label) bool { return slices.Contains(standing, Want{Slot: l.slot, Value: Unknown}) }
	for _, w := range standing {
		group := []string{w.Slot}
		if at := slices.IndexFunc(e.together, func(slots []string) bool { return slices.Contains(slots, w.Slot) }); at >= 0 {
			group = e.together[at]
		}
		// A hint counts only where some slot that it speaks of is unknown.
		counts := func(l label) bool {
			return slices.Contains(group, l.slot) && (!l.soft || isGap(l))
		}
		switch at := slices.IndexFunc(labels, func(l label) bool { return l.slot == w.Slot && counts(l) }); {
		case !slices.ContainsFunc(labels, counts):
			wants = append(wants, w)
		case at < 0 || labels[at].value == "" || !labels[at].firm && !isGap(labels[at]):
		case labels[at].value == anyValue && w.Value == Unknown: // A budget a head stays unknown until the party is known.
		case labels[at].value == anyValue:
			wants = append(wants, Want{Slot: w.Slot, Value: w.Value, AnyBut: true})
		default:
			wants = append(wants, Want{Slot: w.Slot, Value: labels[at].value, OrUnknown: labels[at].value == "0"})
		}
	}
	return wants
}

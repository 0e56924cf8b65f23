package logs

import (
	"encoding/json"
	"fmt"
	"strings"
)

// rasaEvent is one of a Rasa tracker's events, or a line of what its event broker writes.
type rasaEvent struct {
	dated
	Event scalar `json:"event"`
	Text  scalar `json:"text"`
}

// turn is false for what is not speech: actions, slots, pictures, and a button's payload such as /affirm.
func (e *rasaEvent) turn() (turn Turn, isTurn bool) {
	turn = Turn{Speaker: map[scalar]string{"user": User, "bot": Agent}[e.Event], Text: string(e.Text)}
	isPayload := turn.Speaker == User && strings.HasPrefix(turn.Text, "/")
	return turn, turn.Speaker != "" && turn.Text != "" && !isPayload
}

// addRasa reads a tracker's list of events, or one event alone.
func (l *log) addRasa(r *record, data []byte, line int) error {
	events := make([]rasaEvent, 1)
	err := json.Unmarshal(data, &events[0])
	if r.Events != nil {
		l.flush()
		defer l.flush()
		events = nil
		err = json.Unmarshal(r.Events, &events)
	}
	if err != nil {
		return explain(err, `"events"`)
	}
	for i, e := range events {
		if turn, isTurn := e.turn(); e.Event == "" {
			return errNoTurns
		} else if err := checkLength(turn.Text); isTurn && err != nil {
			return fmt.Errorf("event %d: %w", i, err)
		}
	}
	for _, e := range events {
		if turn, isTurn := e.turn(); isTurn {
			date, _ := e.date()
			l.gather(string(r.SenderID), date, line, turn)
		} else if e.Event == "restart" && r.Events != nil {
			l.flush()
		}
	}
	return nil
}

package logs

import (
	"encoding/json"
	"io"
	"time"
)

// Version is that of the JSON Lines which Write produces, and the newest that Read accepts.
const Version = 1

type writtenDialog struct {
	Version int           `json:"version"`
	ID      string        `json:"id,omitempty"`
	Date    string        `json:"date,omitempty"`
	Turns   []writtenTurn `json:"turns"`
}

type writtenTurn struct {
	Speaker string          `json:"speaker"`
	Text    string          `json:"text"`
	Date    string          `json:"date,omitempty"`
	Gold    *Gold           `json:"gold,omitempty"`
	Meaning json.RawMessage `json:"meaning,omitempty"`
}

// Write writes d as one line of JSON, in a single call to w.
func Write(w io.Writer, d Dialog) error {
	record := writtenDialog{Version: Version, ID: d.ID, Date: writeDate(d.Date), Turns: make([]writtenTurn, len(d.Turns))}
	for i, turn := range d.Turns {
		record.Turns[i] = writtenTurn{turn.Speaker, turn.Text, writeDate(turn.Date), turn.Gold, turn.Meaning}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(record)
}

func writeDate(date time.Time) string {
	if date.IsZero() {
		return ""
	}
	return date.Format(time.DateOnly)
}

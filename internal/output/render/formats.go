package render

import (
	"bytes"

	"github.com/okami-dialog/okami/dialog"
)

// TurnFormat is a way to write a run of turns.
type TurnFormat struct {
	Header, Footer string
	// Append is given a turn and the state before it.
	Append func(b *bytes.Buffer, turn dialog.Turn, before dialog.State) error
}

// TreeFormat appends the tree of one line.
type TreeFormat func(b *bytes.Buffer, parsed Parsed) error

// Parsed is a line of text and its tree.
type Parsed struct {
	// Document counts from 0 through the whole run, and Number from 0 within the document.
	Document int `json:"document"`
	Number   int `json:"sentence"`
	// Line counts from 1 within the file.
	Line int    `json:"line"`
	Text string `json:"text"`
	dialog.Sentence
	// Error says why the line was not parsed.
	Error string `json:"error,omitempty"`
}

// TurnJSON is a line of JSON for each turn.
var TurnJSON = TurnFormat{Append: appendTurnJSON}

// appendTurnJSON splices the state in by itself. It is most of a line's bytes and comes ready-made,
// and encoding/json would scan all of it again.
func appendTurnJSON(b *bytes.Buffer, turn dialog.Turn, _ dialog.State) error {
	state, err := turn.State.MarshalJSON()
	if err != nil {
		return err
	}
	turn.State = dialog.State{}
	if err := JSONLine(b, &turn); err != nil {
		return err
	}
	b.Truncate(b.Len() - len("{}}\n"))
	start := b.Len()
	b.Write(state)
	b.WriteString("}\n")
	escapeUnsafe(b, start)
	return nil
}

// TreeJSON is a line of JSON for each tree.
func TreeJSON(b *bytes.Buffer, parsed Parsed) error { return JSONLine(b, &parsed) }

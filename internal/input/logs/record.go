package logs

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/input/dates"
	"github.com/okami-dialog/okami/internal/input/textfile"
)

// record is a JSON object at the top of a log: a dialog, a lone turn, or a
// wrapper around dialogs.
type record struct {
	Version        scalar `json:"version"`
	ID             scalar `json:"id"`
	Dialog         scalar `json:"dialog"`
	DialogID       scalar `json:"dialog_id"`
	DialogueID     scalar `json:"dialogue_id"`
	ConversationID scalar `json:"conversation_id"`
	SessionID      scalar `json:"session_id"`

	dated

	Turns    []message       `json:"turns"`
	Messages json.RawMessage `json:"messages"`
	Dialogs  json.RawMessage `json:"dialogs"`

	// These are Rasa's.
	SenderID scalar          `json:"sender_id"`
	Events   json.RawMessage `json:"events"`
	Event    scalar          `json:"event"`

	// These are read only from a lone turn; on a dialog they are unknown fields.
	Speaker scalar `json:"speaker"`
	Role    scalar `json:"role"`
}

// dated holds the fields that may give the day of a dialog or a turn.
type dated struct {
	Date      json.RawMessage `json:"date"`
	Timestamp scalar          `json:"timestamp"`
	CreatedAt scalar          `json:"created_at"`
	Created   scalar          `json:"created"`
}

type message struct {
	dated
	Speaker scalar          `json:"speaker"`
	Role    scalar          `json:"role"`
	Text    *string         `json:"text"`
	Content json.RawMessage `json:"content"`
	Gold    json.RawMessage `json:"gold"`
	Meaning json.RawMessage `json:"meaning"`
}

// scalar is a string or a number, as ids and dates may be. Anything else is empty.
type scalar string

func (s *scalar) UnmarshalJSON(data []byte) error {
	switch c := data[0]; {
	case c == '"' && bytes.IndexByte(data, '\\') < 0:
		*s = scalar(data[1 : len(data)-1])
	case c == '"':
		return json.Unmarshal(data, (*string)(s))
	case c == '-' || c >= '0' && c <= '9':
		*s = scalar(data)
	}
	return nil
}

var errNoTurns = errors.New(`not a dialog: it has no "turns" or "messages" list`)

// ParseDialog reads one JSON dialog, such as the body of a request. It leaves
// ID empty if there is none, and drops gold labels.
func ParseDialog(data []byte) (Dialog, error) {
	if len(data) > MaxRecordSize {
		return Dialog{}, textfile.ErrTooLarge
	}
	if !utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0 {
		text, err := textfile.Decode(data, "")
		if err != nil {
			return Dialog{}, errors.New("the dialog is not valid UTF-8")
		}
		data = []byte(text)
	}
	r, err := parseRecord(bytes.TrimPrefix(data, []byte("\uFEFF")))
	if err != nil {
		return Dialog{}, err
	}
	return new(log).dialog(r)
}

func parseRecord(data []byte) (*record, error) {
	if !utf8.Valid(data) {
		return nil, textfile.ErrBadBytes
	}
	var r record
	err := json.Unmarshal(data, &r)
	// A newer version may have changed any shape, so that is the cause to name.
	// Other programs' versions, such as "2024-06" or "v3", are unknown fields.
	if version, _ := strconv.ParseFloat(string(r.Version), 64); version > Version && r.Messages == nil {
		return nil, fmt.Errorf("log version %.20s is newer than this okami reads (%d); upgrade okami", r.Version, Version)
	}
	if err != nil {
		return nil, explain(err, "the record")
	}
	return &r, nil
}

// explain words a decoding error without Go's type names.
func explain(err error, what string) error {
	mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err)
	if !ok {
		return fmt.Errorf("invalid JSON: %w", err)
	}
	if mismatch.Field != "" {
		what = strconv.Quote(mismatch.Field)
	}
	wanted := "an object"
	switch mismatch.Type.Kind() {
	case reflect.Slice:
		wanted = "a list"
	case reflect.String:
		wanted = "a string"
	}
	return fmt.Errorf("%s holds a JSON %s where %s belongs", what, mismatch.Value, wanted)
}

func (r *record) isDialog() bool { return r.Turns != nil || r.Messages != nil }

func (r *record) dialogID() string {
	return string(cmp.Or(r.DialogID, r.DialogueID, r.ConversationID, r.SessionID, r.Dialog))
}

// date holds "date" to account; the other fields are unknown ones when unreadable.
func (r *dated) date() (time.Time, error) {
	if len(r.Date) > 0 && string(r.Date) != "null" && string(r.Date) != `""` {
		var written scalar
		if err := written.UnmarshalJSON(r.Date); err != nil || written == "" {
			return time.Time{}, dates.Unreadable(string(r.Date))
		}
		return dates.Parse(string(written))
	}
	date, _ := dates.Parse(string(cmp.Or(r.Timestamp, r.CreatedAt, r.Created)))
	return date, nil
}

// day is date for a turn, whose timestamp may count from the start of a recording: 45000 is no Excel serial there.
func (m *message) day() (time.Time, error) {
	stamp := string(cmp.Or(m.Timestamp, m.CreatedAt, m.Created))
	if number, err := strconv.ParseFloat(stamp, 64); m.Date == nil && err == nil && number < 1e7 {
		return time.Time{}, nil
	}
	return m.date()
}

func (l *log) dialog(r *record) (Dialog, error) {
	if !r.isDialog() {
		return Dialog{}, errNoTurns
	}
	messages, unit := r.Turns, "turn"
	if messages == nil {
		unit = "message"
		if err := json.Unmarshal(r.Messages, &messages); err != nil {
			return Dialog{}, explain(err, `"messages"`)
		}
		if messages == nil {
			return Dialog{}, errNoTurns
		}
	}
	date, err := r.date()
	if err != nil {
		return Dialog{}, err
	}
	d := Dialog{ID: cmp.Or(string(r.ID), r.dialogID()), Date: date, Turns: make([]Turn, 0, len(messages))}
	for i := range messages {
		turn, isTurn, err := l.turn(&messages[i])
		if err != nil {
			return Dialog{}, fmt.Errorf("%s %d: %w", unit, i, err)
		}
		if !isTurn {
			continue
		}
		// Logs whose turns have a "date" of another shape have always been read.
		if turn.Date, err = messages[i].day(); err != nil && d.Warnings == nil {
			d.Warnings = append(d.Warnings, fmt.Errorf("%s %d keeps the day of the one before: %w", unit, i, err))
		}
		if d.Date.IsZero() {
			d.Date = turn.Date
		}
		d.Turns = append(d.Turns, turn)
	}
	return d, nil
}

func (l *log) turn(m *message) (turn Turn, isTurn bool, err error) {
	if m.Speaker == "" && l.speakers.isMachinery(string(m.Role)) {
		return Turn{}, false, nil
	}
	if turn.Speaker, err = l.speakers.resolve(string(cmp.Or(m.Speaker, m.Role))); err != nil {
		return Turn{}, false, err
	}
	switch {
	case m.Text != nil:
		turn.Text = *m.Text
	case m.Content != nil:
		if turn.Text, isTurn, err = contentText(m.Content); !isTurn {
			return Turn{}, false, err
		}
	case m.Speaker == "" && turn.Speaker == Agent:
		return Turn{}, false, nil // a tool call
	default:
		return Turn{}, false, errors.New(`no "text" or "content"`)
	}
	if l.keepGold {
		turn.Gold = parseGold(m.Gold)
	}
	if string(m.Meaning) != "null" {
		turn.Meaning = m.Meaning
	}
	return turn, true, checkLength(turn.Text)
}

// contentText joins the text parts of a chat-API message. One with only
// images, tool calls or tool results has no text.
func contentText(content json.RawMessage) (text string, found bool, err error) {
	parts := []json.RawMessage{content}
	if content[0] == '[' {
		parts = nil
		if err := json.Unmarshal(content, &parts); err != nil {
			return "", false, explain(err, `"content"`)
		}
	}
	var texts []string
	for _, data := range parts {
		var part struct {
			Text *string `json:"text"`
		}
		if data[0] == '{' {
			err = json.Unmarshal(data, &part)
		} else {
			err = json.Unmarshal(data, &part.Text)
		}
		if err != nil {
			return "", false, explain(err, `"content"`)
		}
		if part.Text != nil {
			texts = append(texts, *part.Text)
		}
	}
	return strings.Join(texts, "\n"), texts != nil, nil
}

// Package note holds the guest's own sentences, and writes them as a reservation's note.
package note

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/semrep"
)

// Kind is why a sentence is kept.
type Kind string

// The values of a Kind.
const (
	Wish    Kind = "wish"
	Unread  Kind = "unread"
	Asked   Kind = "asked" // a question that may be a request, kept unless it is answered
	Refusal Kind = "refusal"
	// These are needs, which are marked for the staff.
	Need Kind = "need" // allergies, diet, health and mobility
	Pet  Kind = "pet"
)

// IsNeed reports whether the staff must not overlook it.
func (k Kind) IsNeed() bool { return k == Need || k == Pet }

// Firm reports whether losing it could do harm.
func (k Kind) Firm() bool { return k == Refusal || k.IsNeed() }

// Remark is one of the guest's sentences. Snapshots store it.
type Remark struct {
	Text string `json:"text"`
	Kind Kind   `json:"kind"`
	// Turn and Span say where it stands.
	Turn int         `json:"turn,omitempty"`
	Span semrep.Span `json:"span,omitzero"`
	// Things are the words for what it asks for. Only a remark that has some is withdrawn by a mere refusal.
	Things []string `json:"things,omitempty"`
	// Wishes, if any, are the keys of wishes that are all of its content, so that a lodging that meets them holds it.
	Wishes []string `json:"wishes,omitempty"`
}

// needMark starts the line of a need. It is part of the stored format, so no pack can reword it.
const needMark = "【要配慮】"

// Write gives each remark a line, but leaves neighbouring sentences of one turn together.
func Write(remarks []Remark) string {
	var lines []string
	var last Remark
	for i, r := range remarks {
		text := strings.NewReplacer("\n", " ", "\r", " ").Replace(r.Text)
		switch {
		case i > 0 && r.Span[0] > 0 && r.Turn == last.Turn && r.Span[0] == last.Span[1]:
			lines[len(lines)-1] += text
		default:
			lines = append(lines, text)
		}
		if line := &lines[len(lines)-1]; r.Kind.IsNeed() && !strings.HasPrefix(*line, needMark) {
			*line = needMark + *line
		}
		last = r
	}
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
	}
	return strings.Join(lines, "\n")
}

// Read returns the lines of a note as remarks, which Write turns back into that note.
func Read(note string) (remarks []Remark) {
	for _, line := range slices.DeleteFunc(strings.Split(note, "\n"), func(line string) bool { return line == "" }) {
		r := Remark{Text: line, Kind: Wish}
		if text, marked := strings.CutPrefix(line, needMark); marked {
			r = Remark{Text: text, Kind: Need}
		}
		remarks = append(remarks, r)
	}
	return remarks
}

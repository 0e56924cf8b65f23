package dialog

import "unicode/utf8"

// Draft is a turn that arrives in pieces, as from a keyboard or a speech recogniser.
// The pieces may be cut anywhere, even inside a character.
type Draft struct {
	session *Session
	speaker Speaker
	text    []byte
}

// Begin starts a turn. The session does not move on until Finish.
func (s *Session) Begin(speaker Speaker) *Draft { return &Draft{session: s, speaker: speaker} }

// Write adds the next piece of text. It refuses a piece that would surely make the turn too long.
func (d *Draft) Write(piece []byte) (int, error) {
	if len(d.text)+len(piece) > MaxTurnLength*utf8.UTFMax {
		return 0, ErrTooLong
	}
	d.text = append(d.text, piece...)
	return len(piece), nil
}

// SoFar returns the reading of the text so far. Later pieces may revise it, since a word's
// boundaries and its head depend on what follows.
func (d *Draft) SoFar() (Turn, error) {
	whole := len(d.text)
	for start := whole - 1; start >= 0 && start > len(d.text)-utf8.UTFMax; start-- {
		if utf8.RuneStart(d.text[start]) && !utf8.FullRune(d.text[start:]) {
			whole = start
		}
	}
	return d.session.Clone().Add(d.speaker, string(d.text[:whole]))
}

// Finish adds the turn to the session and empties the draft. The result equals that of Add on the whole text.
func (d *Draft) Finish() (Turn, error) {
	turn, err := d.session.Add(d.speaker, string(d.text))
	if err == nil {
		d.text = nil
	}
	return turn, err
}

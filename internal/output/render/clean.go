// Package render writes the engine's results for people and for other programs.
// In every format, nothing that a user typed can act on a terminal.
package render

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// unsafe reports whether a terminal would act on r: a control, a line separator or a change of direction.
func unsafe(r rune) bool {
	if r > 0x2069 {
		return false
	}
	return unicode.IsControl(r) || r == '\u2028' || r == '\u2029' || r >= 0x61c && unicode.Is(unicode.Bidi_Control, r)
}

// Clean makes text safe to show on one line. Tabs and line breaks become spaces, and other controls
// and invalid bytes become U+FFFD, one for one, so that spans still hold.
func Clean(text string) string {
	if plain(text) {
		return text
	}
	return strings.Map(func(r rune) rune {
		switch {
		case !unsafe(r):
			return r
		case unicode.IsSpace(r):
			return ' '
		}
		return utf8.RuneError
	}, text)
}

// plain reports whether text is all printable ASCII, kana and kanji, as nearly every token is.
func plain(text string) bool {
	for _, r := range text {
		if (r < ' ' || r > '~') && (r < 0x3000 || r >= utf8.RuneError) {
			return false
		}
	}
	return true
}

// CleanLines is Clean for each line of text.
func CleanLines(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = Clean(line)
	}
	return strings.Join(lines, "\n")
}

// JSONLine appends value as one line of JSON. It also escapes what JSON allows raw but a terminal acts on.
func JSONLine[T any](b *bytes.Buffer, value T) error {
	start := b.Len()
	encoder := json.NewEncoder(b)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	escapeUnsafe(b, start)
	return nil
}

// escapeUnsafe rewrites the JSON in b from start on.
func escapeUnsafe(b *bytes.Buffer, start int) {
	if line := b.Bytes()[start:]; mayBeUnsafe(line) {
		text := string(line)
		b.Truncate(start)
		for _, r := range text {
			if r != '\n' && unsafe(r) {
				fmt.Fprintf(b, `\u%04x`, r)
			} else {
				b.WriteRune(r)
			}
		}
	}
}

// mayBeUnsafe looks for the first byte of each unsafe character that encoding/json lets through.
func mayBeUnsafe(line []byte) bool {
	for _, lead := range [...]byte{0x7f, 0xc2, 0xd8, 0xe2} {
		if bytes.IndexByte(line, lead) >= 0 {
			return true
		}
	}
	return false
}

// Package morph turns raw text into normalised text, sentences and tokens.
package morph

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Text is normalised text with a map back to the original.
type Text struct {
	Normal string
	// origins holds, for each byte of Normal, the code points of the original that gave rise to it.
	origins [][2]int32
	length  int
}

// Normalize applies NFKC and also unifies wave dashes, hyphens and spacing voicing marks.
// Control characters other than line ends become spaces, invisible ones are dropped, and invalid
// bytes become U+FFFD. Letter case is kept.
func Normalize(original string) Text {
	out := make([]byte, 0, len(original))
	origins := make([][2]int32, 0, len(original))
	var at int32
	var scratch [32]byte
	previous := rune(-1)
	emit := func(r rune, from int32) {
		out = utf8.AppendRune(out, r)
		for len(origins) < len(out) {
			origins = append(origins, [2]int32{from, at + 1})
		}
		previous = r
	}
	// combine merges a mark into the character before it, as か and ゛ make が.
	combine := func(mark rune) bool {
		if previous < 0 {
			return false
		}
		composed := norm.NFC.String(string([]rune{previous, mark}))
		r, size := utf8.DecodeRuneInString(composed)
		if size != len(composed) {
			return false
		}
		start := len(out) - utf8.RuneLen(previous)
		from := origins[start][0]
		out, origins = out[:start], origins[:start]
		emit(r, from)
		return true
	}
	for _, r := range original {
		if !isStable(r) {
			r = fold(r)
		}
		switch {
		case r < 0:
			// A dropped variation selector still belongs to the character before it.
			for i := len(out) - utf8.RuneLen(previous); previous >= 0 && i < len(out); i++ {
				origins[i][1] = at + 1
			}
		case isStable(r):
			emit(r, at)
		default:
			for _, part := range string(norm.NFKC.AppendString(scratch[:0], string(r))) {
				if part = fold(part); part >= 0 && !(combines(part) && combine(part)) {
					emit(part, at)
				}
			}
		}
		at++
	}
	text := Text{Normal: original, origins: origins, length: int(at)}
	if string(out) != original {
		text.Normal = string(out)
	}
	return text
}

// isStable covers the common characters that normalisation never changes.
func isStable(r rune) bool {
	return 0x3041 <= r && r <= 0x3096 || 0x4E00 <= r && r <= 0x9FFF || 0x30A1 <= r && r <= 0x30FC ||
		' ' <= r && r < '~' || 0x3001 <= r && r <= 0x301C
}

// combines reports whether r may compose with the character before it: a mark, or a Hangul vowel or final.
func combines(r rune) bool { return unicode.IsMark(r) || 0x1161 <= r && r <= 0x11C2 }

// keycap frames the digit before it as an emoji.
const keycap = 0x20E3

// fold makes the replacements that NFKC does not; it returns -1 for a character to drop.
func fold(r rune) rune {
	switch r {
	case '~', '～', '∼', '∾', '〰', '⁓', '˜':
		return '〜'
	case '‐', '‑', '‒', '–', '—', '―', '−', '﹣', '－', '⁃', '─', '━':
		return '-'
	case '゛', 'ﾞ':
		return 0x3099
	case '゜', 'ﾟ':
		return 0x309A
	case '\n', '\r', 0x85, 0x2028, 0x2029:
		return '\n'
	}
	switch {
	case '！' <= r && r <= '｝':
		return r - '！' + '!'
	case unicode.IsControl(r):
		return ' '
	case unicode.Is(unicode.Cf, r), unicode.Is(unicode.Variation_Selector, r), r == keycap:
		return -1
	}
	return r
}

// Span maps byte offsets in Normal to code point offsets in the original. Offsets out of range are clamped.
func (t Text) Span(start, end int) [2]int {
	start, end = max(start, 0), min(end, len(t.origins))
	if start >= len(t.origins) {
		return [2]int{t.length, t.length}
	}
	from := int(t.origins[start][0])
	if end <= start {
		return [2]int{from, from}
	}
	return [2]int{from, int(t.origins[end-1][1])}
}

// Edit puts other text in the place of some bytes of a Text.
type Edit struct {
	Start, End int
	With       string
}

// Rewrite applies edits that are in order and apart. What is put in maps back to all that it replaces,
// or, if it replaces nothing, to the character before it.
func (t Text) Rewrite(edits []Edit) Text {
	if len(edits) == 0 {
		return t
	}
	out, origins, at := make([]byte, 0, len(t.Normal)), make([][2]int32, 0, len(t.origins)), 0
	for _, e := range edits {
		out, origins = append(append(out, t.Normal[at:e.Start]...), e.With...), append(origins, t.origins[at:e.Start]...)
		for span := t.Span(min(e.Start, e.End-1), e.End); len(origins) < len(out); {
			origins = append(origins, [2]int32{int32(span[0]), int32(span[1])})
		}
		at = e.End
	}
	return Text{Normal: string(append(out, t.Normal[at:]...)), origins: append(origins, t.origins[at:]...), length: t.length}
}

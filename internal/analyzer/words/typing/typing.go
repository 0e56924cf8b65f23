// Package typing rewrites chat as it is typed or transcribed into the standard writing that the tokenizer and
// the models know. Each pass undoes one habit, and every character still maps back to the turn as it was given.
package typing

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// Tidier holds what the passes consult.
type Tidier struct {
	*domain.Domain
	Tokenizer *morph.Tokenizer
	// Asked lists the attributes whose values the other speaker has just asked for.
	Asked []concepts.ID
}

// expects reports whether a value of a kind has been asked for.
func (t Tidier) expects(kind concepts.ID) bool {
	return slices.ContainsFunc(t.Asked, func(attribute concepts.ID) bool { return t.Takes(t.Pack.Frame(attribute).Values, kind) })
}

// passes are in order: each may rely on those before it.
var passes = [...]func(Tidier, string) []morph.Edit{
	Tidier.faces, Tidier.marks, Tidier.spaces, Tidier.spelledDigits, Tidier.stretches, Tidier.spelledFigures,
	Tidier.dottedDay, Tidier.changeArrows, Tidier.dialect, Tidier.lineBreaks,
}

// Tidy runs the passes over a normalised turn.
func (t Tidier) Tidy(text morph.Text) morph.Text {
	for _, pass := range passes {
		text = text.Rewrite(pass(t, text.Normal))
	}
	return text
}

// scan collects the edits that find makes at each character that no earlier edit covers.
func scan(text string, find func(at int, r rune) (morph.Edit, bool)) (edits []morph.Edit) {
	next := 0
	for at, r := range text {
		if at < next {
			continue
		}
		if e, ok := find(at, r); ok {
			edits, next = append(edits, e), e.End
		}
	}
	return edits
}

// reach is how many characters on either side of a place are looked at, so that a pass is linear in the text.
const reach = 12

// near returns the end of what comes before a place and the start of what comes after it.
func near(before, after string) (string, string) {
	from, to := len(before), 0
	for range reach {
		_, back := utf8.DecodeLastRuneInString(before[:from])
		_, forth := utf8.DecodeRuneInString(after[to:])
		from, to = from-back, to+forth
	}
	return before[from:], after[:to]
}

// first and last return a line break at the edge of the text.
func first(text string) rune {
	if text == "" {
		return '\n'
	}
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

func last(text string) rune {
	if text == "" {
		return '\n'
	}
	r, _ := utf8.DecodeLastRuneInString(text)
	return r
}

// prefixIn returns the first of the words that opens the text, or "".
func prefixIn(text string, words []string) string {
	for _, word := range words {
		if strings.HasPrefix(text, word) {
			return word
		}
	}
	return ""
}

func isHiragana(r rune) bool { return 'ぁ' <= r && r <= 'ゖ' }
func isDigit(r rune) bool    { return '0' <= r && r <= '9' }
func isWordy(r rune) bool    { return unicode.IsLetter(r) || unicode.IsDigit(r) }
func isASCII(r rune) bool    { return r < utf8.RuneSelf && isWordy(r) }

func isJapanese(r rune) bool {
	return isHiragana(r) || 'ァ' <= r && r <= 'ヺ' || r == 'ー' || unicode.Is(unicode.Han, r)
}

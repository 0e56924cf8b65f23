package words

import (
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// draft is a sentence of the turn and the changes under which it is read. All places are bytes of the normalised turn.
type draft struct {
	// The words start after any bullet.
	start, words, end int
	// insertions are in order of place.
	insertions []Mend
	// inversion is the zero value where the order is as usual.
	inversion inversion
}

// inversion is a tail that stands after the clause it belongs in: [clause]泊まりたいです、[tail]京都に[stop]。
type inversion struct{ clause, tail, stop int }

func (v inversion) found() bool { return v.tail > 0 }

// drafts returns the turn's sentences, each with its bullet set apart.
func (r *Reader) drafts() (list []draft) {
	normal := r.normal.Normal
	if r.Prose {
		if trimmed := strings.TrimSpace(normal); trimmed != "" {
			start := strings.Index(normal, trimmed)
			list = append(list, draft{start: start, words: start, end: start + len(trimmed)})
		}
		return list
	}
	for _, bounds := range morph.Sentences(normal) {
		for start := bounds[0]; start < bounds[1]; {
			d := draft{start: start, words: start, end: bounds[1]}
			start = d.end
			if !r.Off.Has(criteria.Lists) {
				d.words += r.bulletLength(d.start, d.end)
				// A list typed on one line has a space or a colon before each bullet, but none after it as 和室 ・ 洋室 has.
				rest := normal[d.words:d.end]
				for at := 1; at < len(rest); at++ {
					if (rest[at-1] == ' ' || rest[at-1] == ':') && strings.HasPrefix(rest[at:], "・") && r.bulletLength(d.words+at, d.end) == len("・") {
						d.end, start = d.words+len(strings.TrimRight(rest[:at], " ")), d.words+at
						break
					}
				}
			}
			list = append(list, d)
		}
	}
	return list
}

// bulletLength returns the bytes that mark the start of a sentence as a list item: ・, -, 1., (2) or ③.
func (r *Reader) bulletLength(start, end int) int {
	text := r.normal.Normal[start:end]
	first, size := utf8.DecodeRuneInString(text)
	number := strings.TrimPrefix(text, "(")
	rest := strings.TrimLeft(number, "0123456789")
	switch digits := len(number) - len(rest); {
	case strings.ContainsRune("・•●○◯■□◆◇*-", first):
		rest = text[size:]
	case digits == 0 || digits > 2:
		return 0
	case HasAnyPrefix(rest, ".", ")"):
		rest = rest[1:]
	case first == '(' || !r.isCircled(start):
		return 0
	default:
		return len(text) - len(afterBullet(text[1:], text))
	}
	// Not 1.5万円, -5度 or an ellipsis.
	if next, _ := utf8.DecodeRuneInString(rest); next == first || '0' <= next && next <= '9' && (first == '-' || strings.HasSuffix(text[:len(text)-len(rest)], ".")) {
		return 0
	}
	return len(text) - len(afterBullet(rest, text))
}

// afterBullet returns what follows a bullet, or the whole text if nothing does.
func afterBullet(rest, whole string) string {
	if rest = strings.TrimSpace(rest); rest == "" {
		return whole
	}
	return rest
}

// isCircled reports whether a digit was given as ① to ⑨, which normalisation makes plain.
func (r *Reader) isCircled(at int) bool {
	if !strings.Contains(r.input.Text, "①") && !strings.Contains(r.input.Text, "②") && !strings.Contains(r.input.Text, "③") {
		return false
	}
	c := []rune(r.input.Text)[r.normal.Span(at, at+1)[0]]
	return '①' <= c && c <= '⑨'
}

package values

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// table maps words to values and finds the longest word at a place.
type table[T any] struct {
	initials [64]uint64 // a filter on the low bits of first characters
	entries  map[rune][]entry[T]
}

type entry[T any] struct {
	word  string
	value T
}

// newTable builds a table from keys that each list the spellings of one value, parted by spaces.
func newTable[T any](spellings map[string]T) *table[T] {
	t := &table[T]{entries: map[rune][]entry[T]{}}
	for words, value := range spellings {
		for _, word := range split(words) {
			r, _ := utf8.DecodeRuneInString(word)
			t.initials[r>>6&63] |= 1 << (r & 63)
			t.entries[r] = append(t.entries[r], entry[T]{word, value})
		}
	}
	for _, list := range t.entries {
		slices.SortFunc(list, func(a, b entry[T]) int { return len(b.word) - len(a.word) })
	}
	return t
}

func wordSet(words []string) *table[bool] {
	return newTable(map[string]bool{strings.Join(words, " "): true})
}

func split(words string) []string { return strings.Fields(words) }

func (t *table[T]) longest(text string) *entry[T] {
	r, _ := utf8.DecodeRuneInString(text)
	if t.initials[r>>6&63]&(1<<(r&63)) == 0 {
		return nil
	}
	list := t.entries[r]
	for i := range list {
		if strings.HasPrefix(text, list[i].word) {
			return &list[i]
		}
	}
	return nil
}

func (t *table[T]) begins(text string) bool { return t.longest(text) != nil }

// take passes the longest word at the scanner's place and returns its value.
func (t *table[T]) take(s *scanner) (value T, ok bool) {
	e := t.longest(s.rest())
	if e == nil {
		return value, false
	}
	s.pos += len(e.word)
	return e.value, true
}

func (t *table[T]) words() []string {
	var words []string
	for _, list := range t.entries {
		for _, e := range list {
			words = append(words, e.word)
		}
	}
	return words
}

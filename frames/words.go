package frames

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

type wordEntry struct {
	senses []concepts.ID
	// longer marks the start of a longer word, so that a matcher knows when to stop.
	longer bool
}

// Senses returns the concepts that an NFKC-normalised word names, the usual one first, and whether
// a longer word starts with it. ASCII case, hyphens, spaces and a final ー after katakana are ignored.
// The caller must not change the result.
func (p *Pack) Senses(word string) (senses []concepts.ID, longer bool) {
	entry := p.words[fold(word)]
	return entry.senses, entry.longer
}

func fold(word string) string {
	if stem, ok := strings.CutSuffix(word, "ー"); ok && len(stem) >= len("プリン") {
		word = stem
	}
	for i := range len(word) {
		if c := word[i]; c == '-' || c == ' ' || 'A' <= c && c <= 'Z' {
			return strings.Map(foldRune, word)
		}
	}
	return word
}

func foldRune(r rune) rune {
	switch {
	case r == '-' || r == ' ':
		return -1
	case 'A' <= r && r <= 'Z':
		return r + 'a' - 'A'
	}
	return r
}

func normalWord(word string) string { return strings.TrimSpace(morph.Normalize(word).Normal) }

// indexWords fills the dictionary. Among the senses of a word the order of definition holds,
// except that the best-known place of a name comes before its namesakes.
func (p *Pack) indexWords() {
	p.words = make(map[string]wordEntry, 6*p.hierarchy.Len())
	for id := concepts.ID(1); int(id) <= p.hierarchy.Len(); id++ {
		for _, word := range p.hierarchy.Words(id) {
			p.indexWord(fold(word), id)
		}
	}
}

func (p *Pack) indexWord(key string, id concepts.ID) {
	entry := p.words[key]
	if key == "" || slices.Contains(entry.senses, id) {
		return
	}
	at := len(entry.senses)
	if namesake := slices.IndexFunc(entry.senses, p.hierarchy.Proper); namesake >= 0 &&
		(!p.hierarchy.Proper(id) || p.frames[id].Prominent && !p.frames[entry.senses[namesake]].Prominent) {
		at = namesake
	}
	entry.senses = slices.Insert(entry.senses, at, id)
	p.words[key] = entry
	for end := range key {
		if end > 0 {
			start := fold(key[:end])
			if prefix := p.words[start]; !prefix.longer {
				prefix.longer = true
				p.words[start] = prefix
			}
		}
	}
}

package frames

import (
	_ "embed"
	"strings"
)

// claim is a concept's name, or a word or unit of it. Without a concept it is that word or unit of any.
type claim struct{ concept, word, unit string }

type claims map[claim]bool

// claimsOf gives the names that the sources define, and the words and units that they give to any concept.
func claimsOf(sources []*source) claims {
	all := claims{}
	addWords := func(words []string) {
		for _, word := range words {
			all[claim{word: fold(word)}] = true
		}
	}
	for _, s := range sources {
		for _, d := range s.definitions {
			all[claim{concept: d.Name}], all[claim{unit: d.unit}] = true, true
			addWords(d.Words)
		}
		for _, more := range s.synonyms {
			addWords(more.words)
		}
	}
	return all
}

// What the built-in packs of the first release defined. These lists never change: whatever is
// added to the packs later gives way to a user's, however old or new the user's pack is.
var (
	//go:embed released/base.tsv
	releasedBase string
	//go:embed released/hotel.tsv
	releasedHotel string
)

// readClaims reads lines of a concept, its unit and its folded words.
func readClaims(list string) claims {
	all := make(claims, len(list)/10)
	for line := range strings.Lines(list) {
		cells := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		if strings.HasPrefix(line, "#") {
			continue
		}
		all[claim{concept: cells[0]}] = true
		for _, cell := range cells[1:] {
			if unit, isUnit := strings.CutPrefix(cell, "unit="); isUnit {
				all[claim{concept: cells[0], unit: unit}] = true
			} else {
				all[claim{concept: cells[0], word: cell}] = true
			}
		}
	}
	return all
}

package analyzer

import (
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
)

// guess gives an unknown word a kind from its part of speech and its last characters.
// Its governor may narrow that later: whatever follows 〜に行く is a place.
func (p *parse) guess(w *word) {
	kind := p.kinds.entity
	switch pos := w.last.POS; {
	case codeAt(w.lemma, 0) == w.lemma:
	case pos[0] == "動詞":
		kind = p.kinds.event
	case pos[0] == "形容詞" || pos[1] == "形容動詞語幹":
		kind = p.kinds.quality
	case pos[2] == "人名":
		kind = p.kinds.personalName
	case p.kindByEnding(w.lemma) != concepts.None:
		kind = p.kindByEnding(w.lemma)
	case p.premisesByStart(w.lemma) != concepts.None:
		kind = p.premisesByStart(w.lemma)
	case pos[2] == "地域":
		kind = p.kinds.area
	case pos[1] == "サ変接続":
		kind = p.kinds.event
	}
	w.senses = p.only(kind)
}

// kindByEnding returns the concept of the longest known noun that ends the word, since a Japanese
// compound is a kind of its last member: 永平寺 is a temple.
func (p *parse) kindByEnding(lemma string) concepts.ID {
	const longestEnding = 8 * len("寺")
	for at := max(1, len(lemma)-longestEnding); at < len(lemma); at++ {
		ending := lemma[at:]
		if !utf8.RuneStart(ending[0]) || !hasKanji(ending) && len(ending) < len("バイク") {
			continue
		}
		senses, _ := p.pack.Senses(ending)
		for _, id := range senses {
			if t := &p.traits[id]; t.role == discourse.Content && t.category == entityWord && !p.hierarchy.Proper(id) && !p.hierarchy.IsA(id, p.kinds.position) {
				return id
			}
		}
	}
	return concepts.None
}

// premisesByStart returns the kind of place that opens a name, as in ホテルモントレ.
func (p *parse) premisesByStart(lemma string) concepts.ID {
	for end := len("ホテル"); end < min(len(lemma), 8*len("ア")); end += len("ア") {
		if senses, _ := p.pack.Senses(lemma[:end]); senses != nil && p.hierarchy.IsA(senses[0], p.kinds.premises) && len(p.hierarchy.Wholes(senses[0])) == 0 {
			return senses[0]
		}
	}
	return concepts.None
}

func hasAnyPrefix(s string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if len(s) >= len(prefix) && s[:len(prefix)] == prefix {
			return true
		}
	}
	return false
}

// guessFromNeighbours narrows a noun of unknown kind once the tree is known: what is eaten is a food,
// and what is listed with a hair dryer is the same sort of thing.
func (p *parse) guessFromNeighbours(s *discourse.Sentence) {
	narrow := func(index int, kind concepts.ID) {
		m := &s.Mentions[index]
		if m.Value.Guessed && m.Concept == p.kinds.entity && p.hierarchy.IsA(kind, p.kinds.entity) {
			m.Term, m.Value.Concept = discourse.NewTerm(p.hierarchy, kind, m.Word), p.hierarchy.Name(kind)
		}
	}
	for _, l := range s.Links {
		values := p.pack.Frame(l.Attribute).Values
		for _, slot := range p.pack.Frame(s.SubjectOf(&l).Concept).Slots {
			if slot.Attribute == l.Attribute {
				values = slot.Values
			}
		}
		if len(values) > 0 {
			narrow(l.Value, values[0])
		}
	}
	for i, m := range s.Mentions {
		if m.Conjunct == discourse.Nowhere {
			continue
		}
		for _, ends := range [2][2]int{{i, m.Conjunct}, {m.Conjunct, i}} {
			known := s.Mentions[ends[1]].Concept
			for _, kind := range p.pack.Frame(p.traits[known].usual).Values {
				if p.hierarchy.IsA(known, kind) {
					narrow(ends[0], kind)
				}
			}
		}
	}
}

package words

import (
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/discourse"
)

// guessUnknown guesses a sense for each word that the lexicon lacks, or that training has it forget.
func (r *Reader) guessUnknown() {
	for i := range r.Words {
		w := &r.Words[i]
		if forget := r.input.Forget; forget != nil && !w.Guessed && w.Figure == nil && r.Traits[w.Senses[0]].Role == discourse.Content {
			w.Guessed = forget(r.Text[w.Start:w.End])
		}
		if w.Guessed && r.nameAt(w.Start) == nil {
			r.guess(w)
		}
	}
}

// guess gives an unknown word a kind from its part of speech and its last characters.
// Its governor may narrow that later: whatever follows 〜に行く is a place.
func (r *Reader) guess(w *Word) {
	kind := r.Kinds.Entity
	switch pos := w.Last.POS; {
	case codeAt(w.Lemma, 0) == w.Lemma:
	case pos[0] == "動詞":
		kind = r.Kinds.Event
	case pos[0] == "形容詞" || pos[1] == "形容動詞語幹":
		kind = r.Kinds.Quality
	case pos[2] == "人名":
		kind = r.Kinds.PersonalName
	case r.kindByEnding(w.Lemma) != concepts.None:
		kind = r.kindByEnding(w.Lemma)
	case r.premisesByStart(w.Lemma) != concepts.None:
		kind = r.premisesByStart(w.Lemma)
	case pos[2] == "地域":
		kind = r.Kinds.Area
	case pos[1] == "サ変接続":
		kind = r.Kinds.Event
	}
	w.Senses = r.only(kind)
}

// kindByEnding returns the concept of the longest known noun that ends the word, since a Japanese
// compound is a kind of its last member: 永平寺 is a temple.
func (r *Reader) kindByEnding(lemma string) concepts.ID {
	const longestEnding = 8 * len("寺")
	for at := max(1, len(lemma)-longestEnding); at < len(lemma); at++ {
		ending := lemma[at:]
		if !utf8.RuneStart(ending[0]) || !hasKanji(ending) && len(ending) < len("バイク") {
			continue
		}
		senses, _ := r.Pack.Senses(ending)
		for _, id := range senses {
			if t := &r.Traits[id]; t.Role == discourse.Content && t.Category == domain.EntityWord && !r.Hierarchy.Proper(id) && !r.Hierarchy.IsA(id, r.Kinds.Position) {
				return id
			}
		}
	}
	return concepts.None
}

// premisesByStart returns the kind of place that opens a name, as in ホテルモントレ.
func (r *Reader) premisesByStart(lemma string) concepts.ID {
	for end := len("ホテル"); end < min(len(lemma), 8*len("ア")); end += len("ア") {
		if senses, _ := r.Pack.Senses(lemma[:end]); senses != nil && r.Hierarchy.IsA(senses[0], r.Kinds.Premises) && len(r.Hierarchy.Wholes(senses[0])) == 0 {
			return senses[0]
		}
	}
	return concepts.None
}

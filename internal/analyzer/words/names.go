package words

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// readNames finds the names that no dictionary could hold: those of people and of places.
func (r *Reader) readNames() {
	r.readPlaceNames()
	if !r.readSpelledName() {
		r.readPersonalNames()
	}
}

// readPlaceNames joins an unknown name to the kind of place beside it: Xホテル, 旅館ハナムラ, ゾンネン村.
func (r *Reader) readPlaceNames() {
	h := r.Hierarchy
	closesName := func(w *Word) bool {
		id := w.Senses[0]
		return !w.Guessed && w.Nominal && h.IsA(id, r.Kinds.Place) && !h.IsA(id, r.Kinds.Position) && !h.Proper(id) && len(h.Wholes(id)) == 0
	}
	opensName := func(w *Word) bool { return closesName(w) && h.IsA(w.Senses[0], r.Kinds.Premises) }
	name := func(w *Word) bool {
		return w.Guessed && w.Nominal && (w.Last.Unknown || w.Last.POS[1] == "固有名詞")
	}
	for i := 0; i+1 < len(r.Words); i++ {
		a, b := &r.Words[i], &r.Words[i+1]
		if a.End != b.Start || !(opensName(a) && name(b) || name(a) && closesName(b)) {
			continue
		}
		if !b.Guessed {
			a.Senses = b.Senses
		}
		a.End, a.Last, a.Guessed, a.Senses = b.End, b.Last, true, a.Senses[:1:1]
		a.Lemma = r.Text[a.Start:a.End]
		r.Words = slices.Delete(r.Words, i+1, i+2)
	}
}

// readSpelledName takes a name given in hiragana as it stands, since the tokenizer finds verbs and particles in it.
func (r *Reader) readSpelledName() bool {
	start, called := 0, slices.Contains(r.Asked, r.Kinds.Name)
	if len(r.Words) > 0 && (r.Words[0].Senses[0] == r.Kinds.Name || r.Words[0].Senses[0] == r.Kinds.Self) {
		if rest, ok := strings.CutPrefix(r.Text[r.Words[0].End:], "は"); ok {
			start, called = len(r.Text)-len(strings.TrimLeft(rest, "、 ")), called || r.Words[0].Senses[0] == r.Kinds.Name
		}
	}
	name := strings.TrimRight(r.Text[start:], "。!. ")
	for _, ending := range [...]string{"と申します", "ともうします", "と言います", "といいます", "でお願いします", "でおねがいします", "です", "で"} {
		if stem, ok := strings.CutSuffix(name, ending); ok {
			name, called = stem, called || strings.Contains(ending, "申")
			break
		}
	}
	end := start + len(name)
	if !called || !spellsName(name) {
		return false
	}
	first := slices.IndexFunc(r.Words, func(w Word) bool { return w.End > start })
	if first < 0 {
		first = len(r.Words)
	}
	after := first
	for ; after < len(r.Words) && r.Words[after].Start < end; after++ {
		// はい and ないです are answers of another kind, though はいじま and ないとう are names.
		w := &r.Words[after]
		if role := r.Traits[w.Senses[0]].Role; role != discourse.Content && (w.End-w.Start >= len(name) || role == discourse.Pointer && w.End == end || w.End-w.Start > len("ひらが")) {
			return false
		}
	}
	r.Words = slices.Replace(r.Words, first, after, Word{Start: start, End: end, Lemma: name, Last: &nameToken, Senses: r.only(r.Kinds.PersonalName), Guessed: true})
	return true
}

// spellsName reports whether a text is hiragana of a name's length, and does not end as a predicate does.
func spellsName(text string) bool {
	const longest = 14
	length := utf8.RuneCountInString(text)
	verbal := slices.ContainsFunc([]string{"ます", "ません", "ました", "ない", "たい", "すか", "さい", "って"}, func(ending string) bool { return strings.HasSuffix(text, ending) })
	return length >= 2 && length <= longest && !(verbal && length > 3) && !strings.ContainsFunc(text, func(r rune) bool { return (r < 'ぁ' || r > 'ん') && r != ' ' })
}

var nameToken = morph.Token{POS: [4]string{"名詞", "固有名詞", "人名"}}

// readPersonalNames rereads nouns as a person's name where the sentence or the question before it calls for one,
// since surnames are also places and common nouns (千葉, 森) and given names are seldom in a dictionary.
func (r *Reader) readPersonalNames() {
	// cue is the word 名前, if there is one.
	cue := slices.IndexFunc(r.Words, func(w Word) bool { return w.Senses[0] == r.Kinds.Name })
	asked := slices.Contains(r.Asked, r.Kinds.Name)
	for i := 0; i < len(r.Words); i++ {
		end := r.endOfName(i, asked || cue >= 0)
		if end == i {
			continue
		}
		if !r.givenAsName(i, end, cue, asked) {
			i = end - 1
			continue
		}
		w, last := &r.Words[i], &r.Words[end-1]
		w.End, w.Last = last.End, last.Last
		w.Lemma, w.Senses, w.Guessed, w.Figure = r.Text[w.Start:w.End], r.only(r.Kinds.PersonalName), true, nil
		if cue > i {
			cue -= end - i - 1
		}
		r.Words = slices.Delete(r.Words, i+1, end)
	}
}

// endOfName returns the end of the run of words from first that could be one name.
func (r *Reader) endOfName(first int, expected bool) int {
	end := first
	for end < len(r.Words) && r.mayBeName(&r.Words[end]) && (end == first || r.adjoins(&r.Words[end-1], &r.Words[end])) {
		end++
	}
	// Once a name is called for, any noun after the surname is the given name: 松本さくら.
	if surname := &r.Words[first]; expected && end == first+1 && end < len(r.Words) && surname.Last.POS[1] == "固有名詞" && r.adjoins(surname, &r.Words[end]) && r.mayBeGivenName(&r.Words[end]) {
		end++
	}
	return end
}

// givenAsName reports whether the dictionary or the words around a run make it a person's name.
func (r *Reader) givenAsName(first, end, cue int, asked bool) bool {
	w, rest := &r.Words[first], r.Text[r.Words[end-1].End:]
	tagged := end == first+1 && w.Guessed && w.Last.POS[2] == "人名"
	called := HasAnyPrefix(rest, "と申し", "ともうし", "名義") || HasAnyPrefix(rest, "と言います", "といいます") && first == 0
	offered := cue == first-1 && cue >= 0 || cue == end && HasAnyPrefix(rest, "の", "という", "って") || asked && r.standsAlone(first, rest)
	corrected := first > 0 && r.Words[first-1].Senses[0] == r.Kinds.PersonalName && HasAnyPrefix(r.Text[r.Words[first-1].End:], "じゃなく", "ではなく")
	return tagged || called || offered || corrected
}

func (r *Reader) mayBeName(w *Word) bool {
	t := &r.Traits[w.Senses[0]]
	if !w.Nominal || w.Figure != nil || t.Role != discourse.Content || t.Category == domain.AttributeWord || w.Senses[0] == r.Kinds.Self {
		return false
	}
	// Of common nouns, only those of one character are at all often surnames.
	return w.Guessed || w.Last.POS[1] == "固有名詞" || r.Hierarchy.Proper(w.Senses[0]) || utf8.RuneCountInString(w.Lemma) == 1 && hasKanji(w.Lemma)
}

func (r *Reader) mayBeGivenName(w *Word) bool {
	t := &r.Traits[w.Senses[0]]
	return w.Nominal && w.Figure == nil && t.Role == discourse.Content && t.Category != domain.AttributeWord && utf8.RuneCountInString(w.Lemma) <= 4 &&
		!r.Hierarchy.IsA(w.Senses[0], r.Kinds.Person) && !r.Hierarchy.IsA(w.Senses[0], r.Kinds.Premises)
}

func (r *Reader) adjoins(a, b *Word) bool {
	gap := r.Text[a.End:b.Start]
	return gap == "" || gap == " " || gap == "・" || gap == "'"
}

// standsAlone reports whether a run of nouns is given as a bare answer: 山田です, 山田で.
func (r *Reader) standsAlone(first int, rest string) bool {
	if first > 0 && r.Traits[r.Words[first-1].Senses[0]].Role == discourse.Content && r.Words[first-1].Senses[0] != r.Kinds.Self && !HasAnyPrefix(r.Text[r.Words[first-1].End:], "じゃなく", "ではなく") {
		return false
	}
	return rest == "" || HasAnyPrefix(rest, "で", "だ", "。", "、", "!", " ", ".", ",", "にして", "になり", "と言", "とい", "じゃなく")
}

package analyzer

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// readNames finds the names that no dictionary could hold: those of people and of places.
func (p *parse) readNames() {
	p.readPlaceNames()
	if !p.readSpelledName() {
		p.readPersonalNames()
	}
}

// readPlaceNames joins an unknown name to the kind of place beside it: Xホテル, 旅館ハナムラ, ゾンネン村.
func (p *parse) readPlaceNames() {
	h := p.hierarchy
	closesName := func(w *word) bool {
		id := w.senses[0]
		return !w.guessed && w.nominal && h.IsA(id, p.kinds.place) && !h.IsA(id, p.kinds.position) && !h.Proper(id) && len(h.Wholes(id)) == 0
	}
	opensName := func(w *word) bool { return closesName(w) && h.IsA(w.senses[0], p.kinds.premises) }
	name := func(w *word) bool {
		return w.guessed && w.nominal && (w.last.Unknown || w.last.POS[1] == "固有名詞")
	}
	for i := 0; i+1 < len(p.words); i++ {
		a, b := &p.words[i], &p.words[i+1]
		if a.end != b.start || !(opensName(a) && name(b) || name(a) && closesName(b)) {
			continue
		}
		if !b.guessed {
			a.senses = b.senses
		}
		a.end, a.last, a.guessed, a.senses = b.end, b.last, true, a.senses[:1:1]
		a.lemma = p.text[a.start:a.end]
		p.words = slices.Delete(p.words, i+1, i+2)
	}
}

// readSpelledName takes a name given in hiragana as it stands, since the tokenizer finds verbs and particles in it.
func (p *parse) readSpelledName() bool {
	start, called := 0, slices.Contains(p.asked, p.kinds.name)
	if len(p.words) > 0 && (p.words[0].senses[0] == p.kinds.name || p.words[0].senses[0] == p.kinds.self) {
		if rest, ok := strings.CutPrefix(p.text[p.words[0].end:], "は"); ok {
			start, called = len(p.text)-len(strings.TrimLeft(rest, "、 ")), called || p.words[0].senses[0] == p.kinds.name
		}
	}
	name := strings.TrimRight(p.text[start:], "。!. ")
	for _, ending := range [...]string{"と申します", "ともうします", "と言います", "といいます", "でお願いします", "でおねがいします", "です", "で"} {
		if stem, ok := strings.CutSuffix(name, ending); ok {
			name, called = stem, called || strings.Contains(ending, "申")
			break
		}
	}
	end, length := start+len(name), utf8.RuneCountInString(name)
	if !called || length < 2 || length > longestName || strings.ContainsFunc(name, func(r rune) bool { return (r < 'ぁ' || r > 'ん') && r != ' ' }) {
		return false
	}
	for _, verbal := range [...]string{"ます", "ません", "ました", "ない", "たい", "すか", "さい", "って"} {
		if strings.HasSuffix(name, verbal) && length > 3 {
			return false
		}
	}
	first := slices.IndexFunc(p.words, func(w word) bool { return w.end > start })
	if first < 0 {
		first = len(p.words)
	}
	after := first
	for ; after < len(p.words) && p.words[after].start < end; after++ {
		// はい and ないです are answers of another kind, though はいじま and ないとう are names.
		w := &p.words[after]
		if role := p.traits[w.senses[0]].role; role != discourse.Content && (w.end-w.start >= len(name) || role == discourse.Pointer && w.end == end || w.end-w.start > len("ひらが")) {
			return false
		}
	}
	p.words = slices.Replace(p.words, first, after, word{start: start, end: end, lemma: name, last: &nameToken, senses: p.only(p.kinds.personalName), guessed: true})
	return true
}

const longestName = 14

var nameToken = morph.Token{POS: [4]string{"名詞", "固有名詞", "人名"}}

// readPersonalNames rereads nouns as a person's name where the sentence or the question before it calls for one,
// since surnames are also places and common nouns (千葉, 森) and given names are seldom in a dictionary.
func (p *parse) readPersonalNames() {
	cue := slices.IndexFunc(p.words, func(w word) bool { return w.senses[0] == p.kinds.name })
	asked := slices.Contains(p.asked, p.kinds.name)
	for i := 0; i < len(p.words); i++ {
		end := i
		for end < len(p.words) && p.mayBeName(&p.words[end]) && (end == i || p.adjoins(&p.words[end-1], &p.words[end])) {
			end++
		}
		if end == i {
			continue
		}
		// Once a name is called for, any noun after the surname is the given name: 松本さくら.
		if (asked || cue >= 0) && end == i+1 && end < len(p.words) && p.words[i].last.POS[1] == "固有名詞" && p.adjoins(&p.words[i], &p.words[end]) && p.mayBeGivenName(&p.words[end]) {
			end++
		}
		run, rest := p.words[i:end], p.text[p.words[end-1].end:]
		tagged := slices.ContainsFunc(run, func(w word) bool { return w.guessed && w.last.POS[2] == "人名" })
		called := hasAnyPrefix(rest, "と申し", "ともうし", "名義") || hasAnyPrefix(rest, "と言います", "といいます") && i == 0
		offered := cue == i-1 && cue >= 0 || cue == end && hasAnyPrefix(rest, "の", "という", "って") || asked && p.standsAlone(i, rest)
		corrected := i > 0 && p.words[i-1].senses[0] == p.kinds.personalName && hasAnyPrefix(p.text[p.words[i-1].end:], "じゃなく", "ではなく")
		if !called && !offered && !corrected && !(tagged && end == i+1) {
			i = end - 1
			continue
		}
		w := &p.words[i]
		w.end, w.last = run[len(run)-1].end, run[len(run)-1].last
		w.lemma, w.senses, w.guessed, w.figure = p.text[w.start:w.end], p.only(p.kinds.personalName), true, nil
		if cue > i {
			cue -= end - i - 1
		}
		p.words = slices.Delete(p.words, i+1, end)
	}
}

func (p *parse) mayBeName(w *word) bool {
	t := &p.traits[w.senses[0]]
	if !w.nominal || w.figure != nil || t.role != discourse.Content || t.category == attributeWord || w.senses[0] == p.kinds.self {
		return false
	}
	// Of common nouns, only those of one character are at all often surnames.
	return w.guessed || w.last.POS[1] == "固有名詞" || p.hierarchy.Proper(w.senses[0]) || utf8.RuneCountInString(w.lemma) == 1 && hasKanji(w.lemma)
}

func (p *parse) mayBeGivenName(w *word) bool {
	t := &p.traits[w.senses[0]]
	return w.nominal && w.figure == nil && t.role == discourse.Content && t.category != attributeWord && utf8.RuneCountInString(w.lemma) <= 4 &&
		!p.hierarchy.IsA(w.senses[0], p.kinds.person) && !p.hierarchy.IsA(w.senses[0], p.kinds.premises)
}

func (p *parse) adjoins(a, b *word) bool {
	gap := p.text[a.end:b.start]
	return gap == "" || gap == " " || gap == "・" || gap == "'"
}

// standsAlone reports whether a run of nouns is given as a bare answer: 山田です, 山田で.
func (p *parse) standsAlone(first int, rest string) bool {
	if first > 0 && p.traits[p.words[first-1].senses[0]].role == discourse.Content && p.words[first-1].senses[0] != p.kinds.self && !hasAnyPrefix(p.text[p.words[first-1].end:], "じゃなく", "ではなく") {
		return false
	}
	return rest == "" || hasAnyPrefix(rest, "で", "だ", "。", "、", "!", " ", ".", ",", "にして", "になり", "と言", "とい", "じゃなく")
}

package analyzer

import (
	"slices"
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
)

// guess gives an unknown word a kind from its part of speech and its last characters.
// Its governor may narrow that later: whatever follows 〜に行く is a place.
func (p *parse) guess(w *word) {
	kind := p.kinds.entity
	switch pos := w.last.POS; {
	case pos[0] == "動詞":
		kind = p.kinds.event
	case pos[0] == "形容詞" || pos[1] == "形容動詞語幹":
		kind = p.kinds.quality
	case pos[2] == "人名":
		kind = p.kinds.personalName
	case p.kindByEnding(w.lemma) != concepts.None:
		kind = p.kindByEnding(w.lemma)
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

// readNames rereads nouns as a person's name where the sentence or the question before it calls for one,
// since surnames are also places and common nouns (千葉, 森) and given names are seldom in a dictionary.
func (p *parse) readNames() {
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
		run, rest := p.words[i:end], p.text[p.words[end-1].end:]
		tagged := slices.ContainsFunc(run, func(w word) bool { return w.guessed && w.last.POS[2] == "人名" })
		called := hasAnyPrefix(rest, "と申し", "ともうし", "名義") || hasAnyPrefix(rest, "と言います", "といいます") && i == 0
		offered := cue == i-1 && cue >= 0 || cue == end && hasAnyPrefix(rest, "の", "という", "って") || asked && p.standsAlone(i, rest)
		if !called && !offered && !(tagged && end == i+1) {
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
	if !w.nominal || w.figure != nil || t.role != discourse.Content || t.category == attributeWord {
		return false
	}
	// Of common nouns, only those of one character are at all often surnames.
	return w.guessed || w.last.POS[1] == "固有名詞" || p.hierarchy.Proper(w.senses[0]) || utf8.RuneCountInString(w.lemma) == 1 && hasKanji(w.lemma)
}

func (p *parse) adjoins(a, b *word) bool {
	gap := p.text[a.end:b.start]
	return gap == "" || gap == " " || gap == "・"
}

// standsAlone reports whether a run of nouns is given as a bare answer: 山田です, 山田で.
func (p *parse) standsAlone(first int, rest string) bool {
	if first > 0 && p.traits[p.words[first-1].senses[0]].role == discourse.Content && p.words[first-1].senses[0] != p.kinds.self && !hasAnyPrefix(p.text[p.words[first-1].end:], "じゃなく", "ではなく") {
		return false
	}
	return rest == "" || hasAnyPrefix(rest, "で", "だ", "。", "、", "!", " ", ".", ",", "にして", "になり", "と言", "とい", "じゃなく")
}

func hasAnyPrefix(s string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if len(s) >= len(prefix) && s[:len(prefix)] == prefix {
			return true
		}
	}
	return false
}

package analyzer

import (
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// word is a run of tokens with one frame for each sense: a lexicon entry, a figure or an unknown word.
type word struct {
	// start and end count bytes in the sentence.
	start, end int
	lemma      string
	// last is the word's last token, whose tags are the word's.
	last   *morph.Token
	senses []concepts.ID
	figure *values.Match
	// guessed marks a word that the lexicon lacks, whose sense is only a kind.
	guessed bool
	// nominal marks a word made of nouns alone, which no phrase boundary may cut.
	nominal bool
	// firstNode indexes the node of the first sense; the others follow it.
	firstNode int32
	phrase    int
}

// longestWord bounds the tokens in a lexicon entry.
const longestWord = 12

// findWords covers the sentence's content tokens with words, longest first.
func (p *parse) findWords(tokens []morph.Token, figures []values.Match) {
	for i := 0; i < len(tokens); {
		for len(figures) > 0 && figures[0].End <= tokens[i].Start {
			figures = figures[1:]
		}
		w, next := p.lexiconWord(tokens, i)
		if t := &tokens[i]; next == i && t.Unknown && codeAt(p.text, t.Start) != "" {
			w, next = word{start: t.Start, end: t.End, lemma: t.Lemma, last: t, senses: p.only(p.kinds.entity), guessed: true}, i+1
			for len(figures) > 0 && figures[0].Start < t.End {
				figures = figures[1:]
			}
		}
		if len(figures) > 0 && figures[0].Start < tokens[i].End && (next == i || w.end <= figures[0].End) {
			for next = i; next < len(tokens) && tokens[next].Start < figures[0].End; {
				next++
			}
			// One token may hold two figures, as 1泊2食 can.
			for ; len(figures) > 0 && figures[0].End <= tokens[next-1].End; figures = figures[1:] {
				p.words = append(p.words, p.figureWord(&figures[0], &tokens[next-1]))
			}
			i = next
			continue
		}
		if next == i {
			p.addUnknown(tokens, i)
			i++
			continue
		}
		for len(figures) > 0 && figures[0].Start < w.end {
			figures = figures[1:]
		}
		p.words = append(p.words, w)
		i = next
	}
	for i := range p.words {
		w := &p.words[i]
		if e := p.input.Examples; e != nil && e.Forget != nil && !w.guessed && w.figure == nil && p.traits[w.senses[0]].role == discourse.Content {
			w.guessed = e.Forget(p.text[w.start:w.end])
		}
		if w.guessed {
			p.guess(w)
		}
	}
}

// lexiconWord returns the longest entry that starts at token i and the index after it, which is i if there is none.
func (p *parse) lexiconWord(tokens []morph.Token, i int) (w word, next int) {
	next = i
	if !mayStartWord(tokens, i) {
		return w, next
	}
	start, nominal := tokens[i].Start, true
	for j := i; j < len(tokens) && j < i+longestWord; j++ {
		t := &tokens[j]
		if t.Surface == " " {
			continue // as in Wi Fi: a word may span a space, but not end on one
		}
		nominal = nominal && (t.POS[0] == "名詞" || t.POS[0] == "接頭詞")
		lemma := p.text[start:t.End]
		senses, longer := p.pack.Senses(lemma)
		if inflects(t) {
			if base, found := p.inflectedSenses(p.text[start:t.Start], t); found != nil {
				lemma, senses = base, found
			} else if j == i && t.Lemma != t.Surface && !hasKanji(t.Surface) {
				senses = nil // the stem いか of 行く is no squid
			}
		}
		// The honorific prefixes are no words, whatever else they spell.
		if senses != nil && (j > i || t.POS[0] != "接頭詞" || hasKanji(t.Surface) && t.Surface != "御") {
			w, next = word{start: start, end: t.End, lemma: lemma, last: t, senses: senses, nominal: nominal}, j+1
		}
		if !longer {
			break
		}
	}
	return w, next
}

func mayStartWord(tokens []morph.Token, i int) bool {
	switch t := &tokens[i]; t.POS[0] {
	case "助詞", "記号":
		return t.Unknown
	case "助動詞":
		return (t.Lemma == "ござる" || t.Surface == "や") && (i == 0 || tokens[i-1].POS[0] == "助詞" && tokens[i-1].Surface != "で")
	case "動詞":
		// In 予約する the noun is the predicate, and in 泊まっている the verb before.
		return t.POS[1] == "自立" && !(i > 0 && isSupport(t) && tokens[i-1].POS[1] == "サ変接続")
	case "名詞":
		return t.POS[1] != "非自立" || t.Surface != "ん" && t.Surface != "よう"
	}
	return true
}

func isSupport(t *morph.Token) bool {
	return t.Lemma == "する" || t.Lemma == "いたす" || t.Lemma == "致す"
}

func inflects(t *morph.Token) bool { return t.POS[0] == "動詞" || t.POS[0] == "形容詞" }

// inflectedSenses looks a verb or adjective up by its dictionary form, or by the plain verb of a potential one.
func (p *parse) inflectedSenses(prefix string, t *morph.Token) (string, []concepts.ID) {
	lemma := t.Lemma
	if lemma == "いる" && strings.HasPrefix(t.Conjugation, "五段") {
		lemma = "要る"
	}
	lemma = prefix + lemma
	senses, _ := p.pack.Senses(lemma)
	if senses == nil && t.Conjugation == "一段" {
		if plain := plainForm(lemma); plain != "" {
			if found, _ := p.pack.Senses(plain); found != nil {
				return plain, found
			}
		}
	}
	return lemma, senses
}

// plainForm undoes the potential: 泊まれる is 泊まる, and 食べれる is 食べる. It returns "" for any other verb.
func plainForm(lemma string) string {
	stem := strings.TrimSuffix(lemma, "る")
	last, size := utf8.DecodeLastRuneInString(stem)
	const potential, plain = "えけげせてねべめれ", "うくぐすつぬぶむる"
	if at := strings.IndexRune(potential, last); at >= 0 && len(stem) > size {
		return stem[:len(stem)-size] + plain[at:at+size]
	}
	return ""
}

func hasKanji(s string) bool {
	return strings.ContainsFunc(s, func(r rune) bool { return 0x4E00 <= r && r <= 0x9FFF })
}

func (p *parse) figureWord(m *values.Match, last *morph.Token) word {
	concept := p.kinds.clockTime
	switch {
	case m.Quantity != nil:
		if concept = p.pack.Counted(string(m.Quantity.Unit)); concept == concepts.None {
			concept = p.kinds.figure
		}
		if m.Quantity.Unit == "" {
			concept = p.kinds.number
		}
	case m.Date != nil && isVague(m.Date) && !m.Asked:
		concept = p.kinds.vagueDate
	case m.Date != nil:
		concept = p.kinds.calendarDate
	}
	return word{start: m.Start, end: m.End, lemma: p.text[m.Start:m.End], last: last, senses: p.only(concept), figure: m}
}

func isVague(d *semrep.Date) bool { return d.Day == 0 && !d.Impossible }

// only returns a list of one concept without allocating.
func (p *parse) only(id concepts.ID) []concepts.ID { return p.hierarchy.Ancestors(id)[:1:1] }

// addUnknown makes a word of a content token that the lexicon lacks. Unknown nouns in a row are one word.
func (p *parse) addUnknown(tokens []morph.Token, i int) {
	t := &tokens[i]
	var before *word
	if n := len(p.words); n > 0 && p.words[n-1].end == t.Start {
		before = &p.words[n-1]
	}
	switch {
	case t.POS[0] == "名詞" && (t.POS[1] == "非自立" || t.POS[1] == "特殊" || t.POS[2] == "助動詞語幹" || isSymbols(t.Surface)):
	case t.POS[0] == "名詞" && t.POS[1] == "接尾" && (isCourtesy(t.Surface) || before == nil || !before.guessed):
	case t.POS[0] == "名詞" && before != nil && before.guessed && before.nominal:
		before.end, before.last, before.lemma = t.End, t, p.text[before.start:t.End]
	case t.POS[0] == "名詞":
		if !p.splitKatakana(t) {
			p.words = append(p.words, word{start: t.Start, end: t.End, lemma: t.Surface, last: t, guessed: true, nominal: true})
		}
	case inflects(t) && t.POS[1] == "自立" && mayStartWord(tokens, i) && !strings.HasSuffix(p.text[:t.Start], "かも"):
		p.words = append(p.words, word{start: t.Start, end: t.End, lemma: t.Lemma, last: t, guessed: true})
	}
}

func isCourtesy(suffix string) bool {
	switch suffix {
	case "様", "さま", "さん", "たち", "達", "ら", "ちゃん", "くん", "君":
		return true
	}
	return false
}

// isSymbols catches the punctuation and emoji that the dictionary's fallback tags as nouns.
func isSymbols(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool {
		return 'ぁ' <= r && r <= 'ヺ' || 0x3400 <= r && r <= 0x9FFF || '0' <= r && r <= '9' || 'a' <= r|0x20 && r|0x20 <= 'z' || 0xC0 <= r && r < 0x2000
	})
}

// splitKatakana cuts an unknown token such as ツインルームプラン into lexicon words, if they cover it.
func (p *parse) splitKatakana(t *morph.Token) bool {
	const shortest, longest = len("スパ"), 40 * len("ア")
	if !t.Unknown || len(t.Surface) > longest {
		return false
	}
	mark := len(p.words)
	for start := t.Start; start < t.End; {
		found := word{}
		for end := start + 1; end <= t.End; end++ {
			if end < t.End && !utf8.RuneStart(p.text[end]) {
				continue
			}
			senses, longer := p.pack.Senses(p.text[start:end])
			if senses != nil && end-start >= shortest {
				found = word{start: start, end: end, lemma: p.text[start:end], last: t, senses: senses, nominal: true}
			}
			if !longer && senses == nil {
				break
			}
		}
		if found.senses == nil {
			p.words = p.words[:mark]
			return false
		}
		p.words, start = append(p.words, found), found.end
	}
	return true
}

package words

import (
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// longestWord bounds the tokens in a lexicon entry.
const longestWord = 12

// findWords covers the sentence's content tokens with words, longest first.
func (r *Reader) findWords(tokens []morph.Token, figures []values.Match) {
	skipFigures := func(before int) {
		for len(figures) > 0 && figures[0].Start < before {
			figures = figures[1:]
		}
	}
	for i := 0; i < len(tokens); {
		t := &tokens[i]
		for len(figures) > 0 && figures[0].End <= t.Start {
			figures = figures[1:]
		}
		w, next := r.lexiconWord(tokens, i)
		switch known, name := next > i, r.nameAt(t.Start); {
		case name != nil:
			r.addName(name, t)
			next = i + 1
			skipFigures(t.End)
		case !known && t.Unknown && codeAt(r.Text, t.Start) != "":
			r.Words, next = append(r.Words, Word{Start: t.Start, End: t.End, Lemma: t.Lemma, Last: t, Senses: r.only(r.Kinds.Entity), Guessed: true}), i+1
			skipFigures(t.End)
		case len(figures) > 0 && figures[0].Start < t.End && (!known || w.End <= figures[0].End):
			next, figures = r.addFigures(tokens, i, figures)
		case known:
			r.Words = append(r.Words, w)
			skipFigures(w.End)
		default:
			r.addUnknown(tokens, i)
			next++
		}
		i = next
	}
}

// addFigures adds the figure that starts in token i, and returns the next token and the figures left.
func (r *Reader) addFigures(tokens []morph.Token, i int, figures []values.Match) (int, []values.Match) {
	for i < len(tokens) && tokens[i].Start < figures[0].End {
		i++
	}
	// One token may hold two figures, as 1泊2食 can.
	for last := &tokens[i-1]; len(figures) > 0 && figures[0].End <= last.End; figures = figures[1:] {
		r.Words = append(r.Words, r.figureWord(&figures[0], last))
	}
	return i, figures
}

// lexiconWord returns the longest entry that starts at token i and the index after it, which is i if there is none.
func (r *Reader) lexiconWord(tokens []morph.Token, i int) (w Word, next int) {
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
		lemma := r.Text[start:t.End]
		senses, longer := r.Pack.Senses(lemma)
		if senses == nil && !longer && nominal && !r.addressed(t) {
			senses, longer = r.Pack.Senses(morph.UsualKanji(lemma))
		}
		if Inflects(t) {
			if base, found := r.inflectedSenses(r.Text[start:t.Start], t); found != nil {
				lemma, senses = base, found
			} else if j == i && t.Lemma != t.Surface && !hasKanji(t.Surface) {
				senses = nil // the stem いか of 行く is no squid
			}
		}
		// The honorific prefixes are no words, whatever else they spell.
		if senses != nil && (j > i || t.POS[0] != "接頭詞" || hasKanji(t.Surface) && t.Surface != "御") {
			w, next = Word{Start: start, End: t.End, Lemma: lemma, Last: t, Senses: senses, Nominal: nominal}, j+1
		}
		if !longer {
			break
		}
	}
	return w, next
}

// addressed reports whether a token is used as a person's name, whose variant kanji then make it no place: 金澤です.
func (r *Reader) addressed(t *morph.Token) bool {
	return t.POS[2] == "人名" && HasAnyPrefix(r.Text[t.End:], "です", "さ", "様")
}

// wordsIn returns the range of the words that overlap some bytes.
func (r *Reader) wordsIn(start, end int) (from, to int) {
	from = sort.Search(len(r.Words), func(i int) bool { return r.Words[i].End > start })
	for to = from; to < len(r.Words) && r.Words[to].Start < end; {
		to++
	}
	return from, to
}

func mayStartWord(tokens []morph.Token, i int) bool {
	switch t := &tokens[i]; t.POS[0] {
	case "助詞", "記号":
		return t.Unknown && !isBlank(t)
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

// inflectedSenses looks a verb or adjective up by its dictionary form, or by the plain verb of a potential one.
func (r *Reader) inflectedSenses(prefix string, t *morph.Token) (string, []concepts.ID) {
	lemma := t.Lemma
	if lemma == "いる" && strings.HasPrefix(t.Conjugation, "五段") {
		lemma = "要る"
	}
	lemma = prefix + lemma
	senses, _ := r.Pack.Senses(lemma)
	if senses == nil && t.Conjugation == "一段" {
		if plain := plainForm(lemma); plain != "" {
			if found, _ := r.Pack.Senses(plain); found != nil {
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
	return strings.ContainsFunc(s, func(r rune) bool { return r >= 0x3400 && unicode.Is(unicode.Han, r) })
}

func (r *Reader) figureWord(m *values.Match, last *morph.Token) Word {
	concept := r.Kinds.ClockTime
	switch {
	case m.Quantity != nil:
		if concept = r.Pack.Counted(string(m.Quantity.Unit)); concept == concepts.None {
			concept = r.Kinds.Figure
		}
		if m.Quantity.Unit == "" {
			concept = r.Kinds.Number
		}
	case m.Date != nil && isVague(m.Date) && !m.Asked:
		concept = r.Kinds.VagueDate
	case m.Date != nil:
		concept = r.Kinds.CalendarDate
	}
	return Word{Start: m.Start, End: m.End, Lemma: r.Text[m.Start:m.End], Last: last, Senses: r.only(concept), Figure: m}
}

func isVague(d *semrep.Date) bool { return d.Day == 0 && !d.Impossible }

// only returns a list of one concept without allocating.
func (r *Reader) only(id concepts.ID) []concepts.ID { return r.Hierarchy.Ancestors(id)[:1:1] }

// addUnknown makes a word of a content token that the lexicon lacks. Unknown nouns in a row are one word.
func (r *Reader) addUnknown(tokens []morph.Token, i int) {
	t := &tokens[i]
	var before *Word
	if n := len(r.Words); n > 0 && r.Words[n-1].End == t.Start {
		before = &r.Words[n-1]
	}
	switch {
	case t.POS[0] == "名詞" && (t.POS[1] == "非自立" || t.POS[1] == "特殊" || t.POS[2] == "助動詞語幹" || isSymbols(t.Surface)):
	case t.POS[0] == "名詞" && t.POS[1] == "接尾" && (isCourtesy(t.Surface) || before == nil || !before.Guessed):
	case t.POS[0] == "名詞" && before != nil && before.Guessed && before.Nominal:
		before.End, before.Last, before.Lemma = t.End, t, r.Text[before.Start:t.End]
	case t.POS[0] == "名詞":
		if !r.splitKatakana(t) {
			r.Words = append(r.Words, Word{Start: t.Start, End: t.End, Lemma: t.Surface, Last: t, Guessed: true, Nominal: true})
		}
	case Inflects(t) && t.POS[1] == "自立" && mayStartWord(tokens, i) && !strings.HasSuffix(r.Text[:t.Start], "かも"):
		r.Words = append(r.Words, Word{Start: t.Start, End: t.End, Lemma: t.Lemma, Last: t, Guessed: true})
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
		return 'ぁ' <= r && r <= 'ヺ' || r >= 0x3400 && unicode.Is(unicode.Han, r) || '0' <= r && r <= '9' || 'a' <= r|0x20 && r|0x20 <= 'z' || 0xC0 <= r && r < 0x2000
	})
}

// splitKatakana cuts an unknown token such as ツインルームプラン into lexicon words, if they cover it.
func (r *Reader) splitKatakana(t *morph.Token) bool {
	const shortest, longest = len("スパ"), 40 * len("ア")
	if !t.Unknown || len(t.Surface) > longest {
		return false
	}
	mark := len(r.Words)
	for start := t.Start; start < t.End; {
		found := Word{}
		for end := start + 1; end <= t.End; end++ {
			if end < t.End && !utf8.RuneStart(r.Text[end]) {
				continue
			}
			senses, longer := r.Pack.Senses(r.Text[start:end])
			if senses != nil && end-start >= shortest {
				found = Word{Start: start, End: end, Lemma: r.Text[start:end], Last: t, Senses: senses, Nominal: true}
			}
			if !longer && senses == nil {
				break
			}
		}
		if found.Senses == nil {
			r.Words = r.Words[:mark]
			return false
		}
		r.Words, start = append(r.Words, found), found.End
	}
	return true
}

// addUnitSenses lets a bare number count whatever was asked for or is named beside it: 3で, 泊数は3.
func (r *Reader) addUnitSenses(w *Word) {
	add := func(attribute concepts.ID) {
		for _, value := range r.Pack.Frame(attribute).Values {
			if r.Traits[value].Unit != "" && !slices.Contains(w.Senses, value) {
				w.Senses = append(slices.Clip(w.Senses), value)
				return
			}
		}
	}
	for i := range min(len(r.Words), 64) {
		add(r.Words[i].Senses[0])
	}
	for _, attribute := range r.Asked {
		add(attribute)
	}
}

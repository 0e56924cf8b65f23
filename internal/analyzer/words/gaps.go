package words

import (
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Fillers are what may have been dropped between two words, in the order of the gap model's outputs.
var Fillers = [...]string{"", "。", "、", "は", "が", "を", "に", "の", "で", "と", "も"}

const (
	noFiller = iota
	stopFiller
	commaFiller
	firstParticle
)

// gap is a place after a token where something may be missing.
type gap struct {
	// left and right index the tokens on either side, blanks aside. word indexes the first word after the gap.
	left, right, word int
	fault             fault
	// chances has an entry for each of the Fillers.
	chances [len(Fillers)]float32
}

// fault is why the grammar does not license two neighbouring words.
type fault uint8

const (
	// noFault holds where the words could be a compound, or a modifier and its noun.
	noFault fault = iota
	// bareNoun is a noun before a predicate with no particle to give its role.
	bareNoun
	// runOn is a word after a predicate that can only end a sentence.
	runOn
)

func isBlank(t *morph.Token) bool { return t.Surface[0] == ' ' && strings.TrimSpace(t.Surface) == "" }

// findGaps lists the places where a particle or a stop could stand and none does.
func (r *Reader) findGaps() {
	r.gaps = r.gaps[:0]
	tokens, word := r.tokens, 0
	for i := 0; i+1 < len(tokens); i++ {
		left, right := &tokens[i], i+1
		for right < len(tokens)-1 && isBlank(&tokens[right]) {
			right++
		}
		for word < len(r.Words) && r.Words[word].End <= left.End {
			word++
		}
		if word < len(r.Words) && r.Words[word].Start < left.End || !mayEndPhrase(left) || !mayFollowGap(left, &tokens[right]) {
			continue
		}
		g := gap{left: i, right: right, word: word}
		if endsSentence(tokens, i) {
			g.fault = runOn
		} else if word > 0 && r.Words[word-1].End == left.End && word < len(r.Words) && r.lacksRole(word-1, word) {
			g.fault = bareNoun
		}
		r.gaps = append(r.gaps, g)
	}
}

func mayEndPhrase(t *morph.Token) bool {
	switch t.POS[0] {
	case "名詞":
		return !IsPunctuation(t)
	case "助詞":
		return t.POS[1] == "副助詞" || strings.Contains(t.POS[1], "終助詞")
	case "動詞", "形容詞", "助動詞":
		return t.Form == "基本形" || strings.HasPrefix(t.Form, "命令") || t.Lemma == "くださる" || t.Lemma == "下さる"
	}
	return t.POS[0] == "感動詞"
}

func mayFollowGap(left, t *morph.Token) bool {
	switch t.POS[0] {
	case "助詞":
		return false
	case "助動詞":
		return left.POS[0] == "名詞" && (t.Lemma == "ない" || t.Lemma == "ある" || t.Lemma == "ござる")
	}
	return !IsPunctuation(t) && !isBlank(t)
}

// endsSentence reports whether a token is the last of a polite predicate, an order or a question.
func endsSentence(tokens []morph.Token, i int) bool {
	for ; i > 0 && (strings.Contains(tokens[i].POS[1], "終助詞") || tokens[i].POS[0] == "助動詞" && (tokens[i].Lemma == "た" || tokens[i].Lemma == "ん" || tokens[i].Lemma == "う")); i-- {
	}
	switch tokens[i].Lemma {
	case "です", "ます":
		return tokens[i].POS[0] == "助動詞"
	case "くださる", "下さる":
		return strings.HasSuffix(tokens[i].Surface, "い")
	}
	return false
}

// lacksRole reports whether a noun stands bare before a predicate. Figures and times are adverbs as they are,
// and a stem such as あり, なし or 付き is a suffix.
func (r *Reader) lacksRole(noun, predicate int) bool {
	n, v := &r.Words[noun], &r.Words[predicate]
	if role := r.Traits[n.Senses[0]].Role; r.Words[noun].Use.Class != discourse.Noun || n.Figure != nil || n.Last.POS[1] == "副詞可能" || role == discourse.Marker {
		return false
	}
	stem := v.Last.Form == "文語基本形" || v.Last.Form == "連用形" && !HasAnyPrefix(r.Text[v.End:], "ま", "た", "て")
	return r.Words[predicate].Use.Class != discourse.Noun && r.Words[predicate].Use.Class != discourse.NoClass && !stem
}

// wellWritten sums up how much punctuation and how many particles the sentence has, which tell
// whether its writer drops them.
func (r *Reader) wellWritten() (style linear.Feature, stopped bool) {
	particles, nouns, commas := 0, 0, 0
	for i := range r.tokens {
		switch t := &r.tokens[i]; {
		case t.POS[1] == "格助詞" || t.POS[1] == "係助詞" || t.POS[1] == "連体化":
			particles++
		case t.POS[1] == "読点":
			commas++
		case t.POS[0] == "名詞":
			nouns++
		}
	}
	last, _ := utf8.DecodeLastRuneInString(r.Text)
	stopped = strings.ContainsRune("。.!?", last)
	return linear.Feature(min(3, 5*particles/max(1, nouns))).With(linear.Flag(stopped, commas > 0, nouns > 2)), stopped
}

// gapFeatures describes a gap by the words on either side, the predicate ahead and the sentence's style.
func (r *Reader) gapFeatures(into []linear.Feature, g *gap, style linear.Feature) []linear.Feature {
	type side struct{ lemma, tag, concept, kind linear.Feature }
	token := func(i int) (s side) {
		if 0 <= i && i < len(r.tokens) {
			t := &r.tokens[i]
			if s.tag = linear.Hash(t.POS[0]).With(linear.Hash(t.POS[1])).With(linear.Hash(t.Form)); t.POS[1] != "数" {
				s.lemma = linear.Hash(t.Lemma)
			}
		}
		return s
	}
	withWord := func(s side, i, token int) side {
		s.concept, s.kind = s.lemma, s.tag
		if 0 <= i && i < len(r.Words) && token < len(r.tokens) && r.Words[i].Start < r.tokens[token].End && r.tokens[token].Start < r.Words[i].End {
			above := r.Hierarchy.Ancestors(r.Words[i].Senses[0])
			s.concept, s.kind = r.Names[above[0]], r.Names[above[max(0, len(above)-3)]]
		}
		return s
	}
	a, b := withWord(token(g.left), g.word-1, g.left), withWord(token(g.right), g.word, g.right)
	before, after := token(g.left-1), token(g.right+1)
	var ahead, beyond linear.Feature
	for i := g.word; i < len(r.Words) && i < g.word+lookAhead; i++ {
		if i == g.word+1 {
			beyond = r.Names[r.Words[i].Senses[0]]
		}
		if class := r.Words[i].Use.Class; ahead == 0 && (class == discourse.Verb || class == discourse.Adjective) {
			ahead = linear.Hash(r.Words[i].Lemma).With(linear.Flag(i == g.word))
		}
	}
	spaced := linear.Flag(g.right > g.left+1)
	l := linear.List{Features: into}
	for _, f := range [...]linear.Feature{
		style, style.With(linear.Feature(g.fault)), style.With(a.tag).With(b.tag), spaced.With(a.tag),
		a.lemma, b.lemma, a.concept, b.concept, a.lemma.With(b.lemma), a.concept.With(b.concept),
		a.kind.With(b.kind), a.kind.With(b.lemma), a.lemma.With(b.kind), a.tag.With(b.tag).With(after.tag), before.tag.With(a.tag).With(b.tag),
		before.lemma.With(a.lemma), b.lemma.With(after.lemma), a.kind.With(b.kind).With(after.lemma), ahead.With(a.kind), ahead.With(a.concept), b.kind.With(beyond),
	} {
		l.Add(f)
	}
	return l.Features
}

func (r *Reader) weighGap(g *gap, style linear.Feature) {
	r.features = r.gapFeatures(r.features[:0], g, style)
	r.GapModel.Add(g.chances[:], r.features)
	linear.Softmax(g.chances[:])
}

// GapExample is what the gap model sees of one place in a text.
type GapExample struct {
	// At is the code point at which the word before ends.
	At       int
	Features []linear.Feature
}

// Gaps returns the places of a text where a particle or a stop may be missing, for training.
func (r *Reader) Gaps(text string) (examples []GapExample) {
	r.start(Input{Text: text}, &discourse.Memory{})
	for _, d := range r.drafts() {
		r.read(&d)
		r.findGaps()
		style, _ := r.wellWritten()
		for i := range r.gaps {
			g := &r.gaps[i]
			left := &r.tokens[g.left]
			examples = append(examples, GapExample{r.SpanOf(left.Start, left.End)[1], r.gapFeatures(nil, g, style)})
		}
	}
	return examples
}

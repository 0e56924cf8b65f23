package analyzer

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
func (p *parse) findGaps() {
	p.gaps = p.gaps[:0]
	tokens, word := p.tokens, 0
	for i := 0; i+1 < len(tokens); i++ {
		left, right := &tokens[i], i+1
		for right < len(tokens)-1 && isBlank(&tokens[right]) {
			right++
		}
		for word < len(p.words) && p.words[word].end <= left.End {
			word++
		}
		if word < len(p.words) && p.words[word].start < left.End || !mayEndPhrase(left) || !mayFollowGap(left, &tokens[right]) {
			continue
		}
		g := gap{left: i, right: right, word: word}
		if endsSentence(tokens, i) {
			g.fault = runOn
		} else if word > 0 && p.words[word-1].end == left.End && word < len(p.words) && p.lacksRole(word-1, word) {
			g.fault = bareNoun
		}
		p.gaps = append(p.gaps, g)
	}
}

func mayEndPhrase(t *morph.Token) bool {
	switch t.POS[0] {
	case "名詞":
		return !isPunctuation(t)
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
	return !isPunctuation(t) && !isBlank(t)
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
func (p *parse) lacksRole(noun, predicate int) bool {
	n, v := &p.words[noun], &p.words[predicate]
	if role := p.traits[n.senses[0]].role; p.uses[noun].Class != discourse.Noun || n.figure != nil || n.last.POS[1] == "副詞可能" || role == discourse.Marker {
		return false
	}
	stem := v.last.Form == "文語基本形" || v.last.Form == "連用形" && !hasAnyPrefix(p.text[v.end:], "ま", "た", "て")
	return p.uses[predicate].Class != discourse.Noun && p.uses[predicate].Class != discourse.NoClass && !stem
}

// wellWritten sums up how much punctuation and how many particles the sentence has, which tell
// whether its writer drops them.
func (p *parse) wellWritten() (style linear.Feature, stopped bool) {
	particles, nouns, commas := 0, 0, 0
	for i := range p.tokens {
		switch t := &p.tokens[i]; {
		case t.POS[1] == "格助詞" || t.POS[1] == "係助詞" || t.POS[1] == "連体化":
			particles++
		case t.POS[1] == "読点":
			commas++
		case t.POS[0] == "名詞":
			nouns++
		}
	}
	last, _ := utf8.DecodeLastRuneInString(p.text)
	stopped = strings.ContainsRune("。.!?", last)
	return linear.Feature(min(3, 5*particles/max(1, nouns))).With(flag(stopped, commas > 0, nouns > 2)), stopped
}

// gapFeatures describes a gap by the words on either side, the predicate ahead and the sentence's style.
func (p *parse) gapFeatures(into []linear.Feature, g *gap, style linear.Feature) []linear.Feature {
	type side struct{ lemma, tag, concept, kind linear.Feature }
	token := func(i int) (s side) {
		if 0 <= i && i < len(p.tokens) {
			t := &p.tokens[i]
			if s.tag = linear.Hash(t.POS[0]).With(linear.Hash(t.POS[1])).With(linear.Hash(t.Form)); t.POS[1] != "数" {
				s.lemma = linear.Hash(t.Lemma)
			}
		}
		return s
	}
	withWord := func(s side, i, token int) side {
		s.concept, s.kind = s.lemma, s.tag
		if 0 <= i && i < len(p.words) && token < len(p.tokens) && p.words[i].start < p.tokens[token].End && p.tokens[token].Start < p.words[i].end {
			above := p.hierarchy.Ancestors(p.words[i].senses[0])
			s.concept, s.kind = p.learned.names[above[0]], p.learned.names[above[max(0, len(above)-3)]]
		}
		return s
	}
	a, b := withWord(token(g.left), g.word-1, g.left), withWord(token(g.right), g.word, g.right)
	before, after := token(g.left-1), token(g.right+1)
	var ahead, beyond linear.Feature
	for i := g.word; i < len(p.words) && i < g.word+highest; i++ {
		if i == g.word+1 {
			beyond = p.learned.names[p.words[i].senses[0]]
		}
		if class := p.uses[i].Class; ahead == 0 && (class == discourse.Verb || class == discourse.Adjective) {
			ahead = linear.Hash(p.words[i].lemma).With(flag(i == g.word))
		}
	}
	spaced := flag(g.right > g.left+1)
	l := featureList{features: into}
	for _, f := range [...]linear.Feature{
		style, style.With(linear.Feature(g.fault)), style.With(a.tag).With(b.tag), spaced.With(a.tag),
		a.lemma, b.lemma, a.concept, b.concept, a.lemma.With(b.lemma), a.concept.With(b.concept),
		a.kind.With(b.kind), a.kind.With(b.lemma), a.lemma.With(b.kind), a.tag.With(b.tag).With(after.tag), before.tag.With(a.tag).With(b.tag),
		before.lemma.With(a.lemma), b.lemma.With(after.lemma), a.kind.With(b.kind).With(after.lemma), ahead.With(a.kind), ahead.With(a.concept), b.kind.With(beyond),
	} {
		l.add(f)
	}
	return l.features
}

func (p *parse) weighGap(g *gap, style linear.Feature) {
	p.features = p.gapFeatures(p.features[:0], g, style)
	p.methods.Gaps.Add(g.chances[:], p.features)
	linear.Softmax(g.chances[:])
}

// GapExample is what the gap model sees of one place in a text.
type GapExample struct {
	// At is the code point at which the word before ends.
	At       int
	Features []linear.Feature
}

// Gaps returns the places of a text where a particle or a stop may be missing, for training.
func (a *Analyzer) Gaps(text string) (examples []GapExample) {
	p := a.start(&Input{Text: text}, &discourse.Memory{})
	defer p.end()
	for _, d := range p.drafts() {
		p.read(&d)
		p.findGaps()
		style, _ := p.wellWritten()
		for i := range p.gaps {
			g := &p.gaps[i]
			left := &p.tokens[g.left]
			examples = append(examples, GapExample{p.span(left.Start, left.End)[1], p.gapFeatures(nil, g, style)})
		}
	}
	return examples
}

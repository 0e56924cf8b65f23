package phrases

import (
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// Phrase is a bunsetsu with what its function words say.
type Phrase struct {
	Tokens []morph.Token
	// The phrase's words are Words[FirstWord:EndWord]. A word that spans phrases belongs to the last.
	FirstWord, EndWord int
	// Content is the last word that is neither light nor a marker, or -1.
	Content int
	// Particle is the one that shows the phrase's role: に in には, は when it stands alone.
	Particle string
	// Topical marks は anywhere among the particles, and Also marks も.
	Topical, Also bool
	Comma         bool
	// Predicate marks a verb, an adjective, or a noun with a copula.
	Predicate bool
	// copula marks a phrase whose particles follow だ or です.
	copula bool
	// Nominal marks a phrase that the others can modify as a noun.
	Nominal bool
	// Adnominal marks a phrase whose form modifies a noun.
	Adnominal bool
	// Signs are the operators of the phrase in order.
	Signs []sign.Sign
}

// Start and End count bytes in the sentence.
func (ph *Phrase) Start() int { return ph.Tokens[0].Start }
func (ph *Phrase) End() int   { return ph.Tokens[len(ph.Tokens)-1].End }

// MainWord returns the word by which a phrase that has any is known.
func (ph *Phrase) MainWord() int { return max(ph.Content, ph.FirstWord) }

// Has reports whether an operator is among the phrase's signs.
func (ph *Phrase) Has(op sign.Op) bool {
	return slices.ContainsFunc(ph.Signs, func(s sign.Sign) bool { return s.Op == op })
}

// SignsFrom returns the phrase's signs from a byte on.
func (ph *Phrase) SignsFrom(at int) []sign.Sign {
	signs := ph.Signs
	for len(signs) > 0 && signs[0].At < at {
		signs = signs[1:]
	}
	return signs
}

// readEnding finds the phrase's particle and form.
func (ph *Phrase) readEnding() {
	end := len(ph.Tokens)
	for ; end > 0 && words.IsPunctuation(&ph.Tokens[end-1]); end-- {
		ph.Comma = ph.Comma || ph.Tokens[end-1].Surface == "、" || ph.Tokens[end-1].Surface == ","
	}
	stem := end
	for ; stem > 0 && ph.Tokens[stem-1].POS[0] == "助詞"; stem-- {
		ph.addParticle(&ph.Tokens[stem-1])
	}
	ph.readStem(ph.Tokens[:stem])
	if stem == 0 {
		return
	}
	last := &ph.Tokens[stem-1]
	ph.copula = last.Lemma == "だ" || last.Lemma == "です"
	if last.POS[0] == "助動詞" && last.Surface == "で" && ph.Particle == "" {
		ph.Particle = "で"
	}
	attributive := last.POS[0] == "連体詞" || last.POS[0] != "名詞" && (last.Form == "基本形" || last.Form == "体言接続")
	ph.Adnominal = stem == end && attributive && last.Lemma != "です" && last.Lemma != "ます" || end > stem && ph.Tokens[end-1].Surface == "の"
}

// readStem tells from the tokens before the particles whether the phrase is a predicate, a noun, or both.
func (ph *Phrase) readStem(stem []morph.Token) {
	for i := range stem {
		t := &stem[i]
		ph.Predicate = ph.Predicate || words.Inflects(t) || t.POS[0] == "助動詞"
		switch {
		case t.POS[0] != "名詞":
		case t.POS[1] == "非自立": // こと and ほう count only where they open the phrase.
			ph.Nominal = ph.Nominal || i == 0
		case i+1 == len(stem) || stem[i+1].POS[0] != "動詞": // 予約 in 予約する is a verb.
			ph.Nominal = true
		}
	}
}

// addParticle takes the particles from right to left, so that the first case particle wins: から in からの.
func (ph *Phrase) addParticle(t *morph.Token) {
	surface := t.Surface
	if t.Compound != "" {
		surface = t.Compound
	}
	ph.Topical = ph.Topical || surface == "は" || surface == "って"
	ph.Also = ph.Also || surface == "も"
	switch {
	case t.POS[1] == "終助詞":
	case surface == "より":
		ph.Particle = surface
	case ph.Particle == "より":
	case surface == "まで" || t.POS[1] == "格助詞" || t.POS[1] == "接続助詞" || ph.Particle == "" && !isHedge(surface):
		ph.Particle = surface
	}
}

// isHedge reports whether a particle only softens or limits its noun, and leaves its role open.
func isHedge(particle string) bool {
	switch particle {
	case "など", "なんか", "くらい", "ぐらい", "ほど", "だけ", "のみ", "ずつ":
		return true
	}
	return false
}

// MarksSubject reports whether the phrase can be what a predicate is said of.
func (ph *Phrase) MarksSubject() bool {
	switch ph.Particle {
	case "", "は", "が", "も", "って", "について", "に関して", "として", "とか", "なら":
		return true
	}
	return ph.Topical
}

// MarksArgument reports whether the phrase is a subject or an object, rather than a place, time or means.
func (ph *Phrase) MarksArgument() bool {
	switch ph.Particle {
	case "", "は", "が", "を", "も", "って", "とか", "しか", "の", "について", "に関して":
		return true
	}
	return false
}

// ListsNouns reports whether the phrase's particle joins it to a following noun as an equal.
func (ph *Phrase) ListsNouns() bool {
	switch ph.Particle {
	case "と":
		return !ph.copula // 和室だと is a condition
	case "や", "か", "とか", "やら":
		return true
	}
	return false
}

// IsCase reports whether a particle gives its noun a role.
func IsCase(particle string) bool {
	switch particle {
	case "が", "を", "に", "で", "へ", "から", "まで", "と", "より":
		return true
	}
	return false
}

// Voiced reports whether a verb is causative or passive.
func (ph *Phrase) Voiced() bool {
	return slices.ContainsFunc(ph.Tokens, func(t morph.Token) bool { return t.POS[0] == "動詞" && t.POS[1] == "接尾" })
}

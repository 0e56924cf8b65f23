package analyzer

import (
	"strings"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// phrase is a bunsetsu with what its function words say.
type phrase struct {
	tokens []morph.Token
	// The phrase's words are words[firstWord:endWord]. A word that spans phrases belongs to the last.
	firstWord, endWord int
	// particle is the one that shows the phrase's role: に in には, は when it stands alone.
	particle string
	// topical marks は anywhere among the particles, and also marks も.
	topical, also bool
	comma         bool
	// predicate marks a verb, an adjective, or a noun with a copula.
	predicate bool
	// copula marks a phrase whose particles follow だ or です.
	copula bool
	// nominal marks a phrase that the others can modify as a noun.
	nominal bool
	// adnominal marks a phrase whose form modifies a noun.
	adnominal bool
	// signs are the operators of the phrase in order: parse.signs[firstSign:endSign].
	firstSign, endSign int
}

func (ph *phrase) start() int { return ph.tokens[0].Start }
func (ph *phrase) end() int   { return ph.tokens[len(ph.tokens)-1].End }

func (p *parse) describePhrases() {
	next := 0
	for i, chunk := range p.syntax.Phrases {
		ph := phrase{tokens: p.syntax.Tokens[chunk.Start:chunk.End], firstWord: next}
		for ; next < len(p.words) && p.words[next].end <= ph.end(); next++ {
			p.words[next].phrase = i
		}
		ph.endWord = next
		ph.readEnding()
		p.phrases = append(p.phrases, ph)
	}
	for i := range p.phrases {
		p.readSigns(i)
	}
}

// readEnding finds the phrase's particle and form.
func (ph *phrase) readEnding() {
	end := len(ph.tokens)
	for ; end > 0 && isPunctuation(&ph.tokens[end-1]); end-- {
		ph.comma = ph.comma || ph.tokens[end-1].Surface == "、" || ph.tokens[end-1].Surface == ","
	}
	stem := end
	for ; stem > 0 && ph.tokens[stem-1].POS[0] == "助詞"; stem-- {
		ph.addParticle(&ph.tokens[stem-1])
	}
	for i := range ph.tokens[:stem] {
		t := &ph.tokens[i]
		ph.predicate = ph.predicate || inflects(t) || t.POS[0] == "助動詞"
		ph.nominal = ph.nominal || t.POS[0] == "名詞" && t.POS[1] != "非自立" && !(i+1 < stem && ph.tokens[i+1].POS[0] == "動詞") || i == 0 && t.POS[0] == "名詞" && t.POS[1] == "非自立"
	}
	if stem == 0 {
		return
	}
	last := &ph.tokens[stem-1]
	ph.copula = last.Lemma == "だ" || last.Lemma == "です"
	if last.POS[0] == "助動詞" && last.Surface == "で" && ph.particle == "" {
		ph.particle = "で"
	}
	attributive := last.POS[0] == "連体詞" || last.POS[0] != "名詞" && (last.Form == "基本形" || last.Form == "体言接続")
	ph.adnominal = stem == end && attributive && last.Lemma != "です" && last.Lemma != "ます" || end > stem && ph.tokens[end-1].Surface == "の"
}

func isPunctuation(t *morph.Token) bool {
	return t.POS[0] == "記号" && t.POS[1] != "アルファベット" || t.Unknown && isSymbols(t.Surface)
}

// addParticle takes the particles from right to left, so that the first case particle wins: から in からの.
func (ph *phrase) addParticle(t *morph.Token) {
	surface := t.Surface
	if t.Compound != "" {
		surface = t.Compound
	}
	ph.topical = ph.topical || surface == "は" || surface == "って"
	ph.also = ph.also || surface == "も"
	switch {
	case t.POS[1] == "終助詞":
	case surface == "より":
		ph.particle = surface
	case ph.particle == "より":
	case surface == "まで" || t.POS[1] == "格助詞" || t.POS[1] == "接続助詞" || ph.particle == "" && !isHedge(surface):
		ph.particle = surface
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

// marksSubject reports whether the phrase can be what a predicate is said of.
func (ph *phrase) marksSubject() bool {
	switch ph.particle {
	case "", "は", "が", "も", "って", "について", "に関して", "として", "とか", "なら":
		return true
	}
	return ph.topical
}

// marksArgument reports whether the phrase is a subject or an object, rather than a place, time or means.
func (ph *phrase) marksArgument() bool {
	switch ph.particle {
	case "", "は", "が", "を", "も", "って", "とか", "しか", "の", "について", "に関して":
		return true
	}
	return false
}

// listsNouns reports whether the phrase's particle joins it to a following noun as an equal.
func (ph *phrase) listsNouns() bool {
	switch ph.particle {
	case "と":
		return !ph.copula // 和室だと is a condition
	case "や", "か", "とか", "やら":
		return true
	}
	return false
}

// asks reports whether the sentence waits for an answer.
func (p *parse) asks() bool {
	if strings.Contains(p.text[p.phrases[len(p.phrases)-1].start():], "?") {
		return true
	}
	told := false
	for _, s := range p.signsOf(len(p.phrases) - 1) {
		if s.operator == questions || s.operator == wants && told {
			return true
		}
		told = told || s.operator == tells
	}
	return !p.input.Guest && !p.input.OneSentence && p.invites()
}

// invites reports whether an agent's turn ends in one of the forms that politely wait for an answer
// without asking: 朝食もお付けできますが, 2泊ですね.
func (p *parse) invites() bool {
	if strings.TrimSpace(p.normal.Normal[p.draft.end:]) != "" {
		return false
	}
	// お名前をお願いします
	if n := len(p.words); n >= 2 && p.traits[p.words[n-2].senses[0]].category == attributeWord && strings.Contains(p.text[p.words[n-2].end:], "願い") {
		return true
	}
	ending := strings.TrimRight(p.text, "。.…、!・ ")
	for _, form := range [...]string{"すが", "んが", "けど", "けれど", "けれども", "ですね", "ですよね", "ようか", "しょう"} {
		if strings.HasSuffix(ending, form) {
			return true
		}
	}
	return false
}

// lastContent returns the index of the phrase's last word that is neither light nor a marker, or -1.
func (p *parse) lastContent(ph *phrase) int {
	for i := ph.endWord - 1; i >= ph.firstWord; i-- {
		if role := p.traits[p.words[i].senses[0]].role; role == discourse.Content || role == discourse.Pointer {
			return i
		}
	}
	return -1
}

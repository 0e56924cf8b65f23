package phrases

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

func (r *Reader) readSigns(ph *Phrase) {
	first, next := len(r.signs), ph.FirstWord
	for i := range ph.Tokens {
		t := &ph.Tokens[i]
		for next < len(r.Words) && r.Words[next].End <= t.Start {
			next++
		}
		op := sign.None
		switch {
		case next < len(r.Words) && r.Words[next].Start <= t.Start:
			if w := &r.Words[next]; w.End == t.End {
				op = r.Traits[w.Senses[0]].Operator
			}
		default:
			op = functionOperator(ph.Tokens, i)
		}
		if op == sign.Negates && endsFixedNegative(r.Text[:t.Start]) {
			op = sign.None
		}
		if op == sign.Negates && endsObligation(r.Text[:t.Start]) {
			op = sign.Obliges
		}
		if op != sign.None {
			r.signs = append(r.signs, sign.Sign{Op: op, At: t.Start})
		}
	}
	ph.Signs = slices.Clip(r.signs[first:])
}

// endsFixedNegative catches set phrases whose negative denies nothing: かもしれない, 越したことはない.
func endsFixedNegative(before string) bool {
	before = strings.TrimSuffix(strings.TrimSuffix(before, "ませ"), "あり")
	for _, stem := range [...]string{"しれ", "知れ", "したことは", "申し訳", "申し訳ござい", "仕方", "仕方が", "しょうが", "すみ"} {
		if strings.HasSuffix(before, stem) {
			return true
		}
	}
	return false
}

func endsObligation(before string) bool {
	before = strings.TrimSuffix(before, "ませ")
	for _, stem := range [...]string{"ばなら", "ばなり", "ばいけ", "といけ", "てはいけ", "てはなら", "ゃいけ", "ゃなら"} {
		if strings.HasSuffix(before, stem) {
			return true
		}
	}
	return false
}

func functionOperator(tokens []morph.Token, i int) sign.Op {
	t := &tokens[i]
	if strings.HasPrefix(t.Surface, "?") {
		return sign.Questions
	}
	switch t.POS[0] {
	case "助動詞":
		return auxiliaryOperator(t)
	case "動詞":
		switch t.Lemma {
		case "くださる", "下さる", "いただく", "頂く", "いただける", "頂ける", "もらう", "もらえる", "貰う", "貰える", "くれる":
			return sign.Wants
		}
	case "助詞":
		return particleOperator(tokens, i)
	}
	return sign.None
}

func auxiliaryOperator(t *morph.Token) sign.Op {
	switch t.Lemma {
	case "ない", "無い", "ん", "ぬ":
		return sign.Negates
	case "たい":
		return sign.Wants
	case "た", "だ":
		if t.Form == "仮定形" {
			return sign.Supposes
		}
		if t.Conjugation == "特殊・タ" {
			return sign.WasSo
		}
	}
	return sign.None
}

func particleOperator(tokens []morph.Token, i int) sign.Op {
	t, conjunctive := &tokens[i], tokens[i].POS[1] == "接続助詞"
	switch t.Surface {
	case "だけ", "のみ":
		return sign.Limits
	case "より":
		return sign.RatherThan
	case "しか":
		return sign.LimitsWithNegative
	case "でも":
		return sign.Concedes
	case "も":
		if i > 0 && (tokens[i-1].Surface == "て" || tokens[i-1].Surface == "で") {
			return sign.Concedes
		}
	case "ば":
		return sign.Supposes
	case "と":
		if conjunctive {
			return sign.Supposes
		}
	case "ので", "んで", "から":
		if conjunctive {
			return sign.GivesReason
		}
	case "けど", "けれど", "けれども", "けども", "が":
		if conjunctive {
			return sign.Contrasts
		}
	case "か", "っけ", "かしら":
		// かな and かと only soften a wish, and か after a noun is "or".
		softened := i+1 < len(tokens) && words.HasAnyPrefix(tokens[i+1].Surface, "な", "と", "も")
		if softened {
			return sign.Wonders
		}
		if i == 0 || tokens[i-1].POS[0] != "名詞" || tokens[i-1].Surface == "の" {
			return sign.Questions
		}
	}
	return sign.None
}

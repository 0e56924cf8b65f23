package analyzer

import (
	"strings"

	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// operator is what a light word or a function word does to the attitude of what comes before it.
type operator uint8

const (
	noOperator         operator = iota
	formal                      // ほう, ところ
	exists                      // ある, 付き
	negates                     // ない, なし
	declines                    // 不要, 結構
	needs                       // 必要
	insists                     // 必須
	wants                       // たい, お願い
	likes                       // いい, 助かる
	accepts                     // 大丈夫
	minds                       // 構う, 問題
	cares                       // こだわる
	dislikes                    // 苦手, 困る
	thinks                      // 思う
	does                        // する, なる
	can                         // できる
	tells                       // 教える
	concedes                    // ても, でも
	supposes                    // ば, たら, なら, と
	wasSo                       // た
	questions                   // か
	givesReason                 // ので, から
	contrasts                   // けど, が
	limits                      // だけ, のみ
	limitsWithNegative          // しか
	wonders                     // かな
	ratherThan                  // より
	obliges                     // ならない, いけない after a negative condition
)

// sign is an operator at its place in the sentence.
type sign struct {
	operator operator
	at       int
}

func (p *parse) signsOf(phrase int) []sign {
	return p.signs[p.phrases[phrase].firstSign:p.phrases[phrase].endSign]
}

func (p *parse) readSigns(index int) {
	ph := &p.phrases[index]
	ph.firstSign = len(p.signs)
	next := ph.firstWord
	for i := range ph.tokens {
		t := &ph.tokens[i]
		for next < len(p.words) && p.words[next].end <= t.Start {
			next++
		}
		op := noOperator
		switch {
		case next < len(p.words) && p.words[next].start <= t.Start:
			if w := &p.words[next]; w.end == t.End {
				op = p.traits[w.senses[0]].operator
			}
		default:
			op = p.functionOperator(ph.tokens, i)
		}
		if op == negates && endsFixedNegative(p.text[:t.Start]) {
			op = noOperator
		}
		if op == negates && endsObligation(p.text[:t.Start]) {
			op = obliges
		}
		if op != noOperator {
			p.signs = append(p.signs, sign{op, t.Start})
		}
	}
	ph.endSign = len(p.signs)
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

func (p *parse) functionOperator(tokens []morph.Token, i int) operator {
	t := &tokens[i]
	if strings.HasPrefix(t.Surface, "?") {
		return questions
	}
	switch t.POS[0] {
	case "助動詞":
		return auxiliaryOperator(t)
	case "動詞":
		switch t.Lemma {
		case "くださる", "下さる", "いただく", "頂く", "いただける", "頂ける", "もらう", "もらえる", "貰う", "貰える", "くれる":
			return wants
		}
	case "助詞":
		return particleOperator(tokens, i)
	}
	return noOperator
}

func auxiliaryOperator(t *morph.Token) operator {
	switch t.Lemma {
	case "ない", "無い", "ん", "ぬ":
		return negates
	case "たい":
		return wants
	case "た", "だ":
		if t.Form == "仮定形" {
			return supposes
		}
		if t.Conjugation == "特殊・タ" {
			return wasSo
		}
	}
	return noOperator
}

func particleOperator(tokens []morph.Token, i int) operator {
	t, conjunctive := &tokens[i], tokens[i].POS[1] == "接続助詞"
	switch t.Surface {
	case "だけ", "のみ":
		return limits
	case "より":
		return ratherThan
	case "しか":
		return limitsWithNegative
	case "でも":
		return concedes
	case "も":
		if i > 0 && (tokens[i-1].Surface == "て" || tokens[i-1].Surface == "で") {
			return concedes
		}
	case "ば":
		return supposes
	case "と":
		if conjunctive {
			return supposes
		}
	case "ので", "んで", "から":
		if conjunctive {
			return givesReason
		}
	case "けど", "けれど", "けれども", "けども", "が":
		if conjunctive {
			return contrasts
		}
	case "か", "っけ", "かしら":
		// かな and かと only soften a wish, and か after a noun is "or".
		softened := i+1 < len(tokens) && hasAnyPrefix(tokens[i+1].Surface, "な", "と", "も")
		if softened {
			return wonders
		}
		if i == 0 || tokens[i-1].POS[0] != "名詞" || tokens[i-1].Surface == "の" {
			return questions
		}
	}
	return noOperator
}

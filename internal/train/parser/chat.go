package parser

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/train/treebank"
)

var (
	// openers start a chat sentence and attach to its last phrase.
	openers = []string{"はい、", "いえ、", "いいえ、", "あ、", "えっと、", "ええと、", "うーん、", "あと、", "あと", "あとは", "では、", "では", "じゃあ", "それでは", "それと、", "すみません、", "そうですね、", "できれば", "できれば、", "なるべく"}
	// trailers leave a sentence hanging after its predicate.
	trailers = []string{"ので", "が", "けど", "のですが", "んですけど", "し", "から", "ね", "よね", "か", "かな"}
	stops    = []string{"", "", "", "", "!", "?", "...", "〜", "♪", "😊", "、", "!!"}
)

// chatty rewrites a sentence of prose as someone might type it in a chat. The tree stays true.
func chatty(s *treebank.Sentence, random *rand.Rand) []treebank.Phrase {
	phrases := slices.Clone(s.Phrases)
	last := &phrases[len(phrases)-1]
	body, stopped := strings.CutSuffix(last.Text, "。")
	if !stopped {
		return phrases
	}
	if n := len(s.Morphemes); n > 1 && random.IntN(4) == 0 && strings.HasSuffix(s.Morphemes[n-2].Form, "基本形") {
		body += pick(trailers, random)
	}
	last.Text = body + pick(stops, random)

	commas := pick([]string{"、", "、", "、", "", " ", ","}, random)
	terse := random.IntN(3) == 0
	for i := range phrases[:len(phrases)-1] {
		p := &phrases[i]
		own := morphemesOf(s, i)
		if text, ok := strings.CutSuffix(p.Text, "、"); ok && (commas != "" || p.Type == 'D') {
			p.Text = text + commas
		} else if terse && endsInDroppable(own) && (p.Head == i+1 || !startsWithNoun(morphemesOf(s, i+1))) && random.IntN(2) == 0 {
			p.Text = strings.TrimSuffix(p.Text, own[len(own)-1].Surface)
		}
	}
	if random.IntN(6) == 0 {
		for i := range phrases {
			if phrases[i].Head >= 0 {
				phrases[i].Head++
			}
		}
		phrases = slices.Insert(phrases, 0, treebank.Phrase{Text: pick(openers, random), Head: len(phrases), Type: 'D'})
	}
	return phrases
}

// endsInDroppable reports whether a phrase ends in a noun and a particle that speech often leaves out.
func endsInDroppable(morphemes []treebank.Morpheme) bool {
	n := len(morphemes)
	if n < 2 || morphemes[n-2].POS != "名詞" || morphemes[n-1].POS != "助詞" {
		return false
	}
	particle := morphemes[n-1].Surface
	return particle == "は" || particle == "が" || particle == "を"
}

// startsWithNoun marks the phrases that would read as a compound with a bare noun before them.
func startsWithNoun(morphemes []treebank.Morpheme) bool {
	return len(morphemes) > 0 && morphemes[0].POS == "名詞"
}

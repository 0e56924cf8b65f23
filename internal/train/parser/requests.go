package parser

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/okami-dialog/okami/internal/train/treebank"
)

// Prose has few requests, so a model trained on it alone gives 探しています a subject in
// 料理がおいしい店を探しています. These model-labelled patterns wrap a treebank's noun phrases as requests.
// A bar ends a phrase, # is a number, +N puts the head N phrases on instead of one, and P marks coordination.
var (
	// requestFrames follow the noun.
	requestFrames = []string{
		"を|探しています", "を|探してます", "を|探しております", "を|探しているのですが", "を|お願いします", "を|教えてください",
		"を|希望します", "を|希望しています", "を|予約したいです", "を|考えています", "を|紹介してください", "を|知りたいです",
		"が|いいです", "が|良いですね", "が|いいな", "が|希望です", "が|欲しいです", "が|あると|嬉しいです", "が|あれば|助かります",
		"が|いいと|思っています", "は|ありますか", "は|ないですか", "は|ありませんか", "は|ございますか", "は|いりません", "も|お願いします",
		"って|ありますか", "|ありますか", "とか|ありますか", "|お願いします", "で|お願いします", "で|大丈夫です", "で|探してください",
		"だと|ありがたいです", "なら|嬉しいです", "に|します", "に|してください", "に|行きたいです", "に|泊まりたいです",
	}
	// A noun without modifiers gets a clause made of an aspect and a quality: 値段が安い.
	aspects   = []string{"値段", "味", "景色", "評判", "雰囲気", "設備", "食事", "庭", "交通の|便", "店員の|対応", "窓からの|眺め", "地元の|魚", "中", "サービス"}
	qualities = []string{"いい", "良い", "安い", "高い", "広い", "近い", "多い", "少ない", "新しい", "おいしい", "美味しい", "きれいな", "静かな", "有名な", "自慢の", "人気の", "充実した", "楽しめる"}
	// Or it gets a place. These nouns are relative to something, so they are what この points at.
	vicinities = []string{"近く", "辺", "あたり", "周辺", "付近", "近辺", "そば"}
	// circumstances come first and attach to the frame's last phrase.
	circumstances = []string{
		"#月|#日に", "#月|#日から|#泊で", "#月|#日から|#泊、", "#月の|上旬に", "来週の|土曜日に", "#人で", "家族|#人で", "私とP|妻の|#人で",
		"大人|#名で", "大人|#名、+2P|子供|#名で", "大人|#人+2P|子供|#人で", "大人|#人と+2P|子ども|#人で", "#泊|#万円以内で", "#人|#000円くらいで",
		"#泊+2|#人|#万円までで", "予算|#万円で", "友人と", "夫と", "子供|#人と", "子供が|いるので", "車で|行くので、", "時間が|ないので",
	}
)

// request makes a request out of one of the sentence's noun phrases, or returns nil if it has none that fits.
func request(s *treebank.Sentence, random *rand.Rand) []treebank.Phrase {
	for _, last := range random.Perm(len(s.Phrases)) {
		first, noun := subtreeStart(s.Phrases, last), bareNoun(morphemesOf(s, last))
		if size := last - first + 1; noun == "" || size > 6 || size < 3 && random.IntN(2) == 0 ||
			slices.ContainsFunc(s.Phrases[first:last+1], func(p treebank.Phrase) bool { return strings.ContainsAny(p.Text, "「」『』（）") }) {
			continue
		}
		var phrases []treebank.Phrase
		if random.IntN(3) == 0 {
			phrases = appendPattern(nil, pick(circumstances, random), random)
		}
		lead := len(phrases)
		for _, p := range s.Phrases[first:last] {
			p.Head += lead - first
			phrases = append(phrases, p)
		}
		if first == last && random.IntN(4) == 0 {
			phrases = appendPattern(phrases, pick([]string{"この|", "その|"}, random)+pick(vicinities, random)+"の", random)
		} else if first == last {
			phrases = appendPattern(phrases, pick(aspects, random)+"が|"+pick(qualities, random), random)
		}
		core := len(phrases)
		phrases = appendPattern(phrases, pick(requestFrames, random), random)
		end := len(phrases) - 1
		phrases[core].Text = noun + phrases[core].Text
		phrases[end].Text += pick([]string{"。", "。", "。", "", "", "!"}, random)
		phrases[end].Head = -1
		if lead > 0 {
			// In 車で行くので、宿があると嬉しいです either predicate could be the head, so that arc goes unlabelled.
			if phrases[lead-1].Head = end; end > core+1 {
				phrases[lead-1].Head = -1
			}
		}
		return phrases
	}
	return nil
}

func appendPattern(phrases []treebank.Phrase, pattern string, random *rand.Rand) []treebank.Phrase {
	for text := range strings.SplitSeq(pattern, "|") {
		p := treebank.Phrase{Head: len(phrases) + 1, Type: 'D'}
		text, coordinates := strings.CutSuffix(text, "P")
		if coordinates {
			p.Type = 'P'
		}
		text, distance, _ := strings.Cut(text, "+")
		if n, err := strconv.Atoi(distance); err == nil {
			p.Head = len(phrases) + n
		}
		p.Text = strings.ReplaceAll(text, "#", strconv.Itoa(1+random.IntN(12)))
		phrases = append(phrases, p)
	}
	return phrases
}

// subtreeStart returns the first phrase of the unbroken run that depends on root, directly or not.
func subtreeStart(phrases []treebank.Phrase, root int) int {
	first := root
	for first > 0 && first <= phrases[first-1].Head && phrases[first-1].Head <= root {
		first--
	}
	return first
}

// bareNoun returns the noun of a phrase such as 店を, or "" for a phrase of any other kind.
func bareNoun(morphemes []treebank.Morpheme) string {
	n := len(morphemes)
	if n < 2 || !slices.Contains([]string{"を", "が", "は", "も"}, morphemes[n-1].Surface) {
		return ""
	}
	noun := ""
	for _, m := range morphemes[:n-1] {
		if m.POS != "名詞" && m.POS != "接頭辞" || m.SubPOS == "形式名詞" {
			return ""
		}
		noun += m.Surface
	}
	return noun
}

func morphemesOf(s *treebank.Sentence, phrase int) []treebank.Morpheme {
	from := func(offset int) int {
		i, _ := slices.BinarySearchFunc(s.Morphemes, offset, func(m treebank.Morpheme, at int) int { return m.Span[0] - at })
		return i
	}
	span := s.Phrases[phrase].Span
	return s.Morphemes[from(span[0]):from(span[1])]
}

func pick(choices []string, random *rand.Rand) string { return choices[random.IntN(len(choices))] }

package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// role is what a token does in its phrase.
type role uint8

const (
	content role = iota
	function
	comma
	opener
	closer
	symbol
)

// word holds the hashed facts about a token from which features are made.
type word struct {
	surface, lemma uint32
	// pos has the first two levels of the part of speech; tag has all of them and the form.
	pos, tag, form uint32
	// marker is the surface for a word of a closed class, and otherwise the tag.
	marker                 uint32
	first, last, ending    uint32
	shape                  uint32
	role                   role
	inflected, light, noun bool
	// hidden is set only in training.
	hidden bool
}

func hash(s string) uint32 {
	h := uint32(2166136261)
	for ; len(s) >= 3; s = s[3:] {
		h = mix(h, uint32(s[0])|uint32(s[1])<<8|uint32(s[2])<<16)
	}
	for i := range len(s) {
		h = mix(h, uint32(s[i]))
	}
	return h
}

func mix(a, b uint32) uint32 {
	return uint32((uint64(a)<<32 | uint64(b^a>>15)) * 0x9E3779B97F4A7C15 >> 32)
}

func mix3(a, b, c uint32) uint32 { return mix(mix(a, b), c) }

func mix4(a, b, c, d uint32) uint32 { return mix(mix(a, b), mix(c, d)) }

func bit(b bool) uint32 {
	if b {
		return 1
	}
	return 0
}

func describeWord(t *morph.Token) word {
	w := word{surface: hash(t.Surface), form: hash(t.Form), role: roleOf(t), inflected: t.Form != "", noun: t.POS[0] == "名詞"}
	w.pos = mix(hash(t.POS[0]), hash(t.POS[1]))
	w.tag = mix4(w.pos, hash(t.POS[2]), hash(t.POS[3]), w.form)
	first, _ := utf8.DecodeRuneInString(t.Surface)
	last, size := utf8.DecodeLastRuneInString(t.Surface)
	penultimate, _ := utf8.DecodeLastRuneInString(t.Surface[:len(t.Surface)-size])
	length := uint32(min(utf8.RuneCountInString(t.Surface), 6))
	if script(first) == digit {
		w.surface, first, last, penultimate = length, '0', '0', '0'
	}
	w.lemma = w.surface
	if w.inflected {
		w.lemma = hash(t.Lemma)
		w.light = t.Lemma == "する" || t.Lemma == "できる" || t.Lemma == "出来る"
	}
	w.first, w.last, w.ending = uint32(first), uint32(last), mix(uint32(penultimate), uint32(last))
	w.shape = script(first) | script(last)<<4 | length<<8 | bit(t.Unknown)<<12
	w.marker = w.tag
	if w.role != content || w.light || t.POS[1] == "非自立" || t.POS[1] == "接尾" {
		w.marker = mix(w.surface, w.pos)
	}
	return w
}

func roleOf(t *morph.Token) role {
	switch t.POS[0] {
	case "助詞", "助動詞":
		return function
	case "動詞", "形容詞":
		if t.POS[1] != "自立" {
			return function
		}
	case "名詞":
		if t.POS[1] == "非自立" && (t.Surface == "の" || t.Surface == "ん") || t.POS[2] == "助動詞語幹" {
			return function
		}
	case "記号":
		switch t.POS[1] {
		case "読点":
			return comma
		case "括弧開":
			return opener
		case "括弧閉":
			return closer
		}
		return symbol
	}
	return content
}

const (
	otherScript = iota
	hiragana
	katakana
	kanji
	latin
	digit
)

func script(r rune) uint32 {
	switch {
	case 'ぁ' <= r && r <= 'ゖ':
		return hiragana
	case 'ァ' <= r && r <= 'ヺ' || r == 'ー':
		return katakana
	case 0x3400 <= r && r <= 0x9FFF || r == '々':
		return kanji
	case '0' <= r && r <= '9':
		return digit
	case unicode.IsLetter(r):
		return latin
	}
	return otherScript
}

// compoundCut returns where a compound particle's verb starts (に|ついて), or 0 for any other token.
// Treebanks start a phrase there.
func compoundCut(t *morph.Token) int {
	if t.POS[2] != "連語" || t.Compound != "" {
		return 0
	}
	for _, particle := range [...]string{"とか", "と", "に", "を", "って"} {
		if strings.HasPrefix(t.Surface, particle) && len(t.Surface) > len(particle)+len("て") {
			return len(particle)
		}
	}
	return 0
}

// splitCompounds cuts compound particles in two. It copies the tokens only if there is one.
func splitCompounds(tokens []morph.Token) []morph.Token {
	extra := 0
	for i := range tokens {
		extra += min(compoundCut(&tokens[i]), 1)
	}
	if extra == 0 {
		return tokens
	}
	split := make([]morph.Token, 0, len(tokens)+extra)
	for _, t := range tokens {
		if cut := compoundCut(&t); cut > 0 {
			t.Compound = t.Surface
			particle := t
			particle.Surface, particle.Lemma, particle.End, particle.POS[2] = t.Surface[:cut], t.Surface[:cut], t.Start+cut, "一般"
			split = append(split, particle)
			t.Surface, t.Lemma, t.Start = t.Surface[cut:], t.Surface[cut:], t.Start+cut
		}
		split = append(split, t)
	}
	return split
}

const politeRegister = 4

// register tells polite text from plain and from that of an encyclopedia.
func register(tokens []morph.Token) uint32 {
	var polite, expository, stopped bool
	for i := range tokens {
		t := &tokens[i]
		switch t.Lemma {
		case "です", "ます", "くださる", "下さる", "!", "?":
			polite = true
		case "ある":
			expository = expository || t.POS[0] == "助動詞"
		case "、":
			expository = expository || i > 0 && tokens[i-1].Surface == "は"
		}
		stopped = t.Surface == "。"
	}
	if polite {
		return politeRegister
	}
	return bit(expository) | bit(stopped)<<1
}

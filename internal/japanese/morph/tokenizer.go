package morph

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ikawaha/kagome-dict/dict"
	"github.com/ikawaha/kagome/v2/tokenizer/lattice"
)

// Token is a morpheme with its IPA tags. A tag that does not apply is empty.
type Token struct {
	Surface, Lemma    string
	POS               [4]string
	Conjugation, Form string
	// Start and End count bytes in the string given to Tokenize.
	Start, End int
	// Unknown marks a word that no dictionary holds.
	Unknown bool
	// Compound is the whole particle (について) on each piece of one that the chunker has split.
	Compound string
}

// Tokenizer splits sentences into tokens. It is safe for concurrent use.
type Tokenizer struct {
	system *dictionary
	user   *dict.UserDict
}

// NewTokenizer returns a tokenizer that also knows the given normalised nouns.
// One that the IPA dictionary would misread (かけ流し) comes out as a single noun.
func NewTokenizer(words []string) (*Tokenizer, error) {
	t := &Tokenizer{system: loadDictionary()}
	var misread []string
	var tokens []Token
	for _, word := range words {
		if _, known := t.system.Index.Da.Find(word); known || !isDistinctive(word) {
			continue
		}
		if tokens, _ = t.analyze(tokens[:0], word, nil); !readsAsNouns(tokens) {
			misread = append(misread, word)
		}
	}
	if len(misread) == 0 {
		return t, nil
	}
	slices.Sort(misread)
	index, err := dict.BuildIndexTable(slices.Compact(misread))
	if err != nil {
		return nil, fmt.Errorf("building the user dictionary: %w", err)
	}
	t.user = &dict.UserDict{Index: index}
	return t, nil
}

// isDistinctive rules out strings that could turn up by chance inside other words.
func isDistinctive(word string) bool {
	length := utf8.RuneCountInString(word)
	if length < 2 || !utf8.ValidString(word) || strings.ContainsFunc(word, unicode.IsControl) {
		return false
	}
	return length > 3 || strings.ContainsFunc(word, func(r rune) bool { return unicode.Is(unicode.Han, r) })
}

func readsAsNouns(tokens []Token) bool {
	return len(tokens) == 1 || !slices.ContainsFunc(tokens, func(t Token) bool {
		return t.POS[0] != "名詞" && t.POS[0] != "接頭詞"
	})
}

// Tokenize returns the tokens of a normalised sentence. They cover it without gaps.
func (t *Tokenizer) Tokenize(sentence string) []Token {
	tokens, words := t.analyze(nil, sentence, t.user)
	if len(words) == 0 {
		return tokens
	}
	// Kagome ignores connection costs around a user word, and so tags its neighbours blindly.
	// Reading the sentence again with a known noun in the word's place sets them right.
	var masked strings.Builder
	at := 0
	for _, word := range words {
		masked.WriteString(sentence[at:word[0]])
		masked.WriteString(standIn)
		at = word[1]
	}
	masked.WriteString(sentence[at:])
	tokens, _ = t.analyze(tokens[:0], masked.String(), nil)
	at = 0
	for i := range tokens {
		token := &tokens[i]
		if len(words) > 0 && words[0][0] == at {
			token.Surface = sentence[at:words[0][1]]
			token.Lemma, words = token.Surface, words[1:]
		}
		token.Start, token.End = at, at+len(token.Surface)
		at = token.End
	}
	return tokens
}

// analyze appends the tokens of text, and returns the byte ranges of the user words apart.
func (t *Tokenizer) analyze(tokens []Token, text string, user *dict.UserDict) ([]Token, [][2]int) {
	readable := text
	if strings.ContainsRune(text, utf8.RuneError) {
		readable = blankOut(text)
	}
	la := lattice.New(&t.system.Dict, user)
	defer la.Free()
	la.Build(readable)
	la.Forward(lattice.Normal)
	la.Backward(lattice.Normal)
	var words [][2]int
	tokens = slices.Grow(tokens, max(len(la.Output)-2, 0))
	for i := len(la.Output) - 2; i > 0; i-- {
		node := la.Output[i]
		start, end := node.Position, node.Position+len(node.Surface)
		if node.Class == lattice.USER {
			words = append(words, [2]int{start, end})
			continue
		}
		c := &t.system.classes[node.Left]
		lemma := text[start:end]
		if node.Class == lattice.KNOWN {
			lemma = t.system.lemma(node.ID, c, lemma)
		}
		tokens = append(tokens, Token{
			Surface: text[start:end], Lemma: lemma, POS: c.pos, Conjugation: c.conjugation, Form: c.form,
			Start: start, End: end, Unknown: node.Class == lattice.UNKNOWN && node.ID < t.system.firstTwin,
		})
	}
	return tokens, words
}

// blankOut replaces U+FFFD and invalid bytes, which kagome cuts in pieces, with symbols of the same length.
func blankOut(text string) string {
	out := []byte(text)
	for at, r := range text {
		if strings.HasPrefix(text[at:], "\uFFFD") {
			copy(out[at:], "〓")
		} else if r == utf8.RuneError {
			out[at] = '#'
		}
	}
	return string(out)
}

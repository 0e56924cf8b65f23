package morph

import (
	"fmt"
	"slices"
	"sort"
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
	// user holds the words that the system dictionary would misread, or is nil.
	user *dict.IndexTable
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
		if tokens, _ = t.analyze(tokens[:0], word); !readsAsNouns(tokens) {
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
	t.user = &index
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
func (t *Tokenizer) Tokenize(sentence string) []Token { return t.TokenizeAround(sentence, nil) }

// TokenizeAround is Tokenize where some byte ranges, in order and apart, are known to be one noun each.
func (t *Tokenizer) TokenizeAround(sentence string, nouns [][2]int) []Token {
	tokens := t.withNouns(nil, sentence, nouns)
	words := t.userWords(sentence, tokens, nouns)
	if len(words) == 0 {
		return tokens
	}
	words = append(words, nouns...)
	slices.SortFunc(words, func(a, b [2]int) int { return a[0] - b[0] })
	return t.withNouns(tokens[:0], sentence, words)
}

// userWords finds the user's words, longest first, but none that is only a piece of the text's own words.
// Kagome's user dictionary cannot do this, since it drops the system's entries wherever a user word starts.
func (t *Tokenizer) userWords(sentence string, tokens []Token, taken [][2]int) (words [][2]int) {
	if t.user == nil {
		return nil
	}
	next := 0
	for start := range sentence {
		if start < next {
			continue
		}
		t.user.CommonPrefixSearchCallback(sentence[start:], func(_, length int) {
			end := start + length
			overlaps := func(r [2]int) bool { return r[0] < end && start < r[1] }
			if !cutsNoun(tokens, start) && !cutsNoun(tokens, end) && !slices.ContainsFunc(taken, overlaps) {
				next = max(next, end)
			}
		})
		if next > start {
			words = append(words, [2]int{start, next})
		}
	}
	return words
}

// cutsNoun reports whether a byte lies inside a noun of the dictionary: 小さい子|供. One that opens in hiragana is too often a misreading.
func cutsNoun(tokens []Token, at int) bool {
	i := sort.Search(len(tokens), func(i int) bool { return tokens[i].End > at })
	if i == len(tokens) || tokens[i].Start == at {
		return false
	}
	first, _ := utf8.DecodeRuneInString(tokens[i].Surface)
	return tokens[i].POS[0] == "名詞" && !tokens[i].Unknown && !unicode.Is(unicode.Hiragana, first)
}

// withNouns reads a sentence with a known noun in the place of each range, so that the neighbours are tagged as a noun's.
func (t *Tokenizer) withNouns(tokens []Token, sentence string, nouns [][2]int) []Token {
	if len(nouns) == 0 {
		tokens, _ = t.analyze(tokens, sentence)
		return tokens
	}
	var masked strings.Builder
	at := 0
	for _, noun := range nouns {
		masked.WriteString(sentence[at:noun[0]])
		masked.WriteString(standIn)
		at = noun[1]
	}
	masked.WriteString(sentence[at:])
	tokens, _ = t.analyze(tokens, masked.String())
	at = 0
	for i := range tokens {
		token := &tokens[i]
		if len(nouns) > 0 && nouns[0][0] == at {
			token.Surface = sentence[at:nouns[0][1]]
			token.Lemma, nouns = token.Surface, nouns[1:]
		}
		token.Start, token.End = at, at+len(token.Surface)
		at = token.End
	}
	return tokens
}

// Cost is how unlikely the dictionary finds a text. It serves to compare spellings of the same words.
func (t *Tokenizer) Cost(text string) int {
	_, cost := t.analyze(nil, text)
	return cost
}

// analyze appends the tokens of text, and returns their cost.
func (t *Tokenizer) analyze(tokens []Token, text string) ([]Token, int) {
	la := lattice.New(&t.system.Dict, nil)
	defer la.Free()
	la.Build(strings.Map(readable, text))
	la.Forward(lattice.Normal)
	la.Backward(lattice.Normal)
	tokens = slices.Grow(tokens, max(len(la.Output)-2, 0))
	end := 0
	for i := len(la.Output) - 2; i > 0; i-- {
		node, start := la.Output[i], end
		for range node.Surface {
			_, size := utf8.DecodeRuneInString(text[end:])
			end += size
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
	return tokens, int(la.Output[0].Cost)
}

// NameParts are the parts of a person's name that the dictionary knows a word as.
type NameParts struct{ Family, Given bool }

// AsName looks a word up among the dictionary's names, whatever else it may be.
func (t *Tokenizer) AsName(word string) (parts NameParts) {
	for _, id := range t.system.Index.Search(strings.Map(readable, word)) {
		if pos := t.system.classes[t.system.Morphs[id].LeftID].pos; pos[2] == "人名" {
			parts.Family, parts.Given = parts.Family || pos[3] != "名", parts.Given || pos[3] == "名"
		}
	}
	return parts
}

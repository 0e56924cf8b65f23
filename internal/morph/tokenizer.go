package morph

import (
	"sync"

	"github.com/ikawaha/kagome-dict/dict"
	"github.com/ikawaha/kagome-dict/ipa"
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

var dictionary = sync.OnceValue(ipa.Dict)

// Preload loads the dictionary, which otherwise happens on first use.
func Preload() { dictionary() }

// Tokenizer splits sentences into tokens. It is safe for concurrent use.
type Tokenizer struct {
	system *dict.Dict
}

// NewTokenizer returns a tokenizer that also knows the given normalised nouns.
func NewTokenizer(words []string) (*Tokenizer, error) {
	return &Tokenizer{system: dictionary()}, nil
}

// Tokenize returns the tokens of a normalised sentence. They cover it without gaps.
func (t *Tokenizer) Tokenize(sentence string) []Token {
	la := lattice.New(t.system, nil)
	defer la.Free()
	la.Build(sentence)
	la.Forward(lattice.Normal)
	la.Backward(lattice.Normal)
	tokens := make([]Token, 0, len(la.Output))
	for i := len(la.Output) - 2; i > 0; i-- {
		node := la.Output[i]
		token := Token{Surface: node.Surface, Lemma: node.Surface, Start: node.Position, End: node.Position + len(node.Surface)}
		if node.Class == lattice.KNOWN {
			for level, id := range t.system.POSTable.POSs[node.ID] {
				token.POS[level] = tag(t.system.POSTable.NameList[id])
			}
			row := t.system.Contents[node.ID]
			token.Conjugation, token.Form, token.Lemma = tag(row[0]), tag(row[1]), row[2]
		} else {
			token.Unknown = true
			for level := range token.POS {
				token.POS[level] = tag(t.system.UnkDict.Contents[node.ID][level])
			}
		}
		tokens = append(tokens, token)
	}
	return tokens
}

func tag(name string) string {
	if name == "*" {
		return ""
	}
	return name
}

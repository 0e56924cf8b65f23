package parser

import (
	"strings"

	"github.com/okami-dialog/okami/internal/morph"
	"github.com/okami-dialog/okami/internal/syntax"
	"github.com/okami-dialog/okami/internal/treebank"
)

// example is a labelled tree laid over the tokens that the parser sees.
type example struct {
	*syntax.Sentence
	// heads is -1 where the label is of no use: at the root, and on an arc that points backwards.
	heads       []int
	coordinates []bool
}

// newExample aligns labelled phrases with tokens by their place in the text.
// A phrase that would start inside a token is merged with the one before it.
func newExample(model *syntax.Model, tokenizer *morph.Tokenizer, phrases []treebank.Phrase) example {
	var text strings.Builder
	offsets := make([]int, len(phrases))
	for i, phrase := range phrases {
		normal := morph.Normalize(phrase.Text).Normal
		offsets[i] = text.Len() + len(normal) - len(strings.TrimLeft(normal, " "))
		text.WriteString(normal)
	}
	e := example{Sentence: model.NewSentence(tokenizer.Tokenize(text.String()))}
	starts, merged, token := []int{0}, make([]int, len(phrases)), 0
	for i := 1; i < len(phrases); i++ {
		for token < len(e.Tokens) && e.Tokens[token].Start < offsets[i] {
			token++
		}
		if token < len(e.Tokens) && e.Tokens[token].Start == offsets[i] && token > starts[len(starts)-1] {
			starts = append(starts, token)
		}
		merged[i] = len(starts) - 1
	}
	if len(e.Tokens) == 0 {
		return e
	}
	e.SetPhrases(starts)
	e.heads, e.coordinates = make([]int, len(starts)), make([]bool, len(starts))
	for i, phrase := range phrases {
		e.heads[merged[i]] = -1
		if i < phrase.Head && phrase.Head < len(phrases) && merged[phrase.Head] > merged[i] {
			e.heads[merged[i]] = merged[phrase.Head]
		}
		e.coordinates[merged[i]] = phrase.Type == 'P' || phrase.Type == 'I'
	}
	return e
}

// eachBoundary visits every token but the first, saying whether it opens a phrase.
func (e example) eachBoundary(visit func(token int, opens bool)) {
	for _, phrase := range e.Phrases {
		for token := max(phrase.Start, 1); token < phrase.End; token++ {
			visit(token, token == phrase.Start)
		}
	}
}

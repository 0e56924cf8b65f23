package parser

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

// example is a labelled tree laid over the tokens that the parser sees.
type example struct {
	*syntax.Sentence
	// heads is -1 where the label is of no use: at the root, and on an arc that points backwards.
	heads       []int
	coordinates []bool
	// source is the treebank's sentence, unless it was rewritten.
	source *treebank.Sentence
	style  syntax.Style
}

// newExample aligns labelled phrases with tokens by their place in the text.
// A phrase that would start inside a token is merged with the one before it.
func newExample(model *syntax.Model, tokenizer *morph.Tokenizer, phrases []treebank.Phrase) example {
	return tokenize(tokenizer, phrases).example(model)
}

// tokenized is labelled phrases, the offset of each in their normalised text, and that text's tokens.
type tokenized struct {
	phrases []treebank.Phrase
	offsets []int
	tokens  []morph.Token
}

func tokenize(tokenizer *morph.Tokenizer, phrases []treebank.Phrase) tokenized {
	var text strings.Builder
	offsets := make([]int, len(phrases))
	for i, phrase := range phrases {
		normal := morph.Normalize(phrase.Text).Normal
		offsets[i] = text.Len() + len(normal) - len(strings.TrimLeft(normal, " "))
		text.WriteString(normal)
	}
	return tokenized{phrases, offsets, tokenizer.Tokenize(text.String())}
}

func (t tokenized) example(model *syntax.Model) example {
	phrases, offsets := t.phrases, t.offsets
	e := example{Sentence: model.NewSentence(t.tokens)}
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

// rivalShare is the probability that training gives to each rival of a modifier's labelled head.
// In 広い風呂がある部屋 only context can choose between 風呂 and 部屋, so the rival must stay within its reach.
const rivalShare = 0.05

// rivals returns the nearest nouns above a modifier's labelled head, which it could modify just as grammatically.
func (e example) rivals(dependent int) []int {
	head := e.heads[dependent]
	if head < 0 || e.coordinates[dependent] || !e.isNoun(head) || !modifiesNouns(&e.Tokens[e.Phrases[dependent].End-1]) {
		return nil
	}
	var rivals []int
	for above := e.heads[head]; above >= 0 && above-dependent <= 6 && len(rivals) < 2; above = e.heads[above] {
		if e.isNoun(above) {
			rivals = append(rivals, above)
		}
	}
	return rivals
}

func (e example) isNoun(phrase int) bool {
	tokens := e.Tokens[e.Phrases[phrase].Start:e.Phrases[phrase].End]
	return (tokens[0].POS[0] == "名詞" || tokens[0].POS[0] == "接頭詞") && !slices.ContainsFunc(tokens, func(t morph.Token) bool {
		return t.POS[0] == "動詞" || t.POS[0] == "形容詞" || t.POS[1] == "形容動詞語幹" || t.POS[1] == "非自立" && t.Surface != "ところ"
	})
}

func modifiesNouns(last *morph.Token) bool {
	return last.POS[1] == "連体化" || last.Form == "体言接続" || last.POS[0] == "形容詞" && last.Form == "基本形"
}

// in says whose conventions the example follows.
func (e example) in(style syntax.Style) example {
	e.style = style
	e.SetStyle(style)
	return e
}

package parser

import (
	"fmt"

	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

// ReadSentences reads the sentences of KNP files, in order.
func ReadSentences(paths ...string) ([]treebank.Sentence, error) {
	var sentences []treebank.Sentence
	for _, path := range paths {
		documents, err := treebank.ReadFile(path)
		if err != nil {
			return nil, err
		}
		if len(documents) == 0 {
			return nil, fmt.Errorf("%s: holds no sentences", path)
		}
		for _, document := range documents {
			sentences = append(sentences, document.Sentences...)
		}
	}
	return sentences, nil
}

// Evaluate parses the raw text of each sentence by syntax alone, and scores the trees against the labels.
func Evaluate(model *syntax.Model, sentences []treebank.Sentence, o stack.Options) (treebank.Score, error) {
	var score treebank.Score
	tokenizer, err := morph.NewTokenizer(nil)
	if err != nil {
		return score, err
	}
	var searcher stack.Searcher
	for _, labelled := range sentences {
		text := morph.Normalize(labelled.Text)
		s := model.Chunk(tokenizer.Tokenize(text.Normal), nil)
		var found []treebank.Phrase
		if results := searcher.Search(len(s.Phrases), s, nil, o); len(results) > 0 {
			original := []rune(labelled.Text)
			for i, head := range stack.Heads(results[0].Root) {
				span := text.Span(s.Tokens[s.Phrases[i].Start].Start, s.Tokens[s.Phrases[i].End-1].End)
				found = append(found, treebank.Phrase{Text: string(original[span[0]:span[1]]), Span: span, Head: head, Type: s.ArcType(i, head)})
			}
		}
		s.Release()
		score.Add(labelled.Phrases, found)
	}
	return score, nil
}

package parser

import (
	"testing"

	"github.com/ikawaha/kagome-dict/ipa"
	"github.com/ikawaha/kagome/v2/tokenizer"

	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
)

// BenchmarkSentence times one sentence of the web treebank through kagome alone, and through each stage of parsing.
func BenchmarkSentence(b *testing.B) {
	sentences := corpus(b, "web-dev")
	kagome, err := tokenizer.New(ipa.DictShrink(), tokenizer.OmitBosEos())
	if err != nil {
		b.Fatal(err)
	}
	own, err := morph.NewTokenizer(nil)
	if err != nil {
		b.Fatal(err)
	}
	model := syntax.Default()
	var searcher stack.Searcher
	run := func(name string, work func(text string)) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				work(sentences[i%len(sentences)].Text)
			}
		})
	}
	parse := func(beam int) func(string) {
		return func(text string) {
			s := model.Chunk(own.Tokenize(morph.Normalize(text).Normal), nil)
			searcher.Search(len(s.Phrases), s, nil, stack.Options{Beam: beam})
			s.Release()
		}
	}
	run("kagome", func(text string) { kagome.Tokenize(text) })
	run("tokenize", func(text string) { own.Tokenize(morph.Normalize(text).Normal) })
	run("beam=1", parse(1))
	run("beam=8", parse(8))
	run("beam=32", parse(32))
}

package parser

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

func tiny(t *testing.T) []treebank.Sentence {
	sentences, err := ReadSentences("testdata/tiny.knp")
	if err != nil {
		t.Fatal(err)
	}
	return sentences
}

func TestTrainingLearnsAndRepeats(t *testing.T) {
	sentences := slices.Repeat(tiny(t), 50)
	var files [2][]byte
	for i := range files {
		model, err := Train(sentences, nil, Options{Epochs: 4, Seed: 1})
		if err != nil {
			t.Fatal(err)
		}
		files[i] = model.Bytes()
	}
	if !bytes.Equal(files[0], files[1]) {
		t.Error("two runs gave different files")
	}
	if bytes.Contains(files[0], []byte("温泉")) {
		t.Error("the model holds text")
	}
	model, err := syntax.Load(files[0])
	if err != nil {
		t.Fatal(err)
	}
	if score, err := Evaluate(model, tiny(t), stack.Options{Beam: 4}); err != nil || score.Arcs.F1() != 100 {
		t.Errorf("on its own training data the model scores %+v, %v", score, err)
	}
	if _, err := Train(nil, nil, Options{Epochs: 1}); err == nil {
		t.Error("training on nothing succeeded")
	}
}

func TestPhraseInsideTokenIsMerged(t *testing.T) {
	tokenizer, err := morph.NewTokenizer(nil)
	if err != nil {
		t.Fatal(err)
	}
	e := newExample(nil, tokenizer, []treebank.Phrase{
		{Text: "ＡＢに", Head: 1}, {Text: "ついて", Head: 4}, {Text: "髪の", Head: 3}, {Text: "毛を", Head: 4}, {Text: "切る", Head: -1},
	})
	if want := []int{1, 3, 3, -1}; !slices.Equal(e.heads, want) {
		t.Errorf("heads are %v, want %v", e.heads, want)
	}
}

func TestRewrittenSentencesAreTrees(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	sentences := tiny(t)
	requests := 0
	for i := range 1000 {
		s := &sentences[i%len(sentences)]
		asked := request(s, random)
		requests += min(len(asked), 1)
		for _, phrases := range [][]treebank.Phrase{chatty(s, random), asked} {
			for at, p := range phrases {
				forwards := p.Head == -1 || at < p.Head && p.Head < len(phrases)
				if !forwards || p.Text == "" || strings.ContainsAny(p.Text, "|+#P") {
					t.Fatalf("phrase %d of %+v is malformed", at, phrases)
				}
			}
		}
	}
	if requests == 0 {
		t.Error("no request was made")
	}
}

package parser

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

func corpus(t testing.TB, name string) []treebank.Sentence {
	folder := os.Getenv("OKAMI_CORPORA")
	if folder == "" {
		t.Skip("OKAMI_CORPORA is not set")
	}
	sentences, err := ReadSentences(filepath.Join(folder, "treebank", name+".knp.gz"))
	if err != nil {
		t.Fatal(err)
	}
	return sentences
}

func TestCorpusFloors(t *testing.T) {
	for _, floor := range []struct {
		corpus                         string
		arcs, sentences, coordinations float64
	}{
		{"web-dev", 84.8, 62.3, 62.5},
		{"wiki-dev", 90.6, 78.2, 78.0},
	} {
		score, err := Evaluate(syntax.Default(), corpus(t, floor.corpus), stack.Options{Beam: 8})
		if err != nil {
			t.Fatal(err)
		}
		if score.Arcs.F1() < floor.arcs || score.SentenceAccuracy() < floor.sentences || score.Coordinations.F1() < floor.coordinations {
			t.Errorf("arcs %.1f, sentences %.1f, coordinations %.1f; the floors are %+v",
				score.Arcs.F1(), score.SentenceAccuracy(), score.Coordinations.F1(), floor)
		}
	}
}

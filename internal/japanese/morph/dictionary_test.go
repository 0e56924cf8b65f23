package morph

import (
	"fmt"
	"os"
	"testing"

	"github.com/ikawaha/kagome-dict/ipa"
)

// TestCorpusInflectionsMatchFullDictionary fails when inflections.tsv is stale; go generate mends it.
func TestCorpusInflectionsMatchFullDictionary(t *testing.T) {
	if os.Getenv("OKAMI_CORPORA") == "" {
		t.Skip("loads the whole dictionary, so it runs with the corpus tests")
	}
	lean, full := loadDictionary(), ipa.Dict()
	for id, m := range full.Morphs {
		c, row := &lean.classes[m.LeftID], full.Contents[id]
		if row[0] != "*" && (c.conjugation != row[0] || c.form != row[1]) {
			t.Fatalf("entry %d is %v, but its class has %s %s", id, row, c.conjugation, c.form)
		}
		if lemma, ok := lean.irregular[id]; ok && lemma != row[2] {
			t.Fatalf("entry %d has lemma %s, not %s", id, row[2], lemma)
		}
	}
}

func TestLemmas(t *testing.T) {
	tokenizer, err := NewTokenizer(nil)
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{
		"泳いだ": "泳ぐ", "来ない": "来る", "きました": "くる", "食べれば": "食べる", "広くて": "広い", "よろしゅうございます": "よろしい", "でした": "です",
	} {
		if got := tokenizer.Tokenize(text)[0].Lemma; got != want {
			t.Errorf("lemma in %s is %s, want %s", text, got, want)
		}
	}
}

func BenchmarkNewTokenizer(b *testing.B) {
	var words []string
	for i := range 10000 {
		words = append(words, fmt.Sprintf([]string{"%c川温泉", "%c山", "露天風呂%c", "ゆったり%c亭"}[i%4], '一'+rune(i)))
	}
	Preload()
	for b.Loop() {
		if _, err := NewTokenizer(words); err != nil {
			b.Fatal(err)
		}
	}
}

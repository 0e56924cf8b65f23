package batch

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ikawaha/kagome-dict/ipa"
	"github.com/ikawaha/kagome/v2/tokenizer"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/output/render"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

func corpusFile(b *testing.B, name string) string {
	corpora := os.Getenv("OKAMI_CORPORA")
	if corpora == "" {
		b.Skip("OKAMI_CORPORA is not set")
	}
	return filepath.Join(corpora, name)
}

// besideKagome times a whole run, reading and writing included, in turn with kagome alone on the same
// sentences, and reports the one's speed as a share of the other's. Run it with -cpu 1 for one core.
func besideKagome(b *testing.B, sentences []string, path string, write func(*dialog.Engine, Run) error) {
	kagome, err := tokenizer.New(ipa.DictShrink(), tokenizer.OmitBosEos())
	if err != nil {
		b.Fatal(err)
	}
	engine, err := dialog.New(dialog.Options{})
	if err != nil {
		b.Fatal(err)
	}
	run := Run{Paths: []string{path}, Jobs: 1, Out: io.Discard, Fault: func(err error) { b.Error(err) }, Warn: func(string) {}}
	var theirs, ours time.Duration
	for b.Loop() {
		start := time.Now()
		for _, sentence := range sentences {
			kagome.Tokenize(sentence)
		}
		middle := time.Now()
		if err := write(engine, run); err != nil {
			b.Fatal(err)
		}
		theirs, ours = theirs+middle.Sub(start), ours+time.Since(middle)
	}
	b.ReportMetric(float64(b.N*len(sentences))/theirs.Seconds(), "kagome-sentences/s")
	b.ReportMetric(float64(b.N*len(sentences))/ours.Seconds(), "sentences/s")
	b.ReportMetric(theirs.Seconds()/ours.Seconds(), "of-kagome")
}

func BenchmarkParse(b *testing.B) {
	documents, err := treebank.ReadFile(corpusFile(b, "treebank/web-dev.knp.gz"))
	if err != nil {
		b.Fatal(err)
	}
	var sentences []string
	var text strings.Builder
	for _, document := range documents {
		for _, s := range document.Sentences {
			sentences = append(sentences, s.Text)
			text.WriteString(s.Text + "\n")
		}
		text.WriteString("\n")
	}
	path := filepath.Join(b.TempDir(), "web.txt")
	if err := os.WriteFile(path, []byte(text.String()), 0o600); err != nil {
		b.Fatal(err)
	}
	besideKagome(b, sentences, path, func(engine *dialog.Engine, run Run) error {
		return Parse{Engine: engine}.Write(run, render.CaboCha)
	})
}

func BenchmarkReplay(b *testing.B) {
	path := corpusFile(b, "dialogs/asdc-dev.jsonl")
	var sentences []string
	for d, err := range logs.ReadFile(path, logs.Options{}) {
		if err != nil {
			b.Fatal(err)
		}
		for _, turn := range d.Turns {
			text := morph.Normalize(turn.Text).Normal
			for _, bounds := range morph.Sentences(text) {
				sentences = append(sentences, text[bounds[0]:bounds[1]])
			}
		}
	}
	besideKagome(b, sentences, path, func(engine *dialog.Engine, run Run) error {
		return Replay{Engine: engine}.Write(run, render.TurnJSON)
	})
}

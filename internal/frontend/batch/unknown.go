package batch

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/output/render"
	"github.com/okami-dialog/okami/semrep"
)

// exampleMargin is how many characters of its sentence a word's example keeps on either side.
const exampleMargin = 15

// tally counts words, and keeps the first example of each.
type tally map[string]render.Word

func (t tally) add(word render.Word) {
	if known, ok := t[word.Word]; ok {
		known.Count += word.Count
		word = known
	}
	t[word.Word] = word
}

// Unknown writes the words that no frame covered, the most frequent first.
func (r Replay) Unknown(run Run, format render.WordFormat) error {
	r.Readings = 1
	total := tally{}
	err := r.eachDialog(run, func(o *output, d loggedDialog) {
		words := tally{}
		r.analyse(run, o, d, func(turn dialog.Turn, _ dialog.State) error {
			words.addTurn(turn)
			return nil
		})
		o.inOrder(func() {
			for _, word := range words {
				total.add(word)
			}
		})
	})
	if err != nil {
		return err
	}
	run.Progress.Close()
	list := make([]render.Word, 0, len(total))
	for _, word := range total {
		list = append(list, word)
	}
	slices.SortFunc(list, func(a, b render.Word) int { return cmp.Or(b.Count-a.Count, strings.Compare(a.Word, b.Word)) })
	return format(run.Out, list)
}

func (t tally) addTurn(turn dialog.Turn) {
	text := []rune(turn.Text)
	for _, sentence := range turn.Sentences {
		for _, reading := range sentence.Readings {
			for _, frame := range reading.Frames {
				if frame.Guessed {
					// The clone keeps the tally from holding on to the whole turn.
					word := strings.Clone(norm.NFKC.String(frame.Word))
					t.add(render.Word{Word: word, Count: 1, Guess: frame.Concept, Example: example(text, sentence.Span, frame.Span)})
				}
			}
		}
	}
}

func example(text []rune, sentence, word semrep.Span) string {
	from, to := max(sentence[0], word[0]-exampleMargin), min(sentence[1], word[1]+exampleMargin)
	shown := strings.TrimSpace(string(text[from:to]))
	if from > sentence[0] {
		shown = "…" + shown
	}
	if to < sentence[1] {
		shown += "…"
	}
	return shown
}

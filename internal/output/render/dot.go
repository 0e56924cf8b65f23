package render

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/okami-dialog/okami/dialog"
)

// maxLabelWidth keeps a line of a label drawable. Graphviz refuses very long strings.
const maxLabelWidth = 160

// NewGraph returns a format that makes one Graphviz graph of a whole run, with a box for each
// reading. It numbers the nodes as it goes, so it must be given one turn at a time.
func NewGraph() TurnFormat {
	count := 0
	return TurnFormat{
		Header: "digraph okami {\n  rankdir=LR;\n  labeljust=l;\n  node [shape=box];\n",
		Footer: "}\n",
		Append: func(b *bytes.Buffer, turn dialog.Turn, _ dialog.State) error {
			for i, sentence := range turn.Sentences {
				for rank, reading := range sentence.Readings {
					title := fmt.Sprintf("%s, turn %d, %s, sentence %d, %s: score %.2f", turn.Dialog, turn.Number, turn.Speaker, i, rankOf(sentence.Readings, rank), reading.Score)
					graphReading(b, count, title, reading)
					count++
				}
			}
			return nil
		},
	}
}

func graphReading(b *bytes.Buffer, id int, title string, reading dialog.Reading) {
	caption := []string{title}
	for _, p := range reading.Pairs {
		caption = append(caption, statement(p))
	}
	fmt.Fprintf(b, "  subgraph cluster_%d {\n    label=%s;\n", id, label(caption))
	points := map[[2]int][]string{}
	for _, p := range reading.Points {
		arc := [2]int{p.Phrase, p.Head}
		points[arc] = append(points[arc], fmt.Sprintf("%s %+.2f%s", p.Criterion, p.Points, evidence(p.Matched, p.Background)))
	}
	for i, phrase := range reading.Phrases {
		lines := []string{phraseText(phrase)}
		for _, f := range reading.Frames {
			if f.Concept != "" && phrase.Span[0] <= f.Span[0] && f.Span[0] < phrase.Span[1] {
				lines = append(lines, f.Concept)
			}
		}
		fmt.Fprintf(b, "    n%d_%d [label=%s];\n", id, i, label(append(lines, points[[2]int{i, i}]...)))
		if phrase.Head >= 0 {
			fmt.Fprintf(b, "    n%d_%d -> n%d_%d [label=%s];\n", id, i, id, phrase.Head, label(append(points[[2]int{i, phrase.Head}], phrase.Arc)))
		}
	}
	b.WriteString("  }\n")
}

// Graphviz reads backslash escapes and HTML entities even inside a quoted label.
var labelEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, `&`, `&amp;`)

// label quotes lines of text, each set flush left.
func label(lines []string) string {
	var quoted strings.Builder
	for _, line := range lines {
		if line != "" {
			quoted.WriteString(labelEscapes.Replace(runewidth.Truncate(Clean(line), maxLabelWidth, "...")) + `\l`)
		}
	}
	return `"` + quoted.String() + `"`
}

package render

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/okami-dialog/okami/dialog"
)

// maxDrawnPhrases keeps a drawing, which grows with the square of its phrases, in line with its input.
const maxDrawnPhrases = 60

// Tree draws each phrase on a line, with a rule running down to its head.
func Tree(b *bytes.Buffer, parsed Parsed) error {
	drawTree(b, "", parsed.Phrases)
	section(b, "repairs", repairRows(parsed.Sentence))
	b.WriteByte('\n')
	return nil
}

// drawTree uses ASCII, since Japanese terminals disagree on the width of box-drawing characters.
//
//	0     駅に-+
//	1       近い-+
//	2     ホテルを-+
//	3 探しています。
func drawTree(b *bytes.Buffer, indent string, phrases []dialog.Phrase) {
	if len(phrases) > maxDrawnPhrases {
		listTree(b, indent, phrases)
		return
	}
	// Each phrase ends two columns to the right of the one before, and arcs come down on its last column.
	texts, margin := make([]string, len(phrases)), 0
	for i, phrase := range phrases {
		texts[i] = phraseText(phrase)
		margin = max(margin, min(runewidth.StringWidth(texts[i]), maxColumnWidth)-2*i)
	}
	digits, open := len(strconv.Itoa(len(phrases)-1)), make([]bool, len(phrases))
	for i, phrase := range phrases {
		row := runewidth.FillLeft(texts[i], margin+2*i)
		for column := i + 1; column < len(phrases); column++ {
			switch {
			case column < phrase.Head:
				row += "--"
			case column == phrase.Head:
				row += "-" + corner(phrase)
				open[column] = true
			case open[column]:
				row += " |"
			default:
				row += "  "
			}
		}
		row = strings.TrimRight(row, " ")
		if phrase.Head >= 0 && phrase.Head < i {
			row += fmt.Sprintf("  (back to %d)", phrase.Head)
		}
		fmt.Fprintf(b, "%s%*d %s\n", indent, digits, i, row)
	}
}

func corner(phrase dialog.Phrase) string {
	if letter := arcLetter(phrase); letter != "D" {
		return letter
	}
	return "+"
}

// arcLetter is the Kyoto corpus's name for an arc: parallel, apposition or plain dependency.
func arcLetter(phrase dialog.Phrase) string {
	switch phrase.Arc {
	case "coordination":
		return "P"
	case "apposition":
		return "A"
	}
	return "D"
}

func listTree(b *bytes.Buffer, indent string, phrases []dialog.Phrase) {
	for i, phrase := range phrases {
		fmt.Fprintf(b, "%s%d %s", indent, i, phraseText(phrase))
		if phrase.Head >= 0 {
			b.WriteString(strings.TrimRight(fmt.Sprintf(" -> %d %s", phrase.Head, phrase.Arc), " "))
		}
		b.WriteByte('\n')
	}
}

func phraseText(phrase dialog.Phrase) string { return strings.TrimSpace(Clean(phrase.Text)) }

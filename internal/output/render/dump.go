package render

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"github.com/okami-dialog/okami/dialog"
)

// Dump gives each reading of each sentence: its tree, frames, pairs and points.
var Dump = TurnFormat{Append: func(b *bytes.Buffer, turn dialog.Turn, before dialog.State) error {
	dialogHeading(b, turn)
	return DumpTurn(b, turn, before)
}}

// DumpTurn is Dump for one turn, without the dialog's name.
func DumpTurn(b *bytes.Buffer, turn dialog.Turn, before dialog.State) error {
	fmt.Fprintf(b, "turn %d, %s: %s\n", turn.Number, turn.Speaker, strings.TrimSpace(Clean(turn.Text)))
	text := []rune(turn.Text)
	for i, sentence := range turn.Sentences {
		for rank, reading := range sentence.Readings {
			fmt.Fprintf(b, "  sentence %d, %s: score %.2f, of which syntax %.2f\n", i, rankOf(sentence.Readings, rank), reading.Score, reading.Syntax)
			drawTree(b, "    ", reading.Phrases)
			if rank == 0 {
				section(b, "repairs", repairRows(sentence))
				section(b, "frames", frameRows(reading.Frames))
			} else {
				section(b, "differs in", differences(sentence.Readings[0], reading))
			}
			section(b, "pairs", pairRows(text, reading.Pairs))
			section(b, "points", pointRows(reading))
			section(b, "discourse", noteRows(text, reading.Notes))
			section(b, "relations", relationRows(reading.Relations))
		}
	}
	changes, err := changeRows(before, turn.State)
	section(b, "result", append([][]string{{"acts", cmp.Or(actsOf(turn), "none")}}, changes...))
	b.WriteByte('\n')
	return err
}

// Why gives what a turn was taken to mean, the points behind that, and how the runner-up differs.
func Why(b *bytes.Buffer, turn dialog.Turn, before dialog.State) error {
	fmt.Fprintf(b, "turn %d, %s: %s\n", turn.Number, turn.Speaker, strings.TrimSpace(Clean(turn.Text)))
	changes, err := changeRows(before, turn.State)
	section(b, "understood", append(append([][]string{{"acts", cmp.Or(actsOf(turn), "none")}}, requestRows(turn)...), changes...))
	for _, sentence := range turn.Sentences {
		if len(sentence.Readings) == 0 {
			continue
		}
		best := sentence.Readings[0]
		points := [][]string{{"syntax", fmt.Sprintf("%+.2f", best.Syntax), "", "the learned score of the tree"}}
		section(b, "because", append(points, pointRows(best)...))
		section(b, "repairs", repairRows(sentence))
		section(b, "discourse", noteRows([]rune(turn.Text), best.Notes))
		if len(sentence.Readings) > 1 {
			rival := sentence.Readings[1]
			section(b, fmt.Sprintf("rather than, %.2f behind", best.Score-rival.Score), differences(best, rival))
		}
	}
	return err
}

func rankOf(readings []dialog.Reading, rank int) string {
	if rank == 0 {
		return "best reading"
	}
	return fmt.Sprintf("runner-up %d, %.2f behind", rank, readings[0].Score-readings[rank].Score)
}

func frameRows(frames []dialog.Frame) [][]string {
	var rows [][]string
	for _, f := range frames {
		note := ""
		if f.Guessed {
			note = "guessed: the pack lacks this word"
		} else if f.Kind != "" {
			note = "< " + f.Kind
		}
		rows = append(rows, []string{f.Word, cmp.Or(f.Concept, "?"), note})
	}
	return rows
}

func pointRows(reading dialog.Reading) [][]string {
	var rows [][]string
	for _, p := range reading.Points {
		rows = append(rows, []string{p.Criterion, fmt.Sprintf("%+.2f", p.Points), arcText(reading.Phrases, p.Phrase, p.Head), p.Reason + evidence(p.Matched, p.Background)})
	}
	return rows
}

func arcText(phrases []dialog.Phrase, from, to int) string {
	var ends []string
	for _, at := range [...]int{from, to} {
		if at >= 0 && at < len(phrases) && (len(ends) == 0 || from != to) {
			ends = append(ends, phraseText(phrases[at]))
		}
	}
	return strings.Join(ends, " -> ")
}

// differences lists the arcs, frames and pairs of rival that best lacks.
func differences(best, rival dialog.Reading) [][]string {
	facts := func(r dialog.Reading) (rows [][2]string) {
		for i, phrase := range r.Phrases {
			if phrase.Head >= 0 {
				rows = append(rows, [2]string{"arc", arcText(r.Phrases, i, phrase.Head)})
			}
		}
		for _, f := range r.Frames {
			rows = append(rows, [2]string{"frame", f.Word + " as " + cmp.Or(f.Concept, "?")})
		}
		for _, p := range r.Pairs {
			rows = append(rows, [2]string{"pair", statement(p)})
		}
		return rows
	}
	shared := map[[2]string]bool{}
	for _, row := range facts(best) {
		shared[row] = true
	}
	var rows [][]string
	for _, row := range facts(rival) {
		if !shared[row] {
			rows = append(rows, row[:])
		}
	}
	return rows
}

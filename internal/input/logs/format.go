package logs

import (
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/input/table"
	"github.com/okami-dialog/okami/internal/input/textfile"
)

type format int

const (
	unknownFormat format = iota
	jsonFormat
	tableFormat
	transcriptFormat
	captionFormat
	lineFormat
)

var errNoDialog = errors.New(`no dialog found: the layout is not recognised; expected JSON, a table with speaker and text columns, a LINE talk history, WebVTT, or lines like "user: …"; name other speakers with --user-name and --agent-name`)

// A transcript may open with a bracket too: [10:02] 客: …
var opensJSON = regexp.MustCompile(`^[\s\x{FEFF}\x{1E}]*(\{\s*("|\}|$)|\[\s*([\[\]{]|$))`)

func (l *log) read(source table.Source) {
	if source.Text == nil {
		l.readTable(source.Rows())
		return
	}
	head := textfile.Head(source.Text, func(lines []string) bool { return l.detect(lines) != unknownFormat })
	switch l.detect(head) {
	case jsonFormat:
		l.readJSON(source.Text)
	case tableFormat:
		l.readTable(source.Rows())
	case transcriptFormat:
		l.readTranscript(textfile.NewLines(source.Text))
	case captionFormat:
		l.readExports(textfile.NewLines(source.Text), vttTitle, readCaptions)
	case lineFormat:
		l.readExports(textfile.NewLines(source.Text), lineTitle, readLineTalk)
	default:
		// A failure to decode explains more than the lack of a format does.
		if _, err := source.Text.Peek(source.Text.Size()); err != nil && err != io.EOF {
			l.fail(0, err)
		} else if names := labelsOf(head); names != nil {
			l.fail(0, errWhoIsWho(names))
		} else if len(head) > 0 {
			l.fail(0, errNoDialog)
		} else if err == nil {
			l.fail(0, errors.New("no dialog found: the file starts with over 128 KB of blank space"))
		}
	}
}

// detect lets the lines vote, so that neither a title nor a bad first record decides.
func (l *log) detect(lines []string) format {
	if len(lines) > 0 && opensJSON.MatchString(lines[0]) {
		return jsonFormat
	}
	if slices.ContainsFunc(lines, cueTiming.MatchString) || len(lines) > 0 && vttTitle.MatchString(lines[0]) {
		return captionFormat
	}
	if slices.ContainsFunc(lines[:min(len(lines), 3)], lineTitle.MatchString) && slices.ContainsFunc(lines, lineMessage.MatchString) {
		return lineFormat
	}
	var votes [transcriptFormat + 1]int
	for _, line := range lines {
		if opensJSON.MatchString(line) {
			votes[jsonFormat]++
		} else if _, ok := l.parseTurnLine(line); ok {
			votes[transcriptFormat]++
		} else {
			votes[tableFormat] += l.tableEvidence(line)
		}
	}
	return format(slices.Index(votes[:], slices.Max(votes[:])))
}

// labelsOf returns the speakers of what would be a transcript if they were known: most lines have one of a few labels.
func labelsOf(lines []string) (names []string) {
	labelled := 0
	for _, line := range lines {
		if name := labelOf(line); name != "" {
			if labelled++; !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	if 2*labelled <= len(lines) || len(names) > max(2, labelled/2) {
		return nil
	}
	return names
}

// isRemark is true of a comment, and of the fence around a log pasted from Markdown.
func isRemark(line string) bool {
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "```")
}

func (l *log) tableEvidence(line string) int {
	for _, delimiter := range table.Delimiters {
		row := table.Row{Cells: table.Split(line, delimiter)}
		if isHeader(row) {
			return 3
		}
		if len(row.Cells) > 1 && slices.ContainsFunc(row.Cells, l.speakers.knows) {
			return 1
		}
	}
	return 0
}

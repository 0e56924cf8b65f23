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
)

var errNoDialog = errors.New(`no dialog found: expected JSON, a table with speaker and text columns, or lines like "user: …"; name other speakers with --user-name and --agent-name`)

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
	default:
		// A failure to decode explains more than the lack of a format does.
		if _, err := source.Text.Peek(source.Text.Size()); err != nil && err != io.EOF {
			l.fail(0, err)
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

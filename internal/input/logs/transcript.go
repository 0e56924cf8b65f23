package logs

import (
	"fmt"
	"io"
	"regexp"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/input/dates"
	"github.com/okami-dialog/okami/internal/input/table"
	"github.com/okami-dialog/okami/internal/input/textfile"
)

var (
	// What may stand before the speaker: a timestamp, a number or a bullet.
	linePrefix = regexp.MustCompile(`^(?:[\[(（［](\d[^\])）］]{3,40})[\])）］]|((?:\d{4}[-/]\d\d?[-/]\d\d?[ T])?\d\d?:\d\d(?::\d\d)?) |\d+[.)．] ?|[-*] |・)[\s　]*`)
	// 客: …, 客 (10:02): …, 客> …, 【客】…, [客] …, 客「…」
	labelled = regexp.MustCompile(`^(?:([^:：>＞(（「]{1,30}(?:[(（][^)）]{0,30}[)）])?)[\s　]*[:：>＞](?:\*\*)?|[【\[［<]([^】\]］>]{1,30})[】\]］>][:：]?|([^「]{1,30})「)`)
	// A name is short and is no sentence, time of day or address.
	possibleName = regexp.MustCompile(`^(\pL[\pL\pM\d _.・-]{0,15}?)[\s　]*(?:[(（][^)）]*[)）])?[:：](?:[^/]|$)`)
	clockTime    = regexp.MustCompile(`^[^:：]*[0-9０-９][:：][0-9０-９]{2}`)
	// A line that holds only a place in a recording, 00:01:05, is no speech.
	recordingTime = regexp.MustCompile(`^[\[(]?\d\d?:\d\d:\d\d(?:[.,]\d+)?(?:\s*[-,–~]\s*[\d:.,]+)?[\])]?$`)
	ruleMarks     = "-=*_~#─━―ー－＝＊ 　"
	dialogTitle   = regexp.MustCompile(`(?i)^[【\[■●]?[\s　]*((?:dialog(?:ue)?|conversation|chat|session|対話|会話)[\s　#]*[0-9０-９]+)[】\]:：]?$`)
)

type turnLine struct {
	Turn
	date time.Time
}

// parseTurnLine reads a line that opens a known speaker's turn.
func (l *log) parseTurnLine(line string) (t turnLine, ok bool) {
	line = strings.TrimSpace(line)
	if m := linePrefix.FindStringSubmatch(opening(line)); m != nil {
		t.date, _ = dates.Parse(m[1] + m[2])
		line = line[len(m[0]):]
	}
	m := labelled.FindStringSubmatch(opening(line))
	if m == nil {
		return t, false
	}
	t.Speaker, t.Text = l.speakers.find(m[1]+m[2]+m[3]), strings.TrimSpace(line[len(m[0]):])
	if m[3] != "" {
		// ホテル「松」はいかがですか is no turn of the hotel's.
		if t.Text, ok = strings.CutSuffix(t.Text, "」"); !ok {
			return t, false
		}
	}
	return t, t.Speaker != ""
}

// labelOf returns the name before a line's colon, whoever it is, or "".
func labelOf(line string) string {
	label := strings.TrimPrefix(opening(line), linePrefix.FindString(opening(line)))
	if m := possibleName.FindStringSubmatch(label); m != nil && !clockTime.MatchString(label) {
		return m[1]
	}
	return ""
}

// opening spares the patterns the length of a long line.
func opening(line string) string { return line[:min(len(line), 250)] }

// transcript reads lines of the form "speaker: text".
type transcript struct {
	*log
	id   string
	date time.Time

	turn     Turn // its text is in text
	text     strings.Builder
	turnLine int // 0 when no turn is open
	refused  bool

	blanks     int // blank lines just passed
	blockTurns int // turns since the last blank line
	hasTurns   bool
}

func (l *log) readTranscript(lines *textfile.Lines) {
	t := transcript{log: l}
	defer t.endTurn()
	for !l.stopped {
		line, err := lines.Next()
		switch {
		case err == io.EOF:
			return
		case err == textfile.ErrTooLarge:
			t.refuseLine(lines.Number(), err)
		case err != nil:
			l.fail(lines.Number(), err)
			return
		case strings.TrimSpace(line) == "":
			t.blanks++
			continue
		case strings.HasPrefix(line, "```"):
			continue
		default:
			t.addLine(line, lines.Number())
		}
		t.blanks = 0
	}
}

func (t *transcript) addLine(line string, number int) {
	trimmed := strings.TrimSpace(line)
	first, _ := utf8.DecodeRuneInString(line)
	indented := unicode.IsSpace(first)
	if opened, ok := t.parseTurnLine(line); ok {
		t.startTurn(number)
		if !opened.date.IsZero() {
			t.date = opened.date
		}
		t.turn = opened.Turn
		t.text.WriteString(opened.Text)
		return
	}
	if t.readSeparator(trimmed, number) || (t.blanks > 0 || !t.hasTurns) && t.readHeading(trimmed, number) {
		return
	}
	isListItem := strings.HasPrefix(trimmed, "・") || strings.HasPrefix(trimmed, "- ")
	if name := labelOf(trimmed); name != "" && !indented && !isListItem {
		_, err := t.speakers.resolve(name)
		t.refuseLine(number, fmt.Errorf("%w, or indent the line if it is no turn", err))
		return
	}
	// Text before a dialog's first turn is a title.
	if t.turnLine > 0 && t.text.Len() <= MaxRecordSize && !recordingTime.MatchString(trimmed) {
		if t.text.Len() > 0 {
			t.text.WriteByte('\n')
		}
		t.text.WriteString(trimmed)
	}
}

// startTurn also ends the dialog at a blank line, unless turns are double-spaced.
func (t *transcript) startTurn(number int) {
	if t.hasTurns && (t.blanks > 1 || t.blanks == 1 && t.blockTurns > 1) {
		t.endDialog()
	}
	t.endTurn()
	if t.blanks > 0 {
		t.blockTurns = 0
	}
	t.turnLine, t.hasTurns = number, true
	t.blockTurns++
}

// refuseLine drops a turn along with its continuation lines.
func (t *transcript) refuseLine(number int, cause error) {
	if t.hasTurns {
		t.startTurn(number)
		t.refused = true
	}
	t.fail(number, cause)
}

// readSeparator reads "---", "=== id ===" and "# id".
func (t *transcript) readSeparator(line string, number int) bool {
	title := strings.TrimLeft(line, ruleMarks)
	marks := utf8.RuneCountInString(strings.TrimSpace(line[:len(line)-len(title)]))
	isHeading := strings.HasPrefix(strings.TrimLeft(line, "#"), " ")
	if !isHeading && (marks < 3 || title != "" && strings.TrimRight(title, ruleMarks) == title) {
		return false
	}
	t.endDialog()
	if title = strings.TrimRight(title, "-=*_~#─━―－＝＊ 　"); title != "" && !t.readHeading(title, number) && utf8.ValidString(title) {
		t.id = title
	}
	return true
}

// readHeading reads "id: …", "date: …", a bare date, or a title such as 対話2.
func (t *transcript) readHeading(line string, number int) bool {
	if len(line) > 200 || !utf8.ValidString(line) {
		return false
	}
	key, value, hasKey := strings.Cut(strings.Replace(line, "：", ":", 1), ":")
	label, value := table.Row{Cells: []string{key}}, strings.TrimSpace(value)
	switch title := dialogTitle.FindStringSubmatch(line); {
	case title != nil:
		t.endDialog()
		t.id = title[1]
	case hasKey && (label.Column(idNames...) == 0 || label.Column("id") == 0):
		t.endDialog()
		t.id = value
	case hasKey && label.Column(dateNames...) == 0:
		t.endDialog()
		t.setDate(value, number)
	case dates.IsWritten(line):
		t.endDialog()
		t.setDate(line, number)
	default:
		return false
	}
	return true
}

func (t *transcript) setDate(written string, number int) {
	var err error
	if t.date, err = dates.Parse(written); err != nil {
		t.fail(number, err)
	}
}

func (t *transcript) endTurn() {
	if t.turnLine > 0 && !t.refused {
		t.turn.Text = t.text.String()
		if !utf8.ValidString(t.turn.Text) {
			t.fail(t.turnLine, textfile.ErrBadBytes)
		} else if err := checkLength(t.turn.Text); err != nil {
			t.fail(t.turnLine, err)
		} else {
			t.gather(t.id, t.date, t.turnLine, t.turn)
		}
	}
	t.text.Reset()
	t.turnLine, t.refused = 0, false
}

// endDialog does nothing before the first turn, so that headings add up.
func (t *transcript) endDialog() {
	if t.hasTurns {
		t.endTurn()
		t.flush()
		t.id, t.date, t.hasTurns, t.blockTurns = "", time.Time{}, false, 0
	}
}

package logs

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"

	"github.com/okami-dialog/okami/internal/input/textfile"
)

var (
	errUnfinished = errors.New("invalid JSON: the record is not closed")
	errOpenString = errors.New(`invalid JSON: a string is not closed; write a line break inside one as \n`)
	errOpenArray  = errors.New("invalid JSON: the file ends before its list is closed")

	namesTurns = regexp.MustCompile(`"(turns|messages)"\s*:`)
)

// framer cuts a stream into its outermost objects, so that JSON Lines, arrays
// and pretty-printed dialogs are one format. Unlike json.Decoder it bounds a
// record's size and finds the next record after a broken one.
type framer struct {
	*log
	line   int
	arrays int // open brackets around the records

	record            []byte
	start, indent     int // the record's line, and that line's indentation
	depth             int
	inString, escaped bool

	lineIndent int
	skipLine   bool
	lost       bool // in the remains of a broken record
}

func (l *log) readJSON(r *bufio.Reader) {
	f := framer{log: l, line: 1}
	for atLineStart := true; !l.stopped; {
		piece, err := r.ReadSlice('\n')
		if atLineStart {
			piece = bytes.TrimPrefix(piece, []byte("\uFEFF"))
			f.startLine(piece)
		}
		f.scan(piece)
		switch atLineStart = err == nil; {
		case atLineStart:
			f.line++
		case err == bufio.ErrBufferFull:
		case err != io.EOF:
			l.fail(f.line, err)
			return
		case f.depth > 0:
			l.fail(f.start, errUnfinished)
			return
		case f.arrays > 0 && !f.lost:
			l.fail(f.start, errOpenArray)
			return
		default:
			return
		}
	}
}

// startLine notices where a new record begins though the last has not ended.
func (f *framer) startLine(line []byte) {
	text := bytes.TrimLeft(line, " \t")
	f.lineIndent = len(line) - len(text)
	opens := len(text) > 0 && (text[0] == '{' || text[0] == '[') && f.lineIndent <= f.indent
	if opens && f.depth > 0 && text[0] == '{' && !f.continuesRecord(text) {
		f.abandon(errUnfinished)
	}
	// A whole dialog on a line is a record at any indentation.
	f.lost = f.lost && !opens && !(bytes.HasPrefix(text, []byte("{")) && namesTurns.Match(text))
	f.skipLine = f.lost
}

// continuesRecord judges a line that opens an object no further in than the record did.
func (f *framer) continuesRecord(line []byte) bool {
	before := bytes.TrimRight(f.record, " \t\n")
	if last := before[len(before)-1]; last != '[' && last != ',' && last != ':' {
		return false
	}
	opening := f.record[:min(len(f.record), 200)]
	if bytes.Contains(opening, []byte(`"dialogs"`)) {
		return true
	}
	body, startsAlone := bytes.CutPrefix(opening, []byte("{\n"))
	prettyPrinted := startsAlone && len(body)-len(bytes.TrimLeft(body, " \t")) > f.indent
	return !namesTurns.Match(line) && !(prettyPrinted && string(line) == "{\n")
}

func (f *framer) abandon(cause error) {
	if len(f.record) <= MaxRecordSize { // or it has been refused already
		f.refuse(f.start, cause)
	}
	f.depth, f.inString, f.escaped = 0, false, false
	f.lost, f.skipLine = true, true
}

func (f *framer) scan(piece []byte) {
	for len(piece) > 0 && !f.skipLine && !f.stopped {
		if f.depth > 0 {
			piece = piece[f.scanRecord(piece):]
			continue
		}
		switch piece[0] {
		case '{':
			f.record, f.start, f.indent, f.depth = append(f.record[:0], '{'), f.line, f.lineIndent, 1
		case '[':
			f.arrays++
			f.start = f.line
		case ']':
			f.arrays = max(0, f.arrays-1)
			f.flush()
		case ' ', '\t', '\n', ',', 0x1a, 0x1e:
		default:
			f.strayText(piece)
		}
		piece = piece[1:]
	}
}

func (f *framer) strayText(text []byte) {
	f.skipLine = true
	if line := string(bytes.TrimSpace(text)); line == "" || isRemark(line) {
		return
	}
	f.fail(f.line, fmt.Errorf("invalid JSON: expected a dialog, found %s", quote(string(bytes.TrimSpace(text)))))
	f.lost = f.start > 0 && f.lineIndent > f.indent
}

// scanRecord takes bytes up to the record's end and returns their count.
func (f *framer) scanRecord(piece []byte) int {
	n := 0
	for ; n < len(piece) && f.depth > 0; n++ {
		switch c := piece[n]; {
		case f.inString && c == '\n':
			f.abandon(errOpenString)
			return n
		case f.escaped:
			f.escaped = false
		case f.inString:
			f.inString, f.escaped = c != '"', c == '\\'
		case c == '"':
			f.inString = true
		case c == '{':
			f.depth++
		case c == '}':
			f.depth--
		}
	}
	if len(f.record) > MaxRecordSize {
		return n
	}
	if f.record = append(f.record, piece[:n]...); len(f.record) > MaxRecordSize {
		f.refuse(f.start, textfile.ErrTooLarge)
	} else if f.depth == 0 {
		f.addRecord(f.record, f.start, true)
	}
	return n
}

// refuse counts a bad record, so that mending it changes no other default id.
func (l *log) refuse(line int, cause error) {
	l.position++
	l.fail(line, cause)
}

func (l *log) addRecord(data []byte, line int, mayWrap bool) {
	r, err := parseRecord(data)
	switch {
	case err != nil:
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			line += bytes.Count(data[:max(0, syntax.Offset-1)], []byte("\n"))
		}
	case !r.isDialog() && r.Dialogs != nil && mayWrap:
		err = l.addWrapped(r.Dialogs, line+bytes.Count(data[:bytes.Index(data, r.Dialogs)], []byte("\n")))
	case !r.isDialog() && cmp.Or(r.Speaker, r.Role) != "":
		if err := l.addLoneTurn(r, data, line); err != nil {
			l.fail(line, err)
		}
	case !r.isDialog() && (r.Events != nil || r.Event != "" && r.SenderID != ""):
		err = l.addRasa(r, data, line)
	default:
		var d Dialog
		if d, err = l.dialog(r); err == nil {
			d.Line = line
			l.flush()
			l.emit(d)
		}
	}
	if err != nil {
		l.refuse(line, err)
	}
}

func (l *log) addWrapped(list json.RawMessage, line int) error {
	var dialogs []json.RawMessage
	if err := json.Unmarshal(list, &dialogs); err != nil {
		return explain(err, `"dialogs"`)
	}
	for _, data := range dialogs {
		before, after, _ := bytes.Cut(list, data)
		line += bytes.Count(before, []byte("\n"))
		l.addRecord(data, line, false)
		list, line = after, line+bytes.Count(data, []byte("\n"))
	}
	return nil
}

// addLoneTurn reads logs with a record for each turn, as replay writes them.
func (l *log) addLoneTurn(r *record, data []byte, line int) error {
	var m message
	if err := json.Unmarshal(data, &m); err != nil {
		return explain(err, "the turn")
	}
	date, err := r.date()
	if err != nil {
		return err
	}
	turn, isTurn, err := l.turn(&m)
	if isTurn && err == nil {
		l.gather(r.dialogID(), date, line, turn)
	}
	return err
}

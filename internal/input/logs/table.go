package logs

import (
	"fmt"
	"iter"
	"strings"
	"time"

	"github.com/okami-dialog/okami/internal/input/dates"
	"github.com/okami-dialog/okami/internal/input/table"
)

// sampleRows is how many rows settle a table's layout.
const sampleRows = 100

// tableReader reads one sheet, or one text file.
type tableReader struct {
	*log
	columns
	sample     []table.Row
	sampleSize int
	settled    bool
	isLog      bool

	// A blank id or date repeats the one above, as merged cells do.
	lastID, lastWritten string
	lastDate            time.Time
}

func (l *log) readTable(rows iter.Seq2[table.Row, error]) {
	t := &tableReader{log: l}
	explained := false // the file has given turns, or an error that says why not
	finishSheet := func() {
		t.settle()
		l.flush()
		explained = explained || t.isLog
	}
	for row, err := range rows {
		if row.Sheet != l.sheet {
			finishSheet()
			l.sheet, t = row.Sheet, &tableReader{log: l}
		}
		switch row = row.Narrow(); {
		case err != nil:
			l.fail(row.Line, err)
			explained = explained || row.Line == 0
		case !t.settled:
			t.sample = append(t.sample, row)
			for _, cell := range row.Cells {
				t.sampleSize += len(cell)
			}
			if len(t.sample) == sampleRows || t.sampleSize > MaxRecordSize {
				t.settle()
			}
		case t.isLog:
			t.add(row)
		}
		if l.stopped {
			return
		}
	}
	finishSheet()
	if l.sheet = ""; !explained {
		l.fail(0, errNoDialog)
	}
}

func (t *tableReader) settle() {
	if t.settled {
		return
	}
	var first int
	t.columns, first, t.isLog = t.findColumns(t.sample)
	if t.isLog {
		for _, row := range t.sample[:first] {
			t.readDay(row)
		}
		for _, row := range t.sample[first:] {
			t.add(row)
		}
	}
	t.settled, t.sample = true, nil
}

func (t *tableReader) add(row table.Row) {
	if err := t.addTurn(row); err != nil {
		t.fail(row.Line, err)
	}
}

func (t *tableReader) addTurn(row table.Row) error {
	turn := Turn{Speaker: User, Text: row.Cell(t.text)}
	name := row.Cell(t.speaker)
	if t.speaker >= 0 && !t.speakers.knows(name) && isHeader(row) {
		// Another file joined on, whose columns may stand in another order.
		t.flush()
		t.columns.readRepeatedHeader(row)
		t.lastID, t.lastWritten, t.lastDate = "", "", time.Time{}
		return nil
	}
	if len(row.Cells) == 1 && t.width > 1 && isRemark(row.Cell(0)) {
		return nil
	}
	if t.readDay(row) || t.isChat && (name == "" && t.date < 0 || lineNotice.MatchString(turn.Text)) {
		return nil
	}
	if id := idIn(row, t.id); id != "" && id != t.lastID {
		t.lastID, t.lastWritten, t.lastDate = strings.Clone(id), "", time.Time{}
	}
	if written := row.Cell(t.date); written != "" && written != t.lastWritten {
		date, err := dates.Parse(written)
		if err != nil {
			return err
		}
		// With no ids, each day is a dialog of its own.
		if t.id < 0 && !t.isChat && !date.IsZero() && !t.lastDate.IsZero() && !date.Equal(t.lastDate) {
			t.flush()
		}
		t.lastWritten, t.lastDate = written, date
	}
	if name == "" && turn.Text == "" && (row.Delimiter == "" || len(row.Cells) >= t.width) || t.systemIsPrompt && t.speakers.isMachinery(name) {
		return nil
	}
	var err error
	if t.speaker >= 0 {
		if turn.Speaker, err = t.speakers.resolve(name); err != nil {
			return err
		}
	}
	if row.Delimiter != "" {
		if turn.Text, err = t.delimitedText(row); err != nil {
			return err
		}
	}
	if err := checkLength(turn.Text); err != nil {
		return err
	}
	turn.Text = strings.Clone(turn.Text) // lets go of the row's other columns
	t.gather(t.lastID, t.lastDate, row.Line, turn)
	return nil
}

// readDay takes a row that holds only a date for that of the rows below, as in a LINE history saved from a spreadsheet.
func (t *tableReader) readDay(row table.Row) bool {
	if t.date >= 0 || t.id >= 0 || t.text == 0 || strings.TrimSpace(strings.Join(row.Cells[1:], "")) != "" {
		return false
	}
	date, err := dates.Parse(row.Cell(0))
	if err != nil || !dates.IsWritten(row.Cell(0)) {
		return false
	}
	t.lastDate, t.isChat = date, true
	return true
}

func (c *columns) readRepeatedHeader(header table.Row) {
	hadID := c.id >= 0
	c.readHeader(header, nil)
	if !hadID && header.Column(idNames...) < 0 {
		c.id = -1
	}
}

// delimitedText mends a last column that an unquoted comma split, as in 10,000円.
func (c *columns) delimitedText(row table.Row) (string, error) {
	cells := row.Cells
	for len(cells) > c.width && strings.TrimSpace(cells[len(cells)-1]) == "" {
		cells = cells[:len(cells)-1]
	}
	switch {
	case len(cells) <= c.text:
		return "", fmt.Errorf("row has %d cells, but the text belongs in column %d", len(cells), c.text+1)
	case len(cells) <= c.width:
		return row.Cell(c.text), nil
	case c.text == c.width-1:
		return strings.TrimSpace(strings.Join(cells[c.text:], row.Delimiter)), nil
	}
	return "", fmt.Errorf("row has %d cells where %d belong; put quotes around a text that holds %q", len(cells), c.width, row.Delimiter)
}

package logs

import (
	"errors"
	"time"
)

// maxOpenDialogs is how many dialogs' rows may be mixed, as in a log sorted by time.
const maxOpenDialogs = 1000

// turnOverhead makes empty turns count toward the limit, about as they would in JSON.
const turnOverhead = 30

var errDialogTooLarge = errors.New("dialog is larger than the limit of 16 MB; if it is many dialogs, give each an id")

// gathering collects turns that come one at a time into dialogs.
type gathering struct {
	open []*openDialog // oldest first
	byID map[string]*openDialog
	size int
}

type openDialog struct {
	Dialog
	size int
	day  time.Time // of the last turn
}

func (l *log) gather(id string, date time.Time, line int, turn Turn) {
	l.layoutIsKnown()
	d := l.byID[id]
	if d == nil {
		if l.byID == nil {
			l.byID = map[string]*openDialog{}
		}
		d = &openDialog{Dialog: Dialog{ID: id, Line: line}, size: len(id)}
		l.byID[id], l.open, l.size = d, append(l.open, d), l.size+d.size
	} else if d.size > MaxRecordSize {
		return
	}
	switch {
	case d.Date.IsZero():
		d.Date, d.day = date, date
	case !date.IsZero() && !date.Equal(d.day):
		turn.Date, d.day = date, date
	}
	size := len(turn.Text) + len(turn.Meaning) + turnOverhead
	d.Turns, d.size, l.size = append(d.Turns, turn), d.size+size, l.size+size
	if d.size > MaxRecordSize {
		d.Turns = nil
		l.size -= d.size
		l.fail(d.Line, errDialogTooLarge)
	}
	for len(l.open) > maxOpenDialogs || l.size > MaxRecordSize {
		l.closeOldest()
	}
}

func (l *log) closeOldest() {
	d := l.open[0]
	l.open[0], l.open = nil, l.open[1:]
	delete(l.byID, d.ID)
	if d.size <= MaxRecordSize {
		l.size -= d.size
		l.emit(d.Dialog)
	}
}

// flush ends every open dialog.
func (l *log) flush() {
	for len(l.open) > 0 {
		l.closeOldest()
	}
}

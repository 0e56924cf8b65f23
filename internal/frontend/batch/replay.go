package batch

import (
	"bytes"
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/clock"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/output/render"
)

// Replay analyses logged dialogs.
type Replay struct {
	Engine *dialog.Engine
	// Options are those that Engine was made with, for a dialog that brings names of its own.
	Options dialog.Options
	Logs    logs.Options
	// Today is the day of dialogs that have no date. The zero value means the present day.
	Today time.Time
	// Readings is how many readings of each sentence to explain.
	Readings int
	// TwoPass reads each dialog once before analysing it.
	TwoPass bool
}

// Write writes every turn of the run's logs.
func (r Replay) Write(run Run, format render.TurnFormat) error {
	return framed(run, format, func() error {
		return r.eachDialog(run, func(o *output, d loggedDialog) { r.analyse(run, o, d, writeTo(o, format)) })
	})
}

// WriteLines takes the lines of each file as one guest's turns, and writes each as soon as it is read.
func (r Replay) WriteLines(run Run, format render.TurnFormat) error {
	return framed(run, format, func() error {
		return run.eachDocument(r.Logs.Encoding, false, func(o *output, d *document) {
			session := r.Engine.NewSession(dialog.SessionOptions{ID: d.file, Today: r.Today, Readings: r.Readings})
			if r.TwoPass {
				var turns []dialog.Utterance
				for _, text := range d.whole() {
					turns = append(turns, dialog.Utterance{Speaker: dialog.User, Text: text})
				}
				session.ReadAhead(turns)
			}
			write := writeTo(o, format)
			d.each(o, func(l line) {
				err := l.fault
				if err == nil {
					err = add(run, session, dialog.User, l.text, write)
				}
				if err != nil {
					run.fault(l.locate(err))(o)
				}
			})
		})
	})
}

func framed(run Run, format render.TurnFormat, body func() error) error {
	if _, err := strings.NewReader(format.Header).WriteTo(run.Out); err != nil {
		return err
	}
	if err := body(); err != nil {
		return err
	}
	_, err := strings.NewReader(format.Footer).WriteTo(run.Out)
	return err
}

// visitor is given a turn and the state before it.
type visitor func(turn dialog.Turn, before dialog.State) error

func writeTo(o *output, format render.TurnFormat) visitor {
	return func(turn dialog.Turn, before dialog.State) error {
		return o.write(func(b *bytes.Buffer) error { return format.Append(b, turn, before) })
	}
}

// loggedDialog is a dialog and the engine to read it with.
type loggedDialog struct {
	logs.Dialog
	engine *dialog.Engine
}

func (r Replay) eachDialog(run Run, work func(*output, loggedDialog)) error {
	available := engines{options: r.Options, plain: r.Engine}
	// One day for the whole run, even if it passes midnight.
	today := clock.OrToday(r.Today)
	return run.pipeline(func(_ context.Context, submit func(task) bool) {
		run.eachInput(submit, func(in Input) bool {
			empty := true
			for d, err := range logs.Read(in.Label, in.File, r.Logs) {
				empty = false
				if d.Date.IsZero() {
					d.Date = today
				}
				logged := loggedDialog{Dialog: d}
				next := func(o *output) { work(o, logged) }
				if err != nil {
					next = run.fault(err)
				} else if logged.engine, err = available.pick(d); err != nil {
					next = run.fault(&logs.Error{File: d.File, Line: d.Line, Err: err})
				}
				if !submit(next) {
					return false
				}
			}
			return !empty || submit(run.warning(in.Label+" has no dialogs"))
		})
	})
}

func (r Replay) analyse(run Run, o *output, d loggedDialog, visit visitor) {
	for _, warning := range d.Warnings {
		run.warning((&logs.Error{File: d.File, Line: d.Line, Err: warning}).Error())(o)
	}
	session := d.engine.NewSession(dialog.SessionOptions{ID: d.ID, Today: d.Date, Readings: r.Readings})
	if r.TwoPass {
		turns := make([]dialog.Utterance, len(d.Turns))
		for i, said := range d.Turns {
			turns[i] = dialog.Utterance{Speaker: dialog.Speaker(said.Speaker), Text: said.Text}
		}
		session.ReadAhead(turns)
	}
	for i, said := range d.Turns {
		if o.ctx.Err() != nil {
			return
		}
		session.SetToday(said.Date)
		if err := add(run, session, dialog.Speaker(said.Speaker), said.Text, visit); err != nil {
			run.fault(&logs.Error{File: d.File, Line: d.Line, Err: fmt.Errorf("turn %d: %w", i, err)})(o)
		}
	}
}

func add(run Run, session *dialog.Session, speaker dialog.Speaker, text string, visit visitor) error {
	before := session.State()
	turn, err := session.Add(speaker, text)
	if err != nil {
		return err
	}
	run.Progress.count(len(turn.Sentences))
	return visit(turn, before)
}

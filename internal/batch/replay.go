package batch

import (
	"bytes"
	"context"
	"fmt"
	"time"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/logs"
	"github.com/okami-dialog/okami/internal/render"
)

// Replay analyses logged dialogs.
type Replay struct {
	Engine *dialog.Engine
	Logs   logs.Options
	// Today is the day of dialogs that have no date. The zero value means the present day.
	Today time.Time
	// Readings is how many readings of each sentence to explain.
	Readings int
}

// Write writes every turn of the run's logs.
func (r Replay) Write(run Run, format render.TurnFormat) error {
	return r.eachDialog(run, func(o *output, d logs.Dialog) {
		var buffer bytes.Buffer
		r.analyse(run, o, d, func(turn dialog.Turn, before dialog.State) error {
			buffer.Reset()
			if err := format(&buffer, turn, before); err != nil {
				return err
			}
			_, err := o.Write(buffer.Bytes())
			return err
		})
	})
}

func (r Replay) eachDialog(run Run, work func(*output, logs.Dialog)) error {
	// One day for the whole run, even if it passes midnight.
	today := r.Today
	if today.IsZero() {
		today = time.Now()
	}
	return run.pipeline(func(_ context.Context, submit func(task) bool) {
		run.eachInput(submit, func(in input) bool {
			empty := true
			for d, err := range logs.Read(in.name, in.File, r.Logs) {
				empty = false
				if d.Date.IsZero() {
					d.Date = today
				}
				next := func(o *output) { work(o, d) }
				if err != nil {
					next = run.fault(err)
				}
				if !submit(next) {
					return false
				}
			}
			return !empty || submit(run.warning(in.name+" has no dialogs"))
		})
	})
}

// analyse gives visit each turn of a dialog, with the state before it.
func (r Replay) analyse(run Run, o *output, d logs.Dialog, visit func(turn dialog.Turn, before dialog.State) error) {
	session := r.Engine.NewSession(dialog.SessionOptions{ID: d.ID, Today: d.Date, Readings: r.Readings})
	for i, said := range d.Turns {
		if o.ctx.Err() != nil {
			return
		}
		before := session.State()
		turn, err := session.Add(dialog.Speaker(said.Speaker), said.Text)
		if err == nil {
			run.Progress.count(len(turn.Sentences))
			err = visit(turn, before)
		}
		if err != nil {
			run.fault(&logs.Error{File: d.File, Line: d.Line, Err: fmt.Errorf("turn %d: %w", i, err)})(o)
		}
	}
}

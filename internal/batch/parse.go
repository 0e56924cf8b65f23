package batch

import (
	"bytes"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/render"
)

// Parse makes trees of plain text.
type Parse struct {
	Engine *dialog.Engine
	// Encoding is detected if empty.
	Encoding string
}

// Write writes one tree for each line that is not blank. A line that cannot be read gets an empty
// tree as well as a fault, so that lines and trees stay aligned.
func (p Parse) Write(run Run, format render.TreeFormat) error {
	return run.eachDocument(p.Encoding, true, func(o *output, d document) {
		session := p.Engine.NewSession(dialog.SessionOptions{})
		var buffer bytes.Buffer
		number := 0
		d.each(o, func(l line) {
			parsed := render.Parsed{Document: d.number, Number: number, Line: l.number, Text: l.text, Sentence: dialog.Sentence{Phrases: []dialog.Phrase{}}}
			number++
			err := l.fault
			if err == nil {
				parsed.Sentence, err = session.Parse(l.text)
			}
			if err != nil {
				parsed.Error = err.Error()
				run.fault(l.locate(err))(o)
			}
			buffer.Reset()
			if err := format(&buffer, parsed); err != nil {
				run.fault(l.locate(err))(o)
			}
			o.Write(buffer.Bytes())
			run.Progress.count(1)
		})
	})
}

package batch

import (
	"bytes"
	"unicode/utf8"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/output/render"
	"github.com/okami-dialog/okami/semrep"
)

// Parse makes trees of plain text.
type Parse struct {
	Engine *dialog.Engine
	// Encoding is detected if empty.
	Encoding string
	// TwoPass reads each document once before parsing it, and so holds it whole.
	TwoPass bool
}

// Write writes one tree for each line that is not blank. A line that cannot be read gets a
// placeholder as well as a fault, so that lines and trees stay aligned.
func (p Parse) Write(run Run, format render.TreeFormat) error {
	return run.eachDocument(p.Encoding, true, func(o *output, d *document) {
		session := p.Engine.NewSession(dialog.SessionOptions{})
		number := 0
		if p.TwoPass {
			session.ParseAhead(d.whole())
		}
		d.each(o, func(l line) {
			parsed := render.Parsed{Document: d.number, Number: number, Line: l.number, Text: l.text}
			number++
			err := l.fault
			if err == nil {
				parsed.Sentence, err = session.Parse(l.text)
			}
			if err != nil {
				parsed.Text, parsed.Error = string(utf8.RuneError), err.Error()
				run.fault(l.locate(err))(o)
			}
			if len(parsed.Phrases) == 0 {
				parsed.Sentence = placeholder(parsed.Text)
			}
			if err := o.write(func(b *bytes.Buffer) error { return format(b, parsed) }); err != nil {
				run.fault(l.locate(err))(o)
			}
			run.Progress.count(1)
		})
	})
}

// placeholder is a tree of one symbol, for text with no words. Most readers would skip an empty tree.
func placeholder(text string) dialog.Sentence {
	span := semrep.Span{0, utf8.RuneCountInString(text)}
	symbol := dialog.Token{Text: text, Span: span, Lemma: text, POS: [4]string{"記号", "一般"}}
	return dialog.Sentence{Span: span, Phrases: []dialog.Phrase{{Text: text, Span: span, Head: -1, Tokens: []dialog.Token{symbol}}}}
}

package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
)

// MaxRecordSize is the most bytes of UTF-8 in one line, row or dialog.
const MaxRecordSize = 16 << 20

// ErrTooLarge reports a record over MaxRecordSize.
var ErrTooLarge = errors.New("record is larger than the limit of 16 MB")

// Lines reads decoded text a line at a time, in bounded memory.
type Lines struct {
	r        *bufio.Reader
	number   int
	skipping bool
}

// NewLines reads from r, which comes from NewReader.
func NewLines(r io.Reader) *Lines { return &Lines{r: Buffer(r)} }

// Buffer gives r the room that Head needs. It does not wrap its own result again.
func Buffer(r io.Reader) *bufio.Reader { return bufio.NewReaderSize(r, 2*chunkSize) }

// Number is that of the line last returned, from 1.
func (l *Lines) Number() int { return l.number }

// Next returns a line without its end, or io.EOF. It returns ErrTooLarge as
// soon as a line passes the limit, and the next call goes on after that line.
func (l *Lines) Next() (string, error) {
	for l.skipping {
		_, err := l.r.ReadSlice('\n')
		l.skipping = err == bufio.ErrBufferFull
	}
	l.number++
	var line []byte
	for {
		piece, err := l.r.ReadSlice('\n')
		line = append(line, bytes.TrimSuffix(piece, []byte("\n"))...)
		switch {
		case len(line) > MaxRecordSize:
			l.skipping = err == bufio.ErrBufferFull
			return "", ErrTooLarge
		case err == nil || err == io.EOF && len(line) > 0:
			// Joined files keep their byte-order marks, and DOS files end in Ctrl-Z.
			return strings.TrimSuffix(strings.TrimPrefix(string(line), "\uFEFF"), "\x1a"), nil
		case err != bufio.ErrBufferFull:
			return "", err
		}
	}
}

// Head returns r's first lines, at most 100 that are not blank, without
// consuming them. It waits for more only until enough accepts those it has.
func Head(r *bufio.Reader, enough func(lines []string) bool) []string {
	for {
		_, err := r.Peek(r.Buffered() + 1)
		data, _ := r.Peek(r.Buffered())
		if err == nil {
			data = data[:bytes.LastIndexByte(data, '\n')+1]
		}
		var lines []string
		for line := range strings.Lines(string(data)) {
			if line = strings.TrimSuffix(line, "\n"); strings.TrimSpace(line) != "" {
				lines = append(lines, line)
			}
			if len(lines) == 100 {
				return lines
			}
		}
		if err != nil || enough(lines) {
			return lines
		}
	}
}

package textfile

import (
	"bytes"
	"fmt"
	"io"
	"regexp"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// chunkSize is both the size of a read and the most evidence that detection weighs.
const chunkSize = 64 << 10

// reader decodes chunk by chunk. ASCII reads the same in UTF-8, Shift_JIS and
// EUC-JP, so the choice among them waits for the first other byte.
type reader struct {
	src          io.Reader
	canReadAhead bool
	srcErr       error

	raw []byte // read but not yet decoded
	out []byte // decoded but not yet handed out
	err error  // returned once out is empty

	encoding encoding.Encoding // nil while undecided
	decoder  *encoding.Decoder
	guessed  bool // a legacy code page that detection chose
	lines    int  // ends of lines passed while undecided
	afterCR  bool

	rawStore, outStore []byte
}

func (d *reader) use(e encoding.Encoding) { d.encoding, d.decoder = e, e.NewDecoder() }

// start settles what the first bytes can: a byte-order mark, or UTF-16.
func (d *reader) start(named encoding.Encoding) error {
	d.fillLine()
	for _, mark := range byteOrderMarks {
		if rest, ok := bytes.CutPrefix(d.raw, []byte(mark.bytes)); ok {
			d.raw = rest
			d.use(mark.encoding)
			return nil
		}
	}
	if named == nil {
		named = detectUTF16(d.raw)
	}
	if named != nil {
		d.use(named)
	} else if isBinary(d.raw) {
		return ErrNotText
	}
	return nil
}

// fill reads once.
func (d *reader) fill() {
	if d.srcErr != nil {
		return
	}
	d.rawStore = slices.Grow(append(d.rawStore[:0], d.raw...), chunkSize)
	n, err := io.ReadAtLeast(d.src, d.rawStore[len(d.raw):len(d.raw)+chunkSize], 1)
	d.raw, d.srcErr = d.rawStore[:len(d.raw)+n], err
}

// fillLine reads until a line is complete, and a whole chunk where that costs no wait.
func (d *reader) fillLine() {
	for d.srcErr == nil && len(d.raw) < chunkSize && (d.canReadAhead || !bytes.ContainsAny(d.raw, "\r\n")) {
		d.fill()
	}
}

// wholeLines is the part of raw that ends at a line end, or all of it when no
// more will come or the line is very long.
func (d *reader) wholeLines() []byte {
	end := max(bytes.LastIndexByte(d.raw, '\n'), bytes.LastIndexByte(d.raw, '\r'))
	if d.srcErr != nil || end < 0 {
		return d.raw
	}
	return d.raw[:end+1]
}

func (d *reader) Read(p []byte) (int, error) {
	for len(d.out) == 0 {
		if d.err != nil {
			return 0, d.err
		}
		d.out = d.outStore[:0]
		undecided := d.encoding == nil
		d.advance()
		// Hand out all the lines that have arrived, not just their ASCII start.
		for undecided && d.err == nil && len(d.out) < chunkSize && bytes.ContainsAny(d.raw, "\r\n") {
			undecided = d.encoding == nil
			d.advance()
		}
		d.outStore = d.out
		d.unifyLineEnds()
		if d.err == nil && len(d.raw) == 0 {
			d.err = d.srcErr
		}
	}
	n := copy(p, d.out)
	d.out = d.out[n:]
	return n, nil
}

func (d *reader) advance() {
	if len(d.raw) == 0 {
		d.fill()
	}
	switch {
	case d.encoding == nil:
		d.decide()
	case d.encoding == unicode.UTF8:
		d.pass(len(d.raw))
	case d.guessed:
		d.fillLine()
		for line := range bytes.Lines(d.wholeLines()) {
			// Logs get joined with cat, whatever their encodings.
			if isJapaneseUTF8(line) {
				d.pass(len(line))
			} else {
				d.convert(len(line))
			}
		}
	default:
		if d.convert(len(d.raw)); len(d.out) == 0 {
			d.fill()
		}
	}
}

func (d *reader) pass(n int) {
	d.out, d.raw = append(d.out, d.raw[:n]...), d.raw[n:]
}

// opensJIS matches a switch to kanji, half-width kana or JIS Roman. The switch to ASCII proves nothing, as terminals use it too.
var opensJIS = regexp.MustCompile(`^\x1b(?:\$[B@]|\$\(D|\([IJ])`)

// decide passes ASCII on, or weighs the evidence that starts at the first other byte.
func (d *reader) decide() {
	n := 0
	for n < len(d.raw) && d.raw[n] < utf8.RuneSelf && d.raw[n] != escape {
		n++
	}
	if n > 0 || len(d.raw) == 0 {
		d.lines += bytes.Count(d.raw[:n], []byte("\n"))
		d.pass(n)
		return
	}
	d.fillLine()
	if d.raw[0] == escape {
		if opensJIS.Match(d.raw) {
			d.use(japanese.ISO2022JP)
		} else {
			d.pass(1)
		}
		return
	}
	e, err := detect(d.wholeLines())
	switch {
	case err != nil:
		d.err = fmt.Errorf("line %d: %w", d.lines+1, err)
	case e != nil:
		d.use(e)
		d.guessed = e != unicode.UTF8
	default:
		// Stray bytes say nothing of the encoding: later text will.
		sample := d.wholeLines()
		d.lines += bytes.Count(sample, []byte("\n"))
		d.pass(len(sample))
	}
}

// convert decodes the first n raw bytes, keeping back an unfinished character.
func (d *reader) convert(n int) {
	start := len(d.out)
	d.out = slices.Grow(d.out, 3*n+utf8.UTFMax)
	written, read, err := d.decoder.Transform(d.out[start:cap(d.out)], d.raw[:n], d.srcErr != nil || d.guessed && d.raw[n-1] == '\n')
	if err != nil && err != transform.ErrShortSrc {
		d.err = err
	}
	d.out, d.raw = d.out[:start+written], d.raw[read:]
	if replacement := []byte("\uFFFD"); bytes.Contains(d.out[start:], replacement) {
		d.out = append(d.out[:start], bytes.ReplaceAll(d.out[start:], replacement, []byte{0xff})...)
	}
}

// unifyLineEnds rewrites CR and CRLF in place. CR CR LF, which comes of
// converting a file twice, is one line end too.
func (d *reader) unifyLineEnds() {
	if !d.afterCR && bytes.IndexByte(d.out, '\r') < 0 {
		return
	}
	kept := d.out[:0]
	for i, b := range d.out {
		switch {
		case b == '\r' && d.afterCR && i+1 < len(d.out) && d.out[i+1] == '\n':
		case b == '\r':
			kept = append(kept, '\n')
		case b != '\n' || !d.afterCR:
			kept = append(kept, b)
		}
		d.afterCR = b == '\r'
	}
	d.out = kept
}

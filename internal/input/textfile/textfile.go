// Package textfile turns files as people save them into UTF-8 with \n line
// ends. It is the one place in okami that knows about encodings and gzip.
package textfile

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
)

// ErrBadBytes is the cause to report for a record that is not valid UTF-8
// after passing through NewReader.
var ErrBadBytes = errors.New("bytes that are not valid in the file's encoding; remove them, or name the encoding with --encoding")

// ErrNotText reports a binary file.
var ErrNotText = errors.New("not a text file; if it is one, name its encoding with --encoding")

// NewReader returns r as UTF-8 with \n line ends and no byte-order mark,
// unpacking gzip first. An empty encoding is detected; a byte-order mark
// outranks a named one. It never waits for more than the end of a line.
//
// An undecodable byte comes out as invalid UTF-8, so that a caller can refuse
// the one record that holds it (see ErrBadBytes) and go on.
func NewReader(r io.Reader, encoding string) (io.Reader, error) {
	named, err := lookup(encoding)
	if err != nil {
		return nil, err
	}
	d := &reader{canReadAhead: IsSeekable(r)}
	d.src, err = unpack(r)
	if err != nil {
		return nil, err
	}
	if err := d.start(named); err != nil {
		return nil, err
	}
	return d, nil
}

// Decode is NewReader for a whole file. An undecodable byte is an error that
// names its line.
func Decode(data []byte, encoding string) (string, error) {
	r, err := NewReader(bytes.NewReader(data), encoding)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	text.Grow(len(data))
	if _, err := io.Copy(&text, r); err != nil {
		return "", err
	}
	number := 0
	for line := range strings.Lines(text.String()) {
		number++
		if !utf8.ValidString(line) {
			return "", fmt.Errorf("line %d: %w", number, ErrBadBytes)
		}
	}
	return text.String(), nil
}

// CheckEncoding reports whether name is usable as an encoding, so that a
// command can refuse a wrong flag before it opens any file.
func CheckEncoding(name string) error {
	_, err := lookup(name)
	return err
}

// lookup returns nil for an encoding that is to be detected.
func lookup(name string) (encoding.Encoding, error) {
	switch strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(name)) {
	case "", "auto":
		return nil, nil
	case "utf8", "utf8sig":
		return unicode.UTF8, nil
	case "utf16", "utf16le":
		return utf16LE, nil
	case "utf16be":
		return utf16BE, nil
	case "shiftjis", "sjis", "cp932":
		return japanese.ShiftJIS, nil
	case "eucjp":
		return japanese.EUCJP, nil
	case "iso2022jp", "jis":
		return japanese.ISO2022JP, nil
	}
	if e, err := htmlindex.Get(name); err == nil && e != encoding.Replacement {
		return e, nil
	}
	return nil, fmt.Errorf("unknown encoding %q: --encoding takes utf-8, utf-16le, utf-16be, shift_jis, euc-jp or iso-2022-jp", name)
}

// IsSeekable tells files and memory, which never keep a reader waiting, from
// pipes and terminals.
func IsSeekable(r io.Reader) bool {
	s, ok := r.(io.Seeker)
	if !ok {
		return false
	}
	_, err := s.Seek(0, io.SeekCurrent)
	if f, ok := r.(interface{ Stat() (fs.FileInfo, error) }); ok && err == nil {
		info, err := f.Stat()
		return err == nil && info.Mode().IsRegular()
	}
	return err == nil
}

func unpack(r io.Reader) (io.Reader, error) {
	buffered := bufio.NewReader(r)
	for _, magic := range []string{"\x1f", "\x1f\x8b"} {
		head, err := buffered.Peek(len(magic))
		if err != nil && err != io.EOF {
			return nil, err
		}
		if err == io.EOF {
			// A terminal reports its end only once.
			return bytes.NewReader(head), nil
		}
		if string(head) != magic {
			return buffered, nil
		}
	}
	unpacked, err := gzip.NewReader(buffered)
	if err != nil {
		return nil, fmt.Errorf("damaged gzip file: %w", err)
	}
	return gzipErrors{unpacked}, nil
}

type gzipErrors struct{ io.Reader }

func (g gzipErrors) Read(p []byte) (int, error) {
	n, err := g.Reader.Read(p)
	if err != nil && err != io.EOF {
		err = fmt.Errorf("damaged gzip file: %w", err)
	}
	return n, err
}

package logs

import (
	"bytes"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"
)

// FuzzRead holds that any bytes give printable errors and dialogs that
// survive being written and read again.
func FuzzRead(f *testing.F) {
	for _, sample := range samples {
		f.Add([]byte(sample.text))
	}
	for _, seed := range []string{"\xff\xfeU\x00:\x00o0D0\n\x00", "\x8bq:\x82\xcd\x82\xa2\r\n", "U:\xa4\xcf\xa4\xa4\r", "U:\x1b$B$O$$\x1b(B", "PK\x03\x04", "\x1f\x8b"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		for d, err := range Read("f", bytes.NewReader(data), Options{}) {
			if err != nil {
				if message := err.Error(); !utf8.ValidString(message) || strings.ContainsFunc(message, unicode.IsControl) {
					t.Fatalf("unprintable error %q", message)
				}
				continue
			}
			if d.ID == "" || d.Line < 1 {
				t.Fatalf("no id or line: %+v", d)
			}
			var line bytes.Buffer
			if err := Write(&line, d); err != nil {
				t.Fatal(err)
			}
			again, err := ParseDialog(line.Bytes())
			if err != nil {
				t.Fatalf("%s: %v", &line, err)
			}
			again.File, again.Line, d.Warnings = d.File, d.Line, nil
			if diff := cmp.Diff(d, again, cmp.FilterPath(func(p cmp.Path) bool { return p.Last().String() == ".Meaning" }, cmp.Ignore())); diff != "" {
				t.Fatal(diff)
			}
		}
	})
}

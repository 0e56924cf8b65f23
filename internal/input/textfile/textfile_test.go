package textfile

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
)

var encodings = map[string]encoding.Encoding{
	"utf-8": unicode.UTF8, "utf-8 bom": unicode.UTF8BOM,
	"utf-16le": utf16LE, "utf-16be": utf16BE,
	"utf-16le bom": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
	"utf-16be bom": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	"shift_jis":    japanese.ShiftJIS, "euc-jp": japanese.EUCJP, "iso-2022-jp": japanese.ISO2022JP,
}

func encode(t *testing.T, e encoding.Encoding, text string) []byte {
	t.Helper()
	data, err := e.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func readAll(t *testing.T, r io.Reader) string {
	t.Helper()
	decoded, err := NewReader(r, "")
	if err != nil {
		t.Fatal(err)
	}
	text, err := io.ReadAll(decoded)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestEveryEncodingAndLineEndGivesTheSameText(t *testing.T) {
	texts := []string{
		"", "a\n", "京都に泊まりたいです。", "はい。\n", "話者,テキスト\n客,2泊です。\n\n客,ｼﾝｸﾞﾙで①\n",
		strings.Repeat("only ASCII so far\n", 5000) + "朝食を付けてください。\n",
		strings.Repeat("海の見える部屋", 12000) + "\n",
	}
	for name, e := range encodings {
		for i, want := range texts {
			for _, end := range []string{"\n", "\r\n", "\r"} {
				data := encode(t, e, strings.ReplaceAll(want, "\n", end))
				if got, err := Decode(data, ""); err != nil || got != want {
					t.Errorf("%s, text %d, %q: got %.40q, %v", name, i, end, got, err)
				}
				if len(data) < 100 && readAll(t, iotest.OneByteReader(bytes.NewReader(data))) != want {
					t.Errorf("%s, text %d, %q: differs when read byte by byte", name, i, end)
				}
			}
		}
	}
}

func TestISO2022JPMayOpenWithHalfWidthKana(t *testing.T) {
	for data, want := range map[string]string{"U: \x1b(IB2]\x1b$B$G\x1b(B\n": "U: ﾂｲﾝで\n", "\x1b(J2\x1b$BGq\x1b(B\n": "2泊\n"} {
		if got, err := Decode([]byte(data), ""); got != want {
			t.Errorf("%q: got %q, %v", data, got, err)
		}
	}
}

func TestGzip(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	w.Write(encode(t, japanese.ShiftJIS, "二泊です。\r\n"))
	w.Close()
	if got, err := Decode(packed.Bytes(), ""); got != "二泊です。\n" {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := Decode(packed.Bytes()[:packed.Len()-6], ""); err == nil || !strings.Contains(err.Error(), "gzip") {
		t.Errorf("truncated file: %v", err)
	}
}

func TestStrayByteSpoilsOnlyItsLine(t *testing.T) {
	for _, text := range []string{"ok\n\xff\n京都です。\n", "ok\n京都\x93です。\n大阪です。\n", "ok\ncaf\xe9s\nはい\n"} {
		if got := readAll(t, strings.NewReader(text)); got != text {
			t.Errorf("%q became %q", text, got)
		}
		if got := readAll(t, iotest.OneByteReader(strings.NewReader(text))); got != text {
			t.Errorf("%q became %q on a pipe", text, got)
		}
		if _, err := Decode([]byte(text), ""); !errors.Is(err, ErrBadBytes) || !strings.HasPrefix(err.Error(), "line 2:") {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestUTF8AfterShiftJIS(t *testing.T) {
	data := append(encode(t, japanese.ShiftJIS, strings.Repeat("二泊でお願いします。\n", 5)), "はい。\n"...)
	if got, err := Decode(data, ""); !strings.HasSuffix(got, "します。\nはい。\n") {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestRefusalsNameTheFlag(t *testing.T) {
	ambiguous := encode(t, japanese.ShiftJIS, "ｱｲｳｴ\n")
	for _, c := range []struct{ data, encoding string }{
		{string(ambiguous), ""}, {"a", "klingon"}, {"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x00\x00\x00\x01\x00\x08\x06\x00\x00\x00", ""},
	} {
		if got, err := Decode([]byte(c.data), c.encoding); err == nil || !strings.Contains(err.Error(), "--encoding") {
			t.Errorf("%q: got %q, %v", c.data, got, err)
		}
	}
	if got, err := Decode(ambiguous, "CP932"); got != "ｱｲｳｴ\n" {
		t.Errorf("got %q, %v", got, err)
	}
}

// openPipe fails the test where a real pipe would block.
type openPipe struct {
	t    *testing.T
	data []byte
}

func (p *openPipe) Read(b []byte) (int, error) {
	if len(p.data) == 0 {
		p.t.Fatal("waited for more than a line")
	}
	n := copy(b, p.data)
	p.data = p.data[n:]
	return n, nil
}

func TestALineIsEnough(t *testing.T) {
	for name, e := range encodings {
		for _, want := range []string{"\n", "2\n", "はい、そうです\n"} {
			r, err := NewReader(&openPipe{t, encode(t, e, want)}, "")
			if err != nil {
				t.Fatal(err)
			}
			got := make([]byte, len(want))
			if _, err := io.ReadFull(r, got); err != nil || string(got) != want {
				t.Errorf("%s: got %q, %v", name, got, err)
			}
		}
	}
}

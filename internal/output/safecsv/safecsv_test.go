package safecsv

import (
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestWriter(t *testing.T) {
	var out strings.Builder
	w := NewWriter(&out)
	if err := w.Write([]string{"山田", "=1+1", "\t@x", "＋81", "-1", "-1+1", "'=a", "'tis", "a,\"b\"", ""}); err != nil {
		t.Fatal(err)
	}
	if err := w.Flush(); err != nil {
		t.Fatal(err)
	}
	want := "\uFEFF山田,'=1+1,'\t@x,'＋81,-1,'-1+1,''=a,'tis,\"a,\"\"b\"\"\",\r\n"
	if out.String() != want {
		t.Errorf("got  %q\nwant %q", out.String(), want)
	}
}

func TestFlushReportsAFailedWrite(t *testing.T) {
	r, closed := io.Pipe()
	r.Close()
	if err := NewWriter(closed).Flush(); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}

func TestUnescapeUndoesEscape(t *testing.T) {
	alphabet, random := []rune("'=+-@＝ \t1.a"), rand.New(rand.NewPCG(1, 1))
	for range 5000 {
		cell := make([]rune, random.IntN(5))
		for i := range cell {
			cell[i] = alphabet[random.IntN(len(alphabet))]
		}
		if got := Unescape(Escape(string(cell))); got != string(cell) {
			t.Fatalf("%q came back as %q", string(cell), got)
		}
	}
}

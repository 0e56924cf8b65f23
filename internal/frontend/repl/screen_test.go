package repl

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/chzyer/readline"
)

func TestLocate(t *testing.T) {
	for _, c := range []struct {
		line         string
		index, width int
		want         position
	}{
		{"京都に泊まる", 3, 80, position{0, 8}},
		{"スーパー。２", 6, 80, position{0, 14}},
		{"あいう", 3, 8, position{1, 0}},  // a full row
		{"あいうえ", 3, 9, position{1, 0}}, // え skips the last column
		{"あいうえ", 4, 9, position{1, 2}},
		{"あいう", 3, 9, position{0, 8}},
	} {
		if got := locate([]rune(c.line), c.index, c.width); got != c.want {
			t.Errorf("%+v: got %+v", c, got)
		}
	}
}

// This drives readline's own buffer, so it fails if a new version draws in another way.
func TestScreenCorrectsReadline(t *testing.T) {
	var out strings.Builder
	s := &screen{out: &out, width: func() int { return 11 }}
	buffer := readline.NewRuneBuffer(s, prompt, &readline.Config{Painter: s, ForceUseInteractive: true}, endlessRow)
	for i, step := range []struct {
		do   func()
		want string
	}{
		{func() { buffer.WriteString("京都に泊まる") }, "\r\x1b[J> 京都に泊まる"},
		{buffer.MoveBackward, "\r\x1b[1A\x1b[J> 京都に泊まる\r\x1b[2C"},
		{buffer.MoveBackward, "\r\x1b[1A\x1b[J> 京都に泊まる\r"},
		{buffer.MoveBackward, "\r\x1b[1A\x1b[J> 京都に泊まる\r\x1b[1A\x1b[8C"},
		{func() { buffer.Set(nil) }, "\r\x1b[J>  \b"},
	} {
		out.Reset()
		if step.do(); strings.TrimSuffix(out.String(), " \b") != strings.TrimSuffix(step.want, " \b") {
			t.Errorf("step %d: got %q, want %q", i, out.String(), step.want)
		}
	}
}

func TestKeys(t *testing.T) {
	for _, empty := range []bool{true, false} {
		typed := io.MultiReader(strings.NewReader(deleteKey), strings.NewReader("\x1b[1~あ\x1b[4~"))
		want := "\x01あ\x05"
		if !empty {
			want = deleteKey + want
		}
		if got, err := io.ReadAll(&keys{in: typed, lineIsEmpty: func() bool { return empty }}); err != nil || string(got) != want {
			t.Errorf("empty line %v: got %q, %v", empty, got, err)
		}
	}
}

func TestCtrlSpaceAndPastesSendNothing(t *testing.T) {
	const typed = "\x00京都\x00で" + pasteStart + "2泊\r\n\r\n大人\t2名\x04\r" + pasteEnd + "です\r" + pasteStart + pasteEnd + "\x1b[D"
	const want = "京都で2泊␤大人 2名\uFFFD␤です\r\x1b[D"
	for _, in := range []io.Reader{strings.NewReader(typed), iotest.OneByteReader(strings.NewReader(typed))} {
		if got, err := io.ReadAll(&keys{in: in, lineIsEmpty: func() bool { return true }}); err != nil || string(got) != want {
			t.Errorf("got %q, %v", got, err)
		}
	}
	if got := asTyped("2泊␤2名␤"); got != "2泊\n2名" {
		t.Errorf("the turn is %q", got)
	}
}

func TestCompletion(t *testing.T) {
	var list strings.Builder
	c := &completer{&list}
	if rests, _ := c.Do([]rune("/st"), 3); len(rests) != 1 || string(rests[0]) != "ate" {
		t.Errorf("got %q", rests)
	}
	if rests, _ := c.Do([]rune("/"), 1); rests != nil || !strings.Contains(list.String(), "/undo /reset") {
		t.Errorf("got %q, and the list %q", rests, list.String())
	}
}

func TestNoColor(t *testing.T) {
	for value, want := range map[string]string{"": "\x1b[36mx\x1b[0m", "1": "x"} {
		t.Setenv("NO_COLOR", value)
		if got := cyan.paint("x"); got != want {
			t.Errorf("NO_COLOR=%s: got %q", value, got)
		}
	}
}

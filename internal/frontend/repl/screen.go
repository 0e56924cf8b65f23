package repl

import (
	"bytes"
	"fmt"
	"io"
	"regexp"
	"strings"
	"sync"

	"github.com/mattn/go-runewidth"

	"github.com/okami-dialog/okami/internal/output/render"
)

// endlessRow is the screen width that readline is told, so that it never wraps a line itself.
const endlessRow = 1 << 24

// What readline writes besides the line. eraseRow comes before it redraws a line that it takes for one row.
const (
	eraseRow = "\x1b[J\x1b[2K\r"
	home     = "\x1b[H"
	bell     = "\a"
)

var searchStatus = regexp.MustCompile(`(failing )?(bck|fwd)-i-search: [^\x1b]*`)

// screen is readline's Painter and its output. readline v1.5.1 steps back one column for each
// character however wide, takes 。 and ー for narrow, and does not know that a wide character
// skips a row's last column. So it only edits here, and screen places the cursor.
type screen struct {
	out   io.Writer
	width func() int

	mu sync.Mutex
	// drawn is the line on the screen, and cursor its index there.
	drawn  []rune
	cursor int
	// painted says that the next write draws the line.
	painted bool
}

type position struct{ row, column int }

// locate returns where the character at index stands, or would be typed.
func locate(line []rune, index, width int) position {
	at := position{column: len(prompt)}
	for i, r := range line {
		cells := runewidth.RuneWidth(r)
		if at.column+cells > width {
			at = position{at.row + 1, 0}
		}
		if i == index {
			break
		}
		at.column += cells
	}
	if at.column >= width {
		return position{at.row + 1, 0}
	}
	return at
}

// Paint notes the line that readline is about to write.
func (s *screen) Paint(line []rune, cursor int) []rune {
	s.mu.Lock()
	defer s.mu.Unlock()
	if n := len(line); n > 0 && line[n-1] == '\n' { // The line is finished.
		s.drawn, s.cursor = nil, 0
		return []rune(render.CleanLines(string(line)))
	}
	s.drawn, s.cursor, s.painted = []rune(render.Clean(string(line))), cursor, true
	return s.drawn
}

// Write passes readline's output on, with its cursor movements put right.
func (s *screen) Write(data []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	var b bytes.Buffer
	switch width := max(s.width(), len(prompt)+2); {
	case s.painted:
		s.painted = false
		b.Write(bytes.TrimSuffix(data, bytes.Repeat([]byte{'\b'}, len(s.drawn)-s.cursor)))
		end, cursor := locate(s.drawn, len(s.drawn), width), locate(s.drawn, s.cursor, width)
		if end.column == 0 {
			b.WriteString(" \b") // A terminal stays on a full row until something more is written.
		}
		if cursor != end {
			move(&b, end.row-cursor.row, cursor.column)
		}
	case string(data) == eraseRow:
		// The row is worked out anew, since a terminal rewraps its lines when it is resized.
		move(&b, locate(s.drawn, s.cursor, width).row, 0)
		b.WriteString("\x1b[J")
		s.drawn, s.cursor = nil, 0
	case len(s.drawn) == 0 && !searchStatus.Match(data), string(data) == bell, string(data) == home, bytes.HasSuffix(data, []byte("\n")):
		b.Write(data)
	default:
		// All else is Ctrl-R's, which underlines the match by counting columns. Only its status is kept.
		if status := searchStatus.Find(data); status != nil {
			end, cursor := locate(s.drawn, len(s.drawn), width), locate(s.drawn, s.cursor, width)
			below := end.row - cursor.row + 1
			b.WriteString(strings.Repeat("\r\n", below) + "\x1b[J" + runewidth.Truncate(render.Clean(string(status)), width-1, ""))
			move(&b, below, cursor.column)
		}
	}
	_, err := b.WriteTo(s.out)
	return len(data), err
}

func (s *screen) isEmpty() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return len(s.drawn) == 0
}

func move(b *bytes.Buffer, rowsUp, column int) {
	b.WriteByte('\r')
	if rowsUp > 0 {
		fmt.Fprintf(b, "\x1b[%dA", rowsUp)
	}
	if column > 0 {
		fmt.Fprintf(b, "\x1b[%dC", column)
	}
}

package repl

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"github.com/okami-dialog/okami/internal/output/render"
)

const (
	deleteKey = "\x1b[3~"
	// With bracketed paste on, a terminal puts pasted text between two marks.
	bracketedPasteOn, bracketedPasteOff = "\x1b[?2004h", "\x1b[?2004l"
	pasteStart, pasteEnd                = "\x1b[200~", "\x1b[201~"
	// lineBreak stands for a pasted line's end, in the editor and the history, both of which hold one row.
	lineBreak = "␤"
)

// keyAliases turns the Home and End of tmux, screen, PuTTY and rxvt, which readline ignores, into Ctrl-A and Ctrl-E.
// It drops Ctrl-Space, which switches the input method and which readline takes for the end of input.
var keyAliases = strings.NewReplacer("\x1b[1~", "\x01", "\x1b[7~", "\x01", "\x1b[4~", "\x05", "\x1b[8~", "\x05", "\x1b\x00", "", "\x00", "")

// keys mends what the keyboard sends. A terminal sends each key's sequence in one piece, but a long paste in several.
type keys struct {
	in          io.Reader
	lineIsEmpty func() bool

	mended  bytes.Buffer
	pasting bool
	// held is a paste that has not ended, or what may be the start of the mark that opens one.
	held string
}

func (k *keys) Read(p []byte) (int, error) {
	for k.mended.Len() == 0 {
		n, err := k.in.Read(p)
		if k.take(string(p[:n])); err != nil && k.mended.Len() == 0 {
			return 0, err
		}
	}
	return k.mended.Read(p)
}

func (k *keys) take(piece string) {
	k.held += piece
	for {
		if k.pasting {
			pasted, rest, ended := strings.Cut(k.held, pasteEnd)
			if !ended {
				return
			}
			k.mended.WriteString(asOneRow(pasted))
			k.held = rest
		}
		var typed string
		if typed, k.held, k.pasting = strings.Cut(k.held, pasteStart); !k.pasting {
			typed, k.held = cutPartialMark(typed)
		}
		// readline takes Delete for Ctrl-D, which on an empty line would end the chat.
		if strings.ReplaceAll(typed, deleteKey, "") != "" || k.mended.Len() > 0 || !k.lineIsEmpty() {
			k.mended.WriteString(keyAliases.Replace(typed))
		}
		if !k.pasting {
			return
		}
	}
}

func cutPartialMark(typed string) (before, partial string) {
	if at := strings.LastIndexByte(typed, '\x1b'); at >= 0 && strings.HasPrefix(pasteStart, typed[at:]) {
		return typed[:at], typed[at:]
	}
	return typed, ""
}

// asOneRow makes pasted text plain characters, so that none of it acts as a key and only Enter sends it.
func asOneRow(pasted string) string {
	lines := strings.FieldsFunc(pasted, func(r rune) bool { return r == '\r' || r == '\n' })
	row := strings.Join(lines, lineBreak)
	if len(lines) > 0 && strings.TrimRight(pasted, "\r\n") != pasted {
		row += lineBreak
	}
	return render.Clean(row)
}

// asTyped is the turn that a row of the editor stands for.
func asTyped(row string) string {
	return strings.Trim(strings.ReplaceAll(row, lineBreak, "\n"), "\n")
}

// completer completes slash commands. It lists the candidates itself, since readline's menu
// needs the screen's true width.
type completer struct{ list io.Writer }

// Do returns the rest of the one command that starts with the text before the cursor.
func (c *completer) Do(line []rune, cursor int) (rests [][]rune, typed int) {
	prefix := string(line[:cursor])
	var names []string
	for _, cmd := range commands() {
		if strings.HasPrefix(cmd.name, prefix) {
			names = append(names, cmd.name)
		}
	}
	if len(names) == 1 {
		return [][]rune{[]rune(names[0][len(prefix):])}, cursor
	}
	if len(names) > 1 {
		fmt.Fprintln(c.list, strings.Join(names, " "))
	}
	return nil, 0
}

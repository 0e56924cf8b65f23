package repl

import (
	"bytes"
	"fmt"
	"io"
	"strings"
)

const deleteKey = "\x1b[3~"

// keyAliases turns the Home and End of tmux, screen, PuTTY and rxvt, which readline ignores, into Ctrl-A and Ctrl-E.
var keyAliases = strings.NewReplacer("\x1b[1~", "\x01", "\x1b[7~", "\x01", "\x1b[4~", "\x05", "\x1b[8~", "\x05")

// keys mends what the keyboard sends. A terminal sends each key's sequence in one piece.
type keys struct {
	in          io.Reader
	lineIsEmpty func() bool
}

func (k *keys) Read(p []byte) (int, error) {
	for {
		n, err := k.in.Read(p)
		// readline takes Delete for Ctrl-D, which on an empty line would end the chat.
		if err == nil && len(bytes.ReplaceAll(p[:n], []byte(deleteKey), nil)) == 0 && k.lineIsEmpty() {
			continue
		}
		return copy(p, keyAliases.Replace(string(p[:n]))), err
	}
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

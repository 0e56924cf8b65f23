package repl

import (
	"errors"
	"os"
	"strings"

	"github.com/adrg/xdg"
	"github.com/rogpeppe/go-internal/lockedfile"
)

const historyLimit = 500

// history is the path of a file of typed lines. readline's own would become readable by all when it is trimmed.
type history string

func historyPath() (history, error) {
	path, err := xdg.StateFile("okami/history")
	return history(path), err
}

// load returns the newest lines, and drops the others from the file.
func (h history) load() (lines []string, err error) {
	file, err := os.OpenFile(string(h), os.O_RDWR|os.O_CREATE, ownerOnly)
	if err != nil {
		return nil, err
	}
	if err := errors.Join(file.Chmod(ownerOnly), file.Close()); err != nil {
		return nil, err
	}
	err = lockedfile.Transform(string(h), func(data []byte) ([]byte, error) {
		lines = strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' })
		if len(lines) <= historyLimit {
			return data, nil
		}
		lines = lines[len(lines)-historyLimit:]
		return []byte(strings.Join(lines, "\n") + "\n"), nil
	})
	return lines, err
}

func (h history) add(line string) error {
	file, err := lockedfile.OpenFile(string(h), os.O_WRONLY|os.O_APPEND|os.O_CREATE, ownerOnly)
	if err != nil {
		return err
	}
	_, err = file.WriteString(line + "\n")
	return errors.Join(err, file.Close())
}

package repl

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/rogpeppe/go-internal/lockedfile"

	"github.com/okami-dialog/okami/internal/input/logs"
)

// ownerOnly is the mode of files that hold what guests said.
const ownerOnly = 0o600

// logFile keeps the dialog in hand as one line of a log, after the dialogs already there.
// The file is a whole log after every write, and is locked during one, so chats may share it.
type logFile struct {
	path string
	// id names the dialog whose line was last written at offset.
	id     string
	line   []byte
	offset int64
}

// openLog creates the file, or checks that dialogs can be added to it.
func openLog(path string) (*logFile, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s: the log must be an ordinary file", path)
	}
	l := &logFile{path: path}
	return l, l.locked(func(file *os.File) error {
		lines := bufio.NewScanner(file)
		lines.Buffer(nil, logs.MaxRecordSize)
		for lines.Scan() {
			if first := bytes.TrimSpace(bytes.TrimPrefix(lines.Bytes(), []byte("\ufeff"))); len(first) > 0 {
				if _, err := logs.ParseDialog(first); err != nil {
					return fmt.Errorf("%s is not a log in okami's JSON Lines, so nothing can be added to it: %w", path, err)
				}
				break
			}
		}
		if err := lines.Err(); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		return file.Chmod(ownerOnly)
	})
}

func (l *logFile) locked(work func(*os.File) error) error {
	file, err := lockedfile.OpenFile(l.path, os.O_RDWR|os.O_CREATE, ownerOnly)
	if err == nil {
		err = errors.Join(work(file.File), file.Close())
	}
	if err != nil {
		return fmt.Errorf("log: %w", err)
	}
	return nil
}

// save brings the dialog's line up to date. A dialog with no turns has none.
func (l *logFile) save(d logs.Dialog) error {
	if d.ID != l.id {
		l.id, l.line = d.ID, nil
	}
	var line bytes.Buffer
	if len(d.Turns) > 0 {
		if err := logs.Write(&line, d); err != nil {
			return err
		}
	}
	if bytes.Equal(line.Bytes(), l.line) {
		return nil
	}
	return l.locked(func(file *os.File) error {
		old, err := l.find(file)
		if err != nil {
			return err
		}
		if err := overwrite(file, l.offset, old, append(bytes.Clone(line.Bytes()), old[len(l.line):]...)); err != nil {
			return err
		}
		l.line = line.Bytes()
		return nil
	})
}

// find sets offset to where the dialog's line is or belongs, and returns the file from there on.
func (l *logFile) find(file *os.File) ([]byte, error) {
	if len(l.line) > 0 {
		// The line has moved only if another chat's, before it, has grown.
		for _, from := range [...]int64{l.offset, 0} {
			if _, err := file.Seek(from, io.SeekStart); err != nil {
				return nil, err
			}
			rest, err := io.ReadAll(file)
			if err != nil {
				return nil, err
			}
			if at := bytes.Index(rest, l.line); at >= 0 {
				l.offset = from + int64(at)
				return rest[at:], nil
			}
		}
	}
	size, err := file.Seek(0, io.SeekEnd)
	if l.line, l.offset = nil, size; err != nil || size == 0 {
		return nil, err
	}
	last := []byte{0}
	if _, err = file.ReadAt(last, size-1); err == nil && last[0] != '\n' {
		l.offset++
		_, err = file.WriteString("\n")
	}
	return nil, err
}

// overwrite replaces the file's tail in one write. What a shorter tail leaves over is blank lines
// until it is cut off, so a kill between the two steps does no harm.
func overwrite(file *os.File, offset int64, old, tail []byte) error {
	same := 0
	for same < min(len(old), len(tail)) && old[same] == tail[same] {
		same++
	}
	padded := append(bytes.Clone(tail[same:]), bytes.Repeat([]byte{'\n'}, max(len(old)-len(tail), 0))...)
	if _, err := file.WriteAt(padded, offset+int64(same)); err != nil {
		// A full disk stops a write half way. The old tail fits where it was.
		_, restored := file.WriteAt(old[same:], offset+int64(same))
		return errors.Join(err, restored, file.Truncate(offset+int64(len(old))))
	}
	return file.Truncate(offset + int64(len(tail)))
}

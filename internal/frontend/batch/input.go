package batch

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// Stdin is the path that stands for standard input.
const Stdin = "-"

// Input is an open file, with the name that messages give it.
type Input struct {
	*os.File
	Label string
}

// eachInput calls read on every file that opens, for as long as read and submit give true.
func (r Run) eachInput(submit func(task) bool, read func(Input) bool) {
	for _, path := range r.Paths {
		in, err := Open(path)
		if err != nil {
			if !submit(r.fault(err)) {
				return
			}
			continue
		}
		r.Progress.begin(in.File)
		more := read(in)
		r.Progress.end()
		if path != Stdin {
			in.Close()
		}
		if !more {
			return
		}
	}
}

// Open opens a file, or standard input for Stdin.
func Open(path string) (Input, error) {
	if path == Stdin {
		return Input{os.Stdin, "stdin"}, nil
	}
	file, err := os.Open(path)
	if failure := (*fs.PathError)(nil); errors.As(err, &failure) {
		return Input{}, fmt.Errorf("%s: %w", path, failure.Err)
	}
	if info, err := file.Stat(); err == nil && info.IsDir() {
		file.Close()
		return Input{}, fmt.Errorf("%s: is a folder; name the files in it", path)
	}
	return Input{file, path}, nil
}

// position is how much of a regular file has been read.
func position(file *os.File) int64 {
	at, _ := file.Seek(0, io.SeekCurrent)
	return max(at, 0)
}

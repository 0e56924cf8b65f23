package batch

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

func put(o *output, text string) {
	_ = o.write(func(b *bytes.Buffer) error {
		b.WriteString(text)
		return nil
	})
}

func TestOutputAndFaultsKeepTheirOrder(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var got, want strings.Builder
		run := Run{Jobs: 4, Out: &got, Fault: func(err error) { got.WriteString(err.Error()) }}
		start := time.Now()
		err := run.pipeline(func(_ context.Context, submit func(task) bool) {
			for i := range 20 {
				fmt.Fprintf(&want, "%d!,", i)
				submit(func(o *output) {
					time.Sleep(time.Duration(20-i) * time.Second) // Later tasks end first.
					put(o, fmt.Sprint(i))
					run.fault(errors.New("!"))(o)
					put(o, ",")
				})
			}
		})
		if err != nil || got.String() != want.String() {
			t.Errorf("got %q, %v", got.String(), err)
		}
		if took := time.Since(start); took > time.Minute {
			t.Errorf("210 simulated seconds of work took %v on four jobs", took)
		}
	})
}

func TestEndlessWorkWaitsForTheWriterAndStopsWithIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		reader, writer := io.Pipe()
		var tasks, pieces atomic.Int64
		result := make(chan error)
		go func() {
			result <- Run{Jobs: 2, Out: writer}.pipeline(func(_ context.Context, submit func(task) bool) {
				for submit(func(o *output) {
					for ; o.ctx.Err() == nil; pieces.Add(1) {
						put(o, strings.Repeat("x", pieceSize))
					}
				}) {
					tasks.Add(1)
				}
			})
		}()
		synctest.Wait()
		if tasks.Load() > 2*tasksPerJob+1 || pieces.Load() > 2*(piecesPerTask+1) {
			t.Errorf("%d tasks and %d pieces are waiting", tasks.Load(), pieces.Load())
		}
		reader.Close()
		if err := <-result; !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("got %v", err)
		}
	})
}

func file(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "in.txt")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestDocumentMayExceedTheReadAhead(t *testing.T) {
	const lines = bytesAhead/9000 + 50
	var got strings.Builder
	run := Run{Paths: []string{file(t, strings.Repeat(strings.Repeat("a", 9000)+"\n", lines)+"\nb\n")}, Jobs: 2, Out: &got}
	err := run.eachDocument("utf-8", true, func(o *output, d *document) {
		held, visited := len(d.whole()), 0
		d.each(o, func(line) { visited++ })
		put(o, fmt.Sprintln(held, visited))
	})
	if want := fmt.Sprintln(lines, lines) + "1 1\n"; err != nil || got.String() != want {
		t.Errorf("got %q, %v; want %q", got.String(), err, want)
	}
}

func TestProgressShowsTheShareReadAndLeavesNothing(t *testing.T) {
	path := file(t, "0123456789")
	in, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer in.Close()
	var screen strings.Builder
	p := &Progress{screen: &screen}
	p.start([]string{path, path}, time.Hour)
	p.begin(in.File)
	if _, err := io.ReadAll(in); err != nil {
		t.Fatal(err)
	}
	p.end()
	p.count(7)
	p.draw()
	p.Close()
	got := screen.String()
	if !strings.Contains(got, "7 sentences  50%") || !strings.HasSuffix(got, " \r") {
		t.Errorf("got %q", got)
	}
}

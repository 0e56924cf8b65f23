// Package batch runs the engine over files on several cores, in input order and in bounded memory.
package batch

import (
	"bytes"
	"context"
	"io"
	"sync"
)

// These bound what waits to be written: tasksPerJob × piecesPerTask × pieceSize bytes for each job.
const (
	tasksPerJob   = 8
	piecesPerTask = 64
	pieceSize     = 32 << 10
)

// Run is what every batch has: its inputs, and where its results go.
type Run struct {
	Paths []string
	// Jobs is how many tasks run at once.
	Jobs int
	Out  io.Writer
	// Fault is told of input that was skipped, and Warn of input that is only suspicious.
	// They are called one at a time, in input order, on the caller's goroutine.
	Fault func(error)
	Warn  func(message string)
	// Progress may be nil.
	Progress *Progress
}

// task is work that is independent of all other, such as one dialog.
type task func(*output)

// piece is some of a task's output, and something to do once that is written.
type piece struct {
	data *bytes.Buffer
	then func()
}

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// output takes one task's results. It blocks when the task is too far ahead of the writer.
type output struct {
	ctx     context.Context
	work    task
	pieces  chan piece
	pending *bytes.Buffer
}

// write adds what render appends, or nothing if it fails.
func (o *output) write(render func(*bytes.Buffer) error) error {
	if o.pending == nil {
		o.pending = buffers.Get().(*bytes.Buffer)
	}
	before := o.pending.Len()
	if err := render(o.pending); err != nil {
		o.pending.Truncate(before)
		return err
	}
	if o.pending.Len() >= pieceSize {
		o.flush()
	}
	return nil
}

func (o *output) flush() {
	if o.pending != nil {
		o.inOrder(nil)
	}
}

// inOrder has the writer call then after all output so far, this task's and that of earlier ones.
func (o *output) inOrder(then func()) {
	send(o.ctx, o.pieces, piece{o.pending, then})
	o.pending = nil
}

func send[T any](ctx context.Context, to chan<- T, value T) bool {
	select {
	case to <- value:
		return ctx.Err() == nil
	case <-ctx.Done():
		return false
	}
}

// fault returns a task that only reports err.
func (r Run) fault(err error) task { return func(o *output) { o.inOrder(func() { r.Fault(err) }) } }

// warning returns a task that only warns.
func (r Run) warning(message string) task {
	return func(o *output) { o.inOrder(func() { r.Warn(message) }) }
}

// pipeline runs the tasks that produce submits, and writes their output in the order of submission.
// After a failed write it returns at once, as produce may be waiting on a terminal; submit then gives false.
func (r Run) pipeline(produce func(ctx context.Context, submit func(task) bool)) error {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	jobs := max(r.Jobs, 1)
	// Tasks start in the order in which they are written, so the one being waited for always has a worker.
	unwritten, unstarted := make(chan *output, jobs*tasksPerJob), make(chan *output, jobs*tasksPerJob)
	go func() {
		defer close(unwritten)
		defer close(unstarted)
		produce(ctx, func(work task) bool {
			o := &output{ctx: ctx, work: work, pieces: make(chan piece, piecesPerTask)}
			return send(ctx, unwritten, o) && send(ctx, unstarted, o)
		})
	}()
	for range jobs {
		go func() {
			for o := range unstarted {
				o.work(o)
				o.flush()
				close(o.pieces)
			}
		}()
	}
	for o := range unwritten {
		for p := range o.pieces {
			if p.data != nil {
				if _, err := p.data.WriteTo(r.Out); err != nil {
					return err
				}
				buffers.Put(p.data)
			}
			if p.then != nil {
				p.then()
			}
		}
	}
	return nil
}

package batch

import (
	"context"
	"sync"

	"golang.org/x/sync/semaphore"
)

// bytesAhead is how much text may wait to be analysed, in all documents together.
// Each line counts for lineOverhead more than its text.
const (
	bytesAhead   = 4 << 20
	lineOverhead = 64
)

// document is a run of lines that share a context. They arrive while it is being analysed, so
// it may be of any length, and a program that sends one line gets its answer before sending the next.
type document struct {
	file   string
	number int
	room   *semaphore.Weighted
	// arrived is signalled after each add, and closed after the last.
	arrived chan struct{}
	// held is what whole has read. Only the analysing goroutine touches it.
	held []line

	mu      sync.Mutex
	waiting []line
}

func newDocument(file string, number int, room *semaphore.Weighted) *document {
	return &document{file: file, number: number, room: room, arrived: make(chan struct{}, 1)}
}

func (l line) size() int64 { return int64(len(l.text)) + lineOverhead }

// add waits for room. It gives false once the run has stopped.
func (d *document) add(ctx context.Context, l line) bool {
	if d.room.Acquire(ctx, l.size()) != nil {
		return false
	}
	d.mu.Lock()
	d.waiting = append(d.waiting, l)
	d.mu.Unlock()
	select {
	case d.arrived <- struct{}{}:
	default:
	}
	return true
}

func (d *document) close() { close(d.arrived) }

// batches yields the lines that have arrived, until there will be no more.
func (d *document) batches(yield func([]line) bool) {
	for range d.arrived {
		d.mu.Lock()
		lines := d.waiting
		d.waiting = nil
		d.mu.Unlock()
		var size int64
		for _, l := range lines {
			size += l.size()
		}
		d.room.Release(size)
		if !yield(lines) {
			return
		}
	}
}

// whole waits for the document's end, and returns the text of its readable lines. each still visits them all.
func (d *document) whole() (texts []string) {
	for lines := range d.batches {
		d.held = append(d.held, lines...)
	}
	for _, l := range d.held {
		if l.fault == nil {
			texts = append(texts, l.text)
		}
	}
	return texts
}

// each calls visit on every line, and flushes o whenever it may have to wait for one.
func (d *document) each(o *output, visit func(line)) {
	visitAll := func(lines []line) bool {
		for _, l := range lines {
			if o.ctx.Err() != nil {
				return false
			}
			visit(l)
		}
		o.flush()
		return true
	}
	if visitAll(d.held) {
		d.batches(visitAll)
	}
}

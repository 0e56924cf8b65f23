package batch

import (
	"fmt"
	"io"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// A run that ends within progressDelay shows no bar.
const (
	progressDelay    = time.Second
	progressInterval = 200 * time.Millisecond
)

// Progress shows on a terminal how much of the input has been read.
type Progress struct {
	screen io.Writer
	// total is the input's size in bytes, or -1 if some of it is a pipe.
	total     int64
	sentences atomic.Int64

	mu       sync.Mutex
	timer    *time.Timer
	bar      *progressbar.ProgressBar
	file     *os.File
	finished int64
}

// NewProgress starts a bar on screen, if that is a terminal and the results go to a file.
// Results that go to a terminal, or through a pipe to a pager, would be garbled by one.
func NewProgress(paths []string, results, screen *os.File) *Progress {
	p := &Progress{screen: screen}
	if term.IsTerminal(int(screen.Fd())) && !term.IsTerminal(int(results.Fd())) && !isPipe(results) && os.Getenv("TERM") != "dumb" {
		p.start(paths, progressDelay)
	}
	return p
}

func isPipe(file *os.File) bool {
	info, err := file.Stat()
	return err == nil && info.Mode()&(os.ModeNamedPipe|os.ModeSocket) != 0
}

func (p *Progress) start(paths []string, delay time.Duration) {
	for _, path := range paths {
		info, err := os.Stat(path)
		if path == Stdin {
			if term.IsTerminal(int(os.Stdin.Fd())) {
				return
			}
			info, err = os.Stdin.Stat()
		}
		switch {
		case err != nil || info.IsDir():
		case !info.Mode().IsRegular() || p.total < 0:
			p.total = -1
		default:
			p.total += info.Size()
		}
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.timer = time.AfterFunc(delay, p.draw)
}

func (p *Progress) draw() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.timer == nil || p.total == 0 {
		return
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions64(p.total, progressbar.OptionSetWriter(p.screen), progressbar.OptionSetWidth(30),
			progressbar.OptionSetSpinnerChangeInterval(0), progressbar.OptionSetPredictTime(true))
	}
	done := p.sentences.Load()
	p.bar.Describe(fmt.Sprintf("%d sentences", done))
	if p.total > 0 {
		// Reading runs ahead of analysis, so the bar stops just short of full.
		done = min(p.finished+position(p.file), p.total-1)
	}
	_ = p.bar.Set64(done) // A bar that cannot be drawn is no reason to stop.
	p.timer.Reset(progressInterval)
}

func (p *Progress) begin(file *os.File) {
	if p != nil {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.file = file
	}
}

func (p *Progress) end() {
	if p != nil {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.finished, p.file = p.finished+position(p.file), nil
	}
}

func (p *Progress) count(sentences int) {
	if p != nil {
		p.sentences.Add(int64(sentences))
	}
}

// Interrupt lets print write to the screen on a line of its own.
func (p *Progress) Interrupt(print func(io.Writer)) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.erase()
	print(p.screen)
}

func (p *Progress) erase() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}

// Close removes the bar.
func (p *Progress) Close() {
	if p == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.timer != nil {
		p.timer.Stop()
	}
	p.erase()
	p.timer, p.bar = nil, nil
}

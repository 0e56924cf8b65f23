package agent

import (
	"context"
	"flag"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"testing"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/sqlite"
)

var wanderings = flag.Int("wanderings", 6, "how many conversations of random turns to hold")

var placeholder = regexp.MustCompile(`\{[^{}]*\}`)

func rank(b bool) int {
	if b {
		return 1
	}
	return 0
}

var today = time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)

// newAgent returns an agent on a new database with the demo catalog.
func newAgent(t testing.TB) (*Agent, booking.Store) {
	t.Helper()
	a, err := openAgent(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { a.config.Store.Close() })
	return a, a.config.Store
}

func openAgent(dir string) (*Agent, error) {
	store, err := sqlite.Open(context.Background(), filepath.Join(dir, "okami.db"))
	if err != nil {
		return nil, err
	}
	return New(context.Background(), Config{Store: store})
}

// shared serves the tests that leave the catalog alone, since a new agent takes seconds under the race detector.
var shared *Agent

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "okami-agent")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	if shared, err = openAgent(dir); err != nil {
		log.Panic(err)
	}
	defer shared.config.Store.Close()
	m.Run()
}

// talk says each text in turn, and returns the last reply.
func talk(t testing.TB, c *Conversation, texts ...string) (reply Reply) {
	t.Helper()
	for _, text := range texts {
		var err error
		if reply, err = c.Say(context.Background(), text); err != nil {
			t.Fatalf("%s: %v", text, err)
		}
	}
	return reply
}

package agent

import (
	"context"
	"flag"
	"path/filepath"
	"testing"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/sqlite"
)

var wanderings = flag.Int("wanderings", 12, "how many conversations of random turns to hold")

var today = time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)

// newAgent returns an agent on a new database with the demo catalog.
func newAgent(t testing.TB) (*Agent, booking.Store) {
	t.Helper()
	store, err := sqlite.Open(context.Background(), filepath.Join(t.TempDir(), "okami.db"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { store.Close() })
	a, err := New(context.Background(), Config{Store: store})
	if err != nil {
		t.Fatal(err)
	}
	return a, store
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

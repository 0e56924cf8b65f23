package server

import (
	"sync"
	"time"
	"unicode/utf8"

	"github.com/hashicorp/golang-lru/v2/simplelru"

	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/booking"
)

const (
	// The cache's sizes are in characters of dialog, which a conversation's memory grows with.
	// It passes the usual size only for dialogs in active use: evicting those would have every
	// turn analyse its whole dialog again, just when the server is busiest.
	usualCacheSize    = 1_000_000
	greatestCacheSize = 5_000_000
	activeFor         = 3 * time.Second
	// exchangeWeight is what an exchange weighs besides its text.
	exchangeWeight = 100
	// cacheLifetime also bounds how long a dialog that another process erased stays in this one's memory.
	cacheLifetime = 10 * time.Minute
)

// progress is a conversation after some exchanges. One in the cache is never changed.
type progress struct {
	conversation          *agent.Conversation
	exchanges, characters int
	cached                time.Time
}

func (p *progress) count(turn booking.Turn) {
	p.exchanges++
	p.characters += utf8.RuneCountInString(turn.User) + utf8.RuneCountInString(turn.Agent)
}

func (p progress) weight() int { return p.characters + p.exchanges*exchangeWeight }

// cache saves analysing a dialog's earlier turns again. It is bounded by weight, since dialogs differ greatly in length.
type cache struct {
	mutex                   sync.Mutex
	entries                 *simplelru.LRU[string, progress]
	weight, usual, greatest int
}

func newCache(usual, greatest int) *cache {
	c := &cache{usual: usual, greatest: greatest}
	// This fails only for a size below one.
	c.entries, _ = simplelru.NewLRU(greatest, func(_ string, p progress) { c.weight -= p.weight() })
	return c
}

// get leaves the order alone, so the oldest entry is the one that was put longest ago.
func (c *cache) get(id string) (progress, bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.entries.Peek(id)
}

func (c *cache) put(id string, p progress, now time.Time) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	p.cached = now
	c.entries.Remove(id)
	c.entries.Add(id, p)
	for c.weight += p.weight(); c.weight > c.usual; c.entries.RemoveOldest() {
		if _, oldest, _ := c.entries.GetOldest(); c.weight <= c.greatest && now.Sub(oldest.cached) < activeFor {
			return
		}
	}
}

func (c *cache) drop(id string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.entries.Remove(id)
}

func (c *cache) dropIdle(before time.Time) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	for {
		if _, oldest, ok := c.entries.GetOldest(); !ok || !oldest.cached.Before(before) {
			return
		}
		c.entries.RemoveOldest()
	}
}

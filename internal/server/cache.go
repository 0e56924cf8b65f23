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
	// cacheCapacity is in characters of dialog, which a conversation's memory grows with.
	cacheCapacity = 1_000_000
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
	mutex            sync.Mutex
	entries          *simplelru.LRU[string, progress]
	weight, capacity int
}

func newCache(capacity int) *cache {
	c := &cache{capacity: capacity}
	// This fails only for a size below one.
	c.entries, _ = simplelru.NewLRU(capacity, func(_ string, p progress) { c.weight -= p.weight() })
	return c
}

// get leaves the order alone, so the oldest entry is the one that was put longest ago.
func (c *cache) get(id string) (progress, bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.entries.Peek(id)
}

func (c *cache) put(id string, p progress) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	p.cached = time.Now()
	c.entries.Remove(id)
	c.entries.Add(id, p)
	for c.weight += p.weight(); c.weight > c.capacity; {
		c.entries.RemoveOldest()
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

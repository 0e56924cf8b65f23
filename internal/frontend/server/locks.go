package server

import (
	"context"
	"sync"
)

// dialogLocks lets one request at a time work on each dialog. It holds only the dialogs in use.
// Between processes, the store's check of each turn's number does the same job.
type dialogLocks struct {
	mutex sync.Mutex
	inUse map[string]*dialogLock
}

type dialogLock struct {
	held  chan struct{}
	users int
}

func (l *dialogLocks) lock(ctx context.Context, id string) (unlock func(), err error) {
	entry := l.join(id)
	select {
	case entry.held <- struct{}{}:
		return func() {
			<-entry.held
			l.leave(id, entry)
		}, nil
	case <-ctx.Done():
		l.leave(id, entry)
		return nil, ctx.Err()
	}
}

func (l *dialogLocks) join(id string) *dialogLock {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.inUse == nil {
		l.inUse = map[string]*dialogLock{}
	}
	if l.inUse[id] == nil {
		l.inUse[id] = &dialogLock{held: make(chan struct{}, 1)}
	}
	l.inUse[id].users++
	return l.inUse[id]
}

func (l *dialogLocks) leave(id string, entry *dialogLock) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if entry.users--; entry.users == 0 {
		delete(l.inUse, id)
	}
}

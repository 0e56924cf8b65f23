package server

import (
	"context"
	"fmt"
	"net/http"
	"sync"
	"time"
)

const (
	healthTimeout = 2 * time.Second
	// Anyone may ask for readiness, so one write answers for a while.
	probeLifetime = time.Second
)

func (s *Server) health(r *http.Request) (response, error) {
	ctx, cancel := context.WithTimeout(r.Context(), healthTimeout)
	defer cancel()
	return healthResponse(s.config.Store.Ping(ctx))
}

// readiness is the outcome of the last trial write.
type readiness struct {
	mutex  sync.Mutex
	probed time.Time
	err    error
}

func (s *Server) ready(*http.Request) (response, error) {
	last := &s.readiness
	last.mutex.Lock()
	defer last.mutex.Unlock()
	if time.Since(last.probed) > probeLifetime {
		// Others share the outcome, so this client's hanging up must not decide it.
		ctx, cancel := context.WithTimeout(context.Background(), healthTimeout)
		defer cancel()
		last.err = s.config.Store.Probe(ctx)
		last.probed = time.Now()
	}
	return healthResponse(last.err)
}

func healthResponse(err error) (response, error) {
	if err != nil {
		return response{}, fmt.Errorf("%w: %w", errStoreDown, err)
	}
	return rawJSON(http.StatusOK, []byte(`{"status":"ok"}`+"\n")), nil
}

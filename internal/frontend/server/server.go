// Package server serves the reservation agent and the analyzer over HTTP, with a page
// that shows their reasoning. openapi.yaml describes the routes, and docs/server.md their use.
package server

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"runtime"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/clock"
)

// The defaults of Config.
const (
	DefaultExpiry      = 24 * time.Hour
	DefaultMaxRequests = 512
)

const (
	readTimeout = 15 * time.Second
	workTimeout = 20 * time.Second
	// A request that has begun ends within the other two, so the rest is for a slow reader.
	writeTimeout = readTimeout + workTimeout + 10*time.Second
)

// Store is what the server needs of a database.
type Store interface {
	booking.Dialogs
	booking.Eraser
	booking.Health
}

// Config is what a Server is made from. Only Agent and Store are required.
type Config struct {
	Agent *agent.Agent
	Store Store
	// Options are those that the agent was made with.
	Options dialog.Options
	// Today fixes the day of every turn. The zero value means the day on which each is taken.
	Today time.Time
	// Expiry is how long a dialog may be idle before it is erased.
	Expiry time.Duration
	// RetainDays, if above zero, is how long guests' details are kept after a stay or a handover.
	RetainDays int
	// MaxRequests caps the API requests in flight.
	MaxRequests int

	// Token, if any, must come with every API request.
	Token string
	// Origins are the other sites whose pages may call the API, as ParseOrigin returns them.
	Origins []string
	// AnyHost answers to every host name, as a server beyond loopback must.
	AnyHost bool
	// ClientHeader names the header in which a trusted proxy gives the guest's address.
	ClientHeader string

	// Log is never given a guest's text or a dialog's ID.
	Log       *slog.Logger
	AccessLog bool
}

// Server is an http.Handler. Several may share one Store.
type Server struct {
	config   Config
	routes   *http.ServeMux
	requests *semaphore.Weighted
	// analyses keeps whole-log analysis from crowding out guests' turns.
	analyses    *semaphore.Weighted
	locks       dialogLocks
	cache       *cache
	contextless contextlessEngine
	readiness   readiness
	metrics     *metrics
	// workTimeout is a field so that tests need not wait for it.
	workTimeout time.Duration
}

// New returns a server.
func New(config Config) *Server {
	config.Expiry = cmp.Or(config.Expiry, DefaultExpiry)
	config.MaxRequests = cmp.Or(config.MaxRequests, DefaultMaxRequests)
	config.Log = cmp.Or(config.Log, slog.New(slog.DiscardHandler))
	s := &Server{
		config:      config,
		requests:    semaphore.NewWeighted(int64(config.MaxRequests)),
		analyses:    semaphore.NewWeighted(int64(runtime.GOMAXPROCS(0))),
		cache:       newCache(usualCacheSize, greatestCacheSize),
		metrics:     newMetrics(),
		workTimeout: workTimeout,
	}
	s.routes = s.newRoutes()
	return s
}

// Serve answers requests and erases what is due until ctx ends. It then closes
// the listener, and returns once the requests in flight have been answered.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	ctx, stop := context.WithCancel(ctx)
	var background sync.WaitGroup
	defer background.Wait()
	defer stop()
	background.Go(func() { s.sweepUntilDone(ctx) })
	return s.serve(ctx, listener, s)
}

// ServeMetrics is Serve for /metrics alone. It asks for no token, so give it a listener that only your own network reaches.
func (s *Server) ServeMetrics(ctx context.Context, listener net.Listener) error {
	return s.serve(ctx, listener, s.metrics.handler())
}

func (s *Server) serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	web := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 5 * time.Second,
		ReadTimeout:       readTimeout,
		WriteTimeout:      writeTimeout,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    32 << 10,
		ErrorLog:          slog.NewLogLogger(s.config.Log.Handler(), slog.LevelWarn),
	}
	failed := make(chan error, 1)
	go func() { failed <- web.Serve(listener) }()
	select {
	case err := <-failed:
		return errors.Join(err, web.Close())
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), writeTimeout)
	defer cancel()
	if err := web.Shutdown(grace); err != nil {
		return errors.Join(fmt.Errorf("requests were still in flight at shutdown: %w", err), web.Close())
	}
	return nil
}

func (s *Server) today() time.Time { return clock.OrToday(s.config.Today) }

package server

import (
	"context"
	"fmt"
	"maps"
	"net/http"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"time"
)

// A handler returns its answer whole, so that a failure at any point can still be answered as one.
type handler func(r *http.Request) (response, error)

type methods map[string]handler

func (s *Server) routeTable() map[string]methods {
	return map[string]methods{
		"/v1/dialogs":            {"POST": s.api(s.createDialog)},
		"/v1/dialogs/{id}":       {"GET": s.api(s.getLog), "DELETE": s.api(s.deleteDialog)},
		"/v1/dialogs/{id}/turns": {"GET": s.api(s.getReplies), "POST": s.api(s.postTurn)},
		"/v1/analyze":            {"POST": s.api(s.analyze)},
		"/healthz":               {"GET": s.health},
		"/readyz":                {"GET": s.ready},
		"/openapi.yaml":          {"GET": embedded("openapi.yaml")},
		"/{$}":                   {"GET": embedded("page/index.html")},
		"/page/{file}":           {"GET": pageFile},
	}
}

func (s *Server) newRoutes() *http.ServeMux {
	mux := http.NewServeMux()
	for path, methods := range s.routeTable() {
		if get := methods["GET"]; get != nil {
			methods["HEAD"] = get
		}
		mux.Handle(path, s.adapt(methods.dispatch))
	}
	mux.Handle("/", s.adapt(func(*http.Request) (response, error) { return response{}, errNoRoute }))
	return mux
}

func (m methods) dispatch(r *http.Request) (response, error) {
	if h := m[r.Method]; h != nil {
		return h(r)
	}
	allowed := strings.Join(slices.Sorted(maps.Keys(m)), ", ")
	if r.Method == http.MethodOptions {
		return response{status: http.StatusNoContent, header: http.Header{
			"Allow":                        {allowed},
			"Access-Control-Allow-Methods": {allowed},
			"Access-Control-Allow-Headers": {"Authorization, Content-Type, Idempotency-Key"},
			"Access-Control-Max-Age":       {"600"},
		}}, nil
	}
	return response{}, &refusal{http.StatusMethodNotAllowed, "method_not_allowed", "this path takes " + allowed, http.Header{"Allow": {allowed}}}
}

// ServeHTTP answers one request.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.routes.ServeHTTP(w, r) }

// adapt puts around a handler what every route has: the guards, JSON errors and the log.
func (s *Server) adapt(h handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		began := time.Now()
		answer, err := s.guarded(w.Header(), r, h)
		if err != nil {
			refused := refusalFor(err)
			if refused == errInternal || refused == errStoreDown {
				s.config.Log.Error("request failed", "method", r.Method, "route", r.Pattern, "error", err)
			}
			answer = refused.response()
		}
		s.metrics.countRequest(r.Pattern, answer.status)
		answer.write(w)
		if s.config.AccessLog {
			// The pattern stands for the path, since a dialog's ID is the key to it.
			s.config.Log.Info("request", "method", r.Method, "route", r.Pattern, "status", answer.status, "duration", time.Since(began))
		}
	}
}

func (s *Server) guarded(header http.Header, r *http.Request, h handler) (_ response, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case runtime.Error:
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		default:
			// The value itself may quote a guest.
			err = fmt.Errorf("panic with a %T\n%s", cause, debug.Stack())
		}
	}()
	setSafetyHeaders(header)
	if err := s.checkHost(r); err != nil {
		return response{}, err
	}
	if err := s.checkOrigin(header, r); err != nil {
		return response{}, err
	}
	return h(r)
}

// api adds what the routes under /v1 have: the token, the cap on work in flight and a deadline.
func (s *Server) api(h handler) handler {
	return func(r *http.Request) (response, error) {
		if err := s.checkToken(r); err != nil {
			return response{}, err
		}
		if !s.requests.TryAcquire(1) {
			return response{}, errBusy
		}
		defer s.requests.Release(1)
		ctx, cancel := context.WithTimeout(r.Context(), s.workTimeout)
		defer cancel()
		return h(r.WithContext(ctx))
	}
}

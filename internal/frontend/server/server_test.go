package server

import (
	"bytes"
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http/httptest"
	"path"
	"strings"
	"testing"
	"time"
)

func TestSpecificationListsEveryRoute(t *testing.T) {
	s := newSite(t)
	if err := specification().Validate(t.Context()); err != nil {
		t.Fatal(err)
	}
	routes := s.routeTable()
	for route, methods := range routes {
		for method := range methods {
			if item := specification().Paths.Value(route); strings.HasPrefix(route, "/v1/") && (item == nil || item.GetOperation(method) == nil) {
				t.Errorf("%s %s is not described", method, route)
			}
		}
	}
	for route, item := range specification().Paths.Map() {
		for method := range item.Operations() {
			if routes[route][method] == nil {
				t.Errorf("%s %s is not served", method, route)
			}
		}
	}
	if served := s.want(s.call("GET", "/openapi.yaml", ""), 200, "").body; !bytes.HasPrefix(served, []byte("openapi:")) {
		t.Errorf("/openapi.yaml gives %.40s", served)
	}
}

func TestWrongPathsAndMethodsGetJSON(t *testing.T) {
	s := newSite(t)
	for _, path := range []string{"/v2/dialogs", "/v1/dialogs/", "/page/missing.js", "/page/..%2Fopenapi.yaml"} {
		s.want(s.call("GET", path, ""), 404, "not_found")
	}
	if allow := s.want(s.call("PUT", "/v1/dialogs/x", ""), 405, "method_not_allowed").header.Get("Allow"); allow != "DELETE, GET, HEAD" {
		t.Errorf("Allow is %q", allow)
	}
}

func TestHealthFollowsTheDatabase(t *testing.T) {
	s := newSite(t)
	s.want(s.call("GET", "/healthz", ""), 200, "")
	s.store.Close()
	s.want(s.call("GET", "/healthz", ""), 503, "unavailable")
}

func TestTokenGuardsTheAPI(t *testing.T) {
	s := newSite(t, func(c *Config) { c.Token = "sesame" })
	for route, item := range specification().Paths.Map() {
		for method := range item.Operations() {
			if strings.HasPrefix(route, "/v1/") {
				s.want(s.call(method, strings.ReplaceAll(route, "{id}", "x"), ""), 401, "unauthorized")
			}
		}
	}
	for _, wrong := range []string{"Bearer sesam", "Bearer", "Basic sesame", "sesame"} {
		s.want(s.call("POST", "/v1/dialogs", "", "Authorization: "+wrong), 401, "unauthorized")
	}
	s.want(s.call("POST", "/v1/dialogs", "", "Authorization: bearer sesame", "Host: okami.example"), 201, "")
	s.want(s.call("GET", "/healthz", ""), 200, "")
	s.want(s.call("GET", "/readyz", ""), 200, "")
	s.want(s.call("GET", "/", ""), 200, "")
}

func TestOriginsAndHosts(t *testing.T) {
	const friend = "https://inn.example"
	s := newSite(t, func(c *Config) { c.Origins = []string{friend} })
	for _, c := range []struct {
		headers      []string
		code, shared string
	}{
		{[]string{"Origin: " + s.url}, "", ""},
		{[]string{"Origin: " + friend}, "", friend},
		{[]string{"Origin: https://front.example", "Sec-Fetch-Site: same-origin"}, "", ""},
		{[]string{"Origin: https://other.example"}, "forbidden_origin", ""},
		{[]string{"Origin: http://inn.example"}, "forbidden_origin", ""},
		{[]string{"Origin: http://127.0.0.1:1"}, "forbidden_origin", ""},
		{[]string{"Origin: null"}, "forbidden_origin", ""},
		{[]string{"Host: LOCALHOST:8080"}, "", ""},
		{[]string{"Host: [::1]:8080"}, "", ""},
		{[]string{"Host: inn.example"}, "", ""},
		{[]string{"Host: localhost.other.example"}, "forbidden_host", ""},
		{[]string{"Host: other.example", "Origin: http://other.example", "Sec-Fetch-Site: same-origin"}, "forbidden_host", ""},
	} {
		a := s.call("POST", "/v1/dialogs", "", c.headers...)
		if shared := a.header.Get("Access-Control-Allow-Origin"); a.code() != c.code || shared != c.shared {
			t.Errorf("%v: got %q, shared with %q; want %q, %q", c.headers, a.code(), shared, c.code, c.shared)
		}
	}
	preflight := s.want(s.call("OPTIONS", "/v1/dialogs/x/turns", "", "Origin: "+friend), 204, "")
	if !strings.Contains(preflight.header.Get("Access-Control-Allow-Headers"), "Idempotency-Key") {
		t.Errorf("the preflight's headers are %v", preflight.header)
	}
	s.want(s.call("OPTIONS", "/v1/dialogs", "", "Origin: https://other.example"), 403, "forbidden_origin")

	open := siteOn(t, s.db, func(c *Config) { c.AnyHost = true })
	open.want(open.call("POST", "/v1/dialogs", "", "Host: other.example"), 201, "")
}

func TestParseOrigin(t *testing.T) {
	for text, want := range map[string]string{
		"HTTPS://Inn.Example:443/": "https://inn.example", "http://[::1]:3000": "http://[::1]:3000",
		"inn.example": "", "*": "", "https://*.example": "", "https://inn.example/book": "", "https://a@inn.example": "", "null": "",
	} {
		if got, err := ParseOrigin(text); got != want || (err == nil) != (want != "") {
			t.Errorf("%s: got %q, %v; want %q", text, got, err, want)
		}
	}
}

// gate holds each turn just before it is stored.
type gate struct{ reached, opened chan struct{} }

func newGate() gate { return gate{make(chan struct{}, 1), make(chan struct{})} }

func (g gate) wait() error {
	g.reached <- struct{}{}
	<-g.opened
	return nil
}

// hold sends a turn as far as the gate, and returns a function that lets it finish.
func (g gate) hold(s *site) (finish func() answer) {
	dialog, result := s.start(), make(chan answer)
	go func() { result <- s.post(dialog, opening) }()
	<-g.reached
	return func() answer {
		close(g.opened)
		return <-result
	}
}

func TestWorkInFlightIsCapped(t *testing.T) {
	g := newGate()
	s := newSite(t, withHook(g.wait), func(c *Config) { c.MaxRequests = 1 })
	finish := g.hold(s)
	extra, health := s.call("POST", "/v1/dialogs", ""), s.call("GET", "/healthz", "")
	s.want(finish(), 200, "")
	s.want(extra, 503, "busy")
	s.want(health, 200, "")
	s.start()
}

func TestShutdownAnswersTheTurnInFlight(t *testing.T) {
	g := newGate()
	s := newSite(t, withHook(g.wait))
	listener := watchedListener{must(net.Listen("tcp", "127.0.0.1:0")), make(chan struct{})}
	s.url = "http://" + listener.Addr().String()
	ctx, stop := context.WithCancel(t.Context())
	ended := make(chan error, 1)
	go func() { ended <- s.Serve(ctx, listener) }()

	finish := g.hold(s)
	stop()
	<-listener.closed
	time.Sleep(20 * time.Millisecond)
	endedEarly := len(ended) > 0
	s.want(finish(), 200, "")
	if err := <-ended; err != nil || endedEarly {
		t.Errorf("Serve returned %v; before the turn was answered: %v", err, endedEarly)
	}
}

type watchedListener struct {
	net.Listener
	closed chan struct{}
}

func (l watchedListener) Close() error {
	defer close(l.closed)
	return l.Listener.Close()
}

func TestLogHoldsNoTextOrDialogID(t *testing.T) {
	const secret = "ヒミツノコトバ"
	var log bytes.Buffer
	var outcome func() error
	s := newSite(t, withHook(func() error { return outcome() }), func(c *Config) {
		c.Log, c.AccessLog = slog.New(slog.NewTextHandler(&log, nil)), true
	})
	id := must(s.store.CreateDialog(t.Context(), 1)).ID
	for _, outcome = range []func() error{
		func() error { return nil },
		func() error { return errors.New("the disk is full") },
		func() error { panic(secret) },
	} {
		s.ServeHTTP(httptest.NewRecorder(), httptest.NewRequest("POST", "http://localhost"+path.Join("/v1/dialogs", id, "turns"), strings.NewReader(turnBody(secret))))
	}
	for text, want := range map[string]bool{"status=200": true, "status=500": true, "the disk is full": true, "panic": true, secret: false, id: false} {
		if strings.Contains(log.String(), text) != want {
			t.Errorf("%q in the log: want %v, but it reads:\n%s", text, want, &log)
		}
	}
}

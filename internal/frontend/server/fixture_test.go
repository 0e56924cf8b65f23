package server

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"
	"github.com/getkin/kin-openapi/routers/legacy"

	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/demo"
	"github.com/okami-dialog/okami/internal/booking/sqlite"
)

var today = time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var specification = sync.OnceValue(func() *openapi3.T {
	return must(openapi3.NewLoader().LoadFromData(must(files.ReadFile("openapi.yaml"))))
})

// kyotoHotels is a part of the demo catalog, since all of it is slow to store under the race detector.
func kyotoHotels() (hotels []booking.Hotel, err error) {
	for _, hotel := range demo.Hotels(must(frames.Hotel()).Concepts()) {
		if hotel.Prefecture == "kyoto" {
			hotels = append(hotels, hotel)
		}
	}
	return hotels, nil
}

func openStore(t testing.TB, path string) booking.Store {
	store := must(sqlite.Open(context.Background(), path))
	t.Cleanup(func() { store.Close() })
	return store
}

// site is a server on loopback, with a client that checks each answer against the OpenAPI file.
type site struct {
	*Server
	t     testing.TB
	url   string
	db    string
	store booking.Store
}

func newSite(t testing.TB, adjust ...func(*Config)) *site {
	return siteOn(t, filepath.Join(t.TempDir(), "okami.db"), adjust...)
}

// sharedAgent serves the tests that need no agent of their own, as making one is slow. An agent keeps nothing of a dialog.
var sharedAgent *agent.Agent

func siteOn(t testing.TB, db string, adjust ...func(*Config)) *site {
	store := openStore(t, db)
	if err := store.SeedCatalog(t.Context(), kyotoHotels); err != nil {
		t.Fatal(err)
	}
	if sharedAgent == nil {
		sharedAgent = must(agent.New(t.Context(), agent.Config{Store: store}))
	}
	config := Config{Agent: sharedAgent, Store: store, Today: today}
	for _, change := range adjust {
		change(&config)
	}
	s := &site{Server: New(config), t: t, db: db, store: store}
	web := httptest.NewServer(s)
	t.Cleanup(web.Close)
	s.url = web.URL
	return s
}

type answer struct {
	status int
	header http.Header
	body   []byte
}

func decode[T any](a answer) T {
	value := new(T)
	return *must(value, json.Unmarshal(a.body, value))
}

func (a answer) code() string {
	if a.status < 400 {
		return ""
	}
	return decode[struct{ Error struct{ Code string } }](a).Error.Code
}

// call sends a request. Each header is "Name: value".
func (s *site) call(method, path, body string, headers ...string) answer {
	s.t.Helper()
	request := must(http.NewRequest(method, s.url+path, strings.NewReader(body)))
	for _, header := range headers {
		name, value, _ := strings.Cut(header, ": ")
		if request.Header.Add(name, value); name == "Host" {
			request.Host = value
		}
	}
	response := must(http.DefaultClient.Do(request))
	defer response.Body.Close()
	a := answer{response.StatusCode, response.Header, must(io.ReadAll(response.Body))}
	s.checkAgainstSpecification(request, a)
	return a
}

var router = sync.OnceValue(func() routers.Router { return must(legacy.NewRouter(specification())) })

func (s *site) checkAgainstSpecification(request *http.Request, a answer) {
	s.t.Helper()
	route, parameters, err := router().FindRoute(request)
	if err != nil {
		if strings.HasPrefix(request.URL.Path, "/v1/") && a.status < 400 && request.Method != http.MethodOptions {
			s.t.Errorf("%s %s is not in the OpenAPI file", request.Method, request.URL.Path)
		}
		return
	}
	err = openapi3filter.ValidateResponse(context.Background(), &openapi3filter.ResponseValidationInput{
		RequestValidationInput: &openapi3filter.RequestValidationInput{Request: request, Route: route, PathParams: parameters},
		Status:                 a.status, Header: a.header, Body: io.NopCloser(bytes.NewReader(a.body)),
		Options: &openapi3filter.Options{IncludeResponseStatus: true},
	})
	if err != nil {
		s.t.Errorf("%s %s: status %d breaks the OpenAPI file: %v", request.Method, request.URL.Path, a.status, err)
	}
}

func (s *site) want(a answer, status int, code string) answer {
	s.t.Helper()
	if a.status != status || a.code() != code {
		s.t.Fatalf("got status %d and %.300s, want %d %s", a.status, a.body, status, code)
	}
	return a
}

// start returns the path of a new dialog.
func (s *site) start() string {
	s.t.Helper()
	return "/v1/dialogs/" + decode[struct{ ID string }](s.want(s.call("POST", "/v1/dialogs", ""), 201, "")).ID
}

func turnBody(text string) string {
	return string(must(json.Marshal(map[string]string{"text": text})))
}

func (s *site) post(dialog, text string, headers ...string) answer {
	s.t.Helper()
	return s.call("POST", dialog+"/turns", turnBody(text), headers...)
}

type reply struct {
	Reply   string
	Asks    agent.Asks
	Offers  []agent.Offer
	Booking *agent.Booking
	Turn    turn
}

type turn struct {
	Turn      int
	Text      string
	Sentences []struct {
		Readings []struct {
			Points []struct{ Matched []struct{ Turn int } }
		}
	}
	State struct {
		CheckIn string `json:"check_in"`
		Nights  int
	}
}

func (s *site) say(dialog, text string, headers ...string) reply {
	s.t.Helper()
	return decode[reply](s.want(s.post(dialog, text, headers...), 200, ""))
}

const (
	opening   = "京都で12月25日から2泊、大人2人でお願いします。"
	choice    = "1番でお願いします。"
	guestName = "山田です。"
	phone     = "090-0000-0000です。"
	consent   = "はい、お願いします。"
)

// answers is what a guest says to each question on the way to a booking.
var answers = map[agent.Asks]string{agent.AsksChoice: choice, agent.AsksName: guestName, agent.AsksPhone: phone}

// approachBooking takes a dialog to where a yes books.
func (s *site) approachBooking(dialog string) {
	s.t.Helper()
	last := s.say(dialog, opening)
	for range len(answers) {
		if text, ok := answers[last.Asks]; ok {
			last = s.say(dialog, text)
		}
	}
	if last.Asks != agent.AsksConfirm {
		s.t.Fatalf("the agent asks %q, not for consent: %s", last.Asks, last.Reply)
	}
}

func (s *site) wantReservations(count int) {
	s.t.Helper()
	if got := len(must(s.store.Reservations(context.Background()))); got != count {
		s.t.Fatalf("%d reservations are stored, want %d", got, count)
	}
}

// hookedStore calls a hook once a turn has been played, and before it is stored.
type hookedStore struct {
	Store
	hook func() error
}

func (s hookedStore) Append(ctx context.Context, id string, play func(booking.Desk) (booking.Turn, booking.Snapshot, error)) error {
	return s.Store.Append(ctx, id, func(desk booking.Desk) (booking.Turn, booking.Snapshot, error) {
		turn, snapshot, err := play(desk)
		return turn, snapshot, errors.Join(err, s.hook())
	})
}

func withHook(hook func() error) func(*Config) {
	return func(c *Config) { c.Store = hookedStore{c.Store, hook} }
}

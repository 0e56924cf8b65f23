package server

import (
	"context"
	"net/http/httptest"
	"path"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/sqlite"
)

// holdWriteLock takes the lock as another process would.
func (s *site) holdWriteLock() (release func()) {
	other := must(sqlite.Open(s.t.Context(), s.db))
	s.t.Cleanup(func() { other.Close() })
	tx := must(other.DB.Begin(s.t.Context()))
	s.t.Cleanup(tx.Rollback)
	return tx.Rollback
}

func TestTheTimeLimitHoldsWhileAnotherProcessWrites(t *testing.T) {
	s := newSite(t)
	talking, consenting := s.start(), s.start()
	s.approachBooking(consenting)
	release := s.holdWriteLock()
	s.workTimeout = 100 * time.Millisecond
	// Without the limit these would outwait the lock, and succeed.
	defer time.AfterFunc(20*time.Second, release).Stop()
	for _, a := range []answer{s.post(talking, opening), s.post(consenting, consent), s.call("POST", "/v1/dialogs", ""), s.call("DELETE", talking, "")} {
		s.want(a, 503, "busy")
	}
	release()
	s.workTimeout = workTimeout
	if number := s.say(talking, opening).Turn.Turn; number != 0 {
		t.Errorf("a refused turn was stored: the next is number %d", number)
	}
	s.wantReservations(0)
}

func TestReadinessFollowsWrites(t *testing.T) {
	s := newSite(t)
	probe := func() answer {
		s.readiness.probed = time.Time{}
		return s.call("GET", "/readyz", "")
	}
	s.want(probe(), 200, "")
	release := s.holdWriteLock()
	s.want(probe(), 503, "unavailable")
	s.want(s.call("GET", "/healthz", ""), 200, "")
	release()
	s.want(probe(), 200, "")
}

func TestEachTurnHasItsOwnDay(t *testing.T) {
	evening := newSite(t)
	morning := siteOn(t, evening.db, func(c *Config) { c.Today = today.AddDate(0, 0, 1) })
	dialog := evening.start()
	last := evening.say(dialog, "京都で今夜から1泊、大人2人です。")
	for answers[last.Asks] != "" {
		last = evening.say(dialog, answers[last.Asks])
	}
	if r := morning.say(dialog, consent); last.Turn.State.CheckIn != "2026-12-20" || r.Booking != nil {
		t.Fatalf("a night that is over was booked: %s", r.Reply)
	}
	if got := morning.say(dialog, "では明日からでお願いします。").Turn.State.CheckIn; got != "2026-12-22" {
		t.Errorf("tomorrow is %s", got)
	}
	// Another server, on a later day, works the earlier turns out again.
	later := siteOn(t, evening.db, func(c *Config) { c.Today = today.AddDate(0, 0, 2) })
	if got := later.say(dialog, "大人3人です。").Turn.State.CheckIn; got != "2026-12-22" {
		t.Errorf("the stay moved to %s", got)
	}
	replayed := decode[analysis](later.want(later.call("POST", "/v1/analyze", string(later.call("GET", dialog, "").body)), 200, "")).Turns
	for i, live := range decode[struct{ Replies []reply }](later.call("GET", dialog+"/turns", "")).Replies {
		if diff := cmp.Diff(live.Turn, replayed[2*i]); diff != "" {
			t.Errorf("(-live +replayed):\n%s", diff)
		}
	}
}

func TestRetentionIsOffUntilAsked(t *testing.T) {
	s := newSite(t, func(c *Config) { c.Today = time.Date(2019, 12, 20, 0, 0, 0, 0, time.UTC) })
	dialog := s.start()
	s.approachBooking(dialog)
	s.say(dialog, consent)
	for _, c := range []struct {
		days int
		name string
	}{{0, "山田"}, {36500, "山田"}, {30, ""}} {
		siteOn(t, s.db, func(config *Config) { config.RetainDays = c.days }).sweep(t.Context())
		if r := must(s.store.Reservations(t.Context()))[0]; r.Name != c.name || (r.Phone == "") != (c.name == "") || r.Total == 0 {
			t.Errorf("a retention of %d days left %+v", c.days, r)
		}
	}
}

func TestMetricsCountWhatWasStored(t *testing.T) {
	var failure error
	s := newSite(t, withHook(func() error { return failure }))
	dialog := s.start()
	s.approachBooking(dialog)
	failure = booking.ErrUnavailable
	s.want(s.post(dialog, consent), 503, "unavailable")
	failure = nil
	for range 2 {
		s.say(dialog, consent, "Idempotency-Key: yes")
	}
	s.say(dialog, "キャンセルしてください。")
	s.say(dialog, "はい")
	s.say(s.start(), "ぬぽぽぽ")
	s.want(s.call("GET", "/metrics", ""), 404, "not_found")

	var did deeds
	if err := (watchedDesk{s.store, &did}).HandOver(context.Background(), booking.Handover{Reason: booking.LostNumber}); err != nil {
		t.Fatal(err)
	}
	s.metrics.countTurn(did, 0)

	page := httptest.NewRecorder()
	s.metrics.handler().ServeHTTP(page, httptest.NewRequest("GET", "/metrics", nil))
	for text, want := range map[string]bool{
		"okami_turns_total 9\n":                           true,
		"okami_turn_duration_seconds_count 9\n":           true,
		"okami_misunderstood_turns_total 1\n":             true,
		`okami_bookings_total{action="created"} 1`:        true,
		`okami_bookings_total{action="changed"} 0`:        true,
		`okami_bookings_total{action="cancelled"} 1`:      true,
		`okami_handovers_total{reason="lost_number"} 1`:   true,
		`{route="/v1/dialogs/{id}/turns",status="503"} 1`: true,
		"山田":              false,
		path.Base(dialog): false,
	} {
		if strings.Contains(page.Body.String(), text) != want {
			t.Errorf("%q in the metrics: want %v", text, want)
		}
	}
}

package server

import (
	"context"
	"net/http"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/okami-dialog/okami/internal/booking"
)

// metrics count one process's work. Every label's value is a constant of the program, never a guest's text.
type metrics struct {
	registry                      *prometheus.Registry
	turns, misunderstood          prometheus.Counter
	latency                       prometheus.Histogram
	requests, bookings, handovers *prometheus.CounterVec
}

// What a turn may do to a reservation.
const (
	created   = "created"
	changed   = "changed"
	cancelled = "cancelled"
)

func newMetrics() *metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	add := promauto.With(registry)
	counters := func(name, help string, labels ...string) *prometheus.CounterVec {
		return add.NewCounterVec(prometheus.CounterOpts{Name: name, Help: help}, labels)
	}
	m := &metrics{
		registry:      registry,
		turns:         counters("okami_turns_total", "Guests' turns answered and stored.").WithLabelValues(),
		misunderstood: counters("okami_misunderstood_turns_total", "Turns that the agent said it did not understand.").WithLabelValues(),
		requests:      counters("okami_requests_total", "HTTP requests answered.", "route", "status"),
		bookings:      counters("okami_bookings_total", "Reservations created, changed or cancelled.", "action"),
		handovers:     counters("okami_handovers_total", "Dialogs passed to the staff.", "reason"),
		latency: add.NewHistogram(prometheus.HistogramOpts{
			Name: "okami_turn_duration_seconds", Help: "Time from a turn's arrival until it is stored.",
			Buckets: prometheus.ExponentialBuckets(0.0025, 2, 14),
		}),
	}
	// A series must stand at zero first, or its first step shows in no rate.
	for _, action := range []string{created, changed, cancelled} {
		m.bookings.WithLabelValues(action)
	}
	for _, reason := range booking.Reasons {
		m.handovers.WithLabelValues(string(reason))
	}
	return m
}

func (m *metrics) handler() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /metrics", promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{}))
	return mux
}

func (m *metrics) countRequest(route string, status int) {
	m.requests.WithLabelValues(route, strconv.Itoa(status)).Inc()
}

func (m *metrics) countTurn(did deeds, took time.Duration) {
	m.turns.Inc()
	m.latency.Observe(took.Seconds())
	if did.misunderstood {
		m.misunderstood.Inc()
	}
	for _, action := range did.bookings {
		m.bookings.WithLabelValues(action).Inc()
	}
	for _, reason := range did.handovers {
		m.handovers.WithLabelValues(string(reason)).Inc()
	}
}

// deeds are what one turn did.
type deeds struct {
	misunderstood bool
	bookings      []string
	handovers     []booking.Reason
}

// watchedDesk notes the writes that succeed.
type watchedDesk struct {
	booking.Desk
	did *deeds
}

func (d watchedDesk) noted(action string, err error) error {
	if err == nil {
		d.did.bookings = append(d.did.bookings, action)
	}
	return err
}

func (d watchedDesk) Book(ctx context.Context, order booking.Order, today booking.Date, key string) (booking.Reservation, error) {
	r, err := d.Desk.Book(ctx, order, today, key)
	return r, d.noted(created, err)
}

func (d watchedDesk) Change(ctx context.Context, number, name string, order booking.Order, today booking.Date) (booking.Reservation, error) {
	r, err := d.Desk.Change(ctx, number, name, order, today)
	return r, d.noted(changed, err)
}

func (d watchedDesk) Cancel(ctx context.Context, number, name string, today booking.Date) (booking.Reservation, error) {
	r, err := d.Desk.Cancel(ctx, number, name, today)
	return r, d.noted(cancelled, err)
}

func (d watchedDesk) HandOver(ctx context.Context, handover booking.Handover) error {
	err := d.Desk.HandOver(ctx, handover)
	if err == nil {
		d.did.handovers = append(d.did.handovers, handover.Reason)
	}
	return err
}

package server

import (
	"bytes"
	"errors"
	"fmt"
	"path"
	"strings"
	"sync"
	"testing"

	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/booking"
)

func TestBookingGoesOnAfterARestart(t *testing.T) {
	before := newSite(t)
	dialog := before.start()
	before.approachBooking(dialog)
	before.store.Close()

	after := siteOn(t, before.db, func(c *Config) {
		c.Agent = must(agent.New(t.Context(), agent.Config{Store: c.Store.(booking.Store)}))
		c.Today = today.AddDate(0, 0, 1)
	})
	got := after.say(dialog, consent).Booking
	if got == nil || got.Prefecture != "京都府" || got.CheckIn != "2026-12-25" || got.Nights != 2 || got.Adults != 2 || got.Name != "山田" {
		t.Fatalf("booked %+v", got)
	}
	if again := siteOn(t, before.db).say(dialog, consent); again.Booking != nil {
		t.Errorf("going on booked again: %+v", again.Booking)
	}
	after.wantReservations(1)
}

func TestServersTakeTurnsAtADialog(t *testing.T) {
	first := newSite(t)
	sites, shared, alone := []*site{first, siteOn(t, first.db)}, first.start(), first.start()
	for i, text := range []string{"京都に泊まりたいです。", "12月25日からです。", "2泊です。", "大人2人です。", choice, guestName} {
		want, got := first.say(alone, text), sites[i%2].say(shared, text)
		if got.Reply != want.Reply || got.Turn.Turn != 2*i {
			t.Fatalf("turn %d: got %s, but one server says %s", got.Turn.Turn, got.Reply, want.Reply)
		}
	}
}

func TestRetriesBookOnce(t *testing.T) {
	first := newSite(t)
	sites, dialog := []*site{first, siteOn(t, first.db)}, first.start()
	first.approachBooking(dialog)
	results := make([]answer, 8)
	var retries sync.WaitGroup
	for i := range results {
		retries.Go(func() { results[i] = sites[i%2].post(dialog, consent, "Idempotency-Key: yes") })
	}
	retries.Wait()
	first.say(dialog, "ありがとうございました。")
	results = append(results, siteOn(t, first.db).post(dialog, consent, "Idempotency-Key: yes"))

	played := 0
	for _, result := range results {
		if decode[reply](first.want(result, 200, "")).Booking == nil || !bytes.Equal(result.body, results[0].body) {
			t.Errorf("a retry got %s, but the first %s", result.body, results[0].body)
		}
		if result.header.Get("Idempotent-Replayed") == "" {
			played++
		}
	}
	if played != 1 {
		t.Errorf("the turn was played %d times", played)
	}
	first.wantReservations(1)
}

func TestTurnThatCannotBeStoredBooksNothing(t *testing.T) {
	faults := make(chan error, 1)
	s := newSite(t, withHook(func() (err error) {
		if len(faults) > 0 {
			err = <-faults
		}
		return err
	}))
	dialog := s.start()
	s.approachBooking(dialog)
	faults <- errors.New("the disk is full")
	s.want(s.post(dialog, consent, "Idempotency-Key: yes"), 500, "internal")
	s.wantReservations(0)
	if r := s.say(dialog, consent, "Idempotency-Key: yes"); r.Booking == nil {
		t.Errorf("the retry did not book: %s", r.Reply)
	}
	s.wantReservations(1)
}

func TestFailedLookupsAreLimited(t *testing.T) {
	s := newSite(t, func(c *Config) { c.ClientHeader = "X-Real-Ip" })
	booked := s.start()
	s.approachBooking(booked)
	reservation := s.say(booked, consent).Booking
	lookUp := func(dialog, number, client string) bool {
		text := fmt.Sprintf("予約を確認したいです。予約番号は%s、名前は山田です。", number)
		return strings.Contains(s.say(dialog, text, "X-Real-Ip: "+client).Reply, reservation.Hotel)
	}
	const guesser, bystander, wrongNumber = "192.0.2.1", "192.0.2.2", "RXQZ7WXQZWX"

	dialog := s.start()
	for range lookupsPerDialog {
		lookUp(dialog, wrongNumber, guesser)
	}
	if failures := must(s.store.Failures(t.Context(), "dialog:"+path.Base(dialog))); failures != lookupsPerDialog {
		t.Fatalf("%d failures were counted, want %d", failures, lookupsPerDialog)
	}
	if lookUp(dialog, reservation.ID, bystander) {
		t.Error("a dialog could look up more after its limit")
	}
	if !lookUp(s.start(), reservation.ID, guesser) {
		t.Error("a client was refused before its limit")
	}
	for range lookupsPerClient - lookupsPerDialog {
		lookUp(s.start(), wrongNumber, guesser)
	}
	if lookUp(s.start(), reservation.ID, guesser) {
		t.Error("new dialogs got a client past its limit")
	}
	if !lookUp(s.start(), reservation.ID, bystander) {
		t.Error("one client's failures shut out another")
	}
}

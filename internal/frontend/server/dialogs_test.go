package server

import (
	"bytes"
	"fmt"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/input/lognames"
	"github.com/okami-dialog/okami/internal/input/logs"
)

func TestLogAndRepliesGiveBackWhatWasSaid(t *testing.T) {
	s := newSite(t)
	dialog := s.start()
	var want []logs.Turn
	var sent []reply
	for _, text := range []string{opening, "<b>𠮷田</b>\x00'; DROP TABLE turns; --\n😀"} {
		r := s.say(dialog, text)
		sent = append(sent, r)
		want = append(want, logs.Turn{Speaker: logs.User, Text: text}, logs.Turn{Speaker: logs.Agent, Text: r.Reply})
	}
	body := s.want(s.call("GET", dialog, ""), 200, "").body
	log := must(logs.ParseDialog(body))
	if names := lognames.Of(log, must(frames.Hotel())); len(names) == 0 || names[0].Words[0] != sent[0].Offers[0].Name {
		t.Errorf("the log carries the names %v, not the offers'", names)
	}
	if diff := cmp.Diff(logs.Dialog{ID: path.Base(dialog), Date: today, Turns: want}, log, cmpopts.IgnoreFields(logs.Turn{}, "Meaning")); diff != "" {
		t.Errorf("log (-want +got):\n%s", diff)
	}
	if diff := cmp.Diff(sent, decode[struct{ Replies []reply }](s.call("GET", dialog+"/turns", "")).Replies); diff != "" {
		t.Errorf("replies (-sent +stored):\n%s", diff)
	}
	replayed := decode[struct{ Turns []turn }](s.want(s.call("POST", "/v1/analyze", string(body)), 200, "")).Turns
	if diff := cmp.Diff([]turn{sent[0].Turn, sent[1].Turn}, []turn{replayed[0], replayed[2]}); diff != "" {
		t.Errorf("turns (-live +replayed):\n%s", diff)
	}
}

func TestErasureLeavesNoText(t *testing.T) {
	s := newSite(t)
	dialog := s.start()
	s.say(dialog, "合言葉はヒミツノコトバです。")
	onDisk := func() bool {
		return slices.ContainsFunc(must(filepath.Glob(s.db+"*")), func(name string) bool {
			return !strings.HasSuffix(name, "-shm") && bytes.Contains(must(os.ReadFile(name)), []byte("ヒミツノコトバ"))
		})
	}
	if !onDisk() {
		t.Fatal("the turn was answered before it was on disk")
	}
	s.want(s.call("DELETE", dialog, ""), 204, "")
	if _, cached := s.cache.get(path.Base(dialog)); cached || onDisk() {
		t.Errorf("after erasure: cached %v, on disk %v", cached, onDisk())
	}
	for _, a := range []answer{s.call("GET", dialog, ""), s.call("GET", dialog+"/turns", ""), s.call("DELETE", dialog, ""), s.post(dialog, opening)} {
		s.want(a, 404, "no_dialog")
	}
}

func TestErasureReachesASecondServer(t *testing.T) {
	first := newSite(t)
	second, dialog := siteOn(t, first.db), first.start()
	first.say(dialog, opening)
	second.want(second.call("DELETE", dialog, ""), 204, "")
	first.want(first.post(dialog, choice), 404, "no_dialog")
}

func TestIdleDialogsExpire(t *testing.T) {
	patient := newSite(t)
	dialog := patient.start()
	patient.say(dialog, opening)
	patient.sweep(t.Context())
	patient.want(patient.call("GET", dialog, ""), 200, "")

	hasty := siteOn(t, patient.db, func(c *Config) { c.Expiry = time.Millisecond })
	time.Sleep(5 * time.Millisecond)
	hasty.want(hasty.post(dialog, choice), 404, "no_dialog")
	hasty.sweep(t.Context())
	patient.want(patient.call("GET", dialog, ""), 404, "no_dialog")
}

func TestTurnsOfADialogAreAppliedOneAtATime(t *testing.T) {
	first := newSite(t)
	sites, dialog := []*site{first, siteOn(t, first.db)}, first.start()
	results := make([]answer, 6)
	var guests sync.WaitGroup
	for i := range results {
		guests.Go(func() { results[i] = sites[i%2].post(dialog, fmt.Sprintf("%d泊です。", i+1)) })
	}
	guests.Wait()
	log := must(logs.ParseDialog(first.call("GET", dialog, "").body))
	if len(log.Turns) != 2*len(results) {
		t.Fatalf("the log has %d turns, want %d", len(log.Turns), 2*len(results))
	}
	for _, result := range results {
		if r := decode[reply](first.want(result, 200, "")); log.Turns[r.Turn.Turn].Text != r.Turn.Text {
			t.Errorf("%s was answered as turn %d, which the log gives to %s", r.Turn.Text, r.Turn.Turn, log.Turns[r.Turn.Turn].Text)
		}
	}
	if held := len(first.locks.inUse); held != 0 {
		t.Errorf("%d locks are left", held)
	}
}

func TestKeyBelongsToOneTextOfOneDialog(t *testing.T) {
	s := newSite(t)
	dialog := s.start()
	s.say(dialog, "2泊です。", "Idempotency-Key: k")
	s.want(s.post(dialog, "3泊です。", "Idempotency-Key: k"), 422, "key_reused")
	if got := s.say(s.start(), "3泊です。", "Idempotency-Key: k").Turn.Text; got != "3泊です。" {
		t.Errorf("another dialog's turn was answered with %q", got)
	}
}

func TestBadTurnsAreRefusedAndChangeNothing(t *testing.T) {
	s := newSite(t)
	dialog := s.start()
	for _, body := range []string{``, `{`, `[]`, `null`, `{}`, `{"text":2}`, `{"text":" 　"}`, `{"text":"a"} {}`, "{\"text\":\"\x82\xa0\"}"} {
		s.want(s.call("POST", dialog+"/turns", body), 400, "bad_request")
	}
	s.want(s.post(dialog, "a", "Idempotency-Key: "+strings.Repeat("k", maxKeyLength+1)), 400, "bad_request")
	s.want(s.post(dialog, strings.Repeat("あ", 10001)), 413, "too_large")
	s.want(s.post(dialog, "a"+strings.Repeat(" ", maxTurnBody)), 413, "too_large")
	if number := s.say(dialog, opening).Turn.Turn; number != 0 {
		t.Errorf("the first good turn has number %d", number)
	}
}

func TestDialogsHaveAGreatestLength(t *testing.T) {
	s := newSite(t)
	for _, full := range []progress{{exchanges: maxExchanges}, {exchanges: 1, characters: maxDialogCharacters}} {
		dialog := s.start()
		for number := range full.exchanges {
			err := s.store.Append(t.Context(), path.Base(dialog), func(booking.Desk) (booking.Turn, booking.Snapshot, error) {
				return booking.Turn{Number: number, User: strings.Repeat("a", full.characters)}, booking.Snapshot{}, nil
			})
			if err != nil {
				t.Fatal(err)
			}
		}
		s.cache.put(path.Base(dialog), full, time.Now())
		s.want(s.post(dialog, opening), 409, "dialog_full")
	}
}

func TestCacheIsBoundedByWeightAndAge(t *testing.T) {
	c, start := newCache(250, 350), time.Now()
	want := func(ids ...string) {
		t.Helper()
		if got := c.entries.Keys(); !slices.Equal(got, ids) || c.weight != 100*len(ids) {
			t.Errorf("the cache holds %v at weight %d, want %v", got, c.weight, ids)
		}
	}
	for _, id := range []string{"a", "b", "a", "c", "d"} {
		c.put(id, progress{characters: 100}, start)
	}
	want("a", "c", "d")
	c.put("e", progress{characters: 100}, start.Add(activeFor))
	want("d", "e")
	c.dropIdle(start.Add(activeFor))
	want("e")
}

func TestClientIsTheProxysLastWord(t *testing.T) {
	for _, c := range []struct{ header, forwarded, want string }{
		{"", "198.51.100.7", "192.0.2.1"},
		{"X-Forwarded-For", "203.0.113.9, 198.51.100.7", "198.51.100.7"},
		{"X-Forwarded-For", "[::ffff:198.51.100.7]:4000", "198.51.100.7"},
		{"X-Forwarded-For", "2001:db8::1", "2001:db8::/64"},
		{"X-Forwarded-For", "unknown", "192.0.2.1"},
	} {
		request := httptest.NewRequest("GET", "/", nil)
		request.Header.Set("X-Forwarded-For", c.forwarded)
		if got := New(Config{ClientHeader: c.header}).client(request); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

package server

import (
	"strings"
	"testing"
	"time"
)

type analysis struct{ Turns []turn }

func TestAnalyzeStoresNothing(t *testing.T) {
	s := newSite(t)
	const said = `"turns":[{"speaker":"agent","text":"いつからですか。"},{"speaker":"user","text":"明日から2泊です。"}]}`
	for start, want := range map[string]string{`{`: "2026-12-21", `{"date":"2027-03-01",`: "2027-03-02"} {
		turns := decode[analysis](s.want(s.call("POST", "/v1/analyze", start+said), 200, "")).Turns
		if len(turns) != 2 || turns[1].State.CheckIn != want || turns[1].State.Nights != 2 {
			t.Errorf("got %+v, want two nights from %s", turns, want)
		}
	}
	s.want(s.call("POST", "/v1/analyze", `{"turns":[]}`), 200, "")
	if stored := must(s.store.ExpireDialogs(t.Context(), time.Now().Add(time.Hour))); stored != 0 {
		t.Errorf("%d dialogs were stored", stored)
	}
}

func TestAnalyzeExplainsWithAndWithoutContext(t *testing.T) {
	s := newSite(t)
	const log = `{"turns":[{"speaker":"user","text":"部屋に露天風呂がほしいです。"},{"speaker":"user","text":"露天風呂のある部屋は広いですか。"}]}`
	for context, want := range map[string]bool{"true": true, "false": false} {
		turns := decode[analysis](s.want(s.call("POST", "/v1/analyze?readings=2&from=1&context="+context, log), 200, "")).Turns
		if len(turns) != 1 || turns[0].Turn != 1 {
			t.Fatalf("got %+v, want turn 1 alone", turns)
		}
		matched := false
		for _, points := range turns[0].Sentences[0].Readings[0].Points {
			matched = matched || len(points.Matched) > 0 && points.Matched[0].Turn == 0
		}
		if matched != want {
			t.Errorf("context=%s: earlier words matched: %v", context, matched)
		}
	}
}

func TestAnalyzeNamesTheFault(t *testing.T) {
	s := newSite(t)
	repeated := func(count int, text string) string {
		return `{"turns":[` + strings.Repeat(`,{"speaker":"user","text":"`+text+`"}`, count)[1:] + `]}`
	}
	for _, c := range []struct {
		query, body string
		status      int
		message     string
	}{
		{"", `{"turns":`, 400, "invalid JSON"},
		{"", `{}`, 400, "turns"},
		{"", `{"turns":[{"speaker":"user","text":"a"},{"speaker":"user"}]}`, 400, "turn 1"},
		{"", `{"version":99,"turns":[]}`, 400, "newer"},
		{"?readings=9", `{"turns":[]}`, 400, "readings"},
		{"?from=-1", `{"turns":[]}`, 400, "from"},
		{"?context=maybe", `{"turns":[]}`, 400, "context"},
		{"", repeated(maxLogTurns+1, "a"), 413, "1001"},
		{"", repeated(1, strings.Repeat("a", 10001)), 413, "turn 0"},
		{"", repeated(11, strings.Repeat("a", 10000)), 413, "110000"},
		{"", strings.Repeat(" ", maxLogBody+1), 413, "bytes"},
	} {
		if a := s.call("POST", "/v1/analyze"+c.query, c.body); a.status != c.status || !strings.Contains(string(a.body), c.message) {
			t.Errorf("%s %.60s: got %d %s, want %d and %q", c.query, c.body, a.status, a.body, c.status, c.message)
		}
	}
}

package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestServeNeedsATokenBeyondLoopback(t *testing.T) {
	empty := filepath.Join(t.TempDir(), "empty")
	if err := os.WriteFile(empty, []byte("\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		flags        serveFlags
		token, fault string
		anyHost      bool
	}{
		{flags: serveFlags{address: "127.0.0.1:0"}},
		{flags: serveFlags{address: "[::1]:0"}},
		{flags: serveFlags{address: ":0"}, fault: "beyond loopback"},
		{flags: serveFlags{address: "0.0.0.0:0"}, fault: "beyond loopback"},
		{flags: serveFlags{address: ":0"}, token: "sesame", anyHost: true},
		{flags: serveFlags{address: ":0", noToken: true}, anyHost: true},
		{flags: serveFlags{address: ":0", noToken: true}, token: "sesame", fault: "is set"},
		{flags: serveFlags{address: ":0", tokenFile: empty}, fault: "is empty"},
		{flags: serveFlags{address: ":0"}, token: "two words", fault: "one word"},
		{flags: serveFlags{address: "8080"}, fault: "HOST:PORT"},
		{flags: serveFlags{address: "127.0.0.1:0", metricsAddress: "9090"}, fault: "--metrics-addr"},
	} {
		t.Setenv(tokenVariable, c.token)
		c.flags.config.Expiry = time.Hour
		_, err := c.flags.settle() // which opens no socket
		switch {
		case c.fault == "" && (err != nil || c.flags.config.AnyHost != c.anyHost || c.flags.config.Token != c.token):
			t.Errorf("%+v: %v", c, err)
		case c.fault != "" && (err == nil || !strings.Contains(err.Error(), c.fault)):
			t.Errorf("%s: got %v, want %q", c.flags.address, err, c.fault)
		}
	}
}

// served is a running `okami serve`.
type served struct {
	*exec.Cmd
	t            testing.TB
	url, metrics string
}

func serve(t testing.TB, db string, flags ...string) served {
	cmd := exec.CommandContext(t.Context(), "okami", append([]string{"serve", "--addr", "127.0.0.1:0", "--db", db, "--today", "2026-12-20"}, flags...)...)
	cmd.Env = append(os.Environ(), tokenVariable+"=sesame", "GORACE=atexit_sleep_ms=0")
	stderr, err := cmd.StderrPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = cmd.Wait() })
	said := bufio.NewReader(stderr)
	line, _ := said.ReadString('\n')
	url, ok := strings.CutPrefix(strings.TrimSpace(line), "okami: listening on ")
	if !ok {
		t.Fatalf("serve said %q", line)
	}
	s := served{Cmd: cmd, t: t, url: url}
	if slices.Contains(flags, "--metrics-addr") {
		line, _ = said.ReadString('\n')
		s.metrics = strings.TrimPrefix(strings.TrimSpace(line), "okami: metrics on ")
	}
	go io.Copy(os.Stderr, said)
	return s
}

// post uses the text as its own idempotency key.
func (s served) post(path, text string) []byte {
	s.t.Helper()
	request, err := http.NewRequest("POST", s.url+path, strings.NewReader(`{"text":"`+text+`"}`))
	if err != nil {
		s.t.Fatal(err)
	}
	request.Header = http.Header{"Authorization": {"Bearer sesame"}, "Idempotency-Key": {text}}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		s.t.Fatal(err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err != nil || response.StatusCode >= 300 {
		s.t.Fatalf("status %d, %s: %v", response.StatusCode, body, err)
	}
	return body
}

func TestServeGoesOnAfterAKill(t *testing.T) {
	db := filepath.Join(t.TempDir(), "okami.db")
	first := serve(t, db)
	var dialog struct{ ID string }
	if err := json.Unmarshal(first.post("/v1/dialogs", ""), &dialog); err != nil {
		t.Fatal(err)
	}
	turns := "/v1/dialogs/" + dialog.ID + "/turns"
	var booked []byte
	for _, text := range []string{"明日から2泊、大人2人で京都", "1番", "山田です", "090-0000-0000", "はい"} {
		booked = first.post(turns, text)
	}
	if !bytes.Contains(booked, []byte(`"status":"confirmed"`)) || !bytes.Contains(booked, []byte(`"check_in":"2026-12-21"`)) {
		t.Fatalf("nothing was booked for tomorrow: %s", booked)
	}
	if err := first.Process.Kill(); err != nil {
		t.Fatal(err)
	}

	second := serve(t, db, "--metrics-addr", "127.0.0.1:0")
	if retried := second.post(turns, "はい"); !bytes.Equal(retried, booked) {
		t.Errorf("the retry got %s, but the first %s", retried, booked)
	}
	if next := second.post(turns, "はい、お願いします"); !bytes.Contains(next, []byte(`"turn":10,`)) || bytes.Contains(next, []byte(`"booking":`)) {
		t.Errorf("going on gave %s", next)
	}
	metrics, err := http.Get(second.metrics)
	if err != nil {
		t.Fatal(err)
	}
	defer metrics.Body.Close()
	if page, _ := io.ReadAll(metrics.Body); !bytes.Contains(page, []byte("\nokami_turns_total 1\n")) {
		t.Errorf("the metrics read %s", page)
	}
	if runtime.GOOS != "windows" {
		if err := second.Process.Signal(syscall.SIGTERM); err != nil {
			t.Fatal(err)
		}
		if err := second.Wait(); err != nil {
			t.Errorf("after SIGTERM: %v", err)
		}
	}
}

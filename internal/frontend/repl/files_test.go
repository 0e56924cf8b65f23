package repl

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/internal/input/logs"
)

func readableByAll(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantOwnerOnly(t *testing.T, path string) {
	t.Helper()
	info, err := os.Stat(path)
	if err != nil {
		t.Fatal(err)
	}
	if runtime.GOOS != "windows" && info.Mode().Perm() != 0o600 {
		t.Errorf("the mode is %v", info.Mode())
	}
}

func TestChatsShareALogThatIsWholeAfterEveryTurn(t *testing.T) {
	path := readableByAll(t, `{"id":"old","turns":[{"speaker":"user","text":"前"}]}`)
	var chats [2]*logFile
	for i := range chats {
		var err error
		if chats[i], err = openLog(path); err != nil {
			t.Fatal(err)
		}
	}
	wantOwnerOnly(t, path)
	for _, step := range []struct {
		chat  int
		id    string
		turns int
		want  string
	}{
		{0, "a", 0, "old1"}, {0, "a", 2, "old1a2"}, {1, "b", 2, "old1a2b2"}, {0, "a", 4, "old1a4b2"}, {1, "b", 6, "old1a4b6"},
		{0, "a", 2, "old1a2b6"}, {1, "b", 0, "old1a2"}, {0, "c", 2, "old1a2c2"}, {1, "b", 2, "old1a2c2b2"},
	} {
		d := logs.Dialog{ID: step.id}
		for range step.turns {
			d.Turns = append(d.Turns, logs.Turn{Speaker: logs.User, Text: "はい"})
		}
		if err := chats[step.chat].save(d); err != nil {
			t.Fatal(err)
		}
		got := ""
		for d, err := range logs.ReadFile(path, logs.Options{}) {
			if err != nil {
				t.Fatal(err)
			}
			got += fmt.Sprint(d.ID, len(d.Turns))
		}
		if got != step.want {
			t.Fatalf("after %+v the log has %s", step, got)
		}
	}
}

func TestHistoryIsTrimmedAndPrivate(t *testing.T) {
	h := history(readableByAll(t, "first\n"+strings.Repeat("はい\n", historyLimit)))
	if err := h.add("last"); err != nil {
		t.Fatal(err)
	}
	lines, err := h.load()
	if err != nil || len(lines) != historyLimit || lines[historyLimit-1] != "last" {
		t.Fatalf("got %d lines, %v", len(lines), err)
	}
	if data, err := os.ReadFile(string(h)); err != nil || strings.Contains(string(data), "first") {
		t.Errorf("the oldest line is still in the file, or %v", err)
	}
	wantOwnerOnly(t, string(h))
}

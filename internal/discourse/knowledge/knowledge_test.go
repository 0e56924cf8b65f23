package knowledge

import (
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"
)

var turn = Relation{"歯車", "を", "回す", "verb"}

func fileWith(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "k.tsv")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestGrowKeepsCountsAndComments(t *testing.T) {
	path := fileWith(t, "\uFEFFokami knowledge 1\r\n# from the manual\r\n歯車\tを\t回す\tverb\t2\r\n")
	added, total, err := Grow(path, Counts{turn: 1, {"歯車", "の", "軸", "noun"}: 1, {"a\tb", "の", "軸", "noun"}: 1})
	if added != 1 || total != 2 || err != nil {
		t.Fatal(added, total, err)
	}
	data, _ := os.ReadFile(path)
	if want := "okami knowledge 1\n# from the manual\n" + columns + "\n歯車\tの\t軸\tnoun\t1\n歯車\tを\t回す\tverb\t3\n"; string(data) != want {
		t.Errorf("got\n%s", data)
	}
}

func TestRunsAtOnceLoseNothing(t *testing.T) {
	path := filepath.Join(t.TempDir(), "k.tsv")
	var runs sync.WaitGroup
	for range 8 {
		runs.Go(func() {
			if _, _, err := Grow(path, Counts{turn: 1}); err != nil {
				t.Error(err)
			}
		})
	}
	runs.Wait()
	if counts, err := ReadFile(path); counts[turn] != 8 {
		t.Error(counts, err)
	}
}

func TestFaultsNameTheirLineAndChangeNothing(t *testing.T) {
	for content, wants := range map[string][]string{
		"歯車を回す。\n":            {":1: not a knowledge file"},
		"okami knowledge 2\n": {":1: knowledge file of version 2"},
		"okami knowledge 1\n歯車 を 回す\n歯車\tを\t回す\tverbs\t1\n\n歯車\tを\t回す\tverb\t0\n歯車\t\t回す\tverb\t1\n": {":2: expected 5 fields", ":3: the part of speech", ":5: the count", ":6: \"\" is not a word"},
	} {
		path := fileWith(t, content)
		_, _, err := Grow(path, Counts{turn: 1})
		for _, want := range wants {
			if err == nil || !strings.Contains(err.Error(), path+want) {
				t.Errorf("got %v, want %s", err, want)
			}
		}
		data, _ := os.ReadFile(path)
		if files, _ := os.ReadDir(filepath.Dir(path)); string(data) != content || len(files) != 1 {
			t.Errorf("left %d files, and %q", len(files), data)
		}
	}
}

func TestStaleLockIsReported(t *testing.T) {
	defer func(patience time.Duration) { lockPatience = patience }(lockPatience)
	lockPatience = 0
	path := fileWith(t, "")
	if err := os.WriteFile(path+".lock", nil, 0o600); err != nil {
		t.Fatal(err)
	}
	if _, _, err := Grow(path, Counts{turn: 1}); err == nil || !strings.Contains(err.Error(), "remove it") {
		t.Error(err)
	}
}

package dialog_test

import (
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/okami-dialog/okami/dialog"
)

var hotelEngine = sync.OnceValue(func() *dialog.Engine {
	engine, err := dialog.New(dialog.Options{})
	if err != nil {
		panic(err)
	}
	return engine
})

func startTalk() *dialog.Session {
	return hotelEngine().NewSession(dialog.SessionOptions{Today: time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)})
}

// talk returns the last of the turns, which "|" divides. The agent's start with "A:".
func talk(t testing.TB, turns string) (last dialog.Turn) {
	t.Helper()
	session := startTalk()
	for text := range strings.SplitSeq(turns, "|") {
		speaker := dialog.User
		if rest, ok := strings.CutPrefix(text, "A:"); ok {
			speaker, text = dialog.Agent, rest
		}
		var err error
		if last, err = session.Add(speaker, text); err != nil {
			t.Fatal(err)
		}
	}
	return last
}

// pairTexts gives each pair as subject.attribute=value, with "!" before a negated value.
func pairTexts(turn dialog.Turn) (texts []string) {
	for _, p := range turn.Pairs {
		texts = append(texts, p.Subject+"."+p.Attribute+"="+polarity(p.Negated)+p.Value.String())
	}
	return texts
}

func polarity(negated bool) string {
	if negated {
		return "!"
	}
	return ""
}

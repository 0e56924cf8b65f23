package clock

import (
	"testing"
	"testing/synctest"
	"time"
)

func TestTheDayTurnsAtMidnightInJapan(t *testing.T) {
	// A bubble's clock starts at 2000-01-01 00:00 UTC, which is 09:00 in Japan.
	synctest.Test(t, func(t *testing.T) {
		fixed := time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)
		for _, step := range []struct {
			wait time.Duration
			want string
		}{{15*time.Hour - time.Second, "2000-01-01"}, {time.Second, "2000-01-02"}} {
			time.Sleep(step.wait)
			if got := OrToday(time.Time{}).Format(time.RFC3339); got != step.want+"T00:00:00Z" || OrToday(fixed) != fixed {
				t.Errorf("at %v today is %s, want %s; the fixed day is %v", time.Now().UTC(), got, step.want, OrToday(fixed))
			}
		}
	})
}

package agent

import (
	"testing"

	"github.com/okami-dialog/okami/internal/booking"
)

func TestADialogThatPassesMidnight(t *testing.T) {
	tomorrow := today.AddDate(0, 0, 1)
	tonight := func(t *testing.T) *Conversation {
		c := shared.Start(Options{Today: today})
		if r := talk(t, c, "今夜から1泊、大人2人で京都", "1番", "山田です", "090-0000-1234"); r.Asks != AsksConfirm {
			t.Fatalf("no read-back: %s", r.Text)
		}
		return c
	}

	t.Run("books no night that is over", func(t *testing.T) {
		c := tonight(t)
		c.SetToday(tomorrow)
		if r := talk(t, c, "はい"); r.Booking != nil || r.Asks != AsksDate {
			t.Errorf("booked %+v, and asks %q: %s", r.Booking, r.Asks, r.Text)
		}
	})

	t.Run("cancels no stay that is past", func(t *testing.T) {
		c := tonight(t)
		number := talk(t, c, "はい").Booking.ID
		if r := talk(t, c, "キャンセルしてください"); r.Asks != AsksConfirm {
			t.Fatalf("no question: %s", r.Text)
		}
		c.SetToday(tomorrow)
		talk(t, c, "はい")
		if r, err := shared.config.Store.Find(t.Context(), number, "山田"); err != nil || r.Status != booking.Confirmed {
			t.Errorf("the stay is %s: %v", r.Status, err)
		}
	})

	t.Run("counts from each turn's day, when resumed too", func(t *testing.T) {
		c := tonight(t)
		talk(t, c, "はい")
		c.SetToday(tomorrow)
		talk(t, c, "もう1件予約したいです", "明日から1泊、大人2人で奈良")
		resumed, err := shared.Resume(Options{ID: c.ID(), Today: c.Log().Date}, c.Snapshot(), c.Log().Turns)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range []*Conversation{c, resumed} {
			r := talk(t, c, "1番")
			for _, text := range []string{"山田です", "090-0000-1234"} {
				if r.Asks != AsksConfirm {
					r = talk(t, c, text)
				}
			}
			if r = talk(t, c, "はい"); r.Booking == nil || r.Booking.CheckIn != "2026-12-22" {
				t.Errorf("booked %+v: %s", r.Booking, r.Text)
			}
		}
	})
}

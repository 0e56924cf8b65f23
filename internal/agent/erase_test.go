package agent

import (
	"testing"

	"github.com/okami-dialog/okami/internal/booking"
)

// Erasure reads the name from the snapshot.
func TestSnapshotGivesTheGuestsName(t *testing.T) {
	c := shared.Start(Options{Today: today})
	talk(t, c, "6月15日から1泊、大人2人で京都", "1番で", "小山田です")
	if name := c.Snapshot().GuestName(); name != "小山田" {
		t.Errorf("got %q", name)
	}
}

func TestErasureFindsAHandoverWithAMailAddress(t *testing.T) {
	number := talk(t, shared.Start(Options{Today: today}), "6月16日から1泊、大人2人で京都", "1番で", "早乙女です", "電話はありません", "はい").Booking.ID
	talk(t, shared.Start(Options{Today: today}), "予約番号"+number+"を確認したいです", "早乙女です", "人と話したい", "guest@example.com")
	for number, person := range map[string]booking.Person{number: {}, "": {Name: "早乙女"}} {
		found, err := shared.config.Store.RecordsOf(t.Context(), person, number)
		if err != nil || len(found.Handovers) != 2 {
			t.Errorf("%q, %+v: found %+v, %v", number, person, found.Handovers, err)
		}
	}
}

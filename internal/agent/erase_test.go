package agent

import "testing"

// Erasure reads the name from the snapshot.
func TestSnapshotGivesTheGuestsName(t *testing.T) {
	c := shared.Start(Options{Today: today})
	talk(t, c, "6月15日から1泊、大人2人で京都", "1番で", "小山田です")
	if name := c.Snapshot().GuestName(); name != "小山田" {
		t.Errorf("got %q", name)
	}
}

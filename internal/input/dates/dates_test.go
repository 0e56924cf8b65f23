package dates

import (
	"testing"
	"time"
)

func TestDates(t *testing.T) {
	for _, written := range []string{
		"2026-12-20", "2026/12/20", "2026.12.20", "２０２６年１２月２０日", "2026年12月20日(日) 午後3時5分", "2026年12月20日 日曜日",
		"令和8年12月20日", "R8.12.20", "20261220", "46376", "46376.9", "12/20/2026", "20.12.2026", "Dec 20th, 2026", "20-Dec-26",
		"2026-12-20 23:59:59", "2026-12-20T23:00:00+09:00", "2026-12-19T15:00:00.000Z", "2026/12/20 3:05 PM", "1797724800", "1797724800000",
	} {
		if got, err := Parse(written); err != nil || got.Format(time.RFC3339) != "2026-12-20T00:00:00Z" {
			t.Errorf("%s: got %v, %v", written, got, err)
		}
	}
	for _, written := range []string{"01/02/2026", "26/12/20", "12月20日", "2026-13-01", "2026", "soon"} {
		if got, err := Parse(written); err == nil {
			t.Errorf("%s: got %v", written, got)
		}
	}
}

package server

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/okami-dialog/okami/internal/agent"
)

const concurrentDialogs = 200

// loadGuest makes whole bookings, one after another and with no pause.
type loadGuest struct {
	client    *http.Client
	url       string
	dialog    string
	script    []string
	latencies []time.Duration
	bookings  int
}

// Dates and places vary, so that the hotels do not fill up.
func loadScript(n int) []string {
	places := []string{"京都", "箱根", "札幌", "金沢", "大阪", "別府", "那覇"}
	day := today.AddDate(0, 0, 1+n%180)
	return []string{
		places[n%len(places)] + "で宿を探しています。できれば温泉があって、駅に近いところがいいです。",
		day.Format("1月2日") + "から2泊でお願いします。",
		"大人2人です。",
		choice, guestName, phone, consent,
	}
}

func (g *loadGuest) post(path, body string, into *loadAnswer) error {
	request := must(http.NewRequest("POST", g.url+path, strings.NewReader(body)))
	request.Header.Set("Idempotency-Key", strconv.Itoa(len(g.script)))
	response, err := g.client.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	if err != nil || response.StatusCode >= 300 {
		return fmt.Errorf("status %d, %s: %v", response.StatusCode, data, err)
	}
	return json.Unmarshal(data, into)
}

type loadAnswer struct {
	ID      string
	Booking *struct{}
}

func (g *loadGuest) takeTurn(dialogs *atomic.Int64) error {
	var answer loadAnswer
	if len(g.script) == 0 {
		if err := g.post("/v1/dialogs", "", &answer); err != nil {
			return err
		}
		g.dialog, g.script = answer.ID, loadScript(int(dialogs.Add(1)))
	}
	began := time.Now()
	err := g.post("/v1/dialogs/"+g.dialog+"/turns", turnBody(g.script[0]), &answer)
	g.latencies, g.script = append(g.latencies, time.Since(began)), g.script[1:]
	if answer.Booking != nil {
		g.bookings++
	}
	return err
}

func liveHeap() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc) / (1 << 20)
}

// BenchmarkDialogs counts one turn as an operation. The guests run in the same process, so their work is
// counted too. The heap is measured halfway and at the end; give a run long enough to fill the cache by then:
//
//	go test ./internal/frontend/server -run '^$' -bench Dialogs -benchtime 12000x
func BenchmarkDialogs(b *testing.B) {
	db := filepath.Join(b.TempDir(), "okami.db")
	withWholeCatalog := must(agent.New(b.Context(), agent.Config{Store: openStore(b, db)}))
	s := siteOn(b, db, func(c *Config) { c.Agent = withWholeCatalog })
	client := &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: concurrentDialogs}, Timeout: time.Minute}
	defer client.CloseIdleConnections()
	guests := slices.Repeat([]loadGuest{{client: client, url: s.url}}, concurrentDialogs)

	var dialogs atomic.Int64
	run := func(turns int) (heap float64) {
		var taken atomic.Int64
		var running errgroup.Group
		b.StartTimer()
		for i := range guests {
			running.Go(func() (err error) {
				for err == nil && taken.Add(1) <= int64(turns) {
					err = guests[i].takeTurn(&dialogs)
				}
				return err
			})
		}
		if err := running.Wait(); err != nil {
			b.Fatal(err)
		}
		b.StopTimer()
		return liveHeap()
	}
	b.ResetTimer()
	b.ReportMetric(run(b.N/2), "heap-MiB-halfway")
	b.ReportMetric(run(b.N-b.N/2), "heap-MiB-end")

	var latencies []time.Duration
	bookings := 0
	for _, g := range guests {
		latencies, bookings = append(latencies, g.latencies...), bookings+g.bookings
	}
	s.wantReservations(bookings)
	slices.Sort(latencies)
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "turns/s")
	b.ReportMetric(latencies[len(latencies)/2].Seconds()*1000, "p50-ms")
	b.ReportMetric(latencies[len(latencies)*99/100].Seconds()*1000, "p99-ms")
	b.ReportMetric(float64(bookings), "bookings")
}

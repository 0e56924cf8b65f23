package main

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/database"
	"github.com/okami-dialog/okami/internal/booking/postgres/pgtest"
)

var prefectures = strings.Fields(`青森県 岩手県 宮城県 秋田県 山形県 福島県 茨城県 栃木県 群馬県 埼玉県 千葉県 新潟県 富山県 石川県 福井県 山梨県 長野県 岐阜県 静岡県 愛知県
	三重県 滋賀県 兵庫県 奈良県 和歌山県 鳥取県 島根県 岡山県 広島県 山口県 徳島県 香川県 愛媛県 高知県 福岡県 佐賀県 長崎県 熊本県 大分県 宮崎県`)

// nightsOnSale makes 10,000 pairs of a prefecture and a night.
const nightsOnSale = 250

// onEachDatabase runs a test on a new database of each kind.
func onEachDatabase(t *testing.T, test func(t *testing.T, db string)) {
	t.Run("sqlite", func(t *testing.T) { test(t, filepath.Join(t.TempDir(), "okami.db")) })
	t.Run("postgres", func(t *testing.T) { test(t, pgtest.URL(t)) })
}

// importInns makes the catalog one inn in each of the prefectures.
func importInns(t testing.TB, db string, stock, price int) {
	sheet := "hotel,prefecture,room,capacity,stock,meals,price\n"
	for _, prefecture := range prefectures {
		sheet += fmt.Sprintf("霧笛カモメ旅館%s店,%[1]s,和室,4,%d,素泊まり,%d\n", prefecture, stock, price)
	}
	cmd := exec.Command("okami", "catalog", "import", "-", "--db", db)
	cmd.Stdin = strings.NewReader(sheet)
	if output, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("import: %v\n%s", err, output)
	}
}

// fleet is some server processes on one database.
type fleet struct {
	t       testing.TB
	db      string
	client  *http.Client
	servers []atomic.Pointer[served] // nil while one is down
	// patience is how long a request that fails is sent again. retries counts such failures.
	patience time.Duration
	retries  atomic.Int64
}

func newFleet(t testing.TB, db string, size int) *fleet {
	f := &fleet{t: t, db: db, servers: make([]atomic.Pointer[served], size),
		client: &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: 256}, Timeout: time.Minute}}
	for i := range f.servers {
		f.servers[i].Store(new(serve(t, db)))
	}
	return f
}

func (f *fleet) killAndRestart(i int) {
	s := f.servers[i].Swap(nil)
	if err := s.Process.Kill(); err != nil {
		f.t.Fatal(err)
	}
	_ = s.Wait()
	f.servers[i].Store(new(serve(f.t, f.db)))
}

type reply struct {
	ID, Reply, Asks string
	Offers          []struct{ Total int }
	Booking         *struct{ ID string }
}

// post starts at one server. As a careful client does, it takes a request that got no answer, or status 503, to the next.
func (f *fleet) post(server int, path, key, text string) (reply, error) {
	for deadline := time.Now().Add(f.patience); ; server++ {
		status, body := f.send(server, path, key, text)
		if status == http.StatusOK || status == http.StatusCreated {
			var r reply
			err := json.Unmarshal(body, &r)
			return r, err
		}
		if status != 0 && status != http.StatusServiceUnavailable || time.Now().After(deadline) {
			return reply{}, fmt.Errorf("%s: status %d, %s", text, status, body)
		}
		time.Sleep(5 * time.Millisecond)
	}
}

// send returns status 0 for no answer.
func (f *fleet) send(server int, path, key, text string) (status int, body []byte) {
	s := f.servers[server%len(f.servers)].Load()
	if s == nil {
		return 0, nil
	}
	request, err := http.NewRequest("POST", s.url+path, strings.NewReader(`{"text":"`+text+`"}`))
	if err != nil {
		panic(err)
	}
	request.Header = http.Header{"Authorization": {"Bearer sesame"}, "Idempotency-Key": {key}}
	response, err := f.client.Do(request)
	if err == nil {
		defer response.Body.Close()
		status = response.StatusCode
		body, err = io.ReadAll(response.Body)
	}
	if err != nil {
		status, body = 0, []byte(err.Error())
	}
	if status == 0 || status >= 500 {
		f.retries.Add(1)
	}
	return status, body
}

func (f *fleet) reservations() []booking.Reservation {
	store, err := database.Read(f.t.Context(), f.db)
	if err != nil {
		f.t.Fatal(err)
	}
	defer store.Close()
	list, err := store.Reservations(f.t.Context())
	if err != nil {
		f.t.Fatal(err)
	}
	return list
}

// guest books one night by answering whatever the agent asks.
type guest struct {
	fleet                  *fleet
	opening, phone, dialog string
	turns                  int
	last                   reply
}

// newGuest gives each serial a phone number of its own, and each slot a prefecture and a night.
func (f *fleet) newGuest(serial, slot int) *guest {
	night := time.Date(2027, 1, 1+slot/len(prefectures)%nightsOnSale, 0, 0, 0, 0, time.UTC)
	return &guest{
		fleet:   f,
		opening: prefectures[slot%len(prefectures)] + night.Format("で1月2日") + "から1泊、大人2人です。",
		phone:   fmt.Sprintf("090-%04d-%04d", serial/10000, serial%10000),
	}
}

func (g *guest) atReadBack() bool {
	return g.last.Asks == "confirm" && strings.Contains(g.last.Reply, g.phone)
}

// step takes the guest's next turn at a server.
func (g *guest) step(server int) (err error) {
	text := map[string]string{"choice": "1番でお願いします。", "name": "山田です。", "phone": g.phone, "confirm": "はい"}[g.last.Asks]
	if g.dialog == "" {
		if g.last, err = g.fleet.post(server, "/v1/dialogs", "", ""); err != nil {
			return err
		}
		g.dialog, text = g.last.ID, g.opening
	}
	if g.turns++; text == "" || g.turns > 10 {
		return fmt.Errorf("%s is stuck at: %s", g.opening, g.last.Reply)
	}
	g.last, err = g.fleet.post(server, "/v1/dialogs/"+g.dialog+"/turns", strconv.Itoa(g.turns), text)
	return err
}

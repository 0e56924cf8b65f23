// Package released tests that what a release stored still opens and means the same.
// The tests go through the built command, as a user who upgrades does.
package released

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/internal/booking/postgres/pgtest"
)

const today = "2026-12-20"

// binary is a plain build, since under the race detector each start would take ten seconds.
var binary string

func TestMain(m *testing.M) {
	folder := must(os.MkdirTemp("", "okami-released"))
	defer os.RemoveAll(folder)
	build := exec.Command("go", "build", "-buildvcs=false", "-o", folder, "../../cmd/okami")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		panic(fmt.Sprintf("go build: %v\n%s", err, output))
	}
	binary = filepath.Join(folder, "okami")
	m.Run()
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// user has a copy of the release's files, since opening a database upgrades it.
type user struct {
	*testing.T
	folder string
}

// watchSources opens the command's folders during a test. That is how go test learns that a change in them outdates its cached result.
var watchSources = sync.OnceFunc(func() {
	for _, folder := range []string{"cmd", "concepts", "dialog", "frames", "internal", "semrep"} {
		must(0, filepath.WalkDir(filepath.Join("..", "..", folder), func(_ string, _ fs.DirEntry, err error) error { return err }))
	}
})

func upgrade(t *testing.T) user {
	watchSources()
	u := user{t, t.TempDir()}
	if err := os.CopyFS(u.folder, os.DirFS("testdata/3410a5c")); err != nil {
		t.Fatal(err)
	}
	return u
}

func (u user) read(name string) string {
	return string(must(os.ReadFile(filepath.Join(u.folder, name))))
}

func (u user) command(line string) *exec.Cmd {
	cmd := exec.CommandContext(u.Context(), binary, strings.Fields(line)...)
	cmd.Dir, cmd.Env = u.folder, append(os.Environ(), "XDG_DATA_HOME="+u.folder, "XDG_STATE_HOME="+u.folder, "OKAMI_TOKEN=")
	return cmd
}

func (u user) run(line string, input ...string) string {
	u.Helper()
	var stderr strings.Builder
	cmd := u.command(line)
	cmd.Stdin, cmd.Stderr = strings.NewReader(strings.Join(input, "\n")+"\n"), &stderr
	output, err := cmd.Output()
	if err != nil {
		u.Fatalf("okami %s: %v\n%s", line, err, &stderr)
	}
	return string(output)
}

func (u user) wantText(got string, parts ...string) {
	u.Helper()
	for _, part := range parts {
		if !strings.Contains(got, part) {
			u.Errorf("%s is missing from %s", part, got)
		}
	}
}

// wantJSON lets got have more fields and list items than want, as a later release may add them.
func (u user) wantJSON(got, want string) {
	u.Helper()
	var g, w any
	if err := json.Unmarshal([]byte(got), &g); err != nil {
		u.Fatalf("%v in %s", err, got)
	}
	if err := json.Unmarshal([]byte(want), &w); err != nil {
		u.Fatalf("%v in %s", err, want)
	}
	if !holds(g, w) {
		u.Errorf("got %s\nwant at least %s", got, want)
	}
}

func holds(got, want any) bool {
	switch want := want.(type) {
	case map[string]any:
		fields, _ := got.(map[string]any)
		for name, value := range want {
			if !holds(fields[name], value) {
				return false
			}
		}
		return true
	case []any:
		items, _ := got.([]any)
		return !slices.ContainsFunc(want, func(w any) bool {
			return !slices.ContainsFunc(items, func(g any) bool { return holds(g, w) })
		})
	}
	return got == want
}

func lines(text string) []string { return strings.Split(strings.TrimSpace(text), "\n") }

func last(text string) string { return lines(text)[len(lines(text))-1] }

func TestBookingIsFound(t *testing.T) {
	u := upgrade(t)
	u.wantJSON(u.run("bookings --db okami.db --format jsonl"), u.read("bookings.jsonl"))
	u.wantText(u.run("chat --db okami.db --today "+today, "予約を確認したいです", "RNKF6ES2Q84", "山田です"), "霧笛カモメ旅館", "1月12日", "80,000円")

	// It still holds one of the inn's two rooms.
	sheet := "hotel_id,hotel,prefecture,room_id,room,capacity,stock,meals,price\ntsubame,灯台ツバメホテル,兵庫県,tw,ツイン,2,5,none,9000"
	cmd := u.command("catalog import - --db okami.db --today " + today)
	cmd.Stdin = strings.NewReader(sheet)
	u.wantText(string(must(cmd.CombinedOutput())), "1 reserved on 2027-01-12")
}

func TestDialogResumesAndBooks(t *testing.T) {
	t.Run("in place", func(t *testing.T) { upgrade(t).finishDialog("okami.db") })
	t.Run("copied to PostgreSQL", func(t *testing.T) {
		u, db := upgrade(t), pgtest.URL(t)
		u.run("copy --db okami.db " + db)
		u.wantJSON(u.run("bookings --format jsonl --db "+db), u.read("bookings.jsonl"))
		u.finishDialog(db)
	})
}

func (u user) finishDialog(db string) {
	t := u.T
	server := u.command("serve --db " + db + " --addr 127.0.0.1:0 --expire 876000h --today " + today)
	stderr := must(server.StderrPipe())
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = server.Wait() })
	line, _ := bufio.NewReader(stderr).ReadString('\n')
	site, ok := strings.CutPrefix(strings.TrimSpace(line), "okami: listening on ")
	if !ok {
		t.Fatalf("serve said %q", line)
	}
	say := func(key, text string) string {
		request := must(http.NewRequest("POST", site+"/v1/dialogs/BSMMDCYRFNRMZXAHKULDH22XTI/turns", strings.NewReader(`{"text":"`+text+`"}`)))
		request.Header.Set("Idempotency-Key", key)
		response := must(http.DefaultClient.Do(request))
		defer response.Body.Close()
		return string(must(io.ReadAll(response.Body)))
	}
	if diff := cmp.Diff(u.read("reply.json"), say("3", "佐藤です")); diff != "" {
		t.Errorf("the retry of the last turn differs:\n%s", diff)
	}
	u.wantJSON(say("4", "090-1111-2222"), `{"asks":"confirm"}`)
	u.wantJSON(say("5", "はい"), `{"booking":{"status":"confirmed","hotel":"灯台ツバメホテル","check_in":"2027-02-03","nights":1,"adults":2,"name":"佐藤","total":9000}}`)
}

func TestSheetsAndDatabaseHoldOneCatalog(t *testing.T) {
	u := upgrade(t)
	stored := u.run("catalog export --db okami.db")
	u.wantText(stored, "城崎温泉", "every 12-29,every 01-03", "closed", "25:00", "入湯税150円", "18000", "12000")
	for _, sheet := range []string{"catalog.csv", "exported.csv"} {
		u.run("catalog import --db new.db " + sheet)
		if diff := cmp.Diff(stored, u.run("catalog export --db new.db")); diff != "" {
			t.Errorf("%s differs from the database:\n%s", sheet, diff)
		}
	}
	// A Saturday costs 18,000 yen an adult and 12,000 a child; two rooms cost 9,000 each.
	u.wantText(u.run("chat --db okami.db --today "+today, "兵庫県で2月6日から1泊、大人2人と子供1人です"), "48,000円", "18,000円")
}

func TestLogReplays(t *testing.T) {
	u := upgrade(t)
	u.wantJSON(last(u.run("replay --format jsonl chat.jsonl")), `{"turn":9,"state":{
		"prefecture":"兵庫県","check_in":"2027-01-12","nights":2,"adults":2,"children":1,"name":"山田","phone":"090-0000-0000",
		"wishes":[{"value":{"concept":"catalog:kamome"}}]}}`)
}

func TestKnowledgeCountsAsEvidence(t *testing.T) {
	u := upgrade(t)
	u.wantText(u.run("dump --knowledge knowledge.tsv --best 5 --format jsonl", "歯車を磨いて回した。"), `"background":"歯車 を 回す"`)
}

func TestPackOfItsOwnFillsEverySlot(t *testing.T) {
	u := upgrade(t)
	u.run("domain check tours")
	turns := lines(u.run("replay --domain tours --format jsonl tours.jsonl"))
	u.wantJSON(turns[8], `{"state":{"region":"京都府","spot":"kogarashi_ridge","first_day":"2027-03-05","tour_month":3,"tour_day":5,"tour_nights":2,
		"heads":3,"grown":2,"young":1,"cabins":2,"lunch":true,"spend_max":60000,"muster_time":"17:00","leader":"山田","contact":"090-0000-0000"}}`)
	u.wantJSON(turns[10], `{"state":{"tour_month":4,"tour_part":"early","heads":1,"lunch":true}}`)
}

func TestPackThatExtendsKeepsItsWordsAndAgent(t *testing.T) {
	u := upgrade(t)
	u.run("domain check inn")
	u.wantJSON(u.run("dump --domain inn --format jsonl", "月見やぐらのある湯宿さんがいいです"), `{"pairs":[
		{"class":"facility.leisure","value":{"concept":"moon_deck"}},{"class":"lodging.type","value":{"concept":"ryokan"}}]}`)
	// The pack says that a sauna suits such a trip, which puts the dearer lodging first.
	chat := u.run("chat --domain inn --db okami.db --today "+today, "兵庫県で1月19日から大人2人で星巡りです", "1泊です")
	u.wantText(chat, "おこしやす。", "2名様どすな。", "幾晩、何泊なさいますか。", "1. 霧笛カモメ旅館", "／サウナ")
}

func TestParserModelDecidesTheTree(t *testing.T) {
	u := upgrade(t)
	const sentence, chained = "猫が庭で魚を食べる。", "* 0 1D"
	u.wantText(u.run("parse --format cabocha --model parser.model", sentence), chained, "* 1 2D", "* 2 3D")
	if usual := u.run("parse --format cabocha", sentence); strings.Contains(usual, chained) {
		t.Errorf("the built-in model gives the same tree, so this shows nothing:\n%s", usual)
	}
}

func TestDialogModelDecidesClassesActsAndAnswers(t *testing.T) {
	u := upgrade(t)
	const odd = "room.amenity"
	turns := lines(u.run("replay --format jsonl --dialog-model dialog.model sources/odd.jsonl"))
	u.wantJSON(turns[1], `{"pairs":[{"class":"`+odd+`","value":{"concept":"sauna"}}]}`)
	u.wantJSON(turns[3], `{"acts":[{"act":"no"}],"answer":"no"}`)
	u.wantJSON(turns[5], `{"acts":[{"act":"yes"}],"answer":"yes"}`)
	if usual := lines(u.run("replay --format jsonl sources/odd.jsonl"))[1]; strings.Contains(usual, odd) {
		t.Errorf("the built-in model gives the same class, so this shows nothing:\n%s", usual)
	}
}

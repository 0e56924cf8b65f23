package agent

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/booking"
)

// toReadBack leads to the final confirmation of a stay in 京都府.
var toReadBack = []string{"1月9日から1泊、大人2人で京都", "1番", "山田です", "090-0000-1234"}

func countReservations(t *testing.T, store booking.Store) int {
	t.Helper()
	all, err := store.Reservations(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return len(all)
}

// brokenDesk fails to book.
type brokenDesk struct{ booking.Desk }

func (brokenDesk) Book(context.Context, booking.Order, booking.Date, string) (booking.Reservation, error) {
	return booking.Reservation{}, booking.ErrBusy
}

func TestConversation(t *testing.T) {
	a, store := shared, shared.config.Store
	atReadBack := func(t *testing.T) *Conversation {
		c := a.Start(Options{Today: today})
		if r := talk(t, c, toReadBack...); r.Asks != AsksConfirm {
			t.Fatalf("no read-back: %s", r.Text)
		}
		return c
	}

	t.Run("only a clear yes books", func(t *testing.T) {
		c, before := atReadBack(t), countReservations(t, store)
		for _, text := range []string{
			"いいえ", "ちょっと待って", "はい、でも3泊で", "はい、あと駐車場も", "はい、キャンセル料はかかりますか", "はい、たぶん", "はい？",
			"予約しないで", "まだ予約しないでください", "うーん", "やっぱりやめます", "はい、大阪で", "はい、名前は山本で", "はい、朝食付きで",
			"はい、2番で", "はい、子供も1人います", "安ければお願いします", "いや、大丈夫です", "少し考えます", "高いですね", "", "ありがとう", "結構です",
			"はい、10日からで", "妻に聞いてみます", "もう一度お願いします", "いいですね、でも他も見たいです",
		} {
			if r := talk(t, c.Clone(), text); r.Booking != nil {
				t.Errorf("%q booked", text)
			}
		}
		if after := countReservations(t, store); after != before {
			t.Errorf("%d reservations were stored", after-before)
		}
	})

	t.Run("a clear yes books, and once however often it is repeated", func(t *testing.T) {
		c, before := atReadBack(t), countReservations(t, store)
		for _, text := range []string{"はい", "はい、お願いします", "それでお願いします", "大丈夫です", "問題ありません", "ええ、それで結構です", "はい、1泊でお願いします", "はい、間違いありません", "予約してください", "OKです"} {
			// As after a kill between storing the booking and storing the turn.
			resumed, err := a.Resume(c.options, c.Snapshot(), c.Log().Turns)
			if err != nil {
				t.Fatal(err)
			}
			if r := talk(t, resumed, text); r.Booking == nil {
				t.Errorf("%q did not book: %s", text, r.Text)
			}
		}
		if after := countReservations(t, store); after != before+1 {
			t.Errorf("%d reservations were stored, want 1", after-before)
		}
	})

	t.Run("undo stops at a booking", func(t *testing.T) {
		c := atReadBack(t)
		talk(t, c, "やっぱり3泊で")
		if err := c.Undo(); err != nil {
			t.Fatal(err)
		}
		if r := talk(t, c, "はい"); r.Booking == nil || r.Booking.Nights != 1 {
			t.Fatalf("booked %+v, want the one night from before the undone turn", r.Booking)
		}
		talk(t, c, "ありがとう")
		if first, second := c.Undo(), c.Undo(); first != nil || !errors.Is(second, ErrUndoBooking) {
			t.Errorf("undo gave %v and then %v", first, second)
		}
		id := c.ID()
		if c.Reset(); !errors.Is(c.Undo(), ErrNothingToUndo) || c.ID() == id || len(c.Log().Turns) > 0 {
			t.Error("reset kept something of the old dialog")
		}
	})

	t.Run("an error leaves the conversation as it was", func(t *testing.T) {
		c := atReadBack(t)
		before := asJSON(c.Snapshot()) + asJSON(c.Log().Turns)
		if _, err := c.SayAt(t.Context(), brokenDesk{store}, "はい"); !errors.Is(err, booking.ErrBusy) {
			t.Errorf("a broken store gave %v", err)
		}
		if _, err := c.Say(t.Context(), strings.Repeat("あ", dialog.MaxTurnLength+1)); !errors.Is(err, dialog.ErrTooLong) {
			t.Errorf("a long turn gave %v", err)
		}
		if asJSON(c.Snapshot())+asJSON(c.Log().Turns) != before || talk(t, c, "はい").Booking == nil {
			t.Error("the failed turns left a trace")
		}
	})

	t.Run("failed look-ups are limited", func(t *testing.T) {
		number := talk(t, atReadBack(t), "はい").Booking.ID
		c, desk := a.Start(Options{Today: today}), booking.LimitLookups(store, number, 2, time.Hour)
		talk(t, c, "予約番号は"+number+"です")
		var r Reply
		for _, name := range []string{"田中です", "鈴木です", "山田です"} {
			var err error
			if r, err = c.SayAt(t.Context(), desk, name); err != nil {
				t.Fatal(err)
			}
		}
		if r.Text != a.script.Line("too_many_lookups") {
			t.Errorf("the third try got %q", r.Text)
		}
	})

	t.Run("a snapshot of version 1 gets its note from its turns", func(t *testing.T) {
		c := a.Start(Options{Today: today})
		talk(t, c, toReadBack[0], "卵アレルギーがあります", "1番", "山田です")
		c.memory.Remarks = nil
		resumed, err := a.Resume(c.options, booking.Snapshot{Version: 1, Data: c.Snapshot().Data}, c.Log().Turns)
		if err != nil {
			t.Fatal(err)
		}
		if b := talk(t, resumed, "090-0000-1234", "はい").Booking; b == nil || b.Note != "【要配慮】卵アレルギーがあります" {
			t.Errorf("booked %+v", b)
		}
	})

	t.Run("a full note says so, and still takes a need", func(t *testing.T) {
		c := atReadBack(t)
		long := "部屋に" + strings.Repeat("バラと", 230)
		if r := talk(t, c, long+"花束をお願いします", long+"ケーキをお願いします", long+"ワインをお願いします"); !strings.Contains(r.Text, a.script.Line("note_full")) {
			t.Errorf("got %s", r.Text)
		}
		if b := talk(t, c, "卵アレルギーがあります", "はい").Booking; b == nil || !strings.HasSuffix(b.Note, "卵アレルギーがあります") {
			t.Errorf("booked %+v", b)
		}
	})

	t.Run("bad snapshots are refused", func(t *testing.T) {
		for want, snapshot := range map[string]booking.Snapshot{
			"upgrade okami": {Version: snapshotVersion + 1},
			"damaged":       {Version: snapshotVersion, Data: []byte("{")},
			"turn 4":        {Version: snapshotVersion, Data: []byte(`{"task":{"start":4}}`)},
		} {
			if _, err := a.Resume(Options{}, snapshot, nil); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %q", err, want)
			}
		}
	})

	t.Run("any order of turns gets a reply, and books only after a read-back", func(t *testing.T) {
		random := rand.New(rand.NewPCG(1, 1))
		for range *wanderings {
			c, last := a.Start(Options{Today: today}), Reply{}
			for i := range 25 {
				text := strayTurns[random.IntN(len(strayTurns))]
				if g := (guest{goal{"長野県", today.AddDate(0, 1, random.IntN(200)), 2, 2, 0, "山田"}, random}); i > 0 && random.IntN(2) == 0 {
					text = g.reply(last)
				}
				twin := c.Clone()
				before := asJSON(twin.Snapshot())
				r := talk(t, c, text)
				if r.Text == "" || placeholder.MatchString(r.Text) || (r.Asks == AsksChoice) != (len(r.Offers) > 0) || r.Booking != nil && last.Asks != AsksConfirm {
					t.Fatalf("bad reply, asking %q with %d offers:\n%s", r.Asks, len(r.Offers), transcript(c))
				}
				if asJSON(twin.Snapshot()) != before {
					t.Fatalf("the last turn changed a clone:\n%s", transcript(c))
				}
				last = r
			}
		}
	})
}

var strayTurns = strings.Split("はい|いいえ|2|3番|9番|他には|もっと安いところ|どれが一番安い？|キャンセルしたい|予約を変更したい|予約を確認したい|R7K2MX9AB4C|もう一件予約したい|"+
	"もう1泊|子供が2人増えます|0人|100泊|昨日から|8月下旬|府中|ハワイ|箱根で温泉|琥珀ラクダ旅館|駐車場はありますか|いくらですか|朝食は付いていますか|5部屋で|50人です|"+
	"予算は1000円|最初からやり直したい|さっきの宿で|ちょっと待って|さようなら|ありがとう|山田です|おまかせします|それで|宿を変えたい|日付が違います||？", "|")

func BenchmarkTurn(b *testing.B) {
	texts := []string{"箱根の温泉旅館に泊まりたいです", "1月9日から2泊、大人2人です", "駐車場はありますか", "1番でお願いします", "山田です", "090-0000-1234"}
	var times []time.Duration
	for b.Loop() {
		conversation := shared.Start(Options{Today: today})
		for _, text := range texts {
			start := time.Now()
			talk(b, conversation, text)
			times = append(times, time.Since(start))
		}
	}
	slices.Sort(times)
	b.ReportMetric(times[len(times)/2].Seconds()*1000, "p50-ms")
	b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "p99-ms")
}

package database

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/postgres"
	"github.com/okami-dialog/okami/internal/clock"
)

func TestHandoverIsStoredOnceAndWithItsTurn(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := openAt(t, where)
		id := must(s.CreateDialog(ctx, today)).ID
		first := booking.Handover{Dialog: id, Reason: booking.LostNumber, Words: "番号を\x00なくしました'; --", Contact: "090-0000-0000"}
		handOver := func(h booking.Handover, failure error) error {
			return s.Append(ctx, id, func(desk booking.Desk) (booking.Turn, booking.Snapshot, error) {
				return booking.Turn{}, booking.Snapshot{}, errors.Join(desk.HandOver(ctx, h), failure)
			})
		}
		wantError(t, handOver(booking.Handover{Dialog: id, Words: "undone"}, booking.ErrBusy), booking.ErrBusy)
		wantError(t, handOver(first, nil), nil)
		wantError(t, s.HandOver(ctx, booking.Handover{Dialog: id, Words: "repeated"}), nil)
		second := booking.Handover{Dialog: id, Turn: 2, Reason: booking.Unanswered}
		wantError(t, s.HandOver(ctx, second), nil)
		wantError(t, s.DeleteDialog(ctx, id), nil)

		first.Created, second.Created = time.Now(), time.Now()
		recent := cmp.Comparer(func(a, b time.Time) bool { return a.Sub(b).Abs() < time.Hour })
		if diff := cmp.Diff([]booking.Handover{first, second}, must(readAt(t, where).Handovers(ctx)), recent); diff != "" {
			t.Error(diff)
		}
	})
}

func count(r booking.Records) string {
	return fmt.Sprint(len(r.Reservations), len(r.Handovers), len(r.Dialogs))
}

func TestErasingOneGuest(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := stocked(t, where, 9)
		talk := func(user, agent string) string {
			id := must(s.CreateDialog(ctx, today)).ID
			wantError(t, say(s, id, booking.Turn{User: user, Agent: agent}), nil)
			return id
		}
		book := func(guest booking.Guest, key string) booking.Reservation {
			o := order("", 1, 1)
			o.Guest = guest
			return must(s.Book(ctx, o, today, key))
		}
		handOver := func(dialog, words, contact string) {
			wantError(t, s.HandOver(ctx, booking.Handover{Dialog: dialog, Words: words, Contact: contact}), nil)
		}
		guest := booking.Guest{Name: "山田花子", Phone: "090-1111-2222", ArrivalTime: "18:00", Note: "秘密の持病"}
		first := book(guest, talk("秘密の持病があります", "")+"/4")
		book(guest, "expired/4")
		handOver("expired", "秘密の相談", "")
		talk("秘密の確認", "予約番号は "+first.Number+" です")
		handOver(talk("秘密の質問", ""), "秘密の伝言", "+81 90 1111 2222")
		talk("秘密の電話は０９０（１１１１）２２２２", "")
		namesake := book(booking.Guest{Name: "山田花子", Phone: "080-3333-4444"}, talk("山田花子です", "")+"/4")
		phoneless := book(booking.Guest{Name: "山田花子"}, "")
		handOver(talk("佐藤です", "宿の電話は090-1111-2222です"), "他人の伝言", "070-5555-6666")

		for _, c := range []struct {
			person       booking.Person
			number, want string
		}{
			{number: first.Number, want: "2 2 4"},
			{number: phoneless.Number, want: "1 0 0"},
			{number: booking.NewNumber(), want: "0 0 0"},
			{person: booking.Person{Phone: "09011112222"}, want: "2 2 4"},
			{person: booking.Person{Phone: "080 3333 4444", Name: "山田 花子"}, want: "1 0 1"},
			{person: booking.Person{Name: "山田花子"}, want: "4 1 3"},
			{person: booking.Person{Name: " "}, want: "0 0 0"},
			{want: "0 0 0"},
		} {
			if got := count(must(s.RecordsOf(ctx, c.person, c.number))); got != c.want {
				t.Errorf("%+v: found %s reservations, handovers and dialogs", c, got)
			}
		}
		wantError(t, errorOf(s.RecordsOf(ctx, booking.Person{Phone: "090"}, "")), booking.ErrShortPhone)

		wantError(t, s.Erase(ctx, must(s.RecordsOf(ctx, booking.Person{}, first.Number))), nil)
		if left := dump(s); contains(left, "秘密") || contains(left, "18:00") || !contains(left, "他人の伝言") {
			t.Errorf("left: %v", left)
		}
		if !postgres.IsURL(where) && onDisk(where, "秘密") {
			t.Error("the text is still in the files")
		}
		for _, name := range []string{guest.Name, ""} {
			wantError(t, errorOf(s.Find(ctx, first.Number, name)), booking.ErrNotFound)
		}
		if kept := must(s.Find(ctx, namesake.Number, guest.Name)); !cmp.Equal(kept, namesake) || taken(s, 1, 1) != 4 {
			t.Errorf("the namesake has %+v, and %d rooms are taken", kept, taken(s, 1, 1))
		}
	})
}

func TestErasingByNameGoesByTheRecordedName(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := openAt(t, where)
		for _, name := range []string{"山田", "小山田", ""} {
			id, words := must(s.CreateDialog(ctx, today)).ID, name+"です。山口に泊まりたい"
			wantError(t, s.Append(ctx, id, func(booking.Desk) (booking.Turn, booking.Snapshot, error) {
				return booking.Turn{User: words}, booking.Snapshot{Version: 1, Data: fmt.Appendf(nil, `{"guest":{"name":%q}}`, name)}, nil
			}), nil)
			wantError(t, s.HandOver(ctx, booking.Handover{Dialog: "expired" + name, Words: words, Contact: words, Name: name}), nil)
		}
		for name, want := range map[string]string{"山 田": "0 1 1", "小山田": "0 1 1", "山口": "0 0 0", " ": "0 0 0"} {
			if got := count(must(s.RecordsOf(ctx, booking.Person{Name: name}, ""))); got != want {
				t.Errorf("%q: found %s reservations, handovers and dialogs", name, got)
			}
		}
	})
}

func TestRetentionCountsFromCheckOutAndJapansMidnight(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		s := stocked(t, where, 9)
		const limit = 5
		must(s.Book(ctx, order("over", 1, limit-2), today, ""))
		must(s.Book(ctx, order("leaves that day", 1, limit-1), today, ""))
		midnight := time.Date(2027, 3, 1+limit, 0, 0, 0, 0, clock.Japan).UnixMilli()
		for _, at := range []int64{midnight - 1, midnight} {
			id := must(s.CreateDialog(ctx, today)).ID
			wantError(t, s.HandOver(ctx, booking.Handover{Dialog: id}), nil)
			execute(s, `UPDATE dialogs SET last_active = ? WHERE id = ?`, at, id)
			execute(s, `UPDATE handovers SET created = ? WHERE dialog = ?`, at, id)
		}
		due := must(s.RecordsBefore(ctx, today+limit))
		if count(due) != "1 1 1" || due.Reservations[0].Name != "over" {
			t.Fatalf("due: %+v", due)
		}
		wantError(t, s.Erase(ctx, due), nil)
		if again, later := must(s.RecordsBefore(ctx, today+limit)), must(s.RecordsBefore(ctx, today+limit+1)); !again.Empty() || count(later) != "1 1 1" {
			t.Errorf("then %+v is due, and a day later %+v", again, later)
		}
	})
}

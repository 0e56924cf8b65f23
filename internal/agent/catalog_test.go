package agent

import (
	"strings"
	"testing"

	"github.com/okami-dialog/okami/internal/booking"
)

// inn has a single room.
func inn(price int) booking.Hotel {
	rate := booking.Rate{Weekday: booking.Price{Adult: price}, Weekend: booking.Price{Adult: price}}
	return booking.Hotel{
		ID: "gull", Name: "霧笛カモメ旅館", Kind: "ryokan", Prefecture: "hyogo", CheckIn: "15:00",
		Rooms: []booking.RoomType{{ID: "room", Name: "和室", Capacity: 4, Stock: 1, Plans: []booking.Plan{{Name: "素泊まり", Rates: []booking.Rate{rate}}}}},
	}
}

func TestOperatorsCatalog(t *testing.T) {
	a, store := newAgent(t)
	replace := func(hotel booking.Hotel) {
		t.Helper()
		if _, err := store.ReplaceCatalog(t.Context(), []booking.Hotel{hotel}, booking.DateOf(today)); err != nil {
			t.Fatal(err)
		}
	}
	expect := func(c *Conversation, text string, asks Asks, words string) Reply {
		t.Helper()
		r := talk(t, c, text)
		if r.Asks != asks || !strings.Contains(r.Text, words) {
			t.Fatalf("asks %q; want %q and %q:\n%s", r.Asks, asks, words, transcript(c))
		}
		return r
	}
	first, second, stranded := a.Start(Options{Today: today}), a.Start(Options{Today: today}), a.Start(Options{Today: today})
	talk(t, first, "1月9日から1泊、大人2人です")
	talk(t, stranded, toReadBack...)

	// An import reaches conversations that are under way.
	replace(inn(8000))
	if r := expect(stranded, "はい", AsksArea, "兵庫県"); r.Booking != nil {
		t.Fatal("booked a hotel that has left the catalog")
	}
	expect(first, "霧笛カモメに泊まりたいです", AsksName, "霧笛カモメ旅館")
	expect(first, "駐車場はありますか", AsksName, "分かりかねます")
	talk(t, first, "山田です", "090-0000-1234")

	// With one hotel there is no area to ask for.
	expect(second, "チェックインは何時からですか", AsksDate, "15:00")
	expect(second, "1月9日から1泊、2人です", AsksChoice, "16,000円")
	talk(t, second, "はい", "佐藤です", "090-0000-5678")

	// A new price is read back before it is booked.
	replace(inn(9000))
	if r := expect(first, "はい", AsksConfirm, "18,000円"); r.Booking != nil {
		t.Fatal("booked at a price that was not read back")
	}
	booked := expect(first, "はい", "", "承りました").Booking

	// The last room has gone, so the nearest free day is proposed.
	expect(second, "はい", AsksConfirm, "1月10日(日)からでは")
	expect(second, "はい", AsksConfirm, "1月10日(日)から1泊")
	if b := expect(second, "はい", "", "承りました").Booking; b.CheckIn != "2027-01-10" {
		t.Errorf("booked %+v", b)
	}

	// A change that cannot be had leaves the reservation alone.
	expect(first, "2泊に変更したいです", AsksConfirm, "満室")
	expect(first, "いいえ", AsksDate, "")
	if r, err := store.Find(t.Context(), booked.ID, "山田"); err != nil || r.Nights != 1 || r.Status != booking.Confirmed {
		t.Errorf("the reservation is now %+v, %v", r, err)
	}
}

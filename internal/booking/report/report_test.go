package report

import (
	"strings"
	"testing"
	"time"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
)

func TestWrite(t *testing.T) {
	hierarchy, _ := concepts.New([]concepts.Definition{{Name: "kyoto", Words: []string{"京都府"}}})
	r := booking.Reservation{Number: "R7K2MX9AB4C", Status: booking.Confirmed, HotelName: "霧の宿", Prefecture: "kyoto", RoomName: "和室"}
	r.CheckIn, r.Nights, r.Adults, r.Rooms, r.Total = booking.NewDate(2027, 2, 28), 2, 2, 1, 30000
	r.Name, r.Note, r.PlanName = "=1+1", "a\x1b[2J\nb", "素泊まり"
	for format, wants := range map[string][]string{
		"text":  {"NAME  HOTEL   ROOMS", "=1+1  霧の宿  和室 x1  素泊まり  a [2J b\n"},
		"csv":   {"\uFEFFid,status,check_in,", "R7K2MX9AB4C,confirmed,2027-02-28,2027-03-02,2,2,0,1,'=1+1,", ",京都府,"},
		"jsonl": {`{"id":"R7K2MX9AB4C"`, `"check_in":"2027-02-28"`, `"check_out":"2027-03-02"`, `"prefecture":"京都府"`, `"name":"=1+1"`},
	} {
		var out strings.Builder
		if err := Write(&out, format, []booking.Reservation{r}, hierarchy); err != nil {
			t.Fatal(err)
		}
		for _, want := range wants {
			if !strings.Contains(out.String(), want) {
				t.Errorf("%s lacks %q:\n%s", format, want, &out)
			}
		}
	}
	if err := Write(new(strings.Builder), "xml", nil, hierarchy); err == nil {
		t.Error("an unknown format passed")
	}
}

func TestWriteHandovers(t *testing.T) {
	h := booking.Handover{Dialog: "D", Turn: 4, Reason: booking.LostNumber, Words: "=1+1\x1b[2J", Contact: "090", Name: "Mori", Booking: "R1", Created: time.Date(2027, 2, 28, 15, 30, 0, 0, time.UTC)}
	for format, want := range map[string]string{
		"text":  "2027-03-01 00:30  lost_number  Mori  090      R1       D       =1+1 [2J\n",
		"csv":   "D,4,lost_number,'=1+1",
		"jsonl": `{"dialog":"D","turn":4,"reason":"lost_number","words":"=1+1\u001b[2J","contact":"090","created":"2027-02-28T15:30:00Z","name":"Mori","booking":"R1"}`,
	} {
		var out strings.Builder
		if err := WriteHandovers(&out, format, []booking.Handover{h}); err != nil || !strings.Contains(out.String(), want) {
			t.Errorf("%s lacks %q: %v\n%s", format, want, err, &out)
		}
	}
}

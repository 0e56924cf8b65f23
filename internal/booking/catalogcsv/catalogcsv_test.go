package catalogcsv

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/japanese"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/demo"
	"github.com/okami-dialog/okami/internal/booking/sqlite"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func hierarchy() *concepts.Hierarchy { return must(frames.Hotel()).Concepts() }

func source(text string) Source { return Source{Reader: strings.NewReader(text), Name: "c.csv"} }

func sample() string { return string(must(os.ReadFile("testdata/sample.csv"))) }

func TestSample(t *testing.T) {
	h := hierarchy()
	hotels := must(Read(source(sample()), h)).Hotels
	yen := func(adult, child int) booking.Price { return booking.Price{Adult: adult, Child: child} }
	newYear := booking.Season{From: booking.NewDate(booking.LeapYear, 12, 29), To: booking.NewDate(booking.LeapYear, 1, 3), Yearly: true}
	want := booking.Hotel{
		ID: "霧笛カモメ旅館", Name: "霧笛カモメ旅館", Kind: "ryokan", Prefecture: "hyogo", Place: hotels[0].Place,
		Features: []string{"open_air_bath", "sauna"}, CheckIn: "15:00", Parking: booking.Yes, ParkingFee: new(0), Fictional: true,
		Rooms: []booking.RoomType{{ID: "和室", Name: "和室", Capacity: 4, Stock: 10, Plans: []booking.Plan{
			{Name: "2食付き", Meals: booking.Meals{Breakfast: true, Dinner: true}, Rates: []booking.Rate{
				{Weekday: yen(15000, 10000), Weekend: yen(18000, 10000)},
				{Season: newYear, Weekday: yen(25000, 25000), Weekend: yen(25000, 25000)},
				{Season: booking.Season{From: booking.NewDate(2027, 6, 14), To: booking.NewDate(2027, 6, 16)}, Closed: true},
			}},
			{Name: "素泊まり", Rates: []booking.Rate{{Weekday: yen(8000, 8000), Weekend: yen(8000, 8000)}}},
		}}},
	}
	if diff := cmp.Diff(want, hotels[0]); diff != "" {
		t.Error(diff)
	}
	if !h.PartOf(h.Find(hotels[0].Place), h.Find("hyogo")) {
		t.Errorf("湯村温泉 in 兵庫県 was read as %q", hotels[0].Place)
	}
	if got := hotels[1].Rooms[0].Plans[0].Rates[0].Weekend; got != yen(9500, 0) {
		t.Errorf("children stay free at the second hotel, but got %v", got)
	}
}

func TestAsPeopleSaveIt(t *testing.T) {
	h := hierarchy()
	want := must(Read(source(sample()), h)).Hotels
	book := excelize.NewFile()
	for i, line := range strings.Split(sample(), "\n") {
		must(0, book.SetSheetRow("Sheet1", must(excelize.CoordinatesToCellName(1, i+1)), new(strings.Split(line, ","))))
	}
	for name, text := range map[string]string{
		"Shift_JIS":         must(japanese.ShiftJIS.NewEncoder().String(sample())),
		"workbook":          must(book.WriteToBuffer()).String(),
		"title and tabs":    "料金表\n\n" + strings.ReplaceAll(sample(), ",", "\t"),
		"Japanese headings": strings.NewReplacer("hotel,prefecture", "施設名,都道府県", ",price,", ",料金（円）,").Replace(sample()),
		"spelled otherwise": strings.NewReplacer("15000", `"¥15,000"`, "9500", "９５００円", ",4,", ",4名,", "15:00", "3:00:00 PM", "14:30", "14時30分",
			"2027-06-14", "2027/6/14", "2027-06-16", "2027年6月16日", "every 12-29", "毎年12月29日", "yes", "TRUE", "、", " ").Replace(sample()),
	} {
		got, err := Read(source(text), h)
		if diff := cmp.Diff(want, got.Hotels); err != nil || diff != "" || got.Warnings != nil {
			t.Errorf("%s: %v %v\n%s", name, err, got.Warnings, diff)
		}
	}
}

func TestExportReadsBack(t *testing.T) {
	h := hierarchy()
	hotels := must(Read(source(sample()), h)).Hotels
	hotels[0].Name, hotels[0].Access, hotels[0].Fees = "=1+1", "-駅から, \"5分\"\n送迎あり", "'@x"
	hotels[1].Rooms[0].Plans[0].PerRoom = true
	hotels = append(hotels, demo.Hotels(h)[:40]...)
	var out bytes.Buffer
	must(0, Write(&out, hotels, h))
	if !strings.HasPrefix(out.String(), "\uFEFFhotel_id,") || !strings.Contains(out.String(), ",'=1+1,兵庫県,") {
		t.Errorf("starts with %.600s", &out)
	}
	if got := must(Read(Source{Reader: &out}, h)); !reflect.DeepEqual(hotels, got.Hotels) || got.Warnings != nil {
		t.Error(got.Warnings, cmp.Diff(hotels, got.Hotels))
	}
}

func TestEveryBadRowIsNamed(t *testing.T) {
	text, want := "hotel_id,hotel,prefecture,place,room,capacity,stock,meals,from,to,price,features\na,甲,京都府,,和室,2,1,none,,,100,\n", []string{}
	for i, c := range [][2]string{
		{",乙,京都県,,和室,2,1,none,,,100,", `prefecture: "京都県" is not a prefecture`},
		{",丙,京都府,札幌市,和室,2,1,none,,,100,", `place: "札幌市" is not a known place in 京都府; name its city, or leave the cell empty`},
		{",丁,京都府,,和室,2,1,none,,,100,温泉、ぬ\x1b", `features: "ぬ\x1b" holds a control character`},
		{",,,,和室,3,1,dinner,,,100,", `capacity: "3" contradicts "2" on line 5`},
		{"c,,京都府,,和室,2,1,none,,,100,", `hotel: empty, but required`},
		{",庚,京都府,,,2,1,none,,,100,", `room: empty, but required`},
		{",戊\x1b,京都府,,和室,2,1,none,,,100,", `hotel: "戊\x1b" holds a control character`},
		{",己\u202e,京都府,,和室,2,1,none,,,100,", `hotel: "己\u202e" holds a control character`},
		{"b,甲,京都府,,和室,2,1,none,,,100,", `hotel: "甲" has another hotel_id on line 2; guests choose by name, so names must differ`},
		{"a,,大阪府,,和室,,,dinner,,,100,", `prefecture: "大阪府" contradicts "京都府" on line 2`},
		{"a,,京都,,洋室,0,1,none,,,100,", `capacity: "0" is not a whole number from 1 to 1000`},
		{"a,,,,和室,,,both,,,12.000,", `price: "12.000" is not a whole number from 1 to 10000000`},
		{"a,,,,和室,,,both,,,,", `price: empty, but required`},
		{"a,,,,和室,,,both,,,12,000,温泉", `13 cells under a header of 12; put quotes round a cell that holds a comma`},
		{"a,,,,和室,,,none,,,200,", `plan "素泊まり" already has a price for these dates on line 2`},
		{"a,,,,和室,,,none,2027-02-29,2027-03-01,100,", `from: "2027-02-29" is not in the calendar`},
		{"a,,,,和室,,,none,2027-03-02,2027-03-01,100,", `from and to: the range ends before it starts`},
		{"a,,,,和室,,,none,2026-12-30,2026-01-03,100,", `from and to: the range ends on 2026-01-03, before it starts on 2026-12-30; ` +
			`a spreadsheet gives 1月3日 the year that it was typed in, so write the year, or 毎年1月3日`},
		{"a,,,,和室,,,none,25000,2027-03-01,100,", `from: "25000" is not a date; write the year first, as in 2027-08-10, or "every 08-10" for each year`},
		{"a,,,,和室,,,none,2027-03-02,,100,", `from and to: give both, or neither for the usual rate`},
		{"a,,,,和室,,,none,2027-01-01,01/02/2027,100,", `to: "01/02/2027" is not a date; write the year first, as in 2027-08-10, or "every 08-10" for each year`},
	} {
		text, want = text+c[0]+"\n", append(want, fmt.Sprintf("c.csv: line %d: %s", i+3, c[1]))
	}
	_, err := Read(source(text), hierarchy())
	if diff := cmp.Diff(want, strings.Split(fmt.Sprint(err), "\n")); diff != "" {
		t.Error(diff)
	}
}

func TestImportIsAllOrNothing(t *testing.T) {
	h := hierarchy()
	store := must(sqlite.Open(t.Context(), filepath.Join(t.TempDir(), "okami.db")))
	defer store.Close()
	result := must(Import(t.Context(), store, h, source(strings.Replace(sample(), "weekend_price", "weekend_prise", 1)), 0))
	if diff := cmp.Diff([]string{`c.csv: line 1: unknown column "weekend_prise" is ignored`}, result.Warnings); diff != "" {
		t.Error(diff)
	}
	header, _, _ := strings.Cut(sample(), "\n")
	for text, want := range map[string]string{
		"":     "no header row found",
		header: "line 1: no rows under the header",
		strings.Replace(sample(), "stock", "stocks", 1):      "line 1: the header lacks stock",
		strings.Replace(sample(), "child_price", "price", 1): "line 1: two columns give price",
		strings.Replace(sample(), "9500", "-1", 1):           "line 6: price",
	} {
		if _, err := Import(t.Context(), store, h, source(text), 0); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if catalog := must(store.Catalog(t.Context())); catalog.Revision != 1 || !cmp.Equal(result.Hotels, catalog.Hotels) {
		t.Errorf("revision %d holds %+v", catalog.Revision, catalog.Hotels)
	}
}

package catalogcsv

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
)

func TestAnOwnersWorkbookEqualsThePlainTable(t *testing.T) {
	const plain = `hotel,prefecture,room,capacity,stock,meals,from,to,price,weekend_price,last_check_in
甲,京都府,松,2,1,none,,,13200,15000,25:00
甲,京都府,竹,2,1,none,,,9000,15000,
甲,京都府,竹,2,1,none,2026-12-30,2027-01-03,20000,20000,
甲,京都府,竹,2,1,both,2026-12-30,2027-01-03,30000,,
`
	book := excelize.NewFile()
	for i, row := range [][]any{
		{"料金"},
		{"施設名", "都道府県", "部屋", "定員", "室数", "食事", "開始日", "終了日", "料金", "週末料金", "最終チェックイン"},
		{"甲", "京都府", "松", 2, 1, "なし", nil, nil, nil, "15,000円(税込)", 25.0 / 24},
		{nil, nil, "竹", nil, nil, "なし", nil, nil, 9000},
		{nil, nil, nil, nil, nil, "なし", 46386, 46390, 20000},
		{nil, nil, nil, nil, nil, "2食", nil, nil, 30000},
		{"※料金は税込です"},
	} {
		must(0, book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row))
	}
	must(0, book.SetCellFormula("Sheet1", "I3", "12000*1.1"))
	must(0, book.SetCellStyle("Sheet1", "G5", "G5", must(book.NewStyle(&excelize.Style{NumFmt: 56}))))
	for _, merged := range strings.Fields("A1:K1 K2:L2 D3:D4 E3:E4 J3:J4 G5:G6 H5:H6 I5:J5 A7:K7") {
		must(0, book.MergeCell("Sheet1", merged[:2], merged[3:]))
	}
	got, err := Read(source(must(book.WriteToBuffer()).String()), hierarchy())
	if diff := cmp.Diff(must(Read(source(plain), hierarchy())).Hotels, got.Hotels); err != nil || diff != "" || len(got.Warnings) != 1 {
		t.Error(err, got.Warnings, diff)
	}
}

func TestFeaturesAsAnOwnerWritesThem(t *testing.T) {
	words := newWording(hierarchy())
	for cell, want := range map[string]string{
		"送迎あり、WiFi完備、ペット不可": "shuttle|wifi|ペット不可", "ペット可 サウナ付き": "pets_allowed|sauna",
		"ペット 不可　送迎 あり": "ペット不可|shuttle", "送迎（有）、サウナ：×": "shuttle|サウナ：×", "露天風呂・サウナ/送迎あり": "open_air_bath|sauna|shuttle",
		"バス・トイレ付き / サウナ": "in_room_bath|toilet|sauna", "ハ\u3099ス付": "in_room_bath",
		"サウナ・送迎なし": "サウナ・送迎なし", "free wifi, sauna shuttle, big red tub": "free_wifi|sauna|shuttle|big red tub", "サウナ、 、ぬぬぬあり": "sauna|ぬぬぬあり",
	} {
		if got, err := words.features(cell); err != nil || strings.Join(got, "|") != want {
			t.Errorf("%s: got %q, %v; want %s", cell, got, err, want)
		}
	}
}

func TestUnknownWordsAreKeptWithOneWarning(t *testing.T) {
	h := hierarchy()
	got := must(Read(source(`hotel,prefecture,place,room,capacity,stock,meals,from,to,price,features
甲,群馬県,草律温泉,和室,2,1,none,,,100,露天風炉あり、ぬぬぬ、ペット不可
甲,群馬県,草律温泉,和室,2,1,none,12月30日,1/3,200,露天風炉あり、ぬぬぬ、ペット不可
`), h))
	const kept = "; it is kept as text, which no search finds"
	if diff := cmp.Diff([]string{
		`c.csv: line 2: "草律温泉" is not a known place in 群馬県` + kept + `; did you mean "草津温泉"?`,
		`c.csv: line 2: "露天風炉あり" is not a known feature` + kept + `; did you mean "露天風呂"?`,
		`c.csv: line 2: "ぬぬぬ" is not a known feature` + kept,
		`c.csv: line 3: "12月30日" and other dates with no year hold every year`,
	}, got.Warnings); diff != "" {
		t.Error(diff)
	}
	hotel := &got.Hotels[0]
	if hotel.Has(h, h.Find("pet")) || !hotel.In(h, h.Find("gunma")) {
		t.Errorf("got %+v", hotel)
	}
	var out bytes.Buffer
	must(0, Write(&out, got.Hotels, h))
	for _, text := range []string{"草律温泉", "露天風炉あり、ぬぬぬ、ペット不可", "every 12-30,every 01-03"} {
		if !strings.Contains(out.String(), text) {
			t.Errorf("the export lacks %s:\n%s", text, &out)
		}
	}
}

func TestClocks(t *testing.T) {
	for cell, want := range map[string]string{
		"24:00": "24:00", "25:00:00": "25:00", "午後3時半": "15:30", "15時00分00秒": "15:00", "0.625": "15:00", "1.0416666666666667": "25:00", "12:00 AM": "00:00",
		"0.30": "", "1.5": "", "15": "", "30:00": "",
	} {
		if got, err := parseClock(cell); got != want || (err != nil) != (want == "") {
			t.Errorf("%s: got %q, %v; want %q", cell, got, err, want)
		}
	}
}

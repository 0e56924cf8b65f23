package table

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
)

func outline(text string) []string {
	var lines []string
	for row, err := range Read(strings.NewReader(text), "") {
		if err != nil {
			lines = append(lines, row.Place()+" is bad")
		} else {
			lines = append(lines, row.Place()+" "+strings.Join(row.Cells, "/"))
		}
	}
	return lines
}

func TestDelimitedText(t *testing.T) {
	for text, want := range map[string][]string{
		"a,b\n\n,\n\"1\n2\",\"x\"\"y\"\nc,d": {"line 1 a/b", "line 4 1\n2/x\"y", "line 6 c/d"},
		"Rates, 2026\na;b\n1,5;2\n":          {"line 1 Rates, 2026", "line 2 a/b", "line 3 1,5/2"},
		"a\tb, c\n1\t2,000\n":                {"line 1 a/b, c", "line 2 1/2,000"},
		"sep=;\na,b;c\n":                     {"line 2 a,b/c"},
		"a,\"b\nc,d\ne,\"f\"\n":              {"line 1 is bad", "line 2 c/d", "line 3 e/f"},
		"宿,ねだん\n\xff,1\n松,2\n":               {"line 1 宿/ねだん", "line 2 is bad", "line 3 松/2"},
		"name,tags\na,x;y;z\nb,x;y\n":        {"line 1 name/tags", "line 2 a/x;y;z", "line 3 b/x;y"},
	} {
		if diff := cmp.Diff(want, outline(text)); diff != "" {
			t.Errorf("%q: %s", text, diff)
		}
	}
}

func TestWorkbookValuesIgnoreDisplayFormats(t *testing.T) {
	book := excelize.NewFile()
	book.SetSheetRow("Sheet1", "A2", &[]any{12000.5, 46376, 0.625, true, time.Date(2026, 12, 20, 9, 30, 0, 0, time.UTC)})
	for column, format := range map[string]int{"A": 3, "B": 14, "C": 20} {
		style, _ := book.NewStyle(&excelize.Style{NumFmt: format})
		book.SetCellStyle("Sheet1", column+"2", column+"2", style)
	}
	book.NewSheet("hidden")
	book.SetCellValue("hidden", "A1", "x")
	book.SetSheetVisible("hidden", false)
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	want := []string{`sheet "Sheet1", row 2 12000.5/2026-12-20/15:00/TRUE/2026-12-20 09:30:00`}
	if diff := cmp.Diff(want, outline(fmt.Sprint(data))); diff != "" {
		t.Error(diff)
	}
}

func TestFindHeader(t *testing.T) {
	rows := []Row{{Cells: []string{"料金"}}, {Cells: []string{" Ｈｏｔｅｌ　Name ", "料金（円）"}}}
	if got := FindHeader(rows, []string{"hotel_name"}, []string{"price", "料金"}); got != 1 {
		t.Errorf("header at %d", got)
	}
	if got := rows[1].Column("hotel"); got != -1 {
		t.Errorf("part of a name matched column %d", got)
	}
}

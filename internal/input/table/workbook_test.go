package table

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
)

func save(t *testing.T, book *excelize.File) string {
	t.Helper()
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

// edited returns a workbook with the XML of the parts whose names end in suffix changed.
func edited(t *testing.T, book *excelize.File, suffix string, edit func(string) string) string {
	t.Helper()
	data := save(t, book)
	in, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, file := range in.File {
		r, _ := file.Open()
		text, _ := io.ReadAll(r)
		if strings.HasSuffix(file.Name, suffix) {
			text = []byte(edit(string(text)))
		}
		part, _ := w.Create(file.Name)
		part.Write(text)
	}
	w.Close()
	return out.String()
}

func expectRows(t *testing.T, file string, want ...string) {
	t.Helper()
	got := outline(file)
	for i := range got {
		got[i] = strings.TrimPrefix(got[i], `sheet "Sheet1", row `)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestMergedRangesAreFilled(t *testing.T) {
	book := excelize.NewFile()
	for i, row := range [][]any{{"title"}, {"a", 1, "x"}, {nil, 2}, {}, {"b", 3, "y"}} {
		book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row)
	}
	for _, corners := range [][2]string{{"C2", "D3"}, {"A1", "D1"}, {"A2", "A4"}} {
		book.MergeCell("Sheet1", corners[0], corners[1])
	}
	expectRows(t, save(t, book), "1 title/title/title/title", "2 a/1/x/x", "3 a/2/x/x", "5 b/3/y")
	var narrow []string
	for row := range Read(strings.NewReader(save(t, book)), "") {
		narrow = append(narrow, strings.Join(row.Narrow().Cells, "/"))
	}
	if got := strings.Join(narrow, " "); got != "title a/1/x a/2/x b/3/y" {
		t.Errorf("narrowed to %s", got)
	}
}

func TestFormulasAreCalculatedOrRefused(t *testing.T) {
	book := excelize.NewFile()
	book.SetCellValue("Sheet1", "A1", 12000)
	for cell, formula := range map[string]string{"B1": "12000*1.1", "C1": "B1+A1", "D1": `IF(A1>0,"",1)`, "E1": "DATE(2026,12,30)", "A2": "NOSUCH(1)", "A3": "1/0"} {
		book.SetCellFormula("Sheet1", cell, formula)
	}
	date, _ := book.NewStyle(&excelize.Style{NumFmt: 14})
	book.SetCellStyle("Sheet1", "E1", "E1", date)
	want := []string{"1 12000/13200/25200//2026-12-30", "2 is bad", "3 is bad"}
	expectRows(t, save(t, book), want...)
	withValue := func(value string) func(string) string {
		return strings.NewReplacer(` t="str"`, "", "</f>", "</f><v>"+value+"</v>").Replace
	}
	expectRows(t, edited(t, book, "sheet1.xml", withValue("")), want...)
	expectRows(t, edited(t, book, "sheet1.xml", withValue("46376.000000000007")), "1 12000/46376/46376/46376/2026-12-20 00:00:00", "2 46376", "3 46376")
	book.SetCalcProps(&excelize.CalcPropsOptions{FullCalcOnLoad: new(true)})
	expectRows(t, edited(t, book, "sheet1.xml", withValue("0")), want...)
}

func TestADamagedWorkbookGivesNoRows(t *testing.T) {
	book := excelize.NewFile()
	for i := range 6 {
		book.SetCellValue("Sheet1", fmt.Sprint("A", i+1), fmt.Sprint("inn", i))
	}
	replace := func(old, new string) func(string) string { return strings.NewReplacer(old, new).Replace }
	cutShort := func(text string) string { return text[:len(text)-60] }
	for name, file := range map[string]string{
		"cut short":      edited(t, book, "sheet1.xml", cutShort),
		"emptied":        edited(t, book, "sheet1.xml", func(string) string { return "" }),
		"a stray <":      edited(t, book, "sheet1.xml", replace(`<row r="4"`, `<<row r="4"`)),
		"rows reordered": edited(t, book, "sheet1.xml", replace(`<row r="4"`, `<row r="2"`)),
		"a lost text":    edited(t, book, "sheet1.xml", replace(`<v>3</v>`, `<v>30</v>`)),
		"texts cut":      edited(t, book, "sharedStrings.xml", cutShort),
	} {
		if got := outline(file); len(got) != 1 || !strings.HasSuffix(got[0], "is bad") {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestJapaneseDatesAndLateHours(t *testing.T) {
	for _, c := range []struct {
		serial  float64
		formats []int
		want    string
	}{
		{46386, []int{27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58}, "2026-12-30"},
		{0.625, []int{32, 33}, "15:00"}, {1, []int{20, 32, 46}, "24:00"}, {25.0 / 24, []int{20, 32, 46}, "25:00"},
	} {
		book := excelize.NewFile()
		var want []string
		for i, format := range c.formats {
			cell := fmt.Sprint("A", i+1)
			style, _ := book.NewStyle(&excelize.Style{NumFmt: format})
			book.SetCellValue("Sheet1", cell, c.serial)
			book.SetCellStyle("Sheet1", cell, cell, style)
			want = append(want, fmt.Sprint(i+1, " ", c.want))
		}
		expectRows(t, save(t, book), want...)
	}
}

package table

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"regexp"
	"strconv"
	"time"

	"github.com/xuri/excelize/v2"
)

const (
	maxWorkbookSize     = 64 << 20
	maxUnpackedWorkbook = 512 << 20
)

var errWorkbookTooLarge = errors.New("workbook is larger than the limit of 64 MB; save it as CSV")

func workbookRows(r io.Reader) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		book, err := openWorkbook(r)
		if err != nil {
			yield(Row{}, err)
			return
		}
		defer book.Close()
		for _, name := range book.GetSheetList() {
			if visible, _ := book.GetSheetVisible(name); visible && !readSheet(book, name, yield) {
				return
			}
		}
	}
}

// guard turns excelize's errors, and its panics on damaged files, into one message.
func guard(call func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
		if err != nil {
			err = fmt.Errorf("not a readable xlsx workbook: %w", err)
		}
	}()
	return call()
}

func openWorkbook(r io.Reader) (book *excelize.File, err error) {
	data, err := io.ReadAll(io.LimitReader(r, maxWorkbookSize+1))
	if err != nil {
		return nil, err
	}
	if len(data) > maxWorkbookSize {
		return nil, errWorkbookTooLarge
	}
	err = guard(func() error {
		book, err = excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnpackedWorkbook})
		if err == nil && len(book.GetSheetList()) == 0 {
			return errors.New("it has no sheets")
		}
		return err
	})
	return book, err
}

// sheet walks the stored and the displayed values together: the first are
// exact, and only the second tell a date from a number.
type sheet struct {
	stored, shown *excelize.Rows
	from1904      bool
}

func readSheet(book *excelize.File, name string, yield func(Row, error) bool) bool {
	var s sheet
	err := guard(func() (err error) {
		if props, err := book.GetWorkbookProps(); err == nil && props.Date1904 != nil {
			s.from1904 = *props.Date1904
		}
		if s.stored, err = book.Rows(name); err == nil {
			s.shown, err = book.Rows(name)
		}
		return err
	})
	if err != nil {
		return yield(Row{Sheet: name}, err)
	}
	defer s.stored.Close()
	defer s.shown.Close()
	for number := 1; number <= excelize.TotalRows; number++ {
		row, found := Row{Sheet: name, Line: number}, false
		err := guard(func() (err error) {
			if found = s.stored.Next() && s.shown.Next(); !found {
				return s.stored.Error()
			}
			row.Cells, err = s.cells()
			return err
		})
		if err != nil {
			return yield(row, err)
		}
		if !found {
			break
		}
		if !row.isEmpty() && !yield(row, nil) {
			return false
		}
	}
	return true
}

var shownAsDate = regexp.MustCompile(`\d[-/:]\d|\d[年月日時]|\d\.\d+\.\d|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec`)

// cells gives numbers in full, and dates and times in ISO form.
func (s sheet) cells() ([]string, error) {
	cells, err := s.stored.Columns(excelize.Options{RawCellValue: true})
	if err != nil {
		return nil, err
	}
	shown, err := s.shown.Columns()
	for i := range min(len(cells), len(shown)) {
		if cells[i] == shown[i] {
			continue
		}
		if shown[i] == "TRUE" || shown[i] == "FALSE" {
			cells[i] = shown[i]
		} else if serial, err := strconv.ParseFloat(cells[i], 64); err == nil && shownAsDate.MatchString(shown[i]) {
			cells[i] = s.formatSerial(serial, shown[i])
		}
	}
	return cells, err
}

func (s sheet) formatSerial(serial float64, shown string) string {
	const year2200 = 109575 // anything later is a number with hyphens, such as a postcode
	moment, err := excelize.ExcelDateToTime(serial, s.from1904)
	switch {
	case err != nil || serial > year2200:
		return shown
	case serial < 1:
		return moment.Round(time.Second).Format("15:04")
	case serial == float64(int(serial)):
		return moment.Format(time.DateOnly)
	}
	return moment.Format(time.DateTime)
}

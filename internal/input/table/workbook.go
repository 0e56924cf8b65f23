package table

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"math"
	"regexp"
	"strconv"
	"strings"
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
			if visible, _ := book.GetSheetVisible(name); visible && !book.readSheet(name, yield) {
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

type workbook struct {
	*excelize.File
	archive  archive
	from1904 bool
}

func openWorkbook(r io.Reader) (*workbook, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxWorkbookSize+1))
	if err != nil {
		return nil, err
	}
	if len(data) > maxWorkbookSize {
		return nil, errWorkbookTooLarge
	}
	book := &workbook{}
	return book, guard(func() (err error) {
		// The culture gives the built-in formats from 27 to 58 their Japanese dates and times.
		book.File, err = excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnpackedWorkbook, CultureInfo: excelize.CultureNameJaJP})
		if err != nil {
			return err
		}
		if props, err := book.GetWorkbookProps(); err == nil && props.Date1904 != nil {
			book.from1904 = *props.Date1904
		}
		if book.archive, err = openArchive(data, book.File); err == nil && len(book.GetSheetList()) == 0 {
			err = errors.New("it has no sheets")
		}
		if err != nil {
			book.Close()
		}
		return err
	})
}

// sheet walks the stored and the displayed values together: the first are
// exact, and only the second tell a date from a number.
type sheet struct {
	*workbook
	*survey
	stored, shown *excelize.Rows
}

func (book *workbook) readSheet(name string, yield func(Row, error) bool) bool {
	s := sheet{workbook: book}
	err := guard(func() (err error) {
		if s.survey, err = book.archive.survey(name); err != nil {
			return err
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
	merges := merges{ahead: s.merged}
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
		err = s.calculate(&row)
		if merges.fill(&row); (err != nil || !row.isEmpty()) && !yield(row, err) {
			return false
		}
	}
	return true
}

func (s sheet) cells() ([]string, error) {
	cells, err := s.stored.Columns(excelize.Options{RawCellValue: true})
	if err != nil {
		return nil, err
	}
	shown, err := s.shown.Columns()
	for i := range min(len(cells), len(shown)) {
		cells[i] = s.value(cells[i], shown[i])
	}
	return cells, err
}

// calculate fills in the row's formulas that have no stored value, as when a program wrote the file.
func (s sheet) calculate(row *Row) error {
	for _, column := range s.uncalculated[row.Line] {
		name, _ := excelize.CoordinatesToCellName(column, row.Line) // the survey read it from such a name
		var stored, shown string
		if guard(func() (err error) {
			if stored, err = s.CalcCellValue(row.Sheet, name, excelize.Options{RawCellValue: true}); err == nil {
				shown, err = s.CalcCellValue(row.Sheet, name)
			}
			return err
		}) != nil {
			return fmt.Errorf("the formula in %s has no stored value and cannot be calculated; open the file in a spreadsheet program and save it", name)
		}
		row.Cells = setCell(row.Cells, column-1, s.value(stored, shown))
	}
	return nil
}

var shownAsDate = regexp.MustCompile(`\d[-/:]\d|\d[年月日時]|\d\.\d+\.\d|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec`)

// value gives a number in full, and a date or time in ISO form.
func (book *workbook) value(stored, shown string) string {
	number, err := strconv.ParseFloat(stored, 64)
	switch {
	case stored != shown && (shown == "TRUE" || shown == "FALSE"):
		return shown
	case stored == shown || err != nil:
		return stored
	case shownAsDate.MatchString(shown):
		return book.formatSerial(number, shown)
	case strings.ContainsAny(stored, ".Ee"):
		// Excel stores 12000*1.1 as 13200.000000000002, and keeps to 15 digits wherever it shows it.
		number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64)
		return strconv.FormatFloat(number, 'f', -1, 64)
	}
	return stored
}

func (book *workbook) formatSerial(serial float64, shown string) string {
	const year2200 = 109575 // anything later is a number with hyphens, such as a postcode
	moment, err := excelize.ExcelDateToTime(serial, book.from1904)
	switch {
	case err != nil || serial > year2200:
		return shown
	case serial < 2: // 25:00 is a day and an hour
		minutes := int(math.Round(serial*24*60*60)) / 60
		return fmt.Sprintf("%02d:%02d", minutes/60, minutes%60)
	case serial == float64(int(serial)):
		return moment.Format(time.DateOnly)
	}
	return moment.Format(time.DateTime)
}

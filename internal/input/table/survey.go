package table

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// excelize's row iterator drops XML errors, and tells of neither merged cells nor formulas. Its other
// calls hold a whole sheet in memory. So each sheet's XML is walked once here, before its rows are read.

// archive is the XML of a workbook.
type archive struct {
	files   *zip.Reader
	charset func(string, io.Reader) (io.Reader, error)
	// sheets gives the part of each sheet by name.
	sheets        map[string]string
	sharedStrings int
	// stale is set by programs that write 0 for each formula and leave the rest to Excel.
	stale bool
}

type relationship struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

func openArchive(data []byte, book *excelize.File) (a archive, err error) {
	a = archive{charset: book.CharsetReader, sheets: map[string]string{}}
	if a.files, err = zip.NewReader(bytes.NewReader(data), int64(len(data))); err != nil {
		return a, err
	}
	if calc := book.WorkBook.CalcPr; calc != nil && calc.FullCalcOnLoad != nil {
		a.stale = *calc.FullCalcOnLoad
	}
	top, err := a.relationships("")
	main := slices.IndexFunc(top, func(r relationship) bool { return path.Base(r.Type) == "officeDocument" })
	if err != nil || main < 0 {
		return a, errors.Join(errors.New("it has no workbook"), err)
	}
	parts, err := a.relationships(top[main].Target)
	for _, part := range parts {
		for _, sheet := range book.WorkBook.Sheets.Sheet {
			if sheet.ID == part.ID {
				a.sheets[sheet.Name] = part.Target
			}
		}
		if path.Base(part.Type) == "sharedStrings" && a.find(part.Target) != nil {
			err = errors.Join(err, a.walk(part.Target, map[string]visitor{"si": func(element) error { a.sharedStrings++; return nil }}))
		}
	}
	return a, err
}

// relationships lists the parts that one refers to, each by its path in the archive.
func (a archive) relationships(part string) (all []relationship, err error) {
	folder, name := path.Split(part)
	err = a.walk(folder+"_rels/"+name+".rels", map[string]visitor{"Relationship": func(e element) error {
		var r relationship
		err := e.decode(&r)
		if r.Target = strings.ReplaceAll(r.Target, `\`, "/"); !path.IsAbs(r.Target) {
			r.Target = path.Join("/", folder, r.Target)
		}
		all = append(all, relationship{r.ID, r.Type, r.Target[1:]})
		return err
	}})
	return all, err
}

func (a archive) find(part string) *zip.File {
	for _, file := range a.files.File {
		if strings.EqualFold(strings.ReplaceAll(file.Name, `\`, "/"), part) {
			return file
		}
	}
	return nil
}

type element struct {
	xml.StartElement
	decoder *xml.Decoder
}

func (e element) decode(into any) error { return e.decoder.DecodeElement(into, &e.StartElement) }

func (e element) attribute(name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

type visitor func(element) error

// walk reads a part to its end, calling the visitor of each element that has one.
func (a archive) walk(part string, visitors map[string]visitor) error {
	file := a.find(part)
	if file == nil || file.UncompressedSize64 == 0 {
		return fmt.Errorf("%q is missing", part)
	}
	r, err := file.Open()
	if err != nil {
		return err
	}
	defer r.Close()
	decoder := xml.NewDecoder(r)
	decoder.CharsetReader = a.charset
	for {
		token, err := decoder.Token()
		if start, ok := token.(xml.StartElement); ok && visitors[start.Name.Local] != nil {
			err = visitors[start.Name.Local](element{start, decoder})
		}
		if err == io.EOF {
			return nil
		} else if err != nil {
			return fmt.Errorf("%q is damaged: %w", part, err)
		}
	}
}

// position counts from 1.
type position struct{ column, row int }

type area struct{ first, last position }

// survey is what a sheet's rows do not tell.
type survey struct {
	merged []area
	// uncalculated gives, by row, the columns of the formulas that have no stored value.
	uncalculated map[int][]int
	at           position
}

func (a archive) survey(sheet string) (*survey, error) {
	s := &survey{uncalculated: map[int][]int{}}
	err := a.walk(a.sheets[sheet], map[string]visitor{
		"row": s.startRow, "mergeCell": s.addMerged, "c": func(e element) error { return s.addCell(e, a) },
	})
	slices.SortStableFunc(s.merged, func(x, y area) int { return x.first.row - y.first.row })
	return s, err
}

func (s *survey) startRow(e element) (err error) {
	next := s.at.row + 1
	if written := e.attribute("r"); written != "" {
		if next, err = strconv.Atoi(written); err != nil || next <= s.at.row {
			return fmt.Errorf("row %q follows row %d", written, s.at.row)
		}
	}
	s.at = position{0, next}
	return nil
}

func (s *survey) addCell(e element, a archive) (err error) {
	var cell struct {
		Formula *struct{} `xml:"f"`
		Value   *string   `xml:"v"`
	}
	if s.at.column++; e.attribute("r") != "" {
		s.at.column, _, err = excelize.CellNameToCoordinates(e.attribute("r"))
	}
	if err = errors.Join(err, e.decode(&cell)); err != nil {
		return err
	}
	value, kind := "", e.attribute("t")
	if cell.Value != nil {
		value = strings.TrimSpace(*cell.Value)
	}
	if index, err := strconv.Atoi(value); kind == "s" && value != "" && (err != nil || index < 0 || index >= a.sharedStrings) {
		return fmt.Errorf("the text of a cell in row %d is missing", s.at.row)
	}
	emptyText := kind == "str" && cell.Value != nil
	if cell.Formula != nil && (value == "" && !emptyText || value == "0" && a.stale) {
		s.uncalculated[s.at.row] = append(s.uncalculated[s.at.row], s.at.column)
	}
	return nil
}

func (s *survey) addMerged(e element) error {
	from, to, isRange := strings.Cut(e.attribute("ref"), ":")
	if !isRange {
		return nil
	}
	left, top, fromErr := excelize.CellNameToCoordinates(from)
	right, bottom, toErr := excelize.CellNameToCoordinates(to)
	s.merged = append(s.merged, area{position{min(left, right), min(top, bottom)}, position{max(left, right), max(top, bottom)}})
	return errors.Join(fromErr, toErr)
}

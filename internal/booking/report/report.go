// Package report lists reservations for an operator.
package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/mattn/go-runewidth"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/output/safecsv"
)

// Formats lists what Write takes.
var Formats = []string{"text", "csv", "jsonl"}

// Write writes reservations in one of Formats. The hierarchy gives prefectures their Japanese names.
func Write(w io.Writer, format string, reservations []booking.Reservation, hierarchy *concepts.Hierarchy) error {
	entries := make([]entry, len(reservations))
	for i, r := range reservations {
		if words := hierarchy.Words(hierarchy.Find(r.Prefecture)); len(words) > 0 {
			r.Prefecture = words[0]
		}
		entries[i] = entry{r, r.CheckOut()}
	}
	switch format {
	case "text":
		return writeText(w, entries)
	case "csv":
		return writeCSV(w, entries)
	case "jsonl":
		return writeJSONL(w, entries)
	}
	return fmt.Errorf("unknown format %q: use %s", format, strings.Join(Formats, ", "))
}

type entry struct {
	booking.Reservation
	Leaves booking.Date `json:"check_out"`
}

func writeJSONL(w io.Writer, entries []entry) error {
	out := bufio.NewWriter(w)
	encoder := json.NewEncoder(out)
	for _, e := range entries {
		if err := encoder.Encode(e); err != nil {
			return err
		}
	}
	return out.Flush()
}

func writeCSV(w io.Writer, entries []entry) error {
	rows := [][]string{strings.Fields(`id status check_in check_out nights adults children rooms name phone arrival_time
		hotel_id hotel prefecture room_id room plan breakfast dinner total note cancellation fictional created updated`)}
	number, truth := strconv.Itoa, strconv.FormatBool
	for _, e := range entries {
		rows = append(rows, []string{
			e.Number, string(e.Status), e.CheckIn.String(), e.Leaves.String(), number(e.Nights), number(e.Adults), number(e.Children), number(e.Rooms),
			e.Name, e.Phone, e.ArrivalTime, e.HotelID, e.HotelName, e.Prefecture, e.RoomID, e.RoomName, e.PlanName, truth(e.Breakfast), truth(e.Dinner),
			number(e.Total), e.Note, e.Cancellation, truth(e.Fictional), e.Created.Format(time.RFC3339), e.Updated.Format(time.RFC3339),
		})
	}
	out := safecsv.NewWriter(w)
	for _, row := range rows {
		if err := out.Write(row); err != nil {
			return err
		}
	}
	return out.Flush()
}

func writeText(w io.Writer, entries []entry) error {
	rows := [][]string{strings.Fields("NUMBER STATUS CHECK-IN NIGHTS ADULTS CHILDREN YEN NAME HOTEL ROOMS PLAN NOTE")}
	for _, e := range entries {
		rows = append(rows, []string{
			e.Number, string(e.Status), e.CheckIn.String(), strconv.Itoa(e.Nights), strconv.Itoa(e.Adults), strconv.Itoa(e.Children),
			strconv.Itoa(e.Total), e.Name, e.HotelName, fmt.Sprintf("%s x%d", e.RoomName, e.Rooms), e.PlanName, e.Note,
		})
	}
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i := range row {
			row[i] = strings.Map(printable, row[i])
			widths[i] = max(widths[i], runewidth.StringWidth(row[i]))
		}
	}
	out := bufio.NewWriter(w)
	for _, row := range rows {
		for i := range len(row) - 1 {
			row[i] = runewidth.FillRight(row[i], widths[i])
		}
		fmt.Fprintln(out, strings.TrimRight(strings.Join(row, "  "), " "))
	}
	return out.Flush()
}

// printable keeps a guest's text from steering the operator's terminal.
func printable(r rune) rune {
	if unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
		return ' '
	}
	return r
}

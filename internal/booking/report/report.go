// Package report lists reservations and handovers for an operator.
package report

import (
	"fmt"
	"io"
	"strconv"
	"time"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/clock"
)

// Write writes reservations in one of Formats. The hierarchy gives prefectures their Japanese names.
func Write(w io.Writer, format string, reservations []booking.Reservation, hierarchy *concepts.Hierarchy) error {
	entries := make([]entry, len(reservations))
	for i, r := range reservations {
		if words := hierarchy.Words(hierarchy.Find(r.Prefecture)); len(words) > 0 {
			r.Prefecture = words[0]
		}
		entries[i] = entry{r, r.CheckOut()}
	}
	return list(w, format, entries, entryText, entryCSV)
}

type entry struct {
	booking.Reservation
	Leaves booking.Date `json:"check_out"`
}

var entryText = layout[entry]{"NUMBER STATUS CHECK-IN NIGHTS ADULTS CHILDREN YEN NAME HOTEL ROOMS PLAN NOTE", func(e entry) []string {
	return []string{
		e.Number, string(e.Status), e.CheckIn.String(), strconv.Itoa(e.Nights), strconv.Itoa(e.Adults), strconv.Itoa(e.Children),
		strconv.Itoa(e.Total), e.Name, e.HotelName, fmt.Sprintf("%s x%d", e.RoomName, e.Rooms), e.PlanName, e.Note,
	}
}}

var entryCSV = layout[entry]{`id status check_in check_out nights adults children rooms name phone arrival_time
	hotel_id hotel prefecture room_id room plan breakfast dinner total note cancellation fictional created updated`, func(e entry) []string {
	number, truth := strconv.Itoa, strconv.FormatBool
	return []string{
		e.Number, string(e.Status), e.CheckIn.String(), e.Leaves.String(), number(e.Nights), number(e.Adults), number(e.Children), number(e.Rooms),
		e.Name, e.Phone, e.ArrivalTime, e.HotelID, e.HotelName, e.Prefecture, e.RoomID, e.RoomName, e.PlanName, truth(e.Breakfast), truth(e.Dinner),
		number(e.Total), e.Note, e.Cancellation, truth(e.Fictional), e.Created.Format(time.RFC3339), e.Updated.Format(time.RFC3339),
	}
}}

// WriteHandovers writes handovers in one of Formats.
func WriteHandovers(w io.Writer, format string, handovers []booking.Handover) error {
	return list(w, format, handovers, handoverText, handoverCSV)
}

var handoverText = layout[booking.Handover]{"TIME(JST) REASON NAME CONTACT BOOKING DIALOG WORDS", func(h booking.Handover) []string {
	return []string{h.Created.In(clock.Japan).Format("2006-01-02 15:04"), string(h.Reason), h.Name, h.Contact, h.Booking, h.Dialog, h.Words}
}}

var handoverCSV = layout[booking.Handover]{"dialog turn reason words contact created name booking", func(h booking.Handover) []string {
	return []string{h.Dialog, strconv.Itoa(h.Turn), string(h.Reason), h.Words, h.Contact, h.Created.Format(time.RFC3339), h.Name, h.Booking}
}}

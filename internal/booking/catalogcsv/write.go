package catalogcsv

import (
	"io"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/output/safecsv"
)

// Write writes one row for each rate. Every row is complete, so that rows can be sorted, filtered and deleted freely.
func Write(w io.Writer, hotels []booking.Hotel, hierarchy *concepts.Hierarchy) error {
	out, row := safecsv.NewWriter(w), make([]string, len(columns))
	for i, c := range columns {
		row[i] = c.name()
	}
	if err := out.Write(row); err != nil {
		return err
	}
	r := record{words: newWording(hierarchy)}
	fill := func(level level) {
		for i, c := range columns {
			if c.level == level {
				row[i] = c.write(r)
			}
		}
	}
	for _, hotel := range hotels {
		r.hotel = &hotel
		fill(hotelLevel)
		for _, room := range hotel.Rooms {
			r.room = &room
			fill(roomLevel)
			for _, plan := range room.Plans {
				r.plan = &plan
				fill(planLevel)
				for _, rate := range plan.Rates {
					r.rate = cellsOf(rate, plan.PerRoom)
					fill(rateLevel)
					if err := out.Write(row); err != nil {
						return err
					}
				}
			}
		}
	}
	return out.Flush()
}

package catalogcsv

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/okami-dialog/okami/internal/booking"
)

// rateCells is a rate as a row gives it, before the empty cells get their defaults.
type rateCells struct {
	from, to                                 nightCell
	closed                                   bool
	adult, child, weekendAdult, weekendChild *int
}

func orClosed(price codec) codec {
	return codec{
		func(r record, cell string) error {
			if r.rate.closed = isOneOf(cell, "closed", "休館", "売止"); r.rate.closed {
				return nil
			}
			return price.read(r, cell)
		},
		func(r record) string {
			if r.rate.closed {
				return "closed"
			}
			return price.write(r)
		},
	}
}

func (c rateCells) rate(perRoom bool) (booking.Rate, error) {
	rate := booking.Rate{Season: booking.Season{From: c.from.date, To: c.to.date, Yearly: c.from.yearly}, Closed: c.closed}
	switch {
	case (rate.From == 0) != (rate.To == 0):
		return rate, errors.New("from and to: give both, or neither for the usual rate")
	case c.from.yearly != c.to.yearly:
		return rate, errors.New(`from and to: one has a year and the other is for every year`)
	case !rate.Yearly && rate.From > rate.To && rate.From.Time().Month() > rate.To.Time().Month():
		return rate, fmt.Errorf("from and to: the range ends on %s, before it starts on %s; a spreadsheet gives 1月3日 the year that it was typed in, so write the year, or 毎年1月3日", rate.To, rate.From)
	case !rate.Yearly && rate.From > rate.To:
		return rate, errors.New("from and to: the range ends before it starts")
	case c.closed:
		return rate, nil
	case perRoom && cmp.Or(c.child, c.weekendChild) != nil:
		return rate, errors.New("child_price: a plan priced per room has none")
	}
	rate.Weekday.Adult, rate.Weekend.Adult = *c.adult, *cmp.Or(c.weekendAdult, c.adult)
	if !perRoom {
		rate.Weekday.Child = *cmp.Or(c.child, c.adult)
		rate.Weekend.Child = *cmp.Or(c.weekendChild, c.child, c.weekendAdult, c.adult)
	}
	return rate, nil
}

func cellsOf(rate booking.Rate, perRoom bool) *rateCells {
	c := &rateCells{from: nightCell{rate.From, rate.Yearly}, to: nightCell{rate.To, rate.Yearly}, closed: rate.Closed}
	if !rate.Closed {
		c.adult, c.weekendAdult = &rate.Weekday.Adult, &rate.Weekend.Adult
		if !perRoom {
			c.child, c.weekendChild = &rate.Weekday.Child, &rate.Weekend.Child
		}
	}
	return c
}

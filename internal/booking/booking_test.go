package booking

import (
	"errors"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
)

var monday = NewDate(2027, 3, 1)

func flat(season Season, yen int) Rate {
	return Rate{Season: season, Weekday: Price{yen, yen}, Weekend: Price{yen, yen}}
}

func inn() *Hotel {
	return &Hotel{ID: "inn", Rooms: []RoomType{
		{ID: "twin", Capacity: 2, Plans: []Plan{{Name: "head", Rates: []Rate{
			{Weekday: Price{10000, 5000}, Weekend: Price{12000, 6000}},
			flat(Season{NewDate(LeapYear, 12, 29), NewDate(LeapYear, 1, 3), true}, 20000),
			flat(Season{NewDate(LeapYear, 1, 1), NewDate(LeapYear, 1, 1), true}, 30000),
			flat(Season{From: NewDate(2029, 12, 1), To: NewDate(2030, 1, 31)}, 7000),
			{Season: Season{From: NewDate(2027, 6, 2), To: NewDate(2027, 6, 2)}, Closed: true},
		}}}},
		{ID: "cottage", Capacity: 4, Plans: []Plan{{Name: "whole", PerRoom: true, Rates: []Rate{
			flat(Season{From: monday, To: monday + 6}, 50000),
		}}}},
	}}
}

func TestQuote(t *testing.T) {
	catalog := NewCatalog(1, []Hotel{*inn()})
	twin, cottage, one := Choice{"inn", "twin", "head"}, Choice{"inn", "cottage", "whole"}, Party{Adults: 1}
	for name, c := range map[string]struct {
		choice       Choice
		request      Request
		rooms, total int
		err          error
	}{
		"Thursday to Sunday night": {twin, Request{Stay{monday + 3, 4}, Party{1, 1}, 0}, 1, 15000 + 18000 + 18000 + 15000, nil},
		"party too big for a room": {twin, Request{Stay{monday, 1}, Party{3, 2}, 0}, 3, 40000, nil},
		"rooms wished for":         {twin, Request{Stay{monday, 1}, Party{2, 0}, 2}, 2, 20000, nil},
		"over the new year":        {twin, Request{Stay{NewDate(2027, 12, 31), 5}, one, 0}, 1, 20000 + 30000 + 20000 + 20000 + 10000, nil},
		"dated beats yearly":       {twin, Request{Stay{NewDate(2030, 1, 1), 1}, one, 0}, 1, 7000, nil},
		"per room":                 {cottage, Request{Stay{monday, 2}, Party{4, 1}, 0}, 2, 200000, nil},
		"leaving on a closed day":  {twin, Request{Stay{NewDate(2027, 6, 1), 1}, one, 0}, 1, 10000, nil},
		"a closed night":           {twin, Request{Stay{NewDate(2027, 6, 1), 2}, one, 0}, 0, 0, ErrNotOnSale},
		"past the only season":     {cottage, Request{Stay{monday + 6, 2}, one, 0}, 0, 0, ErrNotOnSale},
		"too few rooms":            {twin, Request{Stay{monday, 1}, Party{3, 0}, 1}, 0, 0, ErrTooFewRooms},
		"unknown plan":             {Choice{"inn", "twin", "whole"}, Request{Stay{monday, 1}, one, 0}, 0, 0, ErrNotInCatalog},
	} {
		q, err := catalog.Quote(c.choice, c.request)
		if !errors.Is(err, c.err) || q.Rooms != c.rooms || q.Total != c.total {
			t.Errorf("%s: %d rooms, %d yen, %v; want %d, %d, %v", name, q.Rooms, q.Total, err, c.rooms, c.total, c.err)
		}
	}
}

func TestQuotesPutFewestRoomsFirst(t *testing.T) {
	quotes := inn().Quotes(Request{Stay: Stay{monday, 1}, Party: Party{2, 2}})
	if len(quotes) != 2 || quotes[0].Room.ID != "cottage" {
		t.Fatalf("got %+v", quotes)
	}
	if got := quotes[1].Split(); !slices.Equal(got, []Party{{1, 1}, {1, 1}}) {
		t.Errorf("each room should have an adult: %v", got)
	}
}

func TestAbsurdRequests(t *testing.T) {
	stay, party := Stay{monday, 1}, Party{Adults: 2}
	for _, c := range []struct {
		request Request
		want    error
	}{
		{Request{stay, party, 2}, nil},
		{Request{Stay{monday, MaxNights}, Party{MaxGuests, 0}, 0}, nil},
		{Request{Stay{0, 1}, party, 0}, ErrNoDate},
		{Request{Stay{NewDate(10000, 1, 1), 1}, party, 0}, ErrNoDate},
		{Request{Stay{monday - 1, 3}, party, 0}, ErrPastDate},
		{Request{Stay{monday, 0}, party, 0}, ErrNoNights},
		{Request{Stay{monday, MaxNights + 1}, party, 0}, ErrTooManyNights},
		{Request{stay, Party{}, 0}, ErrNoGuests},
		{Request{stay, Party{3, -1}, 0}, ErrNoGuests},
		{Request{stay, Party{0, 2}, 0}, ErrNoAdult},
		{Request{stay, Party{1, math.MaxInt}, 0}, ErrTooManyGuests},
		{Request{stay, party, 3}, ErrTooManyRooms},
	} {
		if got := c.request.Check(monday); got != c.want {
			t.Errorf("%+v: got %v, want %v", c.request, got, c.want)
		}
	}
}

func TestDateOfUsesTheLocalDay(t *testing.T) {
	justPastMidnight := time.Date(2027, 3, 1, 0, 30, 0, 0, time.FixedZone("JST", 9*60*60))
	if got := DateOf(justPastMidnight).String(); got != "2027-03-01" {
		t.Errorf("got %s", got)
	}
	if lastDate.String() != "9999-12-31" {
		t.Errorf("the last date is %s", lastDate)
	}
}

func TestNumbers(t *testing.T) {
	seen, likeAFigure := map[string]bool{}, regexp.MustCompile(`\d\d\d`)
	for range 2000 {
		number := NewNumber()
		if parsed, ok := ParseNumber(strings.ToLower(number)); !ok || parsed != number || seen[number] || likeAFigure.MatchString(number) {
			t.Fatalf("%s is repeated, holds a figure, or reads back as %s", number, parsed)
		}
		seen[number] = true
	}
	if got, ok := ParseNumber("ｒ７ｋＯーl2 mx-9ab"); !ok || got != "R7K012MX9AB" {
		t.Errorf("got %q, %v", got, ok)
	}
	for _, other := range []string{"", "09012345678", "R1234", "山田"} {
		if _, ok := ParseNumber(other); ok {
			t.Errorf("%q passed for a number", other)
		}
	}
}

func TestSameName(t *testing.T) {
	for _, pair := range [][2]string{{"山田 太郎", "山田太郎"}, {"Ann Lee", "ａｎｎ　ＬＥＥ"}, {"ﾔﾏﾀﾞ", "やまだ"}} {
		if !SameName(pair[0], pair[1]) {
			t.Errorf("%q differ", pair)
		}
	}
	if SameName("山田", "山田太郎") {
		t.Error("part of a name passed for the name")
	}
}

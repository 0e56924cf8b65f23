package semrep

import (
	"fmt"
	"testing"
)

type overlapping[T any] interface {
	fmt.Stringer
	Overlaps(T) bool
}

func checkOverlap[T overlapping[T]](t *testing.T, a, b T, want bool) {
	t.Helper()
	if a.Overlaps(b) != want || b.Overlaps(a) != want {
		t.Errorf("%v and %v: got %v and %v, want %v", a, b, a.Overlaps(b), b.Overlaps(a), want)
	}
}

func TestQuantitiesOverlap(t *testing.T) {
	yen := func(amount float64, b Bound, per ...Unit) Quantity {
		return Quantity{Amount: amount, Unit: "yen", Bound: b, Per: per}
	}
	checkOverlap(t, yen(8000, ""), yen(10000, AtMost), true)
	checkOverlap(t, yen(10000, ""), yen(10000, Below), false)
	checkOverlap(t, yen(10000, AtLeast), yen(10000, AtMost), true)
	checkOverlap(t, yen(10000, Above), yen(10000, AtMost), false)
	checkOverlap(t, yen(11000, ""), Quantity{Amount: 10000, Approximate: true}, true)
	checkOverlap(t, yen(7500, ""), Quantity{Amount: 7000, UpTo: 8000, Unit: "yen"}, true)
	checkOverlap(t, yen(9000, "", "person", "night"), yen(9000, "", "night", "person"), true)
	checkOverlap(t, yen(9000, "", "person"), yen(9000, "", "room"), false)
	checkOverlap(t, Quantity{Amount: 2, Unit: "night"}, Quantity{Amount: 2, Unit: "person"}, false)
}

func TestDatesOverlap(t *testing.T) {
	august := func(day int) *Date { return &Date{Year: 2027, Month: 8, Day: day} }
	obon := Date{Year: 2027, Month: 8, From: august(13), To: august(16)}
	afterObon := obon
	afterObon.Bound = Above
	checkOverlap(t, *august(14), obon, true)
	checkOverlap(t, *august(17), obon, false)
	checkOverlap(t, *august(17), afterObon, true)
	checkOverlap(t, *august(15), afterObon, false)
	checkOverlap(t, *august(25), Date{Part: Late}, true)
	checkOverlap(t, obon, Date{Part: Late}, false)
	checkOverlap(t, *august(31), Date{Year: 2027, Month: 8}, true)
	checkOverlap(t, *august(31), Date{Year: 2028}, false)
	checkOverlap(t, *august(11), Date{Year: 2027, Month: 8, Day: 10, Until: august(12)}, true)
	checkOverlap(t, Date{Year: 2027, Month: 2, Day: 30, Impossible: true}, Date{Year: 2027}, false)
}

func TestClocksOverlap(t *testing.T) {
	checkOverlap(t, Clock{Hour: 9, HalfDayOpen: true}, Clock{Hour: 21}, true)
	checkOverlap(t, Clock{Hour: 9}, Clock{Hour: 21}, false)
	checkOverlap(t, Clock{Hour: 25}, Clock{Hour: 1}, true)
	checkOverlap(t, Clock{Hour: 18, Bound: AtMost}, Clock{Hour: 18, Minute: 1}, false)
	checkOverlap(t, Clock{Hour: 18, Approximate: true}, Clock{Hour: 18, Minute: 20}, true)
	checkOverlap(t, Clock{Hour: 19, Until: &Clock{Hour: 20}}, Clock{Hour: 19, Minute: 30}, true)
}

func TestOnlyAWholeRealDayHasATime(t *testing.T) {
	if day, ok := (Date{Year: 2028, Month: 2, Day: 29}).Time(); !ok || day.Format("2006-01-02 MST") != "2028-02-29 UTC" {
		t.Errorf("leap day: got %v, %v", day, ok)
	}
	for _, d := range []Date{{}, {Year: 2027, Month: 8}, {Month: 8, Day: 1}, {Year: 2027, Month: 2, Day: 29}} {
		if day, ok := d.Time(); ok {
			t.Errorf("%v: got %v, want no time", d, day)
		}
	}
}

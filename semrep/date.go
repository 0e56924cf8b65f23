package semrep

// Part is a third of a month.
type Part string

// The thirds of a month.
const (
	Early Part = "early"
	Mid   Part = "mid"
	Late  Part = "late"
)

// Date is a day, or a vaguer time such as 8月下旬. Fields that the words leave open are zero.
type Date struct {
	Year  int  `json:"year,omitempty"`
	Month int  `json:"month,omitempty"`
	Day   int  `json:"day,omitempty"`
	Part  Part `json:"part,omitempty"`
	// Name is the English name of a period or holiday, such as "obon", "summer" or "next_week".
	Name string `json:"name,omitempty"`
	// Until is the last day of a stated range: the 26th in 24日から26日まで.
	Until *Date `json:"until,omitempty"`
	// From and To are the first and last day that a vague time allows.
	From *Date `json:"from,omitempty"`
	To   *Date `json:"to,omitempty"`
	// MonthAssumed and YearAssumed mark fields that were taken from the day of the dialog, not said.
	MonthAssumed bool `json:"month_assumed,omitempty"`
	YearAssumed  bool `json:"year_assumed,omitempty"`
	Approximate  bool `json:"approximate,omitempty"`
	// Impossible marks a date that no calendar has: 2月30日.
	Impossible bool `json:"impossible,omitempty"`
}

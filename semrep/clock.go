package semrep

// Clock is a time of day. Hours past 23 belong to the night before: 25時.
type Clock struct {
	Hour   int `json:"hour"`
	Minute int `json:"minute"`
	// Until ends a range: 20時 in 19時から20時.
	Until       *Clock `json:"until,omitempty"`
	Bound       Bound  `json:"bound,omitempty"`
	Approximate bool   `json:"approximate,omitempty"`
	// HalfDayOpen marks an hour said with nothing to tell morning from evening: 9時.
	HalfDayOpen bool `json:"half_day_open,omitempty"`
}

package semrep

// Bound says on which side of a stated figure the value lies.
type Bound string

// The bounds. The empty Bound means the figure itself.
const (
	AtMost  Bound = "at_most"  // 以内, 以下, まで
	Below   Bound = "below"    // 未満, より前
	AtLeast Bound = "at_least" // 以上, 以降
	Above   Bound = "above"    // 超, 過ぎ
)

// Unit is what a Quantity counts, such as "person", "night" or "yen".
// The empty Unit is a bare number.
type Unit string

// Quantity is a number with its unit: 2泊, 7〜8000円くらい, 1人1万円以内.
type Quantity struct {
	Amount float64 `json:"amount"`
	// UpTo is the upper end of a range that starts at Amount, or zero.
	UpTo        float64 `json:"up_to,omitempty"`
	Unit        Unit    `json:"unit,omitempty"`
	Bound       Bound   `json:"bound,omitempty"`
	Approximate bool    `json:"approximate,omitempty"`
	// Per lists the units that the amount is for one of: person and night in 1人1泊1万円.
	Per []Unit `json:"per,omitempty"`
	// Each marks a share that applies to every member: 1部屋ずつ.
	Each bool `json:"each,omitempty"`
	// Ordinal marks a position rather than a count: 2番目, 2泊目.
	Ordinal bool `json:"ordinal,omitempty"`
	// Change marks a difference from the standing figure: +1 in もう1泊, -1 in 1人減る.
	Change bool `json:"change,omitempty"`
}

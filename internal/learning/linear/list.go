package linear

import (
	"slices"
)

// List numbers features by the order in which their templates are written.
type List struct {
	Features []Feature
	// Template is the number of the present template. A list may start from one of its own.
	Template Feature
}

// Add adds one feature for each value under the next template.
func (l *List) Add(values ...Feature) {
	l.Template++
	l.More(values...)
}

// More adds values under the current template.
func (l *List) More(values ...Feature) {
	for _, v := range values {
		l.Features = append(l.Features, l.Template.With(v))
	}
}

// Flag packs truth values into one feature.
func Flag(holds ...bool) (f Feature) {
	for _, b := range holds {
		if f *= 2; b {
			f++
		}
	}
	return f
}

// Likeliest returns the index of the highest chance, the first among equals.
func Likeliest(chances []float32) int { return slices.Index(chances, slices.Max(chances)) }

package linear

import (
	"maps"
	"math"
	"slices"
)

// Trainer learns a Model by AdaGrad with weight decay.
type Trainer struct {
	outputs     int
	rate, decay float32
	// Each feature's row holds its weights and then their summed squared gradients.
	rows map[Feature][]float32
}

// NewTrainer returns a trainer whose weights are all zero.
func NewTrainer(outputs int, rate, decay float32) *Trainer {
	return &Trainer{outputs, rate, decay, map[Feature][]float32{}}
}

// Add is Model.Add on the weights so far.
func (t *Trainer) Add(scores []float32, features []Feature) {
	for _, f := range features {
		if row := t.rows[f]; row != nil {
			for i := range scores {
				scores[i] += row[i]
			}
		}
	}
}

// Step moves the features' weights along the gradient of the log likelihood for each output.
func (t *Trainer) Step(features []Feature, gradient []float32) {
	// The offset keeps a feature's first, faint gradients from taking a whole step.
	const offset, faint = 1, 1e-3
	for _, f := range features {
		row := t.rows[f]
		if row == nil {
			row = make([]float32, 2*t.outputs)
			t.rows[f] = row
		}
		for i, g := range gradient {
			if g > faint || g < -faint {
				g -= t.decay * row[i]
				row[t.outputs+i] += g * g
				row[i] += t.rate * g / float32(math.Sqrt(float64(offset+row[t.outputs+i])))
			}
		}
	}
}

// Absorb adds a share of another trainer's weights, to average several runs.
func (t *Trainer) Absorb(other *Trainer, share float32) {
	for f, from := range other.rows {
		if t.rows[f] == nil {
			t.rows[f] = make([]float32, 2*t.outputs)
		}
		row := t.rows[f]
		for i := range t.outputs {
			row[i] += share * from[i]
		}
	}
}

// Model returns the weights whose size is at least smallest.
func (t *Trainer) Model(smallest float32) *Model { return FromRows(t.outputs, t.rows, smallest) }

// FromRows returns a model of the weights whose size is at least smallest. A feature's row starts with a weight for each output.
func FromRows(outputs int, rows map[Feature][]float32, smallest float32) *Model {
	m := &Model{outputs: outputs}
	for _, f := range slices.Sorted(maps.Keys(rows)) {
		r := row{feature: f, start: uint32(len(m.entries))}
		for i, w := range rows[f][:outputs] {
			if w >= smallest || w <= -smallest {
				m.entries = append(m.entries, entry{uint16(i), int16(max(math.MinInt16, min(math.MaxInt16, math.Round(float64(w/unit)))))})
			}
		}
		if r.end = uint32(len(m.entries)); r.end > r.start {
			m.rows = append(m.rows, r)
		}
	}
	return m.index()
}

// Set returns a model that has exactly these features.
func Set(features []Feature) *Model {
	m := &Model{outputs: 1, entries: make([]entry, 0, len(features))}
	for _, f := range slices.Compact(slices.Sorted(slices.Values(features))) {
		m.entries = append(m.entries, entry{weight: 1 / unit})
		m.rows = append(m.rows, row{f, uint32(len(m.entries) - 1), uint32(len(m.entries))})
	}
	return m.index()
}

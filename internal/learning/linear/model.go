// Package linear is a sparse linear model over hashed features, and its trainer.
// Only hashes are stored, so no text can be read back from a model.
package linear

import (
	"encoding/binary"
	"errors"
	"math"
	"runtime"
	"slices"
)

// Feature is the hash of something that holds of an example.
type Feature uint32

// Hash returns the feature for a text.
func Hash(text string) Feature {
	h := uint32(2166136261)
	for i := range len(text) {
		h = (h ^ uint32(text[i])) * 16777619
	}
	return Feature(h)
}

// With returns the feature for f and g holding together. The order matters.
func (f Feature) With(g Feature) Feature {
	x := (uint64(f)<<32 | uint64(g)) * 0x9E3779B97F4A7C15
	x = (x ^ x>>29) * 0xBF58476D1CE4E5B9
	return Feature(x >> 32)
}

// Model gives each feature a weight for some of its outputs. It is immutable; a nil Model has no weights.
type Model struct {
	outputs int
	// table is open-addressed by feature. A row with no entries is vacant.
	table   []row
	entries []entry
	// rows keeps the order in which the rows were added, for encoding.
	rows []row
}

type row struct {
	feature    Feature
	start, end uint32
}

type entry struct {
	output uint16
	weight int16
}

// unit is the value of one step of a stored weight.
const unit = 1.0 / 512

// Outputs returns how many scores the model gives.
func (m *Model) Outputs() int { return m.outputs }

// Add adds the features' weights to scores, which has one place for each output.
func (m *Model) Add(scores []float32, features []Feature) {
	if m == nil {
		return
	}
	// The table is far larger than the cache. Loading a batch of rows, and then the first weight of each,
	// in loops that hardly branch lets the processor wait for many of them at once.
	var rows [64]row
	var warmed int16
	for batch := range slices.Chunk(features, len(rows)) {
		for i, f := range batch {
			rows[i] = m.table[int(f)&(len(m.table)-1)]
		}
		for i, f := range batch {
			if rows[i].feature != f && rows[i].end != 0 {
				rows[i] = m.find(f)
			}
		}
		for _, r := range rows[:len(batch)] {
			warmed |= m.entries[r.start].weight
		}
		for _, r := range rows[:len(batch)] {
			for _, e := range m.entries[r.start:r.end] {
				scores[e.output] += float32(e.weight) * unit
			}
		}
	}
	runtime.KeepAlive(warmed)
}

// Has reports whether the feature has any weight.
func (m *Model) Has(f Feature) bool { return m != nil && m.find(f).end != 0 }

// find returns the feature's row, or a vacant one.
func (m *Model) find(f Feature) row {
	for at := int(f); ; at++ {
		if r := m.table[at&(len(m.table)-1)]; r.feature == f || r.end == 0 {
			return r
		}
	}
}

func (m *Model) index() *Model {
	// A vacant row starts at entry 0, so there must be one.
	m.entries = append(m.entries, entry{})
	size := 1
	for size <= 2*len(m.rows) {
		size *= 2
	}
	m.table = make([]row, size)
	for _, r := range m.rows {
		at := int(r.feature)
		for m.table[at&(size-1)].end != 0 {
			at++
		}
		m.table[at&(size-1)] = r
	}
	return m
}

// Append appends the model's encoding to data.
func (m *Model) Append(data []byte) []byte {
	if m == nil {
		return append(data, 0)
	}
	data = binary.AppendUvarint(binary.AppendUvarint(data, uint64(m.outputs)), uint64(len(m.rows)))
	for _, r := range m.rows {
		data = binary.AppendUvarint(binary.AppendUvarint(data, uint64(r.feature)), uint64(r.end-r.start))
		for _, e := range m.entries[r.start:r.end] {
			data = binary.AppendVarint(binary.AppendUvarint(data, uint64(e.output)), int64(e.weight))
		}
	}
	return data
}

// Decode reads one model from the front of data and returns what follows it.
func Decode(data []byte) (*Model, []byte, error) {
	broken := false
	next := func(most uint64) uint64 {
		value, size := binary.Uvarint(data)
		if size <= 0 || value > most {
			broken = true
			return 0
		}
		data = data[size:]
		return value
	}
	m := &Model{outputs: int(next(math.MaxUint16))}
	if m.outputs == 0 && !broken {
		return nil, data, nil
	}
	for rows := next(uint64(len(data))); rows > 0 && !broken; rows-- {
		r := row{feature: Feature(next(math.MaxUint32)), start: uint32(len(m.entries))}
		for count := next(uint64(m.outputs)); count > 0 && !broken; count-- {
			output, zigzag := next(uint64(m.outputs-1)), next(math.MaxUint16)
			m.entries = append(m.entries, entry{uint16(output), int16(zigzag>>1) ^ -int16(zigzag&1)})
		}
		r.end = uint32(len(m.entries))
		broken = broken || r.end == r.start
		m.rows = append(m.rows, r)
	}
	if broken {
		return nil, nil, errors.New("its weights are cut short or out of range")
	}
	return m.index(), data, nil
}

// Softmax turns scores into probabilities, in place.
func Softmax(scores []float32) {
	top, sum := scores[0], float32(0)
	for _, s := range scores {
		top = max(top, s)
	}
	for i, s := range scores {
		if scores[i] = 0; s-top > -16 {
			scores[i] = float32(math.Exp(float64(s - top)))
		}
		sum += scores[i]
	}
	for i := range scores {
		scores[i] /= sum
	}
}

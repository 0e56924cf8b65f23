// Package nn is the little that the parser needs of a neural network library: a few operations
// on matrices, their gradients, and an optimiser. One network definition serves parsing and training.
package nn

import "math/rand/v2"

// lanes is the number that every matrix's width is a multiple of.
const lanes = 8

// Matrix holds one vector a row. Grad is nil outside training.
type Matrix struct {
	Rows, Cols int
	Data, Grad []float32
}

// Row returns the values of row i.
func (m *Matrix) Row(i int) []float32 { return m.Data[i*m.Cols : (i+1)*m.Cols] }

// GradRow returns the gradient of row i.
func (m *Matrix) GradRow(i int) []float32 { return m.Grad[i*m.Cols : (i+1)*m.Cols] }

// Param is a learned matrix: a table of embeddings, or a layer's weights with the bias as last row.
type Param struct {
	Matrix
	// transposed mirrors a layer's weights during training, for the backward pass.
	transposed []float32
	// touched lists the rows of a table that have a gradient.
	touched []int32
}

// NewTable returns a zeroed table of embeddings.
func NewTable(rows, width int) *Param {
	if width%lanes != 0 {
		panic("nn: width is not a multiple of 8")
	}
	return &Param{Matrix: Matrix{Rows: rows, Cols: width, Data: make([]float32, rows*width)}}
}

// NewLayer returns zeroed weights from in values to out values.
func NewLayer(in, out int) *Param { return NewTable(in+1, out) }

// Graph runs operations in memory that it reuses. The zero value computes values only.
type Graph struct {
	// Noise, when set, turns training on: it draws the dropout, and gradients are kept.
	Noise    *rand.Rand
	floats   []float32
	matrices []Matrix
	tape     []func()
}

// Reset frees every matrix made so far.
func (g *Graph) Reset() {
	g.floats, g.matrices, g.tape = g.floats[:0], g.matrices[:0], g.tape[:0]
}

// Backward carries the gradients that the caller set on the outputs back to the parameters.
func (g *Graph) Backward() {
	for i := len(g.tape) - 1; i >= 0; i-- {
		g.tape[i]()
	}
}

func (g *Graph) training() bool { return g.Noise != nil }

// vector returns n values of any content. A full buffer is replaced, not grown, since matrices point into it.
func (g *Graph) vector(n int) []float32 {
	if len(g.floats)+n > cap(g.floats) {
		g.floats = make([]float32, 0, max(2*cap(g.floats), n, 1<<14))
	}
	at := len(g.floats)
	g.floats = g.floats[:at+n]
	return g.floats[at : at+n : at+n]
}

func (g *Graph) zeros(n int) []float32 {
	v := g.vector(n)
	clear(v)
	return v
}

// matrix returns a matrix whose every value the caller must set.
func (g *Graph) matrix(rows, cols int) *Matrix {
	if len(g.matrices) == cap(g.matrices) {
		g.matrices = make([]Matrix, 0, max(2*cap(g.matrices), 32))
	}
	g.matrices = append(g.matrices, Matrix{Rows: rows, Cols: cols, Data: g.vector(rows * cols)})
	m := &g.matrices[len(g.matrices)-1]
	if g.training() {
		m.Grad = g.zeros(rows * cols)
	}
	return m
}

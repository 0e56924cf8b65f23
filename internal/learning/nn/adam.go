package nn

import (
	"math"
	"math/rand/v2"
	"slices"
)

// Optimizer trains layers with Adam, and tables with its row-wise form without momentum,
// which leaves alone the rows that a batch did not use.
type Optimizer struct {
	layers, tables []learner
}

type learner struct {
	*Param
	mean, square []float32
}

// NewOptimizer gives the parameters random starting values and readies them for training.
func NewOptimizer(layers, tables []*Param, random *rand.Rand) *Optimizer {
	fill := func(values []float32, bound float32) {
		for i := range values {
			values[i] = (float32(2*random.Float32()) - 1) * bound
		}
	}
	o := &Optimizer{}
	for _, p := range layers {
		fill(p.Data[:len(p.Data)-p.Cols], root(2/float32(p.Rows)))
		p.Grad, p.transposed = make([]float32, len(p.Data)), make([]float32, len(p.Data)-p.Cols)
		p.transpose()
		o.layers = append(o.layers, learner{p, make([]float32, len(p.Data)), make([]float32, len(p.Data))})
	}
	for _, p := range tables {
		fill(p.Data, 0.05)
		p.Grad = make([]float32, len(p.Data))
		o.tables = append(o.tables, learner{Param: p, square: make([]float32, p.Rows)})
	}
	return o
}

// Step applies and clears the gradients. Weights shrink by decay times their rate.
// There is no bias correction, so the layers' rate should start low.
func (o *Optimizer) Step(layerRate, tableRate, decay float32) {
	for _, l := range o.layers {
		keep := 1 - float32(layerRate*decay)
		for i, grad := range l.Grad {
			// The tiny term keeps unused weights' averages from becoming denormal, which is slow.
			grad += 1e-12
			l.mean[i] += float32(0.1 * (grad - l.mean[i]))
			l.square[i] += float32(0.01 * (float32(grad*grad) - l.square[i]))
			l.Data[i] = float32(l.Data[i]*keep) - layerRate*l.mean[i]/(root(l.square[i])+1e-6)
		}
		clear(l.Grad)
		l.transpose()
	}
	for _, t := range o.tables {
		slices.Sort(t.touched)
		keep := 1 - float32(tableRate*decay)
		for _, row := range slices.Compact(t.touched) {
			values, grads := t.Row(int(row)), t.GradRow(int(row))
			var sum float32
			for _, grad := range grads {
				sum += float32(grad * grad)
			}
			t.square[row] += float32(0.01 * (sum/float32(t.Cols) - t.square[row]))
			rate := tableRate / (root(t.square[row]) + tableDamping)
			for i, grad := range grads {
				values[i] = float32(values[i]*keep) - float32(rate*grad)
			}
			clear(grads)
		}
		t.touched = t.touched[:0]
	}
}

// tableDamping keeps a rare row from taking large steps on small gradients.
const tableDamping = 0.02

func (p *Param) transpose() {
	in := p.Rows - 1
	for i := range in {
		for j, v := range p.Row(i) {
			p.transposed[j*in+i] = v
		}
	}
}

func root(x float32) float32 { return float32(math.Sqrt(float64(x))) }

package nn

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func randomValues(random *rand.Rand, n int) []float32 {
	values := make([]float32, n)
	for i := range values {
		values[i] = float32(2 * random.NormFloat64())
	}
	return values
}

func TestKernelsMatchPortableOnes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for width := lanes; width <= 200; width += lanes {
		count := random.IntN(20)
		start, x, w := randomValues(random, width), randomValues(random, width+3*count), randomValues(random, count*(width+5))
		y := randomValues(random, width)
		for name, pair := range map[string][2]func([]float32){
			"mulAdd":     {func(v []float32) { mulAdd(v, x, 3, w, width+5, count) }, func(v []float32) { mulAddPortable(v, x, 3, w, width+5, count) }},
			"add":        {func(v []float32) { add(v, x) }, func(v []float32) { addPortable(v, x) }},
			"addGated":   {func(v []float32) { addGated(v, x, y) }, func(v []float32) { addGatedPortable(v, x, y) }},
			"addProduct": {func(v []float32) { addProduct(v, x, y) }, func(v []float32) { addProductPortable(v, x, y) }},
			"blend":      {func(v []float32) { blend(v, x, y, start) }, func(v []float32) { blendPortable(v, x, y, start) }},
			"squash":     {squash, squashPortable},
			"rectify":    {rectify, rectifyPortable},
		} {
			got, want := slices.Clone(start), slices.Clone(start)
			pair[0](got)
			pair[1](want)
			if !slices.Equal(got, want) {
				t.Errorf("%s differs at width %d", name, width)
			}
		}
	}
}

func TestMultiplyMatchesPortableKernel(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for width := lanes; width <= 200; width += lanes {
		for rows := range 10 {
			count := 1 + random.IntN(20)
			x, w := randomValues(random, rows*count), randomValues(random, count*width)
			// The second pair of strides reads x transposed.
			for _, strides := range [][2]int{{count, 1}, {1, rows}} {
				got := randomValues(random, rows*width)
				want := slices.Clone(got)
				multiply(got, width, x, strides[0], strides[1], w, count)
				for i := range rows {
					mulAddPortable(want[i*width:][:width], x[i*strides[0]:], strides[1], w, width, count)
				}
				if !slices.Equal(got, want) {
					t.Errorf("%d rows of width %d differ with strides %v", rows, width, strides)
				}
			}
		}
	}
}

// toy is a network that uses every operation.
type toy struct {
	table, output *Param
	reader        [2]GRU
	optimizer     *Optimizer
}

func newToy() *toy {
	n := &toy{table: NewTable(4, 8), output: NewLayer(24, 8), reader: [2]GRU{NewGRU(8, 8), NewGRU(8, 8)}}
	n.optimizer = NewOptimizer(n.layers(), []*Param{n.table}, rand.New(rand.NewPCG(1, 2)))
	for i := range n.table.Data {
		n.table.Data[i] *= 10
	}
	return n
}

func (n *toy) layers() []*Param {
	return []*Param{n.output, n.reader[0].Input, n.reader[0].State, n.reader[1].Input, n.reader[1].State}
}

// loss is half the squared distance of the outputs from 1. It leaves the gradient ready for Backward.
func (n *toy) loss() (*Graph, float64) {
	g := &Graph{Noise: rand.New(rand.NewPCG(3, 4))}
	x := g.Embed(n.table, &Bags{Items: []uint32{0, 1, 2, Absent, 3, 0}, Ends: []int32{2, 4, 6}}, 0)
	mixed := g.Rectify(g.Add(g.Multiply(x, g.Pick(x, []int32{2, 0, 0})), x))
	out := g.Linear(g.Join(g.Read(g.Dropout(x, 0.25), n.reader), mixed), n.output)
	var loss float64
	for i, v := range out.Data {
		out.Grad[i] = v - 1
		loss += float64(v-1) * float64(v-1) / 2
	}
	return g, loss
}

func TestGradientsMatchDifferences(t *testing.T) {
	n := newToy()
	g, _ := n.loss()
	g.Backward()
	const step = 1e-3
	for which, p := range append(n.layers(), n.table) {
		var wrong, size float64
		for i, value := range p.Data {
			p.Data[i] = value + step
			_, above := n.loss()
			p.Data[i] = value - step
			_, below := n.loss()
			p.Data[i] = value
			want := (above - below) / (2 * step)
			wrong += math.Abs(want - float64(p.Grad[i]))
			size += math.Abs(want)
		}
		// The slope of true tanh stands in for that of its approximation, so a few percent is expected.
		if !(wrong < 0.05*size) {
			t.Errorf("parameter %d: gradient is off by %.3f of %.3f", which, wrong, size)
		}
	}
}

func TestOptimizerLowersLoss(t *testing.T) {
	n := newToy()
	_, before := n.loss()
	for range 300 {
		g, _ := n.loss()
		g.Backward()
		n.optimizer.Step(0.01, 0.01, 0)
	}
	if _, after := n.loss(); !(after < before/100) {
		t.Errorf("loss went from %v to %v", before, after)
	}
}

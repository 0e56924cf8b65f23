package nn

// GRU is a gated recurrent layer that reads rows in one direction.
type GRU struct{ Input, State *Param }

// NewGRU returns a zeroed layer with a state of the given width.
func NewGRU(in, width int) GRU { return GRU{NewLayer(in, 3*width), NewLayer(width, 3*width)} }

// Read runs one layer forwards and one backwards over the rows of x, and joins their states.
func (g *Graph) Read(x *Matrix, layers [2]GRU) *Matrix {
	forwards := g.recur(g.Linear(x, layers[0].Input), layers[0].State, 0, 1)
	backwards := g.recur(g.Linear(x, layers[1].Input), layers[1].State, x.Rows-1, -1)
	return g.Join(forwards, backwards)
}

// recur overwrites each row of gates with the update gate, the reset gate and the candidate state.
// The two gates are kept as tanh values, from which gate makes the logistic.
func (g *Graph) recur(gates *Matrix, layer *Param, first, step int) *Matrix {
	n, width := gates.Rows, layer.Rows-1
	out, recalled := g.matrix(n, width), g.matrix(n, 3*width)
	blank := g.zeros(width)
	before := blank
	for t := first; 0 <= t && t < n; t += step {
		row, memory, state := gates.Row(t), recalled.Row(t), out.Row(t)
		copy(memory, layer.Row(width))
		if t != first {
			mulAdd(memory, before, 1, layer.Data, layer.Cols, width)
		}
		add(row[:2*width], memory)
		squash(row[:2*width])
		update, reset, candidate, kept := row[:width], row[width:][:width], row[2*width:][:width], memory[2*width:][:width]
		addGated(candidate, reset, kept)
		squash(candidate)
		blend(state, update, before, candidate)
		before = state
	}
	if g.training() && n > 0 {
		g.tape = append(g.tape, func() { g.recurBack(gates, recalled, out, layer, first, step) })
	}
	return out
}

func gate(tanh float32) float32 { return float32(0.5*tanh) + 0.5 }

func slope(tanh float32) float32 { return 1 - float32(tanh*tanh) }

func (g *Graph) recurBack(gates, recalled, out *Matrix, layer *Param, first, step int) {
	n, width := out.Rows, out.Cols
	befores := g.matrix(n, width)
	clear(befores.Row(first))
	for t := first + step*(n-1); 0 <= t && t < n; t -= step {
		before, beforeGrad := befores.Row(t), befores.GradRow(t)
		if t != first {
			copy(before, out.Row(t-step))
			beforeGrad = out.GradRow(t - step)
		}
		row, rowGrad, memory, memoryGrad := gates.Row(t), gates.GradRow(t), recalled.Row(t), recalled.GradRow(t)
		for i, grad := range out.GradRow(t) {
			update, reset, candidate := row[i], row[width+i], row[2*width+i]
			candidateGrad := grad * gate(update) * slope(candidate)
			rowGrad[i] = grad * (candidate - before[i]) * 0.5 * slope(update)
			rowGrad[width+i] = candidateGrad * memory[2*width+i] * 0.5 * slope(reset)
			rowGrad[2*width+i] = candidateGrad
			memoryGrad[2*width+i] = candidateGrad * gate(reset)
			beforeGrad[i] += float32(grad * (1 - gate(update)))
		}
		copy(memoryGrad, rowGrad[:2*width])
		layer.carryBack(beforeGrad, memoryGrad)
	}
	layer.learn(befores.Data, recalled.Grad, n)
}

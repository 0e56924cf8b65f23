package nn

// Bags is a list of sets of table rows.
type Bags struct {
	Items []uint32
	// Ends holds where each bag stops in Items.
	Ends []int32
}

// Reset empties the list.
func (b *Bags) Reset() { b.Items, b.Ends = b.Items[:0], b.Ends[:0] }

// Add appends a bag.
func (b *Bags) Add(items ...uint32) {
	b.Items = append(b.Items, items...)
	b.Ends = append(b.Ends, int32(len(b.Items)))
}

// Absent is an item of a bag that stands for no row.
const Absent = ^uint32(0)

// Embed returns the sum of each bag's rows. Training leaves out each item at the given rate.
func (g *Graph) Embed(table *Param, bags *Bags, dropout float32) *Matrix {
	out := g.matrix(len(bags.Ends), table.Cols)
	clear(out.Data)
	if g.training() {
		kept := &Bags{append([]uint32(nil), bags.Items...), append([]int32(nil), bags.Ends...)}
		for i := range kept.Items {
			if g.Noise.Float32() < dropout {
				kept.Items[i] = Absent
			}
		}
		bags = kept
		g.tape = append(g.tape, func() {
			kept.each(func(bag int, row uint32) {
				add(table.GradRow(int(row)), out.GradRow(bag))
				table.touched = append(table.touched, int32(row))
			})
		})
	}
	bags.each(func(bag int, row uint32) { add(out.Row(bag), table.Row(int(row))) })
	return out
}

func (b *Bags) each(visit func(bag int, row uint32)) {
	start := int32(0)
	for bag, end := range b.Ends {
		for _, row := range b.Items[start:end] {
			if row != Absent {
				visit(bag, row)
			}
		}
		start = end
	}
}

// Linear applies a layer to each row of x.
func (g *Graph) Linear(x *Matrix, layer *Param) *Matrix {
	out := g.matrix(x.Rows, layer.Cols)
	for i := range x.Rows {
		copy(out.Row(i), layer.Row(x.Cols))
	}
	multiply(out.Data, out.Cols, x.Data, x.Cols, 1, layer.Data, x.Cols)
	if g.training() && x.Rows > 0 {
		g.tape = append(g.tape, func() {
			layer.carryBack(x.Grad, out.Grad)
			layer.learn(x.Data, out.Grad, x.Rows)
		})
	}
	return out
}

// carryBack adds to the gradient of each row of input its share of the output's.
func (p *Param) carryBack(inGrad, outGrad []float32) {
	multiply(inGrad, p.Rows-1, outGrad, p.Cols, 1, p.transposed, p.Cols)
}

// learn adds the layer's gradient for count rows of input and of output gradient.
func (p *Param) learn(in, outGrad []float32, count int) {
	width := p.Rows - 1
	multiply(p.Grad[:width*p.Cols], p.Cols, in, 1, width, outGrad, count)
	for i := range count {
		add(p.GradRow(width), outGrad[i*p.Cols:])
	}
}

// Pick returns the given rows of x.
func (g *Graph) Pick(x *Matrix, rows []int32) *Matrix {
	out := g.matrix(len(rows), x.Cols)
	for i, row := range rows {
		copy(out.Row(i), x.Row(int(row)))
	}
	if g.training() {
		g.tape = append(g.tape, func() {
			for i, row := range rows {
				add(x.GradRow(int(row)), out.GradRow(i))
			}
		})
	}
	return out
}

// Join sets two matrices side by side.
func (g *Graph) Join(a, b *Matrix) *Matrix {
	out := g.matrix(a.Rows, a.Cols+b.Cols)
	for i := range a.Rows {
		copy(out.Row(i), a.Row(i))
		copy(out.Row(i)[a.Cols:], b.Row(i))
	}
	if g.training() {
		g.tape = append(g.tape, func() {
			for i := range a.Rows {
				add(a.GradRow(i), out.GradRow(i))
				add(b.GradRow(i), out.GradRow(i)[a.Cols:])
			}
		})
	}
	return out
}

// Add adds x to sum in place. Like Rectify, it must come before any other use of its matrix.
func (g *Graph) Add(sum, x *Matrix) *Matrix {
	add(sum.Data, x.Data)
	if g.training() {
		g.tape = append(g.tape, func() { add(x.Grad, sum.Grad) })
	}
	return sum
}

// Rectify sets the negative values of x to zero, in place.
func (g *Graph) Rectify(x *Matrix) *Matrix {
	rectify(x.Data)
	if g.training() {
		g.tape = append(g.tape, func() {
			for i, v := range x.Data {
				x.Grad[i] *= min(v*1e30, 1)
			}
		})
	}
	return x
}

// Multiply returns the element-wise product.
func (g *Graph) Multiply(a, b *Matrix) *Matrix {
	out := g.matrix(a.Rows, a.Cols)
	clear(out.Data)
	addProduct(out.Data, a.Data, b.Data)
	if g.training() {
		g.tape = append(g.tape, func() {
			addProduct(a.Grad, out.Grad, b.Data)
			addProduct(b.Grad, out.Grad, a.Data)
		})
	}
	return out
}

// Dropout zeroes values at the given rate during training, and scales the others to make up.
func (g *Graph) Dropout(x *Matrix, rate float32) *Matrix {
	if !g.training() || rate == 0 {
		return x
	}
	mask := g.matrix(x.Rows, x.Cols)
	threshold := uint64(rate * 256)
	scales := [2]float32{256 / float32(256-threshold), 0}
	for at := 0; at < len(mask.Data); at += lanes {
		bits := g.Noise.Uint64()
		for i := range lanes {
			mask.Data[at+i] = scales[(bits&255-threshold)>>63]
			bits >>= 8
		}
	}
	return g.Multiply(x, mask)
}

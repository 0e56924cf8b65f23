package nn

// The kernels below have vector versions that give the same bits. The float32 conversions forbid
// fused multiply-add, which would round differently from one processor to another.

// mulAddPortable adds to out the count rows of w, which lie wStride apart, each weighted by its element of x.
func mulAddPortable(out, x []float32, xStride int, w []float32, wStride, count int) {
	for at := 0; at < len(out); at += lanes {
		o := (*[lanes]float32)(out[at:])
		a, b, c, d, e, f, g, h := o[0], o[1], o[2], o[3], o[4], o[5], o[6], o[7]
		for i := range count {
			k, row := x[i*xStride], (*[lanes]float32)(w[i*wStride+at:])
			a += float32(k * row[0])
			b += float32(k * row[1])
			c += float32(k * row[2])
			d += float32(k * row[3])
			e += float32(k * row[4])
			f += float32(k * row[5])
			g += float32(k * row[6])
			h += float32(k * row[7])
		}
		*o = [lanes]float32{a, b, c, d, e, f, g, h}
	}
}

func addPortable(out, x []float32) {
	for i := range out {
		out[i] += x[i]
	}
}

// squashPortable applies a rational approximation of tanh, which reaches ±1 at ±3.
func squashPortable(v []float32) {
	for i, x := range v {
		x = min(max(x, -3), 3)
		square := float32(x * x)
		v[i] = float32(x*(27+square)) / (27 + float32(9*square))
	}
}

func rectifyPortable(v []float32) {
	for i, x := range v {
		v[i] = max(x, 0)
	}
}

// multiplyByRows adds to out the product of x and w. The rows of out and w have the given width,
// and those of x start xRow apart.
func multiplyByRows(out []float32, width int, x []float32, xRow, xStride int, w []float32, count int) {
	// A block of columns this wide stays in the first-level cache for all the rows.
	const block = 96
	for from := 0; from < width && count > 0; from += block {
		to := min(from+block, width)
		for i := range len(out) / width {
			mulAdd(out[i*width+from:i*width+to], x[i*xRow:], xStride, w[from:], width, count)
		}
	}
}

func addGatedPortable(out, gates, x []float32) {
	for i := range out {
		out[i] += float32(gate(gates[i]) * x[i])
	}
}

func blendPortable(out, gates, from, to []float32) {
	for i := range out {
		out[i] = from[i] + float32(gate(gates[i])*(to[i]-from[i]))
	}
}

func addProductPortable(out, a, b []float32) {
	for i := range out {
		out[i] += float32(a[i] * b[i])
	}
}

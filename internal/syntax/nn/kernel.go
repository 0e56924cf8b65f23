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

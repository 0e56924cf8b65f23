//go:build !purego

package nn

//go:noescape
func mulAddNEON(out *float32, width int, x *float32, xStride int, w *float32, wStride, count int)

//go:noescape
func addNEON(out, x *float32, width int)

//go:noescape
func squashNEON(v *float32, width int)

func mulAdd(out, x []float32, xStride int, w []float32, wStride, count int) {
	if count > 0 {
		_, _ = x[(count-1)*xStride], w[(count-1)*wStride+len(out)-1]
		mulAddNEON(&out[0], len(out), &x[0], xStride, &w[0], wStride, count)
	}
}

func add(out, x []float32) {
	if len(out) > 0 {
		_ = x[len(out)-1]
		addNEON(&out[0], &x[0], len(out))
	}
}

func squash(v []float32) {
	if len(v) > 0 {
		squashNEON(&v[0], len(v))
	}
}

//go:build !purego

package nn

import "golang.org/x/sys/cpu"

var hasAVX2 = cpu.X86.HasAVX2

//go:noescape
func mulAddAVX2(out *float32, width int, x *float32, xStride int, w *float32, wStride, count int)

//go:noescape
func addAVX2(out, x *float32, width int)

//go:noescape
func squashAVX2(v *float32, width int)

//go:noescape
func rectifyAVX2(v *float32, width int)

func mulAdd(out, x []float32, xStride int, w []float32, wStride, count int) {
	if !hasAVX2 || count == 0 {
		mulAddPortable(out, x, xStride, w, wStride, count)
		return
	}
	_, _ = x[(count-1)*xStride], w[(count-1)*wStride+len(out)-1]
	mulAddAVX2(&out[0], len(out), &x[0], xStride, &w[0], wStride, count)
}

func add(out, x []float32) {
	if !hasAVX2 || len(out) == 0 {
		addPortable(out, x)
		return
	}
	_ = x[len(out)-1]
	addAVX2(&out[0], &x[0], len(out))
}

func squash(v []float32) {
	if !hasAVX2 || len(v) == 0 {
		squashPortable(v)
		return
	}
	squashAVX2(&v[0], len(v))
}

func rectify(v []float32) {
	if !hasAVX2 || len(v) == 0 {
		rectifyPortable(v)
		return
	}
	rectifyAVX2(&v[0], len(v))
}

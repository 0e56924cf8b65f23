//go:build !purego

package nn

import "golang.org/x/sys/cpu"

var hasAVX2, hasAVX512 = cpu.X86.HasAVX2, cpu.X86.HasAVX2 && cpu.X86.HasAVX512F

//go:noescape
func mulAdd96AVX512(out, x *float32, xStride int, w *float32, wStride, count int)

//go:noescape
func mulAddFourAVX512(out *float32, outRow, width int, x *float32, xRow, xStride int, w *float32, wStride, count int)

//go:noescape
func addGatedAVX2(out, gates, x *float32, width int)

//go:noescape
func blendAVX2(out, gates, from, to *float32, width int)

//go:noescape
func addProductAVX2(out, a, b *float32, width int)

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
	at := 0
	for ; hasAVX512 && at+96 <= len(out); at += 96 {
		mulAdd96AVX512(&out[at], &x[0], xStride, &w[at], wStride, count)
	}
	if at < len(out) {
		mulAddAVX2(&out[at], len(out)-at, &x[0], xStride, &w[at], wStride, count)
	}
}

func multiply(out []float32, width int, x []float32, xRow, xStride int, w []float32, count int) {
	for ; hasAVX512 && count > 0 && len(out) >= 4*width; out = out[4*width:] {
		_, _ = x[3*xRow+(count-1)*xStride], w[count*width-1]
		mulAddFourAVX512(&out[0], width, width, &x[0], xRow, xStride, &w[0], width, count)
		x = x[min(4*xRow, len(x)):]
	}
	multiplyByRows(out, width, x, xRow, xStride, w, count)
}

func addGated(out, gates, x []float32) {
	if !hasAVX2 || len(out) == 0 {
		addGatedPortable(out, gates, x)
		return
	}
	_, _ = gates[len(out)-1], x[len(out)-1]
	addGatedAVX2(&out[0], &gates[0], &x[0], len(out))
}

func blend(out, gates, from, to []float32) {
	if !hasAVX2 || len(out) == 0 {
		blendPortable(out, gates, from, to)
		return
	}
	_, _, _ = gates[len(out)-1], from[len(out)-1], to[len(out)-1]
	blendAVX2(&out[0], &gates[0], &from[0], &to[0], len(out))
}

func addProduct(out, a, b []float32) {
	if !hasAVX2 || len(out) == 0 {
		addProductPortable(out, a, b)
		return
	}
	_, _ = a[len(out)-1], b[len(out)-1]
	addProductAVX2(&out[0], &a[0], &b[0], len(out))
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

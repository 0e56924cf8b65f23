//go:build !amd64 || purego

package nn

func rectify(v []float32) { rectifyPortable(v) }

func multiply(out []float32, width int, x []float32, xRow, xStride int, w []float32, count int) {
	multiplyByRows(out, width, x, xRow, xStride, w, count)
}

func addGated(out, gates, x []float32) { addGatedPortable(out, gates, x) }

func blend(out, gates, from, to []float32) { blendPortable(out, gates, from, to) }

func addProduct(out, a, b []float32) { addProductPortable(out, a, b) }

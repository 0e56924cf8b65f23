//go:build (!amd64 && !arm64) || purego

package nn

func mulAdd(out, x []float32, xStride int, w []float32, wStride, count int) {
	mulAddPortable(out, x, xStride, w, wStride, count)
}

func add(out, x []float32) { addPortable(out, x) }

func squash(v []float32) { squashPortable(v) }

package stack

const blockSize = 256

// arena hands out values from blocks that never move, and reuses them after a reset.
type arena[T any] struct {
	blocks []*[blockSize]T
	used   int
}

func (a *arena[T]) add(value T) *T {
	block, at := a.used/blockSize, a.used%blockSize
	if block == len(a.blocks) {
		a.blocks = append(a.blocks, new([blockSize]T))
	}
	a.used++
	a.blocks[block][at] = value
	return &a.blocks[block][at]
}

func (a *arena[T]) reset() { a.used = 0 }

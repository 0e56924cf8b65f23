package syntax

import (
	"math/bits"

	"github.com/okami-dialog/okami/internal/learning/nn"
)

// vocabulary maps hashed keys to rows of embeddings, by open addressing.
type vocabulary struct {
	keys  []uint32
	slots []slot
}

type slot struct{ key, row uint32 }

func newVocabulary(keys []uint32) vocabulary {
	v := vocabulary{keys, make([]slot, 2<<bits.Len(uint(len(keys))))}
	for i := range v.slots {
		v.slots[i].row = nn.Absent
	}
	for row, key := range keys {
		*v.find(key) = slot{key, uint32(row)}
	}
	return v
}

func (v *vocabulary) find(key uint32) *slot {
	for at := key; ; at++ {
		if s := &v.slots[at&uint32(len(v.slots)-1)]; s.key == key || s.row == nn.Absent {
			return s
		}
	}
}

// rows replaces the keys in the bags by their rows.
func (v *vocabulary) rows(bags *nn.Bags) *nn.Bags {
	for i, key := range bags.Items {
		bags.Items[i] = v.find(key).row
	}
	return bags
}

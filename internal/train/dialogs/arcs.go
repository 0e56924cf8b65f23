package dialogs

import (
	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// arcCounts counts, for st0, each dependent word and relation with each head word.
type arcCounts map[[2]linear.Feature]int

func (c arcCounts) add(_ logs.Turn, e *acts.Examples) {
	for _, s := range e.Sentences {
		for _, key := range s.Arcs {
			c[key]++
		}
	}
}

// An arc is frequent if it was seen this often and takes this share of its dependent's arcs.
const (
	leastArcCount = 3
	leastArcShare = 0.1
)

func (c arcCounts) frequent() (arcs []linear.Feature) {
	totals := map[linear.Feature]int{}
	for key, count := range c {
		totals[key[0]] += count
	}
	for key, count := range c {
		if count >= leastArcCount && float64(count) >= leastArcShare*float64(totals[key[0]]) {
			arcs = append(arcs, key[1])
		}
	}
	return arcs
}

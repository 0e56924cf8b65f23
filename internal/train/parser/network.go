package parser

import (
	"math"
	"math/rand/v2"

	"github.com/okami-dialog/okami/internal/syntax"
	"github.com/okami-dialog/okami/internal/syntax/nn"
)

const (
	batchSize   = 32
	layerRate   = 0.003
	tableRate   = 0.006
	weightDecay = 0.05
)

// networkLearner trains the network on boundaries, heads and coordination at once.
type networkLearner struct {
	graph     nn.Graph
	optimizer *nn.Optimizer
	seen      int
}

func newNetworkLearner(n *syntax.Network, random *rand.Rand) *networkLearner {
	return &networkLearner{graph: nn.Graph{Noise: random}, optimizer: nn.NewOptimizer(n.Layers(), n.Tables(), random)}
}

// learn takes one example, at a rate that falls with the part of training that remains.
func (l *networkLearner) learn(e example, remaining float32) {
	g := &l.graph
	g.Reset()
	odds := e.ReadWords(g)
	e.eachBoundary(func(token int, opens bool) {
		odds.GradRow(token)[0] = logisticGradient(odds.Row(token)[0], opens)
	})
	if e.source != nil {
		hintWords(e, odds)
	}
	if len(e.Phrases) > 1 {
		e.ReadPhrases(g)
		scores, row := e.ScoreHeads(g, 0, len(e.Phrases)-1), 0
		for dependent, head := range e.heads {
			if place, ok := e.Candidate(dependent, head); head >= 0 && ok {
				softmaxGradient(scores, row, e.Candidates(dependent), place)
				for _, rival := range e.rivals(dependent) {
					other, _ := e.Candidate(dependent, rival)
					scores.GradRow(row + other)[syntax.AttachColumn] -= rivalShare
					scores.GradRow(row + place)[syntax.AttachColumn] += rivalShare
				}
				scores.GradRow(row + place)[syntax.CoordinationColumn] = logisticGradient(scores.Row(row + place)[syntax.CoordinationColumn], e.coordinates[dependent])
			}
			row += e.Candidates(dependent)
		}
		if e.source != nil {
			hintRoles(e, scores)
		}
	}
	g.Backward()
	if l.seen++; l.seen%batchSize == 0 {
		warmUp := min((1-remaining)*50, 1)
		l.optimizer.Step(layerRate*remaining*warmUp, tableRate*remaining, weightDecay)
	}
}

// softmaxGradient sets the gradient of the cross entropy of choosing among count rows.
func softmaxGradient(scores *nn.Matrix, from, count, right int) {
	best := scores.Row(from)[syntax.AttachColumn]
	for row := from; row < from+count; row++ {
		best = max(best, scores.Row(row)[syntax.AttachColumn])
	}
	var total float32
	for row := from; row < from+count; row++ {
		weight := exp(scores.Row(row)[syntax.AttachColumn] - best)
		scores.GradRow(row)[syntax.AttachColumn] = weight
		total += weight
	}
	for row := from; row < from+count; row++ {
		scores.GradRow(row)[syntax.AttachColumn] /= total
	}
	scores.GradRow(from + right)[syntax.AttachColumn]--
}

func logisticGradient(odds float32, wanted bool) float32 {
	if wanted {
		return -1 / (1 + exp(odds))
	}
	return 1 / (1 + exp(-odds))
}

// exp is clamped, so that no gradient becomes a denormal number, which is slow.
func exp(x float32) float32 { return float32(math.Exp(float64(min(max(x, -20), 20)))) }

package parser

import (
	"math"
	"math/rand/v2"

	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/learning/nn"
)

const (
	batchSize   = 32
	layerRate   = 0.004
	tableRate   = 0.005
	weightDecay = 0.08
)

// networkLearner trains the network on boundaries, heads and coordination at once.
type networkLearner struct {
	graph     nn.Graph
	optimizer *nn.Optimizer
	seen      int
	forest    syntax.Forest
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
		l.learnTree(e, scores)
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

// learnTree sets the gradient of the labelled tree's log probability among all trees.
// It passes over a sentence whose arcs cross.
func (l *networkLearner) learnTree(e example, scores *nn.Matrix) {
	n := len(e.Phrases)
	if n < 3 || n > syntax.ForestPhrases {
		return
	}
	l.forest.Plant(scores, n)
	for dependent, head := range e.heads {
		if rivals, draw := e.rivals(dependent), int(l.graph.Noise.Float32()/rivalShare); draw < len(rivals) {
			head = rivals[draw]
		}
		if head >= 0 {
			l.forest.Require(dependent, head)
		}
	}
	if l.addShares(scores, n, -1) {
		l.forest.Plant(scores, n)
		l.addShares(scores, n, 1)
	}
	// Past its bound a score changes nothing, so its gradient would push it on for ever.
	for row := range scores.Rows {
		for _, column := range [...]int{syntax.SiblingColumn, syntax.FarthestColumn} {
			if score := scores.Row(row)[column]; max(score, -score) > syntax.ForestBound {
				scores.GradRow(row)[column] = 0.002 * score
			}
		}
	}
}

func (l *networkLearner) addShares(scores *nn.Matrix, n int, sign float32) bool {
	if !l.forest.Weigh() {
		return false
	}
	row := 0
	for earlier := range n {
		for later := earlier + 1; later < n; later++ {
			arc, sibling, farthest := l.forest.Shares(earlier, later)
			grad := scores.GradRow(row)
			// The floor keeps gradients from becoming denormal numbers.
			grad[syntax.TreeArcColumn] += float32(sign * max(arc, 1e-9))
			grad[syntax.SiblingColumn] += float32(sign * max(sibling, 1e-9))
			grad[syntax.FarthestColumn] += float32(sign * max(farthest, 1e-9))
			row++
		}
	}
	return true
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

package parser

import (
	"math"
	"math/rand/v2"

	"github.com/okami-dialog/okami/internal/stack"
	"github.com/okami-dialog/okami/internal/syntax"
)

const (
	linearEpochs  = 6
	linearRate    = 0.08
	boundaryRate  = 0.15
	linearDamping = 0.3
	linearDropout = 0.2
)

// regression is a logistic regression trained by AdaGrad, with features dropped at random.
type regression struct {
	weights syntax.Linear
	squares []float32
	rate    float32
	random  *rand.Rand
	kept    []uint32
}

func (r *regression) learn(features []uint32, wanted bool) {
	r.kept = r.kept[:0]
	for _, f := range features {
		if r.random.Float32() >= linearDropout {
			r.kept = append(r.kept, f)
		}
	}
	grad := logisticGradient(r.weights.Sum(r.kept)/(1-linearDropout), wanted)
	for _, f := range r.kept {
		slot := r.weights.Slot(f)
		r.squares[slot] += float32(grad * grad)
		r.weights[slot] -= r.rate * grad / float32(math.Sqrt(float64(r.squares[slot]+linearDamping)))
	}
}

// linearLearner trains the linear models of boundaries and of steps.
type linearLearner struct {
	boundaries, steps regression
	searcher          stack.Searcher
	example           example
	features          []uint32
}

func newLinearLearner(m *syntax.Model, random *rand.Rand) *linearLearner {
	return &linearLearner{
		boundaries: regression{weights: m.Boundaries, squares: make([]float32, len(m.Boundaries)), rate: boundaryRate, random: random},
		steps:      regression{weights: m.Arcs, squares: make([]float32, len(m.Arcs)), rate: linearRate, random: random},
	}
}

func (l *linearLearner) learn(e example) {
	e.eachBoundary(func(token int, opens bool) { l.boundaries.learn(e.BoundaryFeatures(token), opens) })
	l.example = e
	l.searcher.Search(len(e.Phrases), l, nil, stack.Options{Beam: 1})
}

// Step steers the search along the labelled tree, and learns from each choice that it meets.
func (l *linearLearner) Step(dependent, head *stack.Tree) (attach, refuse float32) {
	e := l.example
	wanted := e.heads[dependent.Phrase]
	if wanted >= head.Phrase && head.Phrase < len(e.Phrases)-1 {
		l.features = append(l.features[:0], e.ArcFeatures(dependent.Phrase, head.Phrase)...)
		l.features = append(l.features, e.TreeFeatures(dependent, head)...)
		l.steps.learn(l.features, wanted == head.Phrase)
	}
	if wanted <= head.Phrase {
		return 0, -1
	}
	return -1, 0
}

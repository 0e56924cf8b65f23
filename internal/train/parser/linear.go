package parser

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/okami-dialog/okami/internal/syntax"
)

const (
	// linearEpochs is fewer than the network's, since the linear model would overfit in more.
	linearEpochs  = 8
	linearRate    = 0.15
	linearDamping = 0.3
	linearDropout = 0.3
)

// linearLearner trains the linear model of boundaries: logistic regression by AdaGrad, with features dropped at random.
type linearLearner struct {
	weights syntax.Linear
	squares []float32
	random  *rand.Rand
}

func newLinearLearner(weights syntax.Linear, random *rand.Rand) *linearLearner {
	return &linearLearner{weights, make([]float32, len(weights)), random}
}

func (l *linearLearner) learn(e example) {
	e.eachBoundary(func(token int, opens bool) {
		kept := slices.DeleteFunc(e.BoundaryFeatures(token), func(uint32) bool { return l.random.Float32() < linearDropout })
		grad := logisticGradient(l.weights.Sum(kept)/(1-linearDropout), opens)
		for _, feature := range kept {
			slot := l.weights.Slot(feature)
			l.squares[slot] += float32(grad * grad)
			l.weights[slot] -= linearRate * grad / float32(math.Sqrt(float64(l.squares[slot]+linearDamping)))
		}
	})
}

package parser

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/okami-dialog/okami/internal/japanese/syntax"
)

const (
	// The linear model learns in the last linearEpochs only, since it would overfit in more.
	linearEpochs  = 8
	linearRate    = 0.15
	linearDamping = 0.3
	linearDropout = 0.3
)

// linearLearner trains the linear model: logistic regression by AdaGrad, with features dropped at random.
type linearLearner struct {
	weights syntax.Linear
	squares []float32
	random  *rand.Rand
}

func newLinearLearner(weights syntax.Linear, random *rand.Rand) *linearLearner {
	return &linearLearner{weights, make([]float32, len(weights)), random}
}

func (l *linearLearner) learn(e example) {
	if e.source != nil {
		l.decide(e.StyleFeatures(), e.style == syntax.OtherStyle)
	}
	e.eachBoundary(func(token int, opens bool) { l.decide(e.BoundaryFeatures(token), opens) })
}

// decide learns from one choice between yes and no.
func (l *linearLearner) decide(features []uint32, wanted bool) {
	kept := l.thin(features)
	l.update(kept, logisticGradient(l.weights.Sum(kept)/(1-linearDropout), wanted))
}

func (l *linearLearner) thin(features []uint32) []uint32 {
	return slices.DeleteFunc(features, func(uint32) bool { return l.random.Float32() < linearDropout })
}

func (l *linearLearner) update(features []uint32, grad float32) {
	if -1e-3 < grad && grad < 1e-3 {
		return
	}
	for _, feature := range features {
		slot := l.weights.Slot(feature)
		l.squares[slot] += float32(grad * grad)
		l.weights[slot] -= linearRate * grad / float32(math.Sqrt(float64(l.squares[slot]+linearDamping)))
	}
}

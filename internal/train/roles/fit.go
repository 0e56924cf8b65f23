package roles

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/roles"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

type byLabel = [roles.LabelCount]float32

// weights is a logistic regression in training. A word has hundreds of features and few labels,
// so the rows are numbered once, and only those labels are touched.
type weights struct {
	rowOf map[linear.Feature]int32
	// seen counts the words that have each feature.
	seen map[linear.Feature]int
	// squares holds the summed squared gradients, for AdaGrad.
	rows, squares []byLabel
}

// fit raises the chance that each word has one of its allowed labels. A feature that only one word has is left out.
func fit(examples []example, epochs int, seed uint64) *weights {
	w := &weights{rowOf: map[linear.Feature]int32{}, seen: map[linear.Feature]int{}}
	for _, e := range examples {
		for _, f := range e.Features {
			w.seen[f]++
		}
	}
	rows := make([][]int32, len(examples))
	for i, e := range examples {
		rows[i] = w.number(slices.DeleteFunc(slices.Clone(e.Features), func(f linear.Feature) bool { return w.seen[f] < 2 }))
	}
	random := rand.New(rand.NewPCG(seed, 0))
	var kept []int32
	for epoch := range epochs {
		for _, i := range random.Perm(len(examples)) {
			kept = slices.DeleteFunc(append(kept[:0], rows[i]...), func(int32) bool { return random.Float32() < dropout })
			gradient, right := examples[i].gradient(w.scores(kept, examples[i].Labels))
			// Once the model knows anything, a label is believed in so far as it is likelier to be right than to be noise.
			trust := float32(1)
			if epoch > 0 && !examples[i].firm {
				trust = right / (right + noise)
			}
			for _, label := range examples[i].Labels {
				w.step(kept, label, trust*gradient[label])
			}
		}
	}
	for i := range w.rows {
		for label := range w.rows[i] {
			w.rows[i][label] *= 1 - dropout
		}
	}
	return w
}

func (w *weights) number(features []linear.Feature) (rows []int32) {
	for _, f := range features {
		row, known := w.rowOf[f]
		if !known {
			row, w.rowOf[f] = int32(len(w.rows)), int32(len(w.rows))
			w.rows, w.squares = append(w.rows, byLabel{}), append(w.squares, byLabel{})
		}
		rows = append(rows, row)
	}
	return rows
}

func (w *weights) scores(rows []int32, labels []roles.Label) (scores byLabel) {
	for _, row := range rows {
		for _, label := range labels {
			scores[label] += w.rows[row][label]
		}
	}
	return scores
}

func (w *weights) step(rows []int32, label roles.Label, gradient float32) {
	const faint = 0.003
	if gradient < faint && gradient > -faint {
		return
	}
	for _, row := range rows {
		w.squares[row][label] += gradient * gradient
		w.rows[row][label] += rate * gradient / float32(math.Sqrt(float64(1+w.squares[row][label])))
	}
}

// mend takes one small step toward each word's allowed labels. Only rare features move, so few other words are touched.
func (w *weights) mend(examples []example, rareUpTo int) {
	const safeChance = 0.98
	for _, e := range examples {
		rare := w.number(slices.DeleteFunc(slices.Clone(e.Features), func(f linear.Feature) bool { return w.seen[f] > rareUpTo }))
		gradient, right := e.gradient(w.scores(w.number(e.Features), e.Labels))
		for _, label := range e.Labels {
			if right < safeChance {
				w.step(rare, label, gradient[label])
			}
		}
	}
}

func (w *weights) model() *linear.Model {
	rows := make(map[linear.Feature][]float32, len(w.rowOf))
	for f, row := range w.rowOf {
		rows[f] = w.rows[row][:]
	}
	return linear.FromRows(int(roles.LabelCount), rows, smallest)
}

// gradient leads toward the allowed labels, and most of all the plainest. Right is their present chance.
func (e example) gradient(scores byLabel) (gradient byLabel, right float32) {
	var all, allowed byLabel
	chances, shares := all[:len(e.Labels)], allowed[:len(e.allowed)]
	for i, label := range e.Labels {
		chances[i] = scores[label]
	}
	for i, label := range e.allowed {
		shares[i] = scores[label] - lessPlain*float32(min(i, 1))
	}
	linear.Softmax(chances)
	linear.Softmax(shares)
	for i, label := range e.Labels {
		gradient[label] = -chances[i]
	}
	for i, label := range e.allowed {
		right -= gradient[label]
		gradient[label] += shares[i]
	}
	return gradient, right
}

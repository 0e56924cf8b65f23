package dialogs

import (
	"math/rand/v2"
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// schedule is how a model is trained. The figures were chosen by cross-validation on the train splits.
type schedule struct {
	// runs are trained on different shuffles and averaged.
	runs, epochs int
	rate, decay  float32
	// dropout is the share of features hidden at each step, which keeps the model from leaning on any one.
	dropout float32
	// noise is the odds of a label's having been drawn at random.
	noise float32
	// smallest is the size below which a weight is left out of the model.
	smallest float32
}

var (
	answerSchedule   = schedule{runs: 3, epochs: 8, rate: 0.07, decay: 0.01, dropout: 0.4, noise: 0.2, smallest: 0.008}
	actSchedule      = schedule{runs: 3, epochs: 15, rate: 0.1, decay: 0.05, dropout: 0.3, noise: 0.15, smallest: 0.01}
	polaritySchedule = schedule{runs: 3, epochs: 15, rate: 0.3, decay: 0.005, dropout: 0.15, smallest: 0.01}
	requestSchedule  = schedule{runs: 3, epochs: 16, rate: 0.12, decay: 0.05, dropout: 0.45, smallest: 0.025}
)

// train calls step on every example, in a new order each epoch, and returns the average of the runs.
func (s schedule) train(examples, outputs int, seed uint64, step func(t *linear.Trainer, random *rand.Rand, example int)) *linear.Model {
	average := linear.NewTrainer(outputs, 0, 0)
	for run := range s.runs {
		t, random := linear.NewTrainer(outputs, s.rate, s.decay), rand.New(rand.NewPCG(seed, uint64(run)))
		for range s.epochs {
			for _, i := range random.Perm(examples) {
				step(t, random, i)
			}
		}
		average.Absorb(t, (1-s.dropout)/float32(s.runs))
	}
	return average.Model(s.smallest)
}

func (s schedule) thin(into, features []linear.Feature, random *rand.Rand) []linear.Feature {
	for _, f := range features {
		if random.Float32() >= s.dropout {
			into = append(into, f)
		}
	}
	return into
}

type labelled struct {
	features []linear.Feature
	label    int
}

// trainClassifier fits a logistic regression.
func trainClassifier(examples []labelled, labels int, s schedule, seed uint64) *linear.Model {
	scores := make([]float32, labels)
	var features []linear.Feature
	return s.train(len(examples), labels, seed, func(t *linear.Trainer, random *rand.Rand, i int) {
		features = s.thin(features[:0], examples[i].features, random)
		clear(scores)
		t.Add(scores, features)
		linear.Softmax(scores)
		// The label is believed in so far as it is likelier to be right than to be noise.
		label := examples[i].label
		trust := scores[label] / (scores[label] + s.noise + 1e-9)
		for other := range scores {
			scores[other] *= -trust
		}
		scores[label] += trust
		t.Step(features, scores)
	})
}

// actExamples labels each sentence with the act that covers most of it.
func actExamples(gold *logs.Gold, e *acts.Examples) (examples []labelled) {
	for _, s := range e.Sentences {
		best, label := 0, -1
		for _, act := range gold.Acts {
			if shared := overlap(act.Span, s.Span); shared > best {
				best, label = shared, slices.Index(acts.Acts[:], discourse.Act(act.Act))
			}
		}
		if label >= 0 {
			examples = append(examples, labelled{s.Act, label})
		}
	}
	return examples
}

func overlap(a, b [2]int) int { return max(0, min(a[1], b[1])-max(a[0], b[0])) }

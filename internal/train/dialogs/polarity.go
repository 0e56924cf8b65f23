package dialogs

import (
	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// polarityExamples labels the word that best stands for each request by whether the grammar has its polarity wrong.
func polarityExamples(examples []requestExample, classes []string, requests *linear.Model) (polarity []labelled) {
	scorer := acts.NewClassScorer(classes)
	outputs, chances := make([]float32, scorer.Outputs()), make([]float32, len(classes)+1)
	for _, example := range examples {
		for _, r := range example.requests {
			var best *acts.Candidate
			top := float32(-1)
			for _, j := range r.words {
				c := &example.candidates[j]
				clear(outputs)
				requests.Add(outputs, c.Features)
				if scorer.Probabilities(chances, outputs, c.Hints); chances[r.class] > top {
					best, top = c, chances[r.class]
				}
			}
			polarity = append(polarity, labelled{best.Polarity, count(best.Negated != r.negated)})
		}
	}
	return polarity
}

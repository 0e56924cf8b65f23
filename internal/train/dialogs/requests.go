package dialogs

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// requestExample is a sentence's words and the requests labelled in it. A label gives a span, not a word,
// so which word stands for the request is latent.
type requestExample struct {
	candidates []acts.Candidate
	// requests are sorted so that those with fewest words to choose from come first.
	requests []request
}

type request struct {
	class   int
	negated bool
	words   []int
}

// unlabelled reports whether a place lies in a yes or no sentence, where the corpus labels no requests.
func unlabelled(gold *logs.Gold, at int) bool {
	return slices.ContainsFunc(gold.Acts, func(a logs.GoldAct) bool {
		return (a.Act == "yes" || a.Act == "no") && a.Span[0] <= at && at < a.Span[1]
	})
}

func requestExamples(gold *logs.Gold, e *acts.Examples, classes []string) (examples []requestExample) {
	if gold.Requests == nil {
		return nil
	}
	for _, s := range e.Sentences {
		example := requestExample{candidates: slices.DeleteFunc(slices.Clone(s.Candidates), func(c acts.Candidate) bool { return unlabelled(gold, c.Span[0]) })}
		for i, g := range gold.Requests {
			r := request{class: slices.Index(classes, g.Class) + 1, negated: g.Negated}
			// A request that is labelled twice over is still one.
			if r.class == 0 || g.From == nil && slices.Contains(gold.Requests[:i], g) {
				continue
			}
			for j, c := range example.candidates {
				// The span of a request taken from an earlier turn is the whole sentence.
				if overlap(c.Span, g.Span) > 0 && (g.From == nil || c.Hints[0] == r.class || strings.Contains(g.Text, c.Surface)) {
					r.words = append(r.words, j)
				}
			}
			if r.words != nil {
				example.requests = append(example.requests, r)
			}
		}
		slices.SortStableFunc(example.requests, func(a, b request) int { return len(a.words) - len(b.words) })
		if len(example.candidates) > 0 {
			examples = append(examples, example)
		}
	}
	return examples
}

// framePreference favours, as the word that stands for a request, one whose frame has that class.
const framePreference = 8

// trainRequests maximises the chance that exactly one word in each labelled span takes its class, and the rest none.
func trainRequests(examples []requestExample, classes []string, seed uint64) *linear.Model {
	scorer := acts.NewClassScorer(classes)
	outputs := make([]float32, scorer.Outputs())
	var words []trainedWord
	return requestSchedule.train(len(examples), scorer.Outputs(), seed, func(t *linear.Trainer, random *rand.Rand, i int) {
		example := &examples[i]
		for len(words) < len(example.candidates) {
			words = append(words, trainedWord{chances: make([]float32, len(classes)+1), target: make([]float32, len(classes)+1)})
		}
		for j, c := range example.candidates {
			w := &words[j]
			w.features, w.hints = requestSchedule.thin(w.features[:0], c.Features, random), c.Hints
			clear(outputs)
			t.Add(outputs, w.features)
			scorer.Probabilities(w.chances, outputs, w.hints)
			clear(w.target)
			w.target[0] = 1
		}
		for _, r := range example.requests {
			r.assign(words, example.candidates)
		}
		for j := range example.candidates {
			w := &words[j]
			for class, chance := range w.chances {
				w.target[class] -= chance
			}
			scorer.Gradient(outputs, w.target, w.hints)
			t.Step(w.features, outputs)
		}
	})
}

type trainedWord struct {
	features        []linear.Feature
	hints           acts.Hints
	chances, target []float32
}

// assign shares the request among its words by their odds of standing for it, out of what they have left.
func (r request) assign(words []trainedWord, candidates []acts.Candidate) {
	const floor = 1e-4
	odds := func(j int) float32 {
		o := words[j].target[0] * (words[j].chances[r.class] + floor) / (words[j].chances[0] + floor)
		if candidates[j].Hints[0] == r.class {
			o *= framePreference
		}
		return o
	}
	total := float32(0)
	for _, j := range r.words {
		total += odds(j)
	}
	for i := 0; i < len(r.words) && total > 0; i++ {
		w := &words[r.words[i]]
		share := min(odds(r.words[i])/total, w.target[0])
		w.target[r.class] += share
		w.target[0] -= share
	}
}

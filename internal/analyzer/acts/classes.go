package acts

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/learning/linear"
)

// ClassScorer turns a model's outputs into a probability for each request class. A class's score is
// its own output plus some that it shares with others, so that what is learned about the frequent
// classes also serves the rare ones.
type ClassScorer struct {
	// groups gives the output that each class shares with those of its group, as meal.plan does with meal.content.
	groups  []int
	outputs int
}

// Hints are the classes that other evidence points to, as indexes into the probabilities: 0 for none.
type Hints [hintCount]int

// The hints. Each has an output, which goes to whichever class it points to.
const (
	usualHint = iota
	linkHint
	askedHint
	dependentHint
	hintCount
)

// Output 0 goes to every class; those of the classes, hints and groups follow.
const anyClass = 0

// NewClassScorer returns the scorer for a list of classes. Class i has index i+1.
func NewClassScorer(classes []string) *ClassScorer {
	c := &ClassScorer{groups: make([]int, len(classes)+1)}
	var names []string
	for i, class := range classes {
		group, _, _ := strings.Cut(class, ".")
		if !slices.Contains(names, group) {
			names = append(names, group)
		}
		c.groups[i+1] = len(c.groups) + hintCount + slices.Index(names, group)
	}
	c.outputs = len(c.groups) + hintCount + len(names)
	return c
}

// Outputs returns how many outputs the model needs.
func (c *ClassScorer) Outputs() int { return c.outputs }

// Probabilities fills in the chance of each class, and at index 0 that of no request.
func (c *ClassScorer) Probabilities(into, outputs []float32, hints Hints) {
	for class := 1; class < len(c.groups); class++ {
		into[class] = outputs[anyClass] + outputs[class] + outputs[c.groups[class]]
	}
	for hint, class := range hints {
		into[class] += outputs[len(c.groups)+hint]
	}
	into[0] = 0
	linear.Softmax(into)
}

// Gradient fills in the gradient for the outputs, given that for each class's score.
func (c *ClassScorer) Gradient(into, byClass []float32, hints Hints) {
	clear(into)
	for class := 1; class < len(c.groups); class++ {
		into[anyClass] += byClass[class]
		into[class] += byClass[class]
		into[c.groups[class]] += byClass[class]
	}
	for hint, class := range hints {
		if class > 0 {
			into[len(c.groups)+hint] = byClass[class]
		}
	}
}

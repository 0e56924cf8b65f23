// Package stack is the left-to-right beam search over stacks of partial trees.
// It knows neither grammar nor meaning: a Grammar and a Judge score its steps.
package stack

// Tree is a phrase with the dependents it has taken so far. Trees are immutable and share
// structure: taking a dependent makes a new Tree that points at the old one.
type Tree struct {
	Phrase int
	// Reading is the ID of the Option under which the phrase was opened.
	Reading int32
	// Dependent is the one taken last, and so the leftmost; nil for a bare phrase.
	Dependent *Tree
	// Link is the ID of the Option under which Dependent was taken.
	Link int32
	// Syntax is the Grammar's score for taking Dependent.
	Syntax float32
	// Before is this tree as it stood before it took Dependent.
	Before *Tree
}

// Option is one way to read a phrase or an arc. The ID means something only to the Judge.
type Option struct {
	ID    int32
	Score float32
}

// Grammar scores the choice that a head has about the tree on top of the stack.
// Scores are on the scale of log probabilities.
type Grammar interface {
	Step(dependent, head *Tree) (attach, refuse float32)
}

// Judge gives the readings of phrases and arcs. Each call returns at least one Option,
// and the slice need only stay valid until the next call.
type Judge interface {
	Open(phrase int) []Option
	Attach(dependent, head *Tree) []Option
}

// Result is a whole tree and the sum of the scores of its steps.
type Result struct {
	Root  *Tree
	Score float32
}

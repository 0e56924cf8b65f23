package analyzer

import (
	"time"

	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/roles"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/discourse"
)

// Input is one turn to analyse.
type Input struct {
	Text   string
	Number int
	Guest  bool
	Today  time.Time
	// OneSentence takes the whole text as one sentence, whatever its punctuation, and gives it tokens.
	OneSentence bool
	// Explain is how many readings of each sentence to explain, the best first.
	Explain int
	// For training, Examples receives what the classifiers saw of a guest's turn, and Forget picks words
	// to analyse as if the lexicon lacked them. Either may be nil.
	Examples *acts.Examples
	Forget   func(surface string) bool
}

// Result is the analysis of one turn.
type Result struct {
	*discourse.Turn
	// Trees has an entry for each of the turn's sentences.
	Trees []Tree
	// Roles holds the choices of the last stage, for training. It is nil but for a guest's turn.
	Roles *roles.Reading
}

// Tree is the syntax of a sentence under its best reading.
type Tree struct {
	search.Report
	// Readings are the explained readings, best first.
	Readings []search.Reading
	// Rival is the best reading that means something else, if it scores about as well.
	Rival *discourse.Sentence
	// Notes are kept if any reading is explained.
	Notes criteria.Notes
}

// Analyze reads a turn against the memory, and then adds it to the memory. Any text gives a result.
func (a *Analyzer) Analyze(in Input, memory *discourse.Memory) Result {
	memory.StartTurn(in.Guest)
	t := run{Stages: a.Stages(), in: &in, turn: &discourse.Turn{Number: in.Number, Guest: in.Guest}, memory: memory}
	if a.noContext {
		t.memory = &discourse.Memory{}
	}
	var trees []Tree
	typed := words.Input{Text: in.Text, Turn: in.Number, Guest: in.Guest, Today: in.Today, Prose: in.OneSentence, Forget: in.Forget}
	for sentence := range t.Words.Read(typed, t.memory) {
		meaning, tree := t.readSentence(sentence)
		t.turn.Sentences, trees = append(t.turn.Sentences, meaning), append(trees, tree)
		if !a.noContext {
			memory.Add(meaning)
			memory.Note(tree.Usage)
		}
	}
	if prompt := memory.Prompt(); prompt != nil && prompt.Asks() {
		t.turn.Answer = t.Acts.Answer(t.turn, t.memory, in.Examples)
	}
	t.Reference.Complete(t.turn, t.memory.Prompt(), func(sentence int) *criteria.Notes { return t.notesOf(&trees[sentence]) })
	result := Result{Turn: t.turn, Trees: trees}
	if !in.OneSentence {
		result.Roles = t.Roles.Read(roles.Input{Turn: t.turn, Text: in.Text, Prompt: t.memory.Prompt(), Today: in.Today, Refers: !t.Reference.Off.Has(criteria.Pronouns)})
	}
	memory.EndTurn(t.turn)
	// Not deferred: stages that a panic cut short may hold half a turn.
	a.pool.Put(t.Stages)
	return result
}

// run is the stages at work on one turn.
type run struct {
	*Stages
	in     *Input
	turn   *discourse.Turn
	memory *discourse.Memory
}

// readSentence takes a sentence's words through the other stages.
func (t *run) readSentence(sentence *words.Sentence) (*discourse.Sentence, Tree) {
	var tree Tree
	scores := t.Search.Search(t.Phrases.Read(sentence), t.memory)
	best := t.understand(0, t.notesOf(&tree), t.in.Examples)
	t.Reference.Find(best, len(t.turn.Sentences), t.memory)
	meaning := best.Meaning
	tree.Report = t.Search.Report()
	tree.Readings = t.explain(min(t.in.Explain, len(scores)))
	tree.Rival = t.rival(scores, meaning)
	acts.CompleteLeadIn(meaning)
	return meaning, tree
}

// understand gives the reading of a rank its meaning. The tree is valid until the next call.
func (t *run) understand(rank int, notes *criteria.Notes, examples *acts.Examples) *search.Tree {
	tree := t.Search.Settle(rank, notes)
	t.Attitude.Read(tree, t.memory, notes)
	t.Acts.Read(tree, t.turn, t.memory, examples)
	return tree
}

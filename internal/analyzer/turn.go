package analyzer

import (
	"strings"
	"time"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/morph"
	"github.com/okami-dialog/okami/internal/stack"
	"github.com/okami-dialog/okami/semrep"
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
	// Examples, if set, receives what the classifiers saw of a guest's turn, for training.
	Examples *Examples
}

// Result is the analysis of one turn.
type Result struct {
	*discourse.Turn
	// Trees has an entry for each of the turn's sentences.
	Trees []Tree
}

// Tree is the syntax of a sentence under its best reading.
type Tree struct {
	Phrases []Phrase
	// Readings are the explained readings, best first.
	Readings []Reading
	// Rival is the best reading that means something else, if it scores about as well.
	Rival *discourse.Sentence
	// Usage is what the sentence shows of how its words are used.
	Usage   discourse.Usage
	Repairs []Repair
	// Notes are kept if any reading is explained.
	Notes []Note
}

// Phrase is a bunsetsu and its arc.
type Phrase struct {
	Span semrep.Span
	// Head is -1 for the root. Type is 'D' for a plain arc, 'P' for coordination and 'A' for apposition.
	Head int
	Type byte
	// Tokens are set for Input.OneSentence.
	Tokens []Token
}

// Token is a morpheme and its place in the turn's text.
type Token struct {
	morph.Token
	Span semrep.Span
}

// Analyze reads a turn against the memory, and then adds it to the memory. Any text gives a result.
func (a *Analyzer) Analyze(in Input, memory *discourse.Memory) Result {
	p := a.newParse()
	normal := morph.Normalize(in.Text)
	p.input, p.normal, p.memory = &in, &normal, memory
	memory.StartTurn(in.Guest)
	prompt := memory.Prompt()
	if a.noContext {
		p.memory = &discourse.Memory{}
	}
	result := Result{Turn: &discourse.Turn{Number: in.Number, Guest: in.Guest}}
	for _, bounds := range sentencesOf(normal.Normal, in.OneSentence) {
		p.prepare(bounds, in.Today)
		sentence, tree := p.analyzeSentence(result.Turn)
		result.Sentences, result.Trees = append(result.Sentences, sentence), append(result.Trees, tree)
		if !a.noContext {
			memory.Add(sentence)
			memory.Note(tree.Usage)
		}
	}
	if prompt != nil && prompt.Asks() {
		result.Answer = p.answer(result.Turn)
	}
	if in.Guest {
		a.carry(result.Turn, p.memory.Prompt())
	}
	memory.EndTurn(result.Turn)
	p.input, p.normal, p.memory = nil, nil, nil
	a.parses.Put(p)
	return result
}

func sentencesOf(normal string, one bool) [][2]int {
	if !one {
		return morph.Sentences(normal)
	}
	trimmed := strings.TrimSpace(normal)
	if trimmed == "" {
		return nil
	}
	start := strings.Index(normal, trimmed)
	return [][2]int{{start, start + len(trimmed)}}
}

func (p *parse) analyzeSentence(turn *discourse.Turn) (*discourse.Sentence, Tree) {
	defer p.syntax.Release()
	results := p.searcher.Search(len(p.phrases), p.syntax, p, p.search)
	sentence := p.settle(results[0].Root)
	p.interpret(sentence, turn, true)
	tree := Tree{Phrases: p.drawTree(), Usage: p.usage(sentence)}
	for i, result := range results[:min(p.input.Explain, len(results))] {
		meaning := sentence
		if i > 0 {
			meaning = p.settle(result.Root)
			p.interpret(meaning, turn, false)
		}
		tree.Readings = append(tree.Readings, p.explain(result, meaning))
	}
	tree.Rival = p.rival(results, sentence, turn)
	return sentence, tree
}

// drawTree returns the phrases of the reading that was settled last.
func (p *parse) drawTree() []Phrase {
	phrases := make([]Phrase, len(p.phrases))
	for i := range p.phrases {
		ph, head := &p.phrases[i], p.tree[i].head
		phrases[i] = Phrase{Span: p.span(ph.start(), ph.end()), Head: head, Type: 'D'}
		if head >= 0 {
			phrases[i].Type = p.syntax.ArcType(i, head)
		}
		if p.input.OneSentence {
			phrases[i].Tokens = make([]Token, len(ph.tokens))
			for j, t := range ph.tokens {
				phrases[i].Tokens[j] = Token{t, p.span(t.Start, t.End)}
			}
		}
	}
	return phrases
}

// closeCall is the gap in score, in nats, within which a rival reading is worth asking about.
const closeCall = 0.5

// rival returns the runner-up if it is close and gives a guest's request another attribute or polarity.
func (p *parse) rival(results []stack.Result, best *discourse.Sentence, turn *discourse.Turn) *discourse.Sentence {
	if !p.input.Guest || p.input.OneSentence || len(results) < 2 || results[0].Score-results[1].Score > closeCall {
		return nil
	}
	other := p.settle(results[1].Root)
	p.interpret(other, turn, false)
	for i, m := range other.Mentions {
		if b := &best.Mentions[i]; m.Requested && b.Requested && (m.Attribute != b.Attribute || m.Negated != b.Negated) {
			return other
		}
	}
	return nil
}

package analyzer

import (
	"slices"
	"time"

	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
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
	memory.StartTurn(in.Guest)
	prompt := memory.Prompt()
	p := a.start(&in, memory)
	defer p.end()
	result := Result{Turn: &discourse.Turn{Number: in.Number, Guest: in.Guest}}
	for _, d := range p.drafts() {
		p.read(&d)
		mended := p.diagnose()
		if mended == nil {
			p.prepare()
			p.analyzeSentence(&result)
		}
		for i := range mended {
			p.readMended(&mended[i])
			p.analyzeSentence(&result)
		}
	}
	if prompt != nil && prompt.Asks() {
		result.Answer = p.answer(result.Turn)
	}
	if in.Guest {
		a.carry(result.Turn, p.memory.Prompt())
	}
	p.addReferences(&result)
	memory.EndTurn(result.Turn)
	return result
}

// readMended prepares a repaired sentence. An inversion whose tail does not come out as whole phrases is left as it was said.
func (p *parse) readMended(d *draft) {
	p.read(d)
	p.prepare()
	if d.inversion.found() {
		var ok bool
		if p.tailPhrases[0], p.tailPhrases[1], ok = p.movedPhrases(); !ok {
			p.syntax.Release()
			d.inversion = inversion{}
			p.readMended(d)
		}
	}
}

// analyzeSentence searches the prepared sentence, and adds its best reading to the result and the memory.
func (p *parse) analyzeSentence(result *Result) {
	defer p.syntax.Release()
	turn := result.Turn
	p.leadIn, p.notes = p.findLeadIn(), nil
	results := p.searcher.Search(len(p.phrases), p.syntax, p, p.findEchoes())
	sentence := p.understand(results[0].Root, turn, true)
	tree := Tree{Phrases: p.drawTree(), Usage: p.usage(sentence), Notes: slices.Clip(p.notes)}
	tree.Repairs = p.repairs(tree.Phrases)
	p.findReferences(sentence, len(turn.Sentences))
	for i, found := range results[:min(p.input.Explain, len(results))] {
		meaning := sentence
		if i > 0 {
			meaning = p.understand(found.Root, turn, false)
		}
		tree.Readings = append(tree.Readings, p.explain(found, meaning))
	}
	tree.Rival = p.rival(results, sentence, turn)
	// Only this turn's sentences may still change: snapshots of the memory share the earlier ones.
	if p.leadIn != nil && p.leadIn.Turn == turn.Number {
		completeLeadIn(p.leadIn)
	}
	turn.Sentences, result.Trees = append(turn.Sentences, sentence), append(result.Trees, tree)
	if !p.noContext {
		p.memory.Add(sentence)
		p.memory.Note(tree.Usage)
	}
}

// understand turns a whole tree into meaning.
func (p *parse) understand(root *stack.Tree, turn *discourse.Turn, best bool) *discourse.Sentence {
	s := p.settle(root)
	s.Span = p.sentenceSpan()
	for i := range p.words {
		m := &s.Mentions[i]
		m.Plain = p.nodes[p.chosen[i]].Term
		m.Class, m.Named = p.uses[i].Class, p.hierarchy.Proper(m.Concept) || m.Value.Guessed && p.words[i].last.POS[1] == "固有名詞"
	}
	p.shareObjects(s)
	p.placeFocus(s)
	p.announce(s)
	p.takeMood(s)
	p.interpret(s, turn, best)
	p.takeAct(s)
	for i := 0; i < len(s.Mentions) && p.draft.inversion.found(); i++ {
		// A request that reached over the seam of an inversion keeps to its own side.
		m := &s.Mentions[i]
		m.Extent = semrep.Span{min(m.Extent[0], m.Span[0]), max(m.Extent[1], m.Span[1])}
	}
	return s
}

// closeCall is the gap in score, in nats, within which a rival reading is worth asking about.
const closeCall = 0.5

// rival returns the runner-up if it is close and gives a guest's request another attribute or polarity.
func (p *parse) rival(results []stack.Result, best *discourse.Sentence, turn *discourse.Turn) *discourse.Sentence {
	if !p.input.Guest || p.input.OneSentence || len(results) < 2 || results[0].Score-results[1].Score > closeCall {
		return nil
	}
	other := p.understand(results[1].Root, turn, false)
	for i, m := range other.Mentions {
		if b := &best.Mentions[i]; m.Requested && b.Requested && (m.Attribute != b.Attribute || m.Negated != b.Negated) {
			return other
		}
	}
	return nil
}

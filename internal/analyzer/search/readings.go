package search

import (
	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/discourse"
)

// node is one sense of one word.
type node struct {
	discourse.Term
	*domain.Traits
	word *words.Word
	// mention is the index of the word.
	mention int
	// rank is the sense's place among its word's senses.
	rank int
}

// none is the index of no node.
const none int32 = -1

// link is a pair in the making. Its subject is none while an attribute noun has no owner.
type link struct {
	subject, value int32
	attribute      concepts.ID
	// via is the attribute noun that named the attribute, or none.
	via int32
}

// gist is all that later steps need to know of a partial tree. Trees with equal gists share their options.
type gist struct {
	phrase int32
	// own is the phrase's last content word. core is own, or for a light phrase the argument that it passes on.
	own, core int32
	// beside is the argument of a light phrase taken most recently, or what an adjective is said of.
	beside int32
	// owner is what an attribute noun belongs to: プラン in プランの料金.
	owner int32
	// filled has a bit for each slot of own's frame that a dependent has taken.
	filled uint64
}

// step is one way to read a phrase or an arc. Its ranges index the parser's shared lists.
type step struct {
	after                gist
	firstLink, endLink   int32
	firstHit, endHit     int32
	firstSense, endSense int32
	score                float32
	// conjunct marks an arc that coordinates its ends.
	conjunct bool
}

// mostReadings bounds the combinations of senses tried for one phrase.
const mostReadings = 4

// laterSense is the small handicap of each sense after a word's usual one. Any criterion outweighs it.
const laterSense = 0.04

func (p *Parser) makeNodes() {
	p.nodes, p.firstNode = p.nodes[:0], p.firstNode[:0]
	for i := range p.Words {
		w := &p.Words[i]
		p.firstNode = append(p.firstNode, int32(len(p.nodes)))
		for rank, sense := range w.Senses {
			n := node{Term: p.Traits[sense].Term, Traits: &p.Traits[sense], word: w, mention: i, rank: rank}
			if w.Guessed || w.Figure != nil {
				n.Term = discourse.NewTerm(p.Hierarchy, sense, p.identity(w))
			}
			p.nodes = append(p.nodes, n)
		}
	}
}

// Open implements stack.Judge: a phrase has a reading for each choice of senses for its words.
func (p *Parser) Open(index int) []stack.Option {
	ph := &p.Phrases[index]
	first := len(p.options)
	combinations := 1
	for i := ph.FirstWord; i < ph.EndWord && combinations < mostReadings; i++ {
		combinations *= len(p.Words[i].Senses)
	}
	for choice := range min(combinations, 2*mostReadings) {
		p.readPhrase(index, choice)
	}
	p.options = append(p.options[:first], bestOptions(p.options[first:], mostReadings, 2)...)
	return p.options[first:]
}

// readPhrase adds the reading whose senses are the digits of choice, with the pairs inside its compound.
func (p *Parser) readPhrase(index, choice int) {
	ph := &p.Phrases[index]
	s := p.begin(gist{phrase: int32(index), own: none, core: none, beside: none, owner: none})
	s.firstSense = int32(len(p.senses))
	handicap, previousIsValue := float32(0), false
	for i := ph.FirstWord; i < ph.EndWord; i++ {
		w := &p.Words[i]
		n := p.firstNode[i] + int32(choice%len(w.Senses))
		choice /= len(w.Senses)
		p.senses = append(p.senses, n)
		if len(w.Senses) > 1 {
			handicap += p.senseHandicap(n)
			p.weighSense(n)
		}
		if role := p.nodes[n].Role; role != discourse.Content && role != discourse.Pointer {
			continue
		}
		if w.Figure != nil && w.Figure.Quantity != nil && w.Figure.Quantity.Unit != "" {
			p.fire(criteria.UnitAndValue)
		}
		before := s.after
		s.after.own, s.after.core, s.after.owner = n, n, none
		// In 大人2名子供1名 the first figure is taken, and so does not also count the children.
		if before.own != none && !(previousIsValue && p.nodes[before.own].Category == domain.FigureWord) {
			p.readCompound(before, &s.after)
		}
		previousIsValue = int32(len(p.links)) > s.firstLink && p.links[len(p.links)-1].value == n
	}
	s.endSense = int32(len(p.senses))
	p.finish(s, -handicap)
}

// senseHandicap leaves namesakes level, unless one is much the best known.
func (p *Parser) senseHandicap(index int32) float32 {
	n := &p.nodes[index]
	if first := n.word.Senses[0]; p.Hierarchy.Proper(first) && !p.Pack.Frame(first).Prominent {
		return 0
	}
	return laterSense * float32(n.rank)
}

// readCompound links two neighbouring words of a compound by the best reading that the frames allow.
func (p *Parser) readCompound(first gist, second *gist) {
	options, steps, links, hits := len(p.options), len(p.steps), len(p.links), len(p.hits)
	p.readNominal(first, *second, compound)
	best := p.steps[bestOptions(p.options[options:], 1, 0)[0].ID]
	p.links = append(p.links[:links], p.links[best.firstLink:best.endLink]...)
	p.hits = append(p.hits[:hits], p.hits[best.firstHit:best.endHit]...)
	p.options, p.steps, *second = p.options[:options], p.steps[:steps], best.after
}

// compound stands for the phrase that a word of a compound would be if it stood alone.
var compound = &phrases.Phrase{Nominal: true}

// begin starts a step; the links and hits added before finish belong to it.
func (p *Parser) begin(after gist) step {
	return step{after: after, firstLink: int32(len(p.links)), firstHit: int32(len(p.hits))}
}

func (p *Parser) finish(s step, score float32) {
	s.endLink, s.endHit = int32(len(p.links)), int32(len(p.hits))
	for i := s.firstHit; i < s.endHit; i++ {
		score += p.hits[i].Points
	}
	s.score = score
	p.options = append(p.options, stack.Option{ID: int32(len(p.steps)), Score: score})
	p.steps = append(p.steps, s)
}

// bestOptions sorts the options, the earlier winning a tie, and keeps the few within margin of the best.
func bestOptions(options []stack.Option, most int, margin float32) []stack.Option {
	for i := 1; i < len(options); i++ {
		for j := i; j > 0 && options[j].Score > options[j-1].Score; j-- {
			options[j], options[j-1] = options[j-1], options[j]
		}
	}
	keep := 1
	for keep < min(most, len(options)) && options[keep].Score >= options[0].Score-margin {
		keep++
	}
	return options[:keep]
}

func (p *Parser) gistOf(t *stack.Tree) gist {
	if t.Dependent == nil {
		return p.steps[t.Reading].after
	}
	return p.steps[t.Link].after
}

// proseShare scales the criteria in documents. The parser was trained on such text and already
// knows most of what they say, while the frames were written for dialog.
const proseShare = 0.25

// award records that a criterion fired with a strength of up to 1.
func (p *Parser) award(c criteria.Criterion, strength float32, e criteria.Evidence) {
	if p.Prose && c < criteria.ReliableRelation && c != criteria.PairInContext {
		strength *= proseShare
	}
	if !p.Off.Has(c) && strength > 0 {
		p.hits = append(p.hits, criteria.Hit{Criterion: c, Points: c.Weight() * strength, Evidence: e})
	}
}

func (p *Parser) fire(c criteria.Criterion) { p.award(c, 1, criteria.Evidence{}) }

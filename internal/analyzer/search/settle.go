package search

import (
	"slices"
	"strconv"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// settling is the reading that was settled last, laid out flat.
type settling struct {
	tree    []placed
	pending []*stack.Tree
	// chosen is the node of each word.
	chosen []int32
	score  float32
	out    Tree
}

// placed is a phrase's place in a whole tree.
type placed struct {
	head         int
	reading, arc int32
	// whole is the phrase's gist once it has all its dependents.
	whole gist
}

// flatten lays a whole tree out by phrase.
func (p *Parser) flatten(root *stack.Tree) {
	p.tree = append(p.tree[:0], make([]placed, len(p.Phrases))...)
	p.tree[root.Phrase] = placed{head: -1, arc: none}
	for p.pending = append(p.pending[:0], root); len(p.pending) > 0; {
		t := p.pending[len(p.pending)-1]
		p.pending = p.pending[:len(p.pending)-1]
		p.tree[t.Phrase].reading, p.tree[t.Phrase].whole = t.Reading, p.gistOf(t)
		for ; t.Dependent != nil; t = t.Before {
			p.tree[t.Dependent.Phrase] = placed{head: t.Phrase, arc: t.Link}
			p.pending = append(p.pending, t.Dependent)
		}
	}
	p.chosen = p.chosen[:0]
	for i := range p.tree {
		reading := &p.steps[p.tree[i].reading]
		p.chosen = append(p.chosen, p.senses[reading.firstSense:reading.endSense]...)
	}
}

// Settle lays out the reading of a rank in the last search. The tree is valid until the next call.
func (p *Parser) Settle(rank int, notes *criteria.Notes) *Tree {
	p.flatten(p.results[rank].Root)
	s := &discourse.Sentence{
		Turn: p.Turn, Guest: p.Guest, Span: p.Span, Asks: p.Asks,
		Mentions: make([]discourse.Mention, len(p.Words)), Links: make([]discourse.Link, 0, len(p.Words)),
	}
	p.score, p.out = p.results[rank].Score, Tree{Setting: p.Setting, Text: p.Text, Words: p.Words, Phrases: p.out.Phrases[:0], Meaning: s}
	for i := range p.Words {
		p.describe(&s.Mentions[i], &p.nodes[p.chosen[i]])
	}
	for i, place := range p.tree {
		p.settlePhrase(s, i)
		p.out.Phrases = append(p.out.Phrases, Node{&p.Phrases[i], place.head, p.mentionOf(place.whole.own), p.mentionOf(place.whole.core), p.actsAsNoun(place.whole)})
	}
	p.guessFromNeighbours(s)
	p.shareWithConjuncts(s)
	p.compose(s)
	for i := range s.Mentions {
		m := &s.Mentions[i]
		m.Attribute = p.usualAttribute(s, i)
		m.Named = p.Hierarchy.Proper(m.Concept) || m.Value.Guessed && p.Words[i].Last.POS[1] == "固有名詞"
	}
	s.Topic = p.findTopic(s)
	p.shareObjects(s, notes)
	return &p.out
}

func (p *Parser) mentionOf(node int32) int {
	if node == none {
		return discourse.Nowhere
	}
	return p.nodes[node].mention
}

// identity is the text by which an unknown word or a figure is told from others of its concept.
func (p *Parser) identity(w *words.Word) string {
	if w.Figure != nil && w.Figure.Quantity != nil && w.Figure.Quantity.Unit != values.Digits {
		return strconv.FormatFloat(w.Figure.Quantity.Amount, 'f', -1, 64) + string(w.Figure.Quantity.Unit)
	}
	return w.Lemma
}

func (p *Parser) describe(m *discourse.Mention, n *node) {
	w := n.word
	*m = discourse.Mention{
		Term: n.Term, Plain: n.Term, Class: w.Use.Class, Role: n.Role, Surface: p.Text[w.Start:w.End], Span: p.SpanOf(w.Start, w.End), Phrase: w.Phrase,
		Governor: discourse.Nowhere, Conjunct: discourse.Nowhere,
		Value: semrep.Value{Concept: p.Hierarchy.Name(n.Concept), Text: w.Lemma, Guessed: w.Guessed},
	}
	m.Extent = m.Span
	m.Value.Asked = n.Role == discourse.Pointer && p.Hierarchy.IsA(n.Concept, p.Kinds.Interrogative)
	if f := w.Figure; f != nil {
		m.Value.Quantity, m.Value.Date, m.Value.Clock, m.Value.Asked = f.Quantity, f.Date, f.Clock, f.Asked
		if n.rank > 0 {
			counted := *f.Quantity
			counted.Unit = n.Unit
			m.Value.Quantity = &counted
		}
	}
	if len(w.Senses) > 1 && p.Hierarchy.Proper(n.Concept) {
		m.Value.Rivals = p.namesakes(n)
	}
}

// namesakes returns the other places of a name, unless renown, the sentence or the context favours the chosen one.
func (p *Parser) namesakes(n *node) (names []string) {
	reading := &p.steps[p.tree[n.word.Phrase].reading]
	if p.Pack.Frame(n.Concept).Prominent || slices.ContainsFunc(p.hits[reading.firstHit:reading.endHit], func(h criteria.Hit) bool {
		return h.Criterion == criteria.ConceptInContext || h.Criterion == criteria.KindOrPart
	}) {
		return nil
	}
	for _, sense := range n.word.Senses {
		if sense != n.Concept && p.Hierarchy.Proper(sense) && !p.Hierarchy.Related(sense, n.Concept) {
			names = append(names, p.Hierarchy.Name(sense))
		}
	}
	return names
}

// settlePhrase adds the links inside a phrase and on its arc, and tells each word what it depends on.
func (p *Parser) settlePhrase(s *discourse.Sentence, index int) {
	ph, place := &p.Phrases[index], &p.tree[index]
	p.settleLinks(s, &p.steps[place.reading], index)
	governor := discourse.Nowhere
	if place.head >= 0 {
		p.settleLinks(s, &p.steps[place.arc], place.head)
		governor = p.headWord(place.head)
	}
	last := ph.Content
	for i := ph.EndWord - 1; i >= ph.FirstWord; i-- {
		s.Mentions[i].Governor, governor = governor, i
	}
	if last >= 0 {
		s.Mentions[last].Particle = ph.Particle
		if place.head >= 0 && p.steps[place.arc].conjunct {
			s.Mentions[last].Conjunct = p.headWord(place.head)
		}
	}
}

// headWord returns the word that a phrase's dependents modify, looking further up if the phrase has none.
func (p *Parser) headWord(index int) int {
	for ; index >= 0; index = p.tree[index].head {
		ph := &p.Phrases[index]
		if last := ph.Content; last >= 0 {
			return last
		}
		if ph.EndWord > ph.FirstWord {
			return ph.FirstWord
		}
	}
	return discourse.Nowhere
}

func (p *Parser) settleLinks(s *discourse.Sentence, st *step, head int) {
	for _, l := range p.links[st.firstLink:st.endLink] {
		// The owner in 朝食の料金5000円 attaches after the pair inside the phrase was made.
		if l.subject == none && p.nodes[l.via].word.Phrase == head {
			l.subject = p.tree[head].whole.owner
		}
		settled := discourse.Link{Subject: discourse.Nowhere, Value: p.nodes[l.value].mention, Attribute: l.attribute}
		if l.subject != none {
			settled.Subject = p.nodes[l.subject].mention
		} else {
			settled.Owner = p.impliedOwner(l.attribute)
		}
		s.Links = append(s.Links, settled)
	}
}

// impliedOwner returns the newest thing in the context that has the attribute, or else its usual subject.
func (p *Parser) impliedOwner(attribute concepts.ID) discourse.Term {
	h := p.Hierarchy
	has := func(slot frames.Slot) bool {
		return h.IsA(slot.Attribute, attribute) || h.IsA(attribute, slot.Attribute) && p.Pack.Frame(attribute).Class == ""
	}
	for _, visible := range p.context {
		for i := len(visible.Mentions) - 1; i >= 0; i-- {
			m := &visible.Mentions[i]
			if m.Role == discourse.Content && m.Word == "" && !h.IsA(m.Concept, p.Kinds.Position) && !h.IsA(m.Concept, p.Kinds.Area) && slices.ContainsFunc(p.Pack.Frame(m.Concept).Slots, has) {
				return m.Term
			}
		}
	}
	return p.Traits[p.UsualSubject(attribute)].Term
}

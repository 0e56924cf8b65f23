package analyzer

import (
	"slices"
	"strconv"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// settling is the reading that was settled last, laid out flat.
type settling struct {
	tree    []placed
	pending []*stack.Tree
	// chosen is the node of each word, and mentionOf the word of each node.
	chosen    []int32
	mentionOf []int
}

// placed is a phrase's place in a whole tree.
type placed struct {
	head         int
	reading, arc int32
	// whole is the phrase's gist once it has all its dependents.
	whole gist
}

// flatten lays a whole tree out by phrase.
func (p *parse) flatten(root *stack.Tree) {
	p.tree = append(p.tree[:0], make([]placed, len(p.phrases))...)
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
	p.chosen, p.mentionOf = p.chosen[:0], p.mentionOf[:0]
	for i := range p.tree {
		reading := &p.steps[p.tree[i].reading]
		p.chosen = append(p.chosen, p.senses[reading.firstSense:reading.endSense]...)
	}
	for i := range p.words {
		for range p.words[i].senses {
			p.mentionOf = append(p.mentionOf, i)
		}
	}
}

// settle turns a whole tree into the sentence's meaning. Mention i is word i.
func (p *parse) settle(root *stack.Tree) *discourse.Sentence {
	p.flatten(root)
	s := &discourse.Sentence{
		Turn: p.input.Number, Guest: p.input.Guest, Span: p.span(0, len(p.text)), Asks: p.asks(),
		Mentions: make([]discourse.Mention, len(p.words)), Links: make([]discourse.Link, 0, len(p.words)),
	}
	for i := range p.words {
		p.describe(&s.Mentions[i], &p.nodes[p.chosen[i]])
	}
	for i := range p.tree {
		p.settlePhrase(s, i)
	}
	p.guessFromNeighbours(s)
	p.shareWithConjuncts(s)
	p.compose(s)
	p.readAttitudes(s)
	for i := range s.Mentions {
		s.Mentions[i].Attribute = p.usualAttribute(s, i)
	}
	s.Topic = p.findTopic(s)
	return s
}

// identity is the text by which an unknown word or a figure is told from others of its concept.
func (p *parse) identity(w *word) string {
	if w.figure != nil && w.figure.Quantity != nil && w.figure.Quantity.Unit != values.Digits {
		return strconv.FormatFloat(w.figure.Quantity.Amount, 'f', -1, 64) + string(w.figure.Quantity.Unit)
	}
	return w.lemma
}

func (p *parse) describe(m *discourse.Mention, n *node) {
	w := n.word
	*m = discourse.Mention{
		Term: n.Term, Role: n.role, Surface: p.text[w.start:w.end], Span: p.span(w.start, w.end), Phrase: w.phrase,
		Governor: discourse.Nowhere, Conjunct: discourse.Nowhere,
		Value: semrep.Value{Concept: p.hierarchy.Name(n.Concept), Text: w.lemma, Guessed: w.guessed},
	}
	m.Extent = m.Span
	m.Value.Asked = n.role == discourse.Pointer && p.hierarchy.IsA(n.Concept, p.kinds.interrogative)
	if f := w.figure; f != nil {
		m.Value.Quantity, m.Value.Date, m.Value.Clock, m.Value.Asked = f.Quantity, f.Date, f.Clock, f.Asked
		if n.rank > 0 {
			counted := *f.Quantity
			counted.Unit = p.units[n.Concept]
			m.Value.Quantity = &counted
		}
	}
	if len(w.senses) > 1 && p.hierarchy.Proper(n.Concept) {
		m.Value.Rivals = p.namesakes(n)
	}
}

// namesakes returns the other places of a name, unless renown, the sentence or the context favours the chosen one.
func (p *parse) namesakes(n *node) (names []string) {
	reading := &p.steps[p.tree[n.word.phrase].reading]
	if p.pack.Frame(n.Concept).Prominent || slices.ContainsFunc(p.hits[reading.firstHit:reading.endHit], func(h Hit) bool { return h.Criterion == ConceptInContext || h.Criterion == KindOrPart }) {
		return nil
	}
	for _, sense := range n.word.senses {
		if sense != n.Concept && p.hierarchy.Proper(sense) && !p.hierarchy.Related(sense, n.Concept) {
			names = append(names, p.hierarchy.Name(sense))
		}
	}
	return names
}

// settlePhrase adds the links inside a phrase and on its arc, and tells each word what it depends on.
func (p *parse) settlePhrase(s *discourse.Sentence, index int) {
	ph, place := &p.phrases[index], &p.tree[index]
	p.settleLinks(s, &p.steps[place.reading], index)
	governor := discourse.Nowhere
	if place.head >= 0 {
		p.settleLinks(s, &p.steps[place.arc], place.head)
		governor = p.headWord(place.head)
	}
	last := p.lastContent(ph)
	for i := ph.endWord - 1; i >= ph.firstWord; i-- {
		s.Mentions[i].Governor, governor = governor, i
	}
	if last >= 0 {
		s.Mentions[last].Particle = ph.particle
		if place.head >= 0 && p.steps[place.arc].conjunct {
			s.Mentions[last].Conjunct = p.headWord(place.head)
		}
	}
}

// headWord returns the word that a phrase's dependents modify, looking further up if the phrase has none.
func (p *parse) headWord(index int) int {
	for ; index >= 0; index = p.tree[index].head {
		ph := &p.phrases[index]
		if last := p.lastContent(ph); last >= 0 {
			return last
		}
		if ph.endWord > ph.firstWord {
			return ph.firstWord
		}
	}
	return discourse.Nowhere
}

func (p *parse) settleLinks(s *discourse.Sentence, st *step, head int) {
	for _, l := range p.links[st.firstLink:st.endLink] {
		// The owner in 朝食の料金5000円 attaches after the pair inside the phrase was made.
		if l.subject == none && p.nodes[l.via].word.phrase == head {
			l.subject = p.tree[head].whole.owner
		}
		settled := discourse.Link{Subject: discourse.Nowhere, Value: p.mentionOf[l.value], Attribute: l.attribute}
		if l.subject != none {
			settled.Subject = p.mentionOf[l.subject]
		} else {
			settled.Owner = p.impliedOwner(l.attribute)
		}
		s.Links = append(s.Links, settled)
	}
}

// impliedOwner returns the newest thing in the context that has the attribute, or else its usual subject.
func (p *parse) impliedOwner(attribute concepts.ID) discourse.Term {
	h := p.hierarchy
	has := func(slot frames.Slot) bool {
		return h.IsA(slot.Attribute, attribute) || h.IsA(attribute, slot.Attribute) && p.pack.Frame(attribute).Class == ""
	}
	for _, visible := range p.context {
		for i := len(visible.Mentions) - 1; i >= 0; i-- {
			m := &visible.Mentions[i]
			if m.Role == discourse.Content && m.Word == "" && !h.IsA(m.Concept, p.kinds.position) && !h.IsA(m.Concept, p.kinds.area) && slices.ContainsFunc(p.pack.Frame(m.Concept).Slots, has) {
				return m.Term
			}
		}
	}
	return p.traits[p.usualSubject(attribute)].term
}

// usualSubject is what has an attribute when nothing says.
func (a *Analyzer) usualSubject(attribute concepts.ID) concepts.ID {
	if f := a.pack.Frame(attribute); len(f.Subjects) > 0 && (len(f.Subjects) <= 2 || f.Class != "") {
		return f.Subjects[0]
	}
	return a.kinds.thing
}

// shareWithConjuncts gives each conjunct the pairs of the next: in 温泉とプールがある宿 the inn has both.
func (p *parse) shareWithConjuncts(s *discourse.Sentence) {
	for i := len(s.Mentions) - 1; i >= 0 && len(s.Links) < 4*len(s.Mentions); i-- {
		next := s.Mentions[i].Conjunct
		if next == discourse.Nowhere {
			continue
		}
		for _, l := range s.Links[max(0, len(s.Links)-64):] {
			inside := l.Subject != discourse.Nowhere && l.Subject > i && l.Subject < next
			if l.Value != next || inside {
				continue
			}
			if l.Value = i; p.fits(p.chosen[i], p.pack.Frame(l.Attribute).Values) || l.Attribute == p.kinds.relatedTo {
				s.Links = append(s.Links, l)
			}
		}
	}
}

// compose narrows words that mean something more together with a neighbour: 近い with 駅 is near_station.
func (p *parse) compose(s *discourse.Sentence) {
	for _, l := range s.Links {
		if l.Subject == discourse.Nowhere {
			continue
		}
		for _, ends := range [2][2]int{{l.Subject, l.Value}, {l.Value, l.Subject}} {
			m, other := &s.Mentions[ends[0]], &p.nodes[p.chosen[ends[1]]]
			for _, c := range p.pack.Frame(m.Concept).Compositions {
				if m.Word == "" && !p.hierarchy.Proper(m.Concept) && p.hierarchy.IsA(other.Concept, c.With) && !p.hierarchy.IsA(m.Concept, c.Result) {
					m.Term, m.Value.Concept = p.traits[c.Result].term, p.hierarchy.Name(c.Result)
					break
				}
			}
		}
	}
}

// linkedAs returns the attribute that the frames gave a mention in its sentence, or None.
func (a *Analyzer) linkedAs(s *discourse.Sentence, index int) concepts.ID {
	for _, l := range s.Links {
		if l.Value == index && l.Attribute != a.kinds.relatedTo {
			return l.Attribute
		}
	}
	return concepts.None
}

// usualAttribute is what a mention is a value of on the evidence of the frames alone.
func (p *parse) usualAttribute(s *discourse.Sentence, index int) concepts.ID {
	h, m := p.hierarchy, &s.Mentions[index]
	linked, usual := p.linkedAs(s, index), p.traits[m.Concept].usual
	if m.Concept == p.kinds.where {
		usual = p.traits[p.kinds.area].usual
	}
	switch {
	case m.Role != discourse.Content && m.Concept != p.kinds.where, p.pack.Frame(linked).Class != "":
		return linked
	case usual != concepts.None && (linked == concepts.None || h.IsA(usual, linked) || h.IsA(linked, p.kinds.role) && !h.IsA(linked, p.kinds.origin)):
		return usual
	case m.Concept == p.kinds.personalName && (linked == concepts.None || h.IsA(linked, p.kinds.role)):
		return p.kinds.name
	}
	return linked
}

// findTopic returns the first content word marked by は, or else one marked by a topic-shifting が.
func (p *parse) findTopic(s *discourse.Sentence) int {
	topic := discourse.Nowhere
	for i := range p.phrases {
		ph := &p.phrases[i]
		last := p.lastContent(ph)
		if last < 0 || last != ph.endWord-1 || s.Mentions[last].Role != discourse.Content || !ph.nominal {
			continue
		}
		// The topic of プランの料金は is the plan.
		if owner := p.tree[i].whole.owner; owner != none {
			last = p.mentionOf[owner]
		}
		if ph.topical {
			return last
		}
		// A が that picks one of several (駅前がいい) stays within the topic; one that opens a sentence shifts it.
		if ph.particle == "が" && i == 0 && p.tree[i].head == len(p.phrases)-1 && p.tree[len(p.phrases)-1].whole.own != none {
			topic = last
		}
	}
	return topic
}

package stack

import "math"

// Options bound the search.
type Options struct {
	// Beam is how many hypotheses are kept; less than 1 means 1.
	Beam int
	// Margin drops hypotheses that far behind the best; 0 means no margin.
	Margin float32
}

// cell is one level of a stack. Stacks share their lower cells.
type cell struct {
	tree  *Tree
	below *cell
}

// hypothesis is a stack whose top tree is held by value until it has survived pruning.
type hypothesis struct {
	score float32
	top   Tree
	below *cell
}

// settled is a hypothesis whose top tree has its place in the arena.
type settled struct {
	score float32
	cell
}

// Searcher holds the memory of a search. The zero value is ready; it is not safe for concurrent use.
type Searcher struct {
	trees      arena[Tree]
	cells      arena[cell]
	open, next []hypothesis
	closed     []settled
	results    []Result
}

var plain = []Option{{}}

// Search returns the best trees over the phrases, best first, the earlier found winning a tie.
// They are valid until the next call. A nil Judge leaves the choice to the Grammar alone.
func (s *Searcher) Search(phrases int, g Grammar, j Judge, o Options) []Result {
	if phrases <= 0 {
		return nil
	}
	o.Beam = max(o.Beam, 1)
	if o.Margin <= 0 {
		o.Margin = float32(math.Inf(1))
	}
	s.trees.reset()
	s.cells.reset()
	s.closed = append(s.closed[:0], settled{})
	for phrase := range phrases {
		s.openPhrase(phrase, j, o)
		for len(s.next) > 0 {
			s.advance(phrase == phrases-1, g, j, o)
		}
		for n := len(s.closed); n > 1 && s.closed[n-1].score < s.closed[0].score-o.Margin; n-- {
			s.closed = s.closed[:n-1]
		}
	}
	s.results = s.results[:0]
	for _, h := range s.closed {
		s.results = append(s.results, Result{Root: h.tree, Score: h.score})
	}
	return s.results
}

// openPhrase puts each reading of the phrase on each surviving stack.
func (s *Searcher) openPhrase(phrase int, j Judge, o Options) {
	readings := plain
	if j != nil {
		readings = j.Open(phrase)
	}
	s.next = s.next[:0]
	for _, h := range s.closed {
		var below *cell
		if h.tree != nil {
			below = s.cells.add(h.cell)
		}
		for _, r := range readings {
			s.propose(hypothesis{h.score + r.Score, Tree{Phrase: phrase, Reading: r.ID}, below}, o.Beam)
		}
	}
	s.closed = s.closed[:0]
}

// advance lets each open head decide on the top of its stack: it closes, or takes it and stays open.
func (s *Searcher) advance(last bool, g Grammar, j Judge, o Options) {
	s.open, s.next = s.next, s.open[:0]
	for i := range s.open {
		h := &s.open[i]
		if i > 0 && h.score < s.open[0].score-o.Margin {
			break
		}
		// The last phrase closes only on an empty stack, and a Judge's bonus may yet lift any of its hypotheses.
		if !last && s.hopeless(h.score, o) {
			break
		}
		head := s.trees.add(h.top)
		if h.below == nil {
			s.close(settled{h.score, cell{head, nil}}, o.Beam)
			continue
		}
		dependent := h.below.tree
		attach, refuse := g.Step(dependent, head)
		if !last {
			s.close(settled{h.score + refuse, cell{head, h.below}}, o.Beam)
		}
		links := plain
		if j != nil {
			links = j.Attach(dependent, head)
		}
		for _, link := range links {
			s.propose(hypothesis{
				score: h.score + attach + link.Score,
				top:   Tree{head.Phrase, head.Reading, dependent, link.ID, attach, head},
				below: h.below.below,
			}, o.Beam)
		}
	}
}

// hopeless reports whether an open hypothesis is already behind those that have closed.
func (s *Searcher) hopeless(score float32, o Options) bool {
	n := len(s.closed)
	return n > 0 && (score < s.closed[0].score-o.Margin || n == o.Beam && score <= s.closed[n-1].score)
}

// propose keeps h if it is among the best open hypotheses, which stay sorted.
func (s *Searcher) propose(h hypothesis, beam int) {
	at := len(s.next)
	if at < beam {
		s.next = append(s.next, h)
	} else if at--; !(h.score > s.next[at].score) {
		return
	}
	for ; at > 0 && h.score > s.next[at-1].score; at-- {
		s.next[at] = s.next[at-1]
	}
	s.next[at] = h
}

// close keeps h if it is among the best closed hypotheses, which stay sorted.
func (s *Searcher) close(h settled, beam int) {
	at := len(s.closed)
	if at < beam {
		s.closed = append(s.closed, h)
	} else if at--; !(h.score > s.closed[at].score) {
		return
	}
	for ; at > 0 && h.score > s.closed[at-1].score; at-- {
		s.closed[at] = s.closed[at-1]
	}
	s.closed[at] = h
}

// Heads returns the head of each phrase under root, which must be a whole sentence's; the root's is -1.
func Heads(root *Tree) []int {
	heads := make([]int, root.Phrase+1)
	heads[root.Phrase] = -1
	for pending := append(make([]*Tree, 0, 16), root); len(pending) > 0; {
		t := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		for ; t.Dependent != nil; t = t.Before {
			heads[t.Dependent.Phrase] = t.Phrase
			pending = append(pending, t.Dependent)
		}
	}
	return heads
}

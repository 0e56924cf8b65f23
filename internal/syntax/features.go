package syntax

import "github.com/okami-dialog/okami/internal/stack"

// Linear is a table of weights for hashed features. Its length is a power of two.
type Linear []float32

// Slot returns the index of a feature's weight.
func (l Linear) Slot(feature uint32) int { return int(feature) & (len(l) - 1) }

// Sum adds up the weights of the features.
func (l Linear) Sum(features []uint32) float32 {
	var sum float32
	for _, f := range features {
		sum += l[l.Slot(f)]
	}
	return sum
}

// number makes each value a feature of its own template, so that equal values do not collide.
func (s *Sentence) number(group uint32, values ...uint32) []uint32 {
	s.features = s.features[:0]
	for i, v := range values {
		s.features = append(s.features, mix(group<<8+uint32(i), v))
	}
	return s.features
}

var noWord word

func (s *Sentence) word(i int) *word {
	if i < 0 || i >= len(s.words) {
		return &noWord
	}
	return &s.words[i]
}

// BoundaryFeatures describes the place before a token. The slice is valid until the next features are asked for.
func (s *Sentence) BoundaryFeatures(token int) []uint32 {
	// The boundary falls between b and c.
	z, a, b, c, d, e := s.word(token-3), s.word(token-2), s.word(token-1), s.word(token), s.word(token+1), s.word(token+2)
	return s.number(1,
		a.surface, b.surface, c.surface, d.surface, c.lemma, c.tag, b.tag,
		mix(b.tag, c.tag), mix(b.pos, c.pos), mix(b.marker, c.marker),
		mix(b.surface, c.tag), mix(b.tag, c.lemma), mix(b.surface, c.lemma),
		mix(a.surface, b.surface), mix(c.surface, d.surface),
		mix3(a.marker, b.marker, c.pos), mix3(b.pos, c.marker, d.marker),
		mix3(a.pos, b.surface, c.pos), mix3(b.pos, c.surface, d.pos),
		mix3(a.surface, b.surface, c.lemma), mix3(b.surface, c.surface, d.surface),
		mix3(a.marker, b.marker, c.lemma), mix3(b.surface, c.pos, d.marker),
		mix4(z.pos, a.pos, b.pos, c.pos), mix4(a.pos, b.pos, c.pos, d.pos), mix4(b.pos, c.pos, d.pos, e.marker),
		mix(b.last, c.first), mix(b.last, c.pos), mix(b.pos, c.first), mix(b.ending, c.pos), mix(b.pos, c.last),
		mix(b.shape, c.shape), mix3(b.shape, b.pos, c.tag), mix3(b.tag, c.pos, c.shape),
		mix4(a.shape&255, b.shape&255, c.shape&255, d.shape&255), mix3(a.shape, b.surface, c.shape),
		mix4(s.scripts, b.pos, c.pos, 0), s.scripts,
	)
}

// ArcFeatures describes two phrases, their neighbours, and what lies between them.
func (s *Sentence) ArcFeatures(dependent, head int) []uint32 {
	d, h, next := &s.profiles[dependent], &s.profiles[head], &s.profiles[head+1]
	g := s.gap(dependent, head)
	previous := &s.profiles[len(s.Phrases)]
	if dependent > 0 {
		previous = &s.profiles[dependent-1]
	}
	end := &s.profiles[len(s.Phrases)-1]
	link, near := mix(d.ending, d.punctuation), flag(head == dependent+1)
	nextGap := gap{}
	if head+1 < len(s.Phrases) {
		nextGap = s.gap(dependent, head+1)
	}
	ahead := uint32(min(end.before.predicates-next.before.predicates, 2)) + 4*uint32(min(end.before.commas-next.before.commas, 2))
	return s.number(2,
		link, d.outline, h.outline, h.lemma, mix(h.endings, h.punctuation), mix(link, d.lemma), mix(link, d.tag),
		mix(link, g.distance), mix(link, h.kind), mix(link, h.tag), mix(link, h.outline), mix(d.outline, h.outline),
		mix(d.ending, h.lemma), mix3(link, h.lemma, h.ending), mix3(link, h.endings, h.punctuation), mix3(d.endings, d.punctuation, h.outline),
		mix3(d.ending, h.lemma, near), mix3(d.ending, h.opening, near), mix3(link, h.openingTag, h.kind), mix3(d.ending, h.lastChar, h.kind),
		mix3(d.lemma, d.ending, h.lemma), mix3(d.lemma, d.ending, h.kind), mix3(d.lemma, link, h.outline), mix3(d.lemma, d.ending, near),
		mix3(d.lastChar, link, h.kind), mix3(d.lastChar, d.ending, h.lastChar), mix3(d.tag, d.ending, h.lemma), mix3(d.lemma, d.ending, h.tag),
		mix3(d.tag, link, h.tag), mix4(d.tag, link, h.outline, near), mix3(d.outline, h.outline, g.distance), mix3(d.endings, h.kind, near),
		mix4(link, h.kind, g.commas, h.punctuation), mix4(link, h.kind, g.topics, flag(h.topic)), mix3(link, h.outline, g.predicates),
		g.brackets, mix3(g.brackets, d.brackets, h.brackets), mix4(link, g.brackets, h.brackets, near),
		mix(d.outline, g.likeness), mix(d.outline, g.wording), mix4(link, g.likeness, h.ending, near), mix3(link, g.likeness, nextGap.likeness), mix3(link, g.wording, nextGap.wording),
		mix3(link, h.kind, next.outline), mix3(link, h.outline, next.kind), mix3(link, h.outline, next.outline), mix3(d.ending, h.ending, next.lemma),
		mix4(d.lemma, d.ending, h.ending, next.lemma), mix4(d.tag, link, h.ending, next.tag), mix3(link, h.outline, ahead),
		mix4(link, h.outline, flag(head+2 == len(s.Phrases)), next.ending), mix3(link, h.kind, end.outline), mix3(link, h.ending, end.lemma),
		mix3(previous.outline, d.outline, h.kind), mix3(previous.ending, link, h.outline), mix4(previous.ending, d.lemma, link, h.kind),
		mix3(link, s.profiles[head-1].outline, h.kind),
	)
}

// TreeFeatures describes the dependents that two trees have already taken.
func (s *Sentence) TreeFeatures(dependent, head *stack.Tree) []uint32 {
	d, h := &s.profiles[dependent.Phrase], &s.profiles[head.Phrase]
	link := mix(d.ending, d.punctuation)
	none := &s.profiles[len(s.Phrases)]
	sibling, child := none, none
	if head.Dependent != nil {
		sibling = &s.profiles[head.Dependent.Phrase]
	}
	if dependent.Dependent != nil {
		child = &s.profiles[dependent.Dependent.Phrase]
	}
	// A predicate seldom takes the same particle twice. Looking at a few dependents keeps the cost bounded.
	var repeated, taken, particles uint32
	for t := head; t.Dependent != nil && taken < 4; t = t.Before {
		ending := s.profiles[t.Dependent.Phrase].ending
		repeated |= flag(ending == d.ending)
		particles += ending
		taken++
	}
	return s.number(3,
		mix3(d.ending, repeated, h.kind), mix3(link, taken, h.kind), mix3(link, particles, h.kind),
		mix3(link, sibling.outline, h.kind), mix3(link, sibling.ending, h.outline), mix3(d.ending, sibling.ending, h.lemma),
		mix3(d.ending, sibling.lemma, h.lemma), mix3(child.outline, link, h.kind), mix4(child.ending, d.outline, sibling.ending, h.kind),
		mix4(link, flag(child.ending == sibling.ending), flag(child.lemma == sibling.lemma), flag(child == none)),
	)
}

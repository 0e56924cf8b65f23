package syntax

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
	left, leftLength := s.runEnd(token-1, -1)
	right, rightLength := s.runEnd(token, 1)
	first, last, before, after := s.word(left), s.word(right), s.word(left-1), s.word(right+1)
	if b.role != content {
		// After a middle dot or a bracket, what matters is the run before that.
		left, leftLength = s.runEnd(token-2, -1)
		first, before = s.word(left), s.word(left-1)
	}
	joint := mix(b.marker, s.style)
	return s.number(1,
		mix3(joint, leftLength, rightLength), mix3(joint, after.marker, rightLength), mix3(joint, before.marker, after.marker),
		mix(joint, last.marker), mix3(joint, first.tag, c.tag), mix3(b.pos, last.lemma, s.style), mix3(b.pos, c.tag, after.marker),
		mix4(joint, a.tag, last.tag, bit(a.last == last.last)), mix3(joint, c.tag, d.marker), joint, mix(s.style, c.marker),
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
		mix3(s.scripts, b.pos, c.pos), s.scripts,
		mix3(s.style, b.pos, c.pos), mix3(s.style, b.surface, c.pos), mix4(s.style, a.pos, b.marker, c.tag), mix3(s.style, b.marker, c.marker),
		mix4(b.surface, bit(z.surface == b.surface), bit(d.surface == b.surface || e.surface == b.surface), s.style), mix4(b.surface, a.shape&15, c.shape&15, s.style),
	)
}

// runEnd follows a run of nouns from a token for a few steps. It returns where it stopped, and how far it went.
func (s *Sentence) runEnd(token, step int) (end int, length uint32) {
	for length < 4 && s.word(token).noun && s.word(token+step).noun {
		token += step
		length++
	}
	return token, length
}

package syntax

// profile holds the hashed facts about a phrase from which features are made.
type profile struct {
	// core is the token of the last content word, and tail that of the last word of any kind.
	core, tail int32
	// lemma and tag describe the core; for 予約する the lemma is the noun's.
	lemma, tag, lastChar uint32
	// ending is the last function word or else the core's form; endings is all the function words.
	ending, endings uint32
	punctuation     uint32
	// outline is the phrase without its content: part of speech, ending and punctuation.
	outline             uint32
	opening, openingTag uint32
	brackets            uint32
	predicate           bool
	// before counts what the sentence holds before the phrase.
	before counts
}

type counts struct{ commas, topics, predicates, depth int32 }

// describePhrases fills in the profile of each phrase, and one more that holds the sentence's totals.
func (s *Sentence) describePhrases() {
	s.profiles = s.profiles[:0]
	var seen counts
	for _, phrase := range s.Phrases {
		p := profile{core: int32(phrase.Start), tail: int32(phrase.Start), before: seen}
		for i := phrase.Start; i < phrase.End; i++ {
			switch w := &s.words[i]; w.role {
			case content:
				p.core, p.tail, p.endings, p.punctuation, p.predicate = int32(i), int32(i), 0, 0, w.inflected
			case function:
				p.tail, p.endings, p.punctuation = int32(i), mix(p.endings, w.surface), 0
				p.predicate = p.predicate || w.inflected
			case opener:
				p.brackets |= 1
				seen.depth++
			case closer:
				p.brackets |= 2
				seen.depth--
			case comma:
				p.punctuation = 1
			case symbol:
				p.punctuation = w.surface
			}
		}
		core, tail := &s.words[p.core], &s.words[p.tail]
		p.lemma, p.tag, p.lastChar = core.lemma, core.tag, core.last
		if core.light && int(p.core) > phrase.Start {
			p.lemma = mix(s.words[p.core-1].lemma, 1)
		}
		p.ending = mix(core.form, bit(core.noun))
		if tail.role == function {
			p.ending = mix(tail.surface, tail.tag)
		}
		p.outline = mix4(hash(s.Tokens[p.core].POS[0]), bit(p.predicate), p.ending, p.punctuation)
		p.opening, p.openingTag = s.words[phrase.Start].lemma, s.words[phrase.Start].tag
		seen.commas += int32(bit(p.punctuation == 1))
		seen.topics += int32(bit(s.Tokens[p.tail].Surface == "は"))
		seen.predicates += int32(bit(p.predicate))
		s.profiles = append(s.profiles, p)
	}
	s.profiles = append(s.profiles, profile{before: seen})
}

// gap describes what lies between two phrases, and how alike they are. Each field is below gapValues.
type gap struct {
	distance, commas, topics, predicates, brackets uint32
	// likeness has a bit for each of tag, last character and ending that agree, and wording has
	// one for lemma, opening word and outline: coordinated phrases tend to look alike.
	likeness, wording uint32
}

const gapValues = 16

var distanceClasses = [...]uint32{0, 1, 2, 3, 4, 5, 5, 6, 6, 6, 7}

func (s *Sentence) gap(dependent, head int) gap {
	d, h := &s.profiles[dependent], &s.profiles[head]
	from, to := &s.profiles[dependent+1].before, &h.before
	sign := func(n int32) uint32 { return uint32(min(max(n, -1), 1) + 1) }
	return gap{
		distance:   distanceClasses[min(head-dependent, len(distanceClasses)-1)] + 8*bit(head == len(s.Phrases)-1),
		commas:     uint32(min(to.commas-from.commas, 3)),
		topics:     uint32(min(to.topics-from.topics, 2)),
		predicates: uint32(min(to.predicates-from.predicates, 3)),
		brackets:   3*sign(to.depth-from.depth) + sign(s.profiles[head+1].before.depth-from.depth),
		likeness:   bit(d.tag == h.tag) | bit(d.lastChar == h.lastChar)<<1 | bit(d.ending == h.ending)<<2 | bit(s.words[d.core].shape&15 == s.words[h.core].shape&15)<<3,
		wording:    bit(d.lemma == h.lemma) | bit(d.opening == h.opening)<<1 | bit(d.outline == h.outline)<<2 | bit(d.openingTag == h.openingTag)<<3,
	}
}

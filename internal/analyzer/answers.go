package analyzer

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Answers lists the answers in the order of the model's outputs.
var Answers = [...]discourse.Answer{discourse.Neither, discourse.Agreed, discourse.Declined}

// answer says how a turn responds to the question before it.
func (p *parse) answer(turn *discourse.Turn) discourse.Answer {
	q := p.question()
	if e := p.input.Examples; e != nil {
		e.Answer = p.answerFeatures(nil, q, turn.Sentences)
	}
	if p.learned.Answers == nil || !turn.Guest {
		return p.plainAnswer(turn.Sentences...)
	}
	chances := p.answerChances(q, turn.Sentences...)
	return Answers[likeliest(chances[:])]
}

// plainAnswer goes by a reply's first word alone.
func (p *parse) plainAnswer(reply ...*discourse.Sentence) discourse.Answer {
	if len(reply) > 0 && len(reply[0].Mentions) > 0 {
		switch reply[0].Mentions[0].Concept {
		case p.kinds.assent:
			return discourse.Agreed
		case p.kinds.dissent:
			return discourse.Declined
		}
	}
	return discourse.Neither
}

func (p *parse) answerChances(q *discourse.Sentence, reply ...*discourse.Sentence) (chances [len(Answers)]float32) {
	p.replyFeatures = p.answerFeatures(p.replyFeatures[:0], q, reply)
	p.learned.Answers.Add(chances[:], p.replyFeatures)
	linear.Softmax(chances[:])
	return chances
}

// mostReplySentences bounds how far into a turn its answer is sought.
const mostReplySentences = 3

// answerFeatures describes a reply by its words, and by how its meaning stands to that of the question, which may be nil.
func (p *parse) answerFeatures(into []linear.Feature, q *discourse.Sentence, reply []*discourse.Sentence) []linear.Feature {
	l := featureList{features: into}
	form, asked := p.questionForm(q), linear.Feature(0)
	l.add(form)
	if len(reply) == 0 {
		return l.features
	}
	if q != nil {
		asked = p.manner(q)
	}
	first, last := reply[0], reply[min(len(reply), mostReplySentences)-1]
	opening, whole, closing := linear.Hash(first.Lemmas[0]), p.gistOfForm(first), p.manner(last)
	cue := linear.Feature(0)
	if len(first.Mentions) > 0 && first.Mentions[0].Role == discourse.Marker {
		cue = p.learned.names[first.Mentions[0].Concept]
	}
	l.add(asked, asked.With(closing), asked.With(cue))
	l.add(opening, opening.With(form), opening.With(linear.Hash(first.Lemmas[min(1, len(first.Lemmas)-1)])), opening.With(flag(last.Asks)))
	l.add(whole, whole.With(form), whole.With(asked))
	l.add(closing, closing.With(cue))
	template, strongest, seen := l.template, offTopic, linear.Feature(0)
	var summary linear.Feature
	for i, s := range reply[:min(len(reply), mostReplySentences)] {
		l.template = template
		l.addLemmas(s.Lemmas)
		l.add(flag(s.Asks, i == 0), flag(s.Asks, i == 0).With(form))
		l.add()
		for j := range s.Mentions[:min(len(s.Mentions), mostLemmas)] {
			m := &s.Mentions[j]
			attitude := flag(m.Negated, m.Wished, m.Reason, s.Asks).With(linear.Hash(string(m.Stance)))
			l.more(p.learned.names[m.Concept].With(flag(m.Negated)), p.kindOf(m).With(form))
			if m.Role != discourse.Content && m.Role != discourse.Pointer {
				l.more(p.learned.names[m.Concept].With(asked))
				continue
			}
			relation, target := p.bearing(q, m)
			flipped := flag(m.Negated, target != nil && target.Negated)
			bearing := relation.With(flipped)
			l.more(bearing.With(attitude), bearing.With(flag(s.Asks)), bearing.With(form), bearing.With(p.kindOf(m)), bearing.With(linear.Hash(m.Particle)))
			if target != nil {
				l.more(p.learned.names[target.Concept].With(p.learned.names[m.Concept]).With(flipped), p.kindOf(target).With(p.kindOf(m)).With(flipped), p.parentOf(target).With(p.parentOf(m)).With(flipped))
			}
			if seen |= 1 << (2*relation + flag(m.Negated)); relation >= strongest {
				strongest, summary = relation, bearing
			}
		}
	}
	l.template = template + 8
	l.add(seen, seen.With(flag(last.Asks)), summary.With(closing), summary.With(cue), summary.With(asked), summary.With(flag(last.Asks)).With(form))
	return l.features
}

// manner sums up how a sentence ends: its last two light words, and whether it denies, wishes or asks.
func (a *Analyzer) manner(s *discourse.Sentence) (f linear.Feature) {
	for i, taken := len(s.Mentions)-1, 0; i >= 0 && taken < 2 && s.Mentions[i].Role != discourse.Content; i, taken = i-1, taken+1 {
		f = f.With(a.learned.names[s.Mentions[i].Concept])
	}
	ending := s.Lemmas[max(0, len(s.Lemmas)-6):]
	return f.With(flag(s.Asks, slices.Contains(ending, "ない") || slices.Contains(ending, "ん"), slices.Contains(ending, "たい"), slices.Contains(ending, "で")))
}

func (a *Analyzer) parentOf(m *discourse.Mention) linear.Feature {
	ancestors := a.hierarchy.Ancestors(m.Concept)
	return a.learned.names[ancestors[min(1, len(ancestors)-1)]]
}

// How a word of the reply bears on the question, the most telling last.
const (
	offTopic linear.Feature = iota
	echoesFrame
	sameAttribute
	widens
	sibling
	narrows
	echoes
	opposes
)

// bearing returns how a word of the reply stands to the question's words, and to which of them.
func (p *parse) bearing(q *discourse.Sentence, m *discourse.Mention) (best linear.Feature, target *discourse.Mention) {
	if q == nil {
		return offTopic, nil
	}
	h := p.hierarchy
	for i := range q.Mentions[:min(len(q.Mentions), mostLemmas)] {
		o, bearing := &q.Mentions[i], offTopic
		if o.Role != discourse.Content {
			continue
		}
		offered := o.Attribute != concepts.None && !slices.Contains(p.pack.Frame(o.Attribute).Values, o.Concept) || o.Word != ""
		switch parents := h.Ancestors(o.Concept); {
		case h.Opposed(m.Concept, o.Concept):
			bearing = opposes
		case m.Same(&o.Term) && offered:
			bearing = echoes
		case m.Same(&o.Term):
			bearing = echoesFrame
		case m.Under(h, &o.Term):
			bearing = narrows
		case o.Under(h, &m.Term):
			bearing = widens
		case offered && (m.Concept == o.Concept || len(parents) > 3 && h.IsA(m.Concept, parents[1])):
			bearing = sibling
		case offered && m.Attribute != concepts.None && m.Attribute == o.Attribute:
			bearing = sameAttribute
		}
		if bearing > best || best == offTopic && offered {
			best, target = bearing, o
		}
	}
	return best, target
}

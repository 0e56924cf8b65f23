package acts

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Answers lists the answers in the order of the model's outputs.
var Answers = [...]discourse.Answer{discourse.Neither, discourse.Agreed, discourse.Declined}

// Answer says how a whole turn responds to the question before it. Examples may be nil.
func (r *Reader) Answer(turn *discourse.Turn, memory *discourse.Memory, examples *Examples) discourse.Answer {
	r.Tree, r.memory, r.asked = nil, memory, r.AskedIn(memory.Prompt())
	q := r.question()
	if examples != nil {
		examples.Answer = r.answerFeatures(nil, q, turn.Sentences)
	}
	if r.Model.Answers == nil || !turn.Guest {
		return r.plainAnswer(turn.Sentences...)
	}
	chances := r.answerChances(q, turn.Sentences...)
	return Answers[linear.Likeliest(chances[:])]
}

// plainAnswer goes by a reply's first word alone.
func (r *Reader) plainAnswer(reply ...*discourse.Sentence) discourse.Answer {
	if len(reply) > 0 && len(reply[0].Mentions) > 0 {
		switch reply[0].Mentions[0].Concept {
		case r.Kinds.Assent:
			return discourse.Agreed
		case r.Kinds.Dissent:
			return discourse.Declined
		}
	}
	return discourse.Neither
}

func (r *Reader) answerChances(q *discourse.Sentence, reply ...*discourse.Sentence) (chances [len(Answers)]float32) {
	r.replyFeatures = r.answerFeatures(r.replyFeatures[:0], q, reply)
	r.Model.Answers.Add(chances[:], r.replyFeatures)
	linear.Softmax(chances[:])
	return chances
}

// mostReplySentences bounds how far into a turn its answer is sought.
const mostReplySentences = 3

// answerFeatures describes a reply by its words, and by how its meaning stands to that of the question, which may be nil.
func (r *Reader) answerFeatures(into []linear.Feature, q *discourse.Sentence, reply []*discourse.Sentence) []linear.Feature {
	l := linear.List{Features: into}
	form, asked := r.questionForm(q), linear.Feature(0)
	l.Add(form)
	if len(reply) == 0 {
		return l.Features
	}
	if q != nil {
		asked = r.manner(q)
	}
	first, last := reply[0], reply[min(len(reply), mostReplySentences)-1]
	opening, whole, closing := linear.Hash(first.Lemmas[0]), r.gistOfForm(first), r.manner(last)
	cue := linear.Feature(0)
	if len(first.Mentions) > 0 && first.Mentions[0].Role == discourse.Marker {
		cue = r.Names[first.Mentions[0].Concept]
	}
	l.Add(asked, asked.With(closing), asked.With(cue))
	l.Add(opening, opening.With(form), opening.With(linear.Hash(first.Lemmas[min(1, len(first.Lemmas)-1)])), opening.With(linear.Flag(last.Asks)))
	l.Add(whole, whole.With(form), whole.With(asked))
	l.Add(closing, closing.With(cue))
	template, strongest, seen := l.Template, offTopic, linear.Feature(0)
	var summary linear.Feature
	for i, s := range reply[:min(len(reply), mostReplySentences)] {
		l.Template = template
		addLemmas(&l, s.Lemmas)
		l.Add(linear.Flag(s.Asks, i == 0), linear.Flag(s.Asks, i == 0).With(form))
		l.Add()
		for j := range s.Mentions[:min(len(s.Mentions), mostLemmas)] {
			m := &s.Mentions[j]
			attitude := linear.Flag(m.Negated, m.Wished, m.Reason, s.Asks).With(linear.Hash(string(m.Stance)))
			l.More(r.Names[m.Concept].With(linear.Flag(m.Negated)), r.kindOf(m).With(form))
			if m.Role != discourse.Content && m.Role != discourse.Pointer {
				l.More(r.Names[m.Concept].With(asked))
				continue
			}
			relation, target := r.bearing(q, m)
			flipped := linear.Flag(m.Negated, target != nil && target.Negated)
			bearing := relation.With(flipped)
			l.More(bearing.With(attitude), bearing.With(linear.Flag(s.Asks)), bearing.With(form), bearing.With(r.kindOf(m)), bearing.With(linear.Hash(m.Particle)))
			if target != nil {
				l.More(r.Names[target.Concept].With(r.Names[m.Concept]).With(flipped), r.kindOf(target).With(r.kindOf(m)).With(flipped), r.parentOf(target).With(r.parentOf(m)).With(flipped))
			}
			if seen |= 1 << (2*relation + linear.Flag(m.Negated)); relation >= strongest {
				strongest, summary = relation, bearing
			}
		}
	}
	l.Template = template + 8
	l.Add(seen, seen.With(linear.Flag(last.Asks)), summary.With(closing), summary.With(cue), summary.With(asked), summary.With(linear.Flag(last.Asks)).With(form))
	return l.Features
}

// manner sums up how a sentence ends: its last two light words, and whether it denies, wishes or asks.
func (r *Reader) manner(s *discourse.Sentence) (f linear.Feature) {
	for i, taken := len(s.Mentions)-1, 0; i >= 0 && taken < 2 && s.Mentions[i].Role != discourse.Content; i, taken = i-1, taken+1 {
		f = f.With(r.Names[s.Mentions[i].Concept])
	}
	ending := s.Lemmas[max(0, len(s.Lemmas)-6):]
	return f.With(linear.Flag(s.Asks, slices.Contains(ending, "ない") || slices.Contains(ending, "ん"), slices.Contains(ending, "たい"), slices.Contains(ending, "で")))
}

func (r *Reader) parentOf(m *discourse.Mention) linear.Feature {
	ancestors := r.Hierarchy.Ancestors(m.Concept)
	return r.Names[ancestors[min(1, len(ancestors)-1)]]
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
func (r *Reader) bearing(q *discourse.Sentence, m *discourse.Mention) (best linear.Feature, target *discourse.Mention) {
	if q == nil {
		return offTopic, nil
	}
	h := r.Hierarchy
	for i := range q.Mentions[:min(len(q.Mentions), mostLemmas)] {
		o, bearing := &q.Mentions[i], offTopic
		if o.Role != discourse.Content {
			continue
		}
		offered := o.Attribute != concepts.None && !slices.Contains(r.Pack.Frame(o.Attribute).Values, o.Concept) || o.Word != ""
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

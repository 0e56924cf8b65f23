package acts

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// choice is a mention's likeliest class.
type choice struct {
	mention, class int
	chance, pooled float32
	dropped        bool
}

// preferCompositions hands a request on to the word that took its meaning in: 駅に近い asks for
// near_station rather than for a station.
func (r *Reader) preferCompositions(s *discourse.Sentence) {
	for i := range s.Mentions {
		m := &s.Mentions[i]
		if !m.Requested || m.Word != "" || m.Governor == discourse.Nowhere || m.Governor >= len(r.Words) {
			continue
		}
		above := &s.Mentions[m.Governor]
		made := frames.Composition{With: m.Concept, Result: above.Concept}
		if !above.Requested && above.Negated == m.Negated && slices.Contains(r.Pack.Frame(r.Sense(m.Governor)).Compositions, made) && r.Fits(above.Concept, r.Pack.Frame(m.Attribute).Values) {
			above.Requested, above.Attribute, m.Requested = true, m.Attribute, false
		}
	}
}

func (r *Reader) scoreRequests(s *discourse.Sentence, example *SentenceExample) {
	l := r.Model
	r.choices = r.choices[:0]
	r.outputs, r.chances = resized(r.outputs, l.scorer.Outputs()), resized(r.chances, len(l.Classes)+1)
	r.shared = r.sentenceFeatures(r.shared[:0], s)
	r.common, r.commonOutputs = r.commonFeatures(r.common[:0]), resized(r.commonOutputs, len(r.outputs))
	clear(r.commonOutputs)
	l.Requests.Add(r.commonOutputs, r.common)
	for i := range s.Mentions {
		m := &s.Mentions[i]
		// A stray letter or two is no wish.
		if m.Role != discourse.Content || m.Value.Guessed && len(m.Surface) <= 2 {
			continue
		}
		r.features = r.mentionFeatures(r.features[:0], s, i)
		hints := r.hints(s, i)
		if example != nil {
			example.Candidates = append(example.Candidates, Candidate{m.Span, m.Surface, slices.Concat(r.features, r.common), hints, m.Negated, r.polarityFeatures(nil, s, i)})
		}
		if l.Requests == nil {
			continue
		}
		copy(r.outputs, r.commonOutputs)
		l.Requests.Add(r.outputs, r.features)
		l.scorer.Probabilities(r.chances, r.outputs, hints)
		c := choice{mention: i}
		for class := 1; class < len(r.chances); class++ {
			if r.chances[class] > c.chance && r.mayFill(s, i, l.general[class]) {
				c.class, c.chance = class, r.chances[class]
			}
		}
		if c.chance > faintChance && !isLack(m) {
			r.choices = append(r.choices, c)
		}
	}
}

// isLack reports whether a word is only what may prove to be missing, and so no wish either way: 海が見えないなら.
func isLack(m *discourse.Mention) bool {
	return m.Mood == semrep.Condition && m.Negated && m.Stance == ""
}

// mayFill rules out what no evidence could justify: a figure under an attribute that takes figures of another kind.
func (r *Reader) mayFill(s *discourse.Sentence, index int, attribute concepts.ID) bool {
	values, m := r.Pack.Frame(attribute).Values, &s.Mentions[index]
	switch {
	case attribute == concepts.None:
		return false
	case r.Words[index].Figure == nil || len(values) == 0:
		return true
	case r.Hierarchy.IsA(values[0], r.Kinds.PointInTime):
		return m.Value.Date != nil
	case m.Concept == r.Kinds.Number:
		return r.LinkedAs(s, index) != concepts.None
	}
	return r.Traits[values[0]].Category != domain.FigureWord || r.Fits(r.Sense(index), values)
}

func resized(buffer []float32, size int) []float32 { return slices.Grow(buffer[:0], size)[:size] }

const (
	faintChance = 0.05
	// likelyEnough is well under a half, since a request's chance is spread over its words and over like classes.
	likelyEnough = 0.28
	onlyRequest  = 0.15
	// Above ownRequest a word is a request even beside another of its class.
	ownRequest = 0.75
)

// chooseRequests marks the likely requests. Linked words that lean to one class are one request
// (駅から近い), so their chances pool in the likeliest of them.
func (r *Reader) chooseRequests(s *discourse.Sentence, requestChance float32) {
	for i := range r.choices {
		r.choices[i].pooled = r.choices[i].chance
	}
	for i := range r.choices {
		c := &r.choices[i]
		above := r.views[c.mention].governor
		for j := i + 1; j < len(r.choices) && r.choices[j].mention <= above; j++ {
			d := &r.choices[j]
			if d.mention != above || d.class != c.class || s.Mentions[c.mention].Conjunct != discourse.Nowhere || min(c.chance, d.chance) > ownRequest || d.dropped {
				continue
			}
			if c.chance > d.chance {
				c, d = d, c
			}
			c.dropped, d.pooled = true, d.pooled+c.pooled
			break
		}
	}
	// A sentence that is a request holds at least one wish, so its best word needs less.
	enough := float32(likelyEnough)
	if s.Act == discourse.Request && len(r.choices) > 0 {
		best := slices.MaxFunc(r.choices, func(a, b choice) int { return cmp.Compare(a.pooled, b.pooled) })
		enough = max(onlyRequest, min(enough, best.pooled*requestChance))
	}
	for _, c := range r.choices {
		if m := &s.Mentions[c.mention]; !c.dropped && c.pooled*requestChance >= enough && !m.Value.Asked {
			m.Requested, m.Attribute = true, r.attributeOfClass(m, c.class)
		}
	}
}

// attributeOfClass returns the narrowest attribute of a class that the mention fits.
func (r *Reader) attributeOfClass(m *discourse.Mention, class int) concepts.ID {
	if r.Model.classOf[m.Attribute] == class {
		return m.Attribute
	}
	for _, attribute := range r.Pack.Frame(m.Concept).FilledAs {
		if r.Model.classOf[attribute] == class {
			return attribute
		}
	}
	return r.Model.general[class]
}

// requestByFrames serves the classes that no model has learned: a word that fills one is a request
// unless it is asked for, lies in the past, or only explains.
func (r *Reader) requestByFrames(s *discourse.Sentence) {
	for i := range s.Mentions {
		m := &s.Mentions[i]
		unlearned := r.Model.Requests == nil || r.Model.classOf[m.Attribute] == 0
		if unlearned && m.Role == discourse.Content && r.Pack.Frame(m.Attribute).Class != "" && !m.Value.Asked && m.Mood != semrep.Past && !m.Reason && !isLack(m) && !r.onlyNamesKind(s, i) {
			m.Requested = true
		}
	}
}

// onlyNamesKind reports whether a word is the very kind that its attribute takes, and heads a narrower wish: 静かな宿.
func (r *Reader) onlyNamesKind(s *discourse.Sentence, index int) bool {
	m := &s.Mentions[index]
	return m.Word == "" && slices.Contains(r.Pack.Frame(m.Attribute).Values, m.Concept) &&
		slices.ContainsFunc(s.Links, func(l discourse.Link) bool { return l.Subject == index })
}

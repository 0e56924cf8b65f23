package analyzer

import (
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
	"github.com/okami-dialog/okami/semrep"
)

// Grammar settles most polarity. A learned score corrects it where a guest refuses by implication
// (高そうなので) or uses a negative to give a reason rather than a refusal (運転しないので).
// What a guest states outright stands.

// sureOfPolarity is how sure the learned score must be to overrule the grammar.
const sureOfPolarity = 0.6

// reviewPolarity lets the model overrule the grammar on each request's polarity.
func (p *parse) reviewPolarity(s *discourse.Sentence) {
	for i := 0; i < len(s.Mentions) && p.learned.Polarity != nil; i++ {
		m := &s.Mentions[i]
		if !m.Requested || p.words[i].figure != nil || m.Stance == semrep.NoPreference || !p.mayImply(s, i) {
			continue
		}
		var chances [2]float32
		p.features = p.polarityFeatures(p.features[:0], s, i)
		p.learned.Polarity.Add(chances[:], p.features)
		linear.Softmax(chances[:])
		if chances[1] > sureOfPolarity {
			if m.Negated, m.Stance = !m.Negated, ""; m.Negated {
				m.Stance = semrep.Refused
			}
		}
	}
}

// mayImply reports whether a word stands in a reason, question or condition, or is the topic of some other plan (夜は屋台で済ませます).
func (p *parse) mayImply(s *discourse.Sentence, index int) bool {
	m := &s.Mentions[index]
	planned := !m.Negated && m.Particle == "は" && m.Governor != discourse.Nowhere && p.traits[s.Mentions[m.Governor].Concept].category == eventWord && !s.Mentions[m.Governor].Wished
	return m.Reason || m.Mood != "" || planned
}

// polarityFeatures predict that the grammar has a word's polarity wrong, so each includes what the grammar said.
func (p *parse) polarityFeatures(into []linear.Feature, s *discourse.Sentence, index int) []linear.Feature {
	m, v := &s.Mentions[index], &p.views[index]
	var buffer [32]operator
	chain, top := p.operatorsAbove(s, index, buffer[:0])
	clause := flag(m.Wished, m.Reason).With(linear.Hash(string(m.Mood)))
	whole, l := linear.Feature(0), featureList{features: into, template: 100 * flag(m.Negated)}
	l.add(0)
	l.add(v.concept, v.concept.With(flag(m.Wished)), v.concept.With(clause), v.kind, v.kind.With(clause), v.kind.With(linear.Hash(m.Particle)).With(clause))
	l.add(clause, linear.Hash(string(m.Stance)), linear.Hash(m.Particle), linear.Hash(m.Particle).With(clause), flag(p.phrases[m.Phrase].adnominal), p.ending(top))
	l.add()
	for _, op := range chain {
		l.more(linear.Feature(op))
		whole = whole.With(linear.Feature(op))
	}
	l.add(whole, whole.With(v.kind))
	l.add()
	for above, steps := v.governor, 0; above != discourse.Nowhere && steps < 2; above, steps = p.views[above].governor, steps+1 {
		g := &p.views[above]
		l.more(g.concept, g.concept.With(v.kind), g.kind.With(v.kind), flag(s.Mentions[above].Negated).With(linear.Feature(steps)))
	}
	return l.features
}

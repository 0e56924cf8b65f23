package acts

import (
	"github.com/okami-dialog/okami/internal/analyzer/attitude"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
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
func (r *Reader) reviewPolarity(s *discourse.Sentence) {
	for i := 0; i < len(s.Mentions) && r.Model.Polarity != nil; i++ {
		m := &s.Mentions[i]
		if !m.Requested || r.Words[i].Figure != nil || m.Stance == semrep.NoPreference || !r.mayImply(s, i) {
			continue
		}
		var chances [2]float32
		r.features = r.polarityFeatures(r.features[:0], s, i)
		r.Model.Polarity.Add(chances[:], r.features)
		linear.Softmax(chances[:])
		if chances[1] > sureOfPolarity {
			if m.Negated, m.Stance = !m.Negated, ""; m.Negated {
				m.Stance = semrep.Refused
			}
		}
	}
}

// mayImply reports whether a word stands in a reason, question or condition, or is the topic of some other plan (夜は屋台で済ませます).
func (r *Reader) mayImply(s *discourse.Sentence, index int) bool {
	m := &s.Mentions[index]
	planned := !m.Negated && m.Particle == "は" && m.Governor != discourse.Nowhere && r.Traits[s.Mentions[m.Governor].Concept].Category == domain.EventWord && !s.Mentions[m.Governor].Wished
	return m.Reason || m.Mood != "" || planned
}

// polarityFeatures predict that the grammar has a word's polarity wrong, so each includes what the grammar said.
func (r *Reader) polarityFeatures(into []linear.Feature, s *discourse.Sentence, index int) []linear.Feature {
	m, v := &s.Mentions[index], &r.views[index]
	var buffer [32]sign.Op
	chain, top := attitude.Scope(r.Domain, r.Tree, index, buffer[:0])
	clause := linear.Flag(m.Wished, m.Reason).With(linear.Hash(string(m.Mood)))
	whole, l := linear.Feature(0), linear.List{Features: into, Template: 100 * linear.Flag(m.Negated)}
	l.Add(0)
	l.Add(v.concept, v.concept.With(linear.Flag(m.Wished)), v.concept.With(clause), v.kind, v.kind.With(clause), v.kind.With(linear.Hash(m.Particle)).With(clause))
	l.Add(clause, linear.Hash(string(m.Stance)), linear.Hash(m.Particle), linear.Hash(m.Particle).With(clause), linear.Flag(r.Phrases[m.Phrase].Adnominal), r.ending(top))
	l.Add()
	for _, op := range chain {
		l.More(linear.Feature(op))
		whole = whole.With(linear.Feature(op))
	}
	l.Add(whole, whole.With(v.kind))
	l.Add()
	for above, steps := v.governor, 0; above != discourse.Nowhere && steps < 2; above, steps = r.views[above].governor, steps+1 {
		g := &r.views[above]
		l.More(g.concept, g.concept.With(v.kind), g.kind.With(v.kind), linear.Flag(s.Mentions[above].Negated).With(linear.Feature(steps)))
	}
	return l.Features
}

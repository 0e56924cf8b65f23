package attitude

import (
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/discourse"
)

// placeFocus finds what も, だけ, のみ or しか sets against the context. The grammar gives the word before
// the particle; but if the most similar earlier sentence has that word too, the focus is the one below
// it that is new: 夕食 in 夕食付きのプランも after 朝食付きのプラン.
func (r *reading) placeFocus(s *discourse.Sentence) {
	for i := range s.Mentions {
		m := &s.Mentions[i]
		if r.Off.Has(criteria.Focusing) {
			m.Focus = ""
		}
		if m.Focus == "" || m.Role != discourse.Content || m.Conjunct != discourse.Nowhere && s.Mentions[m.Conjunct].Focus != "" {
			continue
		}
		if m.Governor != discourse.Nowhere && s.Mentions[m.Governor].Focus == m.Focus && m.Particle != "も" {
			continue
		}
		scope := r.wordsBelow(s, i)
		earlier := r.mostSimilar(s, scope)
		fresh := slices.DeleteFunc(scope, func(j int) bool { return earlier != nil && indexOfTerm(earlier, &s.Mentions[j].Term) >= 0 })
		target, kind := i, m.Focus
		if len(fresh) == 1 && fresh[0] != i {
			target, m.Focus = fresh[0], ""
			s.Mentions[target].Focus = kind
		}
		evidence := criteria.Evidence{}
		if rival := r.counterpart(earlier, &s.Mentions[target]); rival >= 0 {
			evidence = criteria.Evidence{Sentence: earlier, Mentions: [2]int{rival, discourse.Nowhere}}
		}
		r.notes.Add(criteria.Focusing, s.Mentions[target].Span, evidence, "the focus of \"", string(kind), "\" is ", s.Mentions[target].Surface)
	}
}

// wordsBelow lists a word and the content words of its subtree.
func (r *reading) wordsBelow(s *discourse.Sentence, top int) []int {
	scope := []int{top}
	for j := top - 1; j >= 0 && j >= top-highest && s.Mentions[j].Governor != discourse.Nowhere && s.Mentions[j].Governor <= top; j-- {
		if s.Mentions[j].Role == discourse.Content {
			scope = append(scope, j)
		}
	}
	return scope
}

// mostSimilar returns the recent sentence that shares most words with this one, those in the particle's
// scope counting double, and their counterparts too. It is nil if none shares any.
func (r *reading) mostSimilar(s *discourse.Sentence, scope []int) (best *discourse.Sentence) {
	most := 0
	for _, earlier := range r.recent {
		score := 0
		for i := max(0, scope[0]-highest); i < len(s.Mentions) && i <= scope[0]+highest; i++ {
			m, inScope := &s.Mentions[i], slices.Contains(scope, i)
			switch same := m.Role != discourse.Marker && indexOfTerm(earlier, &m.Term) >= 0; {
			case inScope && (same || r.counterpart(earlier, m) >= 0):
				score += 2
			case same:
				score++
			}
		}
		if score > most {
			best, most = earlier, score
		}
	}
	return best
}

func indexOfTerm(s *discourse.Sentence, t *discourse.Term) int {
	for i := range s.Mentions {
		if s.Mentions[i].Same(t) {
			return i
		}
	}
	return -1
}

// counterpart returns the word of an earlier sentence that is of a word's kind but not the same, or -1.
func (r *reading) counterpart(earlier *discourse.Sentence, m *discourse.Mention) int {
	above := r.Hierarchy.Ancestors(m.Concept)
	for i := 0; earlier != nil && i < len(earlier.Mentions); i++ {
		o := &earlier.Mentions[i]
		if o.Role == discourse.Content && !o.Same(&m.Term) && (o.Concept == m.Concept || len(above) > 3 && r.Hierarchy.IsA(o.Concept, above[1])) {
			return i
		}
	}
	return -1
}

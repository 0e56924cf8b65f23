package analyzer

import (
	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/attitude"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// Pairs appends a sentence's meaning in its public form: a pair for each link, and one for
// each word that is a value by itself or is requested under another attribute than its link's.
func (a *Analyzer) Pairs(pairs []semrep.Pair, s *discourse.Sentence) []semrep.Pair {
	// firstLink and nextLink chain the links of each value.
	chains := make([]int, len(s.Mentions)+len(s.Links))
	firstLink, nextLink := chains[:len(s.Mentions)], chains[len(s.Mentions):]
	for i := len(s.Links) - 1; i >= 0; i-- {
		nextLink[i], firstLink[s.Links[i].Value] = firstLink[s.Links[i].Value], i+1
	}
	for i := range s.Mentions {
		m := &s.Mentions[i]
		stated := false
		for at := firstLink[i]; at > 0; at = nextLink[at-1] {
			l := &s.Links[at-1]
			pair := a.pair(a.termName(s.SubjectOf(l)), l.Attribute, m)
			if !stated && l.Attribute == m.Attribute {
				stated = true
				a.markRequest(&pair, m)
			}
			if pair.Class == "" && l.Subject != discourse.Nowhere && m.From == nil {
				subject := s.Mentions[l.Subject].Span
				pair.Span = semrep.Span{min(subject[0], m.Span[0]), max(subject[1], m.Span[1])}
			}
			pairs = append(pairs, pair)
		}
		if pair, ok := a.lonePair(s, i, firstLink[i] > 0); ok && !stated {
			pairs = append(pairs, pair)
		}
	}
	return pairs
}

// lonePair returns the pair that a word makes with no other word of its sentence.
func (a *Analyzer) lonePair(s *discourse.Sentence, index int, linked bool) (pair semrep.Pair, ok bool) {
	m := &s.Mentions[index]
	speaker := a.domain.Hierarchy.Name(a.domain.Kinds.Self)
	switch category := a.domain.Traits[m.Concept].Category; {
	case m.Attribute != concepts.None && (m.Requested || !linked || m.Value.Asked):
		pair = a.pair(a.domain.Hierarchy.Name(a.domain.UsualSubject(m.Attribute)), m.Attribute, m)
		a.markRequest(&pair, m)
		return pair, true
	case linked || m.Role == discourse.Light && index != attitude.BareVerdict(s) || m.Concept == a.domain.Kinds.Occasion:
		return pair, false
	case m.Role == discourse.Marker || m.Role == discourse.Light:
		return a.pair(speaker, a.domain.Kinds.Remark, m), true
	case category == domain.EventWord:
		return a.pair(speaker, a.domain.Kinds.Action, m), true
	case category != domain.AttributeWord:
		return a.pair(speaker, a.domain.Kinds.Topic, m), true
	}
	for _, l := range s.Links {
		if a.domain.Hierarchy.IsA(l.Attribute, m.Concept) {
			return pair, false
		}
	}
	// An attribute named without a value is being asked for, or waved aside: 料金は? 予算は気にしません.
	subject := a.termName(&a.domain.Traits[a.domain.UsualSubject(m.Concept)].Term)
	if owner := a.ownerOf(s, index); owner != discourse.Nowhere {
		subject = a.termName(&s.Mentions[owner].Term)
	}
	pair = a.pair(subject, m.Concept, m)
	pair.Value = semrep.Value{Asked: m.Stance != semrep.NoPreference, Text: m.Value.Text}
	return pair, true
}

// ownerOf returns the word that an attribute noun belongs to: 駐車場 in 駐車場の料金.
func (a *Analyzer) ownerOf(s *discourse.Sentence, index int) int {
	for i := index - 1; i >= 0 && i >= index-search.Nearby; i-- {
		if m := &s.Mentions[i]; m.Governor == index && m.Role == discourse.Content && m.Conjunct == discourse.Nowhere && (m.Particle == "の" || m.Phrase == s.Mentions[index].Phrase) {
			return i
		}
	}
	return discourse.Nowhere
}

func (a *Analyzer) pair(subject string, attribute concepts.ID, m *discourse.Mention) semrep.Pair {
	return semrep.Pair{
		Subject: subject, Attribute: a.domain.Hierarchy.Name(attribute), Value: m.Value, Span: m.Span, From: m.From,
		Negated: m.Negated, Stance: m.Stance, Mood: m.Mood, Focus: m.Focus, Alternative: m.Alternative,
	}
}

func (a *Analyzer) markRequest(pair *semrep.Pair, m *discourse.Mention) {
	if m.Requested {
		pair.Class, pair.Span = a.domain.Pack.Frame(m.Attribute).Class, m.Extent
	}
}

// termName is a term's concept, or its own word where the concept is only a guess.
func (a *Analyzer) termName(t *discourse.Term) string {
	if t.Word != "" && a.domain.Traits[t.Concept].Category != domain.FigureWord && !a.domain.Hierarchy.IsA(t.Concept, a.domain.Kinds.PointInTime) {
		return t.Word
	}
	return a.domain.Hierarchy.Name(t.Concept)
}

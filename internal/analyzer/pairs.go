package analyzer

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/attitude"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// Pairs appends a sentence's meaning in its public form. A word has one main pair, which bears its class and
// role, and another only for each further thing that a frame says it is to: the place gone to, the thing reserved.
func (a *Analyzer) Pairs(pairs []semrep.Pair, s *discourse.Sentence) []semrep.Pair {
	// firstLink and nextLink chain the links of each value.
	chains := make([]int, len(s.Mentions)+len(s.Links))
	firstLink, nextLink := chains[:len(s.Mentions)], chains[len(s.Mentions):]
	for i := len(s.Links) - 1; i >= 0; i-- {
		nextLink[i], firstLink[s.Links[i].Value] = firstLink[s.Links[i].Value], i+1
	}
	for i := range s.Mentions {
		m := &s.Mentions[i]
		links := make([]*discourse.Link, 0, 4)
		for at := firstLink[i]; at > 0; at = nextLink[at-1] {
			links = append(links, &s.Links[at-1])
		}
		main, ok := a.mainPair(s, i, links)
		if !ok {
			continue
		}
		for _, l := range links {
			if other := a.pair(a.termName(s.SubjectOf(l)), l.Attribute, m); a.addsTo(main, other, l) {
				pairs = append(pairs, other)
			}
		}
		pairs = appendShares(pairs, main, m)
	}
	return pairs
}

// addsTo reports whether a link says something that the main pair of its value does not.
func (a *Analyzer) addsTo(main, other semrep.Pair, l *discourse.Link) bool {
	// In a question even an unnamed link tells what it is about: the bath of お風呂に椅子はありますか.
	unnamed := l.Attribute == a.domain.Kinds.RelatedTo && main.Attribute != other.Attribute && main.Mood != semrep.Question
	rival := a.domain.Pack.Frame(l.Attribute).Class != "" && main.Attribute != other.Attribute
	return other.Subject != main.Subject && !unnamed && !rival
}

// appendShares appends the main pair with its purpose, once for each part of the plan that it holds for.
func appendShares(pairs []semrep.Pair, main semrep.Pair, m *discourse.Mention) []semrep.Pair {
	main.Role, main.Condition, main.Replaces, main.Correction = m.Use, m.Condition, m.Replaces, m.Correction
	if len(m.Shares) == 0 {
		return append(pairs, main)
	}
	for _, share := range m.Shares {
		pair := main
		if pair.Scope = share.Scope; share.Negated != main.Negated {
			if pair.Negated, pair.Stance = share.Negated, ""; share.Negated {
				pair.Stance = semrep.NotNeeded
			}
		}
		pairs, main.Class = append(pairs, pair), ""
	}
	return pairs
}

// mainPair returns the pair under a word's own attribute, or else that of its first link, or else what it is by itself.
func (a *Analyzer) mainPair(s *discourse.Sentence, index int, links []*discourse.Link) (pair semrep.Pair, ok bool) {
	d, m := a.domain, &s.Mentions[index]
	own := slices.IndexFunc(links, func(l *discourse.Link) bool { return l.Attribute == m.Attribute })
	switch {
	case m.Use == semrep.Dropped && d.Traits[m.Concept].Category == domain.AttributeWord:
		return a.openAttribute(s, index), true
	case own >= 0:
		pair = a.pair(a.termName(s.SubjectOf(links[own])), m.Attribute, m)
	case m.Attribute != concepts.None && (m.Requested || m.Value.Asked || m.Use != "" || len(links) == 0):
		pair = a.pair(d.Hierarchy.Name(d.UsualSubject(m.Attribute)), m.Attribute, m)
	case len(links) > 0:
		return a.pair(a.termName(s.SubjectOf(links[0])), links[0].Attribute, m), true
	default:
		return a.lonePair(s, index)
	}
	if m.Requested {
		pair.Class, pair.Span = d.Pack.Frame(m.Attribute).Class, m.Extent
	}
	return pair, true
}

// lonePair returns the pair of a word that fills nothing.
func (a *Analyzer) lonePair(s *discourse.Sentence, index int) (pair semrep.Pair, ok bool) {
	d, m := a.domain, &s.Mentions[index]
	speaker := d.Hierarchy.Name(d.Kinds.Self)
	switch category := d.Traits[m.Concept].Category; {
	case m.Use == "" && (m.Role == discourse.Light && index != attitude.BareVerdict(s) || m.Concept == d.Kinds.Occasion):
		return pair, false
	case m.Role == discourse.Marker || m.Role == discourse.Light:
		return a.pair(speaker, d.Kinds.Remark, m), true
	case category == domain.EventWord:
		return a.pair(speaker, d.Kinds.Action, m), true
	case category != domain.AttributeWord:
		return a.pair(speaker, d.Kinds.Topic, m), true
	}
	return a.openAttribute(s, index), !slices.ContainsFunc(s.Links, func(l discourse.Link) bool { return d.Hierarchy.IsA(l.Attribute, m.Concept) })
}

// openAttribute returns the pair of an attribute named without a value. It is being asked for, or waved aside: 料金は? 予算は気にしません.
func (a *Analyzer) openAttribute(s *discourse.Sentence, index int) semrep.Pair {
	m := &s.Mentions[index]
	subject := a.termName(&a.domain.Traits[a.domain.UsualSubject(m.Concept)].Term)
	if owner := a.ownerOf(s, index); owner != discourse.Nowhere {
		subject = a.termName(&s.Mentions[owner].Term)
	}
	pair := a.pair(subject, m.Concept, m)
	pair.Value = semrep.Value{Asked: m.Stance != semrep.NoPreference && m.Use != semrep.Dropped, Text: m.Value.Text}
	return pair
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

// termName is a term's concept, or its own word where the concept is only a guess.
func (a *Analyzer) termName(t *discourse.Term) string {
	if t.Word != "" && a.domain.Traits[t.Concept].Category != domain.FigureWord && !a.domain.Hierarchy.IsA(t.Concept, a.domain.Kinds.PointInTime) {
		return t.Word
	}
	return a.domain.Hierarchy.Name(t.Concept)
}
